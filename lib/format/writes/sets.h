/* A set: the LUTs that are in the chip's registers together, and the settings in force with them. */
#pragma once

#include "format/writes.h"

#define LF_MAX_SETS 256

/* The commands that the whole UltraChip family shares, and the one with which Solomon's parts take their table. */
typedef enum {
    LF_UC_PSR = 0x00,
    LF_UC_PWR = 0x01,
    LF_UC_POF = 0x02,
    LF_UC_DSLP = 0x07,
    LF_UC_DRF = 0x12,
    LF_UC_AUTO = 0x17,
    LF_UC_LUTOPT = 0x2A,
    LF_UC_PLL = 0x30,
    LF_SOLOMON_LUT = 0x32,
    LF_UC_CDI = 0x50,
    LF_UC_EVS = 0x52,
    LF_UC_TRES = 0x61,
    LF_UC_VDCS = 0x82,
} LfFamilyCommand;

typedef struct {
    LfCodes codes;
    /* The last write to each register whose shape tells the chips of the family apart, or NULL. */
    const LfSentWrite *psr, *pwr, *pll, *cdi, *tres;
    const LfSentWrite *unread; /* a write of settings whose data is not known, or NULL */
} LfSentSettings;

/* It points into the LfWrites that it was found in. */
typedef struct {
    const LfSentWrite *luts[LF_LUT_COUNT];
    const LfSentWrite *solomon; /* in place of `luts` */
    LfSentSettings settings;
    bool refreshed;
    const char *name;   /* NULL to take one from the writes */
    const char *remark; /* what was assumed to make the set, or NULL */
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
/* Whether a waveform in either mode keeps the setting with this id. The mode counts. */
bool lf_set_keeps_setting(const LfChip *chip, unsigned id);

/* What these LUTs are if they are another chip's, as a message without a place. Otherwise NULL. */
char *lf_set_describe_foreign_luts(const LfLutSet *set, const LfChip *chip);
/* Whether the settings have the shape of UC8151's and UC8176's, whose LUTs are like ours but whose codes are not. */
bool lf_settings_are_foreign(const LfSentSettings *settings);

/* Adds the sets to `epaper` as lf_writes_interpret() describes. */
bool lf_sets_adopt(const GArray *sets, LfEpaper *epaper, const LfOptions *options, LfFindings *notes, GError **error);
/* The option "mode". `*given` says whether there is one. */
bool lf_options_mode(const LfOptions *options, LfMode *mode, bool *given, GError **error);
