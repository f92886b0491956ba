#include "support/support.h"
#include "wave/registers.h"

static LfProject *waveform_project(const char *chip, const char *settings, const char *vcom, const char *ww)
{
    return test_project(test_format(
        "lutforge: 1\nchip: %s\nwaveforms:\n  w: {mode: kw, %s luts: {vcom: %s, ww: %s, kw: [], wk: [], kk: []}}", chip,
        settings, vcom, ww));
}

Test(analysis, net_impulse_counts_volts_and_takes_off_the_vcom_lut)
{
    g_autoptr(LfProject) project = waveform_project(
        "uc8179", "frame_rate: 100, vdh: 15, vdl: -10, vdhr: 5, vcom_dc: -2,", "[{phases: [vcoml 4, float 9, dc 7]}]",
        "[{phases: [vdh 10, vdl 10, vdhr 2, gnd 3], repeat: 2}]");
    const LfWaveform *waveform = lf_project_waveform(project, "w");
    cr_assert_eq(lf_waveform_frames(waveform), 50);
    cr_assert_float_eq(lf_waveform_duration_s(waveform), 0.5, 1e-12);
    cr_assert_float_eq(lf_waveform_net_vs(waveform, LF_LUT_WW), (2 * (150 - 100 + 10) + 40) / 100.0, 1e-12);
}

Test(analysis, vcom_hv_swings_vcom_to_the_gate_voltage)
{
    g_autoptr(LfProject) project =
        waveform_project("gd8102", "vgh: 18, vcom_hv: true,", "[{phases: [vcomh 50]}]", "[]");
    cr_assert_float_eq(lf_waveform_net_vs(lf_project_waveform(project, "w"), LF_LUT_WW), -18, 1e-12);
}

Test(analysis, a_setting_left_out_has_the_chips_reset_value)
{
    g_autoptr(LfProject) large = waveform_project("uc8179", "", "[]", "[{phases: [vdh 50]}]");
    g_autoptr(LfProject) small = waveform_project("gd8102", "", "[]", "[{phases: [vdh 50]}]");
    cr_assert_float_eq(lf_waveform_net_vs(lf_project_waveform(large, "w"), LF_LUT_WW), 14, 1e-12);
    cr_assert_float_eq(lf_waveform_net_vs(lf_project_waveform(small, "w"), LF_LUT_WW), 10, 1e-12);
    g_autofree char *info = lf_project_info(large, NULL, NULL);
    assert_contains(info, "*14.0 V");
    assert_contains(info, "the chip's reset value");
}

Test(analysis, a_lut_ends_at_a_state_without_repeats_or_without_frames)
{
    static const char *const ends[] = {"{phases: [vdh 9], repeat: 0}", "{phases: [vdh 0], repeat: 3}"};
    for (size_t i = 0; i < G_N_ELEMENTS(ends); i++) {
        g_autoptr(LfProject) project =
            waveform_project("uc8179", "", "[]", test_format("[{phases: [vdh 5]}, %s, {phases: [vdl 70]}]", ends[i]));
        cr_assert_eq(lf_waveform_frames(lf_project_waveform(project, "w")), 5);
    }
}

static const char *settings_sent(const char *chip, const char *settings)
{
    g_autoptr(LfProject) project = waveform_project(chip, settings, "[]", "[]");
    g_autoptr(GArray) writes = lf_waveform_writes(lf_project_waveform(project, "w"));
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t i = 0; i + 5 < writes->len; i++) {
        const LfWrite *write = &g_array_index(writes, LfWrite, i);
        g_string_append_printf(text, "%s%02x:", i ? " " : "", write->command);
        for (size_t byte = 0; byte < write->size; byte++)
            g_string_append_printf(text, "%02x", write->data[byte]);
    }
    return test_format("%s", text->str);
}

Test(registers, hold_the_bytes_of_the_command_tables)
{
    const char *settings = "frame_rate: 70, vgh: 20, vdh: 15, vdl: -14, vdhr: 3, vcom_dc: -1.5, vcom_end: float, "
                           "xon_states: [1, 9], data_polarity: 0, registers: {hres: 240, vres: 416},";
    cr_assert_str_eq(settings_sent("uc8179", settings),
                     "00:3f 01:07173f3a03 2a:4001 30:08 50:30 52:0a 61:00f001a0 82:1c");
    cr_assert_str_eq(settings_sent("gd8102", settings),
                     "00:3f 01:07073f3a03 2a:4001 30:06 50:30 52:0a 61:f001a0 82:1c");
}

Test(registers, a_setting_that_nobody_gave_is_not_sent)
{
    cr_assert_str_eq(settings_sent("uc8179", ""), "00:3f");
    cr_assert_str_eq(settings_sent("uc8179", "vgh: 20, vdh: 15, vdl: -15,"), "00:3f 01:07173f3f");
}
