/* The selected waveform's LUTs on one time axis, edited with pointer and keys. Its commands are the "wave" actions of
 * commands.h, which the page provides. */
#pragma once

#include "common/page.h"

#define ED_TYPE_WAVE_CANVAS (ed_wave_canvas_get_type())
G_DECLARE_FINAL_TYPE(EdWaveCanvas, ed_wave_canvas, ED, WAVE_CANVAS, GtkDrawingArea)

void ed_wave_canvas_set_document(EdWaveCanvas *self, EdDocument *document);
void ed_wave_canvas_set_all_luts(EdWaveCanvas *self, bool all_luts);
/* `name` may be NULL. */
void ed_wave_canvas_set_overlay(EdWaveCanvas *self, const char *name);
/* A negative frame hides the line. */
void ed_wave_canvas_set_playhead(EdWaveCanvas *self, double frame);
/* Around the selected phase. A factor of 0 shows everything. */
void ed_wave_canvas_zoom(EdWaveCanvas *self, double factor);
/* In widths of the plot. */
void ed_wave_canvas_pan(EdWaveCanvas *self, double widths);
