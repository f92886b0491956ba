/* An estimate of what a panel shows. It is not calibrated on any panel; docs/waveforms.md gives the method. */
#pragma once

#include "base/picture.h"
#include "wave/waveform.h"

/* The time from black to white at 15 V. */
#define LF_DEFAULT_SWING_S 0.3
#define LF_ALL_FRAMES UINT32_MAX

typedef struct {
    double lightness; /* 0 is black, 1 is white */
    double red;       /* the part that red pigment covers, 0 to 1 */
    double charge_vs; /* the net impulse so far */
} LfShade;

LfShade lf_shade_of_ink(LfInk ink);
LfPixel lf_shade_pixel(LfShade shade);

/* What the waveform is meant to show. */
LfInks lf_estimate_inks(const LfWaveform *waveform);
/* The LUT that takes a pixel from one of those inks to another. */
LfLutId lf_estimate_lut(const LfWaveform *waveform, LfInk from, LfInk to);
/* A pixel after the first `frames` of the LUT. */
LfShade lf_estimate_run(const LfWaveform *waveform, LfLutId lut, LfShade start, uint32_t frames, double swing_s);
/* The panel after the first `frames` of a refresh. The two pictures have one size. */
LfPicture *lf_estimate_picture(const LfWaveform *waveform, const LfPicture *from, const LfPicture *to, uint32_t frames,
                               double swing_s);
