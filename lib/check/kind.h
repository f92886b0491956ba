/* What each kind of chip provides for `check`, `diff` and `map`. */
#pragma once

#include "model/project.h"

typedef struct {
    const char *name;
    LfSeverity severity;
    const char *summary;
} LfRule;

/* One difference, shown as "place: before -> after", then the detail. */
typedef struct {
    char *place;  /* "bank 0 range 4 vcom_dc" */
    char *before; /* "-1.00 V" */
    char *after;
    char *detail; /* whole lines, such as two glyphs side by side; or NULL */
} LfDifference;

typedef struct {
    const LfRule *const *rules; /* ends with NULL */
    /* Sets each finding's key_path, and its address where there is one; the caller works out the line. */
    void (*check)(const void *model, LfFindings *findings);
    /* Adds LfDifference items, allocated with g_new() like their strings. The models are of one kind. */
    void (*diff)(const void *a, const void *b, GPtrArray *differences);
    /* Every byte of the build with its meaning. NULL if the build is not binary. */
    bool (*map)(const void *model, GString *out, GError **error);
} LfCheckOps;

extern const LfCheckOps lf_epaper_check_ops;
extern const LfCheckOps lf_gamma_check_ops;
extern const LfCheckOps lf_font_check_ops;
extern const LfCheckOps lf_stn_check_ops;
