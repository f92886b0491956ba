#include <math.h>

#include "draw/temperature-bar.h"
#include "draw/wave-chart.h"
#include "support/support.h"

static const LfRect area = {0, 0, 772, 400};

/* ww is vdh 10, an empty phase and vdl 20, three times; then vdhr 10. Each frame is 6 pixels wide. */
static LfWaveChart example_chart(LfWaveform *waveform)
{
    g_autoptr(LfProject) project = test_project(test_example_yaml("uc8179"));
    *waveform = *lf_project_waveform(project, "room");
    waveform->luts[LF_LUT_WW] =
        (LfLut){{{{{LF_LEVEL_VDH, 10}, {0, 0}, {LF_LEVEL_VDL, 20}}, 3}, {{{LF_LEVEL_VDHR, 10}}, 1}}};
    LfWaveChart chart = {.waveform = waveform, .span_frames = 100};
    lf_wave_chart_place(&chart, area);
    return chart;
}

static double lane_y(const LfWaveChart *chart, LfLutId lut, double volts)
{
    return lf_wave_chart_y(chart, lf_wave_chart_lane(chart, lut), volts);
}

static LfWaveHit hit_at(const LfWaveChart *chart, LfLutId lut, double frame)
{
    LfWaveHit hit;
    cr_assert(lf_wave_chart_hit(chart, lf_wave_chart_x(chart, frame), lane_y(chart, lut, 0), &hit));
    cr_assert_eq(hit.place.lut, lut);
    return hit;
}

static const char *describe(LfWaveHit hit)
{
    return test_format("state %d phase %d pass %u%s", hit.place.state, hit.place.phase, hit.pass,
                       hit.on_edge ? " edge" : "");
}

Test(wave_chart, finds_the_phase_and_pass_at_a_point)
{
    LfWaveform waveform;
    LfWaveChart chart = example_chart(&waveform);
    cr_assert_str_eq(describe(hit_at(&chart, LF_LUT_WW, 5)), "state 0 phase 0 pass 0");
    cr_assert_str_eq(describe(hit_at(&chart, LF_LUT_WW, 80)), "state 0 phase 2 pass 2");
    cr_assert_str_eq(describe(hit_at(&chart, LF_LUT_WW, 95)), "state 1 phase 0 pass 0");
    cr_assert_str_eq(describe(hit_at(&chart, LF_LUT_KK, 70)), "state -1 phase -1 pass 0");
    LfWaveHit hit;
    cr_assert_not(lf_wave_chart_hit(&chart, 10, 200, &hit));
}

Test(wave_chart, an_edge_belongs_to_the_phase_before_it)
{
    LfWaveform waveform;
    LfWaveChart chart = example_chart(&waveform);
    cr_assert_str_eq(describe(hit_at(&chart, LF_LUT_WW, 9.5)), "state 0 phase 0 pass 0 edge");
    cr_assert_str_eq(describe(hit_at(&chart, LF_LUT_WW, 10.5)), "state 0 phase 0 pass 0 edge");
    cr_assert_str_eq(describe(hit_at(&chart, LF_LUT_WW, 60.5)), "state 0 phase 2 pass 1 edge");
    cr_assert_str_eq(describe(hit_at(&chart, LF_LUT_KK, 50.5)), "state 0 phase 1 pass 0 edge");
}

Test(wave_chart, a_dragged_edge_follows_the_pointer_in_any_pass)
{
    LfWaveform waveform;
    LfWaveChart chart = example_chart(&waveform);
    LfWaveHit hit = hit_at(&chart, LF_LUT_WW, 70);
    cr_assert_eq(lf_wave_chart_drag_frames(&chart, &hit, lf_wave_chart_x(&chart, 82)), 14);
    cr_assert_eq(lf_wave_chart_drag_frames(&chart, &hit, -1e6), 0);
    cr_assert_eq(lf_wave_chart_drag_frames(&chart, &hit, 1e6), 255);
}

Test(wave_chart, a_height_gives_the_nearest_level)
{
    LfWaveform waveform;
    LfWaveChart chart = example_chart(&waveform);
    cr_assert_eq(lf_wave_chart_level(&chart, LF_LUT_WW, lane_y(&chart, LF_LUT_WW, 40)), LF_LEVEL_VDH);
    cr_assert_eq(lf_wave_chart_level(&chart, LF_LUT_WW, lane_y(&chart, LF_LUT_WW, 5)), LF_LEVEL_VDHR);
    cr_assert_eq(lf_wave_chart_level(&chart, LF_LUT_WW, lane_y(&chart, LF_LUT_WW, -9)), LF_LEVEL_VDL);
    cr_assert_eq(lf_wave_chart_level(&chart, LF_LUT_VCOM, lane_y(&chart, LF_LUT_VCOM, 3)), LF_LEVEL_DC);
}

Test(wave_chart, zoom_holds_the_point_and_pan_stops_at_the_start)
{
    LfWaveform waveform;
    LfWaveChart chart = example_chart(&waveform);
    double x = lf_wave_chart_x(&chart, 40);
    lf_wave_chart_zoom(&chart, 4, x);
    cr_assert_float_eq(chart.shown_span, 25, 1e-9);
    cr_assert_float_eq(lf_wave_chart_frame(&chart, x), 40, 1e-9);
    lf_wave_chart_pan(&chart, -1e5);
    cr_assert_eq(chart.shown_first, 0);
}

/* Positive for blue, negative for orange. */
static int blueness(cairo_surface_t *image, double x, double y)
{
    const uint32_t *words = (const void *)cairo_image_surface_get_data(image);
    uint32_t word = words[lround(y) * cairo_image_surface_get_stride(image) / 4 + lround(x)];
    return (int)(word & 0xFF) - (int)(word >> 16 & 0xFF);
}

Test(wave_chart, levels_are_drawn_where_they_are_hit)
{
    LfWaveform waveform;
    LfWaveChart chart = example_chart(&waveform);
    g_autoptr(cairo_surface_t) image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)area.width, (int)area.height);
    g_autoptr(cairo_t) cr = cairo_create(image);
    lf_wave_chart_draw(&chart, cr, &lf_theme_light);
    cairo_surface_flush(image);
    cr_assert_gt(blueness(image, lf_wave_chart_x(&chart, 63), lane_y(&chart, LF_LUT_WW, 10)), 40);
    cr_assert_lt(blueness(image, lf_wave_chart_x(&chart, 73), lane_y(&chart, LF_LUT_WW, -12)), -40);
    cr_assert_lt(abs(blueness(image, lf_wave_chart_x(&chart, 73), lane_y(&chart, LF_LUT_WW, 10))), 10);
}

Test(wave_chart, draws_the_largest_waveform_at_any_size_and_zoom)
{
    LfWaveform waveform;
    LfWaveChart chart = example_chart(&waveform);
    waveform.mode = LF_MODE_KWR;
    for (size_t i = 0; i < LF_LUT_COUNT * LF_MAX_STATES; i++)
        waveform.luts[i / LF_MAX_STATES].states[i % LF_MAX_STATES] =
            (LfState){{{1, 255}, {0, 1}, {2, 255}, {3, 255}}, 255};
    chart = (LfWaveChart){&waveform, &waveform, &(LfWavePlace){LF_LUT_RED, 9, 2}, true, .cursor_frame = 1e6};

    g_autoptr(cairo_surface_t) image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 800, 400);
    g_autoptr(cairo_t) cr = cairo_create(image);
    for (int step = 0; step < 8; step++) {
        lf_wave_chart_place(&chart, step % 4 == 3 ? (LfRect){0, 0, 0, 0} : area);
        lf_wave_chart_draw(&chart, cr, &lf_theme_dark);
        cr_assert_eq(cairo_status(cr), CAIRO_STATUS_SUCCESS);
        lf_wave_chart_place(&chart, area);
        lf_wave_chart_zoom(&chart, 9, 500);
    }
    cr_assert_eq(chart.shown_span, 4);
}

Test(temperature_bar, hits_boundaries_and_ranges)
{
    g_autoptr(LfProject) project = test_project(test_example_yaml("uc8179"));
    LfTemperatureBar bar = {lf_project_bank(project, 0), -1, .from_c = -20, .to_c = 60};
    lf_temperature_bar_place(&bar, (LfRect){0, 0, 808, LF_TEMPERATURE_BAR_HEIGHT});
    cr_assert_eq(lf_temperature_bar_hit_boundary(&bar, lf_temperature_bar_x(&bar, 10.3), 30), 0);
    cr_assert_eq(lf_temperature_bar_hit_boundary(&bar, lf_temperature_bar_x(&bar, 12), 30), -1);
    cr_assert_eq(lf_temperature_bar_hit_range(&bar, lf_temperature_bar_x(&bar, 9.9), 30), 0);
    cr_assert_eq(lf_temperature_bar_hit_range(&bar, lf_temperature_bar_x(&bar, 10.1), 30), 1);
    cr_assert_eq(lf_temperature_bar_hit_range(&bar, 400, 200), -1);
}

Test(temperature_bar, a_dragged_boundary_stays_between_its_neighbours)
{
    g_autoptr(LfProject) project = test_project(test_example_yaml("uc8179"));
    LfBank bank = *lf_project_bank(project, 0);
    memcpy(bank.boundaries, (int8_t[]){0, 10, 20, LF_LAST_BOUNDARY}, 4);
    LfTemperatureBar bar = {&bank, .selected_range = -1};
    lf_temperature_bar_place(&bar, (LfRect){0, 0, 800, LF_TEMPERATURE_BAR_HEIGHT});
    cr_assert_eq(lf_temperature_bar_drag_celsius(&bar, 1, lf_temperature_bar_x(&bar, 13.4)), 13);
    cr_assert_eq(lf_temperature_bar_drag_celsius(&bar, 1, -1e6), 1);
    cr_assert_eq(lf_temperature_bar_drag_celsius(&bar, 1, 1e6), 19);
    cr_assert_eq(lf_temperature_bar_drag_celsius(&bar, 2, 1e6), 126);
}
