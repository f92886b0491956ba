#pragma once

#include <lutforge/draw.h>

#include "draw/kind.h"

const LfDrawing *lf_plot_drawing(LfKind kind);
const LfDrawing *lf_preview_drawing(LfKind kind);

/* The options of each kind's drawing: index 0 on, NULL past the last. */
const LfOptionSpec *lf_plot_options(size_t index);
const LfOptionSpec *lf_preview_options(size_t index);
