#include "draw/chart.h"

#include <math.h>

#include "base/quantity.h"

#define HEADER_HEIGHT 28.0
#define SAMPLE_WIDTH 18.0
/* Lets a tick that lies on an axis's end survive rounding. */
#define SLACK 1e-9

double lf_round_step(double span, double most_steps)
{
    double least = span / fmax(most_steps, 1);
    if (!(least > 0) || !isfinite(least))
        return 1;
    double power = pow(10, floor(log10(least)));
    double digit = least / power - SLACK;
    return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
}

int lf_step_decimals(double step)
{
    int decimals = 0;
    while (decimals < 6 && fabs(step - round(step)) > 1e-6) {
        step *= 10;
        decimals++;
    }
    return decimals;
}

LfAxis lf_axis_around(double low, double high, const char *label)
{
    if (high - low < SLACK) {
        low -= 1;
        high += 1;
    }
    double step = lf_round_step(high - low, 8);
    return (LfAxis){floor(low / step + SLACK) * step, ceil(high / step - SLACK) * step, label, 0};
}

void lf_chart_place(LfChart *chart, LfRect area)
{
    double left = chart->y.label ? 62 : 44, right = 16, bottom = chart->x.label ? 42 : 24;
    chart->area = area;
    chart->plot =
        (LfRect){round(area.x + left), round(area.y + HEADER_HEIGHT), fmax(round(area.width - left - right), 1),
                 fmax(round(area.height - HEADER_HEIGHT - bottom), 1)};
}

static double span_of(const LfAxis *axis)
{
    return axis->max > axis->min ? axis->max - axis->min : 1;
}

LfPoint lf_chart_to_pixel(const LfChart *chart, LfPoint data)
{
    return (LfPoint){chart->plot.x + (data.x - chart->x.min) / span_of(&chart->x) * chart->plot.width,
                     chart->plot.y + (1 - (data.y - chart->y.min) / span_of(&chart->y)) * chart->plot.height};
}

LfPoint lf_chart_to_data(const LfChart *chart, LfPoint pixel)
{
    return (LfPoint){chart->x.min + (pixel.x - chart->plot.x) / chart->plot.width * span_of(&chart->x),
                     chart->y.min + (1 - (pixel.y - chart->plot.y) / chart->plot.height) * span_of(&chart->y)};
}

/* Large numbers are shortened, as the margin has room for six characters. */
static LfNumber tick_label(double value, double step)
{
    double unit = step >= 1e6 ? 1e6 : step >= 2e4 ? 1e3 : 1;
    LfNumber label = lf_fixed(value / unit, lf_step_decimals(step / unit));
    if (unit > 1 && value != 0)
        g_strlcat(label.text, unit > 1e3 ? "M" : "k", sizeof label.text);
    return label;
}

static void draw_ticks(const LfChart *chart, cairo_t *cr, const LfTheme *theme, bool along_x)
{
    const LfAxis *axis = along_x ? &chart->x : &chart->y;
    LfRect plot = chart->plot;
    double room = along_x ? plot.width / 56 : plot.height / 26;
    double step = axis->step > 0 ? axis->step : lf_round_step(span_of(axis), room);
    /* A step of the caller's is kept, but thinned out where its labels would touch. */
    while (span_of(axis) / step > fmax(2 * room, 1))
        step *= 2;

    LfLettering lettering = {theme->faint_text, LF_TEXT_SMALL, .align = along_x ? LF_ALIGN_CENTRE : LF_ALIGN_RIGHT};
    double first = ceil(axis->min / step - SLACK), count = floor(axis->max / step + SLACK) - first + 1;
    for (unsigned i = 0; i < count && i < 1000; i++) {
        double value = (first + i) * step;
        LfPoint at = lf_chart_to_pixel(chart, (LfPoint){value, value});
        LfNumber label = tick_label(value, step);
        if (along_x) {
            double x = fmin(at.x, plot.x + plot.width - 1);
            lf_draw_rule(cr, x, plot.y, x, plot.y + plot.height + 4, theme->grid);
            lf_draw_text(cr, at.x, plot.y + plot.height + 13, &lettering, label.text);
        } else {
            double y = fmin(at.y, plot.y + plot.height - 1);
            lf_draw_rule(cr, plot.x - 4, y, plot.x + plot.width, y, theme->grid);
            lf_draw_text(cr, plot.x - 7, at.y, &lettering, label.text);
        }
    }
}

void lf_chart_draw_axes(const LfChart *chart, cairo_t *cr, const LfTheme *theme)
{
    LfRect plot = chart->plot;
    lf_draw_box(cr, plot, theme->panel, 1);
    draw_ticks(chart, cr, theme, true);
    draw_ticks(chart, cr, theme, false);
    lf_draw_outline(cr, plot, theme->grid);

    if (chart->title)
        lf_draw_text(cr, plot.x, plot.y - HEADER_HEIGHT / 2,
                     &(LfLettering){theme->text, .bold = true, .max_width = plot.width}, chart->title);
    if (chart->x.label)
        lf_draw_text(cr, plot.x + plot.width / 2, plot.y + plot.height + 31,
                     &(LfLettering){theme->text, .align = LF_ALIGN_CENTRE, .max_width = plot.width}, chart->x.label);
    if (chart->y.label)
        lf_draw_text(
            cr, chart->area.x + 10, plot.y + plot.height / 2,
            &(LfLettering){theme->text, .align = LF_ALIGN_CENTRE, .max_width = chart->area.height, .upward = true},
            chart->y.label);
}

static void stroke(cairo_t *cr, LfColour colour, LfLineStyle style)
{
    static const double dashes[] = {5, 3};
    lf_draw_colour(cr, colour, 1);
    cairo_set_line_width(cr, 1.75);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_dash(cr, dashes, style == LF_LINE_DASHED ? G_N_ELEMENTS(dashes) : 0, 0);
    cairo_stroke(cr);
    cairo_set_dash(cr, NULL, 0, 0);
}

static void draw_dot(cairo_t *cr, LfPoint at, LfColour colour)
{
    lf_draw_colour(cr, colour, 1);
    cairo_arc(cr, at.x, at.y, 3.5, 0, 2 * G_PI);
    cairo_fill(cr);
}

static void trace(const LfChart *chart, cairo_t *cr, const LfPoint *points, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        LfPoint at = lf_chart_to_pixel(chart, points[i]);
        cairo_line_to(cr, at.x, at.y);
    }
}

static void draw_one_series(const LfChart *chart, cairo_t *cr, const LfSeries *series)
{
    if (series->style == LF_LINE_DOTS) {
        for (size_t i = 0; i < series->count; i++)
            draw_dot(cr, lf_chart_to_pixel(chart, series->points[i]), series->colour);
        return;
    }
    if (series->style == LF_LINE_AREA && series->count > 0) {
        const LfPoint floor_line[] = {{series->points[series->count - 1].x, 0}, {series->points[0].x, 0}};
        trace(chart, cr, series->points, series->count);
        trace(chart, cr, floor_line, G_N_ELEMENTS(floor_line));
        lf_draw_colour(cr, series->colour, 0.25);
        cairo_fill(cr);
    }
    trace(chart, cr, series->points, series->count);
    stroke(cr, series->colour, series->style);
}

void lf_chart_draw_series(const LfChart *chart, cairo_t *cr, const LfSeries *series, size_t count)
{
    /* A dot or a line on the very edge stays whole. */
    const double spill = 4;
    LfRect plot = chart->plot;
    cairo_save(cr);
    lf_draw_clip(cr, (LfRect){plot.x - spill, plot.y - spill, plot.width + 2 * spill, plot.height + 2 * spill});
    for (size_t i = 0; i < count; i++)
        draw_one_series(chart, cr, &series[i]);
    cairo_restore(cr);
}

/* Stops, leaving out the first entries, where the row would pass `left`. */
static double draw_legend(cairo_t *cr, const LfTheme *theme, double left, LfPoint end, const LfSeries *series,
                          size_t count)
{
    LfLettering lettering = {theme->text, LF_TEXT_SMALL, .align = LF_ALIGN_RIGHT};
    double x = end.x;
    for (size_t i = count; i-- > 0;) {
        if (!series[i].name)
            continue;
        double sample_x = x - lf_text_width(cr, &lettering, series[i].name) - 5 - SAMPLE_WIDTH;
        if (sample_x < left)
            break;
        lf_draw_text(cr, x, end.y, &lettering, series[i].name);
        if (series[i].style == LF_LINE_DOTS) {
            draw_dot(cr, (LfPoint){sample_x + SAMPLE_WIDTH - 4, end.y}, series[i].colour);
        } else if (series[i].style == LF_LINE_AREA) {
            lf_draw_box(cr, (LfRect){sample_x + 4, end.y - 5, SAMPLE_WIDTH - 4, 10}, series[i].colour, 0.55);
        } else {
            cairo_move_to(cr, sample_x, end.y);
            cairo_rel_line_to(cr, SAMPLE_WIDTH, 0);
            stroke(cr, series[i].colour, series[i].style);
        }
        x = sample_x - 12;
    }
    return end.x - x;
}

double lf_draw_legend(cairo_t *cr, const LfTheme *theme, double right, double y, const LfSeries *series, size_t count)
{
    return draw_legend(cr, theme, 0, (LfPoint){right, y}, series, count);
}

void lf_chart_draw_legend(const LfChart *chart, cairo_t *cr, const LfTheme *theme, const LfSeries *series, size_t count)
{
    LfRect plot = chart->plot;
    double left =
        chart->title ? plot.x + lf_text_width(cr, &(LfLettering){.bold = true}, chart->title) + 6 : chart->area.x;
    draw_legend(cr, theme, left, (LfPoint){plot.x + plot.width, plot.y - HEADER_HEIGHT / 2}, series, count);
}

void lf_chart_draw_limit(const LfChart *chart, cairo_t *cr, double y, LfColour colour, const char *label)
{
    if (y < chart->y.min || y > chart->y.max)
        return;
    const LfPoint ends[] = {{chart->x.min, y}, {chart->x.max, y}};
    trace(chart, cr, ends, G_N_ELEMENTS(ends));
    stroke(cr, colour, LF_LINE_DASHED);
    if (!label)
        return;
    LfPoint end = lf_chart_to_pixel(chart, ends[1]);
    lf_draw_text(cr, end.x - 6, end.y + (end.y - chart->plot.y < 18 ? 10 : -10),
                 &(LfLettering){colour, LF_TEXT_SMALL, .align = LF_ALIGN_RIGHT}, label);
}
