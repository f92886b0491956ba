#include "draw/wave-chart.h"

#include <math.h>

#include "draw/chart.h"
#include "draw/wave-lane.h"
#include "wave/timeline.h"

#define IMPULSE_HUE LF_HUE_GREEN
/* With more corners than one in this many pixels, the running impulse is drawn as the band that it sweeps. */
#define BIN_WIDTH 4.0

typedef struct {
    double low, high;
} Sweep;

/* A lane's running impulse, in volt-seconds against frames. */
typedef struct {
    GArray *corners; /* of LfPoint, in view; NULL if there are too many */
    Sweep *bins;
    double peak_vs, net_vs; /* of the whole LUT */
} Impulse;

static size_t bin_count(const LfWaveChart *chart)
{
    return (size_t)ceil(chart->plot.width / BIN_WIDTH);
}

/* The part in view of a straight line from `from` that rises by `slope` a frame. */
static void add_stretch(Impulse *impulse, const LfWaveChart *chart, LfPoint from, double end_frame, double slope)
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
        Sweep *sweep = &impulse->bins[bin];
        sweep->low = MIN(sweep->low, MIN(a, b));
        sweep->high = MAX(sweep->high, MAX(a, b));
        first = next;
    }
}

static Impulse measure_impulse(const LfWaveChart *chart, LfLutId lut)
{
    Impulse impulse = {g_array_new(false, false, sizeof(LfPoint)), g_new(Sweep, bin_count(chart)), 0, 0};
    for (size_t bin = 0, count = bin_count(chart); bin < count; bin++)
        impulse.bins[bin] = (Sweep){INFINITY, -INFINITY};

    double frame_s = 1 / lf_waveform_rate_hz(chart->waveform);
    LfDriveWalk walk;
    lf_drive_walk_init(&walk, chart->waveform, lut, UINT32_MAX);
    while (lf_drive_walk_next(&walk)) {
        double slope = walk.volts * frame_s;
        add_stretch(&impulse, chart, (LfPoint){walk.first_frame, impulse.net_vs}, walk.end_frame, slope);
        impulse.net_vs += slope * (walk.end_frame - walk.first_frame);
        impulse.peak_vs = MAX(impulse.peak_vs, fabs(impulse.net_vs));
    }
    return impulse;
}

static double impulse_y(const LfLane *lane, double impulse_vs, double scale_vs)
{
    return floor(lane->trace.y + lane->trace.height / 2) + 0.5 - impulse_vs / scale_vs * (lane->trace.height / 2 - 4);
}

static void draw_impulse(const LfWaveChart *chart, const LfLane *lane, const Impulse *impulse, double scale_vs,
                         cairo_t *cr, const LfTheme *theme)
{
    if (impulse->peak_vs == 0)
        return;
    if (impulse->corners) {
        for (guint i = 0; i < impulse->corners->len; i++) {
            LfPoint corner = g_array_index(impulse->corners, LfPoint, i);
            cairo_line_to(cr, lf_wave_chart_x(chart, corner.x), impulse_y(lane, corner.y, scale_vs));
        }
        lf_draw_colour(cr, theme->hues[IMPULSE_HUE], 1);
        cairo_save(cr);
        cairo_set_line_width(cr, 1.6);
        cairo_set_line_join(cr, CAIRO_LINE_JOIN_BEVEL);
        cairo_stroke(cr);
        cairo_restore(cr);
        return;
    }
    for (size_t bin = 0, count = bin_count(chart); bin < count; bin++) {
        Sweep sweep = impulse->bins[bin];
        if (sweep.low > sweep.high)
            continue;
        double top = round(impulse_y(lane, sweep.high, scale_vs) - 1);
        cairo_rectangle(cr, chart->plot.x + (double)bin * BIN_WIDTH, top, BIN_WIDTH,
                        round(impulse_y(lane, sweep.low, scale_vs) + 1) - top);
    }
    lf_draw_colour(cr, theme->hues[IMPULSE_HUE], 0.7);
    cairo_fill(cr);
}

static void draw_lane_labels(const LfWaveChart *chart, const LfLane *lane, double net_vs, double scale_vs, cairo_t *cr,
                             const LfTheme *theme)
{
    const LfWaveform *waveform = chart->waveform;
    LfRect trace = lane->trace;
    double room = trace.height + lane->states.height, middle = lane->states.y + room / 2 + (room > 56 ? 6 : 0);
    double left = chart->area.x + 4, line = 13, top = middle - (room >= 40 ? line : room >= 26 ? line / 2 : 0);
    LfLettering small = {theme->faint_text, LF_TEXT_SMALL, .max_width = 86};
    lf_draw_text(cr, left, top, &(LfLettering){theme->text, .bold = true}, lf_lut_name(waveform->mode, lane->lut));
    if (room >= 26)
        lf_draw_textf(cr, left, top + line + 1, &small, "%s V·s", lf_signed(net_vs, fabs(net_vs) < 1000 ? 2 : 0).text);
    if (room >= 40)
        lf_draw_textf(cr, left, top + 2 * line + 1, &small, "%u frames", lf_lut_frames(&waveform->luts[lane->lut]));

    LfLettering volts = {theme->faint_text, 9, .align = LF_ALIGN_RIGHT}, impulse = {theme->faint_text, .size = 9};
    double zero_y = lf_wave_chart_y(chart, lane, 0);
    lf_draw_text(cr, trace.x - 4, zero_y, &volts, "0");
    for (LfLevel level = LF_LEVEL_VDH; level <= LF_LEVEL_VDL; level++) {
        double rail_v = lf_waveform_level_v(waveform, lane->lut, level), y = lf_wave_chart_y(chart, lane, rail_v);
        if (fabs(y - zero_y) >= 9)
            lf_draw_text(cr, trace.x - 4, y, &volts, lf_signed(rail_v, lf_step_decimals(rail_v)).text);
    }
    for (int side = -1; side <= 1; side++)
        if (side == 0 || trace.height >= 28)
            lf_draw_text(cr, trace.x + trace.width + 5, impulse_y(lane, side * scale_vs, scale_vs), &impulse,
                         lf_signed(side * scale_vs, side ? lf_step_decimals(scale_vs) : 0).text);
}

static void draw_time_axis(const LfWaveChart *chart, cairo_t *cr, const LfTheme *theme)
{
    LfRect plot = chart->plot;
    double frame_ms = 1000 / lf_waveform_rate_hz(chart->waveform), bottom = plot.y + plot.height;
    double first_ms = chart->shown_first * frame_ms, last_ms = first_ms + chart->shown_span * frame_ms;
    double step = lf_round_step(last_ms - first_ms, plot.width / (last_ms < 1e5 ? 48 : 76));
    LfLettering lettering = {theme->faint_text, LF_TEXT_SMALL, .align = LF_ALIGN_CENTRE};
    for (int64_t tick = (int64_t)ceil(first_ms / step); (double)tick * step <= last_ms; tick++) {
        double ms = (double)tick * step, x = round(lf_wave_chart_x(chart, ms / frame_ms));
        for (size_t i = 0; i < chart->lane_count; i++)
            lf_draw_box(cr, (LfRect){x, chart->lanes[i].trace.y, 1, chart->lanes[i].trace.height}, theme->grid, 0.6);
        lf_draw_rule(cr, x, bottom, x, bottom + 4, theme->faint_text);
        lf_draw_text(cr, x, bottom + 12, &lettering, lf_fixed(ms, lf_step_decimals(step)).text);
    }
    lf_draw_rule(cr, plot.x, bottom, plot.x + plot.width, bottom, theme->faint_text);
    lf_draw_text(cr, plot.x + plot.width / 2, bottom + 27, &(LfLettering){theme->text, 11, .align = LF_ALIGN_CENTRE},
                 "time (ms); the numbers on phases are frames");
}

static void draw_heading(const LfWaveChart *chart, cairo_t *cr, const LfTheme *theme)
{
    LfRect plot = chart->plot;
    double y = plot.y - 11;
    lf_draw_text(cr, plot.x - 4, y, &(LfLettering){theme->text, LF_TEXT_SMALL, .align = LF_ALIGN_RIGHT}, "V");
    lf_draw_text(cr, plot.x + plot.width + 5, y, &(LfLettering){theme->text, .size = LF_TEXT_SMALL}, "V·s");

    const LfSeries legend[] = {
        {chart->overlay ? "compared" : NULL, theme->hues[LF_HUE_VERMILION], .style = LF_LINE_DASHED},
        {"VDH", lf_level_colour(theme, LF_LEVEL_VDH), .style = LF_LINE_AREA},
        {"VDL", lf_level_colour(theme, LF_LEVEL_VDL), .style = LF_LINE_AREA},
        {"VDHR", lf_level_colour(theme, LF_LEVEL_VDHR), .style = LF_LINE_AREA},
        {"running impulse", theme->hues[IMPULSE_HUE], .style = LF_LINE_SOLID},
    };
    LfChart frame = {.area = plot, .plot = {plot.x, y + 14, plot.width - 8, plot.height}};
    lf_chart_draw_legend(&frame, cr, theme, legend, G_N_ELEMENTS(legend));
}

void lf_wave_chart_draw(const LfWaveChart *chart, cairo_t *cr, const LfTheme *theme)
{
    Impulse impulses[LF_LUT_COUNT];
    size_t lane_count = chart->lane_count;
    double peak_vs = 0.1;
    for (size_t i = 0; i < lane_count; i++) {
        impulses[i] = measure_impulse(chart, chart->lanes[i].lut);
        if (chart->lanes[i].lut != LF_LUT_BORDER)
            peak_vs = fmax(peak_vs, impulses[i].peak_vs);
        lf_draw_box(cr, chart->lanes[i].trace, theme->panel, 1);
    }
    draw_heading(chart, cr, theme);
    draw_time_axis(chart, cr, theme);

    for (size_t i = 0; i < lane_count; i++) {
        const LfLane *lane = &chart->lanes[i];
        double most_vs = fmax(peak_vs, impulses[i].peak_vs), step = lf_round_step(most_vs, 10);
        double scale_vs = ceil(most_vs / step - 1e-9) * step, zero_y = lf_wave_chart_y(chart, lane, 0);
        draw_lane_labels(chart, lane, impulses[i].net_vs, scale_vs, cr, theme);

        cairo_save(cr);
        lf_draw_clip(cr, chart->plot);
        lf_draw_rule(cr, lane->trace.x, zero_y, lane->trace.x + lane->trace.width, zero_y, theme->grid);
        lf_lane_draw_states(chart, lane, cr, theme);
        lf_lane_draw_selection(chart, lane, cr, theme);
        draw_impulse(chart, lane, &impulses[i], scale_vs, cr, theme);
        lf_lane_draw_levels(chart, lane, cr, theme);
        lf_lane_draw_overlay(chart, lane, cr, theme);
        cairo_restore(cr);
        g_clear_pointer(&impulses[i].corners, g_array_unref);
        g_free(impulses[i].bins);
    }

    double cursor_x = round(lf_wave_chart_x(chart, chart->cursor_frame));
    if (chart->has_cursor && lf_rect_contains(chart->plot, cursor_x, chart->plot.y))
        lf_draw_box(cr, (LfRect){cursor_x - 1, chart->plot.y, 2, chart->plot.height}, theme->selection, 1);
}
