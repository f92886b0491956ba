#include <jansson.h>

#include "support/support.h"

static json_t *run_json(const char *command)
{
    json_t *json = json_loads(test_run_ok("%s", command), 0, NULL);
    cr_assert_not_null(json);
    return json;
}

/* gzip ends with the CRC-32 of its input. */
static const char *crc_of(const char *file)
{
    return test_run_ok("gzip -c %s | tail -c 8 | od -An -tx4 -N4 --endian=little | tr -d ' \\n'", file);
}

Test(main_job, the_example_builds_to_its_published_crcs)
{
    test_write("uc.yaml", test_example_yaml("uc8179"));
    test_write("gd.yaml", test_example_yaml("gd8102"));
    test_run_ok("lutforge build uc.yaml -o uc.bin && lutforge build gd.yaml -o gd.bin");
    cr_assert_str_eq(crc_of("uc.bin"), "ad61f3a1");
    cr_assert_str_eq(crc_of("gd.bin"), "1dc81b85");
    cr_assert_str_eq(test_run_ok("xxd -p -s 0x49 -l 12 uc.bin"), "67bf3f03001e003c3c000001\n");
    cr_assert_str_eq(test_run_ok("xxd -p -s 0x49 -l 12 gd.bin"), "473fbf03001e003c3c000001\n");
    assert_contains(test_run_ok("lutforge decode gd.bin"), "chip: gd8102\n");
    assert_lacks(test_run_ok("lutforge decode uc.bin"), "_raw");
}

Test(main_job, a_project_reads_the_same_however_it_is_saved_and_spelt)
{
    static const char *const filters[] = {
        "printf '\\xef\\xbb\\xbf'; cat",
        "sed 's/$/\\r/'",
        "tr '\\n' '\\r'",
        "sed 's/$/ \\t/'",
        "sed 's/ /\u00a0/g'",
        "unexpand --first-only -t 2",
        "unexpand --first-only -t 4",
        "iconv -f UTF-8 -t UTF-16",
        "iconv -f UTF-8 -t WINDOWS-1252",
        "sed 's/uc8179/GD7965/; s/vdh 60/VDH 60/; s/ V$/v/; s/-1.6/−1,6/; s/50 Hz/50/'",
    };
    test_write("plain", test_replace(test_example_yaml("uc8179"), "10 C", "10 °C"));
    for (size_t i = 0; i < G_N_ELEMENTS(filters); i++) {
        test_run_ok("(%s) <plain >'größe 1.yaml' && lutforge build 'größe 1.yaml' -o out.bin", filters[i]);
        cr_assert_str_eq(crc_of("out.bin"), "ad61f3a1", "%s", filters[i]);
    }
}

Test(main_job, the_real_dump_survives_and_one_edit_changes_one_byte)
{
    const char *dump = test_shared_path(TEST_REAL_DUMP);
    test_run_ok("lutforge decode '%s' -o p.yaml && lutforge build p.yaml -o p.bin && cmp p.bin '%s'", dump, dump);
    test_write("p.yaml", test_replace(test_read("p.yaml", NULL), "vcom_dc: -1 V", "vcom_dc: -1.5 V"));
    test_run_ok("lutforge build p.yaml -o p.bin");
    /* Address 0x4e, from 0x12 to 0x1c; cmp counts from 1 and prints octal. */
    cr_assert_str_eq(test_run("cmp -l '%s' p.bin | xargs", dump).out, "79 22 34\n");
}

Test(main_job, info_shows_the_real_panels_known_figures)
{
    const char *dump = test_shared_path(TEST_REAL_DUMP);
    const char *text = test_run_ok("lutforge info '%s' | tr -s ' '", dump);
    static const char *const facts[] = {"0xa0c9c75b",
                                        "Bank 0: active",
                                        "Bank 1: blank",
                                        "kw mode, 648 x 480, source start 16",
                                        "1207 frames, not selected",
                                        "user area and the reserved area",
                                        "21 to 30 °C range_4 kw 60 Hz 29 0.48 s 20 V 15.0 V -15.0 V 6.0 V -1.00 V",
                                        "range 6: send E0 02, then E5 5A",
                                        "range_0 ww 0.0 kw -12.0 wk +10.2 kk +1.5"};
    for (size_t i = 0; i < G_N_ELEMENTS(facts); i++)
        assert_contains(text, facts[i]);

    static const int up_to[] = {5, 10, 15, 20, 30, 80, 90, 0}, frames[] = {45, 43, 36, 35, 29, 34, 78, 136};
    json_auto_t *json = run_json(test_format("lutforge info '%s' --json", dump));
    json_t *ranges = json_object_get(json_array_get(json_object_get(json, "banks"), 0), "ranges");
    cr_assert_eq(json_array_size(ranges), 8);
    for (size_t i = 0; i < 8; i++) {
        json_t *limit = NULL;
        int length = 0;
        double rate = 0, vcom = 0;
        cr_assert_eq(json_unpack(json_array_get(ranges, i), "{s:o, s:{s:F, s:F, s:{s:{s:i}}}}", "up_to_c", &limit,
                                 "waveform", "frame_rate_hz", &rate, "vcom_dc_v", &vcom, "luts", "kk", "frames",
                                 &length),
                     0);
        cr_assert(json_integer_value(limit) == up_to[i] && json_is_null(limit) == (i == 7) && length == frames[i],
                  "range %zu", i);
        cr_assert(rate == (i == 4 ? 60 : i == 5 ? 70 : 50) && vcom == (i < 6 ? -1 : -2), "range %zu", i);
    }
}

Test(main_job, json_has_the_contracts_keys)
{
    test_write("p.yaml", test_example_yaml("uc8179"));
    json_auto_t *json = run_json("lutforge info p.yaml --json --at '11 °C'");
    const char *chip = NULL, *crc = NULL, *mode = NULL, *hex = NULL;
    int active = -1, bank = -1, index = -1, hres = 0;
    double vgh = 0, vdh = 0, vdl = 0, vdhr = 0, duration = 0, net = 1;
    json_error_t error;
    cr_assert_eq(
        json_unpack_ex(
            json, &error, 0,
            "{s:s, s:s, s:i, s:{s:i, s:i}, s:[{s:{s:i}}], s:{s:{s:s, s:F, s:F, s:F, s:F, s:F, s:{s:{s:s, s:F}}}}}",
            "chip", &chip, "crc32", &crc, "active_bank", &active, "selected", "bank", &bank, "index", &index, "banks",
            "defaults", "hres", &hres, "waveforms", "cold", "mode", &mode, "vgh_v", &vgh, "vdh_v", &vdh, "vdl_v", &vdl,
            "vdhr_v", &vdhr, "duration_s", &duration, "luts", "ww", "hex", &hex, "net_vs", &net),
        0, "%s", error.text);
    cr_assert_str_eq(test_format("%s %s %d %d %d %d %s", chip, crc, active, bank, index, hres, mode),
                     "uc8179 0xad61f3a1 0 0 1 800 kw");
    cr_assert(vgh == 20 && vdh == 15 && vdl == -15 && vdhr == 3 && duration == 2.4 && net == 0);
    cr_assert_str_eq(hex, test_format("603c3c000001%072d", 0));
    assert_contains(test_run_ok("lutforge info p.yaml --at -5"), "At -5 °C the chip selects bank 0, range 0: cold");
}

Test(main_job, bad_input_exits_2_and_leaves_the_output_untouched)
{
    static const char *const cases[][2] = {
        {"lutforge build bad.yaml -o out.bin", "bad.yaml:12:14: error:"},
        {"lutforge decode short.bin -o out.bin", "6143 bytes"},
        {"lutforge build absent.yaml -o out.bin", "absent.yaml: error: cannot read it"},
        {"lutforge build good.yaml --chip gd8102 -o out.bin", "the project is for uc8179, but --chip gives gd8102"},
        {"lutforge new --chip uc8179 -o out.bin", "--force"},
        {"lutforge build good.yaml -o good.yaml --to bin", "also the input"},
    };
    test_write("good.yaml", test_example_yaml("uc8179"));
    test_write("bad.yaml", test_replace(test_example_yaml("uc8179"), "-1.6 V", "-1.52 V"));
    test_run_ok("lutforge build good.yaml -o short.bin && truncate -s 6143 short.bin && echo precious >out.bin");
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const TestRun run = test_run("%s", cases[i][0]);
        cr_assert_eq(run.status, 2, "%s", cases[i][0]);
        assert_contains(run.err, cases[i][1]);
        cr_assert_str_eq(test_read("out.bin", NULL), "precious\n");
    }
}

Test(main_job, build_shows_findings_and_still_builds)
{
    test_write("p.yaml",
               test_replace(test_example_yaml("uc8179"), "{waveform: room}", "{up_to: 40 C, waveform: room}"));
    const TestRun run = test_run("lutforge build p.yaml -o p.bin && stat -c %%s p.bin");
    cr_assert_str_eq(run.out, "6144\n");
    assert_contains(run.err, "[blank-range]");
}

Test(main_job, works_in_a_pipe)
{
    test_run_ok("lutforge new --chip gd8102 | lutforge build - --to bin -o - | tee a.bin | lutforge decode - | "
                "lutforge build - -o b.bin && cmp a.bin b.bin");
}

Test(main_job, every_new_project_and_sample_checks_clean_and_says_what_it_is)
{
    for (size_t i = 0; lf_chip_builtin(i); i++)
        test_run_ok("lutforge new --chip %s -o new-%zu.yaml", lf_chip_name(lf_chip_builtin(i)), i);
    test_run_ok("cp '%s'/*.yaml . && lutforge check --strict *.yaml", test_source_path("samples"));
    cr_assert_str_eq(test_run("grep -Li 'starting point' *.yaml").out, "");
}

Test(main_job, only_drawing_needs_cairo)
{
    test_write("p.yaml", test_example_yaml("uc8179"));
    test_write("libcairo.so.2", "not a library");
    const TestRun built = test_run("LD_LIBRARY_PATH=. lutforge build p.yaml -o p.bin");
    cr_assert_eq(built.status, 0, "%s\nDoes a cairo function lack its row in cli/lutforge/cairo-loader.c?", built.err);
    const TestRun drawn = test_run("LD_LIBRARY_PATH=. lutforge plot p.yaml -o p.png");
    cr_assert_eq(drawn.status, 2);
    assert_contains(drawn.err, "install cairo");
}
