/* Stretching a waveform's phases to whole frames without losing its balance. */
#pragma once

#include "wave/charge.h"
#include "wave/draft.h"

/* Scales `draft`, which was read from `waveform`, by `factor`. Where a set of LUTs in `charges` is in balance, it is
 * kept there, at the cost of the duration if need be. No phase vanishes: if that leaves too few frames, returns false
 * and the least that would do. */
bool lf_draft_scale(LfDraft *draft, const LfWaveform *waveform, double factor, const LfCharges *charges,
                    uint32_t *least_frames);
