#include "chip/font-chip.h"

#include "base/table.h"

const LfFontChip *lf_font_chip(const LfChip *chip)
{
    g_assert(chip->kind == LF_KIND_FONT);
    return chip->details;
}

char *lf_font_chip_rom_sizes(const LfFontChip *chip)
{
    g_auto(GStrv) sizes = g_new0(char *, chip->rom_count + 1);
    for (size_t i = 0; i < chip->rom_count; i++)
        sizes[i] = g_strdup_printf("%u", chip->roms[i].size);
    return lf_join_words((const char *const *)sizes, "or");
}

uint8_t lf_font_chip_dot_mask(const LfFontChip *chip)
{
    return (uint8_t)((1U << chip->width) - 1);
}

unsigned lf_font_chip_cgram_step(const LfFontChip *chip, const LfFontCell *cell)
{
    return chip->short_cell.cgram_patterns / cell->cgram_patterns;
}

LfSlotName lf_slot_name(const LfFontChip *chip, LfSlot slot)
{
    LfSlotName name;
    switch (slot) {
    case LF_SLOT_CGRAM:
        return (LfSlotName){"CG RAM"};
    case LF_SLOT_MIRROR:
        return (LfSlotName){"CG RAM mirror"};
    case LF_SLOT_FIXED:
        return (LfSlotName){"fixed"};
    default:
        g_snprintf(name.text, sizeof name.text, "%ux%u", chip->width,
                   slot == LF_SLOT_TALL ? chip->tall_cell.rows : chip->short_cell.rows);
        return name;
    }
}

unsigned lf_font_rom_run_end(const LfFontRom *rom, unsigned first)
{
    unsigned last = first;
    while (last + 1 < LF_FONT_CODES && rom->slots[last + 1] == rom->slots[first])
        last++;
    return last;
}

/* After a fault the result is `min`, so that later limits which depend on it stay sound. */
static unsigned read_figure(LfLoader *loader, const LfNode *map, const char *what, const char *key, unsigned min,
                            unsigned max)
{
    int value = (int)min;
    if (map)
        lf_loader_integer(loader, lf_loader_need(loader, map, what, key), key, (int)min, (int)max, &value);
    return (unsigned)value;
}

/* NULL unless the key holds a map. */
static const LfNode *read_section(LfLoader *loader, const LfNode *root, const char *key, const char *const *allowed)
{
    const LfNode *node = lf_loader_need(loader, root, "the description", key);
    return lf_loader_keys(loader, node, key, allowed) ? node : NULL;
}

static LfFontCell read_cell(LfLoader *loader, const LfNode *root, const char *key, const LfFontChip *chip,
                            unsigned min_rows, unsigned max_patterns)
{
    static const char *const keys[] = {"rows", "lines", "cgram_patterns", NULL};
    const LfNode *node = read_section(loader, root, key, keys);
    LfFontCell cell;
    cell.rows = read_figure(loader, node, key, "rows", min_rows, chip->rows_per_code);
    cell.lines = read_figure(loader, node, key, "lines", 1, LF_FONT_MAX_LINES);
    cell.cgram_patterns = read_figure(loader, node, key, "cgram_patterns", 1, max_patterns);
    if (node && cell.rows * cell.cgram_patterns > chip->cgram_bytes)
        lf_loader_fail(loader, node, "%u patterns of %u rows do not fit in %u bytes of CG RAM; lower cgram_patterns",
                       cell.cgram_patterns, cell.rows, chip->cgram_bytes);
    return cell;
}

static void read_ranges(LfLoader *loader, const LfNode *list, const LfFontChip *chip, LfSlot slot, LfFontRom *rom)
{
    if (!lf_loader_list(loader, list, "a list of code ranges"))
        return;
    for (size_t i = 0; i < list->count; i++) {
        const LfNode *range = list->values[i];
        int first = 0, last = 0;
        if (range->type != LF_NODE_LIST || range->count != 2) {
            lf_loader_fail(loader, range, "a range of codes is written [first, last]");
        } else if (lf_loader_integer(loader, range->values[0], "the first code", (int)chip->cgram_codes,
                                     LF_FONT_CODES - 1, &first) &&
                   lf_loader_integer(loader, range->values[1], "the last code", first, LF_FONT_CODES - 1, &last)) {
            for (int code = first; code <= last; code++)
                rom->slots[code] = slot;
        }
    }
}

static void read_rom(LfLoader *loader, const LfNode *node, const LfFontChip *chip, LfFontRom *rom)
{
    static const char *const keys[] = {"size", "tall", "fixed", NULL};
    if (!lf_loader_keys(loader, node, "a ROM", keys))
        return;
    rom->size = read_figure(loader, node, "a ROM", "size", 1, LF_FONT_CODES);
    for (unsigned code = 0; code < chip->cgram_codes; code++)
        rom->slots[code] = code < chip->short_cell.cgram_patterns ? LF_SLOT_CGRAM : LF_SLOT_MIRROR;
    read_ranges(loader, lf_node_get(node, "tall"), chip, LF_SLOT_TALL, rom);
    read_ranges(loader, lf_node_get(node, "fixed"), chip, LF_SLOT_FIXED, rom);

    unsigned drawable = 0;
    for (unsigned code = 0; code < LF_FONT_CODES; code++)
        drawable += rom->slots[code] == LF_SLOT_SHORT || rom->slots[code] == LF_SLOT_TALL;
    if (drawable != rom->size)
        lf_loader_fail(loader, node, "this ROM's ranges leave %u characters, not %u; correct size or fixed", drawable,
                       rom->size);
}

static void *read_chip(LfLoader *loader, const LfNode *root)
{
    static const char *const keys[] = {LF_CHIP_KEYS, "width", "baseline", "columns", "rows_per_code",
                                       "short",      "tall",  "cgram",    "roms",    NULL};
    static const char *const cgram_keys[] = {"codes", "bytes", "set_address", "set_ddram_address", NULL};
    static const char what[] = "the description";
    LfFontChip *chip = g_new0(LfFontChip, 1);
    lf_loader_keys(loader, root, what, keys);
    chip->width = read_figure(loader, root, what, "width", 1, LF_FONT_MAX_WIDTH);
    chip->columns = read_figure(loader, root, what, "columns", 1, LF_FONT_MAX_COLUMNS);
    chip->rows_per_code = read_figure(loader, root, what, "rows_per_code", 1, LF_FONT_MAX_ROWS);

    const LfNode *cgram = read_section(loader, root, "cgram", cgram_keys);
    chip->cgram_codes = read_figure(loader, cgram, "cgram", "codes", 1, ' ');
    chip->cgram_bytes = read_figure(loader, cgram, "cgram", "bytes", 1, UINT8_MAX);
    chip->set_cgram_address = read_figure(loader, cgram, "cgram", "set_address", 0, UINT8_MAX + 1 - chip->cgram_bytes);
    chip->set_ddram_address = read_figure(loader, cgram, "cgram", "set_ddram_address", 0, UINT8_MAX);

    chip->short_cell = read_cell(loader, root, "short", chip, 1, chip->cgram_codes);
    chip->tall_cell = read_cell(loader, root, "tall", chip, chip->short_cell.rows, chip->short_cell.cgram_patterns);
    chip->baseline = read_figure(loader, root, what, "baseline", 1, chip->short_cell.rows);

    const LfNode *roms = lf_loader_need(loader, root, what, "roms");
    if (!lf_loader_list(loader, roms, "roms"))
        return chip;
    if (roms->count == 0 || roms->count > LF_FONT_MAX_ROMS)
        lf_loader_fail(loader, roms, "roms must list 1 to %d types", LF_FONT_MAX_ROMS);
    chip->rom_count = MIN(roms->count, LF_FONT_MAX_ROMS);
    for (size_t i = 0; i < chip->rom_count; i++)
        read_rom(loader, roms->values[i], chip, &chip->roms[i]);
    return chip;
}

static void describe_cell(const LfFontChip *chip, const LfFontCell *cell, GString *out)
{
    g_string_append_printf(out, "%ux%u dots: %u x %u characters, %u CG RAM patterns\n", chip->width, cell->rows,
                           chip->columns, cell->lines, cell->cgram_patterns);
}

static void describe(const LfChip *described, GString *out)
{
    const LfFontChip *chip = lf_font_chip(described);
    describe_cell(chip, &chip->short_cell, out);
    describe_cell(chip, &chip->tall_cell, out);
    g_string_append_printf(
        out, "\nImage (lutforge's own layout): %u bytes, %u rows for each code, bit %u the leftmost dot\n",
        LF_FONT_CODES * chip->rows_per_code, chip->rows_per_code, chip->width - 1);
    for (size_t i = 0; i < chip->rom_count; i++) {
        const LfFontRom *rom = &chip->roms[i];
        g_autoptr(LfTable) table = lf_table_new("ll");
        for (unsigned first = 0; first < LF_FONT_CODES; first = lf_font_rom_run_end(rom, first) + 1)
            lf_table_row(table, "0x%02x-0x%02x\t%s", first, lf_font_rom_run_end(rom, first),
                         lf_slot_name(chip, rom->slots[first]).text);
        g_string_append_printf(out, "\nrom: %u%s\n", rom->size, i == 0 ? " (the default)" : "");
        lf_table_append(table, "  ", out);
    }
}

const LfChipReader lf_font_chip_reader = {.kind_name = "font", .read = read_chip, .free = g_free, .describe = describe};
