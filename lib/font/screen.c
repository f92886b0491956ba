#include "font/screen.h"

#include <string.h>

#include "font/character.h"

typedef struct {
    const LfFont *font;
    LfScreen *screen;
    unsigned line, column;
    size_t lost;      /* characters past the last line */
    bool needs_tall;  /* some glyph has dots under the short cell */
    GString *missing; /* what has no glyph, as the warning lists it */
} Writer;

static void add_missing(Writer *writer, const char *name)
{
    if (!strstr(writer->missing->str, name))
        g_string_append_printf(writer->missing, "%s%s", writer->missing->len > 0 ? ", " : "", name);
}

static void new_line(Writer *writer)
{
    writer->line++;
    writer->column = 0;
}

/* False if the screen is full. */
static bool put_code(Writer *writer, unsigned code)
{
    const LfFontChip *chip = writer->font->chip;
    if (writer->column == chip->columns)
        new_line(writer);
    if (writer->line >= chip->short_cell.lines) {
        writer->lost++;
        return false;
    }
    const LfGlyph glyph = lf_font_shown_glyph(writer->font, code);
    writer->needs_tall |= lf_glyph_ink_height(&glyph) > chip->short_cell.rows;
    writer->screen->codes[writer->line][writer->column++] = (uint8_t)code;
    return true;
}

static void put_character(Writer *writer, gunichar character)
{
    const int code = lf_font_find(writer->font, character);
    if (put_code(writer, code < 0 ? ' ' : (unsigned)code) && code < 0 && character != ' ')
        add_missing(writer, lf_character_quoted(character).text);
}

static void put_escaped_code(Writer *writer, const char *digits)
{
    const unsigned code = (unsigned)(g_ascii_xdigit_value(digits[0]) * 16 + g_ascii_xdigit_value(digits[1]));
    if (put_code(writer, code) && lf_font_shown_glyph(writer->font, code).height == 0)
        add_missing(writer, lf_font_label(writer->font, code).text);
}

/* Returns the rest of the text. A backslash that starts no escape is a character like any other. */
static const char *put_next(Writer *writer, const char *text)
{
    if (*text == '\n' || g_str_has_prefix(text, "\\n")) {
        new_line(writer);
        return text + (*text == '\n' ? 1 : 2);
    }
    if (g_str_has_prefix(text, "\\x") && g_ascii_isxdigit(text[2]) && g_ascii_isxdigit(text[3])) {
        put_escaped_code(writer, text + 2);
        return text + 4;
    }
    if (*text == '\r')
        return text + 1;
    if (g_str_has_prefix(text, "\\\\"))
        text++;
    gunichar character = g_utf8_get_char(text);
    text = g_utf8_next_char(text);
    /* Some systems type "é" as a letter and an accent. */
    for (gunichar joined = 0; *text && g_unichar_compose(character, g_utf8_get_char(text), &joined);) {
        character = joined;
        text = g_utf8_next_char(text);
    }
    put_character(writer, character);
    return text;
}

static void put_first_glyphs(LfScreen *screen, const LfFont *font)
{
    const unsigned columns = font->chip->columns;
    unsigned count = 0;
    for (unsigned code = 0; code < LF_FONT_CODES && count < columns * screen->cell->lines; code++) {
        if (lf_glyph_ink_height(&font->glyphs[code]) > 0) {
            screen->codes[count / columns][count % columns] = (uint8_t)code;
            count++;
        }
    }
}

bool lf_screen_lay_out(LfScreen *screen, const LfFont *font, const char *text, LfFindings *notes, GError **error)
{
    const LfFontChip *chip = font->chip;
    screen->cell = &chip->short_cell;
    memset(screen->codes, ' ', sizeof screen->codes);
    if (!text) {
        put_first_glyphs(screen, font);
        return true;
    }
    if (!g_utf8_validate(text, -1, NULL))
        return lf_fail(error, LF_ERROR_INPUT, NULL, "the text is not UTF-8; write other bytes as codes, such as \\xdf");

    g_autoptr(GString) missing = g_string_new(NULL);
    Writer writer = {.font = font, .screen = screen, .missing = missing};
    unsigned lines_used = 0;
    while (*text) {
        text = put_next(&writer, text);
        if (writer.column > 0)
            lines_used = writer.line + 1;
    }

    if (missing->len > 0)
        lf_warn(notes, "no glyph for %s, shown as a space; draw one and name it with `char`, or give a code as \\xNN",
                missing->str);
    if (writer.lost > 0)
        lf_warn(notes, "the chip drives %u lines of %u characters, which leaves no room for the last %zu",
                chip->short_cell.lines, chip->columns, writer.lost);
    if (writer.needs_tall && lines_used <= chip->tall_cell.lines)
        screen->cell = &chip->tall_cell;
    else if (writer.needs_tall)
        lf_warn(notes,
                "on %u lines the chip shows only the top %u rows of a tall glyph; shorten the text to see all %u",
                chip->short_cell.lines, chip->short_cell.rows, chip->tall_cell.rows);
    return true;
}
