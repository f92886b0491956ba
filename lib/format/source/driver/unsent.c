/* Arrays that no function was seen to send, because the code that sends them is elsewhere. */
#include <string.h>

#include "format/range.h"
#include "format/source/driver/driver.h"
#include "format/writes/names.h"

#define MAX_DEPTH 4
#define MAX_PARTS 2000
#define VOLTAGE_FRAME_SIZE 7

typedef struct {
    LfDriver *driver;
    GArray *parts;
    const LfDefinition *definition;
} Search;

static const LfSyntax *place_of(const Search *search)
{
    return search->definition->declaration;
}

static void add_part(const Search *search, const char *name, LfLutId lut, bool has_command, LfValue data)
{
    LfLoosePart part = {search->definition->scope, place_of(search), name, lut, has_command, data};
    if (search->parts->len < MAX_PARTS)
        g_array_append_val(search->parts, part);
}

static void add_failed_set(const Search *search, const char *name, const char *fault, const LfSyntax *at)
{
    LfDriver *driver = search->driver;
    g_autofree char *place = lf_syntax_place(at);
    LfWrites *writes = lf_writes_new();
    lf_writes_add(writes, &(LfSentWrite){.place = place, .fault = fault});
    lf_driver_keep(driver, writes);
    LfLutSet set = {.luts = {lf_writes_get(writes, 0)}, .name = name};
    lf_codes_clear(&set.settings.codes);
    if (driver->sets->len < LF_MAX_SETS)
        g_array_append_val(driver->sets, set);
}

static void read_range(const Search *search, const char *name, LfValue array)
{
    LfDriver *driver = search->driver;
    LfRangeArray range = {name, place_of(search), {0}};
    for (size_t i = 0; i < lf_length(array); i++) {
        LfValue item = lf_item(array, i);
        if (!lf_is_byte(item)) {
            g_autofree char *fault = lf_describe_bad_byte(item, i);
            add_failed_set(search, name, fault, item.kind == LF_VALUE_UNKNOWN ? item.unknown->at : place_of(search));
            return;
        }
        range.bytes[i] = (uint8_t)item.number;
    }
    /* A picture can have this size too. */
    if (driver->ranges->len < LF_MAX_SETS &&
        (lf_name_says_lut(name) || lf_range_is_plausible(driver->chip, range.bytes)))
        g_array_append_val(driver->ranges, range);
}

/* "fast" for both fast_init_code and fast_lut_code. */
static char *stream_key(const char *name)
{
    static const char *const fillers[] = {"init", "lut", "luts", "code", "seq", "sequence", "start", "cmds", NULL};
    g_auto(GStrv) words = lf_name_words(name);
    GString *key = g_string_new(NULL);
    for (char **word = words; *word; word++)
        if (!g_strv_contains(fillers, *word))
            g_string_append_printf(key, "%s_", *word);
    return g_string_free(key, false);
}

static const LfEvent *find_command(const LfSends *bus, bool (*suits)(LfValue))
{
    for (guint i = 0; i < bus->events->len; i++) {
        const LfEvent *event = &g_array_index(bus->events, LfEvent, i);
        if (event->kind == LF_EVENT_COMMAND && suits(event->value))
            return event;
    }
    return NULL;
}

static bool is_not_byte(LfValue value)
{
    return !lf_is_byte(value);
}

static bool is_pwr(LfValue value)
{
    return lf_values_same(value, lf_number(LF_COMMAND_PWR));
}

/* Adafruit_EPD keeps a mode's settings in one stream and its LUTs in another. Returns the name of the one added. */
static const char *add_partner_stream(const Search *search, const char *name)
{
    LfMachine *machine = search->driver->machine;
    g_autofree char *key = stream_key(name);
    for (guint i = 0; i < machine->program->definitions->len && lf_spend(machine, 1); i++) {
        const LfDefinition *other = machine->program->definitions->pdata[i];
        if (other == search->definition || other->scope.file != search->definition->scope.file ||
            machine->values[i].kind != LF_VALUE_LIST)
            continue;
        g_autofree char *other_key = stream_key(other->declaration->text);
        machine->steps += 16;
        if (strcmp(key, other_key) == 0 && lf_sends_add_stream(&machine->bus, machine->values[i], other->declaration) &&
            !find_command(&machine->bus, lf_is_lut_command) && !find_command(&machine->bus, is_not_byte))
            return other->declaration->text;
        lf_sends_reset(&machine->bus);
    }
    return NULL;
}

static bool read_stream(const Search *search, const char *name, LfValue array)
{
    LfDriver *driver = search->driver;
    LfSends *bus = &driver->machine->bus;
    if (!lf_sends_add_stream(bus, array, place_of(search))) {
        if (lf_resembles_stream(array))
            add_failed_set(search, name,
                           "it looks like a sequence of commands, but its lengths do not add up; mend them",
                           place_of(search));
        return lf_resembles_stream(array);
    }
    const LfEvent *unknown = find_command(bus, is_not_byte);
    bool has_luts = find_command(bus, lf_is_lut_command) ||
                    lf_length(array) > 3 * lf_epaper_chip(driver->chip)->modes[LF_MODE_KW].luts[LF_LUT_KW].size;
    if (unknown && has_luts) {
        g_autofree char *fault = lf_describe_bad_byte(unknown->value, 0);
        add_failed_set(search, name, fault,
                       unknown->value.kind == LF_VALUE_UNKNOWN ? unknown->value.unknown->at : place_of(search));
    } else if (!has_luts || find_command(bus, is_pwr)) {
        lf_driver_add_sets(driver, name, NULL);
    } else {
        lf_sends_reset(bus);
        const char *partner = add_partner_stream(search, name);
        lf_sends_add_stream(bus, array, place_of(search));
        lf_driver_add_sets(driver, name,
                           partner ? lf_driver_format(driver, "%s is assumed to be sent first, by its name", partner)
                                   : NULL);
    }
    lf_sends_reset(bus);
    return true;
}

static bool is_voltage_frame(const char *name, LfValue array)
{
    g_autofree char *text = g_ascii_strdown(name, -1);
    return lf_length(array) == VOLTAGE_FRAME_SIZE && strstr(text, "volt");
}

static void add_solomon_table(const Search *search, const char *name, LfValue array)
{
    LfSends *bus = &search->driver->machine->bus;
    lf_sends_add(bus, LF_EVENT_COMMAND, lf_number(LF_SOLOMON_LUT_COMMAND), place_of(search));
    lf_sends_add_items(bus, array, SIZE_MAX, place_of(search));
    lf_driver_add_sets(search->driver, name, NULL);
}

static bool read_row(const Search *search, const char *name, LfValue row)
{
    LfSends *bus = &search->driver->machine->bus;
    bool is_row = lf_driver_add_row(search->driver, row, place_of(search)) &&
                  lf_is_lut_command(g_array_index(bus->events, LfEvent, 0).value);
    LfLutId lut =
        is_row ? lf_command_lut(search->driver->chip, (uint8_t)g_array_index(bus->events, LfEvent, 0).value.number)
               : LF_LUT_COUNT;
    lf_sends_reset(bus);
    if (lut != LF_LUT_COUNT)
        add_part(search, name, lut, true, row);
    return lut != LF_LUT_COUNT;
}

/* A stream that starts with its VCOM LUT also looks like one array with its command inside. */
static bool is_stream_of_luts(const Search *search, LfValue array)
{
    LfSends *bus = &search->driver->machine->bus;
    size_t count = 0;
    lf_sends_add_stream(bus, array, place_of(search));
    for (guint i = 0; i < bus->events->len; i++) {
        const LfEvent *event = &g_array_index(bus->events, LfEvent, i);
        count += event->kind == LF_EVENT_COMMAND && lf_is_lut_command(event->value);
    }
    lf_sends_reset(bus);
    return count >= 3;
}

static void read_flat(const Search *search, const char *name, LfValue array)
{
    LfDriver *driver = search->driver;
    const LfEpaperChip *chip = lf_epaper_chip(driver->chip);
    size_t size = lf_length(array), kw_size = chip->modes[LF_MODE_KW].luts[LF_LUT_KW].size;
    bool may_be_lut = size >= lf_packing_state_size(chip->packing) && size <= LF_WRITES_MAX_DATA &&
                      (lf_name_says_lut(name) || (size >= kw_size && size <= LF_MAX_LUT_SIZE));
    bool is_stream = is_stream_of_luts(search, array);
    if (!is_stream && read_row(search, name, array))
        return;
    if (is_voltage_frame(name, array))
        add_part(search, name, LF_LUT_COUNT, false, array);
    else if (!is_stream && may_be_lut && lf_name_lut(name) != LF_LUT_COUNT && size < 3 * kw_size)
        add_part(search, name, lf_name_lut(name), false, array);
    else if (read_stream(search, name, array))
        return;
    else if (size == chip->range_size)
        read_range(search, name, array);
    else if (lf_name_says_lut(name) && lf_is_solomon_size(size))
        add_solomon_table(search, name, array);
}

static void read_value(const Search *search, const char *name, LfValue value, unsigned depth)
{
    LfDriver *driver = search->driver;
    if (!lf_spend(driver->machine, 16 + MIN(lf_length(value), LF_MAX_STREAM_SIZE)))
        return;
    bool is_array =
        place_of(search)->count > LF_DECLARE_DIMENSIONS || place_of(search)->file->language != LF_LANGUAGE_C;
    if (value.kind == LF_VALUE_UNKNOWN && is_array && !lf_has_cause(value, LF_CAUSE_RUN_TIME) &&
        lf_name_says_lut(name) && lf_name_lut(name) != LF_LUT_COUNT)
        add_part(search, name, lf_name_lut(name), false, value);
    if (lf_length(value) == 0 || !value.list->items ||
        (depth == 0 && g_hash_table_contains(driver->sent, value.list->origin)))
        return;

    if (lf_is_flat(value)) {
        read_flat(search, name, value);
        return;
    }
    if (lf_driver_read_table(driver, name, value, place_of(search)) || read_row(search, name, value))
        return;
    LfValue states = lf_flatten_states(driver->machine, value);
    if (lf_is_flat(states)) {
        read_flat(search, name, states);
        return;
    }
    for (size_t i = 0; i < lf_length(value) && depth < MAX_DEPTH && driver->machine->flow != LF_FLOW_STOP; i++) {
        LfValue key = lf_key(value, i), item = lf_item(value, i);
        /* A list with another name is read under that. */
        if (item.kind == LF_VALUE_LIST && item.list->origin == value.list->origin)
            read_value(search,
                       key.kind == LF_VALUE_TEXT ? lf_driver_format(driver, "%.60s_%.60s", name, key.text) : name, item,
                       depth + 1);
    }
}

void lf_driver_read_unsent(LfDriver *driver)
{
    LfMachine *machine = driver->machine;
    g_autoptr(GArray) parts = g_array_new(false, false, sizeof(LfLoosePart));
    machine->step_limit = machine->steps + LF_MACHINE_MAX_STEPS / 2;
    for (guint i = 0; i < machine->program->definitions->len; i++) {
        Search search = {driver, parts, machine->program->definitions->pdata[i]};
        const LfSyntax *declaration = search.definition->declaration;
        if (search.definition->rank != LF_RANK_MACRO && declaration->children[LF_DECLARE_VALUE] &&
            machine->values[i].kind > LF_VALUE_TEXT)
            read_value(&search, declaration->text, machine->values[i], 0);
    }
    driver->is_cut_short |= machine->flow == LF_FLOW_STOP || parts->len == MAX_PARTS;
    lf_driver_join_parts(driver, parts);
}
