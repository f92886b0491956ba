/* An e-paper chip from its description; docs/extending.md gives the keys. */
#include <string.h>

#include "chip/epaper-describe.h"
#include "chip/epaper-ownership.h"

#define MAX_OUTPUTS 4096
/* PGM, then APG. Not even a mistyped description may make `try` send them. */
#define PROGRAM_COMMAND 0xA0

/* What the code assumes of the settings that it knows by name. A width of 0 allows any. */
static const struct {
    const char *name;
    LfUnit unit;
    unsigned width;
} known_settings[LF_SETTING_KNOWN_COUNT] = {
    [LF_SETTING_MODE] = {"mode", LF_UNIT_NONE, 1},
    [LF_SETTING_FRAME_RATE] = {"frame_rate", LF_UNIT_HERTZ, 0},
    [LF_SETTING_VGH] = {"vgh", LF_UNIT_VOLT, 0},
    [LF_SETTING_VDH] = {"vdh", LF_UNIT_VOLT, 0},
    [LF_SETTING_VDL] = {"vdl", LF_UNIT_VOLT, 0},
    [LF_SETTING_VDHR] = {"vdhr", LF_UNIT_VOLT, 0},
    [LF_SETTING_VCOM_DC] = {"vcom_dc", LF_UNIT_VOLT, 0},
    [LF_SETTING_VCOM_END] = {"vcom_end", LF_UNIT_NONE, 0},
    [LF_SETTING_BORDER_END] = {"border_end", LF_UNIT_NONE, 0},
    [LF_SETTING_XON_STATES] = {"xon_states", LF_UNIT_NONE, 0},
    [LF_SETTING_KWE_STATES] = {"kwe_states", LF_UNIT_NONE, 0},
    [LF_SETTING_LUT_SOURCE] = {"lut_source", LF_UNIT_NONE, 1},
    [LF_SETTING_DATA_POLARITY] = {"data_polarity", LF_UNIT_NONE, 2},
    [LF_SETTING_BORDER_SELECT] = {"border_select", LF_UNIT_NONE, 2},
    [LF_SETTING_HRES] = {"hres", LF_UNIT_NONE, 0},
    [LF_SETTING_VRES] = {"vres", LF_UNIT_NONE, 0},
    [LF_SETTING_SOURCE_START] = {"source_start", LF_UNIT_NONE, 0},
    [LF_SETTING_GATE_START] = {"gate_start", LF_UNIT_NONE, 0},
    [LF_SETTING_CHECK_CODE] = {"check_code", LF_UNIT_NONE, 8},
    [LF_SETTING_ENABLE_KEY] = {"enable_key", LF_UNIT_NONE, 8},
    [LF_SETTING_LUT_VERSION] = {"lut_version", LF_UNIT_NONE, 0},
    [LF_SETTING_PRODUCT_VERSION] = {"product_version", LF_UNIT_NONE, 0},
    [LF_SETTING_VCOM_HV] = {"vcom_hv", LF_UNIT_NONE, 1},
};

typedef struct {
    LfLoader *loader;
    LfEpaperChip *chip;
} Reader;

static void free_chip(void *details)
{
    LfEpaperChip *chip = details;
    for (size_t id = 0; id < chip->setting_count; id++)
        lf_setting_free(chip->settings[id]);
    g_free(chip->bank.fields);
    g_free(chip->defaults.fields);
    for (size_t mode = 0; mode < LF_MODE_COUNT; mode++)
        g_free(chip->modes[mode].header.fields);
    for (size_t i = 0; i < chip->register_count; i++) {
        g_free(chip->registers[i].name);
        g_free(chip->registers[i].layout.fields);
    }
    g_free(chip->registers);
    g_free(chip);
}

static const LfNode *need(Reader *reader, const LfNode *map, const char *key)
{
    return lf_loader_need(reader->loader, map, "this map", key);
}

static const LfNode *need_map(Reader *reader, const LfNode *map, const char *key, const char *const *allowed)
{
    const LfNode *node = need(reader, map, key);
    return lf_loader_keys(reader->loader, node, key, allowed) ? node : NULL;
}

static uint16_t need_number(Reader *reader, const LfNode *map, const char *key, int min, int max)
{
    int value = min;
    lf_loader_integer(reader->loader, need(reader, map, key), key, min, max, &value);
    return (uint16_t)value;
}

/* Takes the setting. NULL if it cannot be added. */
static const LfSetting *add_setting(Reader *reader, LfSetting *setting, const LfNode *node)
{
    LfEpaperChip *chip = reader->chip;
    unsigned id = 0;
    while (id < LF_SETTING_KNOWN_COUNT && strcmp(known_settings[id].name, setting->name) != 0)
        id++;
    if (lf_epaper_chip_setting(chip, setting->name) || chip->setting_count == LF_MAX_SETTINGS) {
        lf_loader_fail(reader->loader, node, "%s is defined twice, or passes the limit of %d settings; remove it",
                       setting->name, LF_MAX_SETTINGS);
        lf_setting_free(setting);
        return NULL;
    }
    if (id == LF_SETTING_KNOWN_COUNT)
        id = (unsigned)chip->setting_count++;
    else if (setting->unit != known_settings[id].unit ||
             (known_settings[id].width && setting->width != known_settings[id].width))
        lf_loader_fail(reader->loader, node,
                       "%s has another unit or width than lutforge expects; see a built-in chip's", setting->name);
    setting->id = id;
    return chip->settings[id] = setting;
}

static void load_settings(Reader *reader, const LfNode *settings)
{
    reader->chip->setting_count = LF_SETTING_KNOWN_COUNT;
    if (!settings)
        return;
    for (size_t i = 0; i < settings->count; i++) {
        LfSetting *setting = lf_setting_new(reader->loader, settings->keys[i]->text, settings->values[i]);
        if (setting)
            add_setting(reader, setting, settings->keys[i]);
    }
    for (size_t id = 0; id < LF_SETTING_PRODUCT_VERSION; id++)
        lf_loader_need(reader->loader, settings, "settings", known_settings[id].name);

    /* Durations are divided by the frame rate, whatever code an image holds. */
    const LfSetting *rate = reader->chip->settings[LF_SETTING_FRAME_RATE];
    for (int32_t code = 0; rate && code < 1 << rate->width; code++) {
        if (rate->width > 8 || !lf_setting_is_valid(rate, code) || lf_setting_value(rate, code) < 1) {
            lf_loader_fail(reader->loader, lf_node_key(settings, rate->name),
                           "frame_rate needs 1 Hz or more for each code");
            break;
        }
    }
}

static const LfSetting *find_field_setting(Reader *reader, const LfNode *key, unsigned width)
{
    const LfSetting *setting = lf_epaper_chip_setting(reader->chip, key->text);
    if (!setting)
        lf_loader_fail(reader->loader, key, "'%s' is not in settings; define it there", lf_excerpt(key->text).text);
    else if (setting->width != width)
        lf_loader_fail(reader->loader, key, "%s has %u bits, but this place has %u", setting->name, setting->width,
                       width);
    return setting;
}

/* `dont_care` maps a name to a place, or to {at: place, fill: code}. */
static void load_spare_field(Reader *reader, const LfNode *key, const LfNode *node, size_t size, LfField *field)
{
    const bool filled = node->type == LF_NODE_MAP &&
                        lf_loader_keys(reader->loader, node, "don't-care bits", (const char *[]){"at", "fill", NULL});
    const unsigned width = lf_field_load(field, reader->loader, filled ? need(reader, node, "at") : node, size);
    if (!width || !lf_setting_check_word(reader->loader, key, key->text))
        return;
    int fill = 0;
    lf_loader_integer(reader->loader, lf_node_get(node, "fill"), "fill", 0, (1 << width) - 1, &fill);
    g_autofree char *name = g_strconcat(key->text, "_spare", NULL);
    field->setting = add_setting(reader, lf_setting_new_spare(name, width, fill), key);
}

static void load_layout(Reader *reader, const LfNode *node, size_t size, LfLayout *layout)
{
    const LfNode *fields = need_map(reader, node, "fields", NULL), *spare = lf_node_get(node, "dont_care");
    const size_t named_count = fields ? fields->count : 0;
    const size_t spare_count = lf_loader_keys(reader->loader, spare, "dont_care", NULL) ? spare->count : 0;
    layout->fields = g_new0(LfField, named_count + spare_count);
    for (size_t i = 0; i < named_count + spare_count; i++) {
        LfField field = {0};
        unsigned width = 0;
        if (i >= named_count)
            load_spare_field(reader, spare->keys[i - named_count], spare->values[i - named_count], size, &field);
        else if ((width = lf_field_load(&field, reader->loader, fields->values[i], size)))
            field.setting = find_field_setting(reader, fields->keys[i], width);
        if (field.setting)
            layout->fields[layout->field_count++] = field;
    }
}

/* {at, size}, or null for none. */
static LfArea load_area(Reader *reader, const LfNode *node)
{
    if (!node || lf_node_is_null(node) ||
        !lf_loader_keys(reader->loader, node, "an area", (const char *[]){"at", "size", NULL}))
        return (LfArea){0};
    return (LfArea){need_number(reader, node, "at", 0, LF_MAX_BANK_SIZE),
                    need_number(reader, node, "size", 1, LF_MAX_AREA_SIZE)};
}

static void load_bank_areas(Reader *reader, const LfNode *bank, const char *key, LfArea *areas)
{
    const LfNode *list = lf_node_get(bank, key);
    if (lf_loader_list(reader->loader, list, key) &&
        (list->count == LF_BANKS ||
         lf_loader_fail(reader->loader, list, "%s needs one area, or ~, for each bank", key))) {
        for (size_t i = 0; i < LF_BANKS; i++)
            areas[i] = load_area(reader, list->values[i]);
    }
}

static LfArea lut_area(const Reader *reader, uint16_t offset, unsigned state_count)
{
    return (LfArea){offset, (uint16_t)(state_count * lf_packing_state_size(reader->chip->packing))};
}

static void load_bank(Reader *reader, const LfNode *bank)
{
    LfEpaperChip *chip = reader->chip;
    chip->bank_size = need_number(reader, bank, "size", 1, LF_MAX_BANK_SIZE);
    load_layout(reader, bank, chip->bank_size, &chip->bank);

    const LfNode *ranges = need_map(reader, bank, "ranges", (const char *[]){"at", "count", "size", NULL});
    chip->range_offset = need_number(reader, ranges, "at", 0, LF_MAX_BANK_SIZE);
    chip->range_count = need_number(reader, ranges, "count", 2, LF_MAX_RANGES);
    chip->range_size = need_number(reader, ranges, "size", 1, LF_MAX_RANGE_SIZE);
    chip->boundaries =
        (LfArea){need_number(reader, bank, "boundaries", 0, LF_MAX_BANK_SIZE), (uint16_t)(chip->range_count - 1)};

    const LfNode *defaults = need_map(reader, bank, "defaults", (const char *[]){"area", "fields", "dont_care", NULL});
    chip->defaults_area = load_area(reader, need(reader, defaults, "area"));
    load_layout(reader, defaults, chip->bank_size, &chip->defaults);

    const LfNode *border = need_map(reader, bank, "border", (const char *[]){"at", "states", NULL});
    chip->border_state_count = need_number(reader, border, "states", 1, LF_MAX_STATES);
    chip->border = lut_area(reader, need_number(reader, border, "at", 0, LF_MAX_BANK_SIZE), chip->border_state_count);
    load_bank_areas(reader, bank, "user", chip->user);
    load_bank_areas(reader, bank, "reserved", chip->reserved);
}

static void load_range_layout(Reader *reader, const LfNode *modes, LfMode mode)
{
    LfRangeLayout *layout = &reader->chip->modes[mode];
    const LfNode *node = need_map(reader, modes, lf_mode_name(mode),
                                  (const char *[]){"fields", "dont_care", "states", "luts", "tail", NULL});
    load_layout(reader, node, reader->chip->range_size, &layout->header);
    layout->state_count = need_number(reader, node, "states", 1, LF_MAX_STATES);
    layout->tail = load_area(reader, lf_node_get(node, "tail"));
    const LfNode *luts = need_map(reader, node, "luts", NULL);
    for (int lut = 0; lut < LF_LUT_BORDER; lut++) {
        if (mode == LF_MODE_KW || lut != LF_LUT_WW)
            layout->luts[lut] =
                lut_area(reader, need_number(reader, luts, lf_lut_name(mode, (LfLutId)lut), 0, LF_MAX_RANGE_SIZE),
                         layout->state_count);
    }
}

static void load_registers(Reader *reader, const LfNode *registers)
{
    LfEpaperChip *chip = reader->chip;
    chip->register_count = registers ? registers->count : 0;
    chip->registers = g_new0(LfRegister, chip->register_count);
    for (size_t i = 0; i < chip->register_count; i++) {
        LfRegister *reg = &chip->registers[i];
        const LfNode *node = registers->values[i];
        lf_setting_check_word(reader->loader, registers->keys[i], registers->keys[i]->text);
        reg->name = g_ascii_strup(registers->keys[i]->text, -1);
        if (!lf_loader_keys(reader->loader, node, "a register", (const char *[]){"command", "fixed", "fields", NULL}))
            continue;
        reg->command = (uint8_t)need_number(reader, node, "command", 0, UINT8_MAX);
        if (reg->command == PROGRAM_COMMAND || reg->command == PROGRAM_COMMAND + 1)
            lf_loader_fail(reader->loader, node, "command 0x%02x programs the OTP, so it cannot be a register",
                           reg->command);
        lf_loader_bytes(reader->loader, need(reader, node, "fixed"), "fixed", reg->fixed, sizeof reg->fixed,
                        &reg->size);
        load_layout(reader, node, reg->size, &reg->layout);
    }
}

static void require_fields(Reader *reader, const LfNode *node, const LfLayout *layout, LfSettingId first,
                           LfSettingId last)
{
    for (unsigned id = first; id <= last; id++) {
        if (!lf_layout_find(layout, id))
            lf_loader_fail(reader->loader, node, "%s has no place here; add it to the fields", known_settings[id].name);
    }
}

static void check_known_fields(Reader *reader, const LfNode *root)
{
    const LfEpaperChip *chip = reader->chip;
    const LfNode *bank = lf_node_key(root, "bank");
    require_fields(reader, bank, &chip->bank, LF_SETTING_CHECK_CODE, LF_SETTING_CHECK_CODE);
    require_fields(reader, bank, &chip->bank, LF_SETTING_LUT_VERSION, LF_SETTING_LUT_VERSION);
    require_fields(reader, bank, &chip->defaults, LF_SETTING_ENABLE_KEY, LF_SETTING_ENABLE_KEY);
    require_fields(reader, bank, &chip->defaults, LF_SETTING_MODE, LF_SETTING_MODE);
    require_fields(reader, bank, &chip->defaults, LF_SETTING_LUT_SOURCE, LF_SETTING_GATE_START);
    for (size_t mode = 0; mode < LF_MODE_COUNT; mode++)
        require_fields(reader, lf_node_key(root, "range"), &chip->modes[mode].header, LF_SETTING_FRAME_RATE,
                       LF_SETTING_XON_STATES);
}

static void load_bus(Reader *reader, const LfNode *bus)
{
    LfEpaperChip *chip = reader->chip;
    chip->first_lut_command = (uint8_t)need_number(reader, bus, "first_lut_command", 0, PROGRAM_COMMAND - LF_LUT_COUNT);
    chip->revision_size = need_number(reader, bus, "revision_size", 1, LF_MAX_REGISTER_SIZE);
    chip->chip_revision = (uint8_t)need_number(reader, bus, "chip_revision", 0, UINT8_MAX);
    lf_loader_flag(reader->loader, need(reader, bus, "may_send_dummy"), "may_send_dummy", &chip->may_send_dummy);
}

static void *read_chip(LfLoader *loader, const LfNode *root)
{
    static const char *const keys[] = {LF_CHIP_KEYS, "sources", "gates",     "packing", "settings",
                                       "bank",       "range",   "registers", "bus",     NULL};
    static const char *const bank_keys[] = {"size",   "fields", "dont_care", "boundaries", "defaults",
                                            "border", "ranges", "user",      "reserved",   NULL};
    static const char *const bus_keys[] = {"first_lut_command", "revision_size", "chip_revision", "may_send_dummy",
                                           NULL};
    static const char *const packings[] = {[LF_PACKING_LEVELS_FRAMES_REPEAT] = "levels_frames_repeat", NULL};

    Reader reader = {loader, g_new0(LfEpaperChip, 1)};
    lf_loader_keys(loader, root, "a chip description", keys);
    reader.chip->max_hres = need_number(&reader, root, "sources", 8, MAX_OUTPUTS);
    reader.chip->max_vres = need_number(&reader, root, "gates", 1, MAX_OUTPUTS);
    int packing = 0;
    lf_loader_choice(loader, need(&reader, root, "packing"), "packing", packings, &packing);
    reader.chip->packing = (LfPacking)packing;
    load_settings(&reader, need_map(&reader, root, "settings", NULL));
    if (lf_loader_fault_count(loader))
        return reader.chip;

    load_bank(&reader, need_map(&reader, root, "bank", bank_keys));
    const LfNode *modes = need_map(&reader, root, "range", lf_mode_names);
    load_range_layout(&reader, modes, LF_MODE_KW);
    load_range_layout(&reader, modes, LF_MODE_KWR);
    load_registers(&reader, need_map(&reader, root, "registers", NULL));
    load_bus(&reader, need_map(&reader, root, "bus", bus_keys));
    if (lf_loader_fault_count(loader) == 0) {
        check_known_fields(&reader, root);
        lf_epaper_chip_check_ownership(reader.chip, loader, root);
    }
    return reader.chip;
}

const LfChipReader lf_epaper_chip_reader = {"e-paper", read_chip, free_chip, lf_epaper_chip_describe};
