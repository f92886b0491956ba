/* The waveforms in driver sources. */
#pragma once

#include "format/source/syntax/program.h"
#include "otp/epaper.h"

/* Adds a waveform for each set that the sources hold; finding none is an error. Options: "define" and "mode". */
bool lf_source_import_waveforms(const LfSourceText *sources, size_t count, const LfOptions *options, LfEpaper *epaper,
                                LfFindings *notes, GError **error);
