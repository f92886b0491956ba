#include "stn/info.h"

#include <math.h>

#include "base/table.h"
#include "base/text.h"
#include "stn/sequence.h"
#include "stn/voltage.h"

static bool read_temperature(const LfStn *stn, const LfOptions *options, double *celsius, GError **error)
{
    *celsius = lf_stn_chip(stn->chip)->nominal_c;
    return lf_options_quantity(options, "at", LF_UNIT_CELSIUS, INT8_MIN, INT8_MAX, celsius, error);
}

static void append_init_bytes(const LfStn *stn, const char *separator, GString *out)
{
    g_autoptr(GBytes) bytes = lf_stn_bytes(stn);
    lf_text_append_hex(out, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), separator);
}

static void add_supply_rows(const LfStn *stn, double celsius, LfTable *table)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    int32_t ratio = lf_stn_code(stn, LF_STN_RESISTOR_RATIO), top = lf_stn_highest_volume(stn, ratio);
    double first_v = lf_stn_vlcd_with(stn, ratio, 0, celsius);
    lf_table_row(table, "VLCD\t%s V at %s C%s", lf_fixed(lf_stn_vlcd(stn, celsius), 2).text, lf_shortest(celsius).text,
                 celsius < chip->coldest_c || celsius > chip->hottest_c ? ", outside the operating range" : "");
    lf_table_row(table, "over temperature\t%s V at %d C to %s V at %d C; the limit is %s V",
                 lf_fixed(lf_stn_vlcd(stn, chip->coldest_c), 2).text, chip->coldest_c,
                 lf_fixed(lf_stn_vlcd(stn, chip->hottest_c), 2).text, chip->hottest_c,
                 lf_shortest(chip->vlcd_limit_v).text);
    if (top >= 0)
        lf_table_row(table, "safe trim\tvolume 0 to %d gives %s V to %s V, %s mV a step", top,
                     lf_fixed(first_v, 2).text, lf_fixed(lf_stn_vlcd_with(stn, ratio, top, celsius), 2).text,
                     lf_fixed(1000 * (lf_stn_vlcd_with(stn, ratio, 1, celsius) - first_v), 0).text);
}

static void add_drive_rows(const LfStn *stn, double celsius, LfTable *table)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    LfStnDrive drive = lf_stn_drive(stn, lf_stn_vlcd(stn, celsius));
    double margin = 100 * (drive.on_rms_v / drive.off_rms_v - 1);
    g_autoptr(GString) levels = g_string_new(NULL);
    for (int i = 0; i < LF_STN_LEVELS; i++)
        g_string_append_printf(levels, "%sV%d %s V", i ? ", " : "", i, lf_fixed(drive.levels_v[i], 2).text);
    lf_table_row(table, "bias voltage\t%s V", lf_fixed(drive.bias_v, 3).text);
    lf_table_row(table, "levels\t%s", levels->str);
    lf_table_row(table, "RMS on a dot\ton %s V, off %s V; Von/Voff - 1 is %s %%", lf_fixed(drive.on_rms_v, 3).text,
                 lf_fixed(drive.off_rms_v, 3).text, lf_fixed(margin, 1).text);
    lf_table_row(table, "suits an LC with\t(V90 - V10) / V10 of %s %% to %s %%",
                 lf_fixed(margin * chip->min_steepness, 1).text, lf_fixed(margin * chip->max_steepness, 1).text);
}

bool lf_stn_info(const LfStn *stn, const LfOptions *options, GString *out, GError **error)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    double celsius;
    if (!read_temperature(stn, options, &celsius, error))
        return false;

    g_string_append_printf(out, "\nDrive: duty 1/%d, bias 1/%d, %d frames a second\n", lf_stn_duty(stn)->lines,
                           lf_stn_bias(stn), lf_stn_duty(stn)->frame_rate_hz);
    g_autoptr(LfTable) voltages = lf_table_new("ll");
    add_supply_rows(stn, celsius, voltages);
    add_drive_rows(stn, celsius, voltages);
    lf_table_append(voltages, "  ", out);

    g_string_append(out, "\nSettings\n");
    g_autoptr(LfTable) settings = lf_table_new("lll");
    for (unsigned id = 0; id < chip->setting_count; id++)
        if (stn->codes.of[id] != LF_UNSET || lf_stn_is_always_sent(stn, id))
            lf_table_row(settings, "%s\t%s\t%s", chip->settings[id]->name,
                         lf_stn_format(stn, id, lf_stn_code(stn, id)).text, chip->settings[id]->about);
    lf_table_append(settings, "  ", out);

    g_string_append(out, "\nInit bytes\n  ");
    append_init_bytes(stn, " ", out);
    g_string_append_c(out, '\n');
    return true;
}

static json_t *volts(double value)
{
    return json_real(round(value * 1e4) / 1e4);
}

bool lf_stn_info_json(const LfStn *stn, const LfOptions *options, json_t *out, GError **error)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    double celsius;
    if (!read_temperature(stn, options, &celsius, error))
        return false;

    LfStnDrive drive = lf_stn_drive(stn, lf_stn_vlcd(stn, celsius));
    json_t *levels = json_array(), *settings = json_object();
    for (int i = 0; i < LF_STN_LEVELS; i++)
        json_array_append_new(levels, volts(drive.levels_v[i]));
    for (unsigned id = 0; id < chip->setting_count; id++)
        if (id != LF_STN_BIAS)
            lf_setting_add_json(chip->settings[id], lf_stn_code(stn, id), settings);
    g_autoptr(GString) hex = g_string_new(NULL);
    append_init_bytes(stn, "", hex);

    json_object_set_new(out, "duty", json_string(lf_stn_fraction(lf_stn_duty(stn)->lines).text));
    json_object_set_new(out, "bias", json_string(lf_stn_fraction(lf_stn_bias(stn)).text));
    json_object_set_new(out, "frame_rate_hz", json_integer(lf_stn_duty(stn)->frame_rate_hz));
    json_object_set_new(out, "settings", settings);
    json_object_set_new(out, "at_c", json_real(celsius));
    json_object_set_new(out, "vlcd_v", volts(drive.vlcd_v));
    json_object_set_new(out, "vlcd_max_v", volts(lf_stn_vlcd(stn, lf_stn_worst_celsius(stn))));
    json_object_set_new(out, "bias_v", volts(drive.bias_v));
    json_object_set_new(out, "levels_v", levels);
    json_object_set_new(out, "on_rms_v", volts(drive.on_rms_v));
    json_object_set_new(out, "off_rms_v", volts(drive.off_rms_v));
    json_object_set_new(out, "hex", json_string(hex->str));
    return true;
}
