#include "format/font/found.h"

#include <string.h>

#define ASCII_CODES 128

static void clear_glyph(void *glyph)
{
    g_free(((LfFoundGlyph *)glyph)->name);
}

LfGlyphSource *lf_glyph_source_new(const char *path)
{
    LfGlyphSource *source = g_new0(LfGlyphSource, 1);
    source->path = g_strdup(path);
    source->glyphs = g_array_new(FALSE, TRUE, sizeof(LfFoundGlyph));
    g_array_set_clear_func(source->glyphs, clear_glyph);
    return source;
}

void lf_glyph_source_free(LfGlyphSource *source)
{
    g_array_unref(source->glyphs);
    g_free(source->path);
    g_free(source);
}

LfFoundGlyph *lf_glyph_source_add(LfGlyphSource *source, uint32_t number, char *name, GError **error)
{
    if (source->glyphs->len == LF_FOUND_MAX_GLYPHS) {
        g_free(name);
        lf_fail(error, LF_ERROR_INPUT, source->path, "there are more glyphs than the limit of %d; cut the file down",
                LF_FOUND_MAX_GLYPHS);
        return NULL;
    }
    const LfFoundGlyph glyph = {.number = number, .name = name};
    g_array_append_val(source->glyphs, glyph);
    return &g_array_index(source->glyphs, LfFoundGlyph, source->glyphs->len - 1);
}

void lf_glyph_source_drop_blanks(LfGlyphSource *source)
{
    LfFoundGlyph *glyphs = (LfFoundGlyph *)source->glyphs->data;
    unsigned kept = 0;
    for (unsigned i = 0; i < source->glyphs->len; i++) {
        if (glyphs[i].number != ' ' && lf_found_is_blank(&glyphs[i]))
            continue;
        const LfFoundGlyph dropped = glyphs[kept];
        glyphs[kept++] = glyphs[i];
        glyphs[i] = dropped;
    }
    g_array_set_size(source->glyphs, kept);
}

void lf_found_set_dot(LfFoundGlyph *glyph, int64_t column, int64_t row)
{
    column += LF_FOUND_MARGIN;
    row += LF_FOUND_MARGIN;
    if (column < 0 || column >= LF_FOUND_SIZE || row < 0 || row >= LF_FOUND_SIZE)
        glyph->overflows = true;
    else
        glyph->rows[row] |= UINT32_C(1) << column;
}

void lf_found_set_row(LfFoundGlyph *glyph, unsigned width, size_t row, int64_t bits)
{
    glyph->overflows |= bits < 0 || bits >> width != 0;
    for (unsigned column = 0; column < width; column++) {
        if ((uint64_t)bits >> (width - 1 - column) & 1)
            lf_found_set_dot(glyph, column, (int64_t)row);
    }
}

bool lf_found_is_blank(const LfFoundGlyph *glyph)
{
    static const uint32_t blank[LF_FOUND_SIZE] = {0};
    return !glyph->overflows && memcmp(glyph->rows, blank, sizeof blank) == 0;
}

bool lf_found_crop(const LfFoundGlyph *glyph, int left, int top, unsigned width, unsigned rows, LfGlyph *out)
{
    *out = (LfGlyph){.height = (uint8_t)rows};
    for (int y = 0; y < LF_FOUND_SIZE; y++) {
        for (int x = 0; x < LF_FOUND_SIZE && glyph->rows[y] >> x != 0; x++) {
            if (!(glyph->rows[y] >> x & 1))
                continue;
            const int column = x - LF_FOUND_MARGIN - left, row = y - LF_FOUND_MARGIN - top;
            if (column < 0 || column >= (int)width || row < 0 || row >= (int)rows)
                return false;
            lf_glyph_set_dot(out, width, rows, (unsigned)column, (unsigned)row, true);
        }
    }
    return !glyph->overflows;
}

bool lf_glyph_source_first_code(const LfGlyphSource *source, const LfFontChip *chip, size_t count,
                                const LfOptions *options, LfFindings *notes, unsigned *first, GError **error)
{
    const bool fits_cgram = count <= chip->short_cell.cgram_patterns;
    int code = fits_cgram || count == ASCII_CODES || count >= LF_FONT_CODES ? 0 : ' ';
    if (!lf_options_integer(options, "first", 0, LF_FONT_CODES - 1, &code, error))
        return false;
    if (!lf_options_get(options, "first"))
        lf_note(notes, "%s: numbering %zu glyph%s from 0x%02x%s; --first gives another start", source->path, count,
                count == 1 ? "" : "s", (unsigned)code, fits_cgram ? ", in CG RAM" : "");
    *first = (unsigned)code;
    return true;
}
