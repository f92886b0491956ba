/* The net charges that a transform has to bring to zero, or keep there. */
#pragma once

#include "base/findings.h"
#include "wave/imbalance.h"

/* One of the sums of imbalance.h. */
typedef struct {
    LfBalanceSum sum;
    double volt_frames;
    bool cancelled; /* as nearly as whole frames can: within half a frame at the higher rail */
} LfCharge;

typedef struct {
    size_t count;
    LfCharge of[LF_MAX_BALANCE_SUMS];
} LfCharges;

LfCharges lf_charges_measure(const LfWaveform *waveform);
double lf_charge_higher_rail_v(const LfWaveform *waveform);

/* Cancels these charges of the waveform with a drive in front of all its states. */
bool lf_charges_cancel(LfWaveform *waveform, const LfCharges *charges, LfFindings *notes, GError **error);
