/* The summary of a font: which codes are drawn, and what of ASCII is missing. */
#include "base/table.h"
#include "font/character.h"
#include "font/font.h"

static bool refuse_temperature(const LfFont *font, const LfOptions *options, GError **error)
{
    if (lf_options_get(options, "at"))
        return lf_fail(error, LF_ERROR_INPUT, NULL, "--at does not apply to %s, whose glyphs ignore temperature",
                       font->chip_name);
    return true;
}

static size_t drawn_codes(const LfFont *font, unsigned first, unsigned last, uint32_t *codes)
{
    size_t count = 0;
    for (unsigned code = first; code <= last; code++) {
        if (font->glyphs[code].height > 0)
            codes[count++] = code;
    }
    return count;
}

static void append_slots(const LfFont *font, GString *out)
{
    g_autoptr(LfTable) table = lf_table_new("llrl");
    lf_table_row(table, "codes\tslot\tdrawn\tat");
    for (unsigned first = 0; first < LF_FONT_CODES; first = lf_font_rom_run_end(font->rom, first) + 1) {
        const unsigned last = lf_font_rom_run_end(font->rom, first);
        uint32_t codes[LF_FONT_CODES];
        const size_t count = drawn_codes(font, first, last, codes);
        g_autoptr(GString) runs = g_string_new(NULL);
        lf_append_runs(runs, codes, count, false);
        lf_table_row(table, "0x%02x-0x%02x\t%s\t%zu\t%s", first, last,
                     lf_slot_name(font->chip, font->rom->slots[first]).text, count, runs->str);
    }
    lf_table_append(table, "  ", out);
}

static void append_characters(const LfFont *font, GString *out)
{
    uint32_t missing[LF_FONT_CODES];
    size_t count = 0;
    for (gunichar character = ' '; lf_is_printable_ascii(character); character++) {
        if (lf_font_find(font, character) < 0)
            missing[count++] = character;
    }
    g_string_append(out, count == 0 ? "Printable ASCII: complete" : "Printable ASCII: lacks ");
    lf_append_runs(out, missing, count, false);

    const char *lead = "\nOther characters:";
    for (unsigned code = 0; code < LF_FONT_CODES; code++) {
        const gunichar character = font->glyphs[code].character;
        if (character && !lf_is_printable_ascii(character)) {
            g_string_append_printf(out, "%s %s", lead, lf_character_text(character).text);
            lead = "";
        }
    }
    g_string_append_c(out, '\n');
}

bool lf_font_info(const void *model, const LfOptions *options, GString *out, GError **error)
{
    const LfFont *font = model;
    if (!refuse_temperature(font, options, error))
        return false;
    const unsigned count = lf_font_glyph_count(font);
    g_string_append_printf(out, "%u-character ROM%s, %u glyph%s\n\n", font->rom->size,
                           font->from_image ? " (assumed)" : "", count, count == 1 ? "" : "s");
    append_slots(font, out);
    g_string_append_c(out, '\n');
    append_characters(font, out);
    return true;
}

static json_t *glyph_json(const LfFont *font, unsigned code)
{
    const LfGlyph *glyph = &font->glyphs[code];
    json_t *rows = json_array();
    for (unsigned row = 0; row < glyph->height; row++)
        json_array_append_new(rows, json_string(lf_row_art(glyph->rows[row], font->chip->width).text));
    char character[8] = {0};
    g_unichar_to_utf8(lf_font_character(font, code), character);
    return json_pack("{s:i, s:s?, s:o}", "code", (int)code, "char", *character ? character : NULL, "rows", rows);
}

bool lf_font_info_json(const void *model, const LfOptions *options, json_t *out, GError **error)
{
    const LfFont *font = model;
    if (!refuse_temperature(font, options, error))
        return false;
    json_t *glyphs = json_array();
    for (unsigned code = 0; code < LF_FONT_CODES; code++) {
        if (font->glyphs[code].height > 0)
            json_array_append_new(glyphs, glyph_json(font, code));
    }
    json_object_set_new(out, "rom", json_integer(font->rom->size));
    json_object_set_new(out, "glyphs", glyphs);
    return true;
}
