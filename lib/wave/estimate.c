#include "wave/estimate.h"

#include <math.h>

#include "wave/imbalance.h"

LfShade lf_shade_of_ink(LfInk ink)
{
    return ink == LF_INK_RED ? (LfShade){.lightness = 1, .red = 1} : (LfShade){.lightness = (double)ink / LF_INK_WHITE};
}

static uint8_t mix(double gray, double pigment, double red)
{
    return (uint8_t)lround(gray + (pigment - gray) * red);
}

LfPixel lf_shade_pixel(LfShade shade)
{
    static const LfPixel pigment = {200, 30, 30};
    double gray = shade.lightness * UINT8_MAX;
    return (LfPixel){mix(gray, pigment.red, shade.red), mix(gray, pigment.green, shade.red),
                     mix(gray, pigment.blue, shade.red)};
}

LfNumber lf_shade_describe(LfShade shade)
{
    LfNumber description = lf_fixed(shade.lightness, 2);
    if (shade.red >= 0.5)
        g_snprintf(description.text, sizeof description.text, "red %s", lf_fixed(shade.red, 2).text);
    return description;
}

LfNumber lf_transition_name(LfTransition transition)
{
    LfNumber name;
    g_snprintf(name.text, sizeof name.text, "%s to %s", lf_ink_name(transition.from), lf_ink_name(transition.to));
    return name;
}

LfInks lf_estimate_inks(const LfWaveform *waveform)
{
    if (waveform->mode == LF_MODE_KWR)
        return LF_INKS_RED;
    return lf_waveform_is_gray(waveform) ? LF_INKS_GRAY : LF_INKS_BW;
}

LfShade lf_estimate_step(const LfWaveform *waveform, const LfDriveWalk *walk, LfShade start, double swing_s)
{
    double impulse_vs = walk->volts * (walk->end_frame - walk->first_frame) / walk->rate_hz;
    double swings = impulse_vs / (LF_SWING_V * swing_s);
    LfShade shade = start;
    shade.charge_vs += impulse_vs;
    if (waveform->mode == LF_MODE_KWR && walk->level == LF_LEVEL_VDHR && swings > 0) {
        shade.red = MIN(start.red + swings, 1);
    } else {
        shade.red = MAX(start.red - fabs(swings), 0);
        shade.lightness = CLAMP(start.lightness - swings, 0, 1);
    }
    return shade;
}

LfShade lf_estimate_run(const LfWaveform *waveform, LfLutId lut, LfShade start, uint32_t frames, double swing_s)
{
    LfDriveWalk walk;
    lf_drive_walk_init(&walk, waveform, lut, frames);
    while (lf_drive_walk_next(&walk))
        start = lf_estimate_step(waveform, &walk, start, swing_s);
    return start;
}

bool lf_estimate_flashes(const LfWaveform *waveform, LfLutId lut, LfInk ink)
{
    const double visible = 0.5;
    LfShade shade = lf_shade_of_ink(ink);
    LfDriveWalk walk;
    lf_drive_walk_init(&walk, waveform, lut, LF_ALL_FRAMES);
    while (lf_drive_walk_next(&walk)) {
        shade = lf_estimate_step(waveform, &walk, shade, LF_DEFAULT_SWING_S);
        if (fabs(shade.lightness - lf_shade_of_ink(ink).lightness) > visible)
            return true;
    }
    return false;
}

/* Drivers do not agree on which of kw and wk is the darker gray, so the estimate decides. */
static LfLutId gray_lut(const LfWaveform *waveform, LfInk ink)
{
    if (ink == LF_INK_WHITE || ink == LF_INK_BLACK)
        return ink == LF_INK_WHITE ? LF_LUT_WW : LF_LUT_KK;
    const LfShade middle = {.lightness = 0.5};
    double kw = lf_estimate_run(waveform, LF_LUT_KW, middle, LF_ALL_FRAMES, LF_DEFAULT_SWING_S).lightness;
    double wk = lf_estimate_run(waveform, LF_LUT_WK, middle, LF_ALL_FRAMES, LF_DEFAULT_SWING_S).lightness;
    return (kw <= wk + 1e-6) == (ink == LF_INK_DARK) ? LF_LUT_KW : LF_LUT_WK;
}

LfLutId lf_estimate_lut(const LfWaveform *waveform, LfInk from, LfInk to)
{
    LfInks inks = lf_estimate_inks(waveform);
    if (inks == LF_INKS_RED)
        return to == LF_INK_RED ? LF_LUT_RED : to >= LF_INK_LIGHT ? LF_LUT_WHITE : LF_LUT_BLACK;
    if (inks == LF_INKS_GRAY)
        return gray_lut(waveform, MIN(to, LF_INK_WHITE));
    bool to_white = to >= LF_INK_LIGHT, from_white = from >= LF_INK_LIGHT;
    if (from_white != to_white || !lf_waveform_runs_lut(waveform, LF_LUT_WW, LF_UNSET))
        return to_white ? LF_LUT_KW : LF_LUT_WK;
    return to_white ? LF_LUT_WW : LF_LUT_KK;
}

size_t lf_estimate_transitions(const LfWaveform *waveform, LfTransition transitions[LF_MAX_TRANSITIONS])
{
    static const struct {
        size_t count;
        LfInk from[LF_MAX_TRANSITIONS], to[LF_MAX_TRANSITIONS];
    } lists[] = {
        [LF_INKS_BW] = {4,
                        {LF_INK_WHITE, LF_INK_BLACK, LF_INK_BLACK, LF_INK_WHITE},
                        {LF_INK_WHITE, LF_INK_BLACK, LF_INK_WHITE, LF_INK_BLACK}},
        [LF_INKS_GRAY] = {4,
                          {LF_INK_BLACK, LF_INK_BLACK, LF_INK_WHITE, LF_INK_WHITE},
                          {LF_INK_WHITE, LF_INK_LIGHT, LF_INK_DARK, LF_INK_BLACK}},
        [LF_INKS_RED] = {3, {LF_INK_BLACK, LF_INK_WHITE, LF_INK_WHITE}, {LF_INK_WHITE, LF_INK_BLACK, LF_INK_RED}},
    };
    LfInks inks = lf_estimate_inks(waveform);
    for (size_t i = 0; i < lists[inks].count; i++) {
        LfInk from = lists[inks].from[i], to = lists[inks].to[i];
        transitions[i] = (LfTransition){from, to, lf_estimate_lut(waveform, from, to)};
    }
    return lists[inks].count;
}

void lf_estimate_drift(const LfWaveform *waveform, LfTransition transition, double swing_s, LfShade *shades,
                       size_t count)
{
    LfLutId back = lf_estimate_lut(waveform, transition.to, transition.from);
    LfShade shade = lf_shade_of_ink(transition.from);
    for (size_t i = 0; i < count; i++) {
        shade = shades[i] = lf_estimate_run(waveform, transition.lut, shade, LF_ALL_FRAMES, swing_s);
        if (transition.from != transition.to)
            shade = lf_estimate_run(waveform, back, shade, LF_ALL_FRAMES, swing_s);
    }
}

LfPicture *lf_estimate_picture(const LfWaveform *waveform, const LfPicture *from, const LfPicture *to, uint32_t frames,
                               double swing_s)
{
    g_assert(from->width == to->width && from->height == to->height);
    LfInks inks = lf_estimate_inks(waveform);
    LfPixel results[LF_INK_COUNT][LF_INK_COUNT];
    bool known[LF_INK_COUNT][LF_INK_COUNT] = {{false}};

    LfPicture *picture = lf_picture_new(to->width, to->height);
    for (size_t i = 0; i < (size_t)to->width * to->height; i++) {
        LfInk old = lf_pixel_ink(from->pixels[i], inks), new = lf_pixel_ink(to->pixels[i], inks);
        if (!known[old][new]) {
            LfLutId lut = lf_estimate_lut(waveform, old, new);
            results[old][new] = lf_shade_pixel(lf_estimate_run(waveform, lut, lf_shade_of_ink(old), frames, swing_s));
            known[old][new] = true;
        }
        picture->pixels[i] = results[old][new];
    }
    return picture;
}
