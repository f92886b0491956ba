/* Small edits to banks, ranges and the list of waveforms. On failure the model is as it was. */
#pragma once

#include "otp/epaper.h"

/* Sets the upper bound of a range that is not the last, kept between its neighbours. Returns the bound. */
int lf_bank_move_boundary(LfBank *bank, unsigned range, int celsius);
/* Makes two ranges of one, both with its waveform. The new one is `range` + 1. */
bool lf_bank_split_range(LfBank *bank, unsigned range, GError **error);
/* Its temperatures go to the next range; those of the last go to the one before. The waveform stays in the model. */
bool lf_bank_remove_range(LfBank *bank, unsigned range, GError **error);
/* Refuses a waveform that leaves out a setting that a range must store. NULL makes the range blank. */
bool lf_bank_assign(LfBank *bank, unsigned range, LfWaveform *waveform, GError **error);

/* Makes a blank bank a valid one, with one range for every temperature. It serves the same panel as the other bank,
 * so it takes that one's command defaults and border LUT. */
bool lf_epaper_program_bank(LfEpaper *epaper, unsigned index, LfWaveform *waveform, GError **error);
bool lf_epaper_rename_waveform(LfEpaper *epaper, LfWaveform *waveform, const char *name, GError **error);
/* The number of ranges that hold it. */
unsigned lf_epaper_count_uses(const LfEpaper *epaper, const LfWaveform *waveform);
