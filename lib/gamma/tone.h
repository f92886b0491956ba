/* The tone curve: the light of each gray level, and its error from the target.
 *
 * A gray level is what the host sends, with 0 for black. For a normally white panel the chip turns it into the ladder's
 * code 255 - gray. Luminance runs from 0 at the panel's black to 1 at its white. Errors are in CIE lightness, L*, in
 * which 1 is about the least that the eye can tell. Solving needs the project's curve.
 */
#pragma once

#include "gamma/ladder.h"

typedef struct {
    double rms;
    double worst; /* with its sign: positive is too light */
    int worst_gray;
} LfToneError;

/* Each array is by gray level. */
typedef struct {
    double drive_v[LF_GAMMA_CODES];
    double light[LF_GAMMA_CODES]; /* in the curve's unit */
    double luminance[LF_GAMMA_CODES];
    double target[LF_GAMMA_CODES];
    double errors[LF_GAMMA_CODES];
    LfToneError error;
    bool flat;              /* white is no lighter than black, so all luminance is 0 */
    double effective_gamma; /* 0 if there is none */
    double contrast;        /* infinite if black has no light */
    double white_share;     /* of the curve's brightest */
} LfTone;

/* Gray level to ladder code, and back. */
int lf_tone_code(const LfGamma *gamma, int gray);
void lf_tone_solve(const LfGamma *gamma, LfTone *tone);
/* Only `drive_v`, `light`, `luminance` and `flat`, for a search. */
void lf_tone_solve_light(const LfGamma *gamma, LfTone *tone);

double lf_lightness(double luminance);
/* "412:1", or "unbounded". */
LfNumber lf_tone_contrast(const LfTone *tone);

/* For each gray level, the one to send in its place. The table never falls. Returns the error that remains. */
LfToneError lf_tone_correction(const LfTone *tone, uint8_t table[LF_GAMMA_CODES]);

/* For each gray level, the sRGB value that looks as the panel does, relative to the lightest gray. Without a curve,
 * values follow the drive voltage. */
void lf_tone_appearance(const LfGamma *gamma, uint8_t values[LF_GAMMA_CODES]);
uint8_t lf_srgb_encode(double luminance);
