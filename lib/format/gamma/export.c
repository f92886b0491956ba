/* The tables that follow from a tone curve, and the list of a source driver's export formats. */
#include "format/export/code.h"
#include "format/gamma/formats.h"
#include "gamma/tone.h"

#define VALUES_A_LINE 16

static size_t count_distinct(const uint8_t *table)
{
    size_t count = 1;
    for (int gray = 1; gray < LF_GAMMA_CODES; gray++)
        count += table[gray] != table[gray - 1];
    return count;
}

static bool write_correction(const void *model, const LfOptions *options, GString *out, G_GNUC_UNUSED LfFindings *notes,
                             GError **error)
{
    const LfGamma *gamma = model;
    if (!lf_gamma_need_curve(gamma, "a correction table", error))
        return false;
    LfTone tone;
    lf_tone_solve(gamma, &tone);
    if (tone.flat)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "white is no lighter than black; run `lutforge fit` first");
    uint8_t table[LF_GAMMA_CODES];
    LfToneError left = lf_tone_correction(&tone, table);

    const char *given = lf_options_get(options, "name");
    g_autofree char *name = lf_code_identifier(given ? given : gamma->chip->name, "panel");
    g_autofree char *guard = g_ascii_strup(name, -1);
    g_string_append_printf(
        out,
        "/* Written by lutforge. Send %s_gamma[level] in place of each 8-bit level.\n"
        " * Target: %s. RMS error: %s L* without the table, %s L* with it. %zu levels stay distinct. */\n"
        "#ifndef %s_GAMMA_H\n#define %s_GAMMA_H\n\n#include <stdint.h>\n\n"
        "static const uint8_t %s_gamma[%d] = {",
        name, lf_target_name(gamma->target).text, lf_fixed(tone.error.rms, 2).text, lf_fixed(left.rms, 2).text,
        count_distinct(table), guard, guard, name, LF_GAMMA_CODES);
    for (int gray = 0; gray < LF_GAMMA_CODES; gray++)
        g_string_append_printf(out, "%s%3d,", gray % VALUES_A_LINE ? " " : "\n    ", table[gray]);
    g_string_append(out, "\n};\n\n#endif\n");
    return true;
}

static bool write_tone(const void *model, G_GNUC_UNUSED const LfOptions *options, GString *out,
                       G_GNUC_UNUSED LfFindings *notes, GError **error)
{
    if (!lf_gamma_need_curve(model, "a tone table", error))
        return false;
    LfTone tone;
    lf_tone_solve(model, &tone);
    g_string_append(out, "gray,code,drive_v,luminance,target,error\n");
    for (int gray = 0; gray < LF_GAMMA_CODES; gray++)
        g_string_append_printf(out, "%d,%d,%s,%s,%s,%s\n", gray, lf_tone_code(model, gray),
                               lf_fixed(tone.drive_v[gray], 4).text, lf_fixed(tone.luminance[gray], 7).text,
                               lf_fixed(tone.target[gray], 7).text, lf_fixed(tone.errors[gray], 4).text);
    return true;
}

static const LfExporter correction_exporter = {
    .name = "c",
    .extension = ".h",
    .summary = "a table of 256 levels that corrects the remaining error in software",
    .options = (const LfOptionSpec[]){{"name", 0, "NAME", "the start of the generated identifiers"}, {0}},
    .write = write_correction,
};

static const LfExporter tone_exporter = {
    .name = "tone",
    .extension = ".csv",
    .summary = "the drive, luminance and error of every gray level",
    .write = write_tone,
};

const LfExporter *const lf_gamma_exporters[] = {&lf_gamma_divider_exporter, &correction_exporter, &tone_exporter, NULL};
