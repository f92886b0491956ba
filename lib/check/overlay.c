#include "check/overlay.h"

#include <string.h>

#include "check/owner.h"

/* Settings that share bytes interleave, but no further apart than this. */
#define MAX_LOOK_BACK 16

static void field_clear(void *field)
{
    g_free(((LfOverlayField *)field)->name);
}

static GArray *fields_new(void)
{
    GArray *fields = g_array_new(FALSE, FALSE, sizeof(LfOverlayField));
    g_array_set_clear_func(fields, field_clear);
    return fields;
}

static void count_bit(GArray *fields, const LfEpaper *model, size_t address, unsigned bit)
{
    g_autofree char *name = lf_bit_field_name(model, address, bit);
    for (guint back = 1; back <= MIN(fields->len, MAX_LOOK_BACK); back++) {
        LfOverlayField *field = &g_array_index(fields, LfOverlayField, fields->len - back);
        if (strcmp(field->name, name) == 0) {
            field->bits++;
            return;
        }
    }
    LfOverlayField field = {g_steal_pointer(&name), address, 1};
    g_array_append_val(fields, field);
}

static size_t count_bits(GArray *fields, const LfEpaper *model, size_t address, unsigned bits)
{
    size_t count = 0;
    for (unsigned bit = 8; bit-- > 0;) {
        if (bits & (1U << bit)) {
            count_bit(fields, model, address, bit);
            count++;
        }
    }
    return count;
}

LfOverlay *lf_overlay_new(const LfEpaper *model, const uint8_t *have, const uint8_t *want)
{
    LfOverlay *overlay = g_new0(LfOverlay, 1);
    overlay->burnt = fields_new();
    overlay->blocked = fields_new();
    for (size_t address = 0, size = lf_epaper_chip_image_size(lf_epaper_chip(model->chip)); address < size; address++) {
        if (have[address] == want[address])
            continue;
        if (lf_owner_at(model, address).part == LF_PART_RESERVED) {
            overlay->skipped_bytes++;
            continue;
        }
        size_t burnt = count_bits(overlay->burnt, model, address, have[address] & ~(unsigned)want[address]);
        overlay->burnt_bits += burnt;
        overlay->burnt_bytes += burnt > 0 ? 1 : 0;
        overlay->blocked_bits += count_bits(overlay->blocked, model, address, want[address] & ~(unsigned)have[address]);
    }
    return overlay;
}

void lf_overlay_free(LfOverlay *overlay)
{
    if (!overlay)
        return;
    g_array_unref(overlay->burnt);
    g_array_unref(overlay->blocked);
    g_free(overlay);
}
