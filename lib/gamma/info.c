#include "gamma/info.h"

#include <math.h>

#include "base/table.h"
#include "gamma/tone.h"

#define GRAY_STRIDE 32

static bool refuse_temperature(const LfGamma *gamma, const LfOptions *options, GError **error)
{
    return !lf_options_get(options, "at") ||
           lf_fail(error, LF_ERROR_INPUT, NULL,
                   "--at does not apply to the %s, which ignores temperature; leave it out", gamma->chip->name);
}

static void append_references(const LfGamma *gamma, GString *out)
{
    const LfGammaChip *chip = lf_gamma_chip(gamma->chip);
    LfLadder ladder;
    lf_ladder_solve(gamma, &ladder);
    g_autoptr(LfTable) table = lf_table_new("rlrrlrrrr");
    lf_table_row(table, "code\t\tpositive\tcurrent\t\tnegative\tcurrent\tcentre\tdrive");
    for (size_t tap = chip->tap_count; tap-- > 0;) {
        int code = chip->taps[tap];
        size_t upper = lf_gamma_reference(gamma, LF_POSITIVE, tap), lower = lf_gamma_partner(gamma, upper);
        double upper_v = ladder.volts[LF_POSITIVE][code], lower_v = ladder.volts[LF_NEGATIVE][code];
        lf_table_row(table, "%d\tV%zu\t%s V\t%s uA\t V%zu\t%s V\t%s uA\t%s V\t%s V", code, upper,
                     lf_fixed(upper_v, 4).text, lf_signed(1e6 * lf_ladder_current_a(gamma, upper), 1).text, lower,
                     lf_fixed(lower_v, 4).text, lf_signed(1e6 * lf_ladder_current_a(gamma, lower), 1).text,
                     lf_fixed((upper_v + lower_v) / 2, 4).text,
                     lf_fixed(lf_ladder_drive(gamma, &ladder, code), 4).text);
    }
    g_string_append_printf(out, "\nReferences, with AVDD %s (a negative current is sunk)\n",
                           lf_microvolts_format(gamma->avdd_uv).text);
    lf_table_append(table, "  ", out);
}

static void add_vcom_row(LfTable *table, const char *label, LfVcomOffset vcom)
{
    g_autofree char *where = g_strdup_printf(", at code %d", vcom.code);
    lf_table_row(table, "%s\t%s V\tworst offset %s mV%s", label, lf_fixed(vcom.vcom_v, 4).text,
                 lf_fixed(1000 * vcom.offset_v, 1).text, vcom.offset_v > 0 ? where : "");
}

static void append_vcom(const LfGamma *gamma, GString *out)
{
    g_autoptr(LfTable) table = lf_table_new("lrl");
    add_vcom_row(table, "best", lf_ladder_best_vcom(gamma));
    if (gamma->vcom.given)
        add_vcom_row(table, "project", lf_ladder_vcom(gamma));
    if (gamma->vcom_swing.given)
        lf_table_row(table, "swing\t%s V\tpeak to peak", lf_fixed(lf_volts(gamma->vcom_swing.uv), 4).text);
    g_string_append(out, "\nVCOM (an offset causes flicker; the panel's kickback is not counted)\n");
    lf_table_append(table, "  ", out);
}

static void append_tone(const LfGamma *gamma, GString *out)
{
    const LfCurve *curve = gamma->curve;
    LfTone tone;
    lf_tone_solve(gamma, &tone);
    g_autoptr(LfTable) summary = lf_table_new("ll");
    lf_table_row(summary, "LC curve\t%zu points from %s V to %s V, %s (tie NBW %s)", curve->count,
                 lf_shortest(lf_curve_first_volts(curve)).text, lf_shortest(lf_curve_last_volts(curve)).text,
                 lf_curve_mode(curve), curve->normally_white ? "low" : "high");
    lf_table_row(summary, "contrast\t%s, with white at %s %% of the curve's brightest", lf_tone_contrast(&tone).text,
                 lf_fixed(100 * tone.white_share, 1).text);
    lf_table_row(summary, "effective gamma\t%s", tone.flat ? "none" : lf_fixed(tone.effective_gamma, 2).text);
    lf_table_row(summary, "error in L*\t%s RMS; worst %s, at gray %d (1 is just visible)",
                 lf_fixed(tone.error.rms, 2).text, lf_signed(tone.error.worst, 2).text, tone.error.worst_gray);
    g_string_append_printf(out, "\nTone curve against %s\n", lf_target_name(gamma->target).text);
    lf_table_append(summary, "  ", out);

    g_autoptr(LfTable) table = lf_table_new("rrrrrr");
    lf_table_row(table, "gray\tcode\tdrive\tluminance\ttarget\terror");
    for (int row = 0; row <= LF_GAMMA_CODES; row += GRAY_STRIDE) {
        int gray = MIN(row, LF_GAMMA_TOP_CODE);
        lf_table_row(table, "%d\t%d\t%s V\t%s %%\t%s %%\t%s", gray, lf_tone_code(gamma, gray),
                     lf_fixed(tone.drive_v[gray], 3).text, lf_fixed(100 * tone.luminance[gray], 2).text,
                     lf_fixed(100 * tone.target[gray], 2).text, lf_signed(tone.errors[gray], 2).text);
    }
    g_string_append_c(out, '\n');
    lf_table_append(table, "  ", out);
}

bool lf_gamma_info(const LfGamma *gamma, const LfOptions *options, GString *out, GError **error)
{
    if (!refuse_temperature(gamma, options, error))
        return false;
    append_references(gamma, out);
    append_vcom(gamma, out);
    if (gamma->curve)
        append_tone(gamma, out);
    else
        g_string_append(out, "\nFor the tone curve, add the panel's LC curve to the project as 'lc'.\n");
    return true;
}

static json_t *rounded(double value, int decimals)
{
    return isfinite(value) ? json_real(g_ascii_strtod(lf_fixed(value, decimals).text, NULL)) : json_null();
}

static json_t *tone_json(const LfGamma *gamma)
{
    LfTone tone;
    lf_tone_solve(gamma, &tone);
    json_t *grays = json_array();
    for (int gray = 0; gray < LF_GAMMA_CODES; gray++)
        json_array_append_new(grays, json_pack("{si si so so so so}", "gray", gray, "code", lf_tone_code(gamma, gray),
                                               "drive_v", rounded(tone.drive_v[gray], 4), "luminance",
                                               rounded(tone.luminance[gray], 7), "target",
                                               rounded(tone.target[gray], 7), "error", rounded(tone.errors[gray], 4)));
    json_t *target =
        gamma->target.kind == LF_TARGET_SRGB ? json_string("srgb") : json_real(lf_target_exponent(gamma->target));
    return json_pack("{so sb so so so so si so}", "target", target, "normally_white", gamma->curve->normally_white,
                     "effective_gamma", rounded(tone.flat ? NAN : tone.effective_gamma, 4), "contrast",
                     rounded(tone.contrast, 1), "rms_error", rounded(tone.error.rms, 4), "worst_error",
                     rounded(tone.error.worst, 4), "worst_gray", tone.error.worst_gray, "grays", grays);
}

bool lf_gamma_info_json(const LfGamma *gamma, const LfOptions *options, json_t *out, GError **error)
{
    if (!refuse_temperature(gamma, options, error))
        return false;
    json_t *references = json_object();
    for (size_t i = 0; i < lf_gamma_reference_count(gamma); i++)
        json_object_set_new(references, lf_gamma_key(i).text,
                            json_pack("{si sf so}", "code", lf_gamma_code_of(gamma, i), "voltage_v",
                                      lf_volts(gamma->references_uv[i]), "current_a",
                                      rounded(lf_ladder_current_a(gamma, i), 9)));
    LfVcomOffset best = lf_ladder_best_vcom(gamma), own = lf_ladder_vcom(gamma);
    json_object_set_new(out, "avdd_v", json_real(lf_volts(gamma->avdd_uv)));
    json_object_set_new(out, "references", references);
    json_object_set_new(out, "best_vcom_v", rounded(best.vcom_v, 6));
    json_object_set_new(out, "best_vcom_offset_v", rounded(best.offset_v, 6));
    json_object_set_new(out, "vcom_v", rounded(gamma->vcom.given ? own.vcom_v : NAN, 6));
    json_object_set_new(out, "vcom_offset_v", rounded(gamma->vcom.given ? own.offset_v : NAN, 6));
    json_object_set_new(out, "vcom_swing_v", json_real(lf_volts(gamma->vcom_swing.uv)));
    json_object_set_new(out, "tone", gamma->curve ? tone_json(gamma) : json_null());
    return true;
}
