/* The frame rate and the voltages: the settings that belong to a panel, whatever waveform it plays. */
#pragma once

#include "base/findings.h"
#include "wave/waveform.h"

/* Those that `from` gives. Both are for one chip. */
void lf_waveform_copy_supplies(LfWaveform *waveform, const LfWaveform *from);
/* Gives those that are left out the chip's reset values, with a note. VCOM has no safe guess, and stays left out. */
void lf_waveform_fill_supplies(LfWaveform *waveform, LfFindings *notes);
/* Refuses a frame rate or source rail whose code has no meaning, and notes those that count as reset values. */
bool lf_waveform_check_supplies(const LfWaveform *waveform, LfFindings *notes, GError **error);
/* "50 Hz, VDH 15.0 V, VDL -15.0 V, VDHR 3.0 V, VCOM -1.50 V"; one that is left out is marked as the reset value. */
char *lf_waveform_describe_supplies(const LfWaveform *waveform);
