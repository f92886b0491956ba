/* Tells the calls that send from the rest. The innermost function that says in its name what it sends is believed;
 * failing that, the DC pin tells commands from data. */
#include <string.h>

#include "chip/commands.h"
#include "format/source/meaning/roles.h"

/* What the function itself has been seen to send. */
typedef struct {
    bool has_named, has_raw, has_raw_command, has_raw_doubt;
} Inner;

static void set_dc(LfSends *bus, LfValue level, unsigned says)
{
    if (lf_has_cause(level, LF_CAUSE_SYMBOL))
        says = lf_name_says(bus, level.unknown->name);
    if (level.kind == LF_VALUE_NUMBER || says & (LF_SAYS_LOW | LF_SAYS_HIGH))
        bus->dc_is_low = level.kind == LF_VALUE_NUMBER ? level.number == 0 : says & LF_SAYS_LOW;
}

/* `digitalWrite(DC_PIN, LOW)`, `self.dc(0)`, `dc.set_low()` or `DC_LOW()`. */
static bool watch_dc(LfSends *bus, const LfCall *call, unsigned says)
{
    unsigned all = says | lf_syntax_says(bus, call->receiver);
    for (uint32_t i = 1; i + 1 < call->at->count && i < LF_MAX_ARGUMENTS; i++)
        all |= lf_syntax_says(bus, call->at->children[i]);
    if (!(all & LF_SAYS_DC) || says & (LF_SAYS_COMMAND | LF_SAYS_DATA | LF_SAYS_SPI))
        return false;
    set_dc(bus, call->count > 0 ? call->arguments[call->count - 1] : (LfValue){0}, call->count > 0 ? 0 : says);
    return true;
}

void lf_sends_watch_assignment(LfSends *bus, const LfSyntax *target, LfValue value)
{
    if (target->kind == LF_SYNTAX_MEMBER && strcmp(target->text, "value") == 0 &&
        lf_syntax_says(bus, target->children[0]) & LF_SAYS_DC)
        set_dc(bus, value, 0);
}

LfValue lf_sends_watch_unread(LfSends *bus, LfValue unknown)
{
    const LfSyntax *at = unknown.unknown->at;
    unsigned says = at->kind == LF_SYNTAX_UNREAD ? lf_name_says(bus, at->text) : 0;
    if (says & (LF_SAYS_COMMAND | LF_SAYS_DATA))
        lf_sends_add(bus, says & LF_SAYS_COMMAND ? LF_EVENT_COMMAND : LF_EVENT_DATA, unknown, at);
    return unknown;
}

/* A device, a bus or a context, which comes before what is sent. */
static bool is_handle(LfSends *bus, LfValue value)
{
    if (value.kind != LF_VALUE_UNKNOWN)
        return value.kind != LF_VALUE_NUMBER && !lf_is_flat(value);
    const char *name = value.unknown->name;
    if (value.list || !name)
        return false;
    unsigned says = lf_name_says(bus, name);
    bool is_constant = value.unknown->cause != LF_CAUSE_RUN_TIME && g_ascii_isupper(name[0]);
    return says & LF_SAYS_SPI || !(is_constant || says & (LF_SAYS_COMMAND | LF_SAYS_DATA | LF_SAYS_LOAD));
}

static size_t skip_handles(LfSends *bus, const LfCall *call)
{
    size_t first = 0;
    /* An unknown before a size is the buffer. */
    while (first + 1 < call->count && is_handle(bus, call->arguments[first]) &&
           !(first + 2 < call->at->count && call->at->children[first + 2]->kind == LF_SYNTAX_SIZE))
        first++;
    return first;
}

static void learn_handles(LfSends *bus, const LfCall *call, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (call->arguments[i].kind == LF_VALUE_UNKNOWN)
            lf_name_learn_handle(bus, call->arguments[i].unknown->name);
}

/* `send_data(x, 6)` sends the byte 6 to a device, or six bytes of an array that is not known. A device would have been
 * named with the command too. Where in doubt, it is the array, so that no count is taken for data. */
static size_t find_data(LfSends *bus, const LfCall *call, size_t first)
{
    if (first == 0 || call->arguments[first].kind != LF_VALUE_NUMBER)
        return first;
    for (size_t i = first; i < call->count; i++)
        if (call->arguments[i].kind == LF_VALUE_LIST)
            return first;
    const LfValue before = call->arguments[first - 1];
    const bool is_array =
        before.kind == LF_VALUE_UNKNOWN && !(lf_name_says(bus, before.unknown->name) & (LF_SAYS_SPI | LF_SAYS_HANDLE));
    return first - is_array;
}

static bool is_count_parameter(LfSends *bus, const LfCall *call, size_t index)
{
    const LfSyntax *parameters = call->function ? call->function->parameters : NULL;
    return parameters && index < parameters->count &&
           lf_name_says(bus, parameters->children[index]->text) & LF_SAYS_COUNT;
}

static LfValue argument(const LfCall *call, size_t index)
{
    return index < call->count ? call->arguments[index] : (LfValue){0};
}

static void add_counted(LfSends *bus, const LfCall *call, LfValue list, LfValue count)
{
    static const LfUnknown overrun = {.cause = LF_CAUSE_OVERRUN};
    bool is_counted = count.kind == LF_VALUE_NUMBER && !count.is_flag && count.number >= 0;
    lf_sends_add_items(bus, list, is_counted ? (size_t)count.number : SIZE_MAX, call->at);
    if (count.kind == LF_VALUE_UNKNOWN)
        lf_sends_add(bus, LF_EVENT_DATA, count, call->at);
    else if (is_counted && (size_t)count.number > lf_length(list))
        lf_sends_add(bus, LF_EVENT_DATA, lf_unknown_value(&overrun), call->at);
}

/* Bytes one by one; or a list with its count, before or behind it, and perhaps a number of zeros to follow. */
static void add_payload(LfSends *bus, const LfCall *call, size_t first)
{
    LfValue head = argument(call, first), second = argument(call, first + 1), zeros = argument(call, first + 2);
    if (head.kind == LF_VALUE_LIST) {
        add_counted(bus, call, head, second);
        for (int64_t i = lf_is_byte(zeros) && !zeros.is_flag && lf_sends_is_in_lut(bus) ? zeros.number : 0; i > 0; i--)
            lf_sends_add(bus, LF_EVENT_DATA, lf_number(0), call->at);
    } else if (head.kind == LF_VALUE_NUMBER && second.kind == LF_VALUE_LIST) {
        add_counted(bus, call, second, head);
    } else {
        for (size_t i = first; (head = argument(call, i)).kind != LF_VALUE_NOTHING; i++)
            if (!head.is_flag && !is_count_parameter(bus, call, i))
                lf_sends_add(bus, LF_EVENT_DATA, head, call->at);
    }
}

static void add_command(LfSends *bus, const LfCall *call, size_t first)
{
    guint mark = bus->events->len;
    if (call->arguments[first].kind != LF_VALUE_LIST) {
        lf_sends_add(bus, LF_EVENT_COMMAND, call->arguments[first], call->at);
        add_payload(bus, call, first + 1);
        return;
    }
    add_counted(bus, call, call->arguments[first], argument(call, first + 1));
    if (mark < bus->events->len)
        g_array_index(bus->events, LfEvent, mark).kind = LF_EVENT_COMMAND;
}

static void relabel(LfSends *bus, guint mark, LfEventKind kind, bool is_raw)
{
    for (guint i = mark; i < bus->events->len; i++) {
        g_array_index(bus->events, LfEvent, i).kind = kind;
        g_array_index(bus->events, LfEvent, i).is_raw = is_raw;
    }
}

static void add_raw(LfSends *bus, const LfCall *call, size_t first)
{
    guint mark = bus->events->len;
    LfValue value = call->arguments[first], count = argument(call, first + 1);
    if (value.kind == LF_VALUE_LIST)
        add_counted(bus, call, value, count.kind == LF_VALUE_NUMBER ? count : (LfValue){0});
    else
        lf_sends_add(bus, LF_EVENT_DATA, value, call->at);
    relabel(bus, mark, bus->dc_is_low ? LF_EVENT_COMMAND : LF_EVENT_DATA, true);
}

static Inner survey_inner(const LfSends *bus, guint mark)
{
    Inner inner = {0};
    for (guint i = mark; i < bus->events->len && !inner.has_named; i++) {
        const LfEvent *event = &g_array_index(bus->events, LfEvent, i);
        bool is_command = event->kind == LF_EVENT_COMMAND;
        /* A sender may poll the status before it sends. */
        if (is_command && lf_values_same(event->value, lf_number(LF_COMMAND_FLG)))
            continue;
        inner.has_named |= !event->is_raw;
        inner.has_raw |= event->is_raw;
        inner.has_raw_command |= event->is_raw && is_command;
        inner.has_raw_doubt |= event->is_raw && !lf_is_byte(event->value);
    }
    return inner;
}

static bool add_streams(LfSends *bus, const LfCall *call, size_t first)
{
    bool found = false;
    for (size_t i = first; i < call->count && call->arguments[first].kind != LF_VALUE_NUMBER; i++)
        found |= call->arguments[i].kind == LF_VALUE_LIST && lf_sends_add_stream(bus, call->arguments[i], call->at);
    return found;
}

/* `anything(0x21, lut)`. */
static bool has_shape_of_write(const LfCall *call, size_t first, unsigned says)
{
    LfValue command = call->arguments[first];
    bool has_list =
        lf_is_flat(argument(call, first + 1)) || (first + 3 == call->count && lf_is_flat(call->arguments[first + 2]));
    if (says & LF_SAYS_WRITE && lf_is_byte(command) && argument(call, first + 1).kind == LF_VALUE_NUMBER)
        return true;
    return has_list && lf_is_byte(command) && (says & (LF_SAYS_SEND | LF_SAYS_LOAD) || lf_is_lut_command(command));
}

void lf_sends_watch_call(LfSends *bus, const LfCall *call, guint mark)
{
    unsigned says = lf_name_says(bus, call->name);
    Inner inner = survey_inner(bus, mark);
    if (inner.has_named || (!inner.has_raw && watch_dc(bus, call, says)))
        return;
    if (says & LF_SAYS_RESET && !inner.has_raw)
        lf_sends_add(bus, LF_EVENT_RESET, (LfValue){0}, call->at);
    if (call->count == 0)
        return;

    bool is_transfer = says & LF_SAYS_SEND && (says | lf_syntax_says(bus, call->receiver)) & LF_SAYS_SPI;
    bool is_data = says & LF_SAYS_DATA;
    size_t first = skip_handles(bus, call);
    if (says & LF_SAYS_COMMAND || (is_transfer && !is_data && bus->dc_is_low))
        learn_handles(bus, call, first);
    else if ((is_data || is_transfer) && !(says & LF_SAYS_WRITE))
        first = find_data(bus, call, first);
    LfValue subject = call->arguments[first];
    bool is_number = subject.kind == LF_VALUE_NUMBER;
    if (!(is_number ? !subject.is_flag : subject.kind == LF_VALUE_UNKNOWN || lf_is_flat(subject)))
        return;
    if (inner.has_raw_command && !inner.has_raw_doubt && !is_number && !is_data)
        return;
    if (!inner.has_raw && !is_transfer && !is_data && add_streams(bus, call, first))
        return;

    if (says & LF_SAYS_COMMAND || (!inner.has_raw_command && has_shape_of_write(call, first, says))) {
        g_array_set_size(bus->events, mark);
        if (!(says & LF_SAYS_COMMAND) && lf_is_lut_command(subject))
            lf_name_learn_write(bus, call->name);
        add_command(bus, call, first);
        bus->dc_is_low = false;
    } else if (is_data && inner.has_raw && !inner.has_raw_doubt) {
        relabel(bus, mark, LF_EVENT_DATA, false);
    } else if (is_data) {
        g_array_set_size(bus->events, mark);
        add_payload(bus, call, first);
    } else if (is_transfer && !inner.has_raw) {
        add_raw(bus, call, first);
    }
}
