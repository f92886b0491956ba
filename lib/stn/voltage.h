/* The LCD supply, and the voltages that it puts across the glass. */
#pragma once

#include "stn/stn.h"

#define LF_STN_LEVELS 6
/* Steps of volume to keep on either side, for matching each glass. */
#define LF_STN_DEFAULT_TRIM 8

typedef struct {
    double vlcd_v;
    double bias_v;
    double levels_v[LF_STN_LEVELS]; /* V0, which is VLCD, down to V5, which is 0 */
    double on_rms_v, off_rms_v;
} LfStnDrive;

double lf_stn_vlcd(const LfStn *stn, double celsius);
/* What it would be with another ratio and volume. */
double lf_stn_vlcd_with(const LfStn *stn, int32_t ratio, int32_t volume, double celsius);
LfStnDrive lf_stn_drive(const LfStn *stn, double vlcd_v);

/* The end of the operating range at which VLCD is highest. */
int lf_stn_worst_celsius(const LfStn *stn);
/* The highest volume that keeps VLCD within its limit there; -1 if none does. */
int32_t lf_stn_highest_volume(const LfStn *stn, int32_t ratio);

extern const LfOptionSpec lf_stn_fit_options[];
/* Picks the resistor ratio and volume for the option "vlcd". */
bool lf_stn_fit(LfStn *stn, const LfOptions *options, GString *report, GError **error);
