#include "format/export/code.h"
#include "waveforms.h"

static const char *refusal(const char *arguments)
{
    test_write("panel.yaml", test_example_yaml("uc8179"));
    test_write("old.h", "old");
    TestRun run = test_run("lutforge export panel.yaml %s", arguments);
    cr_assert_eq(run.status, 2, "%s", run.err);
    cr_assert_str_eq(test_read("old.h", NULL), "old");
    return run.err;
}

Test(command, lifts_a_range_out_of_an_image)
{
    test_write("panel.yaml", test_example_yaml("uc8179"));
    test_run_ok("lutforge build panel.yaml -o panel.bin");
    assert_contains(test_run_ok("lutforge export panel.bin --at 5 --to c"),
                    "0x60, 0x3C, 0x3C, 0x00, 0x00, 0x01,  // VDH for 60 frames, VDL for 60, once");
    assert_contains(test_run_ok("lutforge export panel.bin --at '25 C' --to c"), "VDH for 25 frames");
}

Test(command, the_real_dumps_ranges_come_back_from_a_blob_as_they_are)
{
    const char *dump = test_shared_path(TEST_REAL_DUMP);
    const char *exported = test_run_ok("lutforge export '%s' --at 0 --to waveshare-blob | grep -o '0x..,' | "
                                       "tr -d ',\\n' | sed 's/0x//g' | tr A-F a-f",
                                       dump);
    cr_assert_str_eq(exported, test_run_ok("xxd -p -s 0x49 -l 247 '%s' | tr -d '\\n'", dump));
}

Test(command, the_extension_picks_the_format)
{
    test_write("panel.yaml", test_example_yaml("uc8179"));
    assert_contains(test_run_ok("lutforge export panel.yaml --waveform room -o ROOM.PY && cat ROOM.PY"),
                    "def load_room");
}

Test(command, several_waveforms_need_a_choice)
{
    const char *said = refusal("-o old.h");
    assert_contains(said, "cold");
    assert_contains(said, "room");
}

Test(command, an_unknown_format_gets_the_nearest)
{
    assert_contains(refusal("--waveform room --to gxepd -o old.h"), "did you mean 'gxepd2'");
    assert_contains(refusal("--waveform room -o out.txt"), "give --to with c, gxepd2");
}

Test(command, a_flag_of_another_format_is_refused)
{
    assert_contains(refusal("--waveform room --profile partial -o old.h"), "--profile does not apply to the format c");
}

Test(command, help_lists_every_format)
{
    const char *help = test_run_ok("lutforge export --help");
    for (size_t i = 0; i < FORMAT_COUNT; i++)
        assert_contains(help, test_format("\n  %s ", formats[i]));
}

Test(losses, a_fixed_layout_says_what_it_fills_in)
{
    assert_contains(export_yaml(bare_yaml(), "waveshare", "out.h"), "the voltage frame has the chip's reset values");
    assert_contains(export_yaml(bare_yaml(), "waveshare-blob", "out.h"), "the range has the chip's reset values");
    cr_assert_str_empty(export_yaml(bare_yaml(), "c", "out.h"));
    assert_contains(test_read("out.h", NULL), "it leaves out");
}

Test(losses, a_driver_that_cannot_run_the_export_is_named)
{
    assert_contains(export_yaml(kwr_yaml("uc8179", "a", ""), "zephyr", "out"), "runs only kw mode");
    assert_contains(export_yaml(kw_yaml("gd8102", "a", ""), "zephyr", "out"), "Zephyr has no driver for gd8102");
    assert_contains(export_yaml(kw_yaml("gd8102", "a", ""), "waveshare-blob", "out"), "would misread a kw range");
    assert_contains(export_yaml(kwr_yaml("uc8179", "a", ""), "waveshare-blob", "out"), "would misread a kwr range");
}

Test(code, identifiers_are_plain)
{
    const char *const cases[][2] = {
        {"Fast (v2)", "fast_v2"}, {"4 grays", "waveform_4_grays"}, {"__a__b__", "a_b"}, {"Größe", "grosse"},
        {"*/", "waveform"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *identifier = lf_code_identifier(cases[i][0], "waveform");
        cr_assert_str_eq(identifier, cases[i][1]);
    }
}

Test(code, comments_cannot_be_left)
{
    g_autofree char *comment = lf_code_comment("a */ /* b\nc ?\?/ coding=x \u2028é\\");
    cr_assert_str_eq(comment, "a *_ /_ b_c ?_/ coding_x _é_");
}
