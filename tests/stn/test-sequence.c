#include "support.h"

Test(sequence, the_bytes_come_in_the_datasheets_order)
{
    test_write("lcd.yaml", EXAMPLE);
    cr_assert_str_eq(test_run_ok("lutforge build lcd.yaml -o lcd.bin && od -An -tx1 lcd.bin"), " " EXAMPLE_BYTES "\n");
}

Test(sequence, each_setting_changes_the_bits_of_the_command_table)
{
    static const char *const cases[][3] = {
        {"temperature_coefficient: -0.05", "fa 90", "fa 10"},
        {"column_wrap: true", "fa 90", "fa 92"},
        {"page_wrap: true", "fa 90", "fa 91"},
        {"seg_direction: reverse", "a0", "a1"},
        {"com_direction: Reverse", "c0", "c8"},
        {"scroll_line: 63", "40", "7f"},
        {"inverse: yes", "a6", "a7"},
        {"all_pixels_on: true", "a4", "a5"},
        {"booster: false", "2f", "2b"},
        {"regulator: false", "2f", "2d"},
        {"follower: false", "2f", "2e"},
        {"display_on: false", "af", "ae"},
        {"booster_ratio: 1", "2f", "f8 01 2f"},
        {"page_address: 8", "2f", "b8 2f"},
        {"column_address: 131", "2f", "18 03 2f"},
        {"cursor_update: true", "2f", "e0 2f"},
        {"cursor_update: false", "2f", "ee 2f"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        cr_assert_str_eq(built_hex(test_format(EXAMPLE "%s\n", cases[i][0])),
                         test_replace(EXAMPLE_BYTES, cases[i][1], cases[i][2]));
}

Test(sequence, the_duty_decides_what_the_bias_bit_means)
{
    static const char *const cases[][2] = {
        {"1/65\nbias: 1/7", "a3"}, {"1/55\nbias: 1/8", "a2"}, {"1/55\nbias: 1/6", "a3"},   {"1/49\nbias: 1/8", "a2"},
        {"1/49\nbias: 1/6", "a3"}, {"1/33\nbias: 1/6", "a2"}, {"1 / 33\nbias: 1:5", "a3"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        cr_assert_str_eq(built_hex(test_replace(EXAMPLE, "1/65\nbias: 1/9", cases[i][0])),
                         test_replace(EXAMPLE_BYTES, "a2", cases[i][1]));
}

Test(sequence, faults_name_their_place_and_the_choices)
{
    assert_contains(test_project_error(test_replace(EXAMPLE, "1/65", "1/33")),
                    "test.yaml:4:7: error: bias '1/9' does not exist at duty 1/33; use 1/6 or 1/5");
    assert_contains(test_project_error(test_replace(EXAMPLE, "1/65", "1/64")), "use 1/65, 1/55, 1/49 or 1/33");
    assert_contains(test_project_error(test_replace(EXAMPLE, "39", "64")), "use 0 to 63");
    assert_contains(test_project_error(test_replace(EXAMPLE, "volume", "volum")), "did you mean 'volume'?");
    assert_contains(test_project_error(EXAMPLE "temperature_coefficient: -0.1 %/C\n"), "use -0.05 % or -0.11 %");
}

Test(sequence, any_settings_survive_bytes_and_yaml)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1880);
    for (int round = 0; round < 200; round++) {
        g_autoptr(LfStn) stn = stn_of(EXAMPLE);
        const LfStnChip *chip = lf_stn_chip(stn->chip);
        for (size_t id = 0; id < chip->setting_count; id++)
            stn->codes.of[id] = g_rand_int_range(random, 0, 1 << chip->settings[id]->width);
        g_autoptr(GBytes) bytes = lf_stn_build(stn);
        g_autoptr(LfStn) decoded = lf_stn_decode(stn->chip, bytes, "test", NULL, NULL, NULL);
        g_autoptr(GString) yaml = g_string_new("lutforge: 1\nchip: j1880x\n");
        lf_stn_write(decoded, yaml);
        g_autoptr(LfStn) loaded = stn_of(yaml->str);
        cr_assert_arr_eq(&loaded->codes, &stn->codes, sizeof stn->codes, "%s", yaml->str);
    }
}

Test(sequence, map_explains_each_byte_of_a_file_as_it_stands)
{
    test_write("init.txt", "e2 81 10 ad 01 99 fb 00 14 a3\n");
    const char *map = test_run_ok("lutforge map init.txt --chip uc1701 | tr -s ' '");
    assert_contains(map, "0x000 e2 System Reset resistor_ratio 4, volume 32,");
    assert_contains(map, "0x001 81 Set Electronic Volume\n0x002 10 its second byte volume 16\n");
    assert_contains(map, "0x004 01 its second byte\n0x005 99 no command the chip ignores it\n");
    assert_contains(map, "0x006 fb Set Advanced Program Control 1 reserved for the maker\n");
    assert_contains(map,
                    "0x008 14 Set Column Address MSB column_address[7:4] 4\n0x009 a3 Set LCD Bias Ratio bias 1/7\n");
}

Test(sequence, a_finding_in_a_file_points_at_its_byte)
{
    test_write("init.txt", "27 2f 81 3f af\n");
    assert_contains(test_run("lutforge check init.txt --chip j1880x --json | tr -d ' '").out, "\"address\":3");
}

Test(sequence, settings_that_blank_the_glass_are_warned_of)
{
    test_write("lcd.yaml", test_replace(EXAMPLE "follower: false\npage_address_raw: 9\n", "39", "0"));
    const char *findings = test_run_ok("lutforge check lcd.yaml");
    assert_contains(findings, "lcd.yaml:7: warning: follower is false, so the chip makes no bias voltages");
    assert_contains(findings, "use 0 to 8 [ram-address]");
    assert_contains(findings, "the bias voltage is 0.644 V");
}

Test(sequence, the_c_array_compiles_to_the_same_bytes)
{
    test_write("lcd.yaml", EXAMPLE "column_address: 4\n");
    test_write("main.c", "#include <stdio.h>\n#include \"lcd.h\"\n"
                         "int main(void) { fwrite(j1880x_init, sizeof j1880x_init, 1, stdout); }\n");
    test_run_ok("lutforge build lcd.yaml -o lcd.bin && lutforge export lcd.yaml --to c -o lcd.h && "
                "cc -Wall -Werror main.c && ./a.out | cmp - lcd.bin");
}

Test(sequence, diff_shows_the_settings_and_their_effect)
{
    test_write("a.yaml", EXAMPLE);
    test_write("b.yaml", test_replace(EXAMPLE "inverse: false\n", "39", "63"));
    TestRun run = test_run("lutforge diff a.yaml b.yaml");
    cr_assert_eq(run.status, 1);
    assert_contains(run.out, "volume: 39 -> 63\nVLCD: 8.076 V -> 9.480 V\n");
    assert_lacks(run.out, "inverse");
}

Test(sequence, a_new_project_checks_clean)
{
    assert_contains(test_run_ok("lutforge new --chip uc1701 -o a.yaml && lutforge check --strict a.yaml"),
                    "no findings");
}

Test(sequence, a_description_that_lacks_what_the_formula_needs_is_refused)
{
    static const char *const cases[][3] = {
        {"  volume: {", "  loudness: {", "settings has no 'volume'"},
        {"3.769, ", "", "ratios has 7 entries"},
        {"\"1.5:0\"", "\"1.6:0\"", "volume has only 6 bits"},
        {"{bias: \"0.0\"}", "{bais: \"0.0\"}", "there is no setting 'bais'"},
    };
    const char *description = test_read(test_source_path("schemas/chips/j1880x.yaml"), NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        cr_assert_null(lf_chip_parse(test_replace(description, cases[i][0], cases[i][1]), "chip.yaml", &error));
        assert_contains(error->message, cases[i][2]);
    }
}
