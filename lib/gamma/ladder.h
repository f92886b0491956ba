/* The voltages and currents of the resistor ladder. */
#pragma once

#include "gamma/gamma.h"

typedef struct {
    double volts[LF_POLARITIES][LF_GAMMA_CODES];
} LfLadder;

/* How far the two polarities are from mirroring each other about a VCOM. */
typedef struct {
    double vcom_v;
    double offset_v; /* the largest distance of a code's centre from it */
    int code;        /* where that is */
} LfVcomOffset;

void lf_ladder_solve(const LfGamma *gamma, LfLadder *ladder);
/* Across the liquid crystal, as the mean of the two polarities. Negative where they have crossed. */
double lf_ladder_drive(const LfGamma *gamma, const LfLadder *ladder, int code);
/* What the reference supplies to the ladder; negative if it sinks. */
double lf_ladder_current_a(const LfGamma *gamma, size_t reference);

/* At the VCOM that leaves the least worst offset. */
LfVcomOffset lf_ladder_best_vcom(const LfGamma *gamma);
/* At the project's VCOM, or else the best. */
LfVcomOffset lf_ladder_vcom(const LfGamma *gamma);

/* The build: a CSV row for each code. */
GBytes *lf_ladder_table(const LfGamma *gamma);
