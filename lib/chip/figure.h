#pragma once

#include "base/loader.h"

/* lf_loader_quantity(), for a figure that must lie from `min` to `max`. Leaves *value alone if it does not. */
bool lf_figure_load(LfLoader *loader, const LfNode *node, const char *what, LfUnit unit, double min, double max,
                    double *value);
