#include "device/fields.h"

#include "base/text.h"
#include "check/owner.h"
#include "otp/image.h"

typedef struct {
    const uint8_t *image;
    LfEpaper *model;
} Side;

static LfNumber format_setting(const LfWaveform *waveform, LfSettingId setting)
{
    return lf_setting_format(lf_epaper_chip(waveform->chip)->settings[setting], lf_waveform_code(waveform, setting));
}

char *lf_fields_sum_up(const LfWaveform *waveform)
{
    return g_strdup_printf("%s, %s, %s / %s, VCOM %s, %u frames", lf_mode_name(waveform->mode),
                           format_setting(waveform, LF_SETTING_FRAME_RATE).text,
                           format_setting(waveform, LF_SETTING_VDH).text, format_setting(waveform, LF_SETTING_VDL).text,
                           format_setting(waveform, LF_SETTING_VCOM_DC).text, lf_waveform_frames(waveform));
}

static char *meaning_of(const Side *side, const LfOwner *field)
{
    if (lf_bytes_are_blank(side->image + field->address, field->size))
        return g_strdup("blank");
    const LfOwner owner = lf_owner_at(side->model, field->address);
    return field->part == LF_PART_BLANK_RANGE ? lf_fields_sum_up(owner.waveform)
                                              : lf_owner_meaning(&owner, side->model, side->image);
}

typedef struct {
    Side before, after;
    LfFieldFilter filter;
    size_t count, limit;
    GString *out;
} Listing;

static bool is_listed(const Listing *listing, uint32_t before, uint32_t after)
{
    return listing->filter == LF_FIELDS_BLOCKED ? (after & ~before) != 0 : after != before;
}

static void add_line(Listing *listing, size_t address, const char *name, const char *old, const char *wanted)
{
    if (listing->count++ < listing->limit)
        g_string_append_printf(listing->out, "  0x%04zx  %s: %s -> %s\n", address, name, old, wanted);
}

static char *hex_of(const Side *side, const LfOwner *field)
{
    GString *text = g_string_new(NULL);
    lf_text_append_hex(text, side->image + field->address, field->size, " ");
    return g_string_free(text, false);
}

static void add_whole(Listing *listing, const LfOwner *field)
{
    g_autofree char *name = lf_owner_name(field);
    g_autofree char *old = meaning_of(&listing->before, field);
    g_autofree char *wanted = meaning_of(&listing->after, field);
    g_autofree char *old_hex = g_str_equal(old, wanted) ? hex_of(&listing->before, field) : NULL;
    g_autofree char *wanted_hex = old_hex ? hex_of(&listing->after, field) : NULL;
    add_line(listing, field->address, name, old_hex ? old_hex : old, old_hex ? wanted_hex : wanted);
}

static LfNumber value_of(const Side *side, const LfOwner *owner, const LfField *field)
{
    return lf_bytes_are_blank(side->image + owner->address, owner->size)
               ? (LfNumber){"blank"}
               : lf_setting_format(field->setting, lf_field_get(field, side->image + owner->layout_address));
}

/* A line for each setting that differs. False if only don't-care bits do. */
static bool add_settings(Listing *listing, const LfOwner *owner)
{
    const size_t count = listing->count;
    const bool fills_blank =
        listing->filter == LF_FIELDS_CHANGED && lf_bytes_are_blank(listing->before.image + owner->address, owner->size);
    for (size_t i = 0; i < owner->layout->field_count; i++) {
        const LfField *field = &owner->layout->fields[i];
        const size_t address = owner->layout_address + field->spans[0].offset;
        if (field->setting->kind == LF_TABLE_SPARE || address - owner->address >= owner->size)
            continue;
        if (!fills_blank &&
            !is_listed(listing, (uint32_t)lf_field_get(field, listing->before.image + owner->layout_address),
                       (uint32_t)lf_field_get(field, listing->after.image + owner->layout_address)))
            continue;
        const LfEpaper *model =
            listing->after.model->banks[owner->bank].programmed ? listing->after.model : listing->before.model;
        g_autofree char *name = lf_bit_field_name(model, address, field->spans[0].shift);
        add_line(listing, address, name, value_of(&listing->before, owner, field).text,
                 value_of(&listing->after, owner, field).text);
    }
    return listing->count > count;
}

void lf_fields_append(const LfChip *chip, const uint8_t *before, const uint8_t *after, LfFieldFilter filter,
                      size_t limit, GString *out)
{
    g_autoptr(LfEpaper) old_model = lf_epaper_decode(chip, before, NULL);
    g_autoptr(LfEpaper) new_model = lf_epaper_decode(chip, after, NULL);
    Listing listing = {{before, old_model}, {after, new_model}, filter, 0, limit, out};
    const size_t size = lf_epaper_chip_image_size(lf_epaper_chip(chip));
    for (size_t address = 0; address < size; address++) {
        if (!is_listed(&listing, before[address], after[address]))
            continue;
        LfOwner field = lf_owner_at(old_model, address);
        if (field.part != LF_PART_BLANK_RANGE)
            field = lf_owner_at(new_model, address);
        if (!field.layout || !add_settings(&listing, &field))
            add_whole(&listing, &field);
        address = field.address + field.size - 1;
    }
    if (listing.count > limit)
        g_string_append_printf(out, "  and %zu more\n", listing.count - limit);
}
