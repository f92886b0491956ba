/* The estimated refresh of the selected waveform, played in real time or scrubbed.
 *
 * Signal: scrubbed (double frame), which is negative once the refresh has ended. */
#pragma once

#include "common/page.h"

#define ED_TYPE_PREVIEW (ed_preview_get_type())
G_DECLARE_FINAL_TYPE(EdPreview, ed_preview, ED, PREVIEW, GtkBox)

void ed_preview_set_document(EdPreview *self, EdDocument *document);
void ed_preview_toggle_play(EdPreview *self);
