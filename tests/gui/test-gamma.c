#include "gamma/gamma.h"
#include "harness.h"

TestSuite(gamma, .fini = gui_stop);

static const char *sample(void)
{
    return test_read(test_source_path("samples/hx8227a.yaml"), NULL);
}

static const char *saved(void)
{
    gui_save();
    return test_read("gamma.yaml", NULL);
}

static int32_t millivolts(const char *yaml, size_t reference)
{
    g_autoptr(LfProject) project = test_project(yaml);
    return ((const LfGamma *)lf_project_model(project))->references_uv[reference] / 1000;
}

static const char *with_pair(const char *v3, const char *v10)
{
    return test_replace(test_replace(sample(), "3.700 V", v3), "1.300 V", v10);
}

Test(gamma, a_drag_moves_a_pair_at_once_and_is_one_step)
{
    gui_start(test_write("gamma.yaml", sample()), NULL);
    gui_screenshot("gamma");
    const char *summary = gui_text("summary");
    GuiPoint from = gui_locate("voltages@v3");
    gui_press(from);
    gui_move((GuiPoint){from.x, from.y - 5});
    gui_move((GuiPoint){from.x + 30, from.y - 12});
    cr_assert_str_neq(gui_text("summary"), summary);
    gui_release();

    const char *moved = saved();
    int32_t v3 = millivolts(moved, 3);
    cr_assert(v3 > 3780 && v3 < 3900, "v3 is %d mV", v3);
    cr_assert_str_eq(moved,
                     with_pair(lf_microvolts_format(1000 * v3).text, lf_microvolts_format(1000 * (5000 - v3)).text));
    gui_keys("ctrl+z");
    cr_assert_str_eq(saved(), sample());

    gui_press(from);
    gui_move((GuiPoint){from.x, from.y + 9});
    gui_keys("Escape");
    gui_release();
    cr_assert_str_eq(saved(), sample());
    gui_drag_by("voltages@v3", 0, -150);
    cr_assert_str_eq(saved(), with_pair("3.949 V", "1.051 V"));
}

Test(gamma, keys_and_entries_give_exact_values)
{
    gui_start(test_write("gamma.yaml", sample()), NULL);
    gui_click("voltages@v4");
    gui_keys("Right Up Up shift+Down");
    cr_assert_str_eq(saved(), with_pair("3.719 V", "1.281 V"));
    gui_keys("alt+m");
    gui_click("voltages@v3");
    gui_keys("space Page_Up");
    cr_assert_str_eq(saved(), with_pair("3.719 V", "1.381 V"));

    gui_fill("v3", "high");
    gui_wait_text("window", "cannot be 'high'");
    gui_fill("v3", "4,1");
    gui_fill("target", "sRGB");
    cr_assert_str_eq(saved(), test_replace(with_pair("4.100 V", "1.381 V"), "target: 2.2", "target: srgb"));
    gui_screenshot("gamma-fault");
}

Test(gamma, a_loaded_curve_is_fitted_as_the_command_fits_it)
{
    const char *yaml = sample();
    test_write("lc.csv", "U;red;green\n0;1;0,2\n0,8;3;2\n1,2;9;35\n1,6;20;85\n2,3;30;100\n");
    gui_start(test_write("gamma.yaml", test_format("%.*s", (int)(strstr(yaml, "\nlc:") - yaml + 1), yaml)), NULL);
    cr_assert_not(gui_is_sensitive("gamma.fit"));
    gui_screenshot("gamma-empty");
    gui_click("gamma.load-curve");
    gui_pick_file("lc.csv");
    gui_wait_for("columns");
    gui_screenshot("gamma-columns");
    gui_fill("columns", "A,green");
    gui_wait_text("summary", "Contrast");
    assert_contains(saved(), "[1.2 V, 35]");

    test_run_ok("lutforge fit gamma.yaml -o expected.yaml");
    gui_click("gamma.fit");
    gui_wait_text("window", "References fitted");
    cr_assert_str_eq(saved(), test_read("expected.yaml", NULL));
}
