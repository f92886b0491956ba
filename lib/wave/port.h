/* Carrying settings from one chip to another by what they mean, since the same code means different things. */
#pragma once

#include "base/findings.h"
#include "wave/waveform.h"

/* A value that the other chip lacks gets the nearest, or is left out, with a warning about `owner`. */
LfCodes lf_codes_port(const LfCodes *codes, const LfChip *from, const LfChip *to, const char *owner, LfFindings *notes);

/* The frames stay as they are, even if the frame rate changes. Refuses to change the panel's VCOM. */
bool lf_waveform_port(LfWaveform *waveform, const LfChip *chip, LfFindings *notes, GError **error);
