#include <math.h>

#include "draw/gamma/charts.h"
#include "gamma/ladder.h"

#define HANDLE_RADIUS 5.0
#define HANDLE_REACH 16.0
/* Codes of room at either end, so that the outer handles and their names lie inside the plot. */
#define CODE_MARGIN 12

static const LfHue polarity_hues[LF_POLARITIES] = {LF_HUE_VERMILION, LF_HUE_BLUE};

LfChart lf_gamma_voltage_chart(const LfGamma *gamma, LfRect area)
{
    LfChart chart = {.title = "Output voltages",
                     .x = {-CODE_MARGIN, LF_GAMMA_TOP_CODE + CODE_MARGIN, "ladder code", 32},
                     .y = {0, lf_volts(gamma->avdd_uv), "output (V)", 0}};
    for (size_t i = 0; i < lf_gamma_reference_count(gamma); i++) {
        chart.y.min = fmin(chart.y.min, floor(lf_volts(gamma->references_uv[i])));
        chart.y.max = gamma->references_uv[i] > gamma->avdd_uv
                          ? fmax(chart.y.max, ceil(lf_volts(gamma->references_uv[i])))
                          : chart.y.max;
    }
    lf_chart_place(&chart, area);
    return chart;
}

LfPoint lf_gamma_handle(const LfGamma *gamma, LfRect area, size_t reference)
{
    LfChart chart = lf_gamma_voltage_chart(gamma, area);
    return lf_chart_to_pixel(&chart,
                             (LfPoint){lf_gamma_code_of(gamma, reference), lf_volts(gamma->references_uv[reference])});
}

size_t lf_gamma_handle_at(const LfGamma *gamma, LfRect area, LfPoint point)
{
    size_t nearest = LF_NO_REFERENCE;
    double least = HANDLE_REACH;
    for (size_t i = 0; i < lf_gamma_reference_count(gamma); i++) {
        LfPoint handle = lf_gamma_handle(gamma, area, i);
        double distance = hypot(handle.x - point.x, handle.y - point.y);
        if (distance < least) {
            least = distance;
            nearest = i;
        }
    }
    return nearest;
}

static void shade(const LfChart *chart, cairo_t *cr, const LfTheme *theme, double from_v, double to_v)
{
    double top = lf_chart_to_pixel(chart, (LfPoint){0, to_v}).y,
           bottom = lf_chart_to_pixel(chart, (LfPoint){0, from_v}).y;
    lf_draw_box(cr, (LfRect){chart->plot.x, top, chart->plot.width, bottom - top}, theme->danger, 0.14);
}

static void draw_disc(cairo_t *cr, LfPoint at, double radius, LfColour colour, double alpha)
{
    lf_draw_colour(cr, colour, alpha);
    cairo_arc(cr, at.x, at.y, radius, 0, 2 * G_PI);
    cairo_fill(cr);
}

/* Each name goes on the side away from the other polarity, unless the plot ends there. */
static void draw_handle(const LfChart *chart, cairo_t *cr, const LfTheme *theme, const LfGamma *gamma, size_t reference,
                        bool selected)
{
    LfPoint at = lf_gamma_handle(gamma, chart->area, reference);
    LfPolarity polarity = lf_gamma_polarity_of(gamma, reference);
    bool sound = lf_gamma_is_in_order(gamma, reference) && lf_gamma_is_within_rails(gamma, reference);
    if (selected)
        draw_disc(cr, at, 2.2 * HANDLE_RADIUS, theme->selection, 0.35);
    draw_disc(cr, at, HANDLE_RADIUS + 1.5, sound ? theme->panel : theme->text, 1);
    draw_disc(cr, at, HANDLE_RADIUS, theme->hues[polarity_hues[polarity]], 1);

    int32_t lead_uv = gamma->references_uv[reference] - gamma->references_uv[lf_gamma_partner(gamma, reference)];
    bool above = lead_uv ? lead_uv > 0 : polarity == LF_POSITIVE;
    LfPoint label = {at.x, at.y + (above ? -16 : 16)};
    LfLettering lettering = {sound ? theme->text : theme->danger, LF_TEXT_SMALL, selected || !sound,
                             .align = LF_ALIGN_CENTRE};
    if (label.y < chart->plot.y + 7 || label.y > chart->plot.y + chart->plot.height - 7) {
        bool on_left = lf_gamma_tap_of(gamma, reference) == 0;
        label = (LfPoint){at.x + (on_left ? 13 : -13), at.y};
        lettering.align = on_left ? LF_ALIGN_LEFT : LF_ALIGN_RIGHT;
    }
    lf_draw_textf(cr, label.x, label.y, &lettering, "V%zu%s", reference, sound ? "" : " !");
}

void lf_draw_gamma_voltages(cairo_t *cr, const LfTheme *theme, const LfGamma *gamma, LfRect area, size_t selected)
{
    LfChart chart = lf_gamma_voltage_chart(gamma, area);
    LfLadder ladder;
    lf_ladder_solve(gamma, &ladder);
    LfPoint points[LF_POLARITIES][LF_GAMMA_CODES];
    for (int code = 0; code < LF_GAMMA_CODES; code++)
        for (LfPolarity polarity = LF_POSITIVE; polarity < LF_POLARITIES; polarity++)
            points[polarity][code] = (LfPoint){code, ladder.volts[polarity][code]};
    const LfSeries series[] = {
        {"positive", theme->hues[polarity_hues[LF_POSITIVE]], LF_LINE_SOLID, points[LF_POSITIVE], LF_GAMMA_CODES},
        {"negative", theme->hues[polarity_hues[LF_NEGATIVE]], LF_LINE_SOLID, points[LF_NEGATIVE], LF_GAMMA_CODES},
    };

    lf_chart_draw_axes(&chart, cr, theme);
    shade(&chart, cr, theme, chart.y.min, lf_volts(lf_gamma_floor_uv(gamma)));
    shade(&chart, cr, theme, lf_volts(lf_gamma_ceiling_uv(gamma)), chart.y.max);
    lf_chart_draw_limit(&chart, cr, lf_ladder_vcom(gamma).vcom_v, theme->faint_text,
                        gamma->vcom.given ? "VCOM" : "best VCOM");
    lf_chart_draw_series(&chart, cr, series, G_N_ELEMENTS(series));
    lf_chart_draw_legend(&chart, cr, theme, series, G_N_ELEMENTS(series));
    for (size_t i = 0; i < lf_gamma_reference_count(gamma); i++)
        draw_handle(&chart, cr, theme, gamma, i, i == selected);
}
