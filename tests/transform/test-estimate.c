#include "wave/estimate.h"
#include "waves.h"

static double lightness(const LfWaveform *waveform, LfInk from, LfInk to, uint32_t frames)
{
    return lf_estimate_run(waveform, lf_estimate_lut(waveform, from, to), lf_shade_of_ink(from), frames,
                           LF_DEFAULT_SWING_S)
        .lightness;
}

Test(estimate, swings_in_the_swing_time_and_then_saturates)
{
    LfWaveform waveform = wave_of("", "", "L40 H3", "H40", "");
    cr_assert_float_eq(lightness(&waveform, LF_INK_BLACK, LF_INK_WHITE, 6), 0.4, 1e-9);
    cr_assert_float_eq(lightness(&waveform, LF_INK_BLACK, LF_INK_WHITE, 15), 1, 1e-9);
    cr_assert_float_eq(lightness(&waveform, LF_INK_BLACK, LF_INK_WHITE, LF_ALL_FRAMES), 0.8, 1e-9);
    cr_assert_float_eq(lf_estimate_run(&waveform, LF_LUT_KW, (LfShade){0}, 15, 0.6).lightness, 0.5, 1e-9);
}

Test(estimate, subtracts_vcom_even_behind_the_luts_end)
{
    LfWaveform waveform = wave_of("H3 x2", "", "L3", "", "");
    cr_assert_float_eq(lightness(&waveform, LF_INK_BLACK, LF_INK_WHITE, LF_ALL_FRAMES), 0.6, 1e-9);
}

Test(estimate, uses_only_kw_and_wk_when_old_data_is_ignored)
{
    LfWaveform waveform = wave_of("", "", "", "", "");
    cr_assert_eq(lf_estimate_lut(&waveform, LF_INK_WHITE, LF_INK_WHITE), LF_LUT_WW);
    wave_set(&waveform, LF_SETTING_DATA_POLARITY, "2");
    cr_assert_eq(lf_estimate_lut(&waveform, LF_INK_WHITE, LF_INK_WHITE), LF_LUT_KW);
    cr_assert_eq(lf_estimate_lut(&waveform, LF_INK_BLACK, LF_INK_BLACK), LF_LUT_WK);
}

Test(estimate, drift_adds_up_the_charge_of_the_way_back)
{
    LfWaveform waveform = wave_of("", "", "L20", "H10", "");
    LfShade shades[3];
    lf_estimate_drift(&waveform, (LfTransition){LF_INK_BLACK, LF_INK_WHITE, LF_LUT_KW}, LF_DEFAULT_SWING_S, shades, 3);
    cr_assert_float_eq(shades[0].charge_vs, -6, 1e-9);
    cr_assert_float_eq(shades[2].charge_vs, -12, 1e-9);
}

Test(estimate, a_weak_waveform_leaves_a_ghost_of_the_old_picture)
{
    LfWaveform waveform = wave_of("", "", "L9", "H9", "");
    g_autoptr(LfPicture) old = lf_picture_new_pattern("ramp", 2, 1, LF_INKS_BW);
    g_autoptr(LfPicture) white = lf_picture_new(2, 1);
    g_autoptr(LfPicture) result = lf_estimate_picture(&waveform, old, white, LF_ALL_FRAMES, LF_DEFAULT_SWING_S);
    cr_assert_eq(result->pixels[0].green, 153);
    cr_assert_eq(result->pixels[1].green, 255);
}

Test(estimate, gives_the_final_colours_of_real_black_and_white_sets)
{
    g_auto(GStrv) names = wave_reference_names();
    for (char **name = names; *name; name++) {
        LfWaveform waveform = wave_reference(*name);
        if (lf_estimate_inks(&waveform) != LF_INKS_BW || strstr(*name, "esphome"))
            continue;
        for (LfInk from = LF_INK_BLACK; from <= LF_INK_WHITE; from += LF_INK_WHITE) {
            cr_expect_geq(lightness(&waveform, from, LF_INK_WHITE, LF_ALL_FRAMES), 0.95, "%s", *name);
            cr_expect_leq(lightness(&waveform, from, LF_INK_BLACK, LF_ALL_FRAMES), 0.05, "%s", *name);
        }
    }
}

Test(estimate, gives_the_dim_white_that_users_report_of_esphome)
{
    LfWaveform waveform = wave_reference("uc8179-esphome-7in5v2alt-full");
    cr_assert_float_eq(lightness(&waveform, LF_INK_BLACK, LF_INK_WHITE, LF_ALL_FRAMES), 0.67, 0.01);
    cr_assert_float_eq(lightness(&waveform, LF_INK_WHITE, LF_INK_BLACK, LF_ALL_FRAMES), 0, 0.01);
}

Test(estimate, gives_the_three_colours_of_a_real_set)
{
    LfWaveform waveform = wave_reference("uc8179-waveshare-12in48b-kwr");
    LfShade red = lf_shade_of_ink(LF_INK_RED), white = lf_shade_of_ink(LF_INK_WHITE);
    cr_assert_gt(lf_estimate_run(&waveform, LF_LUT_RED, white, LF_ALL_FRAMES, LF_DEFAULT_SWING_S).red, 0.9);
    cr_assert_lt(lf_estimate_run(&waveform, LF_LUT_WHITE, red, LF_ALL_FRAMES, LF_DEFAULT_SWING_S).red, 0.1);
    cr_assert_gt(lightness(&waveform, LF_INK_BLACK, LF_INK_WHITE, LF_ALL_FRAMES), 0.9);
    cr_assert_lt(lightness(&waveform, LF_INK_WHITE, LF_INK_BLACK, LF_ALL_FRAMES), 0.1);
}
