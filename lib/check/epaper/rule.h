/* What an e-paper rule provides. rules.c holds the table of them, and runs it. */
#pragma once

#include "check/kind.h"

/* A rule at work on a model. */
typedef struct {
    const LfEpaper *epaper;
    const LfEpaperChip *chip;
    const LfRule *rule;
    LfFindings *findings;
} LfRuleRun;

/* A waveform that can play: from some ranges of one bank, or from registers. */
typedef struct {
    const LfWaveform *waveform;
    const LfEpaperChip *chip;
    const LfBank *bank;    /* NULL in register mode */
    uint16_t ranges;       /* a bit for each */
    int32_t data_polarity; /* the bank's default; LF_UNSET in register mode */
} LfSubject;

/* Where in a waveform a fault lies. */
typedef struct {
    const LfSetting *setting; /* or else: */
    int lut;                  /* -1 for the waveform as a whole */
    int state;                /* -1 for the LUT as a whole */
} LfSpot;

#define LF_SPOT_WAVEFORM ((LfSpot){NULL, -1, -1})
#define LF_SPOT_SETTING(setting) ((LfSpot){setting, -1, -1})
#define LF_SPOT_LUT(lut) ((LfSpot){NULL, (int)(lut), -1})

/* Each hook may be NULL. */
typedef struct {
    LfRule rule;
    void (*check_model)(const LfRuleRun *run);
    /* Called for each bank that the chip uses or may come to use. */
    void (*check_bank)(const LfRuleRun *run, const LfBank *bank);
    /* How bad the waveform is; 0 if it is sound. A rule that has this can be waived. */
    double (*weigh)(const LfSubject *subject);
    /* For one that is not sound: appends the fault, its effect and the remedy. */
    LfSpot (*explain)(const LfSubject *subject, GString *out);
} LfEpaperRule;

extern const LfEpaperRule lf_rule_no_active_bank, lf_rule_shadowed_bank, lf_rule_reserved_data, lf_rule_boundary_order,
    lf_rule_blank_range, lf_rule_bad_code, lf_rule_geometry, lf_rule_lut_source, lf_rule_default_mode,
    lf_rule_dc_balance, lf_rule_lut_length, lf_rule_empty_waveform, lf_rule_gate_margin, lf_rule_unused_data,
    lf_rule_not_stored, lf_rule_unknown_waiver;

/* Ends with NULL. Each is the first member of an LfEpaperRule. */
extern const LfRule *const lf_epaper_rules[];

/* A finding at `offset` in the bank. `key` is a key path within the bank's entry, or NULL. The message gets "bank N "
 * before it. */
void lf_report_in_bank(const LfRuleRun *run, const LfBank *bank, size_t offset, const char *key, const char *format,
                       ...) G_GNUC_PRINTF(5, 6);
/* The same, at a range's entry. */
void lf_report_in_range(const LfRuleRun *run, const LfBank *bank, size_t offset, unsigned range, const char *format,
                        ...) G_GNUC_PRINTF(5, 6);
/* The same, at a command default. */
void lf_report_in_defaults(const LfRuleRun *run, const LfBank *bank, unsigned setting, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
/* Takes `message`. */
void lf_report_in_waveform(const LfRuleRun *run, const LfSubject *subject, LfSpot spot, char *message);

/* A bit for each range that some temperature selects, and for each that is programmed. */
uint16_t lf_bank_selected_ranges(const LfBank *bank);
uint16_t lf_bank_programmed_ranges(const LfBank *bank);
unsigned lf_first_range(uint16_t ranges);
/* "range 3", "ranges 0 to 4, 7". */
void lf_append_ranges(uint16_t ranges, GString *out);
/* Whether a range stores the setting for a waveform in this mode. */
bool lf_range_stores_setting(const LfEpaperChip *chip, LfMode mode, unsigned setting);
