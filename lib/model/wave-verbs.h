/* The transforms as front ends offer them: driven by options, on a whole model. */
#pragma once

#include "base/findings.h"
#include "otp/epaper.h"

typedef struct {
    /* "waveform" and "at" pick the waveform, as in lf_epaper_pick_waveform(). A new one is named by "waveform". */
    const LfOptionSpec *options;
    /* Returns the report. On failure, returns NULL; the model may then be half changed, so pass a copy. */
    char *(*apply)(LfEpaper *epaper, const LfOptions *options, LfFindings *notes, GError **error);
} LfWaveVerb;

/* Adds its waveform last, unless it replaces one. */
extern const LfWaveVerb lf_wave_new;
/* With "to-chip", changes the model's chip: commit the result with lf_project_commit_as(). */
extern const LfWaveVerb lf_wave_retime;
extern const LfWaveVerb lf_wave_balance;
extern const LfWaveVerb lf_wave_spread;
