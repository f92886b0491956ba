/* A waveform's LUTs as lanes on one time axis. Fill in an LfWaveChart, place it, then draw it or ask what lies at a
 * point. Placing is cheap and needs no cairo context. Times are in frames of `waveform`. */
#pragma once

#include "draw/canvas.h"
#include "wave/waveform.h"

typedef struct {
    LfLutId lut;
    int state; /* from 0; -1 for none */
    int phase; /* from 0; -1 for the whole state */
} LfWavePlace;

typedef struct {
    LfLutId lut;
    LfRect states; /* the strip of state numbers */
    LfRect trace;
} LfLane;

typedef struct {
    const LfWaveform *waveform;
    const LfWaveform *overlay;    /* drawn dashed on the same milliseconds; may be NULL */
    const LfWavePlace *selection; /* may be NULL */
    bool has_cursor;
    double cursor_frame;
    /* What is in view. A span of 0 shows everything; fix the span during a drag, or the scale moves with the edge. */
    double first_frame, span_frames;

    /* Set by lf_wave_chart_place(). */
    LfRect area, plot;
    double shown_first, shown_span, full_scale_v;
    size_t lane_count;
    LfLane lanes[LF_LUT_COUNT];
} LfWaveChart;

typedef struct {
    LfWavePlace place;  /* the state is -1 behind the LUT's end, and the phase is -1 in the strip of state numbers */
    bool on_edge;       /* within reach of the end of that phase */
    unsigned pass;      /* which repeat, from 0 */
    uint32_t end_frame; /* of the phase, in that pass */
    uint8_t frames;     /* of the phase */
} LfWaveHit;

/* The height at which lanes are comfortable to read. Any other works too. */
double lf_wave_chart_natural_height(const LfWaveform *waveform);
void lf_wave_chart_place(LfWaveChart *chart, LfRect area);
/* Its time is bounded by the pixels, however many repeats there are. */
void lf_wave_chart_draw(const LfWaveChart *chart, cairo_t *cr, const LfTheme *theme);

double lf_wave_chart_x(const LfWaveChart *chart, double frame);
double lf_wave_chart_frame(const LfWaveChart *chart, double x);
double lf_wave_chart_y(const LfWaveChart *chart, const LfLane *lane, double volts);
/* NULL if the LUT is not shown. */
const LfLane *lf_wave_chart_lane(const LfWaveChart *chart, LfLutId lut);
/* False outside the lanes. */
bool lf_wave_chart_hit(const LfWaveChart *chart, double x, double y, LfWaveHit *hit);
/* The frames, 0 to 255, that put the end of the phase at `x`. `hit` is from the start of the drag. */
uint8_t lf_wave_chart_drag_frames(const LfWaveChart *chart, const LfWaveHit *hit, double x);
/* The level drawn nearest to `y`. Never LF_LEVEL_FLOAT in the VCOM LUT, which has no height of its own. */
LfLevel lf_wave_chart_level(const LfWaveChart *chart, LfLutId lut, double y);
/* Where the first pass of a phase or a state lies; empty if it does not play. */
LfRect lf_wave_chart_bounds(const LfWaveChart *chart, LfWavePlace place);

/* These change first_frame and span_frames of a placed chart, within the waveform, and place it again. A factor above
 * 1 zooms in, around `x`; a positive `pixels` shows later frames. */
void lf_wave_chart_zoom(LfWaveChart *chart, double factor, double x);
void lf_wave_chart_pan(LfWaveChart *chart, double pixels);
