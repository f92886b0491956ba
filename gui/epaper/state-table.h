/* One LUT's states as a table that takes exact numbers. */
#pragma once

#include "common/page.h"

#define ED_TYPE_STATE_TABLE (ed_state_table_get_type())
G_DECLARE_FINAL_TYPE(EdStateTable, ed_state_table, ED, STATE_TABLE, GtkGrid)

/* It shows the selected LUT of the selected waveform; or, with `bank_border`, the border LUT of the shown bank. */
void ed_state_table_set_document(EdStateTable *self, EdDocument *document, bool bank_border);
/* Puts the keyboard in the selected phase's cell. */
void ed_state_table_start_typing(EdStateTable *self);
