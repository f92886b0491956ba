/* A bank's ranges along a temperature axis. Fill in an LfTemperatureBar, place it, then draw it or ask what lies at a
 * point. */
#pragma once

#include "draw/canvas.h"
#include "otp/epaper.h"

#define LF_TEMPERATURE_BAR_HEIGHT 84.0

typedef struct {
    const LfBank *bank;
    int selected_range; /* -1 for none */
    bool has_marker;
    int marker_c;
    /* The ends of the axis. If they are equal, ends that suit the boundaries; fix them during a drag. */
    int from_c, to_c;

    /* Set by lf_temperature_bar_place(). */
    LfRect area, bar;
    int shown_from_c, shown_to_c;
} LfTemperatureBar;

void lf_temperature_bar_place(LfTemperatureBar *bar, LfRect area);
void lf_temperature_bar_draw(const LfTemperatureBar *bar, cairo_t *cr, const LfTheme *theme);

double lf_temperature_bar_x(const LfTemperatureBar *bar, double celsius);
/* The index in LfBank.boundaries of the one within reach of the point, or -1. */
int lf_temperature_bar_hit_boundary(const LfTemperatureBar *bar, double x, double y);
/* The index of the range at the point, or -1. */
int lf_temperature_bar_hit_range(const LfTemperatureBar *bar, double x, double y);
/* The whole degrees at `x`, kept between the boundary's neighbours and below the end mark. */
int8_t lf_temperature_bar_drag_celsius(const LfTemperatureBar *bar, unsigned boundary, double x);
