#include "gamma/fit.h"

#include <math.h>

#include "base/table.h"

/* Of the curve's range of lightness, what may lie out of reach before it is worth saying. */
#define NOTABLE_SHORTFALL 5.0

const LfOptionSpec lf_gamma_fit_options[] = {
    LF_OPTION_TARGET,
    {"step", 0, "VOLTS", "the resolution of the references (default 1 mV)"},
    {"keep-ends", 0, NULL, "leave the references of black and white as they are"},
    {"keep-offsets", 0, NULL, "keep the centre of each pair of references, such as for kickback"},
    {0},
};

char *lf_gamma_explain_shortfall(const LfGamma *gamma)
{
    const LfCurve *curve = gamma->curve;
    LfTone tone;
    lf_tone_solve_light(gamma, &tone);
    double darkest = curve->brightest;
    for (size_t i = 0; i < curve->count; i++)
        darkest = fmin(darkest, curve->points[i].light);
    double used =
        lf_lightness(tone.light[LF_GAMMA_TOP_CODE] / curve->brightest) - lf_lightness(tone.light[0] / curve->brightest);
    if (used >= lf_lightness(1) - lf_lightness(darkest / curve->brightest) - NOTABLE_SHORTFALL)
        return NULL;
    return g_strdup_printf("the rails let the drive span only %s V to %s V of the curve, which costs contrast; if "
                           "VCOM alternates on this panel, give its vcom_swing",
                           lf_fixed(tone.drive_v[lf_tone_code(gamma, 0)], 2).text,
                           lf_fixed(tone.drive_v[lf_tone_code(gamma, LF_GAMMA_TOP_CODE)], 2).text);
}

static void add_error_row(LfTable *table, const char *label, const LfGamma *gamma)
{
    LfTone tone;
    lf_tone_solve(gamma, &tone);
    lf_table_row(table, "%s\t%s\t%s\t%s\t%s\t%s %%\t%s mV", label, lf_fixed(tone.error.rms, 2).text,
                 lf_fixed(fabs(tone.error.worst), 2).text, lf_fixed(tone.effective_gamma, 2).text,
                 lf_tone_contrast(&tone).text, lf_fixed(100 * tone.white_share, 1).text,
                 lf_fixed(1000 * lf_ladder_vcom(gamma).offset_v, 1).text);
}

static void append_references(const LfGamma *before, const LfGamma *after, GString *report)
{
    g_autoptr(LfTable) table = lf_table_new("lrrlrr");
    lf_table_row(table, "\tbefore\tafter\t\tbefore\tafter");
    for (size_t i = 0; i < lf_gamma_tap_count(after); i++) {
        size_t partner = lf_gamma_partner(after, i);
        lf_table_row(table, "V%zu\t%s\t%s\t  V%zu\t%s\t%s", i, lf_microvolts_format(before->references_uv[i]).text,
                     lf_microvolts_format(after->references_uv[i]).text, partner,
                     lf_microvolts_format(before->references_uv[partner]).text,
                     lf_microvolts_format(after->references_uv[partner]).text);
    }
    lf_table_append(table, "  ", report);
}

static void append_report(const LfGamma *before, const LfGamma *placed, const LfGamma *after, GString *report)
{
    g_string_append_printf(report, "Target: %s. Errors are in L* over all %d gray levels; 1 is just visible.\n\n",
                           lf_target_name(after->target).text, LF_GAMMA_CODES);
    g_autoptr(LfTable) table = lf_table_new("lrrrrrr");
    lf_table_row(table, "\tRMS error\tworst\tgamma\tcontrast\twhite\tVCOM offset");
    add_error_row(table, "before", before);
    add_error_row(table, "taps on target", placed);
    add_error_row(table, "after", after);
    lf_table_append(table, "  ", report);
    g_string_append_c(report, '\n');
    append_references(before, after, report);
}

bool lf_gamma_fit(LfGamma *gamma, const LfOptions *options, GString *report, GError **error)
{
    double step_v = lf_volts(LF_FIT_DEFAULT_RULES.step_uv);
    if (!lf_gamma_need_curve(gamma, "a fit", error) || !lf_target_from_options(options, &gamma->target, error) ||
        !lf_options_quantity(options, "step", LF_UNIT_VOLT, 0.0001, 0.1, &step_v, error))
        return false;
    LfFitRules rules = {lf_microvolts(step_v), lf_options_switch(options, "keep-ends"),
                        lf_options_switch(options, "keep-offsets")};

    g_autoptr(LfGamma) before = lf_gamma_copy(gamma);
    g_autoptr(LfGamma) placed = lf_gamma_copy(gamma);
    if (!lf_gamma_place_taps(placed, rules, error) || !lf_gamma_optimise(gamma, rules, error))
        return false;
    append_report(before, placed, gamma, report);
    g_autofree char *shortfall = rules.keep_ends ? NULL : lf_gamma_explain_shortfall(gamma);
    if (shortfall)
        g_string_append_printf(report, "\nNote: %s.\n", shortfall);
    return true;
}
