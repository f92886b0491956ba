#include <math.h>

#include "wave/charge.h"
#include "wave/estimate.h"
#include "wave/supplies.h"
#include "wave/transform.h"

#define VISIBLE_CHANGE 0.05

/* A LUT that drives to black or white on its way forgets what came before it. One that does not is changed. */
static void warn_of_changed_shades(const LfWaveform *before, const LfWaveform *after, LfFindings *notes)
{
    LfTransition transitions[LF_MAX_TRANSITIONS];
    for (size_t i = 0, count = lf_estimate_transitions(before, transitions); i < count; i++) {
        LfShade start = lf_shade_of_ink(transitions[i].from), wanted = lf_shade_of_ink(transitions[i].to);
        double was = lf_estimate_run(before, transitions[i].lut, start, LF_ALL_FRAMES, LF_DEFAULT_SWING_S).lightness;
        double is = lf_estimate_run(after, transitions[i].lut, start, LF_ALL_FRAMES, LF_DEFAULT_SWING_S).lightness;
        if (transitions[i].to != LF_INK_RED &&
            fabs(is - wanted.lightness) > fabs(was - wanted.lightness) + VISIBLE_CHANGE)
            lf_warn(notes, "%s: by the estimate, %s now ends at lightness %s, not %s; look at `lutforge preview`",
                    after->name, lf_transition_name(transitions[i]).text, lf_fixed(is, 2).text, lf_fixed(was, 2).text);
    }
}

static void warn_of_new_flashes(const LfWaveform *before, const LfWaveform *after, LfFindings *notes)
{
    for (LfInk ink = LF_INK_BLACK; lf_estimate_inks(after) == LF_INKS_BW && ink <= LF_INK_WHITE; ink += LF_INK_WHITE) {
        LfLutId lut = lf_estimate_lut(after, ink, ink);
        if (lf_estimate_flashes(after, lut, ink) && !lf_estimate_flashes(before, lut, ink))
            lf_warn(notes,
                    "%s: pixels that stay %s will now flash, since the %s LUT drives them; only one that rests is both "
                    "balanced and still",
                    after->name, lf_ink_name(ink), lf_lut_name(after->mode, lut));
    }
}

bool lf_waveform_balance(LfWaveform *waveform, LfFindings *notes, GError **error)
{
    const LfWaveform before = *waveform;
    LfCharges charges = lf_charges_measure(waveform);
    if (!lf_waveform_check_supplies(waveform, notes, error) || !lf_charges_cancel(waveform, &charges, notes, error))
        return false;
    warn_of_changed_shades(&before, waveform, notes);
    warn_of_new_flashes(&before, waveform, notes);
    return true;
}
