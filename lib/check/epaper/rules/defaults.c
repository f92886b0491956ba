/* Command defaults that work against the panel or against the bank's own waveforms. */
#include "check/epaper/rule.h"

static unsigned default_pixels(const LfRuleRun *run, const LfBank *bank, LfSettingId setting)
{
    return (unsigned)lf_setting_value(run->chip->settings[setting], lf_bank_default_code(bank, setting));
}

static void check_axis(const LfRuleRun *run, const LfBank *bank, LfSettingId size_id, LfSettingId start_id,
                       unsigned outputs, const char *output_name)
{
    unsigned size = default_pixels(run, bank, size_id), start = default_pixels(run, bank, start_id);
    const char *size_name = run->chip->settings[size_id]->name, *start_name = run->chip->settings[start_id]->name;
    if (size == 0)
        lf_report_in_defaults(run, bank, size_id,
                              "defaults: %s is 0, so nothing is drawn until a driver sets the resolution; give the "
                              "panel's, up to %u",
                              size_name, outputs);
    else if (size + start > outputs)
        lf_report_in_defaults(run, bank, size_id,
                              "defaults: %s %u from %s %u needs %u %s outputs and the chip has %u, so part of the "
                              "picture is lost; lower either",
                              size_name, size, start_name, start, size + start, output_name, outputs);
}

static void check_geometry(const LfRuleRun *run, const LfBank *bank)
{
    if (!lf_bank_defaults_apply(bank))
        return;
    check_axis(run, bank, LF_SETTING_HRES, LF_SETTING_SOURCE_START, run->chip->max_hres, "source");
    check_axis(run, bank, LF_SETTING_VRES, LF_SETTING_GATE_START, run->chip->max_vres, "gate");
}

const LfEpaperRule lf_rule_geometry = {
    .rule = {"geometry", LF_SEVERITY_ERROR, "resolution plus start exceeds the chip's outputs, or is zero"},
    .check_bank = check_geometry,
};

static void check_lut_source(const LfRuleRun *run, const LfBank *bank)
{
    if (lf_bank_default_code(bank, LF_SETTING_LUT_SOURCE) == 1)
        lf_report_in_defaults(run, bank, LF_SETTING_LUT_SOURCE,
                              "defaults select register LUTs, so the OTP's waveforms are not used unless a driver "
                              "sends PSR to say otherwise; set lut_source to %s",
                              lf_setting_format(run->chip->settings[LF_SETTING_LUT_SOURCE], 0).text);
}

const LfEpaperRule lf_rule_lut_source = {
    .rule = {"lut-source", LF_SEVERITY_WARNING, "the defaults select register LUTs"},
    .check_bank = check_lut_source,
};

static void check_default_mode(const LfRuleRun *run, const LfBank *bank)
{
    uint16_t live = lf_bank_selected_ranges(bank) & lf_bank_programmed_ranges(bank);
    if (!live || !lf_bank_defaults_apply(bank))
        return;
    LfMode mode = (LfMode)lf_bank_default_code(bank, LF_SETTING_MODE);
    for (unsigned range = 0; range < LF_MAX_RANGES; range++)
        if ((live >> range & 1) && bank->ranges[range].waveform->mode == mode)
            return;
    const char *wanted = lf_mode_name(bank->ranges[lf_first_range(live)].waveform->mode);
    lf_report_in_defaults(run, bank, LF_SETTING_MODE,
                          "defaults select mode %s but every range is %s, so the chip misreads them unless a driver "
                          "sends PSR; set the default mode to %s",
                          lf_mode_name(mode), wanted, wanted);
}

const LfEpaperRule lf_rule_default_mode = {
    .rule = {"default-mode", LF_SEVERITY_NOTE, "no range is laid out for the default mode"},
    .check_bank = check_default_mode,
};
