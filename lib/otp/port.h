#pragma once

#include "base/findings.h"
#include "otp/epaper.h"

/* Moves every waveform and both banks to another e-paper chip, keeping durations. What that chip cannot store is left
 * out with a warning. On failure the model may be half moved. */
bool lf_epaper_port(LfEpaper *epaper, const LfChip *chip, LfFindings *notes, GError **error);
