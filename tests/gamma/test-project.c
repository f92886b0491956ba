#include "support.h"

#define CURVE_CSV "V;T (%)\n0;100\n0,8;92\n1,2;40\n1,6;6\n2,3;0,4\n"

static TestRun check(const char *yaml)
{
    test_write("panel.yaml", yaml);
    return test_run("lutforge check panel.yaml");
}

Test(project, a_new_project_checks_clean_and_says_that_its_curve_is_made_up)
{
    assert_contains(test_run_ok("lutforge new --chip hx8227a -o a.yaml && lutforge check --strict a.yaml"),
                    "no findings");
    assert_contains(test_read("a.yaml", NULL), "made up");
}

Test(project, each_rule_names_its_line_and_remedy)
{
    static const struct {
        const char *old, *replacement, *finding;
        int status;
    } cases[] = {
        {"v9: 1.7", "v9: 1.9", "panel.yaml:5: error: v9 (1.900 V) is not below v8 (1.900 V)", 1},
        {"v0: 4.7", "v0: 4.801", "keep it from 0.200 V to 4.800 V [gamma-rail]", 1},
        {"v13: 0.3", "v13: 0.199", "[gamma-rail]", 1},
        {"avdd: 5.0", "avdd: 5.3", "use 4.8 V to 5.2 V [avdd-range]", 1},
        {"avdd", "vcom: 2.4\navdd", "set vcom to 2.5000 V [vcom-offset]", 0},
        {"avdd", "lc: [[0, 1], [1, 50], [2, 99]]\navdd", "measure further, or narrow the references [lc-range]", 0},
        {"avdd", "lc: [[0, 1], [1.7, 99], [2.2, 70]]\navdd", "gray 255 is darker than gray 224", 0},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        TestRun run = check(test_replace(EXAMPLE, cases[i].old, cases[i].replacement));
        assert_contains(run.out, cases[i].finding);
        cr_assert_eq(run.status, cases[i].status);
    }
}

Test(project, references_on_the_margins_and_overlapping_polarities_are_allowed)
{
    const char *yaml = test_replace(test_replace(EXAMPLE, "v0: 4.7", "v0: 4.8"), "v13: 0.3", "v13: 0.2");
    assert_contains(check(test_replace(test_replace(yaml, "v6: 2.6", "v6: 2.4"), "v7: 2.4", "v7: 2.6")).out,
                    "no findings");
}

Test(project, faults_name_their_place)
{
    assert_contains(test_project_error(test_replace(EXAMPLE, " v9: 1.7 V,", "")), "references has no 'v9'");
    assert_contains(test_project_error(test_replace(EXAMPLE, "4.7 V", "4700")),
                    "test.yaml:4:18: error: v0 cannot be '4700'");
    assert_contains(test_project_error(EXAMPLE "target: 22\n"), "give a gamma value from 1 to 4, or srgb");
    assert_contains(test_project_error(EXAMPLE "lc:\n- [0, 1]\n- [1, 5]\n- [1, 6]\n"),
                    "test.yaml:9:3: error: 1 V has another");
    assert_contains(test_project_error(EXAMPLE "lc: [[0,5 V, 1]]\n"), "with decimal points");
    assert_contains(test_project_error(EXAMPLE "lc: /dev/zero\n"), "there is no file '/dev/zero'");
    assert_contains(test_project_error(EXAMPLE "lc_columns: A,B\n"), "only when lc names a file");
}

Test(project, a_curve_file_is_found_beside_the_project_and_stays_a_file)
{
    test_run_ok("mkdir sub");
    test_write("sub/mesuré.csv", CURVE_CSV);
    test_write("sub/panel.yaml", EXAMPLE "lc: mesuré.csv # bench 2\n");
    assert_contains(test_run_ok("lutforge info sub/panel.yaml"), "5 points from 0 V to 2.3 V, normally white");
    test_run_ok("lutforge fit sub/panel.yaml");
    assert_contains(test_read("sub/panel.yaml", NULL), "}\nlc: mesuré.csv # bench 2\n");

    test_write("sub/mesuré.csv", test_replace(CURVE_CSV, "40", "4O"));
    assert_contains(test_run("lutforge info sub/panel.yaml").err, "sub/mesuré.csv:4: error: '4O'");
}

Test(project, a_project_saved_in_another_folder_still_finds_its_curve)
{
    test_run_ok("mkdir -p a/data b/c && ln -s b/c link");
    test_write("a/data/lc.csv", CURVE_CSV);
    test_write("a/panel.yaml", EXAMPLE "lc: ./data/lc.csv # bench 2\n");
    test_run_ok("lutforge fit a/panel.yaml -o link/far.yaml && lutforge fit a/panel.yaml -o a/near.yaml && "
                "lutforge diff a/near.yaml link/far.yaml");
    assert_contains(test_read("b/c/far.yaml", NULL), "lc: \"../../a/data/lc.csv\" # bench 2\n");
    assert_contains(test_read("a/near.yaml", NULL), "lc: ./data/lc.csv # bench 2\n");
}

Test(project, another_curve_replaces_the_made_up_one_and_its_label)
{
    g_autoptr(LfProject) project = test_project(sample_yaml());
    g_autoptr(LfGamma) gamma = lf_project_copy_model(project);
    g_autoptr(LfGamma) other = gamma_of(EXAMPLE "lc: [[0, 1], [1, 50], [2.5, 99]]\n");
    lf_gamma_set_curve(gamma, other->curve);
    cr_assert(lf_project_commit(project, gamma, NULL));
    g_autofree char *text = lf_project_text(project);
    assert_contains(text, "[2.5 V, 99]");
    assert_contains(text, "# Positive polarity");
    assert_lacks(text, "100.00");
}

Test(project, diff_names_each_change_in_volts)
{
    test_write("a.yaml", EXAMPLE);
    test_write("b.yaml", test_replace(EXAMPLE "target: srgb\n", "v3: 3.6 V", "v3: 3650 mV"));
    test_write("same.yaml", test_replace(EXAMPLE "target: 2.2\n", "v3: 3.6 V", "v3: 3.600"));
    TestRun run = test_run("lutforge diff a.yaml b.yaml");
    cr_assert_eq(run.status, 1);
    assert_contains(run.out, "v3: 3.600 V -> 3.650 V\ntarget: 2.2 -> srgb\n");
    cr_assert_eq(test_run("lutforge diff a.yaml same.yaml").status, 0);
}

Test(project, an_imported_curve_comes_with_references_that_fit_it)
{
    test_write("lc.csv", CURVE_CSV);
    TestRun run =
        test_run("lutforge import lc.csv --chip hx8227a --target srgb -o a.yaml && lutforge check --strict a.yaml");
    cr_assert_eq(run.status, 0, "%s%s", run.out, run.err);
    assert_contains(run.err, "voltage from column A 'V', light from column B 'T (%)'");
    assert_contains(run.err, "assumed AVDD 5.000 V");
    assert_contains(test_read("a.yaml", NULL), "target: srgb\nlc:\n  - [0 V, 100]\n  - [0.8 V, 92]\n");
    test_run_ok("lutforge fit a.yaml -o b.yaml && lutforge diff a.yaml b.yaml");
}

Test(project, a_built_table_imports_to_the_same_references)
{
    test_write("a.yaml", EXAMPLE);
    test_run_ok("lutforge build a.yaml -o a.csv && tr ,. ';,' < a.csv > german.csv && "
                "lutforge import german.csv --chip hx8227a -o b.yaml && lutforge diff a.yaml b.yaml");
    assert_contains(test_run("sed 's/^10,2/10,3/' a.csv | lutforge import - --chip hx8227a -o c.yaml").err,
                    "up to 1000.0 mV from the hx8227a's ladder, at code 10");
    assert_contains(test_run("cut -d, -f1,2 a.csv | lutforge import - --chip hx8227a -o d.yaml").err, "lacks a column");
    assert_contains(test_run("grep -v ^64, a.csv | lutforge import - --chip hx8227a -o d.yaml").err,
                    "no row for code 64, which V4 drives");
}

Test(project, a_description_with_a_short_ladder_is_refused)
{
    test_write("chip.yaml",
               test_replace(test_read(test_source_path("schemas/chips/hx8227a.yaml"), NULL), "627.2,", ""));
    assert_contains(test_run("lutforge chips ./chip.yaml").err, "ladder has 254 resistors; give all 255");
}
