/* The resistor strings as a CSV parts list. */
#include "gamma/divider.h"

#include "format/gamma/formats.h"
#include "gamma/tone.h"

#define MAX_DRIVERS 8
/* The datasheet gives only a typical resistance; this is a usual spread for resistors on a chip. */
#define LADDER_SPREAD 0.2

static const char *const series_names[] = {[LF_SERIES_E24] = "e24", [LF_SERIES_E96] = "e96", NULL};

static bool read_rules(const LfOptions *options, LfDividerRules *rules, GError **error)
{
    static const char *const loads[] = {"buffered", "ladder", NULL};
    int series = LF_SERIES_E96, loaded = 0, drivers = 1;
    *rules = (LfDividerRules){0};
    if (!lf_options_choice(options, "series", series_names, &series, error) ||
        !lf_options_choice(options, "load", loads, &loaded, error) ||
        !lf_options_integer(options, "drivers", 1, MAX_DRIVERS, &drivers, error) ||
        !lf_options_quantity(options, "current", LF_UNIT_AMPERE, 1e-5, 0.05, &rules->current_a, error))
        return false;
    rules->series = (LfResistorSeries)series;
    rules->ladders = loaded ? drivers : 0;
    return loaded || !lf_options_get(options, "drivers") ||
           lf_fail(error, LF_ERROR_INPUT, NULL, "--drivers does not matter behind buffers; give --load ladder too");
}

static void append_string(const LfGamma *wanted, const LfGamma *real, const LfResistorString *string, size_t *number,
                          GString *out)
{
    for (size_t i = 0; i <= string->count; i++) {
        size_t reference = string->first + i;
        g_autofree char *above = i ? g_strdup_printf("V%zu", reference - 1) : g_strdup("AVDD");
        g_string_append_printf(out, "R%zu,%s,%s,", ++*number, lf_shortest(string->ohms[i]).text, above);
        if (i == string->count) {
            g_string_append(out, "AVSS,,,\n");
            break;
        }
        double wanted_v = lf_volts(wanted->references_uv[reference]), real_v = lf_volts(real->references_uv[reference]);
        g_string_append_printf(out, "V%zu,%s,%s,%s\n", reference, lf_fixed(wanted_v, 4).text, lf_fixed(real_v, 4).text,
                               lf_fixed(1000 * (real_v - wanted_v), 1).text);
    }
}

static LfNumber widest_gap_mv(const LfGamma *a, const LfGamma *b)
{
    int32_t widest_uv = 0;
    for (size_t i = 0; i < lf_gamma_reference_count(a); i++)
        widest_uv = MAX(widest_uv, ABS(a->references_uv[i] - b->references_uv[i]));
    return lf_fixed(1000 * lf_volts(widest_uv), 1);
}

static void add_notes(const LfGamma *wanted, const LfGamma *real, const LfDivider *divider, LfDividerRules rules,
                      LfFindings *notes)
{
    double amperes = divider->strings[0].current_a + divider->strings[1].current_a;
    g_autofree char *series = g_ascii_strup(series_names[rules.series], -1);
    lf_note(notes, "%s of %s resistors, %s, drawing %s mA; the references are within %s mV, before tolerances",
            divider->string_count == 1 ? "one string" : "two strings", series,
            rules.ladders ? "loaded by the ladder" : "with a buffer on each reference",
            lf_fixed(1000 * amperes, 2).text, widest_gap_mv(wanted, real).text);
    if (rules.ladders) {
        g_autoptr(LfGamma) heavier = lf_divider_result(wanted, divider, rules.ladders / (1 - LADDER_SPREAD));
        lf_note(notes,
                "the datasheet asks for buffers: a ladder %s %% below its typical resistance moves them by up to %s mV",
                lf_shortest(100 * LADDER_SPREAD).text, widest_gap_mv(real, heavier).text);
    }
    if (wanted->curve) {
        LfTone before, after;
        lf_tone_solve(wanted, &before);
        lf_tone_solve(real, &after);
        lf_note(notes, "with these resistors the RMS error is %s L*, against %s L* with exact references",
                lf_fixed(after.error.rms, 2).text, lf_fixed(before.error.rms, 2).text);
    }
    if (!lf_gamma_is_legal(real))
        lf_warn(notes, "with these resistors a reference is too near a rail; use --series e96, or move it inward");
}

static bool write_divider(const void *model, const LfOptions *options, GString *out, LfFindings *notes, GError **error)
{
    LfDividerRules rules;
    LfDivider divider;
    if (!read_rules(options, &rules, error) || !lf_divider_design(model, rules, &divider, error))
        return false;
    g_autoptr(LfGamma) real = lf_divider_result(model, &divider, rules.ladders);
    g_string_append(out, "resistor,ohms,from,to,wanted_v,actual_v,error_mv\n");
    for (size_t i = 0, number = 0; i < divider.string_count; i++)
        append_string(model, real, &divider.strings[i], &number, out);
    add_notes(model, real, &divider, rules, notes);
    return true;
}

const LfExporter lf_gamma_divider_exporter = {
    .name = "divider",
    .extension = ".csv",
    .summary = "standard resistors for the references, with the voltages that they give",
    .options =
        (const LfOptionSpec[]){
            {"series", 0, "e96|e24", "the resistor values to use (default e96)"},
            {"load", 0, "buffered|ladder", "whether buffers follow the divider (default), or the ladder loads it"},
            {"drivers", 0, "N", "the driver chips that load the divider (default 1)"},
            {"current", 0, "AMPERES", "roughly what a string should draw, such as 2mA"},
            {0},
        },
    .write = write_divider,
};
