/* The running impulse in one lane of an LfWaveChart. */
#pragma once

#include "draw/wave-chart.h"

#define LF_IMPULSE_HUE LF_HUE_GREEN

typedef struct {
    double low, high;
} LfSweep;

typedef struct {
    const LfWaveChart *chart;
    const LfLane *lane;
    GArray *corners;        /* of LfPoint, in frames and volt-seconds; NULL if there are too many in view */
    LfSweep *bins;          /* what it sweeps in each few pixels */
    double peak_vs, net_vs; /* of the whole LUT */
    double scale_vs;        /* at the lane's top; the caller sets it before drawing */
} LfImpulse;

LfImpulse lf_impulse_measure(const LfWaveChart *chart, const LfLane *lane);
void lf_impulse_clear(LfImpulse *impulse);

double lf_impulse_y(const LfImpulse *impulse, double impulse_vs);
bool lf_impulse_crosses(const LfImpulse *impulse, LfRect box);
void lf_impulse_draw(const LfImpulse *impulse, cairo_t *cr, const LfTheme *theme);
