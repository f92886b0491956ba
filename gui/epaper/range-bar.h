/* The shown bank's ranges on a temperature axis: a click selects one, and its boundaries are dragged. Its keys are
 * "project" actions, which the page provides. */
#pragma once

#include "common/page.h"

#define ED_TYPE_RANGE_BAR (ed_range_bar_get_type())
G_DECLARE_FINAL_TYPE(EdRangeBar, ed_range_bar, ED, RANGE_BAR, GtkDrawingArea)

void ed_range_bar_set_document(EdRangeBar *self, EdDocument *document);
