/* Where a finding points, in the terms of the e-paper pages. */
#pragma once

#include "common/page.h"

typedef enum { ED_PLACE_WAVEFORM, ED_PLACE_BANK, ED_PLACE_BYTES } EdPlaceKind;

typedef struct {
    EdPlaceKind kind;
    char key[64]; /* a setting's, or empty */
} EdPlace;

/* Which page shows the finding. */
EdPlace ed_place_of(const LfFinding *finding);
/* Selects the bank, range, waveform and state that the finding is about. */
void ed_place_select(EdDocument *document, const LfFinding *finding);
/* Whether the finding is about this waveform. */
bool ed_place_is_in(const LfFinding *finding, const LfWaveform *waveform);
