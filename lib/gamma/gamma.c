#include "gamma/gamma.h"

#include <math.h>

LfGamma *lf_gamma_new(const LfChip *chip, double avdd_v)
{
    LfGamma *gamma = g_new0(LfGamma, 1);
    gamma->chip = chip;
    gamma->avdd_uv = lf_microvolts(avdd_v > 0 ? avdd_v : lf_gamma_chip(chip)->typical_avdd_v);
    size_t count = lf_gamma_reference_count(gamma);
    for (size_t i = 0; i < count; i++)
        gamma->references_uv[i] = lf_microvolts(lf_volts(gamma->avdd_uv) * (double)(count - i) / (double)(count + 1));
    return gamma;
}

LfGamma *lf_gamma_copy(const LfGamma *gamma)
{
    LfGamma *copy = g_memdup2(gamma, sizeof *gamma);
    copy->curve = lf_curve_ref(gamma->curve);
    copy->curve_file = g_strdup(gamma->curve_file);
    copy->curve_columns = g_strdup(gamma->curve_columns);
    return copy;
}

void lf_gamma_free(LfGamma *gamma)
{
    if (!gamma)
        return;
    lf_gamma_set_curve(gamma, NULL);
    g_free(gamma);
}

void lf_gamma_set_curve(LfGamma *gamma, LfCurve *curve)
{
    LfCurve *old = gamma->curve;
    gamma->curve = lf_curve_ref(curve);
    lf_curve_unref(old);
    g_clear_pointer(&gamma->curve_file, g_free);
    g_clear_pointer(&gamma->curve_columns, g_free);
}

bool lf_gamma_need_curve(const LfGamma *gamma, const char *purpose, GError **error)
{
    return gamma->curve || lf_fail(error, LF_ERROR_INPUT, NULL,
                                   "%s needs the panel's LC curve; add 'lc: FILE.csv' to the project, with a voltage "
                                   "and a transmittance in each row",
                                   purpose);
}

int32_t lf_microvolts(double volts)
{
    return (int32_t)lround(volts * LF_MICROVOLTS_IN_VOLT);
}

double lf_volts(int32_t microvolts)
{
    return microvolts / LF_MICROVOLTS_IN_VOLT;
}

LfNumber lf_microvolts_format(int32_t microvolts)
{
    double volts = lf_volts(microvolts);
    LfNumber number = microvolts % LF_MICROVOLTS_IN_MILLIVOLT ? lf_shortest(volts) : lf_fixed(volts, 3);
    g_strlcat(number.text, " V", sizeof number.text);
    return number;
}

size_t lf_gamma_tap_count(const LfGamma *gamma)
{
    return lf_gamma_chip(gamma->chip)->tap_count;
}

size_t lf_gamma_reference_count(const LfGamma *gamma)
{
    return LF_POLARITIES * lf_gamma_tap_count(gamma);
}

size_t lf_gamma_reference(const LfGamma *gamma, LfPolarity polarity, size_t tap)
{
    size_t taps = lf_gamma_tap_count(gamma);
    return polarity == LF_POSITIVE ? taps - 1 - tap : taps + tap;
}

size_t lf_gamma_tap_of(const LfGamma *gamma, size_t reference)
{
    size_t taps = lf_gamma_tap_count(gamma);
    return reference < taps ? taps - 1 - reference : reference - taps;
}

LfPolarity lf_gamma_polarity_of(const LfGamma *gamma, size_t reference)
{
    return reference < lf_gamma_tap_count(gamma) ? LF_POSITIVE : LF_NEGATIVE;
}

int lf_gamma_code_of(const LfGamma *gamma, size_t reference)
{
    return lf_gamma_chip(gamma->chip)->taps[lf_gamma_tap_of(gamma, reference)];
}

size_t lf_gamma_partner(const LfGamma *gamma, size_t reference)
{
    return lf_gamma_reference_count(gamma) - 1 - reference;
}

LfNumber lf_gamma_key(size_t reference)
{
    LfNumber key;
    g_snprintf(key.text, sizeof key.text, "v%zu", reference);
    return key;
}

int32_t lf_gamma_floor_uv(const LfGamma *gamma)
{
    return lf_microvolts(lf_gamma_chip(gamma->chip)->rail_margin_v);
}

int32_t lf_gamma_ceiling_uv(const LfGamma *gamma)
{
    return gamma->avdd_uv - lf_gamma_floor_uv(gamma);
}

static bool starts_polarity(const LfGamma *gamma, size_t reference)
{
    return reference % lf_gamma_tap_count(gamma) == 0;
}

bool lf_gamma_is_in_order(const LfGamma *gamma, size_t reference)
{
    return starts_polarity(gamma, reference) || gamma->references_uv[reference] < gamma->references_uv[reference - 1];
}

bool lf_gamma_is_within_rails(const LfGamma *gamma, size_t reference)
{
    int32_t uv = gamma->references_uv[reference];
    return uv >= lf_gamma_floor_uv(gamma) && uv <= lf_gamma_ceiling_uv(gamma);
}

bool lf_gamma_is_legal(const LfGamma *gamma)
{
    for (size_t i = 0; i < lf_gamma_reference_count(gamma); i++)
        if (!lf_gamma_is_in_order(gamma, i) || !lf_gamma_is_within_rails(gamma, i))
            return false;
    return true;
}

/* A reference that is already out of place may stay there, but go no further. */
static int32_t limit_move(const LfGamma *gamma, size_t reference, int32_t move_uv)
{
    const int32_t *uv = &gamma->references_uv[reference];
    int32_t top = lf_gamma_ceiling_uv(gamma), bottom = lf_gamma_floor_uv(gamma);
    if (!starts_polarity(gamma, reference))
        top = MIN(top, uv[-1] - LF_MICROVOLTS_IN_MILLIVOLT);
    if (!starts_polarity(gamma, reference + 1))
        bottom = MAX(bottom, uv[1] + LF_MICROVOLTS_IN_MILLIVOLT);
    return CLAMP(move_uv, MIN(bottom - *uv, 0), MAX(top - *uv, 0));
}

void lf_gamma_move(LfGamma *gamma, size_t reference, double volts, bool mirrored)
{
    size_t partner = lf_gamma_partner(gamma, reference);
    int32_t wanted_uv = lf_microvolts(round(CLAMP(volts, 0, LF_GAMMA_MAX_VOLTS) * 1000) / 1000);
    int32_t move_uv = limit_move(gamma, reference, wanted_uv - gamma->references_uv[reference]);
    if (mirrored) {
        move_uv = -limit_move(gamma, partner, -move_uv);
        gamma->references_uv[partner] -= move_uv;
    }
    gamma->references_uv[reference] += move_uv;
}
