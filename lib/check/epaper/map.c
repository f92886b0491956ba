/* Every byte of an OTP image, a field a line. */
#include <string.h>

#include "base/text.h"
#include "check/epaper/epaper.h"
#include "check/owner.h"
#include "otp/image.h"

#define BYTES_A_LINE 6
#define ADDRESS_WIDTH 9
#define BYTES_WIDTH (3 * BYTES_A_LINE - 1)
#define FIELD_WIDTH 35

typedef struct {
    const LfEpaper *epaper;
    const uint8_t *image;
    size_t size;
    GString *out;
} Map;

static void append_row(const Map *map, size_t address, size_t size, const char *bytes, const char *field,
                       const char *meaning)
{
    g_autofree char *addresses =
        size > 1 ? g_strdup_printf("%04zX-%04zX", address, address + size - 1) : g_strdup_printf("%04zX", address);
    g_autofree char *row = g_strdup_printf("%-*s  %-*s  %-*s  %s", ADDRESS_WIDTH, addresses, BYTES_WIDTH, bytes,
                                           FIELD_WIDTH, field, meaning);
    g_string_append_printf(map->out, "%s\n", g_strchomp(row));
}

static void append_run(const Map *map, size_t address, size_t size, const char *field, const char *meaning)
{
    g_autofree char *bytes = g_strdup_printf("%02x x %zu", map->image[address], size);
    append_row(map, address, size, bytes, field, meaning);
}

static bool is_run(const Map *map, size_t address, size_t size)
{
    const uint8_t *bytes = map->image + address;
    return (bytes[0] == 0x00 || bytes[0] == LF_BLANK_BYTE) && memcmp(bytes, bytes + 1, size - 1) == 0;
}

/* The last of the owners that say the same as the first: a LUT's unused states, blank boundaries or blank ranges. */
static LfOwner end_of_run(const Map *map, const LfOwner *first, const char *meaning)
{
    LfOwner last = *first;
    while (last.address + last.size < map->size) {
        LfOwner next = lf_owner_at(map->epaper, last.address + last.size);
        if (next.part != first->part || next.lut != first->lut || next.waveform != first->waveform ||
            (next.part == LF_PART_STATE && next.range != first->range) ||
            !is_run(map, first->address, next.address + next.size - first->address))
            break;
        g_autofree char *next_meaning = lf_owner_meaning(&next, map->epaper, map->image);
        if (strcmp(meaning, next_meaning) != 0)
            break;
        last = next;
    }
    return last;
}

static char *name_of_run(const LfOwner *first, const LfOwner *last)
{
    g_autofree char *name = lf_owner_name(first);
    if (first->address == last->address)
        return g_steal_pointer(&name);
    if (first->part == LF_PART_STATE)
        return g_strdup_printf("%s to %u", name, last->state + 1);
    if (first->part == LF_PART_DEFAULTS)
        return g_strdup_printf("bank %u defaults", first->bank);
    if (first->range == last->range)
        return g_steal_pointer(&name);
    return g_strdup_printf("bank %u range %d to %d%s", first->bank, first->range, last->range,
                           first->part == LF_PART_BOUNDARY ? " up_to" : "");
}

/* Settings that share bytes get a line each, the bytes standing on the first. False if there are none. */
static bool append_settings(const Map *map, const LfOwner *owner)
{
    g_autoptr(GString) bytes = g_string_new(NULL);
    lf_text_append_hex(bytes, map->image + owner->address, owner->size, " ");
    LfLayout storage;
    LfOwner setting;
    size_t count = 0;
    for (; lf_owner_setting(owner, count, &storage, &setting); count++) {
        g_autofree char *name = lf_owner_name(&setting);
        g_autofree char *meaning = lf_owner_meaning(&setting, map->epaper, map->image);
        append_row(map, owner->address, owner->size, count == 0 ? bytes->str : "", name, meaning);
    }
    return count > 0;
}

/* Returns the address behind what it wrote. */
static size_t append_owner(const Map *map, const LfOwner *owner)
{
    bool is_blank = owner->part == LF_PART_DEFAULTS && !map->epaper->banks[owner->bank].has_defaults;
    if (owner->layout && !is_blank && append_settings(map, owner))
        return owner->address + owner->size;

    g_autofree char *meaning = lf_owner_meaning(owner, map->epaper, map->image);
    LfOwner last = end_of_run(map, owner, meaning);
    g_autofree char *name = name_of_run(owner, &last);
    size_t end = last.address + last.size, size = end - owner->address;
    if ((size > BYTES_A_LINE || last.address != owner->address) && is_run(map, owner->address, size)) {
        append_run(map, owner->address, size, name, meaning);
        return end;
    }
    for (size_t address = owner->address; address < end; address += BYTES_A_LINE) {
        size_t count = MIN(end - address, BYTES_A_LINE);
        g_autoptr(GString) bytes = g_string_new(NULL);
        lf_text_append_hex(bytes, map->image + address, count, " ");
        append_row(map, address, count, bytes->str, name, address == owner->address ? meaning : "");
    }
    return end;
}

static void append_range_heading(const Map *map, const LfOwner *owner)
{
    g_string_append_printf(map->out, "\n# bank %u range %d: waveform %s, %s, for ", owner->bank, owner->range,
                           owner->waveform->name, lf_mode_name(owner->waveform->mode));
    lf_range_append_temperatures(&map->epaper->banks[owner->bank], (unsigned)owner->range, map->out);
    g_string_append_c(map->out, '\n');
}

static void append_bank(const Map *map, const LfBank *bank)
{
    const LfEpaperChip *chip = lf_epaper_chip(bank->chip);
    size_t base = bank->index * chip->bank_size;
    g_autofree char *name = g_strdup_printf("bank %u", bank->index);
    bool is_active = bank == lf_epaper_active_bank(map->epaper);
    g_string_append_printf(map->out, "\n# %s: %s\n", name, is_active ? "active" : "not in use");
    if (lf_bytes_are_blank(map->image + base, chip->bank_size)) {
        append_run(map, base, chip->bank_size, name, "blank");
        return;
    }

    bool in_range = false;
    for (size_t address = base; address < base + chip->bank_size;) {
        LfOwner owner = lf_owner_at(map->epaper, address);
        if (owner.waveform && address == lf_epaper_chip_range_address(chip, bank->index, (unsigned)owner.range))
            append_range_heading(map, &owner);
        else if (in_range && !owner.waveform)
            g_string_append_c(map->out, '\n');
        in_range = owner.waveform != NULL;
        address = append_owner(map, &owner);
    }
}

bool lf_epaper_map(const void *model, GString *out, G_GNUC_UNUSED GError **error)
{
    const LfEpaper *epaper = model;
    g_autoptr(GBytes) image = lf_epaper_encode(epaper);
    Map map = {epaper, g_bytes_get_data(image, NULL), g_bytes_get_size(image), out};
    g_string_append_printf(out, "# %s, %zu bytes: address, bytes, field, meaning\n", epaper->chip->name, map.size);
    for (unsigned i = 0; i < LF_BANKS; i++)
        append_bank(&map, &epaper->banks[i]);
    return true;
}
