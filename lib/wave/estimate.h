/* An estimate of what a panel shows. It is not calibrated on any panel; docs/waveforms.md gives the method. */
#pragma once

#include "base/picture.h"
#include "wave/timeline.h"

/* The swing is the time from black to white at LF_SWING_V. */
#define LF_SWING_V 15.0
#define LF_DEFAULT_SWING_S 0.3
#define LF_MIN_SWING_S 0.01
#define LF_MAX_SWING_S 10.0
#define LF_MAX_TRANSITIONS 4
#define LF_ALL_FRAMES UINT32_MAX

typedef struct {
    double lightness; /* 0 is black, 1 is white */
    double red;       /* the part that red pigment covers, 0 to 1 */
    double charge_vs; /* the net impulse so far */
} LfShade;

typedef struct {
    LfInk from, to;
    LfLutId lut;
} LfTransition;

LfShade lf_shade_of_ink(LfInk ink);
LfPixel lf_shade_pixel(LfShade shade);
/* "0.67", or "red 0.95" where red prevails. */
LfNumber lf_shade_describe(LfShade shade);
/* "black to white". */
LfNumber lf_transition_name(LfTransition transition);

/* What the waveform is meant to show. */
LfInks lf_estimate_inks(const LfWaveform *waveform);
/* The LUT that takes a pixel from one of those inks to another. */
LfLutId lf_estimate_lut(const LfWaveform *waveform, LfInk from, LfInk to);
/* One transition for each LUT: gray and three-colour targets start from the farther of black and white. Returns the
 * count. */
size_t lf_estimate_transitions(const LfWaveform *waveform, LfTransition transitions[LF_MAX_TRANSITIONS]);
/* A pixel after the stretch that `walk` is on. */
LfShade lf_estimate_step(const LfWaveform *waveform, const LfDriveWalk *walk, LfShade start, double swing_s);
/* A pixel after the first `frames` of the LUT. */
LfShade lf_estimate_run(const LfWaveform *waveform, LfLutId lut, LfShade start, uint32_t frames, double swing_s);
/* Whether a pixel that starts as `ink` visibly leaves it on the way. */
bool lf_estimate_flashes(const LfWaveform *waveform, LfLutId lut, LfInk ink);
/* The pixel after each of `count` times through the transition. Between them it is refreshed back to where it came
 * from, if that is another ink. */
void lf_estimate_drift(const LfWaveform *waveform, LfTransition transition, double swing_s, LfShade *shades,
                       size_t count);
/* The panel after the first `frames` of a refresh. The two pictures have one size. */
LfPicture *lf_estimate_picture(const LfWaveform *waveform, const LfPicture *from, const LfPicture *to, uint32_t frames,
                               double swing_s);
