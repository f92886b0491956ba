/* The parts of lf_epaper_check_ops, and what only e-paper has. */
#pragma once

#include "check/kind.h"

/* One finding for a rule that fires in several ranges of a bank. An image has no lines to visit one by one. */
void lf_epaper_check_grouped(const LfEpaper *epaper, LfFindings *findings);

/* What the OTP holds. */
void lf_epaper_diff(const void *a, const void *b, GPtrArray *differences);
/* What only a project holds: register-mode waveforms, and what a range leaves out of its waveform. */
void lf_epaper_diff_unstored(const LfEpaper *a, const LfEpaper *b, GPtrArray *differences);

bool lf_epaper_map(const void *model, GString *out, GError **error);
