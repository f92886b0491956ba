#include "font/font.h"

#include <string.h>

#include "font/character.h"

LfFont *lf_font_new(const LfChip *chip)
{
    LfFont *font = g_new0(LfFont, 1);
    font->chip = lf_font_chip(chip);
    font->chip_name = chip->name;
    font->rom = &font->chip->roms[0];
    return font;
}

char *lf_font_set_rom(LfFont *font, const char *size)
{
    int64_t number = 0;
    for (size_t i = 0; lf_integer_parse(size, &number) && i < font->chip->rom_count; i++) {
        if (font->chip->roms[i].size == number) {
            font->rom = &font->chip->roms[i];
            return NULL;
        }
    }
    g_autofree char *sizes = lf_font_chip_rom_sizes(font->chip);
    return g_strdup_printf("rom '%s' is not a type that %s has; use %s", lf_excerpt(size).text, font->chip_name, sizes);
}

unsigned lf_font_glyph_count(const LfFont *font)
{
    unsigned count = 0;
    for (unsigned code = 0; code < LF_FONT_CODES; code++)
        count += font->glyphs[code].height > 0;
    return count;
}

const LfFontCell *lf_font_cgram_cell(const LfFont *font)
{
    const LfFontChip *chip = font->chip;
    const unsigned step = lf_font_chip_cgram_step(chip, &chip->tall_cell);
    for (unsigned code = 0; code < chip->short_cell.cgram_patterns; code += step) {
        if (font->glyphs[code].height > chip->short_cell.rows)
            return &chip->tall_cell;
    }
    return &chip->short_cell;
}

unsigned lf_font_slot_rows(const LfFont *font, unsigned code)
{
    const LfFontChip *chip = font->chip;
    switch (font->rom->slots[code]) {
    case LF_SLOT_SHORT:
        return chip->short_cell.rows;
    case LF_SLOT_TALL:
        return chip->tall_cell.rows;
    case LF_SLOT_CGRAM: {
        const LfFontCell *cell = lf_font_cgram_cell(font);
        return code % lf_font_chip_cgram_step(chip, cell) == 0 ? cell->rows : 0;
    }
    default:
        return 0;
    }
}

unsigned lf_font_cell_rows(const LfFont *font, unsigned code)
{
    const unsigned slot_rows = lf_font_slot_rows(font, code);
    return MAX(font->glyphs[code].height, slot_rows > 0 ? slot_rows : font->chip->short_cell.rows);
}

unsigned lf_font_shown_code(const LfFont *font, unsigned code)
{
    if (code >= font->chip->cgram_codes)
        return code;
    code %= font->chip->short_cell.cgram_patterns;
    return code - code % lf_font_chip_cgram_step(font->chip, lf_font_cgram_cell(font));
}

char *lf_font_describe_slot(const LfFont *font, unsigned code)
{
    const unsigned width = font->chip->width, rows = lf_font_slot_rows(font, code);
    if (font->rom->slots[code] == LF_SLOT_FIXED)
        return g_strdup_printf("Fixed in the %u-character ROM: not yours to draw", font->rom->size);
    if (rows == 0)
        return g_strdup_printf("Repeats CG RAM code 0x%02x: draw it there", lf_font_shown_code(font, code));
    if (font->rom->slots[code] == LF_SLOT_CGRAM)
        return g_strdup_printf("%u×%u dots in CG RAM, which firmware uploads", width, rows);
    return g_strdup_printf("%u×%u dots in ROM%s", width, rows,
                           font->rom->slots[code] == LF_SLOT_SHORT ? "; the last row is the cursor's" : "");
}

LfGlyph lf_font_shown_glyph(const LfFont *font, unsigned code)
{
    const LfFontChip *chip = font->chip;
    LfGlyph glyph = {0};
    if (font->rom->slots[code] == LF_SLOT_FIXED) {
        lf_glyph_invert(&glyph, chip->width, chip->short_cell.rows);
        return glyph;
    }
    code = lf_font_shown_code(font, code);
    glyph.height = (uint8_t)MIN(font->glyphs[code].height, lf_font_slot_rows(font, code));
    memcpy(glyph.rows, font->glyphs[code].rows, glyph.height);
    return glyph;
}

gunichar lf_font_character(const LfFont *font, unsigned code)
{
    const LfGlyph *glyph = &font->glyphs[code];
    if (glyph->character)
        return glyph->character;
    return glyph->height > 0 && lf_is_printable_ascii(code) ? code : 0;
}

int lf_font_find(const LfFont *font, gunichar character)
{
    if (character == 0)
        return -1;
    for (unsigned code = 0; code < LF_FONT_CODES; code++) {
        if (font->glyphs[code].character == character)
            return (int)code;
    }
    return character < LF_FONT_CODES && lf_font_character(font, character) == character ? (int)character : -1;
}

bool lf_font_set_character(LfFont *font, unsigned code, const char *text, GError **error)
{
    gunichar character = 0;
    if (*text && !lf_character_parse(text, &character))
        return lf_fail(error, LF_ERROR_INPUT, NULL, "'%s' is not one character; " LF_CHARACTER_FORMS,
                       lf_excerpt(text).text);
    LfGlyph *glyph = &font->glyphs[code];
    glyph->character = character;
    if (character && glyph->height == 0)
        glyph->height = (uint8_t)lf_font_cell_rows(font, code);
    return true;
}

bool lf_font_paste(LfFont *font, unsigned code, const char *art, GError **error)
{
    LfGlyph glyph = font->glyphs[code];
    g_autofree char *fault = lf_glyph_parse_art(&glyph, art, font->chip->width, font->chip->rows_per_code);
    if (fault)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "the text is not a glyph: %s", fault);
    const unsigned rows = lf_font_slot_rows(font, code);
    if (rows == 0)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "code 0x%02x cannot hold a glyph; use another", code);
    if (lf_glyph_ink_height(&glyph) > rows)
        return lf_fail(error, LF_ERROR_INPUT, NULL,
                       "the glyph needs %u rows, and code 0x%02x has %u; use a taller code",
                       lf_glyph_ink_height(&glyph), code, rows);
    glyph.height = (uint8_t)rows;
    font->glyphs[code] = glyph;
    return true;
}

LfGlyphLabel lf_font_label(const LfFont *font, unsigned code)
{
    LfGlyphLabel label;
    const gunichar character = lf_font_character(font, code);
    if (character)
        g_snprintf(label.text, sizeof label.text, "0x%02x %s", code, lf_character_quoted(character).text);
    else
        g_snprintf(label.text, sizeof label.text, "0x%02x", code);
    return label;
}
