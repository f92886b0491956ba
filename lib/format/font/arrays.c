/* Arrays of rows, as character generators for LCDs write them: one glyph each, a table of glyphs, or a flat run. */
#include "format/source/arrays.h"
#include "format/font/found.h"

typedef struct {
    const LfFontChip *chip;
    LfGlyphSource *source;
    size_t rows; /* to a glyph in a flat array, from the option; or 0 */
    bool has_tables;
    LfFindings *notes;
} Reader;

/* Generators leave out the cursor's row under a short glyph, or add it under a tall one. */
static bool is_glyph_sized(const LfFontChip *chip, size_t count)
{
    return count >= chip->baseline && count <= chip->tall_cell.rows + 1;
}

static bool add_glyph(Reader *reader, char *name, const int64_t *values, size_t count, GError **error)
{
    LfFoundGlyph *glyph = lf_glyph_source_add(reader->source, reader->source->glyphs->len, name, error);
    for (size_t row = 0; glyph && row < count; row++)
        lf_found_set_row(glyph, reader->chip->width, row, values[row]);
    return glyph != NULL;
}

/* The rows of each glyph in the array, or 0 if it does not look like glyphs. */
static size_t glyph_rows(const Reader *reader, const LfSourceArray *array)
{
    if (array->row_count > 0) {
        const size_t rows = array->rows[0].count;
        for (size_t i = 0; i < array->row_count; i++) {
            if (array->rows[i].count != rows)
                return 0;
        }
        return rows >= reader->chip->baseline && rows <= reader->chip->rows_per_code ? rows : 0;
    }
    if (reader->rows == 0 && is_glyph_sized(reader->chip, array->count))
        return array->count;
    const size_t rows = reader->rows > 0 ? reader->rows : reader->chip->short_cell.rows;
    return array->count > 0 && array->count % rows == 0 ? rows : 0;
}

static bool add_array(Reader *reader, const LfSourceArray *array, GError **error)
{
    const size_t rows = array->fault ? 0 : glyph_rows(reader, array);
    if (array->fault)
        lf_warn(reader->notes, "%s: skipped %s: %s", array->place, array->name, array->fault);
    else if (rows == 0)
        lf_warn(reader->notes,
                "%s: skipped %s, whose %zu values do not make glyphs of %u to %u rows; --rows gives "
                "another height",
                array->place, array->name, array->count, reader->chip->baseline, reader->chip->tall_cell.rows + 1);
    if (rows == 0)
        return true;
    if (rows == array->count)
        return add_glyph(reader, g_strdup(array->name), array->values, rows, error);
    reader->has_tables = true;
    for (size_t i = 0; i < array->count / rows; i++) {
        if (!add_glyph(reader, g_strdup_printf("%s[%zu]", array->name, i), array->values + i * rows, rows, error))
            return false;
    }
    return true;
}

/* Numbers the glyphs as the source's own createChar() calls do, if those give each one a code to itself. */
static bool follow_uploads(const Reader *reader, const char *text)
{
    GArray *glyphs = reader->source->glyphs;
    if (glyphs->len > reader->chip->short_cell.cgram_patterns)
        return false;
    uint32_t codes[LF_FONT_CODES], taken = 0;
    for (unsigned i = 0; i < glyphs->len; i++) {
        g_autofree char *name = g_regex_escape_string(g_array_index(glyphs, LfFoundGlyph, i).name, -1);
        g_autofree char *pattern =
            g_strdup_printf("^[^/\\n]{0,200}createChar\\s*\\(\\s*([0-7])\\s*,\\s*%s\\s*\\)", name);
        g_autoptr(GRegex) call = g_regex_new(pattern, G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
        g_autoptr(GMatchInfo) match = NULL;
        int digit = 0;
        if (!call || !g_regex_match(call, text, 0, &match) || !g_match_info_fetch_pos(match, 1, &digit, NULL))
            return false;
        codes[i] = (uint32_t)g_ascii_digit_value(text[digit]);
        if (taken & 1U << codes[i])
            return false;
        taken |= 1U << codes[i];
    }
    for (unsigned i = 0; i < glyphs->len; i++)
        g_array_index(glyphs, LfFoundGlyph, i).number = codes[i];
    return true;
}

static bool has_tall_glyph(const Reader *reader)
{
    const LfFontChip *chip = reader->chip;
    for (unsigned i = 0; i < reader->source->glyphs->len; i++) {
        const LfFoundGlyph *found = &g_array_index(reader->source->glyphs, LfFoundGlyph, i);
        LfGlyph glyph;
        if (lf_found_crop(found, 0, 0, chip->width, chip->tall_cell.rows, &glyph) &&
            lf_glyph_ink_height(&glyph) > chip->short_cell.rows)
            return true;
    }
    return false;
}

static bool number_in_order(const Reader *reader, const LfOptions *options, GError **error)
{
    const LfFontChip *chip = reader->chip;
    GArray *glyphs = reader->source->glyphs;
    unsigned first = 0;
    if (!lf_glyph_source_first_code(reader->source, chip, glyphs->len, options, reader->notes, &first, error))
        return false;
    const bool tall_patterns = first + glyphs->len <= chip->short_cell.cgram_patterns && has_tall_glyph(reader);
    const unsigned step = tall_patterns ? lf_font_chip_cgram_step(chip, &chip->tall_cell) : 1;
    for (unsigned i = 0; i < glyphs->len; i++)
        g_array_index(glyphs, LfFoundGlyph, i).number = first + i * step;
    return true;
}

LfGlyphSource *lf_glyph_arrays_read(const LfFontChip *chip, const GPtrArray *arrays, const char *text, const char *path,
                                    const LfOptions *options, LfFindings *notes, GError **error)
{
    int rows = 0;
    if (!lf_options_integer(options, "rows", 1, (int)chip->rows_per_code, &rows, error))
        return NULL;
    g_autoptr(LfGlyphSource) source = lf_glyph_source_new(path);
    Reader reader = {.chip = chip, .source = source, .rows = (size_t)rows, .notes = notes};
    for (unsigned i = 0; i < arrays->len; i++) {
        if (!add_array(&reader, g_ptr_array_index(arrays, i), error))
            return NULL;
    }
    if (source->glyphs->len == 0) {
        lf_fail(error, LF_ERROR_INPUT, path,
                "found no glyphs; give a BDF or PCF font, a PNG sheet, or arrays of rows such as "
                "`byte heart[8] = {0x00, 0x0a, ...};`");
        return NULL;
    }
    const bool numbered = !lf_options_get(options, "first") && follow_uploads(&reader, text);
    if (!numbered && !number_in_order(&reader, options, error))
        return NULL;
    if (reader.has_tables)
        lf_glyph_source_drop_blanks(source);
    return g_steal_pointer(&source);
}
