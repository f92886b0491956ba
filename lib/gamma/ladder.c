#include "gamma/ladder.h"

#include <math.h>

static double tap_volts(const LfGamma *gamma, LfPolarity polarity, size_t tap)
{
    return lf_volts(gamma->references_uv[lf_gamma_reference(gamma, polarity, tap)]);
}

void lf_ladder_solve(const LfGamma *gamma, LfLadder *ladder)
{
    const LfGammaChip *chip = lf_gamma_chip(gamma->chip);
    for (LfPolarity polarity = LF_POSITIVE; polarity < LF_POLARITIES; polarity++) {
        for (size_t tap = 0; tap + 1 < chip->tap_count; tap++) {
            int first = chip->taps[tap];
            double from_v = tap_volts(gamma, polarity, tap);
            double amperes = (tap_volts(gamma, polarity, tap + 1) - from_v) / lf_gamma_chip_segment_ohms(chip, tap);
            for (int code = first; code <= chip->taps[tap + 1]; code++)
                ladder->volts[polarity][code] = from_v + amperes * (chip->ohms_to[code] - chip->ohms_to[first]);
        }
    }
}

double lf_ladder_drive(const LfGamma *gamma, const LfLadder *ladder, int code)
{
    return (ladder->volts[LF_POSITIVE][code] - ladder->volts[LF_NEGATIVE][code] + lf_volts(gamma->vcom_swing.uv)) / 2;
}

double lf_ladder_current_a(const LfGamma *gamma, size_t reference)
{
    const LfGammaChip *chip = lf_gamma_chip(gamma->chip);
    LfPolarity polarity = lf_gamma_polarity_of(gamma, reference);
    size_t tap = lf_gamma_tap_of(gamma, reference);
    double volts = tap_volts(gamma, polarity, tap), amperes = 0;
    if (tap > 0)
        amperes += (volts - tap_volts(gamma, polarity, tap - 1)) / lf_gamma_chip_segment_ohms(chip, tap - 1);
    if (tap + 1 < chip->tap_count)
        amperes += (volts - tap_volts(gamma, polarity, tap + 1)) / lf_gamma_chip_segment_ohms(chip, tap);
    return amperes;
}

/* Both polarities divide alike between two taps, so the centre is at its extremes on taps. */
static double centre_of(const LfGamma *gamma, size_t tap)
{
    return (tap_volts(gamma, LF_POSITIVE, tap) + tap_volts(gamma, LF_NEGATIVE, tap)) / 2;
}

static LfVcomOffset offset_from(const LfGamma *gamma, double vcom_v)
{
    const LfGammaChip *chip = lf_gamma_chip(gamma->chip);
    const double rounding_v = 1e-9;
    LfVcomOffset worst = {.vcom_v = vcom_v};
    for (size_t tap = 0; tap < chip->tap_count; tap++) {
        double offset_v = fabs(centre_of(gamma, tap) - vcom_v);
        if (offset_v > worst.offset_v + rounding_v)
            worst = (LfVcomOffset){vcom_v, offset_v, chip->taps[tap]};
    }
    return worst;
}

LfVcomOffset lf_ladder_best_vcom(const LfGamma *gamma)
{
    double lowest_v = INFINITY, highest_v = -INFINITY;
    for (size_t tap = 0; tap < lf_gamma_tap_count(gamma); tap++) {
        lowest_v = fmin(lowest_v, centre_of(gamma, tap));
        highest_v = fmax(highest_v, centre_of(gamma, tap));
    }
    return offset_from(gamma, (lowest_v + highest_v) / 2);
}

LfVcomOffset lf_ladder_vcom(const LfGamma *gamma)
{
    return gamma->vcom.given ? offset_from(gamma, lf_volts(gamma->vcom.uv)) : lf_ladder_best_vcom(gamma);
}

GBytes *lf_ladder_table(const LfGamma *gamma)
{
    LfLadder ladder;
    lf_ladder_solve(gamma, &ladder);
    GString *out = g_string_new("code,positive_v,negative_v\n");
    for (int code = 0; code < LF_GAMMA_CODES; code++)
        g_string_append_printf(out, "%d,%s,%s\n", code, lf_fixed(ladder.volts[LF_POSITIVE][code], 4).text,
                               lf_fixed(ladder.volts[LF_NEGATIVE][code], 4).text);
    return g_string_free_to_bytes(out);
}
