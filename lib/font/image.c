/* The CG ROM image, in our own layout: one byte a row, and the same number of rows for every code. */
#include "font/font.h"

static size_t image_size(const LfChip *chip)
{
    return LF_FONT_CODES * (size_t)lf_font_chip(chip)->rows_per_code;
}

static GBytes *build(const void *model, G_GNUC_UNUSED GError **error)
{
    const LfFont *font = model;
    const size_t stride = font->chip->rows_per_code;
    uint8_t *image = g_malloc(LF_FONT_CODES * stride);
    for (size_t code = 0; code < LF_FONT_CODES; code++) {
        for (size_t row = 0; row < stride; row++)
            image[code * stride + row] = font->glyphs[code].rows[row] | font->glyphs[code].raw_bits[row];
    }
    return g_bytes_new_take(image, LF_FONT_CODES * stride);
}

static void decode_glyph(LfFont *font, unsigned code, const uint8_t *bytes)
{
    LfGlyph *glyph = &font->glyphs[code];
    const uint8_t dots = lf_font_chip_dot_mask(font->chip);
    for (unsigned row = 0; row < font->chip->rows_per_code; row++) {
        glyph->rows[row] = bytes[row] & dots;
        glyph->raw_bits[row] = bytes[row] & (uint8_t)~dots;
    }
    /* Only the space is meant to be blank; any other blank code was never drawn. */
    if (code == ' ' || lf_glyph_ink_height(glyph) > 0 || lf_glyph_raw_height(glyph) > 0)
        glyph->height = (uint8_t)MAX(lf_font_cell_rows(font, code), lf_glyph_ink_height(glyph));
}

static void *decode(const LfChip *chip, GBytes *image, const char *path, G_GNUC_UNUSED const LfOptions *options,
                    LfFindings *notes, GError **error)
{
    size_t size = 0;
    const uint8_t *bytes = g_bytes_get_data(image, &size);
    if (size != image_size(chip)) {
        lf_fail(error, LF_ERROR_INPUT, path,
                "%zu bytes are not a CG ROM of %s, which has %zu; a font in another "
                "form goes through `lutforge import`",
                size, chip->name, image_size(chip));
        return NULL;
    }
    LfFont *font = lf_font_new(chip);
    font->from_image = true;
    for (unsigned code = 0; code < LF_FONT_CODES; code++)
        decode_glyph(font, code, bytes + (size_t)code * font->chip->rows_per_code);
    lf_note(notes, "an image does not say which type of ROM it is for; assuming rom: %u", font->rom->size);
    return font;
}

static void *copy(const void *model)
{
    return g_memdup2(model, sizeof(LfFont));
}

const LfKindOps lf_font_ops = {
    .load = lf_font_load,
    .write = lf_font_write,
    .copy = copy,
    .free = g_free,
    .build = build,
    .image_size = image_size,
    .decode = decode,
    .info = lf_font_info,
    .info_json = lf_font_info_json,
};
