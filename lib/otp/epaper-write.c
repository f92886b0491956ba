#include "base/text.h"
#include "otp/epaper-yaml.h"
#include "wave/waveform-yaml.h"

#define KEY_INDENT 4

/* A bank's versions, the keys that are almost always valid and don't-care bits are shown only if they stand out. */
static void write_fields(const LfLayout *layout, const LfCodes *codes, bool show_defaults, int indent, GString *out)
{
    for (size_t i = 0; i < layout->field_count; i++) {
        const LfSetting *setting = layout->fields[i].setting;
        const int32_t code = codes->of[setting->id];
        const bool always = show_defaults && setting->kind != LF_TABLE_SPARE && setting->id != LF_SETTING_ENABLE_KEY;
        if (code != LF_UNSET && (always || code != setting->reset))
            lf_setting_write(setting, code, indent, out);
    }
}

static bool has_ranges(const LfBank *bank)
{
    for (size_t i = 0; i < LF_MAX_RANGES; i++) {
        if (bank->ranges[i].waveform || (i + 1 < LF_MAX_RANGES && (uint8_t)bank->boundaries[i] != LF_BLANK_BYTE))
            return true;
    }
    return false;
}

static void write_ranges(const LfBank *bank, GString *out)
{
    const unsigned count = lf_bank_range_count(bank);
    g_string_append(out, "    ranges:\n");
    for (unsigned i = 0; i < count; i++) {
        g_string_append(out, "      - {");
        if (i + 1 < count)
            g_string_append_printf(out, "up_to: %d C, ", bank->boundaries[i]);
        g_string_append(out, bank->ranges[i].waveform ? "waveform: " : "blank: true");
        if (bank->ranges[i].waveform)
            lf_text_append_yaml(out, bank->ranges[i].waveform->name);
        g_string_append(out, "}\n");
    }
}

static void write_unused(const LfBank *bank, GString *out)
{
    const LfEpaperChip *chip = lf_epaper_chip(bank->chip);
    g_autoptr(GString) boundaries = g_string_new(NULL);
    g_autoptr(GString) ranges = g_string_new(NULL);
    for (unsigned i = lf_bank_range_count(bank); i < chip->range_count; i++) {
        if (i < chip->boundaries.size && (uint8_t)bank->boundaries[i] != LF_BLANK_BYTE)
            g_string_append_printf(boundaries, "%s%u: 0x%02x", boundaries->len ? ", " : "", i,
                                   (uint8_t)bank->boundaries[i]);
        if (bank->ranges[i].waveform) {
            g_string_append_printf(ranges, "%s%u: ", ranges->len ? ", " : "", i);
            lf_text_append_yaml(ranges, bank->ranges[i].waveform->name);
        }
    }
    if (boundaries->len)
        g_string_append_printf(out, "    unused_boundaries_raw: {%s}\n", boundaries->str);
    if (ranges->len)
        g_string_append_printf(out, "    unused_ranges_raw: {%s}\n", ranges->str);
}

static void write_bank(const LfBank *bank, GString *out)
{
    const LfEpaperChip *chip = lf_epaper_chip(bank->chip);
    g_string_append_printf(out, "  - bank: %u\n", bank->index);
    write_fields(&chip->bank, &bank->codes, false, KEY_INDENT, out);
    if (bank->has_defaults) {
        g_autoptr(GString) defaults = g_string_new(NULL);
        write_fields(&chip->defaults, &bank->defaults, true, KEY_INDENT + 2, defaults);
        g_string_append_printf(out, "    defaults:%s\n%s", defaults->len ? "" : " {}", defaults->str);
    }
    if (lf_lut_stored_length(&bank->border))
        lf_lut_write(&bank->border, "border", LF_LUT_BORDER, chip->packing, chip->border_state_count, KEY_INDENT, out);
    if (has_ranges(bank))
        write_ranges(bank, out);
    write_unused(bank, out);
    lf_area_write("user", bank->user, chip->user[bank->index].size, KEY_INDENT, out);
    lf_area_write("reserved_raw", bank->reserved, chip->reserved[bank->index].size, KEY_INDENT, out);
}

void lf_epaper_write(const LfEpaper *epaper, GString *out)
{
    for (size_t i = 0; i < epaper->waveforms->len; i++) {
        const LfWaveform *waveform = epaper->waveforms->pdata[i];
        g_string_append(out, i ? "\n" : "\nwaveforms:\n");
        lf_waveform_write(waveform, lf_epaper_uses_waveform(epaper, waveform), out);
    }
    for (size_t i = 0, written = 0; i < LF_BANKS; i++) {
        const LfBank *bank = &epaper->banks[epaper->bank_1_first ? LF_BANKS - 1 - i : i];
        if (bank->programmed) {
            g_string_append(out, written++ ? "\n" : "\nbanks:\n");
            write_bank(bank, out);
        }
    }
}
