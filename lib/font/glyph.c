#include "font/glyph.h"

#include <string.h>

#define DARK_MARKS "#Xx*1█"
#define CLEAR_MARKS ".0_-· "

static uint8_t column_bit(unsigned width, unsigned column)
{
    return (uint8_t)(1U << (width - 1 - column));
}

bool lf_glyph_dot(const LfGlyph *glyph, unsigned width, unsigned column, unsigned row)
{
    return row < LF_FONT_MAX_ROWS && (glyph->rows[row] & column_bit(width, column));
}

static unsigned used_rows(const uint8_t rows[static LF_FONT_MAX_ROWS])
{
    unsigned count = LF_FONT_MAX_ROWS;
    while (count > 0 && rows[count - 1] == 0)
        count--;
    return count;
}

unsigned lf_glyph_ink_height(const LfGlyph *glyph)
{
    return used_rows(glyph->rows);
}

unsigned lf_glyph_raw_height(const LfGlyph *glyph)
{
    return used_rows(glyph->raw_bits);
}

static void grow(LfGlyph *glyph, unsigned rows)
{
    glyph->height = (uint8_t)MAX(glyph->height, rows);
}

void lf_glyph_set_dot(LfGlyph *glyph, unsigned width, unsigned rows, unsigned column, unsigned row, bool dark)
{
    g_return_if_fail(column < width && row < rows);
    grow(glyph, rows);
    if (dark)
        glyph->rows[row] |= column_bit(width, column);
    else
        glyph->rows[row] &= (uint8_t)~column_bit(width, column);
}

static unsigned part_way(unsigned from, unsigned to, unsigned step, unsigned steps)
{
    return (from * (steps - step) + to * step + steps / 2) / steps;
}

void lf_glyph_draw_line(LfGlyph *glyph, unsigned width, unsigned rows, LfDot from, LfDot to, bool dark)
{
    const int across = abs((int)to.column - (int)from.column), down = abs((int)to.row - (int)from.row);
    const unsigned steps = (unsigned)MAX(MAX(across, down), 1);
    for (unsigned step = 0; step <= steps; step++)
        lf_glyph_set_dot(glyph, width, rows, part_way(from.column, to.column, step, steps),
                         part_way(from.row, to.row, step, steps), dark);
}

static unsigned wrap(unsigned position, int step, unsigned size)
{
    return (position + (unsigned)(step % (int)size + (int)size)) % size;
}

void lf_glyph_shift(LfGlyph *glyph, unsigned width, unsigned rows, int right, int down)
{
    const LfGlyph before = *glyph;
    for (unsigned row = 0; row < rows; row++) {
        for (unsigned column = 0; column < width; column++)
            lf_glyph_set_dot(glyph, width, rows, wrap(column, right, width), wrap(row, down, rows),
                             lf_glyph_dot(&before, width, column, row));
    }
}

void lf_glyph_invert(LfGlyph *glyph, unsigned width, unsigned rows)
{
    grow(glyph, rows);
    for (unsigned row = 0; row < rows; row++)
        glyph->rows[row] ^= (uint8_t)((1U << width) - 1);
}

LfRowArt lf_row_art(uint8_t row, unsigned width)
{
    LfRowArt art = {0};
    for (unsigned column = 0; column < width; column++)
        art.text[column] = row & column_bit(width, column) ? '#' : '.';
    return art;
}

char *lf_row_parse(const char *text, unsigned width, uint8_t *row)
{
    unsigned bits = 0, count = 0;
    for (const char *at = text; *at; at = g_utf8_next_char(at), count++) {
        const gunichar mark = g_utf8_get_char(at);
        const bool dark = g_utf8_strchr(DARK_MARKS, -1, mark) != NULL;
        if (!dark && !g_utf8_strchr(CLEAR_MARKS, -1, mark))
            return g_strdup_printf("\"%s\" has something other than a dot at place %u; use # for dark and . for clear",
                                   lf_excerpt(text).text, count + 1);
        bits = bits << 1 | dark;
    }
    if (count != width)
        return g_strdup_printf("\"%s\" is %u dots wide; make it %u", lf_excerpt(text).text, count, width);
    *row = (uint8_t)bits;
    return NULL;
}

char *lf_glyph_art(const LfGlyph *glyph, unsigned width)
{
    GString *art = g_string_new(NULL);
    for (unsigned row = 0; row < glyph->height; row++)
        g_string_append_printf(art, "%s\n", lf_row_art(glyph->rows[row], width).text);
    return g_string_free(art, FALSE);
}

char *lf_glyph_parse_art(LfGlyph *glyph, const char *text, unsigned width, unsigned max_rows)
{
    uint8_t rows[LF_FONT_MAX_ROWS] = {0};
    unsigned count = 0;
    /* Any white space parts rows, since YAML folds the lines of art that lacks its "|". */
    static const char gaps[] = " \t\r\n";
    for (text += strspn(text, gaps); *text; text += strspn(text, gaps)) {
        if (count == max_rows)
            return g_strdup_printf("there are more than %u rows; remove some", max_rows);
        g_autofree char *word = g_strndup(text, strcspn(text, gaps));
        g_autofree char *fault = lf_row_parse(word, width, &rows[count++]);
        if (fault)
            return g_strdup_printf("row %u: %s", count, fault);
        text += strlen(word);
    }
    if (count == 0)
        return g_strdup("there are no rows; draw them with # and .");
    memcpy(glyph->rows, rows, sizeof rows);
    glyph->height = (uint8_t)count;
    return NULL;
}
