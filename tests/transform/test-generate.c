#include <math.h>

#include "wave/estimate.h"
#include "wave/transform.h"
#include "waves.h"

static LfWaveform generated(LfRecipe recipe)
{
    LfWaveform waveform = wave_of("", "", "", "", "");
    g_autoptr(GError) error = NULL;
    lf_waveform_generate(&waveform, &recipe, NULL, &error);
    assert_no_error(error);
    return waveform;
}

Test(generate, flashes_as_often_as_asked)
{
    LfWaveform waveform = generated((LfRecipe){LF_REFRESH_FULL, 3, 2.42, LF_DEFAULT_SWING_S});
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_KW), "H15 L15 x3 | H15 L15 | 01");
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_WK), "H15 L15 x3 | L15 H15 | 01");
}

Test(generate, partial_leaves_unchanged_pixels_at_rest)
{
    LfWaveform waveform = generated(lf_recipe_default(LF_REFRESH_PARTIAL));
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_WW), "024 | 01");
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_KK), "024 | 01");
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_KW), "L24 | 01");
}

Test(generate, every_kind_shows_its_inks_from_any_start)
{
    for (LfRefresh refresh = 0; lf_refresh_names[refresh]; refresh++) {
        LfWaveform waveform = generated(lf_recipe_default(refresh));
        LfTransition transitions[LF_MAX_TRANSITIONS];
        size_t count = lf_estimate_transitions(&waveform, transitions);
        for (size_t i = 0; i < count * count; i++) {
            LfInk from = transitions[i / count].to, to = transitions[i % count].to;
            LfShade shade = lf_estimate_run(&waveform, lf_estimate_lut(&waveform, from, to), lf_shade_of_ink(from),
                                            LF_ALL_FRAMES, LF_DEFAULT_SWING_S);
            cr_assert_float_eq(shade.red, to == LF_INK_RED, 0.02, "%s", lf_refresh_names[refresh]);
            if (to != LF_INK_RED)
                cr_assert_float_eq(shade.lightness, (double)to / 3, 0.02, "%s", lf_refresh_names[refresh]);
        }
    }
}

Test(generate, names_a_time_that_is_long_enough)
{
    LfWaveform waveform = wave_of("", "", "", "", "");
    g_autoptr(GError) error = NULL;
    cr_assert_not(lf_waveform_generate(&waveform, &(LfRecipe){LF_REFRESH_GRAY4, 0, 0.2, 0.3}, NULL, &error));
    assert_contains(error->message, "give it 0.62 s");
    generated((LfRecipe){LF_REFRESH_GRAY4, 0, 0.62, 0.3});
}

Test(generate, random_recipes_are_balanced_in_step_and_on_time)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    const int rounds = 300;
    int done = 0;
    for (int round = 0; round < rounds; round++) {
        LfWaveform waveform = wave_random(random, true);
        LfRecipe recipe = lf_recipe_default((LfRefresh)(round % 5));
        recipe.duration_s *= g_rand_double_range(random, 0.5, 6);
        recipe.flashes = (unsigned)g_rand_int_range(random, 0, 7);
        g_autoptr(GError) error = NULL;
        if (!lf_waveform_generate(&waveform, &recipe, NULL, &error)) {
            cr_assert(strstr(error->message, "too short") || strstr(error->message, "states run out"), "%s",
                      error->message);
            continue;
        }
        cr_assert_leq(wave_imbalance(&waveform), 0.5001, "round %d", round);
        for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++)
            if (lf_waveform_plays_lut(&waveform, lut))
                cr_assert_eq(lf_lut_frames(&waveform.luts[lut]), lround(recipe.duration_s * 50), "round %d", round);
        assert_encodes(&waveform);
        done++;
    }
    cr_assert_gt(done, rounds * 3 / 4);
}
