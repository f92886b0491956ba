/* The charts of a source driver's gamma set-up, for `plot` and the editor. */
#pragma once

#include "draw/chart.h"
#include "gamma/gamma.h"

#define LF_NO_REFERENCE SIZE_MAX

/* The axes of the voltages in this area, for pointer handlers. */
LfChart lf_gamma_voltage_chart(const LfGamma *gamma, LfRect area);
LfPoint lf_gamma_handle(const LfGamma *gamma, LfRect area, size_t reference);
/* The reference whose handle is nearest to the point, if one is in reach; or LF_NO_REFERENCE. */
size_t lf_gamma_handle_at(const LfGamma *gamma, LfRect area, LfPoint point);
/* `selected` may be LF_NO_REFERENCE. */
void lf_draw_gamma_voltages(cairo_t *cr, const LfTheme *theme, const LfGamma *gamma, LfRect area, size_t selected);

/* These need the project's curve. */
void lf_draw_gamma_curve(cairo_t *cr, const LfTheme *theme, const LfGamma *gamma, LfRect area);
void lf_draw_gamma_tone(cairo_t *cr, const LfTheme *theme, const LfGamma *gamma, LfRect area);
void lf_draw_gamma_error(cairo_t *cr, const LfTheme *theme, const LfGamma *gamma, LfRect area);

/* Gray ramps, one above the other: the panel's, and the target's. `band` is the number of levels that share a shade. */
void lf_draw_gamma_ramps(cairo_t *cr, const LfTheme *theme, const LfGamma *gamma, LfRect area, int band);
