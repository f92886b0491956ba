#include "gamma/tone.h"

#include <math.h>

/* The effective gamma leaves out the tenth of the levels at either end, where a logarithm magnifies noise. */
#define GAMMA_MARGIN 26
#define LEAST_SPAN 1e-6

int lf_tone_code(const LfGamma *gamma, int gray)
{
    return gamma->curve && gamma->curve->normally_white ? LF_GAMMA_TOP_CODE - gray : gray;
}

/* CIE 1976. */
double lf_lightness(double luminance)
{
    return luminance > 216.0 / 24389 ? 116 * cbrt(luminance) - 16 : luminance * 24389 / 27;
}

void lf_tone_solve_light(const LfGamma *gamma, LfTone *tone)
{
    LfLadder ladder;
    lf_ladder_solve(gamma, &ladder);
    for (int gray = 0; gray < LF_GAMMA_CODES; gray++) {
        tone->drive_v[gray] = lf_ladder_drive(gamma, &ladder, lf_tone_code(gamma, gray));
        tone->light[gray] = lf_curve_light(gamma->curve, fabs(tone->drive_v[gray]));
    }
    double black = tone->light[0], span = tone->light[LF_GAMMA_TOP_CODE] - black;
    tone->flat = span <= LEAST_SPAN * gamma->curve->brightest;
    for (int gray = 0; gray < LF_GAMMA_CODES; gray++)
        tone->luminance[gray] = tone->flat ? 0 : (tone->light[gray] - black) / span;
}

static LfToneError summarise(const double *errors)
{
    LfToneError summary = {0};
    for (int gray = 0; gray < LF_GAMMA_CODES; gray++) {
        summary.rms += errors[gray] * errors[gray];
        if (fabs(errors[gray]) > fabs(summary.worst)) {
            summary.worst = errors[gray];
            summary.worst_gray = gray;
        }
    }
    summary.rms = sqrt(summary.rms / LF_GAMMA_CODES);
    return summary;
}

/* The least-squares slope of log luminance against log level, through white. */
static double find_effective_gamma(const double *luminance)
{
    double products = 0, squares = 0;
    for (int gray = GAMMA_MARGIN; gray < LF_GAMMA_CODES - GAMMA_MARGIN; gray++) {
        if (luminance[gray] <= 0)
            continue;
        double level = log((double)gray / LF_GAMMA_TOP_CODE);
        products += level * log(luminance[gray]);
        squares += level * level;
    }
    return squares > 0 ? products / squares : 0;
}

void lf_tone_solve(const LfGamma *gamma, LfTone *tone)
{
    lf_tone_solve_light(gamma, tone);
    for (int gray = 0; gray < LF_GAMMA_CODES; gray++) {
        tone->target[gray] = lf_target_luminance(gamma->target, (double)gray / LF_GAMMA_TOP_CODE);
        tone->errors[gray] = lf_lightness(tone->luminance[gray]) - lf_lightness(tone->target[gray]);
    }
    double black = tone->light[0], white = tone->light[LF_GAMMA_TOP_CODE];
    tone->error = summarise(tone->errors);
    tone->effective_gamma = find_effective_gamma(tone->luminance);
    tone->contrast = tone->flat ? 1 : black > LEAST_SPAN * white ? white / black : INFINITY;
    tone->white_share = white / gamma->curve->brightest;
}

LfNumber lf_tone_contrast(const LfTone *tone)
{
    LfNumber text = {"unbounded"};
    if (isfinite(tone->contrast))
        g_snprintf(text.text, sizeof text.text, "%s:1", lf_fixed(tone->contrast, tone->contrast < 10).text);
    return text;
}

LfToneError lf_tone_correction(const LfTone *tone, uint8_t table[LF_GAMMA_CODES])
{
    double lightness[LF_GAMMA_CODES], errors[LF_GAMMA_CODES];
    for (int gray = 0; gray < LF_GAMMA_CODES; gray++)
        lightness[gray] = lf_lightness(tone->luminance[gray]);
    int best = 0;
    for (int gray = 0; gray < LF_GAMMA_CODES; gray++) {
        double wanted = lf_lightness(tone->target[gray]);
        for (int other = best + 1; other < LF_GAMMA_CODES; other++)
            if (fabs(lightness[other] - wanted) < fabs(lightness[best] - wanted))
                best = other;
        table[gray] = (uint8_t)best;
        errors[gray] = lightness[best] - wanted;
    }
    return summarise(errors);
}

uint8_t lf_srgb_encode(double luminance)
{
    double clamped = CLAMP(luminance, 0, 1);
    return (uint8_t)lround(UINT8_MAX *
                           (clamped <= 0.0031308 ? 12.92 * clamped : 1.055 * pow(clamped, 1 / 2.4) - 0.055));
}

void lf_tone_appearance(const LfGamma *gamma, uint8_t values[LF_GAMMA_CODES])
{
    LfLadder ladder;
    double amounts[LF_GAMMA_CODES], most = 0;
    lf_ladder_solve(gamma, &ladder);
    for (int gray = 0; gray < LF_GAMMA_CODES; gray++) {
        double drive_v = fabs(lf_ladder_drive(gamma, &ladder, lf_tone_code(gamma, gray)));
        amounts[gray] = gamma->curve ? lf_curve_light(gamma->curve, drive_v) : drive_v;
        most = fmax(most, amounts[gray]);
    }
    for (int gray = 0; gray < LF_GAMMA_CODES; gray++) {
        double share = most > 0 ? amounts[gray] / most : 0;
        values[gray] = gamma->curve ? lf_srgb_encode(share) : (uint8_t)lround(UINT8_MAX * share);
    }
}
