/* A PNG picture of glyphs in a grid of equal cells. */
#include <string.h>

#include "base/png-file.h"
#include "format/font/found.h"

/* Most sheets have a row or a column for each value of a code's nibble. */
#define USUAL_CELLS 16

typedef struct {
    const LfPicture *picture;
    unsigned threshold;
    bool light_ink;
    unsigned scale;                   /* pixels to a dot */
    unsigned cell_width, cell_height; /* in pixels */
} Sheet;

static unsigned luma(const Sheet *sheet, unsigned x, unsigned y)
{
    return lf_pixel_luma(lf_picture_get(sheet->picture, x, y));
}

static bool is_ink(const Sheet *sheet, unsigned x, unsigned y)
{
    return (luma(sheet, x, y) > sheet->threshold) == sheet->light_ink;
}

/* Ink and paper part midway between the extremes, and the rarer of the two is the ink. */
static bool find_ink(Sheet *sheet, const char *path, const LfOptions *options, GError **error)
{
    const size_t area = (size_t)sheet->picture->width * sheet->picture->height;
    size_t counts[UINT8_MAX + 1] = {0};
    for (size_t i = 0; i < area; i++)
        counts[lf_pixel_luma(sheet->picture->pixels[i])]++;
    unsigned darkest = 0, lightest = UINT8_MAX;
    while (counts[darkest] == 0)
        darkest++;
    while (counts[lightest] == 0)
        lightest--;
    if (darkest == lightest)
        return lf_fail(error, LF_ERROR_INPUT, path,
                       "the picture is all one tone; if its dots are white on nothing, give it a dark background");
    sheet->threshold = (darkest + lightest) / 2;

    size_t dark = 0;
    for (unsigned tone = 0; tone <= sheet->threshold; tone++)
        dark += counts[tone];
    static const char *const inks[] = {"dark", "light", NULL};
    int light = dark > area / 2;
    if (!lf_options_choice(options, "ink", inks, &light, error))
        return false;
    sheet->light_ink = light;
    return true;
}

static unsigned common_divisor(unsigned a, unsigned b)
{
    while (b != 0) {
        const unsigned rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

/* The largest square, dividing these sides, that no edge between ink and paper cuts. */
static unsigned find_scale(const Sheet *sheet, const LfFontChip *chip, unsigned width, unsigned height)
{
    unsigned scale = common_divisor(width, height);
    for (unsigned y = 0; y < sheet->picture->height && scale > 1; y++) {
        for (unsigned x = 0; x < sheet->picture->width; x++) {
            if (x % scale != 0 && is_ink(sheet, x, y) != is_ink(sheet, x - 1, y))
                scale = common_divisor(scale, x);
            if (y % scale != 0 && is_ink(sheet, x, y) != is_ink(sheet, x, y - 1))
                scale = common_divisor(scale, y);
        }
    }
    /* A picture of thick shapes alone looks larger than it is. */
    unsigned fitting = scale;
    while (fitting > 1 && (scale % fitting != 0 || width / fitting < chip->width))
        fitting--;
    return fitting;
}

/* The one size from `min` to `max` that divides `length`, or 0. */
static unsigned only_divisor(unsigned length, unsigned min, unsigned max)
{
    unsigned found = 0;
    for (unsigned size = min; size <= max; size++) {
        if (length % size == 0 && found != 0)
            return 0;
        if (length % size == 0)
            found = size;
    }
    return found;
}

static unsigned usual_size(unsigned length, unsigned min, unsigned max)
{
    const unsigned size = length / USUAL_CELLS;
    return length % USUAL_CELLS == 0 && size >= min && size <= max ? size : 0;
}

static bool guess_cell(Sheet *sheet, const LfFontChip *chip, const char *path, GError **error)
{
    const LfPicture *picture = sheet->picture;
    sheet->scale = find_scale(sheet, chip, picture->width, picture->height);
    const unsigned width = picture->width / sheet->scale, height = picture->height / sheet->scale;

    unsigned columns = usual_size(width, chip->width, LF_FONT_MAX_WIDTH);
    if (columns == 0)
        columns = only_divisor(width, chip->width, LF_FONT_MAX_WIDTH);
    unsigned rows = usual_size(height, chip->short_cell.rows, chip->rows_per_code);
    if (rows == 0 && height % chip->short_cell.rows == 0)
        rows = chip->short_cell.rows;
    if (rows == 0)
        rows = only_divisor(height, chip->baseline, chip->tall_cell.rows + 1);
    if (columns == 0 || rows == 0)
        return lf_fail(error, LF_ERROR_INPUT, path,
                       "a picture of %u x %u does not show the size of its cells; give that in pixels, gaps included, "
                       "such as --cell 6x8",
                       picture->width, picture->height);
    sheet->cell_width = columns * sheet->scale;
    sheet->cell_height = rows * sheet->scale;
    return true;
}

static bool take_cell(Sheet *sheet, const LfFontChip *chip, const char *text, const char *path, GError **error)
{
    g_auto(GStrv) sides = g_regex_split_simple("\\s*(?:[xX]|×)\\s*", text, G_REGEX_RAW, 0);
    guint64 width = 0, height = 0;
    if (g_strv_length(sides) != 2 || !g_ascii_string_to_unsigned(sides[0], 10, 1, LF_PICTURE_MAX_SIDE, &width, NULL) ||
        !g_ascii_string_to_unsigned(sides[1], 10, 1, LF_PICTURE_MAX_SIDE, &height, NULL))
        return lf_fail(error, LF_ERROR_INPUT, NULL, "--cell '%s' is not a size; write it like 6x8",
                       lf_excerpt(text).text);
    sheet->cell_width = (unsigned)width;
    sheet->cell_height = (unsigned)height;
    sheet->scale = find_scale(sheet, chip, sheet->cell_width, sheet->cell_height);
    /* The last cell of a row or a column may lack its gap. */
    const unsigned spare_x = sheet->picture->width % sheet->cell_width;
    const unsigned spare_y = sheet->picture->height % sheet->cell_height;
    if ((spare_x != 0 && spare_x < chip->width * sheet->scale) ||
        (spare_y != 0 && spare_y < chip->baseline * sheet->scale))
        return lf_fail(error, LF_ERROR_INPUT, path,
                       "cells of %u x %u do not fill a picture of %u x %u; correct --cell, or crop the margins",
                       sheet->cell_width, sheet->cell_height, sheet->picture->width, sheet->picture->height);
    return true;
}

static void copy_cell(const Sheet *sheet, unsigned left, unsigned top, LfFoundGlyph *glyph)
{
    const unsigned width = MIN(sheet->cell_width, sheet->picture->width - left);
    const unsigned height = MIN(sheet->cell_height, sheet->picture->height - top);
    for (unsigned y = 0; y < height; y += sheet->scale) {
        for (unsigned x = 0; x < width; x += sheet->scale) {
            if (is_ink(sheet, left + x, top + y))
                lf_found_set_dot(glyph, x / sheet->scale, y / sheet->scale);
        }
    }
}

LfGlyphSource *lf_glyph_sheet_read(const LfFontChip *chip, GBytes *png, const char *path, const LfOptions *options,
                                   LfFindings *notes, GError **error)
{
    static const char *const orders[] = {"rows", "columns", NULL};
    g_autoptr(LfPicture) picture = lf_picture_decode_png(png, path, error);
    Sheet sheet = {.picture = picture};
    const char *cell = lf_options_get(options, "cell");
    int by_columns = false;
    if (!picture || !lf_options_choice(options, "order", orders, &by_columns, error) ||
        !find_ink(&sheet, path, options, error) ||
        !(cell ? take_cell(&sheet, chip, cell, path, error) : guess_cell(&sheet, chip, path, error)))
        return NULL;

    const unsigned across = (picture->width + sheet.cell_width - 1) / sheet.cell_width;
    const unsigned down = (picture->height + sheet.cell_height - 1) / sheet.cell_height;
    lf_note(notes,
            "%s: reading %u x %u cells of %u x %u pixels, by %s, with %s dots of %u x %u; --cell, --order and "
            "--ink correct this",
            path, across, down, sheet.cell_width, sheet.cell_height, orders[by_columns],
            sheet.light_ink ? "light" : "dark", sheet.scale, sheet.scale);

    g_autoptr(LfGlyphSource) source = lf_glyph_source_new(path);
    source->spare_columns = sheet.cell_width / sheet.scale > chip->width;
    source->spare_rows = sheet.cell_height / sheet.scale > chip->short_cell.rows;
    unsigned first = 0;
    if (!lf_glyph_source_first_code(source, chip, (size_t)across * down, options, notes, &first, error))
        return NULL;
    for (unsigned i = 0; i < across * down; i++) {
        LfFoundGlyph *glyph = lf_glyph_source_add(source, first + i, NULL, error);
        if (!glyph)
            return NULL;
        copy_cell(&sheet, (by_columns ? i / down : i % across) * sheet.cell_width,
                  (by_columns ? i % down : i / across) * sheet.cell_height, glyph);
    }
    lf_glyph_source_drop_blanks(source);
    return g_steal_pointer(&source);
}
