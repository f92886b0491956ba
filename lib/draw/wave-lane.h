/* The inside of one lane of an LfWaveChart. The caller clips to the plot. */
#pragma once

#include "draw/wave-impulse.h"

LfColour lf_level_colour(const LfTheme *theme, LfLevel level);

void lf_lane_draw_states(const LfWaveChart *chart, const LfLane *lane, cairo_t *cr, const LfTheme *theme);
/* With the running impulse, which the labels keep clear of. */
void lf_lane_draw_levels(const LfWaveChart *chart, const LfLane *lane, const LfImpulse *impulse, cairo_t *cr,
                         const LfTheme *theme);
void lf_lane_draw_overlay(const LfWaveChart *chart, const LfLane *lane, cairo_t *cr, const LfTheme *theme);
/* Every pass of the chart's selection, if it is in this lane. */
void lf_lane_draw_selection(const LfWaveChart *chart, const LfLane *lane, cairo_t *cr, const LfTheme *theme);
