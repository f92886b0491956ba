/* Adobe's Glyph Bitmap Distribution Format, version 2.1. */
#include "font/character.h"
#include "format/font/export.h"

/* At this resolution a dot is a point. */
#define DOTS_PER_INCH 72

/* The glyph's number in the font, or -1 to leave it out. */
static int64_t encoding(const LfFont *font, unsigned code, bool unicode)
{
    const gunichar character = lf_font_character(font, code);
    if (unicode)
        return lf_font_find(font, character) == (int)code ? (int64_t)character : -1;
    return font->glyphs[code].height > 0 ? (int64_t)code : -1;
}

static bool codes_are_unicode(const LfFont *font)
{
    for (unsigned code = 0; code < LF_FONT_CODES; code++) {
        if (font->glyphs[code].height > 0 && (code == 0 || lf_font_character(font, code) != code))
            return false;
    }
    return true;
}

static void write_header(const LfFont *font, const char *name, bool unicode, unsigned count, GString *out)
{
    const LfFontChip *chip = font->chip;
    const unsigned rows = lf_font_export_rows(font), descent = rows - chip->baseline, advance = chip->width + 1;
    const char *registry = unicode || codes_are_unicode(font) ? "ISO10646" : "FontSpecific";
    const char *variant = unicode || codes_are_unicode(font) ? "1" : "0";
    g_string_append_printf(out, "STARTFONT 2.1\nFONT -lutforge-%s-Medium-R-Normal--%u-%u-%d-%d-C-%u-%s-%s\n", name,
                           rows, rows * 10, DOTS_PER_INCH, DOTS_PER_INCH, advance * 10, registry, variant);
    g_string_append_printf(out, "SIZE %u %d %d\nFONTBOUNDINGBOX %u %u 0 %d\n", rows, DOTS_PER_INCH, DOTS_PER_INCH,
                           chip->width, rows, -(int)descent);
    g_string_append_printf(out,
                           "STARTPROPERTIES 15\nFOUNDRY \"lutforge\"\nFAMILY_NAME \"%s\"\nWEIGHT_NAME \"Medium\"\n"
                           "SLANT \"R\"\nSETWIDTH_NAME \"Normal\"\nPIXEL_SIZE %u\nPOINT_SIZE %u\nRESOLUTION_X %d\n"
                           "RESOLUTION_Y %d\nSPACING \"C\"\nAVERAGE_WIDTH %u\nCHARSET_REGISTRY \"%s\"\n"
                           "CHARSET_ENCODING \"%s\"\nFONT_ASCENT %u\nFONT_DESCENT %u\nENDPROPERTIES\nCHARS %u\n",
                           name, rows, rows * 10, DOTS_PER_INCH, DOTS_PER_INCH, advance * 10, registry, variant,
                           chip->baseline, descent, count);
}

static void write_glyph(const LfFont *font, unsigned code, int64_t number, GString *out)
{
    const LfFontChip *chip = font->chip;
    const LfGlyph *glyph = &font->glyphs[code];
    const gunichar character = lf_font_character(font, code);
    const unsigned advance = chip->width + 1;
    if (character)
        g_string_append_printf(out, character > UINT16_MAX ? "STARTCHAR u%X\n" : "STARTCHAR uni%04X\n", character);
    else
        g_string_append_printf(out, "STARTCHAR code%02X\n", code);
    g_string_append_printf(out, "ENCODING %u\nSWIDTH %u 0\nDWIDTH %u 0\nBBX %u %u 0 %d\nBITMAP\n", (unsigned)number,
                           advance * 1000 / lf_font_export_rows(font), advance, chip->width, glyph->height,
                           (int)chip->baseline - glyph->height);
    for (unsigned row = 0; row < glyph->height; row++)
        g_string_append_printf(out, "%02X\n", (unsigned)glyph->rows[row] << (CHAR_BIT - chip->width));
    g_string_append(out, "ENDCHAR\n");
}

static bool write_bdf(const void *model, const LfOptions *options, GString *out, LfFindings *notes, GError **error)
{
    static const char *const encodings[] = {"codes", "unicode", NULL};
    const LfFont *font = model;
    int unicode = false;
    if (!lf_options_choice(options, "encoding", encodings, &unicode, error))
        return false;

    g_autoptr(GString) glyphs = g_string_new(NULL);
    uint32_t left_out[LF_FONT_CODES];
    unsigned count = 0, left_out_count = 0;
    for (unsigned code = 0; code < LF_FONT_CODES; code++) {
        const int64_t number = encoding(font, code, unicode);
        if (number >= 0) {
            write_glyph(font, code, number, glyphs);
            count++;
        } else if (font->glyphs[code].height > 0) {
            left_out[left_out_count++] = code;
        }
    }
    if (count == 0)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "a BDF font needs a glyph; draw one%s",
                       unicode ? ", and name its character with `char`" : "");
    if (left_out_count > 0) {
        g_autoptr(GString) list = g_string_new(NULL);
        lf_append_runs(list, left_out, left_out_count, false);
        lf_warn(notes, "left out the glyphs that have no character of their own (`char` gives one): %s", list->str);
    }
    g_autofree char *name = lf_font_export_name(font, options, "");
    write_header(font, name, unicode, count, out);
    g_string_append_printf(out, "%sENDFONT\n", glyphs->str);
    return true;
}

static const LfOptionSpec options[] = {
    LF_FONT_OPTION_NAME,
    {"encoding", 0, "codes|unicode",
     "number a BDF font's glyphs by the chip's codes (default), or by their characters"},
    {0},
};
const LfExporter lf_font_bdf_exporter = {"bdf", ".bdf", "a BDF bitmap font", options, write_bdf};
