#pragma once

#include "support/support.h"

/* Every stored state: "vdh 25, vdl 25 x1; gnd 10 x2". */
const char *test_lut_text(const LfWaveform *waveform, LfLutId lut);
