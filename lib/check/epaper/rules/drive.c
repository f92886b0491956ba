/* Whether a waveform can move a pixel at all. */
#include <math.h>

#include "check/epaper/rule.h"
#include "wave/imbalance.h"

static double weigh_empty(const LfSubject *subject)
{
    if (!subject->bank)
        return 0;
    for (LfLutId lut = LF_LUT_WW; lut <= LF_LUT_KK; lut++)
        if (lf_lut_drives(&subject->waveform->luts[lut]) &&
            lf_waveform_runs_lut(subject->waveform, lut, subject->data_polarity))
            return 0;
    return 1;
}

static LfSpot explain_empty(G_GNUC_UNUSED const LfSubject *subject, GString *out)
{
    g_string_append(out, "no LUT that can run drives a pixel, so a refresh leaves the picture as it was; give the "
                         "first states frames, levels and a repeat count above 0");
    return LF_SPOT_WAVEFORM;
}

const LfEpaperRule lf_rule_empty_waveform = {
    .rule = {"empty-waveform", LF_SEVERITY_WARNING, "a range in use drives nothing"},
    .weigh = weigh_empty,
    .explain = explain_empty,
};

/* The rail furthest from ground. One with a bad code has no voltage to judge. */
static LfSettingId highest_source(const LfSubject *subject, double *volts)
{
    LfSettingId highest = LF_SETTING_VDH;
    *volts = 0;
    for (LfSettingId rail = LF_SETTING_VDH; rail <= LF_SETTING_VDHR; rail++) {
        const LfSetting *setting = subject->chip->settings[rail];
        int32_t code = lf_waveform_code(subject->waveform, rail);
        double rail_v = fabs(lf_setting_value(setting, code));
        if (rail_v > *volts && lf_setting_is_valid(setting, code)) {
            *volts = rail_v;
            highest = rail;
        }
    }
    return highest;
}

static double weigh_gate_margin(const LfSubject *subject)
{
    /* Half of the smallest step makes equal voltages count, whatever their rounding. */
    static const double half_step_v = 0.1;
    double source_v;
    highest_source(subject, &source_v);
    return MAX(source_v + half_step_v - lf_waveform_value(subject->waveform, LF_SETTING_VGH), 0);
}

static void append_setting(const LfSubject *subject, LfSettingId id, GString *out)
{
    const LfSetting *setting = subject->chip->settings[id];
    g_string_append_printf(out, "%s %s%s", setting->name,
                           lf_setting_format(setting, lf_waveform_code(subject->waveform, id)).text,
                           subject->waveform->codes.of[id] == LF_UNSET ? " (the reset value)" : "");
}

static LfSpot explain_gate_margin(const LfSubject *subject, GString *out)
{
    double source_v;
    append_setting(subject, LF_SETTING_VGH, out);
    g_string_append(out, " does not exceed ");
    append_setting(subject, highest_source(subject, &source_v), out);
    g_string_append(out, " in size, so the pixel transistors cannot switch fully and the picture is faint or streaked; "
                         "raise vgh, or lower the source voltages");
    return LF_SPOT_SETTING(subject->chip->settings[LF_SETTING_VGH]);
}

const LfEpaperRule lf_rule_gate_margin = {
    .rule = {"gate-margin", LF_SEVERITY_WARNING, "the gate voltage is not above the source voltages"},
    .weigh = weigh_gate_margin,
    .explain = explain_gate_margin,
};
