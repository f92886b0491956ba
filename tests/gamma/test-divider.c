#include <math.h>

#include "support.h"

#define OHMS 1
#define WANTED_V 4
#define ACTUAL_V 5

/* The datasheet's denominators, from V0 to V6 and from V7 to V13. */
static const double segments[15] = {0,      5287.1, 1231.7, 2090.1, 2421.3, 2057.8, 4034.4, 0,
                                    4034.4, 2057.8, 2421.3, 2090.1, 1231.7, 5287.1, 0};

static GStrv parts_of(const char *yaml, const char *flags)
{
    test_write("panel.yaml", yaml);
    return g_strsplit(strchr(test_run_ok("lutforge export panel.yaml --to divider %s -o -", flags), '\n') + 1, "\n",
                      -1);
}

/* Relaxes the nodes by Kirchhoff's current law, and compares them with what the parts list claims. */
static void assert_voltages(char **parts, size_t count, const double *ladder_ohms, int ladders, double tolerance_v)
{
    double siemens[15], volts[16] = {5.0};
    for (size_t i = 0; i < count; i++)
        siemens[i] = 1 / field_of(parts[i], OHMS) + (ladder_ohms[i] > 0 ? ladders / ladder_ohms[i] : 0);
    for (int pass = 0; pass < 20000; pass++)
        for (size_t node = 1; node < count; node++)
            volts[node] = (volts[node - 1] * siemens[node - 1] + volts[node + 1] * siemens[node]) /
                          (siemens[node - 1] + siemens[node]);
    for (size_t node = 1; node < count; node++) {
        assert_near(field_of(parts[node - 1], ACTUAL_V), volts[node], 1e-4);
        assert_near(field_of(parts[node - 1], WANTED_V), volts[node], tolerance_v);
    }
}

static const char *digits_of(double ohms)
{
    return test_format(" %ld ", lround(ohms / pow(10, floor(log10(ohms) + 1e-9) - 2)));
}

Test(divider, buffered_e96_resistors_give_the_voltages_listed)
{
    g_auto(GStrv) parts = parts_of(EXAMPLE, "");
    cr_assert_eq(g_strv_length(parts), 16);
    assert_voltages(parts, 15, segments, 0, 0.005);
    for (size_t i = 0; i < 15; i++)
        assert_contains(
            " 100 102 105 107 110 113 115 118 121 124 127 130 133 137 140 143 147 150 154 158 162 165 169 174"
            " 178 182 187 191 196 200 205 210 215 221 226 232 237 243 249 255 261 267 274 280 287 294 301 309"
            " 316 324 332 340 348 357 365 374 383 392 402 412 422 432 442 453 464 475 487 499 511 523 536 549"
            " 562 576 590 604 619 634 649 665 681 698 715 732 750 768 787 806 825 845 866 887 909 931 953 976 ",
            digits_of(field_of(parts[i], OHMS)));
}

Test(divider, a_loaded_e24_string_counts_each_ladder_in_parallel)
{
    g_auto(GStrv) parts = parts_of(EXAMPLE, "--series E24 --load ladder --drivers 2 --current 1.5mA");
    assert_voltages(parts, 15, segments, 2, 0.02);
    for (size_t i = 0; i < 15; i++)
        assert_contains(
            " 100 110 120 130 150 160 180 200 220 240 270 300 330 360 390 430 470 510 560 620 680 750 820 910 ",
            digits_of(field_of(parts[i], OHMS)));
}

Test(divider, overlapping_polarities_get_a_string_each)
{
    g_auto(GStrv) parts = parts_of(test_replace(EXAMPLE, "v7: 2.4", "v7: 4.0"), "--load ladder");
    cr_assert_eq(g_strv_length(parts), 17);
    assert_contains(parts[8], "AVDD,V7");
    assert_voltages(parts, 8, segments, 1, 0.01);
    assert_voltages(parts + 8, 8, segments + 7, 1, 0.01);
}

Test(divider, rounding_never_takes_a_reference_into_the_rails_margin)
{
    g_auto(GStrv) parts =
        parts_of(test_replace(test_replace(EXAMPLE, "4.7 V", "4.8 V"), "0.3 V", "0.2 V"), "--series e24");
    cr_assert_leq(field_of(parts[0], ACTUAL_V), 4.8);
    cr_assert_geq(field_of(parts[13], ACTUAL_V), 0.2);
}

Test(divider, what_cannot_be_built_is_refused)
{
    test_write("panel.yaml", EXAMPLE);
    test_write("crossed.yaml", test_replace(EXAMPLE, "v3: 3.6", "v3: 4.0"));
    assert_contains(test_run("lutforge export panel.yaml -o a.csv --load ladder --current 0.2mA").err,
                    "the ladder alone draws 0.24 mA");
    assert_contains(test_run("lutforge export crossed.yaml -o a.csv").err, "out of order");
    cr_assert_not(g_file_test(test_path("a.csv"), G_FILE_TEST_EXISTS));
}
