#include "draw/wave-chart.h"

#include <math.h>

#include "draw/chart.h"
#include "draw/wave-lane.h"
#include "wave/timeline.h"

static void draw_lane_labels(const LfWaveChart *chart, const LfImpulse *impulse, cairo_t *cr, const LfTheme *theme)
{
    const LfWaveform *waveform = chart->waveform;
    const LfLane *lane = impulse->lane;
    double net_vs = impulse->net_vs, scale_vs = impulse->scale_vs;
    LfRect trace = lane->trace;
    double room = trace.height + lane->states.height, middle = lane->states.y + room / 2 + (room > 56 ? 6 : 0);
    double left = chart->area.x + 4, line = 13, top = middle - (room >= 40 ? line : room >= 26 ? line / 2 : 0);
    LfLettering small = {theme->faint_text, LF_TEXT_SMALL, .max_width = 86};
    lf_draw_text(cr, left, top, &(LfLettering){theme->text, .bold = true}, lf_lut_name(waveform->mode, lane->lut));
    if (room >= 26)
        lf_draw_textf(cr, left, top + line + 1, &small, fabs(net_vs) < 1e4 ? "net %s V·s" : "%s V·s",
                      lf_signed(net_vs, fabs(net_vs) < 100 ? 2 : 0).text);
    if (room >= 40)
        lf_draw_textf(cr, left, top + 2 * line + 1, &small, "%u frames", lf_lut_frames(&waveform->luts[lane->lut]));

    LfLettering volts = {theme->faint_text, 9, .align = LF_ALIGN_RIGHT},
                volt_seconds = {theme->hues[LF_IMPULSE_HUE], .size = 9};
    double zero_y = lf_wave_chart_y(chart, lane, 0);
    lf_draw_text(cr, trace.x - 4, zero_y, &volts, "0");
    for (LfLevel level = LF_LEVEL_VDH; level <= LF_LEVEL_VDL; level++) {
        double rail_v = lf_waveform_level_v(waveform, lane->lut, level), y = lf_wave_chart_y(chart, lane, rail_v);
        if (fabs(y - zero_y) >= 9)
            lf_draw_text(cr, trace.x - 4, y, &volts, lf_signed(rail_v, lf_step_decimals(rail_v)).text);
    }
    for (int side = -1; side <= 1; side++)
        if (side == 0 || trace.height >= 28)
            lf_draw_text(cr, trace.x + trace.width + 5, lf_impulse_y(impulse, side * scale_vs), &volt_seconds,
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
    lf_draw_text(cr, plot.x + plot.width + 5, y,
                 &(LfLettering){theme->hues[LF_IMPULSE_HUE], LF_TEXT_SMALL, .bold = true}, "V·s");

    const LfSeries legend[] = {
        {chart->overlay ? "compared" : NULL, theme->hues[LF_HUE_VERMILION], .style = LF_LINE_DASHED},
        {"VDH", lf_level_colour(theme, LF_LEVEL_VDH), .style = LF_LINE_AREA},
        {"VDL", lf_level_colour(theme, LF_LEVEL_VDL), .style = LF_LINE_AREA},
        {"VDHR", lf_level_colour(theme, LF_LEVEL_VDHR), .style = LF_LINE_AREA},
        {"running impulse", theme->hues[LF_IMPULSE_HUE], .style = LF_LINE_SOLID},
    };
    LfChart frame = {.area = plot, .plot = {plot.x, y + 14, plot.width - 8, plot.height}};
    lf_chart_draw_legend(&frame, cr, theme, legend, G_N_ELEMENTS(legend));
}

void lf_wave_chart_draw(const LfWaveChart *chart, cairo_t *cr, const LfTheme *theme)
{
    LfImpulse impulses[LF_LUT_COUNT];
    size_t lane_count = chart->lane_count;
    double peak_vs = 0.1;
    for (size_t i = 0; i < lane_count; i++) {
        impulses[i] = lf_impulse_measure(chart, &chart->lanes[i]);
        if (chart->lanes[i].lut != LF_LUT_BORDER)
            peak_vs = fmax(peak_vs, impulses[i].peak_vs);
        lf_draw_box(cr, chart->lanes[i].trace, theme->panel, 1);
    }
    draw_heading(chart, cr, theme);
    draw_time_axis(chart, cr, theme);

    for (size_t i = 0; i < lane_count; i++) {
        const LfLane *lane = &chart->lanes[i];
        double most_vs = fmax(peak_vs, impulses[i].peak_vs), step = lf_round_step(most_vs, 10);
        double zero_y = lf_wave_chart_y(chart, lane, 0);
        impulses[i].scale_vs = ceil(most_vs / step - 1e-9) * step;
        draw_lane_labels(chart, &impulses[i], cr, theme);

        cairo_save(cr);
        lf_draw_clip(cr, chart->plot);
        lf_draw_rule(cr, lane->trace.x, zero_y, lane->trace.x + lane->trace.width, zero_y, theme->grid);
        lf_lane_draw_states(chart, lane, cr, theme);
        lf_lane_draw_selection(chart, lane, cr, theme);
        lf_lane_draw_levels(chart, lane, &impulses[i], cr, theme);
        lf_lane_draw_overlay(chart, lane, cr, theme);
        cairo_restore(cr);
        lf_impulse_clear(&impulses[i]);
    }

    double cursor_x = round(lf_wave_chart_x(chart, chart->cursor_frame));
    if (chart->has_cursor && lf_rect_contains(chart->plot, cursor_x, chart->plot.y))
        lf_draw_box(cr, (LfRect){cursor_x - 1, chart->plot.y, 2, chart->plot.height}, theme->selection, 1);
}
