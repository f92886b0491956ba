#include "gamma/tone.h"

#include <math.h>

#include "draw/gamma/charts.h"

#define CURVE_SAMPLES 200
#define RAMP_LABEL_WIDTH 62.0
#define RAMP_MARGIN 16.0

static const LfAxis gray_axis = {0, LF_GAMMA_TOP_CODE, "gray level", 32};

static void draw_chart(LfChart *chart, cairo_t *cr, const LfTheme *theme, LfRect area, const LfSeries *series,
                       size_t count)
{
    lf_chart_place(chart, area);
    lf_chart_draw_axes(chart, cr, theme);
    lf_chart_draw_series(chart, cr, series, count);
    lf_chart_draw_legend(chart, cr, theme, series, count);
}

static void plot_by_gray(const double *values, double scale, LfPoint *points)
{
    for (int gray = 0; gray < LF_GAMMA_CODES; gray++)
        points[gray] = (LfPoint){gray, scale * values[gray]};
}

static void pick_taps(const LfGamma *gamma, const LfPoint *by_gray, LfPoint *taps)
{
    for (size_t tap = 0; tap < lf_gamma_tap_count(gamma); tap++)
        taps[tap] = by_gray[lf_tone_code(gamma, lf_gamma_chip(gamma->chip)->taps[tap])];
}

void lf_draw_gamma_curve(cairo_t *cr, const LfTheme *theme, const LfGamma *gamma, LfRect area)
{
    const LfCurve *curve = gamma->curve;
    double first_v = lf_curve_first_volts(curve), last_v = lf_curve_last_volts(curve);
    LfTone tone;
    lf_tone_solve_light(gamma, &tone);
    LfPoint line[CURVE_SAMPLES + 1], grays[LF_GAMMA_CODES], taps[LF_GAMMA_MAX_TAPS];
    for (int i = 0; i <= CURVE_SAMPLES; i++) {
        double volts = first_v + (last_v - first_v) * i / CURVE_SAMPLES;
        line[i] = (LfPoint){volts, 100 * lf_curve_light(curve, volts) / curve->brightest};
    }
    for (int gray = 0; gray < LF_GAMMA_CODES; gray++) {
        grays[gray] = (LfPoint){fabs(tone.drive_v[gray]), 100 * tone.light[gray] / curve->brightest};
        first_v = fmin(first_v, grays[gray].x);
        last_v = fmax(last_v, grays[gray].x);
    }
    pick_taps(gamma, grays, taps);
    const LfSeries series[] = {
        {lf_curve_mode(curve), theme->hues[LF_HUE_PURPLE], LF_LINE_SOLID, line, G_N_ELEMENTS(line)},
        {"taps", theme->text, LF_LINE_DOTS, taps, lf_gamma_tap_count(gamma)},
    };
    LfChart chart = {"LC curve", lf_axis_around(first_v, last_v, "drive (V)"), .y = {0, 100, "light (%)", 0}};
    draw_chart(&chart, cr, theme, area, series, G_N_ELEMENTS(series));
}

void lf_draw_gamma_tone(cairo_t *cr, const LfTheme *theme, const LfGamma *gamma, LfRect area)
{
    LfTone tone;
    lf_tone_solve(gamma, &tone);
    LfPoint panel[LF_GAMMA_CODES], target[LF_GAMMA_CODES], taps[LF_GAMMA_MAX_TAPS];
    plot_by_gray(tone.luminance, 100, panel);
    plot_by_gray(tone.target, 100, target);
    pick_taps(gamma, panel, taps);
    LfNumber target_name = lf_target_name(gamma->target);
    const LfSeries series[] = {
        {target_name.text, theme->faint_text, LF_LINE_DASHED, target, LF_GAMMA_CODES},
        {"panel", theme->hues[LF_HUE_GREEN], LF_LINE_SOLID, panel, LF_GAMMA_CODES},
        {NULL, theme->hues[LF_HUE_GREEN], LF_LINE_DOTS, taps, lf_gamma_tap_count(gamma)},
    };
    LfChart chart = {"Tone curve", gray_axis, .y = {0, 100, "luminance (%)", 0}};
    draw_chart(&chart, cr, theme, area, series, G_N_ELEMENTS(series));
}

void lf_draw_gamma_error(cairo_t *cr, const LfTheme *theme, const LfGamma *gamma, LfRect area)
{
    LfTone tone;
    lf_tone_solve(gamma, &tone);
    LfPoint errors[LF_GAMMA_CODES], taps[LF_GAMMA_MAX_TAPS];
    plot_by_gray(tone.errors, 1, errors);
    pick_taps(gamma, errors, taps);
    const LfSeries series[] = {
        {NULL, theme->hues[LF_HUE_ORANGE], LF_LINE_AREA, errors, LF_GAMMA_CODES},
        {NULL, theme->hues[LF_HUE_ORANGE], LF_LINE_DOTS, taps, lf_gamma_tap_count(gamma)},
    };
    double reach = lf_round_step(fmax(fabs(tone.error.worst), 1), 1);
    g_autofree char *title = g_strdup_printf("Error: %s RMS, %s at worst", lf_fixed(tone.error.rms, 2).text,
                                             lf_signed(tone.error.worst, 2).text);
    LfChart chart = {title, gray_axis, .y = {-reach, reach, "too light (L*)", 0}};
    draw_chart(&chart, cr, theme, area, series, G_N_ELEMENTS(series));
}

static void draw_ramp(cairo_t *cr, const LfTheme *theme, const char *label, const uint8_t *values, LfRect strip,
                      int band)
{
    int shades = LF_GAMMA_CODES / band;
    for (int i = 0; i < shades; i++) {
        int gray = i * LF_GAMMA_TOP_CODE / (shades - 1);
        double value = (double)values[gray] / UINT8_MAX, left = round(strip.width * i / shades);
        lf_draw_box(cr, (LfRect){strip.x + left, strip.y, round(strip.width * (i + 1) / shades) - left, strip.height},
                    (LfColour){value, value, value}, 1);
    }
    lf_draw_text(cr, strip.x - 7, strip.y + strip.height / 2, &(LfLettering){theme->text, .align = LF_ALIGN_RIGHT},
                 label);
}

void lf_draw_gamma_ramps(cairo_t *cr, const LfTheme *theme, const LfGamma *gamma, LfRect area, int band)
{
    uint8_t panel[LF_GAMMA_CODES], target[LF_GAMMA_CODES];
    lf_tone_appearance(gamma, panel);
    for (int gray = 0; gray < LF_GAMMA_CODES; gray++)
        target[gray] = lf_srgb_encode(lf_target_luminance(gamma->target, (double)gray / LF_GAMMA_TOP_CODE));
    LfRect strip = {round(area.x + RAMP_LABEL_WIDTH), round(area.y), round(area.width - RAMP_LABEL_WIDTH - RAMP_MARGIN),
                    floor(area.height / 2)};
    LfRect both = {strip.x, strip.y, strip.width, 2 * strip.height};
    draw_ramp(cr, theme, gamma->curve ? "panel" : "drive", panel, strip, band);
    strip.y += strip.height;
    draw_ramp(cr, theme, "target", target, strip, band);
    lf_draw_outline(cr, both, theme->grid);
}
