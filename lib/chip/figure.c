#include "chip/figure.h"

#include "base/error.h"

bool lf_figure_load(LfLoader *loader, const LfNode *node, const char *what, LfUnit unit, double min, double max,
                    double *value)
{
    double figure = 0;
    if (!lf_loader_quantity(loader, node, what, unit, &figure))
        return false;
    if (figure < min || figure > max)
        return lf_loader_fail(loader, node, "%s cannot be '%s'; give a number from %s to %s%s%s", what,
                              lf_excerpt(node->text).text, lf_shortest(min).text, lf_shortest(max).text,
                              unit ? " " : "", lf_unit_symbol(unit));
    *value = figure;
    return true;
}
