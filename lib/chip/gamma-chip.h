/* The description of a TFT source driver: the resistor ladder of its 8-bit converters, and the limits of its supply. */
#pragma once

#include "chip/chip.h"

#define LF_GAMMA_CODES 256
#define LF_GAMMA_TOP_CODE (LF_GAMMA_CODES - 1)
#define LF_GAMMA_MAX_TAPS 12
/* Far above any source driver: a larger figure is in the wrong unit. */
#define LF_GAMMA_MAX_VOLTS 50

typedef struct {
    size_t tap_count;
    int taps[LF_GAMMA_MAX_TAPS];    /* the codes that references drive, from 0 to LF_GAMMA_TOP_CODE */
    double ohms_to[LF_GAMMA_CODES]; /* along the ladder from code 0 */
    double min_avdd_v, typical_avdd_v, max_avdd_v;
    double rail_margin_v;      /* between a reference and either rail */
    double output_deviation_v; /* the most that an output may be off */
} LfGammaChip;

/* The chip must be of LF_KIND_GAMMA. */
const LfGammaChip *lf_gamma_chip(const LfChip *chip);
/* Between this tap and the next. */
double lf_gamma_chip_segment_ohms(const LfGammaChip *chip, size_t tap);
