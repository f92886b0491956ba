/* What the programmer records of its own bus comes back as what it sent. */
#include "recording.h"

static void assert_try_comes_back(const char *sample, const char *chip)
{
    const char *path = test_source_path(sample);
    test_run_ok("lutforge-prog -p sim:chip.bin --trace try.vcd try '%s' --at 25 --size 64x16", path);
    Imported imported = import_as(chip, test_path("try.vcd"), "");
    cr_assert_not_null(imported.epaper, "%s", imported.said);
    cr_assert_eq(imported.epaper->waveforms->len, 1, "%s", imported.said);
    assert_lacks(imported.said, "warning");

    g_autoptr(LfProject) project = lf_project_open(path, NULL, NULL, NULL);
    const LfWaveform *tried = lf_range_waveform(lf_bank_select_range(lf_project_active_bank(project), 25));
    const LfWaveform *back = imported.epaper->waveforms->pdata[0];
    cr_assert_eq(back->mode, tried->mode);
    for (LfLutId lut = 0; lut < LF_LUT_BORDER; lut++)
        if (lf_waveform_plays_lut(tried, lut))
            cr_assert_str_eq(lut_hex(back, lut, LF_MAX_LUT_SIZE), lut_hex(tried, lut, LF_MAX_LUT_SIZE));
    for (LfSettingId id = LF_SETTING_FRAME_RATE; id <= LF_SETTING_KWE_STATES; id++)
        cr_assert_eq(lf_waveform_code(back, id), lf_waveform_code(tried, id), "setting %d", id);
}

Test(traces, a_try_gives_the_kw_waveform)
{
    assert_try_comes_back("samples/uc8179.yaml", "uc8179");
}

Test(traces, a_try_gives_the_kwr_waveform)
{
    assert_try_comes_back("samples/gd8102-kwr.yaml", "gd8102");
}

static void assert_burn_comes_back(const char *chip, const char *settings)
{
    test_write("panel.yaml", test_example_yaml(chip));
    test_run_ok("lutforge build panel.yaml -o wanted.bin");
    test_run_ok("lutforge-prog -p sim:chip.bin%s --trace burn.vcd burn panel.yaml --yes", settings);
    TestRun run = test_run("lutforge import burn.vcd --chip %s -o back.bin && cmp back.bin wanted.bin", chip);
    cr_assert_eq(run.status, 0, "%s%s", run.out, run.err);
    assert_lacks(run.err, "warning");
}

Test(traces, a_burn_gives_its_image)
{
    assert_burn_comes_back("uc8179", "");
}

Test(traces, a_burn_with_a_dummy_byte_gives_its_image)
{
    assert_burn_comes_back("gd8102", ",dummy=yes");
}
