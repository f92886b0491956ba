#include <math.h>

#include "check/check.h"
#include "check/epaper/rule.h"
#include "wave/imbalance.h"

static double weigh(const LfSubject *subject)
{
    LfImbalance imbalance = lf_waveform_imbalance(subject->waveform, subject->data_polarity);
    const LfBalanceSum *worst = lf_imbalance_worst(&imbalance);
    return worst ? fabs(worst->net_vs) : 0;
}

static void append_assumptions(const LfSubject *subject, GString *out)
{
    static const LfSettingId used[] = {LF_SETTING_FRAME_RATE, LF_SETTING_VDH, LF_SETTING_VDL};
    const LfWaveform *waveform = subject->waveform;
    bool any = false;
    for (size_t i = 0; i < G_N_ELEMENTS(used); i++) {
        if (waveform->codes.of[used[i]] != LF_UNSET)
            continue;
        const LfSetting *setting = subject->chip->settings[used[i]];
        g_string_append_printf(out, "%s%s %s", any ? ", " : ", at the reset values ", setting->name,
                               lf_setting_format(setting, setting->reset).text);
        any = true;
    }
    if (waveform->gray == LF_GRAY_UNSAID && lf_waveform_is_gray(waveform))
        g_string_append(out, ", taking the four LUTs for gray targets");
    if (waveform->mode == LF_MODE_KW && !lf_waveform_runs_lut(waveform, LF_LUT_WW, subject->data_polarity))
        g_string_append(out, ", with a data polarity that runs kw or wk on unchanged pixels too");
}

static LfSpot explain(const LfSubject *subject, GString *out)
{
    const LfWaveform *waveform = subject->waveform;
    LfImbalance imbalance = lf_waveform_imbalance(waveform, subject->data_polarity);
    const char *separator = "the net impulse should be 0 but is ";
    for (size_t i = 0; i < imbalance.count; i++) {
        if (!lf_balance_sum_is_out(&imbalance.sums[i]))
            continue;
        g_string_append(out, separator);
        lf_balance_sum_append(&imbalance.sums[i], waveform->mode, out);
        separator = ", ";
    }
    double vcom_vs = lf_waveform_impulse_vs(waveform, LF_LUT_VCOM);
    if (fabs(vcom_vs) > LF_BALANCE_TOLERANCE_VS) {
        g_string_append(out, ", of which the VCOM LUT adds ");
        g_string_append(out, lf_signed(-vcom_vs, 1).text);
        g_string_append(out, " V·s to each LUT");
    }
    append_assumptions(subject, out);
    g_string_append(out,
                    "; charge builds up over many refreshes, which can cause ghosting; see 'lutforge wave balance'");
    return LF_SPOT_LUT(lf_imbalance_worst(&imbalance)->luts[0]);
}

const LfEpaperRule lf_rule_dc_balance = {
    .rule = {"dc-balance", LF_SEVERITY_WARNING, "charge builds up in a pixel"},
    .weigh = weigh,
    .explain = explain,
};

char *lf_check_dc_balance(const LfWaveform *waveform, const LfBank *bank)
{
    LfSubject subject = {
        .waveform = waveform,
        .chip = lf_epaper_chip(waveform->chip),
        .data_polarity = bank ? lf_bank_default_code(bank, LF_SETTING_DATA_POLARITY) : LF_UNSET,
    };
    if (weigh(&subject) <= 0)
        return NULL;
    GString *out = g_string_new(NULL);
    explain(&subject, out);
    return g_string_free(out, FALSE);
}
