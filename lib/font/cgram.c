#include "font/cgram.h"

#include "font/character.h"

#define OPTION "--glyphs"

static bool add_range(LfCgram *cgram, const LfFont *font, const char *text, GError **error)
{
    LfCharacterRange range;
    if (!lf_character_range_parse(text, &range))
        return lf_fail(error, LF_ERROR_INPUT, OPTION,
                       "'%s' is not a glyph; list characters or codes with commas between, such as °,A-C,0x80",
                       lf_excerpt(text).text);
    for (uint32_t item = range.first; item <= range.last; item++) {
        if (range.codes && (item >= LF_FONT_CODES || font->glyphs[item].height == 0))
            return lf_fail(error, LF_ERROR_INPUT, OPTION,
                           "there is no glyph at 0x%02x; `lutforge info` lists the codes", item);
        const int code = range.codes ? (int)item : lf_font_find(font, item);
        if (code < 0)
            return lf_fail(error, LF_ERROR_INPUT, OPTION,
                           "no glyph shows %s; name one with `char`, or give its code, such as 0x80",
                           lf_character_quoted(item).text);
        if (cgram->count == font->chip->short_cell.cgram_patterns)
            return lf_fail(error, LF_ERROR_INPUT, OPTION, "CG RAM holds only %zu glyphs; choose fewer", cgram->count);
        cgram->patterns[cgram->count++].glyph = (unsigned)code;
    }
    return true;
}

static bool add_chosen(LfCgram *cgram, const LfFont *font, const char *choice, GError **error)
{
    g_auto(GStrv) items = g_strsplit(choice, ",", -1);
    for (char **item = items; *item; item++) {
        if (!add_range(cgram, font, g_strstrip(*item), error))
            return false;
    }
    return true;
}

/* The short cell if it loses no dot, since it leaves the most lines and patterns. */
static bool choose_cell(LfCgram *cgram, const LfFont *font, GError **error)
{
    const LfFontChip *chip = font->chip;
    for (size_t i = 0; i < cgram->count; i++) {
        const unsigned code = cgram->patterns[i].glyph, rows = lf_glyph_ink_height(&font->glyphs[code]);
        if (rows > chip->tall_cell.rows)
            return lf_fail(error, LF_ERROR_INPUT, NULL, "glyph %s has %u rows, and CG RAM shows %u; shorten it",
                           lf_font_label(font, code).text, rows, chip->tall_cell.rows);
        if (rows > chip->short_cell.rows)
            cgram->cell = &chip->tall_cell;
    }
    return true;
}

bool lf_cgram_choose(LfCgram *cgram, const LfFont *font, const char *choice, GError **error)
{
    const LfFontChip *chip = font->chip;
    const unsigned short_size = chip->cgram_bytes / chip->short_cell.cgram_patterns;
    *cgram = (LfCgram){.cell = choice ? &chip->short_cell : lf_font_cgram_cell(font)};
    if (choice && !add_chosen(cgram, font, choice, error))
        return false;
    for (unsigned code = 0; !choice && code < chip->short_cell.cgram_patterns; code++) {
        if (font->glyphs[code].height > 0)
            cgram->patterns[cgram->count++].glyph = code;
    }
    if (cgram->count == 0)
        return lf_fail(error, LF_ERROR_INPUT, NULL,
                       "nothing to upload: no glyph is at 0x00 to 0x%02x; choose up to %u, such as " OPTION " A,B,0x80",
                       chip->short_cell.cgram_patterns - 1, chip->short_cell.cgram_patterns);
    if (!choose_cell(cgram, font, error))
        return false;

    const unsigned step = lf_font_chip_cgram_step(chip, cgram->cell);
    cgram->pattern_size = MIN(step * short_size, LF_FONT_MAX_ROWS);
    for (unsigned i = 0; i < cgram->count; i++) {
        LfCgramPattern *pattern = &cgram->patterns[i];
        pattern->code = choice ? i * step : pattern->glyph;
        pattern->address = pattern->code * short_size;
        if (pattern->code % step != 0 || pattern->code / step >= cgram->cell->cgram_patterns)
            return lf_fail(error, LF_ERROR_INPUT, NULL,
                           "with a tall glyph in it, CG RAM holds only %u, which leaves no room for %s; choose fewer "
                           "with " OPTION,
                           cgram->cell->cgram_patterns, lf_font_label(font, pattern->glyph).text);
    }
    return true;
}
