/* States and phases as text, in the project's own notation: for a clipboard, and for typing. */
#pragma once

#include "wave/edit.h"

/* By a name that the mode gives it, in any letter case. */
bool lf_lut_find(LfMode mode, const char *name, LfLutId *lut);

/* Reads "vdh 25". A level or a count alone leaves the other as it is, and no text at all empties the phase. */
bool lf_phase_parse(const char *text, LfLutId lut, LfPhase *phase, GError **error);
bool lf_repeat_parse(const char *text, uint8_t *repeat, GError **error);

/* What a project has under `luts`. */
char *lf_clip_to_text(const LfClip *clip, LfMode mode);
/* Reads that for a waveform. The states of a single LUT may have the name of any mode's. */
bool lf_clip_from_text(LfClip *clip, const char *text, const LfWaveform *waveform, GError **error);
