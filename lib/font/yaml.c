/* A font project's YAML, read and written. */
#include "base/text.h"
#include "font/character.h"
#include "font/font.h"

#define QUOTE_ROWS "YAML takes an unquoted # for the start of a comment, so put each row in quotes: \"#...#\""

/* In brackets, a row that YAML took for a comment leaves no trace but a glyph that is short. */
static bool may_have_lost_rows(const LfNode *list, unsigned slot_rows)
{
    if (!list->flow || list->count >= slot_rows)
        return false;
    for (size_t i = 0; i < list->count; i++) {
        if (list->values[i]->plain)
            return true;
    }
    return false;
}

static void load_row_list(LfLoader *loader, const LfNode *list, LfFont *font, unsigned code)
{
    LfGlyph *glyph = &font->glyphs[code];
    if (list->count > font->chip->rows_per_code) {
        lf_loader_fail(loader, list, "glyph 0x%02x has %zu rows, more than the image's %u; this code shows %u", code,
                       list->count, font->chip->rows_per_code, lf_font_cell_rows(font, code));
        return;
    }
    if (may_have_lost_rows(list, lf_font_cell_rows(font, code)))
        lf_loader_fail(loader, list, "glyph 0x%02x has only %zu rows, and some may be lost: " QUOTE_ROWS, code,
                       list->count);
    glyph->height = (uint8_t)list->count;
    for (size_t row = 0; row < list->count; row++) {
        const LfNode *node = list->values[row];
        const char *text = NULL;
        if (lf_node_is_null(node)) {
            lf_loader_fail(loader, node, "row %zu of glyph 0x%02x is empty: " QUOTE_ROWS, row + 1, code);
        } else if (lf_loader_text(loader, node, "a row", &text)) {
            g_autofree char *fault = lf_row_parse(text, font->chip->width, &glyph->rows[row]);
            if (fault)
                lf_loader_fail(loader, node, "row %zu of glyph 0x%02x: %s", row + 1, code, fault);
        }
    }
}

static void load_rows(LfLoader *loader, const LfNode *node, LfFont *font, unsigned code)
{
    if (!node)
        return;
    if (lf_node_is_null(node) || (node->type == LF_NODE_LIST && node->count == 0)) {
        lf_loader_fail(loader, node, "glyph 0x%02x has no rows: " QUOTE_ROWS, code);
    } else if (node->type == LF_NODE_SCALAR && node->plain) {
        lf_loader_fail(loader, node,
                       "glyph 0x%02x is bare text, where a row that starts with # is lost as a comment; put \"|\" "
                       "behind the colon, or list the rows in quotes",
                       code);
    } else if (node->type == LF_NODE_SCALAR) {
        g_autofree char *fault =
            lf_glyph_parse_art(&font->glyphs[code], node->text, font->chip->width, font->chip->rows_per_code);
        if (fault)
            lf_loader_fail(loader, node, "glyph 0x%02x: %s", code, fault);
    } else if (lf_loader_list(loader, node, "rows")) {
        load_row_list(loader, node, font, code);
    }
}

static void load_raw_bits(LfLoader *loader, const LfNode *node, const LfFontChip *chip, LfGlyph *glyph)
{
    if (!lf_loader_bytes(loader, node, "raw_bits", glyph->raw_bits, chip->rows_per_code, NULL))
        return;
    for (unsigned row = 0; row < chip->rows_per_code; row++) {
        if (glyph->raw_bits[row] & lf_font_chip_dot_mask(chip)) {
            lf_loader_fail(loader, node,
                           "byte %u of raw_bits covers dots; clear its low %u bits, and draw them in rows", row + 1,
                           chip->width);
            return;
        }
    }
}

static void load_glyph(LfLoader *loader, const LfNode *node, LfFont *font, unsigned code)
{
    static const char *const keys[] = {"char", "rows", "raw_bits", NULL};
    if (node->type != LF_NODE_MAP) {
        load_rows(loader, node, font, code);
        return;
    }
    LfGlyph *glyph = &font->glyphs[code];
    glyph->keyed = true;
    lf_loader_keys(loader, node, "a glyph", keys);
    load_rows(loader, lf_loader_need(loader, node, "a glyph", "rows"), font, code);
    load_raw_bits(loader, lf_node_get(node, "raw_bits"), font->chip, glyph);

    const LfNode *character = lf_node_get(node, "char");
    if (character && !lf_character_parse(character->text, &glyph->character))
        lf_loader_fail(
            loader, character,
            "char '%s' is not one character; write it in quotes in a UTF-8 file, or as a code point such as U+00B0",
            lf_excerpt(character->text).text);
}

static bool load_code(LfLoader *loader, const LfNode *key, unsigned *code)
{
    int64_t number = 0;
    gunichar character = 0;
    if (lf_integer_parse(key->text, &number) && number >= 0 && number < LF_FONT_CODES) {
        *code = (unsigned)number;
        return true;
    }
    if (lf_character_parse(key->text, &character) && lf_is_printable_ascii(character))
        return lf_loader_fail(loader, key, "a glyph goes under its code; write 0x%02x for '%c'", character,
                              (char)character);
    return lf_loader_fail(loader, key, "'%s' is not a code; use 0x00 to 0xff, and name a character with `char`",
                          lf_excerpt(key->text).text);
}

static void load_glyphs(LfLoader *loader, const LfNode *map, LfFont *font)
{
    if (!map || lf_node_is_null(map) || !lf_loader_keys(loader, map, "glyphs", NULL))
        return;
    const LfNode *keys[LF_FONT_CODES] = {0};
    for (size_t i = 0; i < map->count; i++) {
        const LfNode *key = map->keys[i];
        unsigned code = 0;
        if (g_str_has_prefix(key->text, "x-") || !load_code(loader, key, &code))
            continue;
        if (!keys[code]) {
            keys[code] = key;
            load_glyph(loader, map->values[i], font, code);
        } else if (!g_str_equal(keys[code]->text, key->text)) {
            /* lf_loader_keys() has reported those that are spelt alike. */
            lf_loader_fail(loader, key, "code %s is the same as %s on line %u; remove one", lf_excerpt(key->text).text,
                           lf_excerpt(keys[code]->text).text, keys[code]->line);
        }
    }
}

static void load_rom(LfLoader *loader, const LfNode *node, LfFont *font)
{
    const char *text = NULL;
    g_autofree char *fault = lf_loader_text(loader, node, "rom", &text) ? lf_font_set_rom(font, text) : NULL;
    if (fault)
        lf_loader_fail(loader, node, "%s", fault);
}

void *lf_font_load(LfLoader *loader, const LfChip *chip, const LfNode *root)
{
    static const char *const keys[] = {LF_PROJECT_KEYS, "rom", "glyphs", NULL};
    LfFont *font = lf_font_new(chip);
    lf_loader_keys(loader, root, "the project", keys);
    load_rom(loader, lf_node_get(root, "rom"), font);
    load_glyphs(loader, lf_node_get(root, "glyphs"), font);
    return font;
}

static void write_glyph(const LfFont *font, unsigned code, GString *out)
{
    const LfGlyph *glyph = &font->glyphs[code];
    const unsigned raw_height = lf_glyph_raw_height(glyph);
    const bool keyed = glyph->keyed || glyph->character || raw_height > 0;
    g_string_append_printf(out, "  0x%02x:", code);
    if (!glyph->character && code != ' ' && lf_is_printable_ascii(code))
        g_string_append_printf(out, "  # %c", (char)code);
    g_string_append_c(out, '\n');
    if (glyph->character) {
        g_string_append(out, "    char: ");
        lf_text_append_yaml(out, lf_character_text(glyph->character).text);
        g_string_append_c(out, '\n');
    }
    if (keyed)
        g_string_append(out, "    rows:\n");
    for (unsigned row = 0; row < glyph->height; row++)
        g_string_append_printf(out, "%s    - \"%s\"\n", keyed ? "  " : "",
                               lf_row_art(glyph->rows[row], font->chip->width).text);
    if (raw_height > 0) {
        g_string_append(out, "    raw_bits: \"");
        lf_text_append_hex(out, glyph->raw_bits, raw_height, " ");
        g_string_append(out, "\"\n");
    }
}

void lf_font_write(const void *model, GString *out)
{
    const LfFont *font = model;
    g_string_append_printf(out, "rom: %u\n\nglyphs:%s\n", font->rom->size, lf_font_glyph_count(font) > 0 ? "" : " {}");
    for (unsigned code = 0; code < LF_FONT_CODES; code++) {
        if (font->glyphs[code].height > 0)
            write_glyph(font, code, out);
    }
}
