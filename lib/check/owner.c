#include "check/owner.h"

#include "otp/image.h"

static bool area_holds(LfArea area, size_t offset)
{
    return offset >= area.offset && offset - area.offset < area.size;
}

/* Whether one setting has bits in both bytes. Don't-care bits join nothing. */
static bool layout_joins(const LfLayout *layout, size_t offset, size_t other)
{
    for (size_t i = 0; i < layout->field_count; i++) {
        const LfField *field = &layout->fields[i];
        if (lf_field_mask(field, offset) && lf_field_mask(field, other) &&
            (offset == other || field->setting->kind != LF_TABLE_SPARE))
            return true;
    }
    return false;
}

/* In each of these, `base` is the address that offsets count from, and owner->address the one asked about. */
static bool own_settings(LfOwner *owner, LfPart part, const LfLayout *layout, size_t base)
{
    size_t first = owner->address - base, last = first;
    if (!layout_joins(layout, first, first))
        return false;
    while (first > 0 && layout_joins(layout, first - 1, first))
        first--;
    while (layout_joins(layout, last, last + 1))
        last++;
    owner->part = part;
    owner->address = base + first;
    owner->size = last - first + 1;
    owner->layout = layout;
    owner->layout_address = base;
    return true;
}

static bool own_area(LfOwner *owner, LfPart part, LfArea area, size_t base)
{
    if (!area_holds(area, owner->address - base))
        return false;
    owner->part = part;
    owner->address = base + area.offset;
    owner->size = area.size;
    return true;
}

static bool own_state(LfOwner *owner, const LfEpaperChip *chip, LfLutId lut, LfArea area, size_t base)
{
    if (!area_holds(area, owner->address - base))
        return false;
    owner->part = LF_PART_STATE;
    owner->lut = lut;
    owner->size = lf_packing_state_size(chip->packing);
    owner->state = (unsigned)((owner->address - base - area.offset) / owner->size);
    owner->address = base + area.offset + owner->state * owner->size;
    return true;
}

static bool own_in_range(LfOwner *owner, const LfEpaperChip *chip, const LfBank *bank, size_t offset)
{
    if (offset < chip->range_offset || offset >= chip->range_offset + chip->range_count * chip->range_size)
        return false;
    unsigned range = (unsigned)((offset - chip->range_offset) / chip->range_size);
    size_t base = lf_epaper_chip_range_address(chip, bank->index, range);
    owner->range = (int)range;
    owner->waveform = bank->ranges[range].waveform;
    if (!owner->waveform)
        return own_area(owner, LF_PART_BLANK_RANGE, (LfArea){0, (uint16_t)chip->range_size}, base);

    const LfRangeLayout *layout = &chip->modes[owner->waveform->mode];
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++)
        if (own_state(owner, chip, lut, layout->luts[lut], base))
            return true;
    return own_settings(owner, LF_PART_RANGE_HEADER, &layout->header, base) ||
           own_area(owner, LF_PART_RANGE_TAIL, layout->tail, base);
}

LfOwner lf_owner_at(const LfEpaper *epaper, size_t address)
{
    const LfEpaperChip *chip = lf_epaper_chip(epaper->chip);
    unsigned bank = (unsigned)(address / chip->bank_size);
    size_t base = bank * chip->bank_size, offset = address - base;
    LfOwner owner = {.part = LF_PART_UNASSIGNED, .address = address, .size = 1, .bank = bank, .range = -1};
    if (area_holds(chip->boundaries, offset)) {
        owner.part = LF_PART_BOUNDARY;
        owner.range = (int)(offset - chip->boundaries.offset);
    } else if (!own_in_range(&owner, chip, &epaper->banks[bank], offset) &&
               !own_state(&owner, chip, LF_LUT_BORDER, chip->border, base) &&
               !own_settings(&owner, LF_PART_BANK_SETTING, &chip->bank, base) &&
               !own_settings(&owner, LF_PART_DEFAULTS, &chip->defaults, base) &&
               !own_area(&owner, LF_PART_USER, chip->user[bank], base)) {
        own_area(&owner, LF_PART_RESERVED, chip->reserved[bank], base);
    }
    return owner;
}

/* Don't-care bits are left out. */
static bool shows_field(const LfOwner *owner, const LfField *field)
{
    for (size_t i = 0; i < owner->size && field->setting->kind != LF_TABLE_SPARE; i++)
        if (lf_field_mask(field, owner->address + i - owner->layout_address))
            return true;
    return false;
}

/* All of the name but its settings and its state. */
static GString *name_of_part(const LfOwner *owner)
{
    static const char *const words[] = {
        [LF_PART_BOUNDARY] = " up_to", [LF_PART_DEFAULTS] = " defaults", [LF_PART_RANGE_TAIL] = " tail",
        [LF_PART_USER] = " user",      [LF_PART_RESERVED] = " reserved", [LF_PART_UNASSIGNED] = " unassigned",
    };
    GString *name = g_string_new(NULL);
    g_string_printf(name, "bank %u", owner->bank);
    if (owner->range >= 0)
        g_string_append_printf(name, " range %d", owner->range);
    if (words[owner->part])
        g_string_append(name, words[owner->part]);
    if (owner->part == LF_PART_STATE)
        g_string_append_printf(name, " %s",
                               lf_lut_name(owner->waveform ? owner->waveform->mode : LF_MODE_KW, owner->lut));
    return name;
}

bool lf_owner_setting(const LfOwner *owner, size_t index, LfLayout *storage, LfOwner *narrowed)
{
    for (size_t i = 0; owner->layout && i < owner->layout->field_count; i++) {
        if (!shows_field(owner, &owner->layout->fields[i]) || index-- > 0)
            continue;
        *storage = (LfLayout){1, &owner->layout->fields[i]};
        *narrowed = *owner;
        narrowed->layout = storage;
        return true;
    }
    return false;
}

char *lf_owner_name(const LfOwner *owner)
{
    GString *name = name_of_part(owner);
    if (owner->part == LF_PART_STATE)
        g_string_append_printf(name, " state %u", owner->state + 1);
    const char *separator = " ";
    for (size_t i = 0; owner->layout && i < owner->layout->field_count; i++) {
        if (!shows_field(owner, &owner->layout->fields[i]))
            continue;
        g_string_append_printf(name, "%s%s", separator, owner->layout->fields[i].setting->name);
        separator = ", ";
    }
    return g_string_free(name, FALSE);
}

char *lf_bit_field_name(const LfEpaper *epaper, size_t address, unsigned bit)
{
    LfOwner owner = lf_owner_at(epaper, address);
    if (!epaper->banks[owner.bank].programmed)
        return g_strdup_printf("bank %u", owner.bank);
    GString *name = name_of_part(&owner);
    for (size_t i = 0; owner.layout && i < owner.layout->field_count; i++)
        if (lf_field_mask(&owner.layout->fields[i], address - owner.layout_address) & (1U << bit))
            g_string_append_printf(name, " %s", owner.layout->fields[i].setting->name);
    return g_string_free(name, FALSE);
}

void lf_state_append_summary(const LfState *state, LfLutId lut, GString *out)
{
    size_t start = out->len;
    lf_state_append_phases(state, lut, out);
    g_string_append_printf(out, "%s, repeat %u", out->len == start ? "no frames" : "", state->repeat);
}

void lf_range_append_temperatures(const LfBank *bank, unsigned range, GString *out)
{
    int from_c, to_c;
    if (!lf_bank_range_span(bank, range, &from_c, &to_c))
        g_string_append(out, "no temperature");
    else if (from_c == INT8_MIN && to_c == INT8_MAX)
        g_string_append(out, "every temperature");
    else if (from_c == INT8_MIN)
        g_string_append_printf(out, "up to %d C", to_c);
    else if (to_c == INT8_MAX)
        g_string_append_printf(out, "above %d C", from_c - 1);
    else
        g_string_append_printf(out, "%d C to %d C", from_c, to_c);
}

static void explain_settings(const LfOwner *owner, const LfBank *bank, const uint8_t *image, GString *out)
{
    if (owner->part == LF_PART_DEFAULTS && !bank->has_defaults) {
        g_string_append(out, "blank");
        return;
    }
    for (size_t i = 0; i < owner->layout->field_count; i++) {
        const LfField *field = &owner->layout->fields[i];
        if (!shows_field(owner, field))
            continue;
        int32_t code = lf_field_get(field, image + owner->layout_address);
        g_string_append(out, out->len > 0 ? ", " : "");
        if (field->setting->id == LF_SETTING_CHECK_CODE)
            g_string_append(out, code == LF_CHECK_CODE ? "valid" : code == LF_RETIRED_CODE ? "retired" : "not valid");
        else if (field->setting->id == LF_SETTING_ENABLE_KEY)
            g_string_append(out, code == LF_CHECK_CODE ? "the defaults apply" : "the defaults are off");
        else
            g_string_append(out, lf_setting_format(field->setting, code).text);
    }
    if (out->len == 0)
        g_string_append(out, "don't-care bits");
}

static void explain_boundary(const LfOwner *owner, const LfBank *bank, const uint8_t *image, GString *out)
{
    int boundary = (int)bank->boundaries[owner->range];
    bool blank = image[owner->address] == LF_BLANK_BYTE;
    if ((unsigned)owner->range >= lf_bank_range_count(bank) || !bank->programmed)
        g_string_append(out, blank ? "blank" : "unused, behind the end mark");
    else if (boundary == LF_LAST_BOUNDARY)
        g_string_append(out, "the end mark: this range serves every temperature above");
    else
        g_string_append_printf(out, "%d C", boundary);
}

static void explain_state(const LfOwner *owner, const LfBank *bank, const uint8_t *image, GString *out)
{
    const LfLut *lut = owner->waveform ? &owner->waveform->luts[owner->lut] : &bank->border;
    const uint8_t *bytes = image + owner->address;
    size_t zeros = 0;
    while (zeros < owner->size && bytes[zeros] == 0)
        zeros++;
    if (zeros == owner->size) {
        g_string_append(out, "unused");
        return;
    }
    if (lf_lut_is_blank(lut, lf_lut_stored_length(lut)) && !owner->waveform) {
        g_string_append(out, "blank");
        return;
    }
    lf_state_append_summary(&lut->states[owner->state], owner->lut, out);
    if (owner->state >= lf_lut_length(lut))
        g_string_append(out, " (never plays)");
}

char *lf_owner_meaning(const LfOwner *owner, const LfEpaper *epaper, const uint8_t *image)
{
    const LfBank *bank = &epaper->banks[owner->bank];
    GString *out = g_string_new(NULL);
    if (owner->layout)
        explain_settings(owner, bank, image, out);
    else if (owner->part == LF_PART_BOUNDARY)
        explain_boundary(owner, bank, image, out);
    else if (owner->part == LF_PART_STATE)
        explain_state(owner, bank, image, out);
    else if (lf_bytes_are_blank(image + owner->address, owner->size))
        g_string_append(out, "blank");
    else if (owner->part == LF_PART_USER)
        g_string_append(out, "the user's own data");
    else if (owner->part == LF_PART_RESERVED)
        g_string_append(out, "the chip maker's data; a burn skips it");
    else
        g_string_append(out, "data that the chip does not read");
    return g_string_free(out, FALSE);
}
