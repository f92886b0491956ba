/* check, diff and map for a character ROM. */
#include "font/font.h"
#include "base/text.h"
#include "check/kind.h"
#include "font/character.h"

static const LfRule glyph_slot = {"glyph-slot", LF_SEVERITY_ERROR,
                                  "a glyph is too tall for its code, or its code is not the user's to draw"};
static const LfRule repeated_char = {"repeated-char", LF_SEVERITY_WARNING, "two glyphs name the same character"};
static const LfRule cursor_row = {"cursor-row", LF_SEVERITY_NOTE, "a short glyph uses the cursor's row"};
static const LfRule cgram_glyph = {"cgram-glyph", LF_SEVERITY_NOTE, "a glyph is in CG RAM, so firmware must upload it"};
static const LfRule raw_bits = {"raw-bits", LF_SEVERITY_NOTE, "a glyph's bytes have bits set that are no dots"};
static const LfRule *const rules[] = {&glyph_slot, &repeated_char, &cursor_row, &cgram_glyph, &raw_bits, NULL};

typedef struct {
    const LfFont *font;
    unsigned code;
    LfFindings *findings;
} Subject;

G_GNUC_PRINTF(4, 5)
static void report(const Subject *subject, const LfRule *rule, unsigned row, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    char *message = g_strdup_printf("glyph %s %s", lf_font_label(subject->font, subject->code).text, text);
    LfFinding *finding = lf_findings_take(subject->findings, rule->name, rule->severity, message);
    finding->address = (int32_t)(subject->code * subject->font->chip->rows_per_code + row);
    finding->key_path = g_strdup_printf("glyphs" LF_STEP "0x%02x", subject->code);
}

static void report_no_slot(const Subject *subject)
{
    const LfFont *font = subject->font;
    const LfFontChip *chip = font->chip;
    const unsigned shown = lf_font_shown_code(font, subject->code);
    if (font->rom->slots[subject->code] == LF_SLOT_FIXED)
        report(subject, &glyph_slot, 0,
               "is at a code that the %u-character ROM fixes, so it would never be shown; move it, or change `rom`",
               font->rom->size);
    else if (font->rom->slots[subject->code] == LF_SLOT_MIRROR)
        report(
            subject, &glyph_slot, 0,
            "is at a code that repeats CG RAM code 0x%02x, so it would never be shown; move it there or into the ROM",
            shown);
    else
        report(subject, &glyph_slot, 0,
               "has no room: with a tall pattern in it, CG RAM holds only %u, and this code shows 0x%02x; move the "
               "glyph, or cut every pattern to %u rows",
               chip->tall_cell.cgram_patterns, shown, chip->short_cell.rows);
}

static void check_glyph(const Subject *subject)
{
    const LfFont *font = subject->font;
    const LfGlyph *glyph = &font->glyphs[subject->code];
    const unsigned rows = lf_font_slot_rows(font, subject->code);
    if (rows == 0)
        report_no_slot(subject);
    else if (glyph->height > rows)
        report(subject, &glyph_slot, rows, "has %u rows, but the chip shows only %u at this code; remove the rest%s",
               glyph->height, rows, glyph->height <= font->chip->tall_cell.rows ? ", or use a taller code" : "");
    else if (rows == font->chip->short_cell.rows && glyph->rows[rows - 1] != 0)
        report(subject, &cursor_row, rows - 1,
               "has dots in row %u, which obscure the underline cursor; clear them, or use the blinking cursor", rows);

    if (rows > 0 && font->rom->slots[subject->code] == LF_SLOT_CGRAM)
        report(subject, &cgram_glyph, 0,
               "is in CG RAM, which no ROM mask fills; upload it at start-up with `export --to arduino` or `commands`");
    if (lf_glyph_raw_height(glyph) > 0)
        report(subject, &raw_bits, lf_glyph_raw_height(glyph) - 1,
               "has bits left of its %u dots, which show nothing; remove raw_bits, or see if this is a CG ROM at all",
               font->chip->width);
    const int first = lf_font_find(font, glyph->character);
    if (first >= 0 && (unsigned)first != subject->code)
        report(subject, &repeated_char, 0,
               "names the character of 0x%02x, which previews and exports will use; change "
               "or remove one `char`",
               (unsigned)first);
}

static void check(const void *model, LfFindings *findings)
{
    for (Subject subject = {model, 0, findings}; subject.code < LF_FONT_CODES; subject.code++) {
        if (subject.font->glyphs[subject.code].height > 0)
            check_glyph(&subject);
    }
}

/* Takes the strings. */
static LfDifference *add_difference(GPtrArray *differences, char *place, char *before, char *after)
{
    LfDifference *difference = g_new0(LfDifference, 1);
    *difference = (LfDifference){.place = place, .before = before, .after = after};
    g_ptr_array_add(differences, difference);
    return difference;
}

static char *count_dots(const LfGlyph *glyph)
{
    int dots = 0;
    for (unsigned row = 0; row < glyph->height; row++)
        dots += __builtin_popcount(glyph->rows[row]);
    return glyph->height == 0 ? g_strdup("none") : g_strdup_printf("%d dot%s", dots, dots == 1 ? "" : "s");
}

static char *side_by_side(const LfFont *a, const LfFont *b, unsigned code)
{
    const LfGlyph *before = &a->glyphs[code], *after = &b->glyphs[code];
    GString *art = g_string_new(NULL);
    for (unsigned row = 0; row < MAX(before->height, after->height); row++)
        g_string_append_printf(art, "%s %s %s\n", lf_row_art(before->rows[row], a->chip->width).text,
                               before->rows[row] == after->rows[row] ? "  " : "->",
                               lf_row_art(after->rows[row], b->chip->width).text);
    return g_string_free(art, FALSE);
}

static char *raw_text(const LfGlyph *glyph)
{
    GString *text = g_string_new(lf_glyph_raw_height(glyph) > 0 ? "" : "none");
    lf_text_append_hex(text, glyph->raw_bits, lf_glyph_raw_height(glyph), " ");
    return g_string_free(text, FALSE);
}

static char *character_text(gunichar character)
{
    return g_strdup(character ? lf_character_quoted(character).text : "none");
}

/* An image holds neither the type of ROM nor characters, so these count only between projects. */
static void diff(const void *model_a, const void *model_b, GPtrArray *differences)
{
    const LfFont *a = model_a, *b = model_b;
    const bool projects = !a->from_image && !b->from_image;
    if (projects && a->rom->size != b->rom->size)
        add_difference(differences, g_strdup("rom"), g_strdup_printf("%u", a->rom->size),
                       g_strdup_printf("%u", b->rom->size));
    for (unsigned code = 0; code < LF_FONT_CODES; code++) {
        const LfGlyph *before = &a->glyphs[code], *after = &b->glyphs[code];
        const LfGlyphLabel label = lf_font_label(after->height > 0 ? b : a, code);
        if (memcmp(before->rows, after->rows, sizeof before->rows) != 0)
            add_difference(differences, g_strdup_printf("glyph %s", label.text), count_dots(before), count_dots(after))
                ->detail = side_by_side(a, b, code);
        if (memcmp(before->raw_bits, after->raw_bits, sizeof before->raw_bits) != 0)
            add_difference(differences, g_strdup_printf("glyph %s raw_bits", label.text), raw_text(before),
                           raw_text(after));
        const gunichar was = lf_font_character(a, code), is = lf_font_character(b, code);
        if (projects && before->height > 0 && after->height > 0 && was != is)
            add_difference(differences, g_strdup_printf("glyph 0x%02x char", code), character_text(was),
                           character_text(is));
    }
}

static void map_glyph(const LfFont *font, unsigned code, GString *out)
{
    const LfGlyph *glyph = &font->glyphs[code];
    const unsigned stride = font->chip->rows_per_code, slot_rows = lf_font_slot_rows(font, code);
    const unsigned shown = MAX(slot_rows, MAX(lf_glyph_ink_height(glyph), lf_glyph_raw_height(glyph)));
    g_string_append_printf(out, "glyph %s, %s\n", lf_font_label(font, code).text,
                           lf_slot_name(font->chip, font->rom->slots[code]).text);
    for (unsigned row = 0; row < shown; row++)
        g_string_append_printf(out, "  0x%04x  %02x  %s  row %u%s%s\n", code * stride + row,
                               glyph->rows[row] | glyph->raw_bits[row],
                               lf_row_art(glyph->rows[row], font->chip->width).text, row + 1,
                               row < slot_rows ? "" : ", never shown", glyph->raw_bits[row] ? ", raw bits" : "");
    if (shown < stride)
        g_string_append_printf(out, "  0x%04x  00 x %u    unused rows\n", code * stride + shown, stride - shown);
}

static bool map(const void *model, GString *out, G_GNUC_UNUSED GError **error)
{
    const LfFont *font = model;
    const unsigned stride = font->chip->rows_per_code;
    for (unsigned code = 0; code < LF_FONT_CODES; code++) {
        if (font->glyphs[code].height > 0) {
            map_glyph(font, code, out);
            continue;
        }
        const unsigned first = code, last_alike = lf_font_rom_run_end(font->rom, first);
        while (code < last_alike && font->glyphs[code + 1].height == 0)
            code++;
        g_string_append_printf(out, "code%s ", code > first ? "s" : "");
        if (code > first)
            g_string_append_printf(out, "0x%02x-", first);
        g_string_append_printf(out, "0x%02x, %s\n  0x%04x  00 x %-4u no glyph\n", code,
                               lf_slot_name(font->chip, font->rom->slots[code]).text, first * stride,
                               (code - first + 1) * stride);
    }
    return true;
}

const LfCheckOps lf_font_check_ops = {.rules = rules, .check = check, .diff = diff, .map = map};
