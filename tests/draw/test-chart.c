#include "draw/chart.h"
#include "support/support.h"

Test(chart, steps_are_round)
{
    cr_assert_float_eq(lf_round_step(100, 10), 10, 1e-9);
    cr_assert_float_eq(lf_round_step(101, 10), 20, 1e-9);
    cr_assert_float_eq(lf_round_step(0.3, 10), 0.05, 1e-9);
    cr_assert_eq(lf_step_decimals(0.05), 2);
    cr_assert_eq(lf_step_decimals(20), 0);
}

Test(chart, an_axis_takes_in_its_values)
{
    LfAxis axis = lf_axis_around(-0.3, 7.2, NULL);
    cr_assert_float_eq(axis.min, -1, 1e-9);
    cr_assert_float_eq(axis.max, 8, 1e-9);
    axis = lf_axis_around(5, 5, NULL);
    cr_assert_lt(axis.min, 5);
    cr_assert_gt(axis.max, 5);
}

Test(chart, maps_data_to_pixels_and_back)
{
    LfChart chart = {.x = {-30, 85, "x", 0}, .y = {6, 12, "y", 0}};
    lf_chart_place(&chart, (LfRect){10, 20, 400, 300});
    LfPoint corner = lf_chart_to_pixel(&chart, (LfPoint){-30, 12});
    cr_assert_float_eq(corner.x, chart.plot.x, 1e-9);
    cr_assert_float_eq(corner.y, chart.plot.y, 1e-9);
    LfPoint back = lf_chart_to_data(&chart, lf_chart_to_pixel(&chart, (LfPoint){25, 9.5}));
    cr_assert_float_eq(back.x, 25, 1e-9);
    cr_assert_float_eq(back.y, 9.5, 1e-9);
}

Test(chart, any_text_is_drawn_within_its_room)
{
    g_autoptr(cairo_surface_t) page = lf_page_new(100, 20, &lf_theme_light);
    g_autoptr(cairo_t) cr = cairo_create(page);
    double width =
        lf_draw_text(cr, 0, 10, &(LfLettering){.max_width = 60}, "größer \xff\xef\xbf\xbf\n and much too long");
    cr_assert_float_eq(width, 52, 8);
    cr_assert_eq(cairo_status(cr), CAIRO_STATUS_SUCCESS);
}
