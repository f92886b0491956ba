/* The set-up of an STN controller: its duty, which pins select, and the settings that its init sequence sends. */
#pragma once

#include "chip/stn-chip.h"
#include "project/kind.h"

typedef struct {
    const LfChip *chip;
    size_t duty;    /* the index in LfStnChip.duties */
    LfCodes codes;  /* LF_UNSET where the project is silent */
    GBytes *source; /* the sequence that it was decoded from, which a copy forgets; or NULL */
} LfStn;

/* With the first duty, and every setting unset. */
LfStn *lf_stn_new(const LfChip *chip);
LfStn *lf_stn_copy(const LfStn *stn);
void lf_stn_free(LfStn *stn);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfStn, lf_stn_free)

LfStn *lf_stn_load(LfLoader *loader, const LfChip *chip, const LfNode *root);
void lf_stn_write(const LfStn *stn, GString *out);

const LfStnDuty *lf_stn_duty(const LfStn *stn);
/* Whether every project must give the setting. */
bool lf_stn_is_required(unsigned setting_id);
/* Whether the init sequence sends the setting even if the project is silent. */
bool lf_stn_is_always_sent(const LfStn *stn, unsigned setting_id);
/* The code that the chip holds once the init sequence has run. */
int32_t lf_stn_code(const LfStn *stn, unsigned setting_id);
/* 9 for bias 1/9. */
int lf_stn_bias(const LfStn *stn);

/* "1/65". */
LfNumber lf_stn_fraction(int denominator);
/* As lf_setting_format(), but a bias is the fraction that it means at the project's duty. */
LfNumber lf_stn_format(const LfStn *stn, unsigned setting_id, int32_t code);
/* Reads "1/65". On failure, *fault gets the cause and the remedy, without a place. */
bool lf_stn_parse_duty(const LfStnChip *chip, const char *text, size_t *duty, char **fault);
