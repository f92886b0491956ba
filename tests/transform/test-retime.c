#include <math.h>

#include "wave/transform.h"
#include "waves.h"

#define HALF_FRAME 0.5001

static LfWaveform retimed(LfWaveform waveform, LfRetiming retiming)
{
    g_autoptr(GError) error = NULL;
    lf_waveform_retime(&waveform, &retiming, NULL, &error);
    assert_no_error(error);
    return waveform;
}

static const char *refusal(LfWaveform waveform, LfRetiming retiming)
{
    const LfWaveform before = waveform;
    g_autoptr(GError) error = NULL;
    cr_assert_not(lf_waveform_retime(&waveform, &retiming, NULL, &error));
    cr_assert_arr_eq(waveform.luts, before.luts, sizeof before.luts);
    return test_format("%s", error->message);
}

static LfWaveform one_second(void)
{
    return wave_of("025 025", "H25 L25", "H25 L25", "L25 H25", "L25 H25");
}

static LfWaveform all_luts(const char *lut)
{
    return wave_of("", lut, lut, lut, lut);
}

Test(retime, scales_every_phase)
{
    LfWaveform waveform = retimed(one_second(), (LfRetiming){.duration_s = 0.6});
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_VCOM), "015 015");
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_WK), "L15 H15");
}

Test(retime, keeps_the_time_at_another_frame_rate)
{
    LfWaveform waveform = retimed(one_second(), (LfRetiming){.frame_rate_hz = 100});
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_WW), "H50 L50");
    cr_assert_eq(waveform.codes.of[LF_SETTING_FRAME_RATE], 11);
}

Test(retime, refuses_a_frame_rate_that_the_chip_lacks)
{
    assert_contains(refusal(one_second(), (LfRetiming){.frame_rate_hz = 55}), "50 Hz or 60 Hz");
}

Test(retime, gives_up_a_frame_of_duration_for_balance)
{
    LfWaveform waveform = retimed(one_second(), (LfRetiming){.duration_s = 31 / 50.0});
    cr_assert_eq(wave_imbalance(&waveform), 0);
    cr_assert_eq(abs((int)lf_waveform_frames(&waveform) - 31), 1);
}

Test(retime, rounds_many_short_phases_against_one_long_one)
{
    LfWaveform waveform = retimed(all_luts("H5 H5 H5 H5 | L20"), (LfRetiming){.duration_s = 0.4});
    cr_assert_eq(wave_imbalance(&waveform), 0);
    cr_assert_eq(lf_waveform_frames(&waveform), 20);
    cr_assert_eq(lf_lut_length(&waveform.luts[LF_LUT_WW]), 2);
}

Test(retime, lets_ends_that_were_a_frame_apart_close_up)
{
    LfWaveform waveform =
        retimed(wave_of("040", "H20 L20", "L19 021", "H19 021", "018 022"), (LfRetiming){.duration_s = 0.04});
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_WW), "H1 L1");
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_KW), "L1 01");
}

Test(retime, cancels_a_small_charge_that_would_grow_out_of_tolerance)
{
    LfWaveform waveform = retimed(wave_of("020", "L2 018", "L20", "H20", "020"), (LfRetiming){.duration_s = 1.2});
    cr_assert_eq(wave_imbalance(&waveform), 0);
}

Test(retime, changes_the_repeats_of_phases_too_short_to_scale)
{
    LfWaveform waveform = retimed(all_luts("H1 L1 x100"), (LfRetiming){.duration_s = 2});
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_WW), "H1 L1 x50");
}

Test(retime, splits_phases_over_255_frames)
{
    LfWaveform waveform = retimed(one_second(), (LfRetiming){.duration_s = 12});
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_WW), "H150 H150 L150 L150");
    waveform = retimed(one_second(), (LfRetiming){.duration_s = 24});
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_WW), "H200 H200 H200 L200 | L200 L200");
}

Test(retime, says_when_the_states_run_out)
{
    assert_contains(refusal(all_luts("H200 01 L200 01 x8"), (LfRetiming){.duration_s = 128}), "the states run out");
}

Test(retime, names_the_shortest_time)
{
    assert_contains(refusal(all_luts("H9 01 L9 01"), (LfRetiming){.duration_s = 0.05}),
                    "at least 4 frames, which is 0.08 s");
}

Test(retime, keeps_one_long_phase_in_step_with_repeats)
{
    LfWaveform waveform = wave_of("0120", "H15 L15 x4", "H15 L15 x4", "L15 H15 x4", "L15 H15 x4");
    waveform = retimed(waveform, (LfRetiming){.duration_s = 1.15});
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_WW), "H7 L7 x4");
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_VCOM), "056");
}

Test(retime, ends_luts_together_whose_repeats_differ)
{
    LfWaveform waveform = wave_of("060", "H10 L10 x3", "H15 L15 x2", "L6 H6 x5", "L30 H30");
    waveform = retimed(waveform, (LfRetiming){.duration_s = 0.9});
    for (LfLutId lut = 0; lut <= LF_LUT_KK; lut++)
        cr_assert_eq(lf_lut_frames(&waveform.luts[lut]), lf_waveform_frames(&waveform));
    cr_assert_eq(wave_imbalance(&waveform), 0);
}

/* The datasheets give 50 Hz code 6 on the UC8179 and code 4 on the GD8102, and reset them to 14 V and 10 V. */
Test(retime, carries_settings_to_the_other_chip_by_value)
{
    LfWaveform waveform = one_second();
    waveform.codes.of[LF_SETTING_VDH] = waveform.codes.of[LF_SETTING_VDL] = LF_UNSET;
    waveform = retimed(waveform, (LfRetiming){.chip = lf_chip_find("gd8102", NULL)});
    cr_assert_eq(waveform.codes.of[LF_SETTING_FRAME_RATE], 4);
    cr_assert_float_eq(lf_waveform_value(&waveform, LF_SETTING_VDH), 14, 1e-9);
    cr_assert_float_eq(lf_waveform_value(&waveform, LF_SETTING_VCOM_DC), -1.5, 1e-9);
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_WW), "H25 L25");
    assert_encodes(&waveform);
}

Test(retime, never_changes_vcom_to_suit_the_other_chip)
{
    LfWaveform waveform = one_second();
    wave_set(&waveform, LF_SETTING_VCOM_DC, "-3.5");
    assert_contains(refusal(waveform, (LfRetiming){.chip = lf_chip_find("gd8102", NULL)}), "no vcom_dc of -3.50 V");
}

/* The levels of all LUTs together, with each stretch told once. Equal only if the LUTs have stayed in step. */
static GString *joint_levels(const LfWaveform *waveform)
{
    GByteArray *luts[LF_LUT_BORDER];
    for (LfLutId lut = 0; lut < LF_LUT_BORDER; lut++)
        luts[lut] = wave_unroll(waveform, lut);
    GString *levels = g_string_new(NULL);
    char now[LF_LUT_BORDER + 1] = "";
    for (guint frame = 0, frames = lf_waveform_frames(waveform); frame < frames; frame++) {
        char before[sizeof now];
        memcpy(before, now, sizeof now);
        for (LfLutId lut = 0; lut < LF_LUT_BORDER; lut++)
            now[lut] = (char)(frame < luts[lut]->len ? '0' + luts[lut]->data[frame] : '-');
        if (memcmp(now, before, sizeof now) != 0)
            g_string_append(levels, now);
    }
    for (LfLutId lut = 0; lut < LF_LUT_BORDER; lut++)
        g_byte_array_unref(luts[lut]);
    return levels;
}

static void assert_promises(const LfWaveform *before, const LfWaveform *after, double duration_s)
{
    if (wave_imbalance(before) <= HALF_FRAME)
        cr_assert_leq(wave_imbalance(after), HALF_FRAME, "%s", before->name);
    for (LfLutId a = 0; a < LF_LUT_COUNT; a++)
        for (LfLutId b = 0; b < a; b++)
            if (lf_lut_frames(&before->luts[a]) == lf_lut_frames(&before->luts[b]))
                cr_assert_eq(lf_lut_frames(&after->luts[a]), lf_lut_frames(&after->luts[b]), "%s", before->name);
    double frames = duration_s * lf_waveform_value(after, LF_SETTING_FRAME_RATE);
    cr_assert_float_eq(lf_waveform_frames(after), frames, fmax(3, frames / 10), "%s: %u frames for %d", before->name,
                       lf_waveform_frames(after), (int)frames);
    assert_encodes(after);
}

Test(retime, keeps_its_promises_on_random_waveforms)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    const int rounds = 200;
    int done = 0;
    for (int round = 0; round < rounds; round++) {
        LfWaveform before = wave_random(random, round % 5);
        if (round % 2)
            cr_assert(lf_waveform_balance(&before, NULL, NULL));
        LfRetiming retiming = {
            fmin(lf_waveform_duration_s(&before) * g_rand_double_range(random, 0.4, 2.5), LF_MAX_DURATION_S),
            round % 3 ? 0 : 70, round % 7 ? NULL : lf_chip_find("gd8102", NULL)};
        LfWaveform after = before;
        g_autoptr(GError) error = NULL;
        if (!lf_waveform_retime(&after, &retiming, NULL, &error)) {
            assert_contains(error->message, "the states run out");
            continue;
        }
        assert_promises(&before, &after, retiming.duration_s);
        done++;
    }
    cr_assert_gt(done, rounds * 3 / 4);
}

Test(retime, keeps_every_change_of_level_in_step)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(11);
    for (int round = 0; round < 100; round++) {
        LfWaveform before = wave_random(random, true);
        for (LfLutId lut = 0; lut < LF_LUT_BORDER; lut++)
            for (unsigned i = 0; i < LF_MAX_STATES; i++)
                before.luts[lut].states[i].repeat = MIN(before.luts[lut].states[i].repeat, 1);
        double duration_s = lf_waveform_duration_s(&before) * g_rand_double_range(random, 0.6, 2);
        LfWaveform after = retimed(before, (LfRetiming){.duration_s = duration_s});
        g_autoptr(GString) was = joint_levels(&before);
        g_autoptr(GString) is = joint_levels(&after);
        /* A state in front may cancel what rounding left. */
        cr_assert(g_str_has_suffix(is->str, was->str), "round %d", round);
    }
}

Test(retime, keeps_its_promises_on_real_sets)
{
    g_auto(GStrv) names = wave_reference_names();
    static const double factors[] = {0.5, 0.77, 1.3, 4};
    for (char **name = names; *name; name++) {
        LfWaveform before = wave_reference(*name);
        for (size_t i = 0; i < 2 * G_N_ELEMENTS(factors); i++) {
            if (i == G_N_ELEMENTS(factors))
                cr_assert(lf_waveform_balance(&before, NULL, NULL));
            double duration_s = lf_waveform_duration_s(&before) * factors[i % G_N_ELEMENTS(factors)];
            LfWaveform after = retimed(before, (LfRetiming){.duration_s = duration_s});
            assert_promises(&before, &after, duration_s);
        }
    }
}
