/* check, diff and map for an STN controller's set-up. */
#include "base/table.h"
#include "check/kind.h"
#include "check/lcd.h"
#include "stn/sequence.h"
#include "stn/voltage.h"

static const LfRule vlcd_limit = {"vlcd-limit", LF_SEVERITY_ERROR,
                                  "VLCD passes its limit within the operating temperatures"};
static const LfRule blank_display = {"blank-display", LF_SEVERITY_WARNING,
                                     "the init bytes leave the glass showing no picture"};
static const LfRule ram_address = {"ram-address", LF_SEVERITY_WARNING, "an address lies outside the display RAM"};
static const LfRule bias_voltage = {"bias-voltage", LF_SEVERITY_NOTE,
                                    "the bias voltage is outside its specified range"};

static void report(const LfStn *stn, const LfRule *rule, unsigned setting_id, char *message, LfFindings *findings)
{
    lf_lcd_report(findings, rule, lf_stn_chip(stn->chip)->settings[setting_id]->name, message)->address =
        lf_stn_address(stn, setting_id);
}

static void check_vlcd(const LfStn *stn, LfFindings *findings)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    int32_t top = lf_stn_highest_volume(stn, lf_stn_code(stn, LF_STN_RESISTOR_RATIO));
    int celsius = lf_stn_worst_celsius(stn);
    if (lf_stn_code(stn, LF_STN_VOLUME) <= top)
        return;
    g_autofree char *volume = top >= 0 ? g_strdup_printf("volume to %d or less, or lower ", top) : g_strdup("");
    report(stn, &vlcd_limit, LF_STN_VOLUME,
           g_strdup_printf("VLCD is %s V at %d C and %s V at %d C, over the limit of %s V, which shortens the chip's "
                           "life; lower %sresistor_ratio",
                           lf_fixed(lf_stn_vlcd(stn, chip->nominal_c), 2).text, chip->nominal_c,
                           lf_fixed(lf_stn_vlcd(stn, celsius), 3).text, celsius, lf_shortest(chip->vlcd_limit_v).text,
                           volume),
           findings);
}

static void check_bias_voltage(const LfStn *stn, LfFindings *findings)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    double bias_v = lf_stn_drive(stn, lf_stn_vlcd(stn, chip->nominal_c)).bias_v;
    if (bias_v >= chip->min_bias_v && bias_v <= chip->max_bias_v)
        return;
    report(stn, &bias_voltage, LF_STN_BIAS,
           g_strdup_printf("the bias voltage is %s V, and the chip is specified from %s V to %s V, so contrast may be "
                           "off; at bias 1/%d that range is a VLCD of %s V to %s V",
                           lf_fixed(bias_v, 3).text, lf_fixed(chip->min_bias_v, 2).text,
                           lf_fixed(chip->max_bias_v, 2).text, lf_stn_bias(stn),
                           lf_fixed(chip->min_bias_v * lf_stn_bias(stn), 2).text,
                           lf_fixed(chip->max_bias_v * lf_stn_bias(stn), 2).text),
           findings);
}

static void check_picture(const LfStn *stn, LfFindings *findings)
{
    static const struct {
        LfStnSettingId id;
        int32_t wanted;
        const char *effect;
    } needs[] = {
        {LF_STN_ALL_PIXELS_ON, 0, "the picture is hidden"},      {LF_STN_DISPLAY_ON, 1, "the chip sleeps"},
        {LF_STN_BOOSTER, 1, "the chip makes no VLCD"},           {LF_STN_REGULATOR, 1, "the chip makes no VLCD"},
        {LF_STN_FOLLOWER, 1, "the chip makes no bias voltages"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(needs); i++) {
        LfStnSettingId id = needs[i].id;
        if (lf_stn_code(stn, id) != needs[i].wanted)
            report(stn, &blank_display, id,
                   g_strdup_printf("%s is %s, so %s; make it %s, unless your driver does that later",
                                   lf_stn_chip(stn->chip)->settings[id]->name,
                                   lf_stn_format(stn, id, lf_stn_code(stn, id)).text, needs[i].effect,
                                   lf_stn_format(stn, id, needs[i].wanted).text),
                   findings);
    }
}

static void check_address(const LfStn *stn, LfStnSettingId id, LfFindings *findings)
{
    const LfSetting *setting = lf_stn_chip(stn->chip)->settings[id];
    if (!lf_setting_is_valid(setting, lf_stn_code(stn, id)))
        report(stn, &ram_address, id,
               g_strdup_printf("%s %d is outside the display RAM, so data written there is not shown; use 0 to %d",
                               setting->name, lf_stn_code(stn, id), setting->max_code),
               findings);
}

static void check(const void *model, LfFindings *findings)
{
    check_vlcd(model, findings);
    check_picture(model, findings);
    check_address(model, LF_STN_PAGE_ADDRESS, findings);
    check_address(model, LF_STN_COLUMN_ADDRESS, findings);
    check_bias_voltage(model, findings);
}

static LfNumber format_setting(const LfStn *stn, const char *name)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    for (unsigned id = 0; id < chip->setting_count; id++)
        if (g_str_equal(chip->settings[id]->name, name))
            return lf_stn_format(stn, id, lf_stn_code(stn, id));
    return (LfNumber){"none"};
}

static LfNumber format_vlcd(const LfStn *stn)
{
    LfNumber text = lf_fixed(lf_stn_vlcd(stn, lf_stn_chip(stn->chip)->nominal_c), 3);
    g_strlcat(text.text, " V", sizeof text.text);
    return text;
}

static void diff(const void *a, const void *b, GPtrArray *differences)
{
    const LfStnChip *chip = lf_stn_chip(((const LfStn *)a)->chip);
    lf_lcd_compare(differences, "duty", lf_stn_fraction(lf_stn_duty(a)->lines), lf_stn_fraction(lf_stn_duty(b)->lines));
    for (size_t id = 0; id < chip->setting_count; id++) {
        const char *name = chip->settings[id]->name;
        lf_lcd_compare(differences, name, format_setting(a, name), format_setting(b, name));
    }
    lf_lcd_compare(differences, "VLCD", format_vlcd(a), format_vlcd(b));
}

static void map_byte(const LfStn *stn, const LfStnStep *step, size_t index, LfTable *table)
{
    const LfStnCommand *command = step->command;
    g_autofree char *settings = lf_stn_explain_byte(stn, step, index);
    const char *remark = !command                                 ? "the chip ignores it"
                         : command->send == LF_STN_SEND_FORBIDDEN ? "reserved for the maker"
                         : index == 0 && command->remark          ? command->remark
                                                                  : "";
    lf_table_row(table, "0x%03zx\t%02x\t%s\t%s%s%s", step->address + index, step->bytes[index],
                 !command ? "no command"
                 : index  ? "  its second byte"
                          : command->name,
                 settings, *settings && *remark ? "; " : "", remark);
}

static bool map(const void *model, GString *out, G_GNUC_UNUSED GError **error)
{
    const LfStn *stn = model;
    g_autoptr(GBytes) bytes = lf_stn_bytes(stn);
    g_autoptr(GArray) steps = lf_stn_steps(lf_stn_chip(stn->chip), bytes);
    g_autoptr(LfTable) table = lf_table_new("llll");
    for (size_t i = 0; i < steps->len; i++)
        for (size_t index = 0; index < g_array_index(steps, LfStnStep, i).size; index++)
            map_byte(stn, &g_array_index(steps, LfStnStep, i), index, table);
    lf_table_append(table, "", out);
    return true;
}

const LfCheckOps lf_stn_check_ops = {
    .rules = (const LfRule *const[]){&vlcd_limit, &blank_display, &ram_address, &bias_voltage, NULL},
    .check = check,
    .diff = diff,
    .map = map,
};
