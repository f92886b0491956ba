/* Making and reshaping waveforms. On failure the waveform is as it was, and the error says what to change. */
#pragma once

#include "base/findings.h"
#include "wave/waveform.h"

typedef enum { LF_REFRESH_FULL, LF_REFRESH_FAST, LF_REFRESH_PARTIAL, LF_REFRESH_GRAY4, LF_REFRESH_KWR } LfRefresh;
/* By LfRefresh; ends with NULL. */
extern const char *const lf_refresh_names[];

#define LF_MAX_FLASHES 50
#define LF_MAX_DURATION_S 600.0

typedef struct {
    LfRefresh refresh;
    unsigned flashes; /* black-and-white cycles that clear the old picture */
    double duration_s;
    double swing_s; /* the panel's, as in estimate.h; it places the grays */
} LfRecipe;

/* The usual time and flashes for this kind of refresh. */
LfRecipe lf_recipe_default(LfRefresh refresh);
/* Replaces the waveform with a balanced one. Only its name, voltages and frame rate stay, and those that it leaves out
 * are filled in as by lf_waveform_fill_supplies(). */
bool lf_waveform_generate(LfWaveform *waveform, const LfRecipe *recipe, LfFindings *notes, GError **error);

typedef struct {
    double duration_s;    /* 0 keeps the duration */
    double frame_rate_hz; /* 0 keeps the rate, or takes the nearest that the new chip has */
    const LfChip *chip;   /* NULL keeps the chip */
} LfRetiming;

/* Phases that ended together still do, and what was balanced stays balanced. */
bool lf_waveform_retime(LfWaveform *waveform, const LfRetiming *retiming, LfFindings *notes, GError **error);

/* Cancels net charge with the fewest frames, added in front. A balanced waveform stays as it is. */
bool lf_waveform_balance(LfWaveform *waveform, LfFindings *notes, GError **error);

/* A table of duration, and of each LUT's frames, net impulse and estimated result. `before` may be NULL. */
char *lf_waveform_report_change(const LfWaveform *before, const LfWaveform *after);
