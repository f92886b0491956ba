/* A finished drawing as an SVG, PNG or PDF file. */
#pragma once

#include "base/options.h"
#include "draw/canvas.h"

typedef enum { LF_PAGE_SVG, LF_PAGE_PNG, LF_PAGE_PDF } LfPageFormat;

/* From the option "to", or else from the path's extension. */
bool lf_page_format_choose(const char *path, const LfOptions *options, LfPageFormat *format, GError **error);
/* `page` is a bounded recording surface or an image. As PNG, an image keeps its pixels, and a recording gets two for
 * each of its own where that fits. Atomic. */
bool lf_page_write(cairo_surface_t *page, LfPageFormat format, const char *path, GError **error);
