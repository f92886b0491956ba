#include "wave/charge.h"

#include <math.h>

#include "wave/draft.h"
#include "wave/timeline.h"

double lf_charge_higher_rail_v(const LfWaveform *waveform)
{
    return fmax(lf_waveform_level_v(waveform, LF_LUT_KK, LF_LEVEL_VDH),
                -lf_waveform_level_v(waveform, LF_LUT_KK, LF_LEVEL_VDL));
}

LfCharges lf_charges_measure(const LfWaveform *waveform)
{
    LfImbalance imbalance = lf_waveform_imbalance(waveform, LF_UNSET);
    LfCharges charges = {.count = imbalance.count};
    for (size_t i = 0; i < imbalance.count; i++) {
        double volt_frames = imbalance.sums[i].net_vs * lf_waveform_rate_hz(waveform);
        charges.of[i] = (LfCharge){imbalance.sums[i], volt_frames,
                                   fabs(volt_frames) <= lf_charge_higher_rail_v(waveform) / 2 + 1e-4};
    }
    return charges;
}

/* A pair shares its drive, which halves the time. */
static void plan_drives(const LfWaveform *waveform, const LfCharges *charges, LfRun *drives)
{
    for (size_t i = 0; i < charges->count; i++) {
        const LfCharge *charge = &charges->of[i];
        if (charge->cancelled)
            continue;
        LfLevel level = charge->volt_frames > 0 ? LF_LEVEL_VDL : LF_LEVEL_VDH;
        uint32_t frames = (uint32_t)round(fabs(charge->volt_frames / lf_waveform_level_v(waveform, LF_LUT_KK, level)));
        uint32_t first = charge->sum.lut_count == 1 ? frames : frames / 2;
        drives[charge->sum.luts[0]] = (LfRun){level, first};
        if (charge->sum.lut_count == 2)
            drives[charge->sum.luts[1]] = (LfRun){level, frames - first};
    }
}

/* All LUTs get the same phases, cut where one of the drives ends. */
static LfDraftState make_front(const LfRun *drives, LfLutId lut, unsigned repeat)
{
    LfDraftState state = {.repeat = repeat, .origin = LF_NEW_STATE};
    uint32_t start = 0;
    for (unsigned phase = 0; phase < LF_PHASES; phase++) {
        uint32_t end = UINT32_MAX;
        for (LfLutId other = 0; other < LF_LUT_COUNT; other++)
            end = drives[other].frames > start ? MIN(end, drives[other].frames) : end;
        if (end == UINT32_MAX)
            break;
        state.runs[phase] = (LfRun){drives[lut].frames >= end ? drives[lut].level : LF_LEVEL_GND, end - start};
        start = end;
    }
    return state;
}

/* A drive too long for one state's phases becomes a repeated state, and another for what is left over. */
static void insert_front(LfDraftLut *draft, const LfRun *drives, LfLutId lut)
{
    LfDraftState whole = make_front(drives, lut, 1);
    uint32_t phases = 0, longest = 0;
    for (unsigned phase = 0; phase < LF_PHASES; phase++) {
        phases += (whole.runs[phase].frames + LF_MAX_FRAMES - 1) / LF_MAX_FRAMES;
        longest = MAX(longest, whole.runs[phase].frames);
    }
    if (phases > LF_PHASES) {
        LfDraftState repeated = whole;
        repeated.repeat = MIN((longest + LF_MAX_FRAMES - 1) / LF_MAX_FRAMES, LF_MAX_REPEAT);
        for (unsigned phase = 0; phase < LF_PHASES; phase++) {
            repeated.runs[phase].frames /= repeated.repeat;
            whole.runs[phase].frames %= repeated.repeat;
        }
        lf_draft_insert(draft, 0, repeated);
    }
    lf_draft_insert(draft, 0, whole);
}

bool lf_charges_cancel(LfWaveform *waveform, const LfCharges *charges, LfFindings *notes, GError **error)
{
    LfRun drives[LF_LUT_COUNT] = {0};
    plan_drives(waveform, charges, drives);
    if (make_front(drives, LF_LUT_VCOM, 1).runs[0].frames == 0)
        return true;

    LfDraft draft;
    lf_draft_read(&draft, waveform, notes);
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++)
        if (draft.luts[lut].count > 0 || drives[lut].frames > 0)
            insert_front(&draft.luts[lut], drives, lut);
    return lf_draft_store(&draft, waveform,
                          "free a state for the drive that cancels the charge, or lengthen a phase by hand", notes,
                          error);
}
