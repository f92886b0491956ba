#pragma once

#include <lutforge/draw.h>

#include "base/options.h"

/* The options of each kind's drawing: index 0 on, NULL past the last. */
const LfOptionSpec *lf_plot_options(size_t index);
const LfOptionSpec *lf_preview_options(size_t index);
