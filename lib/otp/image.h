/* The e-paper model to and from the OTP's bytes. Any bytes survive decode then encode. */
#pragma once

#include "otp/epaper.h"

/* `image` holds lf_epaper_chip_image_size() bytes. `mode` forces every range's layout; NULL infers each from its
 * bytes. Ranges with identical bytes share one waveform, named after the first: "range_0", "bank_1_range_2". */
LfEpaper *lf_epaper_decode(const LfChip *chip, const uint8_t *image, const LfMode *mode);
/* A setting that a range's waveform leaves out gets its reset code; the project loader refuses that case. */
GBytes *lf_epaper_encode(const LfEpaper *epaper);

/* The built-in e-paper chip whose layout fits these bytes clearly best. NULL if that cannot be told. */
const LfChip *lf_epaper_detect_chip(const uint8_t *image, size_t size);

/* One range: LfEpaperChip.range_size bytes. */
LfMode lf_range_infer_mode(const LfChip *chip, const uint8_t *bytes, LfMode fallback);
void lf_range_decode(LfWaveform *waveform, const LfChip *chip, LfMode mode, const uint8_t *bytes);
void lf_range_encode(const LfWaveform *waveform, uint8_t *bytes);

bool lf_bytes_are_blank(const uint8_t *bytes, size_t size);
