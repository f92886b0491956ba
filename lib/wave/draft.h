/* LUTs with phases of any length, as a transform works on them before they are fitted into the chip's states. */
#pragma once

#include "base/findings.h"
#include "wave/waveform.h"

#define LF_DRAFT_MAX_STATES (LF_MAX_STATES + 2)
#define LF_NEW_STATE (-1)

typedef struct {
    LfLevel level;
    uint32_t frames;
} LfRun;

typedef struct {
    LfRun runs[LF_PHASES];
    unsigned repeat; /* 1 to LF_MAX_REPEAT */
    int origin;      /* the waveform's state that it came from, or LF_NEW_STATE */
} LfDraftState;

typedef struct {
    unsigned count;
    LfDraftState states[LF_DRAFT_MAX_STATES];
} LfDraftLut;

typedef struct {
    LfDraftLut luts[LF_LUT_COUNT];
} LfDraft;

/* The states that play. Warns of any behind a LUT's end, since storing the draft drops them. */
void lf_draft_read(LfDraft *draft, const LfWaveform *waveform, LfFindings *notes);
/* A state without frames is left out, as it would end the LUT. */
void lf_draft_insert(LfDraftLut *lut, unsigned index, LfDraftState state);
uint32_t lf_draft_frames(const LfDraftLut *lut);

/* Splits long phases, and packs states more tightly only if they would run out. xon_states and kwe_states follow their
 * states. `remedy` ends the message if it does not fit; the waveform is then as it was. */
bool lf_draft_store(const LfDraft *draft, LfWaveform *waveform, const char *remedy, LfFindings *notes, GError **error);
