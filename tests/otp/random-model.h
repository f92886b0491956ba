/* Random e-paper content for the property tests. */
#pragma once

#include "otp/image.h"

/* Any code that a project can hold for the setting, by name or raw. */
int32_t random_code(GRand *random, const LfSetting *setting);
/* With `state_count` states that play. */
LfLut random_lut(GRand *random, unsigned state_count);
LfWaveform random_waveform(GRand *random, const LfChip *chip, const char *name);
LfEpaper *random_model(GRand *random, const LfChip *chip);
/* Noise mixed with runs of 00 and FF and with the codes that mean something, so that every kind of raw key arises. */
GBytes *random_image(GRand *random, const LfChip *chip);
