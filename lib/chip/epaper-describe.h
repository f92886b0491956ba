#pragma once

#include "chip/epaper-chip.h"

/* The OTP map and every setting's table, as text. */
void lf_epaper_chip_describe(const LfChip *chip, GString *out);
