#include "device/trace.h"

#include "base/file.h"

#define WAIT_TICKS 100

typedef enum { EVENT_COMMAND = LF_WIRE_COUNT, EVENT_DATA, EVENT_WAIT } EventKind; /* below these, an LfWire */

typedef struct {
    uint8_t kind, value;
} Event;

struct LfTrace {
    GArray *events;
    bool is_cut;
};

typedef struct {
    GString *text;
    uint64_t now;
    bool now_is_written;
    bool levels[LF_WIRE_COUNT];
} Writer;

static const struct {
    const char *name;
    char id;
    bool idle;
} wires[LF_WIRE_COUNT] = {{"CLK", 'k', false}, {"SDA", 's', false}, {"DC", 'd', false}, {"CS", 'c', true},
                          {"RST", 't', true},  {"BUSY", 'y', true}, {"VPP", 'v', false}};

LfTrace *lf_trace_new(void)
{
    LfTrace *trace = g_new0(LfTrace, 1);
    trace->events = g_array_new(false, false, sizeof(Event));
    return trace;
}

void lf_trace_free(LfTrace *trace)
{
    if (!trace)
        return;
    g_array_unref(trace->events);
    g_free(trace);
}

static void add(LfTrace *trace, unsigned kind, uint8_t value)
{
    Event event = {(uint8_t)kind, value};
    if (trace->events->len < LF_TRACE_MAX_EVENTS)
        g_array_append_val(trace->events, event);
    else
        trace->is_cut = true;
}

void lf_trace_bytes(LfTrace *trace, bool is_data, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; trace && i < size; i++)
        add(trace, is_data ? EVENT_DATA : EVENT_COMMAND, bytes[i]);
}

void lf_trace_level(LfTrace *trace, LfWire wire, bool high)
{
    if (trace)
        add(trace, wire, high);
}

void lf_trace_wait(LfTrace *trace)
{
    if (trace)
        add(trace, EVENT_WAIT, 0);
}

static void advance(Writer *writer, unsigned ticks)
{
    writer->now += ticks;
    writer->now_is_written = false;
}

/* By hand, since printf would take most of the time of a traced burn. */
static void write_time(Writer *writer)
{
    char line[24];
    size_t start = sizeof line;
    line[--start] = '\n';
    for (uint64_t rest = writer->now; rest > 0; rest /= 10)
        line[--start] = (char)('0' + rest % 10);
    line[--start] = '#';
    g_string_append_len(writer->text, line + start, (gssize)(sizeof line - start));
    writer->now_is_written = true;
}

static void set(Writer *writer, LfWire wire, bool high)
{
    if (writer->levels[wire] == high)
        return;
    if (!writer->now_is_written)
        write_time(writer);
    writer->levels[wire] = high;
    g_string_append_len(writer->text, (const char[]){high ? '1' : '0', wires[wire].id, '\n'}, 3);
}

static void write_byte(Writer *writer, bool is_data, uint8_t byte)
{
    set(writer, LF_WIRE_DC, is_data);
    set(writer, LF_WIRE_CS, false);
    for (unsigned mask = 0x80; mask; mask >>= 1) {
        set(writer, LF_WIRE_SDA, byte & mask);
        advance(writer, 1);
        set(writer, LF_WIRE_CLK, true);
        advance(writer, 1);
        set(writer, LF_WIRE_CLK, false);
    }
    advance(writer, 1);
    set(writer, LF_WIRE_CS, true);
}

static void write_header(Writer *writer, bool is_cut)
{
    g_string_append_printf(writer->text, "$comment lutforge bus trace; times are nominal%s $end\n",
                           is_cut ? "; the end is left out" : "");
    g_string_append(writer->text, "$timescale 1 us $end\n$scope module bus $end\n");
    for (size_t i = 0; i < LF_WIRE_COUNT; i++)
        g_string_append_printf(writer->text, "$var wire 1 %c %s $end\n", wires[i].id, wires[i].name);
    g_string_append(writer->text, "$upscope $end\n$enddefinitions $end\n#0\n");
    for (size_t i = 0; i < LF_WIRE_COUNT; i++) {
        writer->levels[i] = wires[i].idle;
        g_string_append_printf(writer->text, "%d%c\n", wires[i].idle, wires[i].id);
    }
}

bool lf_trace_save(const LfTrace *trace, const char *path, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    Writer writer = {.text = text, .now = 1};
    write_header(&writer, trace->is_cut);
    for (size_t i = 0; i < trace->events->len; i++) {
        Event event = g_array_index(trace->events, Event, i);
        if (event.kind < LF_WIRE_COUNT)
            set(&writer, event.kind, event.value);
        else if (event.kind != EVENT_WAIT)
            write_byte(&writer, event.kind == EVENT_DATA, event.value);
        advance(&writer, event.kind == EVENT_WAIT ? WAIT_TICKS : 1);
    }
    /* Readers lose the last edge unless a time follows it. */
    write_time(&writer);
    return lf_file_write(path, text->str, text->len, error);
}
