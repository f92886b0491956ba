#include <math.h>

#include "base/png-file.h"
#include "support.h"

#define LINEAR "lc: [[0, 0], [1, 10], [2.5, 25]]\n"

static LfTone tone_of(const char *yaml)
{
    g_autoptr(LfGamma) gamma = gamma_of(yaml);
    LfTone tone;
    lf_tone_solve(gamma, &tone);
    return tone;
}

Test(tone, lightness_and_srgb_have_their_published_values)
{
    assert_near(lf_lightness(0.18418), 50.0, 0.01);
    assert_near(lf_lightness(0.008856), 8.0, 0.01);
    assert_near(lf_target_luminance((LfTarget){.kind = LF_TARGET_SRGB}, 128 / 255.0), 0.21586, 1e-5);
    assert_near(lf_target_luminance((LfTarget){.kind = LF_TARGET_SRGB}, 10 / 255.0), 0.003035, 1e-6);
    cr_assert_eq(lf_srgb_encode(0.5), 188);
}

Test(tone, luminance_runs_between_the_panels_black_and_white)
{
    /* The drive is 0.1 V at code 0, 1.1 V at code 128 and 2.2 V at code 255. */
    LfTone tone = tone_of(EXAMPLE LINEAR);
    assert_near(tone.luminance[128], 1.0 / 2.1, 1e-9);
    assert_near(tone.contrast, 22.0, 1e-9);
    assert_near(tone.errors[128], 116 * (cbrt(1.0 / 2.1) - pow(128 / 255.0, 2.2 / 3)), 1e-6);
}

Test(tone, a_normally_white_panel_takes_its_codes_backwards)
{
    LfTone tone = tone_of(EXAMPLE "lc: [[0, 25], [1, 15], [2.5, 0]]\n");
    assert_near(tone.drive_v[0], 2.2, 1e-9);
    assert_near(tone.drive_v[255 - 32], 0.6, 1e-9);
    assert_near(tone.luminance[255 - 32], 1.6 / 2.1, 1e-9);
}

Test(tone, an_alternating_vcom_adds_half_its_swing_to_the_drive)
{
    assert_near(tone_of(EXAMPLE LINEAR "vcom_swing: 0.4 V\n").drive_v[128], 1.3, 1e-9);
}

Test(tone, the_effective_gamma_is_that_of_the_panel_whatever_the_target)
{
    LfTone tone = tone_of(test_format(EXAMPLE "target: srgb\n%s", perfect_curve(EXAMPLE, 1.8, true)));
    assert_near(tone.effective_gamma, 1.8, 1e-3);
    cr_assert_gt(tone.error.worst, 5);
}

Test(tone, the_curve_never_overshoots_its_points)
{
    g_autoptr(LfGamma) gamma = gamma_of(EXAMPLE "lc: [[0, 1], [1, 1], [1.05, 99], [1.1, 100], [2.5, 100]]\n");
    for (int millivolts = 1; millivolts <= 2600; millivolts++)
        cr_assert_geq(lf_curve_light(gamma->curve, millivolts / 1e3),
                      lf_curve_light(gamma->curve, (millivolts - 1) / 1e3));
    assert_near(lf_curve_light(gamma->curve, 1.05), 99.0, 1e-9);
}

Test(tone, json_and_the_tone_table_give_every_gray_level)
{
    json_auto_t *info = info_json(EXAMPLE LINEAR);
    const json_t *grays = json_object_get(json_object_get(info, "tone"), "grays");
    cr_assert_eq(json_array_size(grays), 256);
    assert_near(json_number(json_array_get(grays, 128), "luminance"), 1.0 / 2.1, 1e-6);
    test_write("panel.yaml", EXAMPLE LINEAR);
    assert_contains(test_run_ok("lutforge export panel.yaml --to tone -o -"), "\n128,128,1.1000,0.4761905,0.2195197,");
}

Test(tone, the_correction_table_compiles_and_turns_one_power_law_into_another)
{
    test_write("panel.yaml", test_format(EXAMPLE "target: 2\n%s", perfect_curve(EXAMPLE, 1, false)));
    test_write("main.c", "#include <stdio.h>\n#include \"table.h\"\n"
                         "int main(void) { for (int i = 0; i < 256; i++) printf(\"%d,\", my_lcd_gamma[i]); }\n");
    const char *levels =
        test_run_ok("lutforge export panel.yaml --name 'My LCD*/' -o table.h && cc -Wall -Werror main.c && ./a.out");
    for (size_t level = 0; level < 256; level++)
        assert_near(field_of(levels, level), (double)(level * level) / 255, 0.56);
}

Test(tone, a_preview_maps_each_channel_of_a_picture)
{
    g_autoptr(LfPicture) picture = lf_picture_new(2, 1);
    lf_picture_set(picture, 0, 0, (LfPixel){128, 0, 255});
    cr_assert(lf_picture_write_png(picture, test_path("in.png"), NULL));
    test_write("panel.yaml", EXAMPLE LINEAR);
    assert_contains(test_run_ok("lutforge preview panel.yaml --image in.png -o out.png"), "estimate");

    /* Gray 128 passes half of white's light, and black 1/22 of it: 188 and 60 in sRGB. */
    g_autoptr(LfPicture) shown = lf_picture_read_png(test_path("out.png"), NULL);
    cr_assert_eq(shown->width, 2);
    cr_assert_arr_eq(shown->pixels, (&(LfPixel){188, 60, 255}), sizeof(LfPixel));
}

Test(tone, drawings_work_with_and_without_a_curve)
{
    test_write("bare.yaml", EXAMPLE);
    test_write("full.yaml", sample_yaml());
    assert_contains(test_run_ok("lutforge plot full.yaml -o a.pdf && pdftotext a.pdf -"), "Tone curve");
    const char *bare = test_run_ok("lutforge plot bare.yaml -o b.pdf && pdftotext b.pdf -");
    assert_contains(bare, "V13");
    assert_lacks(bare, "Tone curve");
    TestRun run = test_run("lutforge preview bare.yaml -o c.png");
    cr_assert_eq(run.status, 0);
    assert_contains(run.err, "no LC curve");
}
