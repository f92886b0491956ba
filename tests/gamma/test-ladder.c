#include "support.h"

static GStrv built_rows(const char *yaml)
{
    test_write("panel.yaml", yaml);
    test_run_ok("lutforge build panel.yaml -o table.csv");
    return g_strsplit(test_read("table.csv", NULL), "\n", -1);
}

Test(ladder, the_table_has_a_row_for_each_code_to_a_tenth_of_a_millivolt)
{
    g_auto(GStrv) rows = built_rows(EXAMPLE);
    cr_assert_eq(g_strv_length(rows), 258);
    cr_assert_str_eq(rows[0], "code,positive_v,negative_v");
    cr_assert_str_eq(rows[1 + 0], "0,2.6000,2.4000");
    cr_assert_str_eq(rows[1 + 32], "32,3.1000,1.9000");
    cr_assert_str_eq(rows[1 + 64], "64,3.3000,1.7000");
    cr_assert_str_eq(rows[1 + 128], "128,3.6000,1.4000");
    cr_assert_str_eq(rows[1 + 192], "192,3.9000,1.1000");
    cr_assert_str_eq(rows[1 + 224], "224,4.2000,0.8000");
    cr_assert_str_eq(rows[1 + 255], "255,4.7000,0.3000");
}

Test(ladder, codes_between_taps_follow_the_datasheets_formulas)
{
    g_auto(GStrv) rows = built_rows(EXAMPLE);
    assert_near(field_of(rows[1 + 1], 1), 2.6 + 0.5 * 204.3 / 4034.4, 1e-4);
    assert_near(field_of(rows[1 + 1], 2), 1.9 + 0.5 * 3830.1 / 4034.4, 1e-4);
    assert_near(field_of(rows[1 + 254], 1), 4.2 + 0.5 * 4659.9 / 5287.1, 1e-4);
    assert_near(field_of(rows[1 + 254], 2), 0.3 + 0.5 * 627.2 / 5287.1, 1e-4);
}

Test(ladder, the_resistors_total_the_datasheets_figure)
{
    assert_near(lf_gamma_chip(lf_chip_find("hx8227a", NULL))->ohms_to[255], 17123.0, 0.05);
}

Test(ladder, both_polarities_match_the_printed_table_but_for_its_two_misprints)
{
    g_auto(GStrv) printed =
        g_strsplit(test_read(test_shared_path("gamma/hx8227a-printed-fractions.csv"), NULL), "\n", -1);
    g_auto(GStrv) rows = built_rows(EXAMPLE);
    const double volts[] = {4.7, 4.2, 3.9, 3.6, 3.3, 3.1, 2.6, 2.4, 1.9, 1.7, 1.4, 1.1, 0.8, 0.3};
    g_autoptr(GString) mismatches = g_string_new(NULL);
    size_t compared = 0;
    for (char **row = printed + 1; **row; row++) {
        size_t code = (size_t)field_of(*row, 0);
        for (size_t polarity = 0; polarity < 2; polarity++, compared++) {
            size_t first = 1 + 4 * polarity;
            double low = volts[(size_t)field_of(*row, first)], high = volts[(size_t)field_of(*row, first + 1)];
            double expected = low + (high - low) * field_of(*row, first + 2) / field_of(*row, first + 3);
            /* A thousandth of a segment is at most 0.5 mV here, which also shows the smaller misprint. */
            if (ABS(field_of(rows[1 + code], 1 + polarity) - expected) > (high - low) / 1000)
                g_string_append_printf(mismatches, "%c%02zX ", "+-"[polarity], code);
        }
    }
    cr_assert_eq(compared, 2 * 249);
    cr_assert_str_eq(mismatches->str, "-42 +7B ");
}

Test(ladder, each_reference_supplies_the_difference_of_its_two_segments)
{
    json_auto_t *info = info_json(EXAMPLE);
    const json_t *references = json_object_get(info, "references");
    assert_near(json_number(json_object_get(references, "v0"), "current_a"), 0.5 / 5287.1, 1e-7);
    assert_near(json_number(json_object_get(references, "v1"), "current_a"), 0.3 / 1231.7 - 0.5 / 5287.1, 1e-7);
    assert_near(json_number(json_object_get(references, "v6"), "current_a"), -0.5 / 4034.4, 1e-7);
    assert_near(json_number(json_object_get(references, "v7"), "current_a"), 0.5 / 4034.4, 1e-7);
}

Test(ladder, the_best_vcom_halves_the_spread_of_the_centres)
{
    /* The pair V3 and V10 now centres on 2.56 V, and the others on 2.5 V. */
    json_auto_t *info = info_json(test_replace(EXAMPLE "vcom: 2.4 V\n", "v3: 3.6", "v3: 3.72"));
    assert_near(json_number(info, "best_vcom_v"), 2.53, 1e-6);
    assert_near(json_number(info, "best_vcom_offset_v"), 0.03, 1e-6);
    assert_near(json_number(info, "vcom_offset_v"), 0.16, 1e-6);
}

Test(ladder, a_moved_reference_stops_at_its_neighbour_and_at_the_rail)
{
    g_autoptr(LfGamma) gamma = gamma_of(EXAMPLE);
    lf_gamma_move(gamma, 3, 4.5, false);
    cr_assert_eq(gamma->references_uv[3], 3899000);
    cr_assert_eq(gamma->references_uv[10], 1400000);
    lf_gamma_move(gamma, 13, -1, false);
    cr_assert_eq(gamma->references_uv[13], 200000);
}

Test(ladder, a_mirrored_move_keeps_the_centre_and_both_limits)
{
    g_autoptr(LfGamma) gamma = gamma_of(test_replace(EXAMPLE, "v11: 1.1", "v11: 1.3"));
    lf_gamma_move(gamma, 3, 3.85, true);
    cr_assert_eq(gamma->references_uv[10], 1301000);
    cr_assert_eq(gamma->references_uv[3], 3699000);
}
