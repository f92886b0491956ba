/* The formats that a font is exported in, and what they share. */
#pragma once

#include "font/font.h"
#include "format/kind.h"

extern const LfExporter lf_font_bdf_exporter, lf_font_table_exporter, lf_font_arduino_exporter,
    lf_font_commands_exporter;

#define LF_FONT_OPTION_NAME                                                                                            \
    {                                                                                                                  \
        "name", 0, "NAME", "what the font, or the identifiers in the code, are called"                                 \
    }

/* The option "name", or else the chip's name and `suffix`, as an identifier. */
char *lf_font_export_name(const LfFont *font, const LfOptions *options, const char *suffix);
/* A glyph's code and character, safe in any comment. */
char *lf_font_export_label(const LfFont *font, unsigned code);
/* The tallest glyph's rows, and at least a short cell's. */
unsigned lf_font_export_rows(const LfFont *font);
