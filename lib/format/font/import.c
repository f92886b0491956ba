/* `import` for a character ROM: each source is told by its content. */
#include "base/file.h"
#include "base/png-file.h"
#include "base/text.h"
#include "format/font/place.h"
#include "format/image/gzip.h"
#include "format/kind.h"
#include "format/source/arrays.h"

static const LfOptionSpec import_options[] = {
    {"rom", 0, "SIZE", "the type of CG ROM, by its number of characters"},
    {"map", 0, "MAP", "codes for glyphs, such as °=0xdf,U+0410-U+042F=0x80,heart=1; or a file of such entries"},
    {"first", 0, "CODE", "the code of a sheet's first cell, or of the first array"},
    {"rows", 0, "N", "the rows of each glyph in a flat array of several"},
    {"cell", 0, "WxH", "the pixels of a glyph sheet's cell, gaps included"},
    {"order", 0, "rows|columns", "the way that codes run through a glyph sheet"},
    {"ink", 0, "dark|light", "the tone of a glyph sheet's dots (default: the rarer one)"},
    LF_OPTION_DEFINE,
    {0},
};

typedef struct {
    const LfFont *font;
    const LfOptions *options;
    LfFindings *notes;
    GPtrArray *sources;
    bool has_sheet;
    /* Source code is read last and as one, since a header may hold the arrays that a sketch uploads. */
    GPtrArray *code_paths;
    GString *code;
    unsigned code_position; /* in `sources` */
} Import;

static void import_clear(Import *import)
{
    g_ptr_array_unref(import->sources);
    g_ptr_array_unref(import->code_paths);
    g_string_free(import->code, TRUE);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Import, import_clear)

static GBytes *read_unpacked(const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = lf_file_read(path, LF_MAX_FILE_SIZE, error);
    if (bytes && lf_gzip_is(bytes))
        return lf_gzip_unpack(bytes, LF_MAX_FILE_SIZE, lf_file_label(path), error);
    return g_steal_pointer(&bytes);
}

static bool add_file(Import *import, const char *path, GError **error)
{
    const LfFontChip *chip = import->font->chip;
    const char *label = lf_file_label(path);
    g_autoptr(GBytes) bytes = read_unpacked(path, error);
    if (!bytes)
        return false;
    LfGlyphSource *source = NULL;
    if (lf_png_is_likely(bytes)) {
        import->has_sheet = true;
        source = lf_glyph_sheet_read(chip, bytes, label, import->options, import->notes, error);
    } else if (lf_glyph_records_are_likely(chip, bytes)) {
        source = lf_glyph_records_read(chip, bytes, label, error);
    } else if (lf_bitmap_font_is_likely(bytes)) {
        source = lf_bitmap_font_read(chip, bytes, label, error);
    } else if (lf_text_is_likely(bytes)) {
        g_autofree char *text = lf_text_decode(bytes, NULL);
        g_string_append_c(g_string_append(import->code, text), '\n');
        if (import->code_paths->len == 0)
            import->code_position = import->sources->len;
        g_ptr_array_add(import->code_paths, (char *)path);
        return true;
    } else {
        return lf_fail(error, LF_ERROR_INPUT, label,
                       "this is not a BDF or PCF font, a PNG sheet, source code, or records of a code and %u rows; "
                       "convert it to one of those, or use `lutforge decode` if it is a whole CG ROM",
                       chip->short_cell.rows);
    }
    if (source)
        g_ptr_array_add(import->sources, source);
    return source != NULL;
}

static bool add_code(Import *import, GError **error)
{
    if (import->code_paths->len == 0)
        return true;
    const bool alone = import->code_paths->len == 1;
    g_ptr_array_add(import->code_paths, NULL);
    const char *const *paths = (const char *const *)import->code_paths->pdata;
    g_autofree char *label = alone ? g_strdup(lf_file_label(paths[0])) : lf_join_words(paths, "and");
    g_autoptr(GPtrArray) arrays = alone ? lf_source_arrays_of_text(import->code->str, label, import->options, error)
                                        : lf_source_arrays(paths, import->options, error);
    if (!arrays)
        return false;
    LfGlyphSource *source = lf_glyph_arrays_read(import->font->chip, arrays, import->code->str, label, import->options,
                                                 import->notes, error);
    if (source)
        g_ptr_array_insert(import->sources, (int)import->code_position, source);
    return source != NULL;
}

static bool refuse_unless(const Import *import, bool applies, const char *option, const char *source, GError **error)
{
    if (applies || !lf_options_get(import->options, option))
        return true;
    return lf_fail(error, LF_ERROR_INPUT, NULL, "--%s applies only to %s; leave it out, or move glyphs with --map",
                   option, source);
}

static bool refuse_unused(const Import *import, GError **error)
{
    const bool sheet = import->has_sheet, code = import->code_paths->len > 0;
    return refuse_unless(import, sheet, "cell", "a PNG sheet", error) &&
           refuse_unless(import, sheet, "order", "a PNG sheet", error) &&
           refuse_unless(import, sheet, "ink", "a PNG sheet", error) &&
           refuse_unless(import, code, "rows", "arrays", error) &&
           refuse_unless(import, code, "define", "arrays", error) &&
           refuse_unless(import, sheet || code, "first", "a PNG sheet or arrays", error);
}

static void *import_font(const LfChip *chip, const char *const *paths, const LfOptions *options, LfFindings *notes,
                         GError **error)
{
    g_autoptr(LfFont) font = lf_font_new(chip);
    const char *rom = lf_options_get(options, "rom");
    g_autofree char *fault = rom ? lf_font_set_rom(font, rom) : NULL;
    if (fault || !*paths) {
        lf_fail(error, LF_ERROR_INPUT, NULL, "%s", fault ? fault : "nothing to import; name a file");
        return NULL;
    }
    g_autoptr(GArray) map = lf_code_map_from_options(options, error);
    if (!map)
        return NULL;
    g_auto(Import) import = {.font = font,
                             .options = options,
                             .notes = notes,
                             .sources = g_ptr_array_new_with_free_func((GDestroyNotify)lf_glyph_source_free),
                             .code_paths = g_ptr_array_new(),
                             .code = g_string_new(NULL)};
    for (const char *const *path = paths; *path; path++) {
        if (!add_file(&import, *path, error))
            return NULL;
    }
    if (!add_code(&import, error) || !refuse_unused(&import, error) ||
        !lf_place_glyphs(font, import.sources, map, notes, error))
        return NULL;
    return g_steal_pointer(&font);
}

const LfImporter lf_font_importer = {import_options, import_font};
