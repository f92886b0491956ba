/* Bitmap fonts, records, glyph sheets and arrays, through to slots that they must fit. */
#include "base/png-file.h"
#include "base/text.h"
#include "format/font/place.h"
#include "format/source/arrays.h"

static LfGlyphSource *read_source(const LfFontChip *chip, GBytes *bytes)
{
    if (lf_png_is_likely(bytes))
        return lf_glyph_sheet_read(chip, bytes, "fuzz", NULL, NULL, NULL);
    if (lf_glyph_records_are_likely(chip, bytes))
        return lf_glyph_records_read(chip, bytes, "fuzz", NULL);
    if (lf_bitmap_font_is_likely(bytes))
        return lf_bitmap_font_read(chip, bytes, "fuzz", NULL);
    g_autofree char *text = lf_text_decode(bytes, NULL);
    g_autoptr(GPtrArray) arrays = lf_source_arrays_of_text(text, "fuzz.h", NULL, NULL);
    return arrays ? lf_glyph_arrays_read(chip, arrays, text, "fuzz.h", NULL, NULL, NULL) : NULL;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(LfFont) font = lf_font_new(lf_chip_builtin_of_kind(LF_KIND_FONT, 0));
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    g_autoptr(LfGlyphSource) source = read_source(font->chip, bytes);
    if (!source)
        return 0;
    g_autoptr(GPtrArray) sources = g_ptr_array_new();
    g_ptr_array_add(sources, source);
    g_autoptr(GArray) map = lf_code_map_new();
    g_autoptr(LfFindings) notes = lf_findings_new();
    lf_place_glyphs(font, sources, map, notes, NULL);
    for (unsigned code = 0; code < LF_FONT_CODES; code++)
        g_assert(font->glyphs[code].height <= lf_font_slot_rows(font, code));
    return 0;
}
