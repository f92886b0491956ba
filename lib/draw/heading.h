/* The two lines at the top of a page. */
#pragma once

#include "draw/canvas.h"

#define LF_HEADING_HEIGHT 56.0
#define LF_PAGE_MARGIN 16.0

/* "name: subject", with the remark below it. */
void lf_draw_heading(cairo_t *cr, const LfTheme *theme, const char *name, const char *subject, const char *remark);
