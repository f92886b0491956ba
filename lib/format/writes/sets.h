/* A set: the LUTs that are in the chip's registers together, and the settings in force with them. */
#pragma once

#include "chip/commands.h"
#include "format/writes.h"

#define LF_MAX_SETS 256

/* Solomon's parts take one table. The SSD1608's is the shortest. */
#define LF_SOLOMON_LUT_COMMAND 0x32
#define LF_SOLOMON_MIN_SIZE 29

typedef struct {
    LfCodes codes;
    /* The last write to each register whose shape tells the chips of the family apart, or NULL. */
    const LfSentWrite *psr, *pwr, *pll, *cdi, *tres;
    const LfSentWrite *unread;        /* a write of settings that matter, whose data is not known, or NULL */
    bool was_unread[LF_MAX_SETTINGS]; /* it was sent, but not with a value that is known */
} LfSentSettings;

/* It points into the LfWrites that it was found in. */
typedef struct {
    const LfSentWrite *luts[LF_LUT_COUNT];
    const LfSentWrite *solomon; /* in place of `luts` */
    LfSentSettings settings;
    bool refreshed;
    const char *sender; /* the function that sends it, or NULL */
    const char *name;   /* NULL to take one from the writes */
    const char *remark; /* what was assumed to make the set, a line each; or NULL */
} LfLutSet;

/* The LUT that a command loads; LF_LUT_COUNT if none. */
LfLutId lf_command_lut(const LfChip *chip, uint8_t command);

/* Appends each distinct set to `sets`, an array of LfLutSet, up to LF_MAX_SETS; false past that. `last`, which may be
 * NULL, gets the settings in force at the end. */
bool lf_writes_find_sets(const LfWrites *writes, const LfChip *chip, GArray *sets, LfSentSettings *last);

const LfSentWrite *lf_set_first_write(const LfLutSet *set);
/* A LUT whose data is not known, or NULL. */
const LfSentWrite *lf_set_faulty_write(const LfLutSet *set);
/* Whether every LUT of `part` is in `whole` too. */
bool lf_set_has_luts_of(const LfLutSet *whole, const LfLutSet *part);
/* In their LUTs and their settings. */
bool lf_sets_same(const LfLutSet *a, const LfLutSet *b);
/* Whether the setting with this id changes what the LUTs do to a pixel: the mode, a voltage, the frame rate. */
bool lf_setting_shapes_drive(unsigned id);

/* What these LUTs are if they are another chip's, as a message without a place. Otherwise NULL. */
char *lf_set_describe_foreign_luts(const LfLutSet *set, const LfChip *chip);
/* Whether drivers for Solomon's parts have tables of this size, with or without their voltages. */
bool lf_is_solomon_size(size_t size);
/* Whether the settings have the shape of UC8151's and UC8176's, whose LUTs are like ours but whose codes are not. */
bool lf_settings_are_foreign(const LfSentSettings *settings);

/* Adds the sets to `epaper` as lf_writes_interpret() describes. */
bool lf_sets_adopt(const GArray *sets, LfEpaper *epaper, const LfOptions *options, LfFindings *notes, GError **error);
/* The option "mode". `*given` says whether there is one. */
bool lf_sets_mode_option(const LfOptions *options, LfMode *mode, bool *given, GError **error);
