/* A refresh from registers, worked out without a device: every setting, and the two planes of pixel data. */
#pragma once

#include "base/picture.h"
#include "otp/epaper.h"

/* A copy of the waveform to try, with the options "vcom" and "size" put in. Refuses one that has no VCOM, or a code
 * outside its table. `path` is for messages. */
bool lf_refresh_pick(const LfEpaper *epaper, const LfOptions *options, const char *path, LfWaveform *waveform,
                     GError **error);
/* The bank whose command defaults the waveform would run with; NULL if there is none. */
const LfBank *lf_refresh_defaults_of(const LfEpaper *epaper);
/* Fills in what the waveform leaves out: from the defaults of `bank`, which may be NULL, and then with reset values,
 * so that nothing depends on what the chip did before. Fails if nobody gives the resolution. */
bool lf_refresh_complete(LfWaveform *waveform, const LfBank *bank, const char *path, LfFindings *notes, GError **error);

/* The pattern or PNG at the waveform's resolution. A smaller PNG is put at the top left of a white panel. */
LfPicture *lf_refresh_open_picture(const LfWaveform *waveform, const char *name, LfFindings *notes, GError **error);
/* The data of DTM1 and then of DTM2, by which each pixel gets the LUT that takes it from `old` to `wanted`. */
GBytes *lf_refresh_planes(const LfWaveform *waveform, const LfPicture *old, const LfPicture *wanted);
