/* A waveform's time, cut at every end of a phase. Scaling slices, not phases, keeps the LUTs in step. */
#pragma once

#include "wave/waveform.h"

#define LF_MAX_SLICES (LF_LUT_COUNT * LF_MAX_STATES * LF_PHASES)

typedef struct {
    LfLutId family;
    uint32_t start, frames; /* in the first pass, if it is repeated */
    unsigned repeat;
    uint32_t pass_start; /* of the repeated state that it lies in */
} LfSlice;

/* LUTs whose repeats do not line up cannot share slices. Those that can are a family, named after its first LUT. */
typedef struct {
    LfLutId families[LF_LUT_COUNT];
    size_t count;
    LfSlice slices[LF_MAX_SLICES]; /* by family, then by time */
} LfSlices;

void lf_slices_cut(LfSlices *slices, const LfWaveform *waveform);
