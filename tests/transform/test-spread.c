#include "otp/spread.h"
#include "waves.h"

static LfProject *spread_example(const char *flags)
{
    test_write("p.yaml", test_example_yaml("uc8179"));
    test_run_ok("lutforge wave spread p.yaml --waveform room %s", flags);
    return test_project(test_read("p.yaml", NULL));
}

static uint32_t frames_at(const LfProject *project, int celsius)
{
    return lf_waveform_frames(lf_range_waveform(lf_bank_select_range(lf_project_active_bank(project), celsius)));
}

Test(spread, follows_the_curve)
{
    g_autoptr(LfProject) project = spread_example("--curve '-5:3, 15 °C: 1.4, 0.8'");
    cr_assert_eq(frames_at(project, -5), 150);
    cr_assert_eq(frames_at(project, -4), 70);
    cr_assert_eq(frames_at(project, 15), 70);
    cr_assert_eq(frames_at(project, 127), 40);
    cr_assert_not_null(lf_project_waveform(project, "cold"));
    test_run_ok("lutforge check --strict p.yaml && lutforge build p.yaml -o p.bin");
}

Test(spread, is_longer_when_cold_by_default)
{
    g_autoptr(LfProject) project = spread_example("");
    cr_assert_eq(frames_at(project, 25), 50);
    cr_assert_gt(frames_at(project, 0), frames_at(project, 12));
    cr_assert_gt(frames_at(project, 12), frames_at(project, 25));
}

Test(spread, fills_all_twelve_ranges)
{
    g_autoptr(LfProject) project = spread_example("--curve 1:2,2:2,3:2,4:2,5:2,6:2,7:2,8:2,9:2,10:2,11:2,1");
    cr_assert_eq(lf_range_index(lf_bank_select_range(lf_project_active_bank(project), 12)), 11);
    cr_assert_eq(frames_at(project, 12), 50);
}

Test(spread, replaces_an_earlier_spread)
{
    lf_project_free(spread_example(""));
    test_run_ok("lutforge wave spread p.yaml --waveform room --curve 0:2,1");
    g_autoptr(LfProject) project = test_project(test_read("p.yaml", NULL));
    cr_assert_eq(lf_project_epaper(project, NULL)->waveforms->len, 4);
    cr_assert_not_null(lf_project_waveform(project, "room_to_0c"));
}

Test(spread, asks_for_the_panels_vcom)
{
    test_run_ok("lutforge wave new p.yaml --chip gd8102");
    TestRun run = test_run("lutforge wave spread p.yaml");
    cr_assert_eq(run.status, 2);
    assert_contains(run.err, "has no vcom_dc");
    test_run_ok("lutforge wave spread p.yaml --vcom-dc -1.2 && lutforge build p.yaml -o p.bin");
}

/* The dump has 45 frames at 50 Hz up to 5 C, and 29 at 60 Hz for 25 C. */
Test(spread, takes_a_vendors_curve)
{
    g_autoptr(LfProject) project = spread_example(test_format("--like '%s'", test_shared_path(TEST_REAL_DUMP)));
    cr_assert_eq(lf_bank_range_count(lf_project_active_bank(project)), 6);
    cr_assert_float_eq(frames_at(project, 5), 50 * (45 / 50.0) / (29 / 60.0), 1);
    cr_assert_eq(frames_at(project, 25), 50);
}

Test(spread, keeps_a_vendors_parked_modes)
{
    test_run_ok("lutforge wave spread '%s' --at 25 --curve 10:2,1 -o p.yaml", test_shared_path(TEST_REAL_DUMP));
    g_autoptr(LfProject) project = test_project(test_read("p.yaml", NULL));
    cr_assert_eq(frames_at(project, 80), 29);
    cr_assert_eq(frames_at(project, 81), 78);
    cr_assert_eq(frames_at(project, 91), 136);
}

Test(spread, reads_decimal_commas_between_semicolons)
{
    LfSpreadCurve curve;
    cr_assert(lf_spread_curve_parse(&curve, "5: 1,5; 0,8", NULL));
    g_autofree char *text = lf_spread_curve_format(&curve);
    cr_assert_str_eq(text, "5:1.5, 0.8");
}

Test(spread, names_the_fault_of_a_curve)
{
    static const char *const cases[][2] = {
        {"", "1 to 12 steps"},    {"5:2", "lone factor"}, {"5:2, 5:1, 1", "not warmer"}, {"5.5:2, 1", "whole degrees"},
        {"5:0, 1", "0.05 to 50"}, {"2, 1", "a colon"},    {"127:2, 1", "whole degrees"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        LfSpreadCurve curve;
        g_autoptr(GError) error = NULL;
        cr_assert_not(lf_spread_curve_parse(&curve, cases[i][0], &error), "%s", cases[i][0]);
        assert_contains(error->message, cases[i][1]);
    }
}
