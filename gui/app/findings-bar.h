/* The foot of the window: a count of the findings, which opens into their list. */
#pragma once

#include "common/page.h"

#define ED_TYPE_FINDINGS_BAR (ed_findings_bar_get_type())
G_DECLARE_FINAL_TYPE(EdFindingsBar, ed_findings_bar, ED, FINDINGS_BAR, GtkBox)

void ed_findings_bar_set_document(EdFindingsBar *self, EdDocument *document);
/* Returns whether the list has taken the focus. */
bool ed_findings_bar_toggle(EdFindingsBar *self);
