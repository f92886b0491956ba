/* Checks on what is not yet a project, such as a model in the middle of an edit. */
#pragma once

#include <lutforge/check.h>

#include "check/kind.h"

const LfCheckOps *lf_check_ops(LfKind kind);

/* Adds one finding for each fault, with its key path and address but no line. */
void lf_check_model(const LfChip *chip, const void *model, LfFindings *findings);

/* The verdict of the rule dc-balance, whether or not it is waived: NULL if the waveform is balanced, and otherwise the
 * explanation. `bank` gives the data polarity of a range; it may be NULL. */
char *lf_check_dc_balance(const LfWaveform *waveform, const LfBank *bank);
