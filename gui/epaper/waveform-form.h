/* The selected waveform's settings, generated from the chip's description. */
#pragma once

#include "common/page.h"

#define ED_TYPE_WAVEFORM_FORM (ed_waveform_form_get_type())
G_DECLARE_FINAL_TYPE(EdWaveformForm, ed_waveform_form, ED, WAVEFORM_FORM, GtkBox)

void ed_waveform_form_set_document(EdWaveformForm *self, EdDocument *document);
/* By a key of the project. False if the form has no such row. */
bool ed_waveform_form_focus(EdWaveformForm *self, const char *key);
