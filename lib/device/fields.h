/* The differences between two OTP images, a line for each field. */
#pragma once

#include "otp/epaper.h"

typedef enum {
    LF_FIELDS_CHANGED,
    LF_FIELDS_BLOCKED, /* only those with a bit that would have to go from 0 to 1 */
} LfFieldFilter;

/* Appends lines such as "  0x004e  bank 0 range 0 vcom_dc: -1.00 V -> -1.50 V", at most `limit` and a count of the
 * rest. A range that is blank on one side is one line. */
void lf_fields_append(const LfChip *chip, const uint8_t *before, const uint8_t *after, LfFieldFilter filter,
                      size_t limit, GString *out);
/* "kw, 50 Hz, 15.0 V / -15.0 V, VCOM -1.00 V, 45 frames". */
char *lf_fields_sum_up(const LfWaveform *waveform);
