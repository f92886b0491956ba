/* A waveform laid out in time, with its repeats unrolled. */
#pragma once

#include "wave/waveform.h"

/* Walks the phases that play. Behind the LUT's end it stays on one endless phase at LF_LEVEL_GND. */
typedef struct {
    const LfLut *lut;
    unsigned length, state, pass, phase;
    uint32_t end_frame;
    LfLevel level;
} LfPhaseWalk;

/* Walks the stretches over which a pixel sees one voltage: its LUT's level less the VCOM LUT's. */
typedef struct {
    LfPhaseWalk source, vcom;
    double source_v[LF_LEVEL_COUNT], vcom_v[LF_LEVEL_COUNT];
    double rate_hz;
    uint32_t limit;

    uint32_t first_frame, end_frame;
    LfLevel level;
    double volts;
} LfDriveWalk;

/* Covers at most `frames`. For LF_LUT_VCOM and LF_LUT_BORDER, nothing is subtracted from the LUT's own level. */
void lf_drive_walk_init(LfDriveWalk *walk, const LfWaveform *waveform, LfLutId lut, uint32_t frames);
/* Moves to the first stretch, then to the next. False past the last. */
bool lf_drive_walk_next(LfDriveWalk *walk);

/* The frame at which a state begins. */
uint32_t lf_lut_state_start(const LfLut *lut, unsigned state);
double lf_waveform_rate_hz(const LfWaveform *waveform);
