/* The page of `preview` for e-paper. */
#pragma once

#include "draw/canvas.h"
#include "wave/estimate.h"

#define LF_MAX_REFRESHES 200

typedef struct {
    const LfWaveform *waveform;
    const LfPicture *old, *new;
    double swing_s;

    size_t transition_count, refreshes;
    LfTransition transitions[LF_MAX_TRANSITIONS];
    LfShade drifts[LF_MAX_TRANSITIONS][LF_MAX_REFRESHES];
} LfSheet;

cairo_surface_t *lf_sheet_draw(const LfSheet *sheet, const LfTheme *theme);
