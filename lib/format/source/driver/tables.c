/* Tables that nothing in the sources walks: rows with a command each, named fields, or LUTs in register order. */
#include <string.h>

#include "format/source/driver/driver.h"
#include "format/writes/names.h"

#define MAX_ROWS 256
#define MAX_ROW_FIELDS 5
#define ENOUGH_LUTS 3

static LfValue lut_command(const LfDriver *driver, LfLutId lut)
{
    return lf_number(lf_epaper_chip(driver->chip)->first_lut_command + lut);
}

static void add_write(LfSends *bus, LfValue command, LfValue data, size_t count, const LfSyntax *at)
{
    lf_sends_add(bus, LF_EVENT_COMMAND, command, at);
    if (data.kind == LF_VALUE_LIST)
        lf_sends_add_items(bus, data, count, at);
    else if (data.kind != LF_VALUE_NOTHING)
        lf_sends_add(bus, LF_EVENT_DATA, data, at);
}

/* Whether the row's second byte counts the rest, but for zeros that fill it up. */
static bool has_count(LfValue row)
{
    LfValue count = lf_item(row, 1);
    if (!lf_is_byte(count) || count.number == 0 || (size_t)count.number + 2 > lf_length(row))
        return false;
    for (size_t i = (size_t)count.number + 2; i < lf_length(row); i++)
        if (!lf_values_same(lf_item(row, i), lf_number(0)))
            return false;
    return true;
}

static void add_flat_row(LfDriver *driver, LfValue row, bool is_counted, const LfSyntax *at)
{
    LfValue data = row;
    data.number += 1 + is_counted;
    add_write(&driver->machine->bus, lf_item(row, 0), data, is_counted ? (size_t)lf_item(row, 1).number : SIZE_MAX, at);
}

/* In any order: the command is the first number, and the count the second. */
static bool add_nested_row(LfDriver *driver, LfValue row, const LfSyntax *at)
{
    LfValue numbers[MAX_ROW_FIELDS] = {{0}}, data = {0};
    size_t number_count = 0;
    for (size_t i = 0; i < lf_length(row); i++) {
        LfValue field = lf_flatten_states(driver->machine, lf_item(row, i));
        if (field.kind == LF_VALUE_LIST && (data.kind == LF_VALUE_LIST || !lf_is_flat(field)))
            return false;
        if (field.kind == LF_VALUE_LIST)
            data = field;
        else if (field.kind == LF_VALUE_NUMBER || field.kind == LF_VALUE_UNKNOWN)
            numbers[number_count++] = field;
    }
    /* A second number may also be a delay, which a count that cuts the data short would be. */
    size_t count = lf_length(data);
    while (lf_is_byte(numbers[1]) && count > (size_t)numbers[1].number &&
           lf_values_same(lf_item(data, count - 1), lf_number(0)) && numbers[1].number > 0)
        count--;
    if (number_count > 0)
        add_write(&driver->machine->bus, numbers[0], data, count, at);
    return number_count > 0;
}

bool lf_driver_add_row(LfDriver *driver, LfValue row, const LfSyntax *at)
{
    size_t length = lf_length(row), state_size = lf_packing_state_size(lf_epaper_chip(driver->chip)->packing);
    if (length == 0 || length > LF_SENDS_MAX_DATA)
        return false;
    if (!lf_is_flat(row))
        return length <= MAX_ROW_FIELDS && add_nested_row(driver, row, at);
    /* Some drivers send the VCOM LUT with two more bytes. */
    bool is_counted = length > 1 && has_count(row) && lf_item(row, 1).number >= (int64_t)state_size;
    bool is_whole = (length - 1) % state_size == 0 || (length - 3) % state_size == 0;
    if (length <= state_size || !lf_is_lut_command(lf_item(row, 0)) || (!is_counted && !is_whole))
        return false;
    add_flat_row(driver, row, is_counted && (length - 1) % state_size != 0, at);
    return true;
}

/* A field such as `lutww` or `pwr`. The chip's description names its registers. */
static bool add_field(LfDriver *driver, const char *key, LfValue value, const LfSyntax *at)
{
    const LfEpaperChip *chip = lf_epaper_chip(driver->chip);
    LfSends *bus = &driver->machine->bus;
    for (size_t i = 0; i < chip->register_count; i++) {
        if (g_ascii_strcasecmp(key, chip->registers[i].name) == 0 && chip->registers[i].command != LF_COMMAND_CDI) {
            add_write(bus, lf_number(chip->registers[i].command), value, SIZE_MAX, at);
            return false;
        }
    }
    value = lf_flatten_states(driver->machine, value);
    bool is_lut = lf_name_lut(key) != LF_LUT_COUNT &&
                  (value.kind == LF_VALUE_UNKNOWN ||
                   (lf_is_flat(value) && lf_length(value) >= lf_packing_state_size(chip->packing)));
    if (is_lut)
        add_write(bus, lut_command(driver, lf_name_lut(key)), value, SIZE_MAX, at);
    return is_lut;
}

/* Zephyr's driver runs KW mode only, and takes from `cdi` just the register's last byte. */
static void add_profile_settings(const LfDriver *driver, LfValue profile, LfLutSet *set)
{
    const LfRegister *cdi = lf_epaper_chip_register(lf_epaper_chip(driver->chip), LF_COMMAND_CDI);
    set->settings.codes.of[LF_SETTING_MODE] = LF_MODE_KW;
    for (size_t i = 0; cdi && i < lf_length(profile); i++) {
        LfValue cell = lf_item(profile, i);
        if (strcmp(lf_key(profile, i).text, "cdi") != 0 || lf_length(cell) != 1 || !lf_is_byte(lf_item(cell, 0)))
            continue;
        uint8_t data[LF_MAX_REGISTER_SIZE] = {0};
        data[cdi->size - 1] = (uint8_t)lf_item(cell, 0).number;
        for (const LfField *field = cdi->layout.fields; field < cdi->layout.fields + cdi->layout.field_count; field++)
            if (lf_field_mask(field, cdi->size - 1))
                set->settings.codes.of[field->setting->id] = lf_field_get(field, data);
    }
}

static bool read_fields(LfDriver *driver, const char *name, LfValue table, const LfSyntax *at)
{
    size_t lut_count = 0;
    for (size_t i = 0; i < lf_length(table); i++) {
        LfValue key = lf_key(table, i), value = lf_item(table, i);
        if (key.kind == LF_VALUE_TEXT) {
            lut_count += add_field(driver, key.text, value, at);
        } else {
            add_write(&driver->machine->bus, key, value, SIZE_MAX, at);
            lut_count += lf_is_lut_command(key);
        }
    }
    if (lut_count < ENOUGH_LUTS)
        return false;
    bool is_profile = at->file->language == LF_LANGUAGE_DEVICETREE;
    bool is_by_name = !is_profile && lf_key(table, 0).kind == LF_VALUE_TEXT;
    LfLutSet *set = lf_driver_add_sets(
        driver, name, is_by_name ? "no call sends it, so its fields are bound to registers by their names" : NULL);
    if (set && is_profile)
        add_profile_settings(driver, table, set);
    return true;
}

static bool read_rows(LfDriver *driver, const char *name, LfValue table, const LfSyntax *at)
{
    size_t lut_count = 0;
    bool all_counted = true;
    for (size_t i = 0; i < lf_length(table); i++) {
        LfValue row = lf_item(table, i);
        all_counted &= lf_length(row) < 2 || !lf_is_flat(row) || has_count(row) ||
                       lf_values_same(lf_item(row, 1), lf_number(0)) > lf_is_lut_command(lf_item(row, 0));
    }
    for (size_t i = 0; i < lf_length(table); i++) {
        LfValue row = lf_item(table, i);
        guint mark = driver->machine->bus.events->len;
        if (lf_length(row) > 0 && lf_is_flat(row))
            add_flat_row(driver, row, all_counted && lf_length(row) > 1, at);
        else if (!lf_driver_add_row(driver, row, at))
            continue;
        /* Level bytes can equal a command, but hardly three different ones. */
        LfValue command = g_array_index(driver->machine->bus.events, LfEvent, mark).value;
        lut_count |= lf_is_lut_command(command) ? 1U << lf_command_lut(driver->chip, (uint8_t)command.number) : 0;
    }
    if (__builtin_popcountl(lut_count) < ENOUGH_LUTS)
        return false;
    lf_driver_add_sets(driver, name, NULL);
    return true;
}

static bool read_in_order(LfDriver *driver, const char *name, LfValue table, const LfSyntax *at)
{
    const LfEpaperChip *chip = lf_epaper_chip(driver->chip);
    size_t count = lf_length(table);
    if ((count != LF_LUT_BORDER && count != LF_LUT_COUNT) || !lf_name_says_lut(name))
        return false;
    for (LfLutId lut = 0; lut < count; lut++) {
        LfValue row = lf_flatten_states(driver->machine, lf_item(table, lut));
        if (!lf_is_flat(row) || lf_length(row) < chip->modes[LF_MODE_KW].luts[LF_LUT_KW].size ||
            lf_length(row) > LF_MAX_LUT_SIZE)
            return false;
        add_write(&driver->machine->bus, lut_command(driver, lut), row, SIZE_MAX, at);
    }
    lf_driver_add_sets(driver, name, "no call sends it, so its rows are taken to be in the order of the registers");
    return true;
}

bool lf_driver_read_table(LfDriver *driver, const char *name, LfValue table, const LfSyntax *at)
{
    LfSends *bus = &driver->machine->bus;
    if (lf_length(table) > MAX_ROWS)
        return false;
    bool is_read = table.list->keys ? read_fields(driver, name, table, at) : read_rows(driver, name, table, at);
    driver->machine->steps += bus->events->len / 4;
    lf_sends_reset(bus);
    is_read = is_read || (!table.list->keys && read_in_order(driver, name, table, at));
    lf_sends_reset(bus);
    return is_read;
}
