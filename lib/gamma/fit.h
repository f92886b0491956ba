/* Finding the references that bring the tone curve nearest to the target. */
#pragma once

#include "gamma/tone.h"

typedef struct {
    int32_t step_uv;   /* references move in these steps */
    bool keep_ends;    /* the references of black and white stay as they are */
    bool keep_offsets; /* each pair of references keeps its centre, instead of being centred on VCOM */
} LfFitRules;

#define LF_FIT_DEFAULT_RULES ((LfFitRules){.step_uv = LF_MICROVOLTS_IN_MILLIVOLT})

/* The plain method: the ends at the curve's extremes, and each tap between them exactly on the target. */
bool lf_gamma_place_taps(LfGamma *gamma, LfFitRules rules, GError **error);
/* Minimises the RMS error over all gray levels. Both need the project's curve. */
bool lf_gamma_optimise(LfGamma *gamma, LfFitRules rules, GError **error);
/* A sentence with the remedy, if the rails keep the drive from much of the curve; otherwise NULL. */
char *lf_gamma_explain_shortfall(const LfGamma *gamma);

extern const LfOptionSpec lf_gamma_fit_options[];
bool lf_gamma_fit(LfGamma *gamma, const LfOptions *options, GString *report, GError **error);
