/* What each kind of chip provides for `plot` and `preview`. */
#pragma once

#include <cairo.h>

#include "model/project.h"

typedef struct {
    const LfOptionSpec *options;
    /* Returns a cairo recording surface with bounded extents from (0, 0), or an image surface; the caller replays it
     * to SVG, PNG or PDF. Text for standard output, if any, goes to `report`. */
    cairo_surface_t *(*draw)(const void *model, const LfOptions *options, GString *report, LfFindings *notes,
                             GError **error);
} LfDrawing;

extern const LfDrawing lf_epaper_plot;
extern const LfDrawing lf_gamma_plot;
extern const LfDrawing lf_font_plot;
extern const LfDrawing lf_stn_plot;

extern const LfDrawing lf_epaper_preview;
extern const LfDrawing lf_gamma_preview;
extern const LfDrawing lf_font_preview;
extern const LfDrawing lf_stn_preview;
