/* What the model of each kind of chip provides. model/project.c holds the table of them. */
#pragma once

#include <jansson.h>

#include "base/findings.h"
#include "base/loader.h"
#include "base/options.h"
#include "chip/chip.h"
#include "project/document.h"

typedef struct {
    /* Checks the root's keys, LF_PROJECT_KEYS among them. May return a partial model after a fault. */
    void *(*load)(LfLoader *loader, const LfChip *chip, const LfNode *root);
    /* Appends the model as a person would write it, behind the `lutforge` and `chip` lines. Loading that text gives
     * the same model. Edits in place work by comparing this text before and after, so it must keep the shape of the
     * user's: the same keys, and lists in the same order. */
    void (*write)(const void *model, GString *out);
    void *(*copy)(const void *model);
    void (*free)(void *model);

    /* Rewrites the model's relative paths for a project that moves from one file to another. May be NULL. */
    void (*relocate)(void *model, const char *from_path, const char *to_path);

    GBytes *(*build)(const void *model, GError **error);
    /* The build is text, to be written as it is. */
    bool builds_text;
    /* The size of the chip's image; NULL if it has none of a fixed size. */
    size_t (*image_size)(const LfChip *chip);
    /* NULL if a build cannot be read back. `path` is for messages. */
    void *(*decode)(const LfChip *chip, GBytes *image, const char *path, const LfOptions *options, LfFindings *notes,
                    GError **error);

    /* Options: "at". JSON keys go into an object that already has `chip`, and `crc32` of the build. */
    bool (*info)(const void *model, const LfOptions *options, GString *out, GError **error);
    bool (*info_json)(const void *model, const LfOptions *options, json_t *out, GError **error);

    /* Changes the model to meet a target, and reports before and after. NULL if there is nothing to fit. */
    bool (*fit)(void *model, const LfOptions *options, GString *report, GError **error);
    const LfOptionSpec *fit_options;
} LfKindOps;

extern const LfKindOps lf_epaper_ops;
extern const LfKindOps lf_gamma_ops;
extern const LfKindOps lf_font_ops;
extern const LfKindOps lf_stn_ops;
