#pragma once

#include <lutforge/draw.h>

#include "draw/kind.h"

const LfDrawing *lf_plot_drawing(LfKind kind);
const LfDrawing *lf_preview_drawing(LfKind kind);

/* Initialisers of LfOptionSpec, for every drawing. */
#define LF_DRAWING_OPTIONS                                                                                             \
    {"to", 0, "svg|png|pdf", "the format, if the output's name does not give it"},                                     \
    {                                                                                                                  \
        "theme", 0, "light|dark", "the colours (default light)"                                                        \
    }

/* The options of each kind's drawing: index 0 on, NULL past the last. */
const LfOptionSpec *lf_plot_options(size_t index);
const LfOptionSpec *lf_preview_options(size_t index);
