/* Binary records of a code and its rows, as simulators of HD44780-style controllers keep their ROM. */
#include "format/font/found.h"

bool lf_glyph_records_are_likely(const LfFontChip *chip, GBytes *bytes)
{
    size_t size = 0;
    const uint8_t *data = g_bytes_get_data(bytes, &size);
    const size_t record = chip->short_cell.rows + 1;
    if (size == 0 || size % record != 0)
        return false;
    bool seen[LF_FONT_CODES] = {0};
    for (size_t i = 0; i < size; i++) {
        if (i % record == 0 ? seen[data[i]] : data[i] > lf_font_chip_dot_mask(chip))
            return false;
        seen[data[i]] |= i % record == 0;
    }
    return true;
}

static int by_number(const void *a, const void *b)
{
    return (int)((const LfFoundGlyph *)a)->number - (int)((const LfFoundGlyph *)b)->number;
}

LfGlyphSource *lf_glyph_records_read(const LfFontChip *chip, GBytes *bytes, const char *path, GError **error)
{
    size_t size = 0;
    const uint8_t *data = g_bytes_get_data(bytes, &size);
    const size_t rows = chip->short_cell.rows;
    g_autoptr(LfGlyphSource) source = lf_glyph_source_new(path);
    for (size_t at = 0; at + rows < size; at += rows + 1) {
        LfFoundGlyph *glyph = lf_glyph_source_add(source, data[at], NULL, error);
        if (!glyph)
            return NULL;
        for (size_t row = 0; row < rows; row++)
            lf_found_set_row(glyph, chip->width, row, data[at + 1 + row]);
    }
    g_array_sort(source->glyphs, by_number);
    return g_steal_pointer(&source);
}
