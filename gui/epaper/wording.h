/* Phrases that several e-paper widgets show. */
#pragma once

#include "otp/epaper.h"
#include "wave/edit.h"

/* "up to 5 °C", "6 to 10 °C". */
char *ed_word_range(const LfBank *bank, unsigned range);
/* "active", "blank", "retired" and so on. */
const char *ed_word_bank(const LfEpaper *epaper, const LfBank *bank);
/* "0.90 s". */
LfNumber ed_word_duration(const LfWaveform *waveform);
/* "kw, state 2, phase 1: vdh, +15 V for 25 frames, 500 ms". */
char *ed_word_site(const LfWaveform *waveform, LfEditSite site);
