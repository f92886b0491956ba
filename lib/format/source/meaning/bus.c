#include "format/source/meaning/bus.h"

#include "chip/commands.h"

#define FIRST_LUT_COMMAND 0x20
#define LAST_LUT_COMMAND 0x25

void lf_sends_init(LfSends *bus)
{
    *bus = (LfSends){.events = g_array_new(false, false, sizeof(LfEvent)), .roles = g_hash_table_new(NULL, NULL)};
}

void lf_sends_clear(LfSends *bus)
{
    g_array_unref(bus->events);
    g_hash_table_unref(bus->roles);
}

void lf_sends_reset(LfSends *bus)
{
    g_array_set_size(bus->events, 0);
    bus->dc_is_low = bus->has_learned = false;
}

void lf_sends_add(LfSends *bus, LfEventKind kind, LfValue value, const LfSyntax *at)
{
    LfEvent event = {kind, false, value, at};
    g_array_append_val(bus->events, event);
}

void lf_sends_add_items(LfSends *bus, LfValue list, size_t count, const LfSyntax *at)
{
    count = MIN(MIN(count, lf_length(list)), LF_SENDS_MAX_DATA + 1);
    for (size_t i = 0; i < count; i++)
        lf_sends_add(bus, LF_EVENT_DATA, lf_item(list, i), at);
}

bool lf_is_lut_command(LfValue value)
{
    return value.kind == LF_VALUE_NUMBER && value.number >= FIRST_LUT_COMMAND && value.number <= LAST_LUT_COMMAND;
}

bool lf_sends_has(const LfSends *bus, guint mark, LfEventKind kind)
{
    for (guint i = mark; i < bus->events->len; i++)
        if (g_array_index(bus->events, LfEvent, i).kind == kind)
            return true;
    return false;
}

/* The command that data now belongs to; NULL if there is none, or it lies further back than any LUT is long. */
static const LfEvent *open_command(const LfSends *bus)
{
    for (guint i = bus->events->len; i > 0 && bus->events->len - i <= LF_SENDS_MAX_DATA; i--)
        if (g_array_index(bus->events, LfEvent, i - 1).kind == LF_EVENT_COMMAND)
            return &g_array_index(bus->events, LfEvent, i - 1);
    return NULL;
}

bool lf_sends_is_in_picture(const LfSends *bus, guint mark)
{
    if (lf_sends_has(bus, mark, LF_EVENT_COMMAND))
        return false;
    const LfEvent *command = open_command(bus);
    return command ? lf_values_same(command->value, lf_number(LF_COMMAND_DTM1)) ||
                         lf_values_same(command->value, lf_number(LF_COMMAND_DTM2))
                   : bus->events->len > LF_SENDS_MAX_DATA;
}

bool lf_sends_is_in_lut(const LfSends *bus)
{
    const LfEvent *command = open_command(bus);
    return command && lf_is_lut_command(command->value);
}

void lf_sends_doubt(LfSends *bus, guint mark, const LfUnknown *reason)
{
    /* Behind a command of its own, a write is whole however often it is made. */
    for (guint i = mark; i < bus->events->len && g_array_index(bus->events, LfEvent, i).kind == LF_EVENT_DATA; i++) {
        LfValue *value = &g_array_index(bus->events, LfEvent, i).value;
        if (value->kind == LF_VALUE_NUMBER && (value->number != 0 || value->list)) {
            value->kind = LF_VALUE_UNKNOWN;
            value->unknown = reason;
        }
    }
}
