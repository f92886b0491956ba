/* A font's code chart, one glyph as a large grid of dots, and a message on the glass. */
#pragma once

#include "draw/canvas.h"
#include "font/screen.h"

/* As in the datasheet: a column for each high nibble, a row for each low one. `selected` is a code, or -1. */
void lf_draw_font_chart(cairo_t *cr, const LfFont *font, LfRect room, int selected, const LfTheme *theme);
LfRect lf_font_chart_cell(LfRect room, unsigned code);
/* The code under a point, or -1. */
int lf_font_chart_code_at(LfRect room, double x, double y);

/* `cursor` is outlined; it may be NULL. */
void lf_draw_dot_grid(cairo_t *cr, const LfFont *font, unsigned code, LfRect room, const LfDot *cursor,
                      const LfTheme *theme);
LfRect lf_dot_grid_cell(const LfFont *font, unsigned code, LfRect room, LfDot dot);
bool lf_dot_grid_dot_at(const LfFont *font, unsigned code, LfRect room, double x, double y, LfDot *dot);

/* As large as fits with whole pixels, in the middle of `room`. */
void lf_draw_font_screen(cairo_t *cr, const LfFont *font, const LfScreen *screen, LfRect room);
