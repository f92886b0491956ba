/* Uploads to CG RAM: for Arduino's createChar(), and as the chip's own commands. */
#include "font/cgram.h"
#include "format/font/export.h"

#define OPTION_GLYPHS                                                                                                  \
    {                                                                                                                  \
        "glyphs", 0, "LIST", "the characters or codes to upload, such as °,A-C,0x80 (default: those in CG RAM)"       \
    }

static bool choose(LfCgram *cgram, const LfFont *font, const LfOptions *options, LfFindings *notes, GError **error)
{
    g_autofree const char **lists = lf_options_get_all(options, "glyphs");
    g_autofree char *choice = *lists ? g_strjoinv(",", (char **)lists) : NULL;
    if (!lf_cgram_choose(cgram, font, choice, error))
        return false;
    if (cgram->cell == &font->chip->tall_cell)
        lf_note(notes, "these are %s patterns, which show only when the display is set to that font and one line",
                lf_slot_name(font->chip, LF_SLOT_TALL).text);
    return true;
}

static void write_array(const LfFont *font, const LfCgram *cgram, const LfCgramPattern *pattern, const char *name,
                        GString *out)
{
    g_autofree char *label = lf_font_export_label(font, pattern->glyph);
    g_string_append_printf(out, "\n/* Glyph %s: show it with lcd.write(byte(%u)). */\nstatic uint8_t %s_%u[%u] = {\n",
                           label, pattern->code, name, pattern->code, cgram->pattern_size);
    for (unsigned row = 0; row < cgram->cell->rows; row++) {
        LfRowArt bits = lf_row_art(font->glyphs[pattern->glyph].rows[row], font->chip->width);
        g_strdelimit(bits.text, "#", '1');
        g_strdelimit(bits.text, ".", '0');
        g_string_append_printf(out, "    0b%s,\n", bits.text);
    }
    g_string_append(out, "};\n");
}

static bool write_arduino(const void *model, const LfOptions *options, GString *out, LfFindings *notes, GError **error)
{
    const LfFont *font = model;
    LfCgram cgram;
    if (!choose(&cgram, font, options, notes, error))
        return false;
    g_autofree char *name = lf_font_export_name(font, options, "_glyphs");
    const bool tall = cgram.cell == &font->chip->tall_cell;
    g_string_append_printf(out,
                           "/* Written by lutforge. Call %s_upload(lcd) after lcd.begin(%u, %u%s). */\n"
                           "#pragma once\n\n#include <stdint.h>\n",
                           name, font->chip->columns, cgram.cell->lines, tall ? ", LCD_5x10DOTS" : "");
    for (size_t i = 0; i < cgram.count; i++)
        write_array(font, &cgram, &cgram.patterns[i], name, out);

    g_string_append_printf(out, "\ntemplate <class Lcd> void %s_upload(Lcd &lcd)\n{\n", name);
    for (size_t i = 0; i < cgram.count; i++) {
        const unsigned code = cgram.patterns[i].code;
        g_string_append_printf(out, "    lcd.createChar(%u, %s_%u);\n", code, name, code);
        /* createChar() always sends a short pattern's rows, so a tall one takes more calls. */
        for (unsigned part = 1; part < lf_font_chip_cgram_step(font->chip, cgram.cell); part++)
            g_string_append_printf(out, "    lcd.createChar(%u, %s_%u + %u);\n", code + part, name, code,
                                   part * font->chip->short_cell.rows);
    }
    g_string_append(out, "    lcd.setCursor(0, 0); /* or the next text would go into CG RAM */\n}\n");
    return true;
}

static bool write_commands(const void *model, const LfOptions *options, GString *out, LfFindings *notes, GError **error)
{
    const LfFont *font = model;
    LfCgram cgram;
    if (!choose(&cgram, font, options, notes, error))
        return false;
    g_string_append(out, "# Written by lutforge. Send each command with RS low, and its data with RS high.\n"
                         "# The entry mode must be increment, as it is after a reset.\n");
    for (size_t i = 0; i < cgram.count; i++) {
        const LfCgramPattern *pattern = &cgram.patterns[i];
        g_autofree char *label = lf_font_export_label(font, pattern->glyph);
        g_string_append_printf(out, "\n# Glyph %s, shown by code 0x%02x\ncommand 0x%02x\ndata", label, pattern->code,
                               font->chip->set_cgram_address + pattern->address);
        for (unsigned row = 0; row < cgram.pattern_size; row++)
            g_string_append_printf(out, " 0x%02x", font->glyphs[pattern->glyph].rows[row]);
        g_string_append_c(out, '\n');
    }
    g_string_append_printf(out, "\n# Back to the start of the display\ncommand 0x%02x\n",
                           font->chip->set_ddram_address);
    return true;
}

static const LfOptionSpec arduino_options[] = {OPTION_GLYPHS, LF_FONT_OPTION_NAME, {0}};
const LfExporter lf_font_arduino_exporter = {"arduino", ".ino", "a CG RAM upload through createChar()", arduino_options,
                                             write_arduino};

static const LfOptionSpec commands_options[] = {OPTION_GLYPHS, {0}};
const LfExporter lf_font_commands_exporter = {"commands", ".txt", "a CG RAM upload as command and data bytes",
                                              commands_options, write_commands};
