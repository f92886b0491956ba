/* DC balance: the sums of net impulse that must come to zero if no charge is to build up in a pixel. */
#pragma once

#include "wave/waveform.h"

#define LF_MAX_BALANCE_SUMS 4
/* A sum is out of balance beyond both of these; docs/rules.md gives the reasons. */
#define LF_BALANCE_TOLERANCE_VS 1.0
#define LF_BALANCE_TOLERANCE_SHARE 0.03

typedef struct {
    size_t lut_count;
    LfLutId luts[2];     /* one LUT, or kw and wk: a pixel that turns black must later turn white */
    double net_vs;       /* less the VCOM LUT's */
    double tolerance_vs; /* what rounding to whole frames can explain */
} LfBalanceSum;

typedef struct {
    size_t count;
    LfBalanceSum sums[LF_MAX_BALANCE_SUMS];
} LfImbalance;

/* In these, `data_polarity` is the DDX code in force, such as a bank's default; LF_UNSET takes the waveform's own. */
LfImbalance lf_waveform_imbalance(const LfWaveform *waveform, int32_t data_polarity);
/* Whether any pixel data selects the LUT. The VCOM LUT always runs. */
bool lf_waveform_runs_lut(const LfWaveform *waveform, LfLutId lut, int32_t data_polarity);

bool lf_balance_sum_is_out(const LfBalanceSum *sum);
/* The largest sum that is out of balance; NULL if none is. */
const LfBalanceSum *lf_imbalance_worst(const LfImbalance *imbalance);
/* Appends "kw + wk -1.8 V·s". */
void lf_balance_sum_append(const LfBalanceSum *sum, LfMode mode, GString *out);

/* Whether the LUT ever leaves ground. */
bool lf_lut_drives(const LfLut *lut);
/* Whether the four LUTs are gray targets: as the waveform says, or else as its LUTs suggest. */
bool lf_waveform_is_gray(const LfWaveform *waveform);
