#include "chip/epaper-ownership.h"

#include <string.h>

/* How many owners each bit of a run of bytes has. */
typedef struct {
    size_t size;
    uint8_t once[LF_MAX_BANK_SIZE], twice[LF_MAX_BANK_SIZE];
    bool overran;
} Ownership;

static void claim(Ownership *bits, size_t offset, uint8_t mask)
{
    if (offset >= bits->size) {
        bits->overran = true;
        return;
    }
    bits->twice[offset] |= bits->once[offset] & mask;
    bits->once[offset] |= mask;
}

static void claim_area(Ownership *bits, LfArea area)
{
    for (size_t i = 0; i < area.size; i++)
        claim(bits, area.offset + i, 0xFF);
}

static void claim_layout(Ownership *bits, const LfLayout *layout)
{
    for (size_t i = 0; i < layout->field_count; i++) {
        for (size_t span = 0; span < layout->fields[i].span_count; span++) {
            const LfSpan *place = &layout->fields[i].spans[span];
            claim(bits, place->offset, (uint8_t)(((1u << place->width) - 1) << place->shift));
        }
    }
}

/* The bits of `area` must have one owner each. Clears the count for the next use. */
static void check_owners(LfLoader *loader, const LfNode *node, const char *what, Ownership *bits, LfArea area)
{
    if (bits->overran)
        lf_loader_fail(loader, node, "an area runs past the end of %s; check its place and size", what);
    for (size_t i = 0; i < bits->size; i++) {
        const uint8_t wanted = i >= area.offset && i - area.offset < area.size ? 0xFF : 0;
        const uint8_t wrong = bits->twice[i] ? bits->twice[i] : bits->once[i] ^ wanted;
        if (wrong) {
            lf_loader_fail(loader, node, "in %s, bits 0x%02x of byte 0x%02zx %s; each needs exactly one owner", what,
                           wrong, i,
                           bits->twice[i] ? "overlap"
                           : wanted       ? "are unassigned"
                                          : "lie outside the area");
            break;
        }
    }
    memset(bits->once, 0, bits->size);
    memset(bits->twice, 0, bits->size);
    bits->overran = false;
}

void lf_epaper_chip_check_ownership(const LfEpaperChip *chip, LfLoader *loader, const LfNode *root)
{
    const LfNode *bank = lf_node_key(root, "bank");
    g_autofree Ownership *bits = g_new0(Ownership, 1);
    bits->size = chip->bank_size;
    claim_layout(bits, &chip->defaults);
    check_owners(loader, bank, "the defaults", bits, chip->defaults_area);
    for (size_t index = 0; index < LF_BANKS; index++) {
        claim_layout(bits, &chip->bank);
        const LfArea ranges = {(uint16_t)chip->range_offset, (uint16_t)(chip->range_count * chip->range_size)};
        const LfArea areas[] = {chip->boundaries, chip->defaults_area, chip->border,
                                ranges,           chip->user[index],   chip->reserved[index]};
        for (size_t i = 0; i < G_N_ELEMENTS(areas); i++)
            claim_area(bits, areas[i]);
        check_owners(loader, bank, index ? "bank 1" : "bank 0", bits, (LfArea){0, (uint16_t)chip->bank_size});
    }
    bits->size = chip->range_size;
    for (size_t mode = 0; mode < LF_MODE_COUNT; mode++) {
        claim_layout(bits, &chip->modes[mode].header);
        for (size_t lut = 0; lut < LF_LUT_COUNT; lut++)
            claim_area(bits, chip->modes[mode].luts[lut]);
        claim_area(bits, chip->modes[mode].tail);
        check_owners(loader, lf_node_key(root, "range"), mode == LF_MODE_KW ? "a kw range" : "a kwr range", bits,
                     (LfArea){0, (uint16_t)chip->range_size});
    }
}
