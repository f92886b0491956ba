/* From the bytes that a run sends to writes, with the array and the place that each comes from. */
#include <string.h>

#include "format/source/driver/driver.h"

typedef struct {
    LfDriver *driver;
    LfTrace trace;
    const char *scope;
    size_t state_size;
    bool has_lut, has_known_array, has_plain_fault, has_vague_fault;
    const LfEvent *previous; /* the last command */
} Tracer;

const char *lf_driver_format(LfDriver *driver, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return lf_program_intern(driver->machine->program, text);
}

void lf_set_add_remark(LfDriver *driver, LfLutSet *set, const char *remark)
{
    set->remark = set->remark ? lf_driver_format(driver, "%s\n%s", set->remark, remark) : remark;
}

bool lf_set_has_main_luts_of(const LfLutSet *whole, const LfLutSet *part)
{
    LfLutSet main = *part;
    main.luts[LF_LUT_BORDER] = NULL;
    return lf_set_has_luts_of(whole, &main);
}

static bool are_twin_names(const char *a, const char *b)
{
    return a && b && a != b && strlen(a) == strlen(b);
}

/* `M1.command(0x00)` and then `S1.command(0x00)` set up two controllers of one panel. */
static bool is_twin(const LfEvent *first, const LfEvent *second)
{
    if (!first || !lf_values_same(first->value, second->value) || first->at->kind != LF_SYNTAX_CALL ||
        second->at->kind != LF_SYNTAX_CALL)
        return false;
    const LfSyntax *a = first->at->children[0], *b = second->at->children[0];
    if (a->kind == LF_SYNTAX_MEMBER && b->kind == LF_SYNTAX_MEMBER && a->text == b->text)
        return are_twin_names(lf_syntax_last_name(a->children[0]), lf_syntax_last_name(b->children[0]));
    return are_twin_names(lf_syntax_last_name(a), lf_syntax_last_name(b));
}

char *lf_describe_bad_byte(LfValue value, size_t index)
{
    if (value.kind == LF_VALUE_UNKNOWN)
        return lf_unknown_describe(value.unknown);
    if (value.kind != LF_VALUE_NUMBER)
        return g_strdup_printf("byte %zu is not a number; mend it", index);
    return g_strdup_printf("byte %zu%s%s is %" G_GINT64_FORMAT ", but a byte holds 0 to 255; mend it", index,
                           value.list ? " from " : "", value.list ? lf_excerpt(value.list->name).text : "",
                           value.number);
}

static const LfList *source_of(LfValue value)
{
    return value.kind != LF_VALUE_LIST && value.list && value.list->name ? value.list : NULL;
}

static void note_lut(Tracer *tracer, LfSentWrite *write, const LfEvent *culprit)
{
    /* An array that is not known at all shows as one byte. */
    bool starts_set = lf_command_lut(tracer->driver->chip, write->command) == LF_LUT_VCOM;
    if (culprit && (starts_set || tracer->has_lut))
        write->size = MAX(write->size, tracer->state_size);
    if (write->size < tracer->state_size)
        return;
    tracer->has_lut = true;
    tracer->has_known_array |= write->array != NULL;
    if (culprit)
        *(lf_has_cause(culprit->value, LF_CAUSE_RUN_TIME) || lf_has_cause(culprit->value, LF_CAUSE_FIELD)
              ? &tracer->has_vague_fault
              : &tracer->has_plain_fault) = true;
}

static void add_write(Tracer *tracer, const LfEvent *command, size_t count)
{
    uint8_t data[LF_WRITES_MAX_DATA] = {0};
    LfSentWrite write = {.command = (uint8_t)command->value.number, .data = data, .scope = tracer->scope};
    bool is_lut = lf_is_lut_command(command->value) || write.command == LF_SOLOMON_LUT_COMMAND;
    const LfEvent *culprit = NULL;
    const LfSyntax *at = command->at;
    for (; write.size < count; write.size++) {
        const LfEvent *event = command + 1 + write.size;
        const LfList *source = source_of(event->value);
        if (source && is_lut)
            g_hash_table_add(tracer->driver->sent, (LfSyntax *)source->origin);
        if (source && !write.array) {
            write.array = source->name;
            at = source->origin;
        }
        if ((write.overrun = lf_has_cause(event->value, LF_CAUSE_OVERRUN)))
            break;
        if (!culprit && !lf_is_byte(event->value))
            culprit = event;
        if (write.size < sizeof data && !culprit)
            data[write.size] = (uint8_t)event->value.number;
    }

    g_autofree char *fault = culprit ? lf_describe_bad_byte(culprit->value, (size_t)(culprit - command - 1)) : NULL;
    g_autofree char *place =
        lf_syntax_place(culprit && culprit->value.kind == LF_VALUE_UNKNOWN ? culprit->value.unknown->at : at);
    write.fault = fault;
    write.place = place;
    if (lf_is_lut_command(command->value))
        note_lut(tracer, &write, culprit);
    lf_writes_add(tracer->trace.writes, &write);
}

static void add_command(Tracer *tracer, const LfEvent *command, size_t count)
{
    GPtrArray *unknown = tracer->driver->unknown_commands;
    if (lf_has_cause(command->value, LF_CAUSE_SYMBOL) && count > 0 && unknown->len < LF_MAX_SETS &&
        !g_ptr_array_find(unknown, command->value.unknown->name, NULL))
        g_ptr_array_add(unknown, (char *)command->value.unknown->name);
    if (!lf_is_byte(command->value))
        return;
    if (is_twin(tracer->previous, command) && !lf_is_lut_command(command->value)) {
        tracer->trace.has_twins = true;
        return;
    }
    tracer->previous = command;
    add_write(tracer, command, count);
}

LfTrace lf_driver_trace(LfDriver *driver, const char *scope)
{
    Tracer tracer = {driver,
                     {.writes = lf_writes_new()},
                     scope,
                     .state_size = lf_packing_state_size(lf_epaper_chip(driver->chip)->packing)};
    const GArray *events = driver->machine->bus.events;
    for (guint i = 0; i < events->len; i++) {
        const LfEvent *event = &g_array_index(events, LfEvent, i);
        size_t count = 0;
        while (event->kind == LF_EVENT_COMMAND && i + count + 1 < events->len && event[count + 1].kind == LF_EVENT_DATA)
            count++;
        if (event->kind == LF_EVENT_COMMAND)
            add_command(&tracer, event, count);
        else if (event->kind == LF_EVENT_RESET)
            lf_writes_add_reset(tracer.trace.writes);
    }
    driver->machine->steps += events->len / 4 + 8 * lf_writes_count(tracer.trace.writes);
    tracer.trace.is_vague = tracer.has_vague_fault && !tracer.has_plain_fault && !tracer.has_known_array;
    return tracer.trace;
}

void lf_driver_keep(LfDriver *driver, LfWrites *writes)
{
    g_ptr_array_add(driver->traces, writes);
}

static bool is_known(const LfDriver *driver, const LfLutSet *set)
{
    for (guint i = 0; i < driver->sets->len; i++) {
        const LfLutSet *known = &g_array_index(driver->sets, LfLutSet, i);
        bool adds_nothing = known->sender || !set->settings.pwr;
        if (lf_sets_same(known, set) || (adds_nothing && lf_set_has_luts_of(known, set)))
            return true;
    }
    return false;
}

LfLutSet *lf_driver_add_sets(LfDriver *driver, const char *name, const char *remark)
{
    LfWrites *writes = lf_driver_trace(driver, name).writes;
    lf_sends_reset(&driver->machine->bus);
    g_autoptr(GArray) found = g_array_new(false, false, sizeof(LfLutSet));
    lf_writes_find_sets(writes, driver->chip, found, NULL);
    guint old_count = driver->sets->len;
    for (guint i = 0; i < found->len && driver->sets->len < LF_MAX_SETS; i++) {
        LfLutSet *set = &g_array_index(found, LfLutSet, i);
        set->name = name;
        set->remark = remark;
        if (!is_known(driver, set))
            g_array_append_vals(driver->sets, set, 1);
    }
    driver->machine->steps += found->len * driver->sets->len;
    if (driver->sets->len == old_count) {
        lf_writes_free(writes);
        return NULL;
    }
    lf_driver_keep(driver, writes);
    return &g_array_index(driver->sets, LfLutSet, driver->sets->len - 1);
}
