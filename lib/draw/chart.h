/* Line charts: axes with round ticks, series, limits and a legend.
 *
 *     LfChart chart = {.title = "VLCD", .x = {-30, 85, "temperature (°C)"}, .y = {6, 12, "VLCD (V)"}};
 *     lf_chart_place(&chart, area);
 *     lf_chart_draw_axes(&chart, cr, theme);
 *     lf_chart_draw_series(&chart, cr, series, count);
 *     lf_chart_draw_legend(&chart, cr, theme, series, count);
 */
#pragma once

#include "draw/canvas.h"

typedef struct {
    double min, max;
    const char *label; /* with its unit; may be NULL */
    double step;       /* between ticks; 0 for a round one that suits the room */
} LfAxis;

typedef struct {
    const char *title; /* may be NULL */
    LfAxis x, y;
    LfRect area, plot; /* set by lf_chart_place(): all of it, and the part inside the axes */
} LfChart;

typedef struct {
    double x, y;
} LfPoint;

typedef enum { LF_LINE_SOLID, LF_LINE_DASHED, LF_LINE_DOTS, LF_LINE_AREA } LfLineStyle;

typedef struct {
    const char *name; /* NULL keeps it out of the legend */
    LfColour colour;
    LfLineStyle style; /* dots are not joined; an area is filled to y = 0 */
    const LfPoint *points;
    size_t count;
} LfSeries;

/* The least 1, 2 or 5 times a power of ten that cuts `span` into at most `most_steps`. */
double lf_round_step(double span, double most_steps);
/* The decimals that multiples of `step` need. */
int lf_step_decimals(double step);
/* An axis with round ends that takes in both values, even if they are equal. */
LfAxis lf_axis_around(double low, double high, const char *label);

/* Needs no cairo context, so pointer handlers can call it. */
void lf_chart_place(LfChart *chart, LfRect area);
LfPoint lf_chart_to_pixel(const LfChart *chart, LfPoint data);
LfPoint lf_chart_to_data(const LfChart *chart, LfPoint pixel);

/* The title, grid, ticks and labels. */
void lf_chart_draw_axes(const LfChart *chart, cairo_t *cr, const LfTheme *theme);
void lf_chart_draw_series(const LfChart *chart, cairo_t *cr, const LfSeries *series, size_t count);
/* In a row above the plot, to the right of the title, where it hides no data. */
void lf_chart_draw_legend(const LfChart *chart, cairo_t *cr, const LfTheme *theme, const LfSeries *series,
                          size_t count);
/* A dashed line across the plot at `y`, with its label. */
void lf_chart_draw_limit(const LfChart *chart, cairo_t *cr, double y, LfColour colour, const char *label);

/* A legend in one row that ends at `right`. Returns its width. */
double lf_draw_legend(cairo_t *cr, const LfTheme *theme, double right, double y, const LfSeries *series, size_t count);
