/* One temperature range on its own, as panel makers hand out a waveform. */
#pragma once

#include "base/findings.h"
#include "otp/epaper.h"

/* `bytes` holds LfEpaperChip.range_size bytes here and below. Whether its LUTs play, and all for as long. */
bool lf_range_is_plausible(const LfChip *chip, const uint8_t *bytes);
/* Adds the range's waveform. Options: "mode". */
bool lf_range_import(const uint8_t *bytes, const char *name, const char *place, const LfOptions *options,
                     LfEpaper *epaper, LfFindings *notes, GError **error);
