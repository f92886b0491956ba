#include <math.h>

#include "base/error.h"
#include "wave/port.h"
#include "wave/scale.h"
#include "wave/supplies.h"
#include "wave/timeline.h"
#include "wave/transform.h"

static bool set_frame_rate(LfWaveform *waveform, double rate_hz, GError **error)
{
    const LfSetting *setting = lf_epaper_chip(waveform->chip)->settings[LF_SETTING_FRAME_RATE];
    g_autofree char *fault = NULL;
    if (!lf_setting_parse(setting, lf_shortest(rate_hz).text, &waveform->codes.of[LF_SETTING_FRAME_RATE], &fault))
        return lf_fail(error, LF_ERROR_INPUT, NULL, "%s: %s", waveform->chip->name, fault);
    return true;
}

/* Cancels what rounding has left of a charge that was cancelled, and a small one that has grown out of tolerance. */
static bool restore_balance(LfWaveform *waveform, const LfCharges *before, LfFindings *notes, GError **error)
{
    LfCharges charges = lf_charges_measure(waveform);
    for (size_t i = 0; i < charges.count; i++) {
        bool went_out = lf_balance_sum_is_out(&charges.of[i].sum) && !lf_balance_sum_is_out(&before->of[i].sum);
        charges.of[i].cancelled |= !before->of[i].cancelled && !went_out;
    }
    uint32_t frames = lf_waveform_frames(waveform);
    if (!lf_charges_cancel(waveform, &charges, notes, error))
        return false;
    if (lf_waveform_frames(waveform) > frames)
        lf_note(notes, "%s: added a state in front, to cancel the charge that scaling left", waveform->name);
    return true;
}

static bool scale(LfWaveform *waveform, double factor, const LfCharges *before, LfFindings *notes, GError **error)
{
    LfDraft draft;
    lf_draft_read(&draft, waveform, notes);
    uint32_t least_frames;
    if (!lf_draft_scale(&draft, waveform, factor, before, &least_frames))
        return lf_fail(
            error, LF_ERROR_INPUT, NULL,
            "%s: its phases need at least %u frames, which is %s s at %s Hz; ask for a longer time or a higher "
            "frame rate, or remove a state",
            waveform->name, least_frames, lf_fixed(least_frames / lf_waveform_rate_hz(waveform), 2).text,
            lf_shortest(lf_waveform_rate_hz(waveform)).text);
    return lf_draft_store(&draft, waveform, "ask for a shorter time or a lower frame rate", notes, error) &&
           restore_balance(waveform, before, notes, error);
}

bool lf_waveform_retime(LfWaveform *waveform, const LfRetiming *retiming, LfFindings *notes, GError **error)
{
    uint32_t old_frames = lf_waveform_frames(waveform);
    if (old_frames == 0 && retiming->duration_s > 0)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "%s has no frames to scale; give it a state first", waveform->name);
    if (retiming->duration_s > LF_MAX_DURATION_S)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "%s: %s s is too long; the limit is %s s", waveform->name,
                       lf_fixed(retiming->duration_s, 2).text, lf_shortest(LF_MAX_DURATION_S).text);

    LfWaveform result = *waveform;
    if (!lf_waveform_check_supplies(waveform, notes, error) ||
        (retiming->chip && !lf_waveform_port(&result, retiming->chip, notes, error)) ||
        (retiming->frame_rate_hz > 0 && !set_frame_rate(&result, retiming->frame_rate_hz, error)))
        return false;

    double duration_s = retiming->duration_s > 0 ? retiming->duration_s : lf_waveform_duration_s(waveform);
    double frames = round(duration_s * lf_waveform_rate_hz(&result));
    LfCharges charges = lf_charges_measure(waveform);
    bool scaled = frames == old_frames ? restore_balance(&result, &charges, notes, error)
                                       : scale(&result, frames / old_frames, &charges, notes, error);
    if (!scaled)
        return false;
    if (fabs(lf_waveform_frames(&result) - frames) > fmax(1, frames / 50))
        lf_note(notes, "%s takes %s s, not %s s, to stay balanced and in step in whole frames", result.name,
                lf_fixed(lf_waveform_duration_s(&result), 2).text, lf_fixed(duration_s, 2).text);
    *waveform = result;
    return true;
}
