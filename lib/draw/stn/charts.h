/* The charts of an STN controller's set-up, and its glass, for `plot`, `preview` and the editor. */
#pragma once

#include "draw/chart.h"
#include "stn/frame.h"

/* VLCD against volume, with a line for each resistor ratio. */
void lf_draw_stn_volumes(cairo_t *cr, const LfTheme *theme, const LfStn *stn, LfRect area);
void lf_draw_stn_temperatures(cairo_t *cr, const LfTheme *theme, const LfStn *stn, LfRect area);
/* Every dot that the chip drives, as large as fits in the middle of `room`, on a glass that looks best at `vop_v`. */
void lf_draw_stn_glass(cairo_t *cr, const LfStn *stn, const LfStnFrame *frame, double vop_v, LfRect room);
