#include "chip/stn-chip.h"

#include "base/table.h"

static void free_details(void *details)
{
    LfStnChip *chip = details;
    if (!chip)
        return;
    for (size_t i = 0; i < chip->command_count; i++) {
        g_free(chip->commands[i].name);
        g_free(chip->commands[i].remark);
        g_free(chip->commands[i].layout.fields);
    }
    for (size_t id = 0; id < chip->setting_count; id++)
        lf_setting_free(chip->settings[id]);
    g_free(chip);
}

static void describe_supply(const LfStnChip *chip, GString *out)
{
    g_string_append_printf(
        out, "\nVLCD = ratio x %s V x (1 - (%d - volume) / %d) at %d C; at most %s V from %d to %d C\n",
        lf_shortest(chip->vref_v).text, chip->settings[LF_STN_VOLUME]->max_code, chip->volume_divisor, chip->nominal_c,
        lf_shortest(chip->vlcd_limit_v).text, chip->coldest_c, chip->hottest_c);
    g_autoptr(LfTable) ratios = lf_table_new("rr");
    lf_table_row(ratios, "resistor_ratio\tratio");
    for (int32_t code = 0; code <= chip->settings[LF_STN_RESISTOR_RATIO]->max_code; code++)
        lf_table_row(ratios, "%d\t%s", code, lf_fixed(chip->ratios[code], 3).text);
    lf_table_append(ratios, "  ", out);

    g_string_append(out, "\nDuties, which pins select\n");
    g_autoptr(LfTable) duties = lf_table_new("llr");
    lf_table_row(duties, "duty\tbias\tframe rate");
    for (const LfStnDuty *duty = chip->duties; duty < chip->duties + chip->duty_count; duty++)
        lf_table_row(duties, "1/%d\t1/%d or 1/%d\t%d Hz", duty->lines, duty->bias[0], duty->bias[1],
                     duty->frame_rate_hz);
    lf_table_append(duties, "  ", out);
}

static void describe_settings(const LfStnChip *chip, GString *out)
{
    g_string_append(out, "\nSettings, with their values after reset\n");
    g_autoptr(LfTable) table = lf_table_new("lll");
    for (size_t id = 0; id < chip->setting_count; id++) {
        const LfSetting *setting = chip->settings[id];
        g_autofree char *choices = id == LF_STN_BIAS ? g_strdup("by the duty") : lf_setting_describe(setting);
        lf_table_row(table, "%s\t%s\t%s: %s", setting->name, lf_setting_format(setting, setting->reset).text,
                     setting->about, choices);
    }
    lf_table_append(table, "  ", out);
}

static void describe_commands(const LfStnChip *chip, GString *out)
{
    static const char *const sent[] = {"always", "if set", "never", "never"};
    g_string_append(out, "\nCommands, in power-up order\n");
    g_autoptr(LfTable) table = lf_table_new("lll");
    lf_table_row(table, "bits\tsent\tname");
    for (const LfStnCommand *command = chip->commands; command < chip->commands + chip->command_count; command++) {
        g_autoptr(GString) bits = g_string_new(NULL);
        for (size_t i = 0; i < command->size; i++) {
            g_string_append(bits, i ? " " : "");
            for (unsigned bit = 0x80; bit; bit >>= 1)
                g_string_append(bits, !(command->mask[i] & bit) ? "#" : command->bytes[i] & bit ? "1" : "0");
        }
        lf_table_row(table, "%s\t%s\t%s", bits->str, sent[command->send], command->name);
    }
    lf_table_append(table, "  ", out);
}

static void describe(const LfChip *described, GString *out)
{
    const LfStnChip *chip = lf_stn_chip(described);
    g_string_append_printf(out, "The display RAM is %d x %d dots, and a line of icons.\n", chip->columns, chip->rows);
    describe_supply(chip, out);
    describe_settings(chip, out);
    describe_commands(chip, out);
}

const LfChipReader lf_stn_chip_reader = {"stn", lf_stn_chip_read, free_details, describe};
