#include "gamma/fit.h"
#include "support.h"

#define KNOWN                                                                                                          \
    HEAD "references: {v0: 4.612, v1: 3.987, v2: 3.801, v3: 3.533, v4: 3.255, v5: 3.049, v6: 2.718,\n"                 \
         "             v7: 2.282, v8: 1.951, v9: 1.745, v10: 1.467, v11: 1.199, v12: 1.013, v13: 0.388}\n"
/* The same polarities, each over nearly the whole supply. */
#define ALTERNATING                                                                                                    \
    HEAD "vcom_swing: 4.6\nreferences: {v0: 4.5, v1: 3.2, v2: 2.9, v3: 2.4, v4: 1.8, v5: 1.4, v6: 0.5,\n"              \
         "             v7: 4.5, v8: 3.6, v9: 3.2, v10: 2.6, v11: 2.1, v12: 1.8, v13: 0.5}\n"

static double rms_error(const LfGamma *gamma)
{
    LfTone tone;
    lf_tone_solve(gamma, &tone);
    return tone.error.rms;
}

static LfGamma *fitted(const char *yaml, LfFitRules rules)
{
    g_autoptr(GError) error = NULL;
    LfGamma *gamma = gamma_of(yaml);
    lf_gamma_optimise(gamma, rules, &error);
    assert_no_error(error);
    return gamma;
}

static void assert_recovered(const LfGamma *gamma, const char *known_yaml)
{
    g_autoptr(LfGamma) known = gamma_of(known_yaml);
    cr_assert_arr_eq(gamma->references_uv, known->references_uv, sizeof known->references_uv);
}

Test(fit, recovers_the_references_that_a_curve_was_made_with)
{
    for (int white = 0; white <= 1; white++) {
        g_autoptr(LfGamma) gamma =
            fitted(test_format(EXAMPLE "%s", perfect_curve(KNOWN, 2.2, white)), LF_FIT_DEFAULT_RULES);
        assert_recovered(gamma, KNOWN);
    }
}

Test(fit, recovers_references_for_an_alternating_vcom)
{
    const char *yaml = test_format(EXAMPLE "vcom_swing: 4.6\ntarget: 2.4\n%s", perfect_curve(ALTERNATING, 2.4, true));
    g_autoptr(LfGamma) gamma = fitted(yaml, LF_FIT_DEFAULT_RULES);
    assert_recovered(gamma, ALTERNATING);
}

Test(fit, beats_taps_placed_on_the_target_within_the_limits)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(8227);
    for (int i = 0; i < 6; i++) {
        const char *curve = step_curve(g_rand_double_range(random, 0.9, 1.5), g_rand_double_range(random, 5, 10),
                                       g_rand_double_range(random, 2, 4), i % 2);
        const char *yaml = test_format(EXAMPLE "target: %s\n%s", i % 3 ? "2.2" : "srgb", curve);
        g_autoptr(LfGamma) placed = gamma_of(yaml);
        cr_assert(lf_gamma_place_taps(placed, LF_FIT_DEFAULT_RULES, NULL));
        LfTone tone;
        lf_tone_solve(placed, &tone);
        assert_near(tone.errors[lf_tone_code(placed, 128)], 0.0, 0.1);

        g_autoptr(LfGamma) gamma = fitted(yaml, LF_FIT_DEFAULT_RULES);
        cr_assert_lt(rms_error(gamma), tone.error.rms);
        for (size_t n = 0; n < 14; n++) {
            cr_assert(gamma->references_uv[n] > 200000 && gamma->references_uv[n] < 4800000);
            cr_assert(n % 7 == 0 || gamma->references_uv[n] < gamma->references_uv[n - 1]);
        }
    }
}

Test(fit, no_step_of_an_inner_reference_improves_on_it)
{
    g_autoptr(LfGamma) best = fitted(sample_yaml(), LF_FIT_DEFAULT_RULES);
    for (size_t reference = 1; reference < 6; reference++) {
        for (int32_t move_uv = -1000; move_uv <= 1000; move_uv += 2000) {
            g_autoptr(LfGamma) moved = lf_gamma_copy(best);
            lf_gamma_move(moved, reference, lf_volts(best->references_uv[reference] + move_uv), true);
            cr_assert_gt(rms_error(moved), rms_error(best));
        }
    }
}

Test(fit, stops_at_the_peak_of_a_curve_that_falls_again)
{
    g_autoptr(LfGamma) gamma =
        fitted(EXAMPLE "lc: [[0, 1], [0.5, 2], [1, 30], [1.5, 90], [1.8, 100], [2.3, 70]]\n", LF_FIT_DEFAULT_RULES);
    LfTone tone;
    lf_tone_solve(gamma, &tone);
    cr_assert_leq(tone.drive_v[255], 1.8001);
    cr_assert_geq(tone.white_share, 0.98);
}

Test(fit, centres_the_pairs_on_vcom_unless_told_to_keep_their_offsets)
{
    const char *yaml = test_replace(test_replace(sample_yaml(), "v3: 3.700", "v3: 3.740"), "vcom: 2.5", "vcom: 2.45");
    g_autoptr(LfGamma) centred = fitted(yaml, LF_FIT_DEFAULT_RULES);
    g_autoptr(LfGamma) kept = fitted(yaml, (LfFitRules){1000, .keep_offsets = true});
    cr_assert_eq(centred->references_uv[3] + centred->references_uv[10], 4900000);
    cr_assert_eq(kept->references_uv[3] + kept->references_uv[10], 5040000);
    cr_assert_eq(kept->references_uv[2] + kept->references_uv[11], 5000000);
}

Test(fit, takes_its_rules_from_the_command_line)
{
    test_write("panel.yaml", sample_yaml());
    test_run_ok("lutforge fit panel.yaml --keep-ends --step 20mV --target sRGB");
    g_autoptr(LfGamma) gamma = gamma_of(test_read("panel.yaml", NULL));
    cr_assert_eq(gamma->target.kind, LF_TARGET_SRGB);
    cr_assert_eq(gamma->references_uv[0], 4750000);
    cr_assert_eq(gamma->references_uv[7], 1900000);
    for (size_t reference = 1; reference < 6; reference++)
        cr_assert_eq(gamma->references_uv[reference] % 20000, 0);
}

Test(fit, reports_before_and_after_and_changes_only_the_values)
{
    test_write("panel.yaml", sample_yaml());
    const char *report = test_run_ok("lutforge fit panel.yaml -o once.yaml");
    assert_contains(report, "before");
    assert_contains(report, "taps on target");
    cr_assert_str_neq(test_read("once.yaml", NULL), sample_yaml());
    cr_assert_str_eq(test_run_ok("sed -E 's/^(  v[0-9]+): [0-9.]+ V/\\1/' once.yaml"),
                     test_run_ok("sed -E 's/^(  v[0-9]+): [0-9.]+ V/\\1/' panel.yaml"));
    test_run_ok(
        "lutforge check --strict once.yaml && lutforge fit once.yaml -o twice.yaml && cmp once.yaml twice.yaml");
}

Test(fit, says_when_the_rails_keep_it_from_the_curve)
{
    test_write("panel.yaml", test_format(EXAMPLE "%s", step_curve(2.2, 7, 5, true)));
    assert_contains(test_run_ok("lutforge fit panel.yaml"), "vcom_swing");
}

Test(fit, refuses_what_it_cannot_fit_and_leaves_the_file)
{
    static const char *const cases[][2] = {
        {EXAMPLE, "needs the panel's LC curve"},
        {EXAMPLE "lc: [[3, 1], [4, 50], [5, 100]]\n", "span black to white on an LC curve from 3 V to 5 V"},
        {EXAMPLE "lc: [[0, 1], [1, 50], [2, 100]]\nvcom: -3 V\n", "centred on -3 V"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        test_write("panel.yaml", cases[i][0]);
        TestRun run = test_run("lutforge fit panel.yaml");
        cr_assert_eq(run.status, 2);
        assert_contains(run.err, cases[i][1]);
        cr_assert_str_eq(test_read("panel.yaml", NULL), cases[i][0]);
    }
}
