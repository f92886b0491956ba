/* Keys of a project that do not do what their writer may think. */
#include <string.h>

#include "check/epaper/rule.h"

static bool is_left_out(const LfSubject *subject, unsigned id)
{
    return subject->waveform->codes.of[id] != LF_UNSET && id != LF_SETTING_MODE &&
           !lf_range_stores_setting(subject->chip, subject->waveform->mode, id);
}

static double weigh_not_stored(const LfSubject *subject)
{
    if (!subject->bank)
        return 0;
    unsigned count = (subject->waveform->has_border ? 1U : 0U) + (subject->waveform->has_kwr_ww ? 1U : 0U);
    for (unsigned id = 0; id < subject->chip->setting_count; id++)
        count += is_left_out(subject, id) ? 1 : 0;
    return count;
}

static LfSpot explain_not_stored(const LfSubject *subject, GString *out)
{
    const LfWaveform *waveform = subject->waveform;
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    LfSpot spot = LF_SPOT_LUT(waveform->has_border ? LF_LUT_BORDER : LF_LUT_WW);
    for (unsigned id = 0; id < subject->chip->setting_count; id++) {
        if (!is_left_out(subject, id))
            continue;
        if (names->len == 0)
            spot = LF_SPOT_SETTING(subject->chip->settings[id]);
        g_ptr_array_add(names, subject->chip->settings[id]->name);
    }
    if (waveform->has_kwr_ww)
        g_ptr_array_add(names, "the ww LUT");
    if (waveform->has_border)
        g_ptr_array_add(names, "the border LUT");
    g_ptr_array_add(names, NULL);
    g_autofree char *list = lf_join_words((const char *const *)names->pdata, "or");
    g_string_append_printf(out,
                           "a range has no place for %s, so a burnt panel runs without; use the bank's defaults and "
                           "border, or have the driver send them",
                           list);
    return spot;
}

const LfEpaperRule lf_rule_not_stored = {
    .rule = {"not-stored", LF_SEVERITY_WARNING, "a range's waveform has settings that only registers can hold"},
    .weigh = weigh_not_stored,
    .explain = explain_not_stored,
};

static void check_waiver(const LfRuleRun *run, const LfWaveform *waveform, const char *name)
{
    g_autoptr(GPtrArray) waivable = g_ptr_array_new();
    for (const LfRule *const *rule = lf_epaper_rules; *rule; rule++) {
        if (!((const LfEpaperRule *)*rule)->weigh)
            continue;
        if (strcmp((*rule)->name, name) == 0)
            return;
        g_ptr_array_add(waivable, (void *)(*rule)->name);
    }
    g_ptr_array_add(waivable, NULL);
    g_autofree char *advice = lf_suggest(name, (const char *const *)waivable->pdata);
    char *message = g_strdup_printf("waveform %s: '%s' is not a rule about waveforms, so nothing is waived; %s",
                                    waveform->name, lf_excerpt(name).text, advice);
    lf_findings_take(run->findings, run->rule->name, run->rule->severity, message)->key_path =
        g_strjoin(LF_STEP, "waveforms", waveform->name, "waive", NULL);
}

static void check_waivers(const LfRuleRun *run)
{
    for (guint i = 0; i < run->epaper->waveforms->len; i++) {
        const LfWaveform *waveform = run->epaper->waveforms->pdata[i];
        for (size_t waiver = 0; waiver < waveform->waiver_count; waiver++)
            check_waiver(run, waveform, waveform->waivers[waiver]);
    }
}

const LfEpaperRule lf_rule_unknown_waiver = {
    .rule = {"unknown-waiver", LF_SEVERITY_WARNING, "a waiver names no rule about waveforms"},
    .check_model = check_waivers,
};
