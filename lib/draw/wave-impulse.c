#include "draw/wave-impulse.h"

#include <math.h>

#include "draw/chart.h"
#include "wave/timeline.h"

/* With more corners than one in this many pixels, the impulse is drawn as the band that it sweeps. */
#define BIN_WIDTH 4.0

static size_t bin_count(const LfWaveChart *chart)
{
    return (size_t)ceil(chart->plot.width / BIN_WIDTH);
}

/* The part in view of a straight line from `from` that rises by `slope` a frame. */
static void add_stretch(LfImpulse *impulse, const LfWaveChart *chart, LfPoint from, double end_frame, double slope)
{
    double first = MAX(from.x, chart->shown_first), last = MIN(end_frame, chart->shown_first + chart->shown_span);
    if (first >= last)
        return;
    size_t count = bin_count(chart);
    if (impulse->corners) {
        LfPoint ends[] = {{first, from.y + slope * (first - from.x)}, {last, from.y + slope * (last - from.x)}};
        guint skipped = impulse->corners->len > 0;
        g_array_append_vals(impulse->corners, ends + skipped, 2 - skipped);
        if (impulse->corners->len > count)
            g_clear_pointer(&impulse->corners, g_array_unref);
    }

    double bin_frames = chart->shown_span * BIN_WIDTH / chart->plot.width;
    for (size_t bin = (size_t)((first - chart->shown_first) / bin_frames); bin < count && first < last; bin++) {
        double next = MIN(chart->shown_first + (double)(bin + 1) * bin_frames, last);
        double a = from.y + slope * (first - from.x), b = from.y + slope * (next - from.x);
        LfSweep *sweep = &impulse->bins[bin];
        sweep->low = MIN(sweep->low, MIN(a, b));
        sweep->high = MAX(sweep->high, MAX(a, b));
        first = next;
    }
}

LfImpulse lf_impulse_measure(const LfWaveChart *chart, const LfLane *lane)
{
    LfImpulse impulse = {chart, lane, g_array_new(false, false, sizeof(LfPoint)), g_new(LfSweep, bin_count(chart)),
                         .scale_vs = 1};
    for (size_t bin = 0, count = bin_count(chart); bin < count; bin++)
        impulse.bins[bin] = (LfSweep){INFINITY, -INFINITY};

    double frame_s = 1 / lf_waveform_rate_hz(chart->waveform);
    LfDriveWalk walk;
    lf_drive_walk_init(&walk, chart->waveform, lane->lut, UINT32_MAX);
    while (lf_drive_walk_next(&walk)) {
        double slope = walk.volts * frame_s;
        add_stretch(&impulse, chart, (LfPoint){walk.first_frame, impulse.net_vs}, walk.end_frame, slope);
        impulse.net_vs += slope * (walk.end_frame - walk.first_frame);
        impulse.peak_vs = MAX(impulse.peak_vs, fabs(impulse.net_vs));
    }
    return impulse;
}

void lf_impulse_clear(LfImpulse *impulse)
{
    g_clear_pointer(&impulse->corners, g_array_unref);
    g_clear_pointer(&impulse->bins, g_free);
}

double lf_impulse_y(const LfImpulse *impulse, double impulse_vs)
{
    LfRect trace = impulse->lane->trace;
    return floor(trace.y + trace.height / 2) + 0.5 - impulse_vs / impulse->scale_vs * (trace.height / 2 - 4);
}

bool lf_impulse_crosses(const LfImpulse *impulse, LfRect box)
{
    double left = fmax(box.x - impulse->chart->plot.x, 0), count = (double)bin_count(impulse->chart);
    for (size_t bin = (size_t)(left / BIN_WIDTH); (double)bin < fmin((left + box.width) / BIN_WIDTH, count); bin++) {
        LfSweep sweep = impulse->bins[bin];
        if (sweep.low <= sweep.high && lf_impulse_y(impulse, sweep.high) <= box.y + box.height &&
            lf_impulse_y(impulse, sweep.low) >= box.y)
            return true;
    }
    return false;
}

void lf_impulse_draw(const LfImpulse *impulse, cairo_t *cr, const LfTheme *theme)
{
    const LfWaveChart *chart = impulse->chart;
    if (impulse->peak_vs == 0)
        return;
    if (impulse->corners) {
        for (guint i = 0; i < impulse->corners->len; i++) {
            LfPoint corner = g_array_index(impulse->corners, LfPoint, i);
            cairo_line_to(cr, lf_wave_chart_x(chart, corner.x), lf_impulse_y(impulse, corner.y));
        }
        lf_draw_colour(cr, theme->hues[LF_IMPULSE_HUE], 1);
        cairo_save(cr);
        cairo_set_line_width(cr, 1.6);
        cairo_set_line_join(cr, CAIRO_LINE_JOIN_BEVEL);
        cairo_stroke(cr);
        cairo_restore(cr);
        return;
    }
    /* Out along the highs, and back along the lows. */
    size_t count = bin_count(chart);
    for (size_t i = 0; i < 2 * count; i++) {
        size_t bin = i < count ? i : 2 * count - 1 - i;
        LfSweep sweep = impulse->bins[bin];
        if (sweep.low <= sweep.high)
            cairo_line_to(cr, chart->plot.x + ((double)bin + 0.5) * BIN_WIDTH,
                          i < count ? lf_impulse_y(impulse, sweep.high) - 0.6 : lf_impulse_y(impulse, sweep.low) + 0.6);
    }
    lf_draw_colour(cr, theme->hues[LF_IMPULSE_HUE], 0.8);
    cairo_fill(cr);
}
