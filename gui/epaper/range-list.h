/* The shown bank's ranges as a form: each one's upper bound and waveform. */
#pragma once

#include "common/page.h"

#define ED_TYPE_RANGE_LIST (ed_range_list_get_type())
G_DECLARE_FINAL_TYPE(EdRangeList, ed_range_list, ED, RANGE_LIST, GtkGrid)

void ed_range_list_set_document(EdRangeList *self, EdDocument *document);
