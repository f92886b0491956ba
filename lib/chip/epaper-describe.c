#include "chip/epaper-describe.h"

#include "base/table.h"

static void add_area(LfTable *table, LfArea area, const char *name, const char *about)
{
    if (area.size)
        lf_table_row(table, "0x%02x-0x%02x\t%s\t\t%s", area.offset, area.offset + area.size - 1u, name, about);
}

static void add_fields(LfTable *table, const LfLayout *layout)
{
    for (size_t i = 0; i < layout->field_count; i++) {
        const LfSetting *setting = layout->fields[i].setting;
        if (setting->kind == LF_TABLE_SPARE)
            continue;
        g_autofree char *choices = lf_setting_describe(setting);
        lf_table_row(table, "%s\t%s\t%s\t%s: %s", lf_field_format(&layout->fields[i]).text, setting->name,
                     lf_setting_format(setting, setting->reset).text, setting->about, choices);
    }
}

static LfTable *start_section(const char *title, GString *out)
{
    g_string_append_printf(out, "\n%s\n", title);
    LfTable *table = lf_table_new("llll");
    lf_table_row(table, "byte.bits\tkey\tdefault\tmeaning");
    return table;
}

static void describe_bank(const LfEpaperChip *chip, GString *out)
{
    g_autoptr(LfTable) table = start_section("A bank", out);
    add_fields(table, &chip->bank);
    add_area(table, chip->boundaries, "up_to", "the ranges' boundaries, in signed degrees; 0x7f ends them");
    add_area(table, chip->defaults_area, "defaults", "command defaults, below");
    add_area(table, chip->border, "border", "the border LUT");
    g_autofree char *ranges = g_strdup_printf("%zu ranges of %zu bytes, below", chip->range_count, chip->range_size);
    add_area(table, (LfArea){(uint16_t)chip->range_offset, (uint16_t)(chip->range_count * chip->range_size)}, "ranges",
             ranges);
    for (size_t bank = 0; bank < LF_BANKS; bank++) {
        add_area(table, chip->user[bank], "user", bank ? "free to use, in bank 1" : "free to use, in bank 0");
        add_area(table, chip->reserved[bank], "reserved_raw",
                 bank ? "the maker's, in bank 1" : "the maker's, in bank 0");
    }
    lf_table_append(table, "  ", out);
}

static void describe_range(const LfEpaperChip *chip, LfMode mode, GString *out)
{
    const LfRangeLayout *layout = &chip->modes[mode];
    g_autofree char *title = g_strdup_printf("A range in %s mode", lf_mode_name(mode));
    g_autofree char *states = g_strdup_printf("a LUT of %u states", layout->state_count);
    g_autoptr(LfTable) table = start_section(title, out);
    add_fields(table, &layout->header);
    for (int lut = 0; lut < LF_LUT_COUNT; lut++)
        add_area(table, layout->luts[lut], lf_lut_name(mode, (LfLutId)lut), states);
    add_area(table, layout->tail, "tail_raw", "unused");
    lf_table_append(table, "  ", out);
}

static void describe_registers(const LfEpaperChip *chip, GString *out)
{
    g_autoptr(LfTable) table = lf_table_new("lll");
    for (size_t i = 0; i < chip->register_count; i++) {
        const LfRegister *reg = &chip->registers[i];
        g_autoptr(GString) names = g_string_new(NULL);
        for (size_t field = 0; field < reg->layout.field_count; field++)
            g_string_append_printf(names, "%s%s", field ? ", " : "", reg->layout.fields[field].setting->name);
        lf_table_row(table, "0x%02x\t%s\t%s", reg->command, reg->name, names->str);
    }
    g_string_append(out, "\nRegisters that a register-mode waveform can set\n");
    lf_table_append(table, "  ", out);
}

void lf_epaper_chip_describe(const LfChip *chip, GString *out)
{
    const LfEpaperChip *details = lf_epaper_chip(chip);
    g_string_append_printf(out, "%u sources, %u gates, and %zu bytes of OTP in %d banks; bank 1 starts at 0x%zx.\n",
                           details->max_hres, details->max_vres, lf_epaper_chip_image_size(details), LF_BANKS,
                           details->bank_size);
    describe_bank(details, out);
    g_autoptr(LfTable) defaults = start_section("Command defaults", out);
    add_fields(defaults, &details->defaults);
    lf_table_append(defaults, "  ", out);
    describe_range(details, LF_MODE_KW, out);
    describe_range(details, LF_MODE_KWR, out);
    describe_registers(details, out);
}
