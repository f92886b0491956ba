/* Filling a bank's temperature ranges from one waveform, longer when cold. */
#pragma once

#include "base/findings.h"
#include "otp/epaper.h"

typedef struct {
    int8_t up_to_c; /* LF_LAST_BOUNDARY in the last step */
    double factor;  /* times the waveform's duration */
} LfSpreadStep;

/* One step a range, from cold to warm. */
typedef struct {
    size_t count;
    LfSpreadStep steps[LF_MAX_RANGES];
} LfSpreadCurve;

#define LF_SPREAD_REFERENCE_C 25

/* A rule of thumb, not a measurement of any panel. */
LfSpreadCurve lf_spread_curve_default(void);
/* Reads "5:2, 15:1.4, 30:1, 0.8": each range's upper bound and factor, then the factor for everything above. */
bool lf_spread_curve_parse(LfSpreadCurve *curve, const char *text, GError **error);
/* In the form that lf_spread_curve_parse() reads. */
char *lf_spread_curve_format(const LfSpreadCurve *curve);
/* The active bank's boundaries, and its durations against the one at `reference_c`. Parked ranges are left out. */
bool lf_spread_curve_from(LfSpreadCurve *curve, const LfEpaper *vendor, int reference_c, const char *path,
                          GError **error);

/* Replaces the bank's ranges with retimed copies of `source`, and keeps its parked ranges. Returns a
 * table of the ranges. On failure, returns NULL and leaves the model as it was. */
char *lf_epaper_spread(LfEpaper *epaper, const LfWaveform *source, unsigned bank_index, const LfSpreadCurve *curve,
                       LfFindings *notes, GError **error);
