#include <math.h>

#include "wave/estimate.h"
#include "wave/transform.h"
#include "waves.h"

#define HALF_FRAME 0.5001

static LfWaveform balanced(LfWaveform waveform)
{
    g_autoptr(GError) error = NULL;
    lf_waveform_balance(&waveform, NULL, &error);
    assert_no_error(error);
    return waveform;
}

Test(balance, leaves_a_balanced_waveform_alone)
{
    LfWaveform before = wave_of("020", "020", "L20", "H20", "H10 L10"), after = balanced(before);
    cr_assert_arr_eq(after.luts, before.luts, sizeof before.luts);
}

Test(balance, shares_a_pairs_charge_between_its_two_luts)
{
    LfWaveform waveform = balanced(wave_of("030", "030", "L30", "H10 020", "030"));
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_KW), "H10 | L30");
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_WK), "H10 | H10 020");
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_VCOM), "010 | 030");
}

Test(balance, counts_in_volts)
{
    LfWaveform waveform = wave_of("020", "020", "020", "020", "H20");
    wave_set(&waveform, LF_SETTING_VDL, "-10");
    waveform = balanced(waveform);
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_KK), "L30 | H20");
}

Test(balance, subtracts_the_vcom_lut)
{
    LfWaveform waveform = balanced(wave_of("L8", "08", "08", "08", "L8"));
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_WW), "L8 | 08");
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_KK), "08 | L8");
}

Test(balance, ignores_luts_that_the_data_polarity_never_runs)
{
    LfWaveform waveform = wave_of("020", "L20", "H10 L10", "L10 H10", "H20");
    wave_set(&waveform, LF_SETTING_DATA_POLARITY, "2");
    waveform = balanced(waveform);
    cr_assert_eq(lf_waveform_frames(&waveform), 20);
}

Test(balance, keeps_a_gray_waveform_gray)
{
    LfWaveform before = wave_of("030", "L30", "L25 H5", "H5 L25", "H30"), after = balanced(before);
    cr_assert_eq(lf_estimate_inks(&before), LF_INKS_GRAY);
    cr_assert_eq(lf_estimate_inks(&after), LF_INKS_GRAY);
}

Test(balance, moves_the_gate_states_along)
{
    LfWaveform waveform = wave_of("05 | 05", "L5 | 05", "05 | 05", "05 | 05", "05 | 05");
    waveform.codes.of[LF_SETTING_XON_STATES] = 0x2;
    cr_assert_eq(balanced(waveform).codes.of[LF_SETTING_XON_STATES], 0x4);
}

Test(balance, packs_a_full_lut_to_make_room)
{
    const char *rest = "01 | 01 | 01 | 01 | 01 | 01 | 01";
    LfWaveform waveform = balanced(wave_of(rest, "L1 | H1 | L1 | H1 | L1 | H1 | L1", rest, rest, rest));
    cr_assert_str_eq(wave_text(&waveform, LF_LUT_WW), "H1 L1 H1 L1 | H1 L1 H1 L1");
}

Test(balance, says_why_it_cannot)
{
    const char *full = "L2 H1 x2 | L2 H1 x3 | L2 H1 x2 | L2 H1 x3 | L2 H1 x2 | L2 H1 x3 | L2 H1 x2";
    LfWaveform waveform = wave_of("051", full, "051", "051", "051"), before = waveform;
    g_autoptr(GError) error = NULL;
    cr_assert_not(lf_waveform_balance(&waveform, NULL, &error));
    assert_contains(error->message, "the ww LUT would need 8, and uc8179 holds 7");
    cr_assert_arr_eq(waveform.luts, before.luts, sizeof before.luts);
}

Test(balance, warns_when_still_pixels_begin_to_flash)
{
    LfWaveform waveform = wave_of("030", "L30", "L30", "H30", "030");
    g_autoptr(LfFindings) notes = lf_findings_new();
    cr_assert(lf_waveform_balance(&waveform, notes, NULL));
    cr_assert_eq(lf_findings_count(notes), 1);
    assert_contains(lf_finding_message(lf_findings_get(notes, 0)), "stay white will now flash");
}

/* No drive at these rails could cancel the charge in fewer frames. */
static double least_added_frames(const LfWaveform *waveform)
{
    bool has_pair = waveform->mode == LF_MODE_KW && waveform->gray != LF_GRAY_YES &&
                    lf_waveform_code(waveform, LF_SETTING_DATA_POLARITY) < 2;
    double most = 0;
    for (LfLutId lut = LF_LUT_WW; lut <= LF_LUT_KK; lut++) {
        double charge = has_pair && (lut == LF_LUT_KW || lut == LF_LUT_WK)
                            ? (wave_charge(waveform, LF_LUT_KW) + wave_charge(waveform, LF_LUT_WK)) / 2
                            : wave_charge(waveform, lut);
        if (lf_waveform_plays_lut(waveform, lut))
            most = fmax(most, -charge / lf_waveform_value(waveform, charge > 0 ? LF_SETTING_VDL : LF_SETTING_VDH));
    }
    return most;
}

static void assert_promises(const LfWaveform *before, const LfWaveform *after)
{
    cr_assert_leq(wave_imbalance(after), HALF_FRAME);
    uint32_t added = lf_waveform_frames(after) - lf_waveform_frames(before);
    cr_assert_lt(added, least_added_frames(before) + 1);
    for (LfLutId lut = 0; lut < LF_LUT_BORDER; lut++) {
        g_autoptr(GByteArray) was = wave_unroll(before, lut);
        g_autoptr(GByteArray) is = wave_unroll(after, lut);
        if (was->len == 0)
            continue;
        cr_assert_eq(is->len, was->len + added);
        cr_assert_eq(memcmp(is->data + added, was->data, was->len), 0);
    }
    LfWaveform again = balanced(*after);
    cr_assert_arr_eq(again.luts, after->luts, sizeof again.luts);
    assert_encodes(after);
}

Test(balance, keeps_its_promises_on_random_waveforms)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    for (int round = 0; round < 200; round++) {
        LfWaveform before = wave_random(random, round % 2), after = balanced(before);
        assert_promises(&before, &after);
    }
}

Test(balance, keeps_its_promises_and_the_colours_of_real_sets)
{
    g_auto(GStrv) names = wave_reference_names();
    for (char **name = names; *name; name++) {
        LfWaveform before = wave_reference(*name), after = balanced(before);
        assert_promises(&before, &after);

        LfTransition transitions[LF_MAX_TRANSITIONS];
        for (size_t i = lf_estimate_transitions(&before, transitions); before.gray != LF_GRAY_YES && i-- > 0;) {
            LfShade start = lf_shade_of_ink(transitions[i].from), wanted = lf_shade_of_ink(transitions[i].to);
            LfShade was = lf_estimate_run(&before, transitions[i].lut, start, LF_ALL_FRAMES, LF_DEFAULT_SWING_S);
            LfShade is = lf_estimate_run(&after, transitions[i].lut, start, LF_ALL_FRAMES, LF_DEFAULT_SWING_S);
            cr_assert_leq(fabs(is.lightness - wanted.lightness), fabs(was.lightness - wanted.lightness) + 0.01, "%s",
                          *name);
        }
    }
}
