/* The whole font as a C table, indexed by code. */
#include "format/export/code.h"
#include "format/font/export.h"

static bool write_table(const void *model, const LfOptions *options, GString *out, G_GNUC_UNUSED LfFindings *notes,
                        G_GNUC_UNUSED GError **error)
{
    const LfFont *font = model;
    const unsigned rows = lf_font_export_rows(font);
    g_autofree char *name = lf_font_export_name(font, options, "");
    g_autofree char *macro = g_ascii_strup(name, -1);
    g_string_append_printf(
        out,
        "/* Written by lutforge. For each code, %u rows from the top; bit %u is the leftmost dot. */\n"
        "#ifndef %s_FONT_H\n#define %s_FONT_H\n\n#include <stdint.h>\n\n"
        "static const uint8_t %s_font[%d][%u] = {\n",
        rows, font->chip->width - 1, macro, macro, name, LF_FONT_CODES, rows);
    for (unsigned code = 0; code < LF_FONT_CODES; code++) {
        g_autofree char *label = lf_font_export_label(font, code);
        g_string_append(out, "    {");
        lf_code_append_bytes(out, font->glyphs[code].rows, rows);
        g_string_truncate(out, out->len - 1);
        g_string_append_printf(out, "}, /* %s */\n", label);
    }
    g_string_append(out, "};\n\n#endif\n");
    return true;
}

static const LfOptionSpec options[] = {LF_FONT_OPTION_NAME, {0}};
const LfExporter lf_font_table_exporter = {"c", ".h", "a C table of every code's rows", options, write_table};
