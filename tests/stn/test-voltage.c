#include <jansson.h>

#include "support.h"

static double info_figure(const char *yaml, const char *flags, const char *key)
{
    test_write("lcd.yaml", yaml);
    json_auto_t *info = json_loads(test_run_ok("lutforge info lcd.yaml --json %s", flags), 0, NULL);
    cr_assert(json_is_number(json_object_get(info, key)));
    return json_number_value(json_object_get(info, key));
}

Test(voltage, vlcd_matches_the_sixteen_end_points_of_the_datasheet)
{
    static const struct {
        int32_t top_volume;
        double lowest_v, highest_v;
    } table[] = {{63, 3.87, 6.33},  {63, 4.51, 7.38},  {63, 5.15, 8.43},  {63, 5.79, 9.48},
                 {63, 6.43, 10.53}, {62, 7.08, 11.51}, {48, 7.72, 11.46}, {37, 8.36, 11.48}};
    g_autoptr(LfStn) stn = stn_of(EXAMPLE);
    for (int32_t ratio = 0; ratio < 8; ratio++) {
        cr_assert_float_eq(lf_stn_vlcd_with(stn, ratio, 0, 25), table[ratio].lowest_v, 0.01);
        cr_assert_float_eq(lf_stn_vlcd_with(stn, ratio, table[ratio].top_volume, 25), table[ratio].highest_v, 0.01);
    }
}

Test(voltage, vlcd_follows_the_temperature_coefficient)
{
    const char *top = test_replace(EXAMPLE, "volume: 39", "volume: 63");
    cr_assert_float_eq(info_figure(top, "", "vlcd_v"), 9.48, 0.001);
    cr_assert_float_eq(info_figure(top, "--at -30C", "vlcd_v"), 9.48 * (1 + 55 * 0.0011), 0.001);
    cr_assert_float_eq(info_figure(test_format("%stemperature_coefficient: -0.05 %%/°C\n", top), "--at 85", "vlcd_v"),
                       9.48 * (1 - 60 * 0.0005), 0.001);
}

/* The selection ratio of an optimally biased matrix of N lines is sqrt((sqrt(N) + 1) / (sqrt(N) - 1)). */
Test(voltage, the_rms_voltages_have_the_selection_ratio_of_theory)
{
    cr_assert_float_eq(info_figure(EXAMPLE, "", "on_rms_v") / info_figure(EXAMPLE, "", "off_rms_v"), 1.1328, 0.0002);
    g_autoptr(LfStn) stn = stn_of(test_replace(EXAMPLE, "1/65\nbias: 1/9", "1/49\nbias: 1/8"));
    LfStnDrive drive = lf_stn_drive(stn, 8);
    cr_assert_float_eq(drive.on_rms_v / drive.off_rms_v, 1.1547, 0.0001);
    cr_assert_arr_eq(drive.levels_v, ((double[]){8, 7, 6, 2, 1, 0}), sizeof drive.levels_v);
}

Test(voltage, the_limit_applies_when_cold)
{
    /* Ratio 5 gives 11.443 V and 11.519 V at -30 C with these volumes, and under 11 V at 25 C. */
    test_write("under.yaml", test_replace(EXAMPLE, "3\nvolume: 39", "5\nvolume: 52"));
    test_write("over.yaml", test_replace(EXAMPLE, "3\nvolume: 39", "5\nvolume: 53"));
    test_run_ok("lutforge check --strict under.yaml");
    TestRun run = test_run("lutforge check over.yaml");
    cr_assert_eq(run.status, 1);
    assert_contains(run.out, "over.yaml:6: error: VLCD is 10.86 V at 25 C and 11.519 V at -30 C");
    assert_contains(run.out, "lower volume to 52 or less, or lower resistor_ratio [vlcd-limit]");
}

Test(voltage, a_fit_is_near_safe_and_leaves_room)
{
    for (int centivolts = 390; centivolts <= 1080; centivolts += 7) {
        g_autoptr(LfStn) stn = stn_of(EXAMPLE);
        g_autoptr(LfOptions) options = lf_options_new();
        g_autoptr(GString) report = g_string_new(NULL);
        lf_options_set(options, "vlcd", test_format("%d mV", 10 * centivolts));
        cr_assert(lf_stn_fit(stn, options, report, NULL));
        int32_t ratio = lf_stn_code(stn, LF_STN_RESISTOR_RATIO), volume = lf_stn_code(stn, LF_STN_VOLUME);
        cr_assert_float_eq(lf_stn_vlcd(stn, 25), centivolts / 100.0, 0.043);
        cr_assert_leq(lf_stn_vlcd(stn, -30), 11.5);
        bool has_room = volume >= 8 && volume + 8 <= 63 && lf_stn_vlcd_with(stn, ratio, volume + 8, -30) <= 11.5;
        cr_assert(has_room || centivolts < 420 || centivolts > 1020);
        cr_assert_eq(strstr(report->str, "No setting") == NULL, has_room);
    }
}

Test(voltage, a_fit_changes_two_values_and_keeps_the_comments)
{
    const char *sample = test_read(test_source_path("samples/j1880x.yaml"), NULL);
    test_write("lcd.yaml", sample);
    /* 7.517 x 1.68 V x (1 - 44 / 162) is 9.199 V. */
    assert_contains(test_run_ok("lutforge fit lcd.yaml --vlcd 9,2V"), "9.20 V");
    cr_assert_str_eq(test_read("lcd.yaml", NULL),
                     test_replace(test_replace(sample, "ratio: 3", "ratio: 6"), "volume: 39", "volume: 19"));
}

Test(voltage, a_target_out_of_reach_is_refused)
{
    test_write("lcd.yaml", EXAMPLE);
    TestRun run = test_run("lutforge fit lcd.yaml --vlcd 11.2");
    cr_assert_eq(run.status, 2);
    assert_contains(run.err, "use 3.87 V to 10.84 V, the most that stays under 11.5 V at -30 C");
    assert_contains(test_run("lutforge fit lcd.yaml").err, "--vlcd");
    cr_assert_str_eq(test_read("lcd.yaml", NULL), EXAMPLE);
}
