/* check and diff for a source driver's gamma references. */
#include "check/lcd.h"
#include "gamma/tone.h"

/* In L*: half of what the eye can tell. Less is a meter's noise. */
#define NOTABLE_FALL 0.5
#define DRIVE_SLACK_V 0.001

static const LfRule order = {"gamma-order", LF_SEVERITY_ERROR, "the references of a polarity do not fall in order"};
static const LfRule rail = {"gamma-rail", LF_SEVERITY_ERROR, "a reference is too near a supply rail"};
static const LfRule avdd_range = {"avdd-range", LF_SEVERITY_ERROR, "AVDD is outside its operating range"};
static const LfRule lc_range = {"lc-range", LF_SEVERITY_WARNING, "the drive leaves the voltages of the LC curve"};
static const LfRule tone_reversal = {"tone-reversal", LF_SEVERITY_WARNING,
                                     "a higher gray level is darker than a lower one"};
static const LfRule vcom_offset = {"vcom-offset", LF_SEVERITY_NOTE,
                                   "the polarities do not mirror each other about VCOM"};

static void report_on(size_t reference, const LfRule *rule, char *message, LfFindings *findings)
{
    g_autofree char *key_path = g_strconcat("references" LF_STEP, lf_gamma_key(reference).text, NULL);
    lf_lcd_report(findings, rule, key_path, message);
}

static void check_reference(const LfGamma *gamma, size_t reference, LfFindings *findings)
{
    LfNumber volts = lf_microvolts_format(gamma->references_uv[reference]);
    if (!lf_gamma_is_in_order(gamma, reference))
        report_on(reference, &order,
                  g_strdup_printf("v%zu (%s) is not below v%zu (%s), so the gray levels between them run backwards or "
                                  "merge; lower v%zu or raise v%zu",
                                  reference, volts.text, reference - 1,
                                  lf_microvolts_format(gamma->references_uv[reference - 1]).text, reference,
                                  reference - 1),
                  findings);
    if (!lf_gamma_is_within_rails(gamma, reference))
        report_on(reference, &rail,
                  g_strdup_printf("v%zu (%s) is beyond what the outputs can drive, so the levels near it clip; keep it "
                                  "from %s to %s",
                                  reference, volts.text, lf_microvolts_format(lf_gamma_floor_uv(gamma)).text,
                                  lf_microvolts_format(lf_gamma_ceiling_uv(gamma)).text),
                  findings);
}

static void check_avdd(const LfGamma *gamma, LfFindings *findings)
{
    const LfGammaChip *chip = lf_gamma_chip(gamma->chip);
    if (gamma->avdd_uv < lf_microvolts(chip->min_avdd_v) || gamma->avdd_uv > lf_microvolts(chip->max_avdd_v))
        lf_lcd_report(
            findings, &avdd_range, "avdd",
            g_strdup_printf("avdd %s is outside the range that the outputs are specified for; use %s V to %s V",
                            lf_microvolts_format(gamma->avdd_uv).text, lf_shortest(chip->min_avdd_v).text,
                            lf_shortest(chip->max_avdd_v).text));
}

static void check_vcom(const LfGamma *gamma, LfFindings *findings)
{
    LfVcomOffset own = lf_ladder_vcom(gamma), best = lf_ladder_best_vcom(gamma);
    double tolerated_v = lf_gamma_chip(gamma->chip)->output_deviation_v;
    if (lf_microvolts(own.offset_v) <= lf_microvolts(tolerated_v))
        return;
    bool vcom_mends = best.offset_v <= tolerated_v;
    g_autofree char *remedy = vcom_mends ? g_strdup_printf("set vcom to %s V", lf_fixed(best.vcom_v, 4).text)
                                         : g_strdup("give each pair of references the same centre");
    lf_lcd_report(findings, &vcom_offset, vcom_mends ? "vcom" : "references",
                  g_strdup_printf("at code %d the polarities centre %s mV from a VCOM of %s V, which shows as flicker; "
                                  "unless that offsets the panel's kickback, %s",
                                  own.code, lf_fixed(1000 * own.offset_v, 1).text, lf_fixed(own.vcom_v, 4).text,
                                  remedy));
}

static void check_drive(const LfGamma *gamma, const LfTone *tone, LfFindings *findings)
{
    double low_v = tone->drive_v[lf_tone_code(gamma, 0)],
           high_v = tone->drive_v[lf_tone_code(gamma, LF_GAMMA_TOP_CODE)];
    double first_v = lf_curve_first_volts(gamma->curve), last_v = lf_curve_last_volts(gamma->curve);
    if (low_v >= first_v - DRIVE_SLACK_V && high_v <= last_v + DRIVE_SLACK_V)
        return;
    lf_lcd_report(findings, &lc_range, "lc",
                  g_strdup_printf("the drive runs from %s V to %s V and the LC curve from %s V to %s V, so part of the "
                                  "tone curve is a guess; %s",
                                  lf_fixed(low_v, 3).text, lf_fixed(high_v, 3).text, lf_shortest(first_v).text,
                                  lf_shortest(last_v).text,
                                  low_v < 0 ? "the polarities overlap, so give vcom_swing if VCOM alternates"
                                            : "measure further, or narrow the references"));
}

static void check_reversal(const LfGamma *gamma, const LfTone *tone, LfFindings *findings)
{
    int peak = 0, from = 0, to = 0;
    double worst_fall = NOTABLE_FALL, brightest = gamma->curve->brightest;
    for (int gray = 1; gray < LF_GAMMA_CODES; gray++) {
        double fall = lf_lightness(tone->light[peak] / brightest) - lf_lightness(tone->light[gray] / brightest);
        if (fall <= 0) {
            peak = gray;
        } else if (fall > worst_fall) {
            worst_fall = fall;
            from = peak;
            to = gray;
        }
    }
    if (to > 0)
        lf_lcd_report(findings, &tone_reversal, "references",
                      g_strdup_printf("gray %d is darker than gray %d, by %s L*, so gradients show bands; keep the "
                                      "drive short of the LC curve's peak, or smooth the curve if this is noise",
                                      to, from, lf_fixed(worst_fall, 1).text));
}

static void check(const void *model, LfFindings *findings)
{
    const LfGamma *gamma = model;
    check_avdd(gamma, findings);
    for (size_t reference = 0; reference < lf_gamma_reference_count(gamma); reference++)
        check_reference(gamma, reference, findings);
    /* What follows would only repeat those faults. */
    if (!lf_gamma_is_legal(gamma))
        return;
    if (gamma->curve) {
        LfTone tone;
        lf_tone_solve_light(gamma, &tone);
        check_drive(gamma, &tone, findings);
        check_reversal(gamma, &tone, findings);
    }
    check_vcom(gamma, findings);
}

static LfNumber format_optional(LfOptionalVolts volts)
{
    return volts.given ? lf_microvolts_format(volts.uv) : (LfNumber){"not given"};
}

static LfNumber format_reference(const LfGamma *gamma, size_t reference)
{
    return format_optional(
        (LfOptionalVolts){reference < lf_gamma_reference_count(gamma), gamma->references_uv[reference]});
}

static LfNumber format_point(const LfCurve *curve, size_t index)
{
    LfNumber text;
    g_snprintf(text.text, sizeof text.text, "[%s V, %s]", lf_shortest(curve->points[index].volts).text,
               lf_shortest(curve->points[index].light).text);
    return text;
}

static LfNumber format_curve(const LfCurve *curve)
{
    LfNumber text = {"not given"};
    if (curve)
        g_snprintf(text.text, sizeof text.text, "%zu points, %s", curve->count, lf_curve_mode(curve));
    return text;
}

static void diff_curves(const LfCurve *a, const LfCurve *b, GPtrArray *differences)
{
    if (lf_lcd_compare(differences, "lc", format_curve(a), format_curve(b)) || !a || !b)
        return;
    for (size_t i = 0; i < a->count; i++) {
        g_autofree char *place = g_strdup_printf("lc point %zu", i + 1);
        lf_lcd_compare(differences, place, format_point(a, i), format_point(b, i));
    }
}

static LfNumber format_error(const LfGamma *gamma)
{
    LfTone tone;
    lf_tone_solve(gamma, &tone);
    LfNumber text = lf_fixed(tone.error.rms, 2);
    g_strlcat(text.text, " L*", sizeof text.text);
    return text;
}

static void diff(const void *first, const void *second, GPtrArray *differences)
{
    const LfGamma *a = first, *b = second;
    lf_lcd_compare(differences, "avdd", lf_microvolts_format(a->avdd_uv), lf_microvolts_format(b->avdd_uv));
    lf_lcd_compare(differences, "vcom", format_optional(a->vcom), format_optional(b->vcom));
    lf_lcd_compare(differences, "vcom_swing", lf_microvolts_format(a->vcom_swing.uv),
                   lf_microvolts_format(b->vcom_swing.uv));
    for (size_t i = 0; i < MAX(lf_gamma_reference_count(a), lf_gamma_reference_count(b)); i++)
        lf_lcd_compare(differences, lf_gamma_key(i).text, format_reference(a, i), format_reference(b, i));
    lf_lcd_compare(differences, "target", lf_target_format(a->target), lf_target_format(b->target));
    diff_curves(a->curve, b->curve, differences);
    if (a->curve && b->curve)
        lf_lcd_compare(differences, "RMS error", format_error(a), format_error(b));
}

const LfCheckOps lf_gamma_check_ops = {
    .rules = (const LfRule *const[]){&order, &rail, &avdd_range, &lc_range, &tone_reversal, &vcom_offset, NULL},
    .check = check,
    .diff = diff,
};
