/* Waveforms to test with, and a measure of them that works from the packed bytes alone. */
#pragma once

#include "support/support.h"

/* At 50 Hz and +-15 V, with VCOM -1.5 V. Each LUT is written like "H30 L30 x2 | 05": levels 0, H, L and R, a count of
 * frames, and bars between states. The order is vcom, ww, kw, wk, kk. */
LfWaveform wave_of(const char *vcom, const char *ww, const char *kw, const char *wk, const char *kk);
void wave_set(LfWaveform *waveform, LfSettingId setting, const char *value);
/* In the same notation. */
const char *wave_text(const LfWaveform *waveform, LfLutId lut);

/* One of the reference sets, such as "uc8179-seeed-fast". Skips the test if they are absent. */
LfWaveform wave_reference(const char *name);
/* Their names, ending with NULL. */
GStrv wave_reference_names(void);

/* Any chip, mode and rails. If `in_step`, the LUTs share their phases and repeats, as nearly all real ones do. */
LfWaveform wave_random(GRand *random, bool in_step);

/* One level code a frame. */
GByteArray *wave_unroll(const LfWaveform *waveform, LfLutId lut);
/* The net charge on a pixel, in volts times frames. */
double wave_charge(const LfWaveform *waveform, LfLutId lut);
/* The largest charge that should be zero, in frames at the higher rail. */
double wave_imbalance(const LfWaveform *waveform);
/* It survives a project's text, so it is within the chip's limits. */
void assert_encodes(const LfWaveform *waveform);
