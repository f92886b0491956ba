#include "draw/stn/charts.h"

#include <math.h>

#include "stn/voltage.h"

/* Of the volume axis, to the right of its last code, for the ratios' numbers. */
#define LABEL_ROOM 0.07

static void draw_limit(const LfChart *chart, cairo_t *cr, const LfTheme *theme, const LfStnChip *chip)
{
    LfPoint start = lf_chart_to_pixel(chart, (LfPoint){chart->x.min, chip->vlcd_limit_v});
    lf_draw_box(cr, (LfRect){start.x, chart->plot.y, chart->plot.width, start.y - chart->plot.y}, theme->danger, 0.14);
    lf_chart_draw_limit(chart, cr, chip->vlcd_limit_v, theme->danger, NULL);
    lf_draw_textf(cr, start.x + 6, start.y - 10, &(LfLettering){theme->danger, .size = LF_TEXT_SMALL}, "limit %s V",
                  lf_shortest(chip->vlcd_limit_v).text);
}

static void label_point(const LfChart *chart, cairo_t *cr, const LfTheme *theme, LfPoint point)
{
    LfPoint at = lf_chart_to_pixel(chart, point);
    bool at_right = at.x > chart->plot.x + chart->plot.width - 70;
    LfLettering lettering = {theme->text, .bold = true, .align = at_right ? LF_ALIGN_RIGHT : LF_ALIGN_LEFT};
    lf_draw_textf(cr, at.x + (at_right ? -4 : 6), at.y + 15, &lettering, "%s V", lf_fixed(point.y, 2).text);
}

static void span_volumes(const LfStn *stn, int32_t ratio, double celsius, LfPoint *ends)
{
    int32_t top = lf_stn_chip(stn->chip)->settings[LF_STN_VOLUME]->max_code;
    ends[0] = (LfPoint){0, lf_stn_vlcd_with(stn, ratio, 0, celsius)};
    ends[1] = (LfPoint){top, lf_stn_vlcd_with(stn, ratio, top, celsius)};
}

void lf_draw_stn_volumes(cairo_t *cr, const LfTheme *theme, const LfStn *stn, LfRect area)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    int32_t ratio = lf_stn_code(stn, LF_STN_RESISTOR_RATIO), last = chip->settings[LF_STN_RESISTOR_RATIO]->max_code;
    int worst_c = lf_stn_worst_celsius(stn);
    LfPoint lowest[2], highest[2], nominal[2], worst[2];
    span_volumes(stn, 0, chip->nominal_c, lowest);
    span_volumes(stn, last, worst_c, highest);
    LfChart chart = {"VLCD by volume",
                     {0, highest[1].x * (1 + LABEL_ROOM), "volume; each line is a resistor ratio", 8},
                     .y = {floor(lowest[0].y), ceil(fmax(highest[1].y, chip->vlcd_limit_v + 1)), "VLCD (V)", 0}};
    lf_chart_place(&chart, area);
    lf_chart_draw_axes(&chart, cr, theme);
    draw_limit(&chart, cr, theme, chip);

    for (int32_t other = 0; other <= last; other++) {
        span_volumes(stn, other, chip->nominal_c, nominal);
        LfPoint start = lf_chart_to_pixel(&chart, nominal[0]), end = lf_chart_to_pixel(&chart, nominal[1]);
        lf_draw_colour(cr, theme->faint_text, 0.5);
        cairo_set_line_width(cr, 1);
        cairo_move_to(cr, start.x, start.y);
        cairo_line_to(cr, end.x, end.y);
        cairo_stroke(cr);
        lf_draw_box(cr, (LfRect){end.x + 4, end.y - 6, 12, 12}, theme->panel, 1);
        lf_draw_textf(
            cr, end.x + 7, end.y,
            &(LfLettering){other == ratio ? theme->text : theme->faint_text, LF_TEXT_SMALL, .bold = other == ratio},
            "%d", other);
    }

    span_volumes(stn, ratio, chip->nominal_c, nominal);
    span_volumes(stn, ratio, worst_c, worst);
    LfPoint here = {lf_stn_code(stn, LF_STN_VOLUME), lf_stn_vlcd(stn, chip->nominal_c)};
    g_autofree char *nominal_name = g_strdup_printf("%d °C", chip->nominal_c);
    g_autofree char *worst_name = g_strdup_printf("%d °C", worst_c);
    const LfSeries series[] = {
        {nominal_name, theme->hues[LF_HUE_BLUE], LF_LINE_SOLID, nominal, 2},
        {worst_name, theme->hues[LF_HUE_SKY], LF_LINE_DASHED, worst, 2},
        {NULL, theme->text, LF_LINE_DOTS, &here, 1},
    };
    lf_chart_draw_series(&chart, cr, series, G_N_ELEMENTS(series));
    lf_chart_draw_legend(&chart, cr, theme, series, G_N_ELEMENTS(series));
    label_point(&chart, cr, theme, here);
}

void lf_draw_stn_temperatures(cairo_t *cr, const LfTheme *theme, const LfStn *stn, LfRect area)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    const int marked_c[] = {chip->coldest_c, chip->nominal_c, chip->hottest_c};
    LfPoint points[G_N_ELEMENTS(marked_c)];
    double low_v = chip->vlcd_limit_v, high_v = chip->vlcd_limit_v;
    for (size_t i = 0; i < G_N_ELEMENTS(points); i++) {
        points[i] = (LfPoint){marked_c[i], lf_stn_vlcd(stn, marked_c[i])};
        low_v = fmin(low_v, points[i].y);
        high_v = fmax(high_v, points[i].y);
    }
    LfNumber name =
        lf_stn_format(stn, LF_STN_TEMPERATURE_COEFFICIENT, lf_stn_code(stn, LF_STN_TEMPERATURE_COEFFICIENT));
    const LfSeries series[] = {
        {name.text, theme->hues[LF_HUE_BLUE], LF_LINE_SOLID, points, G_N_ELEMENTS(points)},
        {NULL, theme->text, LF_LINE_DOTS, points, G_N_ELEMENTS(points)},
    };
    LfChart chart = {"VLCD by temperature",
                     {chip->coldest_c, chip->hottest_c, "temperature (°C)", 0},
                     .y = {floor(low_v - 1), ceil(high_v + 0.6), "VLCD (V)", 0}};
    lf_chart_place(&chart, area);
    lf_chart_draw_axes(&chart, cr, theme);
    draw_limit(&chart, cr, theme, chip);
    lf_chart_draw_series(&chart, cr, series, G_N_ELEMENTS(series));
    lf_chart_draw_legend(&chart, cr, theme, series, G_N_ELEMENTS(series));
    for (size_t i = 0; i < G_N_ELEMENTS(points); i++)
        label_point(&chart, cr, theme, points[i]);
}

void lf_draw_stn_glass(cairo_t *cr, const LfStn *stn, const LfStnFrame *frame, double vop_v, LfRect room)
{
    static const LfColour glass = {0.72, 0.78, 0.62}, ink = {0.08, 0.11, 0.16};
    const int border_dots = 2;
    int columns = lf_stn_chip(stn->chip)->columns, rows = lf_stn_rows(stn);
    double pitch =
        fmax(floor(fmin(room.width / (columns + 2 * border_dots), room.height / (rows + 2 * border_dots))), 1);
    double dot = pitch >= 4 ? pitch - 1 : pitch, border = border_dots * pitch;
    LfPoint origin = {round(room.x + (room.width - columns * pitch) / 2),
                      round(room.y + (room.height - rows * pitch) / 2)};
    lf_draw_box(cr,
                (LfRect){origin.x - border, origin.y - border, columns * pitch + 2 * border, rows * pitch + 2 * border},
                glass, 1);
    for (int on = 0; on <= 1; on++) {
        for (int row = 0; row < rows; row++)
            for (int column = 0; column < columns; column++)
                if (lf_stn_dot(stn, frame, column, row) == on)
                    cairo_rectangle(cr, origin.x + column * pitch, origin.y + row * pitch, dot, dot);
        lf_draw_colour(cr, ink, lf_stn_darkness(stn, vop_v, on));
        cairo_fill(cr);
    }
}
