#include "base/table.h"
#include "wave/estimate.h"
#include "wave/imbalance.h"
#include "wave/transform.h"

/* Appends "a -> b", or just "b" if they read the same. */
static void append_change(GString *out, const char *before, const char *after)
{
    if (!g_str_equal(before, after))
        g_string_append_printf(out, "%s -> ", before);
    g_string_append(out, after);
}

typedef struct {
    LfNumber frames, net_vs, result;
} Row;

static Row describe_lut(const LfWaveform *waveform, LfLutId lut)
{
    double net_vs = lut == LF_LUT_VCOM ? lf_waveform_impulse_vs(waveform, lut) : lf_waveform_net_vs(waveform, lut);
    Row row = {lf_fixed(lf_lut_frames(&waveform->luts[lut]), 0), lf_signed(net_vs, 2), {""}};
    LfTransition transitions[LF_MAX_TRANSITIONS];
    for (size_t i = lf_estimate_transitions(waveform, transitions); i-- > 0 && !*row.result.text;)
        if (transitions[i].lut == lut)
            row.result = lf_shade_describe(lf_estimate_run(waveform, lut, lf_shade_of_ink(transitions[i].from),
                                                           LF_ALL_FRAMES, LF_DEFAULT_SWING_S));
    return row;
}

static void append_verdict(GString *out, const LfWaveform *before, const LfWaveform *after)
{
    LfImbalance is = lf_waveform_imbalance(after, LF_UNSET), was = lf_waveform_imbalance(before, LF_UNSET);
    for (size_t i = 0; i < MIN(is.count, was.count); i++) {
        if (is.sums[i].lut_count == 1)
            continue;
        g_string_append(out, "  kw + wk, to black and back: ");
        append_change(out, lf_signed(was.sums[i].net_vs, 2).text, lf_signed(is.sums[i].net_vs, 2).text);
        g_string_append(out, " V·s\n");
    }
    const LfBalanceSum *worst = lf_imbalance_worst(&is);
    g_string_append(out, worst ? "  not balanced: " : "  balanced");
    if (worst)
        lf_balance_sum_append(worst, after->mode, out);
    g_string_append_c(out, '\n');
}

char *lf_waveform_report_change(const LfWaveform *before, const LfWaveform *after)
{
    before = before ? before : after;
    GString *out = g_string_new(NULL);
    g_string_append_printf(out, "%s: ", after->name);
    append_change(out, lf_fixed(lf_waveform_duration_s(before), 2).text,
                  lf_fixed(lf_waveform_duration_s(after), 2).text);
    g_string_append(out, " s at ");
    append_change(out, lf_shortest(lf_waveform_rate_hz(before)).text, lf_shortest(lf_waveform_rate_hz(after)).text);
    g_string_append(out, " Hz\n");

    g_autoptr(LfTable) table = lf_table_new("lrrr");
    lf_table_row(table, "LUT\tframes\tnet V·s\testimated lightness");
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++) {
        if (!lf_waveform_plays_lut(after, lut))
            continue;
        Row is = describe_lut(after, lut), was = describe_lut(before, lut);
        g_autoptr(GString) cells = g_string_new(NULL);
        append_change(cells, was.frames.text, is.frames.text);
        append_change(g_string_append_c(cells, '\t'), was.net_vs.text, is.net_vs.text);
        append_change(g_string_append_c(cells, '\t'), was.result.text, is.result.text);
        lf_table_row(table, "%s\t%s", lf_lut_name(after->mode, lut), cells->str);
    }
    lf_table_append(table, "  ", out);
    append_verdict(out, before, after);
    return g_string_free(out, false);
}
