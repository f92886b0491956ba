/* An STN controller from its description. */
#include <string.h>

#include "chip/figure.h"
#include "chip/stn-chip.h"

#define DESCRIPTION "the description"
#define MAX_VOLTS 100
#define MAX_RESET_US 1e6

/* By LfStnSettingId, with the most bits that the library can use. */
static const struct {
    const char *name;
    unsigned max_width;
} known_settings[LF_STN_KNOWN_SETTINGS] = {
    {"bias", 1},          {"resistor_ratio", 4}, {"volume", 8},         {"temperature_coefficient", 4},
    {"seg_direction", 1}, {"com_direction", 1},  {"inverse", 1},        {"scroll_line", 8},
    {"all_pixels_on", 1}, {"display_on", 1},     {"booster", 1},        {"regulator", 1},
    {"follower", 1},      {"page_address", 8},   {"column_address", 8},
};

static bool read_integer(LfLoader *loader, const LfNode *map, const char *key, int min, int max, int *value)
{
    return lf_loader_integer(loader, lf_loader_need(loader, map, DESCRIPTION, key), key, min, max, value);
}

static double read_figure(LfLoader *loader, const LfNode *map, const char *key, LfUnit unit, double min, double max)
{
    double value = min;
    lf_figure_load(loader, lf_loader_need(loader, map, DESCRIPTION, key), key, unit, min, max, &value);
    return value;
}

static bool is_list_of(LfLoader *loader, const LfNode *node, const char *what, size_t min, size_t max)
{
    return lf_loader_list(loader, node, what) &&
           ((node->count >= min && node->count <= max) ||
            lf_loader_fail(loader, node, "%s has %zu entries; give %zu to %zu", what, node->count, min, max));
}

static void add_setting(LfStnChip *chip, LfLoader *loader, const char *name, const LfNode *node)
{
    LfSetting *setting = node ? lf_setting_new(loader, name, node) : NULL;
    if (!setting)
        return;
    setting->id = (unsigned)chip->setting_count;
    chip->settings[chip->setting_count++] = setting;
}

static const LfSetting *find_setting(const LfStnChip *chip, const char *name)
{
    for (size_t id = 0; id < chip->setting_count; id++)
        if (strcmp(chip->settings[id]->name, name) == 0)
            return chip->settings[id];
    return NULL;
}

/* The voltage formula takes these codes as they come, so each must have a meaning. */
static void check_known_setting(const LfSetting *setting, LfLoader *loader, const LfNode *node)
{
    if (setting->width > known_settings[setting->id].max_width) {
        lf_loader_fail(loader, node, "%s is too wide; use at most %u bits", setting->name,
                       known_settings[setting->id].max_width);
        return;
    }
    bool sound = !setting->is_signed && !setting->saturates;
    for (int32_t code = 0; code < 1 << setting->width && setting->id <= LF_STN_TEMPERATURE_COEFFICIENT; code++)
        sound &= lf_setting_is_canonical(setting, code) &&
                 (setting->id != LF_STN_TEMPERATURE_COEFFICIENT || ABS(lf_setting_value(setting, code)) < 0.5);
    if (!sound)
        lf_loader_fail(loader, node, "%s must give each of its codes a value of its own, within reason", setting->name);
}

static bool read_settings(LfStnChip *chip, LfLoader *loader, const LfNode *map)
{
    size_t faults = lf_loader_fault_count(loader);
    if (!lf_loader_keys(loader, map, "settings", NULL))
        return false;
    if (map->count > LF_MAX_SETTINGS)
        return lf_loader_fail(loader, map, "there are too many settings; give at most %d", LF_MAX_SETTINGS);
    for (size_t id = 0; id < LF_STN_KNOWN_SETTINGS; id++)
        add_setting(chip, loader, known_settings[id].name,
                    lf_loader_need(loader, map, "settings", known_settings[id].name));
    if (lf_loader_fault_count(loader) > faults)
        return false;
    for (size_t id = 0; id < LF_STN_KNOWN_SETTINGS; id++)
        check_known_setting(chip->settings[id], loader, lf_node_get(map, known_settings[id].name));
    for (size_t i = 0; i < map->count; i++)
        if (!find_setting(chip, map->keys[i]->text))
            add_setting(chip, loader, map->keys[i]->text, map->values[i]);
    return lf_loader_fault_count(loader) == faults;
}

static const LfSetting *need_setting(const LfStnChip *chip, LfLoader *loader, const LfNode *key)
{
    const LfSetting *setting = find_setting(chip, key->text);
    if (!setting)
        lf_loader_fail(loader, key, "there is no setting '%s'; add it to settings", lf_excerpt(key->text).text);
    return setting;
}

static void read_fields(const LfStnChip *chip, LfStnCommand *command, LfLoader *loader, const LfNode *map)
{
    if (!lf_loader_keys(loader, map, "fields", NULL))
        return;
    command->layout.fields = g_new0(LfField, map->count);
    for (size_t i = 0; i < map->count; i++) {
        LfField field = {.setting = need_setting(chip, loader, map->keys[i])};
        unsigned width = field.setting ? lf_field_load(&field, loader, map->values[i], command->size) : 0;
        if (width == 0)
            continue;
        if (command->from_bit + width > field.setting->width) {
            lf_loader_fail(loader, map->values[i], "%s has only %u bits; narrow its field", field.setting->name,
                           field.setting->width);
            continue;
        }
        for (size_t offset = 0; offset < command->size; offset++)
            command->mask[offset] &= (uint8_t)~lf_field_mask(&field, offset);
        command->layout.fields[command->layout.field_count++] = field;
    }
}

static void read_sets(const LfStnChip *chip, LfStnCommand *command, LfLoader *loader, const LfNode *map)
{
    if (!lf_loader_keys(loader, map, "sets", NULL))
        return;
    for (size_t i = 0; i < map->count; i++) {
        const LfSetting *setting = need_setting(chip, loader, map->keys[i]);
        if (setting)
            lf_setting_load(setting, loader, map, &command->sets.of[setting->id]);
    }
}

static void read_command(LfStnChip *chip, LfLoader *loader, const LfNode *node)
{
    static const char *const keys[] = {"name", "bytes", "ignored", "fields", "from_bit",
                                       "sets", "send",  "remark",  NULL};
    static const char *const sends[] = {"always", "if_set", "never", "forbidden", NULL};
    LfStnCommand *command = &chip->commands[chip->command_count++];
    const char *name = "", *remark = NULL;
    int send = LF_STN_SEND_ALWAYS, from_bit = 0;
    uint8_t ignored[LF_STN_MAX_COMMAND_SIZE] = {0};
    lf_codes_clear(&command->sets);
    if (!lf_loader_keys(loader, node, "a command", keys))
        return;

    lf_loader_text(loader, lf_loader_need(loader, node, "a command", "name"), "name", &name);
    lf_loader_text(loader, lf_node_get(node, "remark"), "remark", &remark);
    lf_loader_choice(loader, lf_node_get(node, "send"), "send", sends, &send);
    lf_loader_integer(loader, lf_node_get(node, "from_bit"), "from_bit", 0, 7, &from_bit);
    lf_loader_bytes(loader, lf_node_get(node, "ignored"), "ignored", ignored, sizeof ignored, NULL);
    if (lf_loader_bytes(loader, lf_loader_need(loader, node, "a command", "bytes"), "bytes", command->bytes,
                        sizeof command->bytes, &command->size) &&
        command->size == 0)
        lf_loader_fail(loader, node, "the command has no bytes; give one or two");
    command->name = g_strdup(lf_excerpt(name).text);
    command->remark = remark ? g_strdup(lf_excerpt(remark).text) : NULL;
    command->send = (LfStnSend)send;
    command->from_bit = (unsigned)from_bit;
    for (size_t i = 0; i < LF_STN_MAX_COMMAND_SIZE; i++)
        command->mask[i] = (uint8_t)~ignored[i];
    read_fields(chip, command, loader, lf_node_get(node, "fields"));
    read_sets(chip, command, loader, lf_node_get(node, "sets"));
}

static void read_duty(LfStnChip *chip, LfLoader *loader, const LfNode *node)
{
    static const char *const keys[] = {"lines", "bias", "frame_rate", NULL};
    LfStnDuty *duty = &chip->duties[chip->duty_count++];
    if (!lf_loader_keys(loader, node, "a duty", keys))
        return;
    read_integer(loader, node, "lines", 2, chip->rows + 1, &duty->lines);
    duty->frame_rate_hz = (int)read_figure(loader, node, "frame_rate", LF_UNIT_HERTZ, 1, 1000);
    const LfNode *bias = lf_loader_need(loader, node, "a duty", "bias");
    if (is_list_of(loader, bias, "bias", LF_STN_BIAS_CODES, LF_STN_BIAS_CODES))
        for (size_t code = 0; code < LF_STN_BIAS_CODES; code++)
            lf_loader_integer(loader, bias->values[code], "a bias", 3, 32, &duty->bias[code]);
}

static void read_supply(LfStnChip *chip, LfLoader *loader, const LfNode *map)
{
    static const char *const keys[] = {"vref",     "volume_divisor", "ratios",        "nominal",
                                       "coldest",  "hottest",        "limit",         "min_bias",
                                       "max_bias", "min_steepness",  "max_steepness", NULL};
    if (!lf_loader_keys(loader, map, "supply", keys))
        return;
    chip->vref_v = read_figure(loader, map, "vref", LF_UNIT_VOLT, 0.1, MAX_VOLTS);
    read_integer(loader, map, "volume_divisor", chip->settings[LF_STN_VOLUME]->max_code + 1, 10000,
                 &chip->volume_divisor);
    chip->coldest_c = (int)read_figure(loader, map, "coldest", LF_UNIT_CELSIUS, -60, 20);
    chip->hottest_c = (int)read_figure(loader, map, "hottest", LF_UNIT_CELSIUS, 30, 125);
    chip->nominal_c = (int)read_figure(loader, map, "nominal", LF_UNIT_CELSIUS, 20, 30);
    chip->vlcd_limit_v = read_figure(loader, map, "limit", LF_UNIT_VOLT, 1, MAX_VOLTS);
    chip->min_bias_v = read_figure(loader, map, "min_bias", LF_UNIT_VOLT, 0, MAX_VOLTS);
    chip->max_bias_v = read_figure(loader, map, "max_bias", LF_UNIT_VOLT, chip->min_bias_v, MAX_VOLTS);
    chip->min_steepness = read_figure(loader, map, "min_steepness", LF_UNIT_NONE, 0.01, 10);
    chip->max_steepness = read_figure(loader, map, "max_steepness", LF_UNIT_NONE, chip->min_steepness, 10);

    const LfNode *ratios = lf_loader_need(loader, map, "supply", "ratios");
    size_t count = (size_t)chip->settings[LF_STN_RESISTOR_RATIO]->max_code + 1;
    if (is_list_of(loader, ratios, "ratios", count, count))
        for (size_t code = 0; code < count; code++)
            lf_figure_load(loader, ratios->values[code], "a ratio", LF_UNIT_NONE, 1, 100, &chip->ratios[code]);
}

void *lf_stn_chip_read(LfLoader *loader, const LfNode *root)
{
    static const char *const keys[] = {LF_CHIP_KEYS, "columns", "rows",     "reset_low", "reset_wait",
                                       "duties",     "supply",  "settings", "commands",  NULL};
    LfStnChip *chip = g_new0(LfStnChip, 1);
    lf_loader_keys(loader, root, DESCRIPTION, keys);
    chip->reset_low_us = (int)read_figure(loader, root, "reset_low", LF_UNIT_MICROSECOND, 1, MAX_RESET_US);
    chip->reset_wait_us = (int)read_figure(loader, root, "reset_wait", LF_UNIT_MICROSECOND, 1, MAX_RESET_US);
    if (!read_integer(loader, root, "columns", 1, LF_STN_MAX_COLUMNS, &chip->columns) ||
        !read_integer(loader, root, "rows", 1, LF_STN_MAX_ROWS, &chip->rows) ||
        !read_settings(chip, loader, lf_loader_need(loader, root, DESCRIPTION, "settings")))
        return chip;

    read_supply(chip, loader, lf_loader_need(loader, root, DESCRIPTION, "supply"));
    const LfNode *duties = lf_loader_need(loader, root, DESCRIPTION, "duties");
    if (is_list_of(loader, duties, "duties", 1, LF_STN_MAX_DUTIES))
        for (size_t i = 0; i < duties->count; i++)
            read_duty(chip, loader, duties->values[i]);
    const LfNode *commands = lf_loader_need(loader, root, DESCRIPTION, "commands");
    if (is_list_of(loader, commands, "commands", 1, LF_STN_MAX_COMMANDS))
        for (size_t i = 0; i < commands->count; i++)
            read_command(chip, loader, commands->values[i]);
    return chip;
}
