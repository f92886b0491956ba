#include "format/font/place.h"

typedef enum { PLACED, NO_SLOT, TOO_LARGE, CODE_TAKEN, OUTCOME_COUNT } Outcome;

typedef struct {
    const LfGlyphSource *source;
    const GArray *map;
    int left, top;
    GPtrArray *outcomes[OUTCOME_COUNT]; /* of LfFoundGlyph */
    GString *named_codes;               /* "heart at 0x00, bell at 0x01" */
} Placement;

static Placement *placement_new(const LfGlyphSource *source, const GArray *map, int left, int top)
{
    Placement *placement = g_new0(Placement, 1);
    *placement = (Placement){.source = source, .map = map, .left = left, .top = top};
    for (size_t i = 0; i < OUTCOME_COUNT; i++)
        placement->outcomes[i] = g_ptr_array_new();
    placement->named_codes = g_string_new(NULL);
    return placement;
}

static void placement_free(void *data)
{
    Placement *placement = data;
    for (size_t i = 0; i < OUTCOME_COUNT; i++)
        g_ptr_array_unref(placement->outcomes[i]);
    g_string_free(placement->named_codes, TRUE);
    g_free(placement);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Placement, placement_free)

/* CG RAM can turn tall as long as that costs no pattern its room. */
static bool can_hold_tall_pattern(const LfFont *font, unsigned code)
{
    const unsigned step = lf_font_chip_cgram_step(font->chip, &font->chip->tall_cell);
    for (unsigned other = 0; other < font->chip->short_cell.cgram_patterns; other++) {
        if (other % step != 0 && font->glyphs[other].height > 0)
            return false;
    }
    return font->rom->slots[code] == LF_SLOT_CGRAM && code % step == 0;
}

static Outcome try_code(const Placement *placement, const LfFoundGlyph *found, uint32_t code, LfFont *font)
{
    const LfFontChip *chip = font->chip;
    if (code >= LF_FONT_CODES || lf_font_slot_rows(font, code) == 0)
        return NO_SLOT;
    if (font->glyphs[code].height > 0)
        return CODE_TAKEN;
    LfGlyph glyph;
    if (!lf_found_crop(found, placement->left, placement->top, chip->width, lf_font_slot_rows(font, code), &glyph) &&
        !(can_hold_tall_pattern(font, code) &&
          lf_found_crop(found, placement->left, placement->top, chip->width, chip->tall_cell.rows, &glyph)))
        return TOO_LARGE;
    const bool implied = found->number == code && lf_is_printable_ascii(code);
    if (placement->source->unicode && !implied && g_unichar_validate(found->number) &&
        !g_unichar_iscntrl(found->number))
        glyph.character = found->number;
    font->glyphs[code] = glyph;
    return PLACED;
}

static void place(Placement *placement, LfFoundGlyph *found, uint32_t code, LfFont *font)
{
    const Outcome outcome = try_code(placement, found, code, font);
    g_ptr_array_add(placement->outcomes[outcome], found);
    if (outcome == PLACED && found->name && !g_str_has_suffix(found->name, "]"))
        g_string_append_printf(placement->named_codes, "%s %s at 0x%02x", placement->named_codes->len > 0 ? "," : ":",
                               found->name, code);
}

/* Places the glyphs that the map names, or else those that it does not. */
static void place_all(Placement *placement, bool mapped, LfFont *font)
{
    const LfGlyphSource *source = placement->source;
    for (unsigned i = 0; i < source->glyphs->len; i++) {
        LfFoundGlyph *found = &g_array_index(source->glyphs, LfFoundGlyph, i);
        bool in_map = false;
        for (unsigned j = 0; j < placement->map->len; j++) {
            const int code = lf_map_entry_code(&g_array_index(placement->map, LfMapEntry, j), found);
            in_map |= code >= 0;
            if (mapped && code >= 0)
                place(placement, found, (uint32_t)code, font);
        }
        /* A font's pictures of control characters are not meant for CG RAM. */
        const bool is_control = source->unicode && found->number < font->chip->cgram_codes;
        if (!mapped && !in_map)
            place(placement, found, is_control ? LF_FONT_CODES : found->number, font);
    }
}

/* How many glyphs fit, where one of ASCII outweighs all the others. */
static unsigned score_fit(const LfGlyphSource *source, const GArray *map, int left, int top, const LfFont *empty)
{
    g_autoptr(LfFont) trial = g_memdup2(empty, sizeof *empty);
    g_autoptr(Placement) placement = placement_new(source, map, left, top);
    place_all(placement, true, trial);
    place_all(placement, false, trial);
    unsigned score = 0;
    for (unsigned code = 0; code < LF_FONT_CODES; code++) {
        if (trial->glyphs[code].height > 0)
            score += lf_is_printable_ascii(code) ? LF_FONT_CODES : 1;
    }
    return score;
}

/* One offset for the whole source, so that its glyphs stay in line with each other. */
static Placement *align(const LfGlyphSource *source, const GArray *map, const LfFont *empty, LfFindings *notes)
{
    int best_left = 0, best_top = 0;
    unsigned best = score_fit(source, map, 0, 0, empty);
    for (unsigned choice = 1; choice < 4; choice++) {
        const int left = choice & 1 ? source->spare_columns : 0, top = choice & 2 ? source->spare_rows : 0;
        const unsigned score = score_fit(source, map, left, top, empty);
        if (score > best) {
            best = score;
            best_left = left;
            best_top = top;
        }
    }
    if (best_left != 0 || best_top != 0)
        lf_note(notes, "%s: moved every glyph %d left and %d %s, so that more fit", source->path, best_left,
                ABS(best_top), best_top < 0 ? "down" : "up");
    return placement_new(source, map, best_left, best_top);
}

static void report_skipped(const Placement *placement, Outcome outcome, const char *reason, LfFindings *notes)
{
    const GPtrArray *glyphs = placement->outcomes[outcome];
    if (glyphs->len == 0)
        return;
    g_autoptr(GString) list = g_string_new(NULL);
    g_autofree uint32_t *numbers = g_new(uint32_t, glyphs->len);
    size_t count = 0;
    for (unsigned i = 0; i < glyphs->len; i++) {
        const LfFoundGlyph *found = g_ptr_array_index(glyphs, i);
        if (found->name)
            g_string_append_printf(list, "%s%s", i > 0 ? ", " : "", found->name);
        else
            numbers[count++] = found->number;
    }
    lf_append_runs(list, numbers, count, placement->source->unicode);
    lf_warn(notes, "%s: skipped %u glyph%s %s: %s", placement->source->path, glyphs->len, glyphs->len == 1 ? "" : "s",
            reason, list->str);
}

static void report(const Placement *placement, LfFindings *notes)
{
    report_skipped(placement, NO_SLOT, "with no slot (--map can give one)", notes);
    report_skipped(placement, TOO_LARGE, "too wide or too tall for the slot", notes);
    report_skipped(placement, CODE_TAKEN, "whose code is taken (--map can give another)", notes);
    if (placement->source->unnumbered > 0)
        lf_warn(notes, "%s: skipped %ld of the font's glyphs for want of a code; give each its own ENCODING",
                placement->source->path, placement->source->unnumbered);
    const unsigned count = placement->outcomes[PLACED]->len;
    lf_note(notes, "%s: imported %u glyph%s%s", placement->source->path, count, count == 1 ? "" : "s",
            placement->named_codes->str);
}

static bool is_matched(const LfMapEntry *entry, const GPtrArray *sources)
{
    for (unsigned i = 0; i < sources->len; i++) {
        const LfGlyphSource *source = g_ptr_array_index(sources, i);
        for (unsigned j = 0; j < source->glyphs->len; j++) {
            if (lf_map_entry_code(entry, &g_array_index(source->glyphs, LfFoundGlyph, j)) >= 0)
                return true;
        }
    }
    return false;
}

bool lf_place_glyphs(LfFont *font, const GPtrArray *sources, const GArray *map, LfFindings *notes, GError **error)
{
    for (unsigned i = 0; i < map->len; i++) {
        const LfMapEntry *entry = &g_array_index(map, LfMapEntry, i);
        if (!is_matched(entry, sources))
            return lf_fail(error, LF_ERROR_INPUT, "--map",
                           "no source has a glyph '%s'; use a character, a code point, a code or an array's name",
                           lf_excerpt(entry->from).text);
    }
    g_autoptr(GPtrArray) placements = g_ptr_array_new_with_free_func(placement_free);
    for (unsigned i = 0; i < sources->len; i++)
        g_ptr_array_add(placements, align(g_ptr_array_index(sources, i), map, font, notes));
    for (unsigned i = 0; i < placements->len; i++)
        place_all(g_ptr_array_index(placements, i), true, font);
    for (unsigned i = 0; i < placements->len; i++) {
        place_all(g_ptr_array_index(placements, i), false, font);
        report(g_ptr_array_index(placements, i), notes);
    }
    /* A font that is far too large still has a space that fits. */
    for (unsigned code = 0; code < LF_FONT_CODES; code++) {
        if (lf_glyph_ink_height(&font->glyphs[code]) > 0)
            return true;
    }
    const LfGlyphSource *first = g_ptr_array_index(sources, 0);
    return lf_fail(error, LF_ERROR_INPUT, first->path,
                   "no glyph with any dots has a slot that it fits; glyphs must be rows of at most %s dots, at codes "
                   "up to 0xff or moved there by --map",
                   lf_slot_name(font->chip, LF_SLOT_SHORT).text);
}
