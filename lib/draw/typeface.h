#pragma once

#include <cairo.h>
#include <stdbool.h>

/* Selects DejaVu Sans; or, for text that it cannot show, such as Chinese, the installed face that shows most of it.
 * `text` is valid UTF-8. */
void lf_select_typeface(cairo_t *cr, bool bold, const char *text);
