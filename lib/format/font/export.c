#include "format/font/export.h"

#include "format/export/code.h"

const LfExporter *const lf_font_exporters[] = {&lf_font_bdf_exporter, &lf_font_table_exporter,
                                               &lf_font_arduino_exporter, &lf_font_commands_exporter, NULL};

char *lf_font_export_name(const LfFont *font, const LfOptions *options, const char *suffix)
{
    const char *given = lf_options_get(options, "name");
    g_autofree char *name = given ? g_strdup(given) : g_strconcat(font->chip_name, suffix, NULL);
    return lf_code_identifier(name, "font");
}

char *lf_font_export_label(const LfFont *font, unsigned code)
{
    return lf_code_comment(lf_font_label(font, code).text);
}

unsigned lf_font_export_rows(const LfFont *font)
{
    unsigned rows = font->chip->short_cell.rows;
    for (unsigned code = 0; code < LF_FONT_CODES; code++)
        rows = MAX(rows, font->glyphs[code].height);
    return rows;
}
