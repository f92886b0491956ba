#include "check/epaper/rule.h"

static bool is_bad(const LfSetting *setting, int32_t code)
{
    return code != LF_UNSET && setting && setting->kind != LF_TABLE_SPARE && !lf_setting_is_valid(setting, code);
}

static char *describe(const LfSetting *setting, int32_t code)
{
    g_autofree char *choices = lf_setting_describe(setting);
    return g_strdup_printf("%s has the code 0x%02X, which is outside its table, so the datasheet does not say what "
                           "the chip does; use %s",
                           setting->name, (unsigned)code, choices);
}

static void check_defaults(const LfRuleRun *run, const LfBank *bank)
{
    if (!lf_bank_defaults_apply(bank))
        return;
    for (size_t i = 0; i < run->chip->defaults.field_count; i++) {
        const LfSetting *setting = run->chip->defaults.fields[i].setting;
        int32_t code = bank->defaults.of[setting->id];
        /* The rule `geometry` explains these better. */
        bool is_geometry = setting->id >= LF_SETTING_HRES && setting->id <= LF_SETTING_GATE_START;
        if (is_geometry || !is_bad(setting, code))
            continue;
        g_autofree char *fault = describe(setting, code);
        lf_report_in_defaults(run, bank, setting->id, "defaults: %s", fault);
    }
}

static double weigh(const LfSubject *subject)
{
    unsigned count = 0;
    for (size_t id = 0; id < subject->chip->setting_count; id++)
        count += is_bad(subject->chip->settings[id], subject->waveform->codes.of[id]) ? 1 : 0;
    return count;
}

static LfSpot explain(const LfSubject *subject, GString *out)
{
    const LfSetting *first = NULL;
    for (size_t id = 0; id < subject->chip->setting_count; id++) {
        const LfSetting *setting = subject->chip->settings[id];
        int32_t code = subject->waveform->codes.of[id];
        if (!is_bad(setting, code))
            continue;
        g_autofree char *fault =
            first ? g_strdup_printf("; likewise %s (0x%02X)", setting->name, (unsigned)code) : describe(setting, code);
        g_string_append(out, fault);
        first = first ? first : setting;
    }
    return LF_SPOT_SETTING(first);
}

const LfEpaperRule lf_rule_bad_code = {
    .rule = {"bad-code", LF_SEVERITY_ERROR, "a code in use is outside its table"},
    .check_bank = check_defaults,
    .weigh = weigh,
    .explain = explain,
};
