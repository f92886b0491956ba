#include "wave/transform.h"
#include "waves.h"

static void write_commented(void)
{
    test_write("p.yaml", test_replace(test_example_yaml("uc8179"), "  room:", "  # tuned in March\n  room:"));
}

static void assert_refused(const char *arguments, const char *cause)
{
    const char *before = test_read("p.yaml", NULL);
    TestRun run = test_run("lutforge wave %s", arguments);
    cr_assert_eq(run.status, 2, "%s", arguments);
    assert_contains(run.err, cause);
    cr_assert_str_eq(test_read("p.yaml", NULL), before);
}

Test(wave_command, every_new_kind_passes_a_strict_check_on_both_chips)
{
    for (LfRefresh refresh = 0; lf_refresh_names[refresh]; refresh++)
        test_run_ok("lutforge wave new u.yaml --chip uc8179 --kind %s --vcom-dc -1.5 --vdl -10.4 && "
                    "lutforge wave new g.yaml --chip gd8102 --kind %s --vcom-dc -1.5",
                    lf_refresh_names[refresh], lf_refresh_names[refresh]);
    test_run_ok("lutforge check --strict u.yaml g.yaml");
}

Test(wave_command, new_never_invents_a_vcom)
{
    TestRun run = test_run("lutforge wave new p.yaml --chip uc8179");
    cr_assert_eq(run.status, 0);
    assert_contains(run.err, "has no vcom_dc");
    assert_lacks(test_read("p.yaml", NULL), "vcom_dc");
}

Test(wave_command, new_says_whose_voltages_it_takes)
{
    write_commented();
    assert_contains(test_run("lutforge wave new p.yaml --kind fast --vdh 12").err, "from room");
    g_autoptr(LfProject) project = test_project(test_read("p.yaml", NULL));
    cr_assert_float_eq(lf_waveform_value(lf_project_waveform(project, "fast"), LF_SETTING_VCOM_DC), -1.5, 1e-9);
    cr_assert_float_eq(lf_waveform_value(lf_project_waveform(project, "fast"), LF_SETTING_VDH), 12, 1e-9);
}

Test(wave_command, new_replaces_only_when_told)
{
    write_commented();
    assert_refused("new p.yaml --waveform cold", "--replace");
    test_run_ok("lutforge wave new p.yaml --waveform cold --replace --duration 4s");
    g_autoptr(LfProject) project = test_project(test_read("p.yaml", NULL));
    const LfWaveform *cold = lf_range_waveform(lf_bank_select_range(lf_project_active_bank(project), 0));
    cr_assert_eq(lf_waveform_frames(cold), 200);
    cr_assert_float_eq(lf_waveform_value(cold, LF_SETTING_VCOM_DC), -1.6, 1e-9);
}

Test(wave_command, retime_changes_only_the_frames)
{
    write_commented();
    g_autoptr(GString) expected = g_string_new(test_read("p.yaml", NULL));
    g_string_replace(expected, " 25", " 20", 0);
    assert_contains(test_run_ok("lutforge wave retime p.yaml --at 25 --duration 800ms"), "1.00 -> 0.80 s");
    cr_assert_str_eq(test_read("p.yaml", NULL), expected->str);
}

Test(wave_command, output_leaves_the_input_alone_and_keeps_its_comments)
{
    write_commented();
    const char *before = test_read("p.yaml", NULL);
    test_run_ok("lutforge wave retime p.yaml --all --frame-rate 100 -o q.yaml");
    cr_assert_str_eq(test_read("p.yaml", NULL), before);
    assert_contains(test_read("q.yaml", NULL), "# tuned in March");
    assert_lacks(test_read("q.yaml", NULL), "50 Hz");
}

Test(wave_command, moves_a_project_to_the_other_chip)
{
    test_write("p.yaml", test_replace(test_replace(test_example_yaml("uc8179"), "800", "240"), "480", "416"));
    test_write("expected.yaml", test_example_yaml("gd8102"));
    test_run_ok("lutforge wave retime p.yaml --to-chip gd8102 && lutforge build p.yaml -o p.bin && "
                "lutforge build expected.yaml -o expected.bin && cmp p.bin expected.bin");
}

Test(wave_command, balance_shows_before_and_after_and_silences_the_check)
{
    test_write("p.yaml", test_replace(test_example_yaml("uc8179"), "vdh 25, vdl 25", "vdh 5, vdl 45"));
    assert_contains(test_run("lutforge check p.yaml").out, "dc-balance");
    assert_contains(test_run_ok("lutforge wave balance p.yaml --waveform room"), "-12.00 -> 0.00");
    test_run_ok("lutforge check --strict p.yaml");
}

Test(wave_command, balances_every_range_of_a_real_dump)
{
    test_run_ok("lutforge wave balance '%s' --all -o p.yaml", test_shared_path(TEST_REAL_DUMP));
    assert_lacks(test_run_ok("lutforge check p.yaml"), "dc-balance");
}

Test(wave_command, never_overwrites_an_image)
{
    write_commented();
    test_run_ok("lutforge build p.yaml -o p.bin && cp p.bin copy.bin");
    assert_refused("retime p.bin --at 25 --duration 2", "-o");
    assert_refused("retime p.yaml --at 25 --duration 2 -o p.bin", "not an image");
    test_run_ok("cmp p.bin copy.bin");
}

Test(wave_command, refuses_bad_requests_and_leaves_the_file)
{
    write_commented();
    assert_refused("retime p.yaml --duration 2", "pick one");
    assert_refused("retime p.yaml --at 25", "give --duration");
    assert_refused("retime p.yaml --all --duration 0", "--duration");
    assert_refused("retime p.yaml --to-chip nt7603", "e-paper");
    assert_refused("balance p.yaml --all --at 5", "--all");
    assert_refused("new p.yaml --vcom-dc -1.52", "-1.50 V");
    assert_refused("new p.yaml --kind ful", "full");
    assert_refused("new missing.yaml", "--chip");
    assert_refused("new --chip uc8179 -o p.yaml", "name the project");
}
