/* BDF and PCF fonts, through FreeType. */
#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_MODULE_H
#include <string.h>

#include "base/text.h"
#include "format/font/found.h"

#define PCF_MAGIC "\1fcp"
#define BDF_MAGIC "STARTFONT"
/* Many codes may share one bitmap, so the size of the file does not bound the work. */
#define MAX_BITMAP_SIDE 64

G_DEFINE_AUTO_CLEANUP_FREE_FUNC(FT_Library, FT_Done_FreeType, NULL)

static bool is_pcf(GBytes *bytes)
{
    return g_bytes_get_size(bytes) >= strlen(PCF_MAGIC) &&
           memcmp(g_bytes_get_data(bytes, NULL), PCF_MAGIC, strlen(PCF_MAGIC)) == 0;
}

/* FreeType wants plain lines, with the magic word first. NULL if this is not BDF. */
static GBytes *tidy_bdf(GBytes *bytes)
{
    g_autofree char *text = lf_text_decode(bytes, NULL);
    g_autoptr(GString) tidy = g_string_new(NULL);
    char *rest = NULL;
    for (char *line = strtok_r(text, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        g_strdelimit(g_strstrip(line), "\t", ' ');
        if (*line == '\0' || g_str_has_prefix(line, "COMMENT"))
            continue;
        if (tidy->len == 0 && !g_str_has_prefix(line, BDF_MAGIC))
            return NULL;
        g_string_append_c(g_string_append(tidy, line), '\n');
    }
    return tidy->len > 0 ? g_string_free_to_bytes(g_steal_pointer(&tidy)) : NULL;
}

bool lf_bitmap_font_is_likely(GBytes *bytes)
{
    if (is_pcf(bytes))
        return true;
    g_autoptr(GBytes) bdf = tidy_bdf(bytes);
    return bdf != NULL;
}

static size_t hex_digits(const char *line)
{
    return strspn(line, "0123456789abcdefABCDEF");
}

/* FreeType fills in for rows that are missing or misspelt, and drops extra ones, without a word. */
static bool check_bdf_bitmaps(GBytes *bdf, const char *path, GError **error)
{
    g_autofree char *text = g_strndup(g_bytes_get_data(bdf, NULL), g_bytes_get_size(bdf));
    const char *name = "";
    int64_t width = 0, rows_left = 0;
    bool in_bitmap = false;
    char *rest = NULL;
    for (char *line = strtok_r(text, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        if (in_bitmap) {
            in_bitmap = !g_str_equal(line, "ENDCHAR");
            const bool sound =
                in_bitmap ? rows_left-- > 0 && line[hex_digits(line)] == '\0' && (int64_t)hex_digits(line) * 4 >= width
                          : rows_left == 0 || width == 0;
            if (!sound)
                return lf_fail(error, LF_ERROR_INPUT, path,
                               "the bitmap of glyph '%s' does not match its BBX, at '%s'; give it one row of hex "
                               "digits for each dot of its height",
                               lf_excerpt(name).text, lf_excerpt(line).text);
        } else if (g_str_has_prefix(line, "STARTCHAR ")) {
            name = line + strlen("STARTCHAR ");
        } else if (g_str_has_prefix(line, "BBX ")) {
            char *height = NULL;
            width = g_ascii_strtoll(line + strlen("BBX "), &height, 10);
            rows_left = g_ascii_strtoll(height, NULL, 10);
        } else if (g_str_equal(line, "ENDFONT")) {
            return true;
        } else {
            in_bitmap = g_str_equal(line, "BITMAP");
        }
    }
    return lf_fail(error, LF_ERROR_INPUT, path, "the font ends before its ENDFONT line; get the whole file");
}

static void copy_dots(FT_GlyphSlot slot, int64_t ascent, LfFoundGlyph *glyph)
{
    const FT_Bitmap *bitmap = &slot->bitmap;
    glyph->overflows = bitmap->width > MAX_BITMAP_SIDE || bitmap->rows > MAX_BITMAP_SIDE;
    for (int64_t y = 0; y < bitmap->rows && bitmap->buffer && !glyph->overflows; y++) {
        for (int64_t x = 0; x < bitmap->width; x++) {
            if (bitmap->buffer[y * bitmap->pitch + x / 8] & 0x80 >> x % 8)
                lf_found_set_dot(glyph, slot->bitmap_left + x, ascent - slot->bitmap_top + y);
        }
    }
}

static bool read_glyphs(FT_Face face, const LfFontChip *chip, LfGlyphSource *source, GError **error)
{
    /* A font that does not state its ascent has only its baseline to go by. */
    const int64_t ascent = face->size->metrics.ascender > 0 ? face->size->metrics.ascender / 64 : chip->baseline;
    source->unicode = face->charmap->encoding == FT_ENCODING_UNICODE;
    source->spare_columns = 1;
    source->spare_rows = (int)(ascent - chip->baseline);

    FT_UInt index = 0;
    for (FT_ULong code = FT_Get_First_Char(face, &index); index != 0; code = FT_Get_Next_Char(face, code, &index)) {
        LfFoundGlyph *glyph = lf_glyph_source_add(source, (uint32_t)code, NULL, error);
        if (!glyph)
            return false;
        /* Measuring first spares the copy of a huge bitmap. */
        FT_Error failure = FT_Load_Glyph(face, index, FT_LOAD_BITMAP_METRICS_ONLY);
        if (!failure && MAX(face->glyph->bitmap.width, face->glyph->bitmap.rows) <= MAX_BITMAP_SIDE)
            failure = FT_Load_Glyph(face, index, FT_LOAD_DEFAULT);
        if (failure || face->glyph->bitmap.pixel_mode != FT_PIXEL_MODE_MONO)
            return lf_fail(error, LF_ERROR_INPUT, source->path,
                           "glyph 0x%02lx is damaged or has gray dots; save the font again, with one bit a dot", code);
        copy_dots(face->glyph, ascent, glyph);
    }
    /* FreeType adds one glyph of its own, for missing characters. */
    source->unnumbered = MAX(face->num_glyphs - 1 - (long)source->glyphs->len, 0);
    return true;
}

LfGlyphSource *lf_bitmap_font_read(const LfFontChip *chip, GBytes *bytes, const char *path, GError **error)
{
    const bool pcf = is_pcf(bytes);
    g_autoptr(GBytes) font = pcf ? g_bytes_ref(bytes) : tidy_bdf(bytes);
    g_return_val_if_fail(font, NULL);
    if (!pcf && !check_bdf_bitmaps(font, path, error))
        return NULL;

    /* The library frees its faces. Naming the driver keeps every other font parser away from the file. */
    g_auto(FT_Library) library = NULL;
    FT_Face face = NULL;
    FT_Error failure = FT_Init_FreeType(&library);
    if (!failure) {
        const FT_Open_Args arguments = {.flags = FT_OPEN_MEMORY | FT_OPEN_DRIVER,
                                        .memory_base = g_bytes_get_data(font, NULL),
                                        .memory_size = (FT_Long)g_bytes_get_size(font),
                                        .driver = FT_Get_Module(library, pcf ? "pcf" : "bdf")};
        failure = FT_Open_Face(library, &arguments, 0, &face);
    }
    if (!failure)
        failure = FT_Select_Size(face, 0);
    if (!failure && !face->charmap)
        failure = face->num_charmaps > 0 ? FT_Set_Charmap(face, face->charmaps[0]) : FT_Err_Invalid_CharMap_Handle;
    if (failure) {
        lf_fail(error, LF_ERROR_INPUT, path, "the %s font is damaged (FreeType's error 0x%02x); %s",
                pcf ? "PCF" : "BDF", (unsigned)failure,
                pcf ? "get the file again" : "bdftopcf can name the line at fault");
        return NULL;
    }
    g_autoptr(LfGlyphSource) source = lf_glyph_source_new(path);
    return read_glyphs(face, chip, source, error) ? g_steal_pointer(&source) : NULL;
}
