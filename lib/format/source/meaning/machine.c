#include "format/source/meaning/machine.h"

#include <string.h>

#define MAX_GENERATED_AT_LOAD 65536
#define MAX_GENERATED_IN_RUN 1024
#define BLOCK_OVERHEAD 32
/* Of any chip in the family. */
#define MIN_STATE_SIZE 6
#define MAX_STATE_SIZE 10
#define MAX_STATES 20

typedef struct {
    LfList *list;
    LfList before;
} Borrowed;

bool lf_spend(LfMachine *machine, size_t steps)
{
    machine->steps += steps;
    if (machine->steps > machine->step_limit || machine->lasting.size + machine->passing.size > LF_MACHINE_MAX_MEMORY)
        machine->flow = LF_FLOW_STOP;
    return machine->flow != LF_FLOW_STOP;
}

void *lf_machine_allocate(LfMachine *machine, size_t size)
{
    LfMemory *memory = machine->is_loaded ? &machine->passing : &machine->lasting;
    memory->size += size + BLOCK_OVERHEAD;
    return lf_arena_allocate(&memory->arena, size);
}

LfValue lf_unknown(LfMachine *machine, LfCause cause, const char *name, const LfSyntax *at)
{
    LfUnknown *unknown = lf_machine_allocate(machine, sizeof *unknown);
    *unknown = (LfUnknown){.cause = cause, .name = name, .at = at};
    return lf_unknown_value(unknown);
}

LfValue lf_unknown_from(LfMachine *machine, LfValue from, const LfSyntax *at)
{
    if (from.kind != LF_VALUE_UNKNOWN)
        return lf_unknown(machine, LF_CAUSE_UNREADABLE, NULL, at);
    return lf_unknown(machine, from.unknown->cause, from.unknown->name, from.unknown->at);
}

bool lf_may_generate(const LfMachine *machine, int64_t count)
{
    return machine->flow != LF_FLOW_STOP &&
           count <= (machine->is_loaded ? MAX_GENERATED_IN_RUN : MAX_GENERATED_AT_LOAD);
}

static LfValue *copy_values(LfMachine *machine, const LfValue *values, size_t count, size_t capacity)
{
    LfValue *copy = lf_machine_allocate(machine, capacity * sizeof *copy);
    if (values)
        memcpy(copy, values, count * sizeof *copy);
    lf_spend(machine, capacity / 4);
    return copy;
}

static void move_items(LfMachine *machine, LfList *list, size_t capacity)
{
    list->capacity = MAX(capacity, 1);
    list->items = copy_values(machine, list->items, list->count, list->capacity);
    if (list->keys)
        list->keys = copy_values(machine, list->keys, list->count, list->capacity);
}

LfList *lf_list_new(LfMachine *machine, size_t capacity)
{
    LfList *list = lf_machine_allocate(machine, sizeof *list);
    list->is_lasting = !machine->is_loaded;
    move_items(machine, list, capacity);
    return list;
}

void lf_list_borrow(LfMachine *machine, LfList *list)
{
    if (!machine->is_loaded || !list->is_lasting || list->is_borrowed)
        return;
    Borrowed borrowed = {list, *list};
    g_array_append_val(machine->borrowed, borrowed);
    list->is_borrowed = true;
    if (list->items)
        move_items(machine, list, list->count);
}

void lf_list_spoil(LfMachine *machine, LfValue list, LfValue reason)
{
    if (list.kind != LF_VALUE_LIST)
        return;
    lf_list_borrow(machine, list.list);
    list.list->spoiler = reason.unknown;
}

void lf_list_append(LfMachine *machine, LfList *list, LfValue item)
{
    if (!list->items)
        return;
    if (list->count == list->capacity)
        move_items(machine, list, 2 * list->capacity);
    list->items[list->count++] = item;
}

void lf_list_append_keyed(LfMachine *machine, LfList *list, LfValue key, LfValue item)
{
    if (!list->items)
        return;
    lf_list_append(machine, list, item);
    if (!list->keys)
        list->keys = copy_values(machine, NULL, 0, list->capacity);
    list->keys[list->count - 1] = key;
}

void lf_list_extend(LfMachine *machine, LfList *list, LfValue from, size_t count)
{
    for (size_t i = 0; i < count && lf_spend(machine, 1); i++)
        lf_list_append(machine, list, lf_item(from, i));
}

LfValue lf_list_copy(LfMachine *machine, LfValue from, size_t count)
{
    LfList *list = lf_list_new(machine, 0);
    count = MIN(count, lf_length(from));
    /* A range costs nothing until it is written out. */
    if (count > 0 && !from.list->items && !lf_may_generate(machine, (int64_t)count))
        *list = (LfList){
            .count = count, .first = lf_item(from, 0).number, .step = from.list->step, .is_lasting = list->is_lasting};
    else
        lf_list_extend(machine, list, from, count);
    return lf_list_value(list);
}

LfValue lf_flatten_states(LfMachine *machine, LfValue value)
{
    size_t count = lf_length(value), width = count > 0 ? lf_length(lf_item(value, 0)) : 0;
    if (width < MIN_STATE_SIZE || width > MAX_STATE_SIZE || count > MAX_STATES || value.list->keys)
        return value;
    LfList *bytes = lf_list_new(machine, count * width);
    for (size_t i = 0; i < count; i++) {
        LfValue row = lf_item(value, i);
        if (lf_length(row) != width)
            return value;
        lf_list_extend(machine, bytes, row, width);
    }
    return lf_is_flat(lf_list_value(bytes)) ? lf_list_value(bytes) : value;
}

void lf_machine_reset(LfMachine *machine)
{
    for (guint i = 0; i < machine->borrowed->len; i++) {
        const Borrowed *borrowed = &g_array_index(machine->borrowed, Borrowed, i);
        *borrowed->list = borrowed->before;
    }
    g_array_set_size(machine->borrowed, 0);
    g_array_set_size(machine->met, 0);
    g_array_set_size(machine->facts, 0);
    g_hash_table_remove_all(machine->variables);
    g_hash_table_remove_all(machine->fields);
    lf_arena_clear(&machine->passing.arena);
    machine->passing.size = 0;
    lf_sends_reset(&machine->bus);
    machine->flow = LF_FLOW_ON;
    machine->gave_up = false;
    machine->last_send_step = machine->steps;
}

void lf_machine_run(LfMachine *machine, const LfFunction *function, const GArray *taken)
{
    lf_machine_reset(machine);
    machine->taken = taken;
    machine->step_limit = machine->steps + LF_MACHINE_MAX_RUN_STEPS;
    lf_enter_function(machine, function, NULL, false);
    machine->taken = NULL;
}

/* Python gives names their values by running a module, a class body and a constructor. */
static bool sets_definitions(const LfFunction *function)
{
    return function->scope.file->language == LF_LANGUAGE_PYTHON &&
           (function->kind == LF_FUNCTION_TOP_LEVEL || strcmp(function->name, "__init__") == 0);
}

/* Returns the syntax at which the limits were reached, or NULL. */
static const LfSyntax *load(LfMachine *machine)
{
    const LfProgram *program = machine->program;
    enum { MODULES, CLASSES, CONSTRUCTORS, ROUNDS };
    for (int round = 0; round < ROUNDS; round++) {
        for (guint i = 0; i < program->functions->len; i++) {
            const LfFunction *function = program->functions->pdata[i];
            int due = function->kind == LF_FUNCTION_PLAIN ? CONSTRUCTORS : function->scope.owner ? CLASSES : MODULES;
            if (due != round || !sets_definitions(function))
                continue;
            lf_enter_function(machine, function, NULL, true);
            if (machine->flow == LF_FLOW_STOP)
                return function->body;
            lf_machine_reset(machine);
        }
    }
    for (guint i = 0; i < program->definitions->len; i++) {
        const LfDefinition *definition = program->definitions->pdata[i];
        lf_definition_value(machine, definition);
        if (machine->flow == LF_FLOW_STOP)
            return definition->declaration;
    }
    return NULL;
}

LfMachine *lf_machine_new(LfProgram *program, GError **error)
{
    g_autoptr(LfMachine) machine = g_new(LfMachine, 1);
    *machine = (LfMachine){
        .program = program,
        .values = g_new0(LfValue, program->definitions->len),
        .states = g_new0(LfDefinitionState, program->definitions->len),
        .step_limit = LF_MACHINE_MAX_STEPS,
        .locals = g_array_new(false, false, sizeof(LfLocal)),
        .variables = g_hash_table_new(NULL, NULL),
        .fields = g_hash_table_new(NULL, NULL),
        .borrowed = g_array_new(false, false, sizeof(Borrowed)),
        .met = g_array_new(false, false, sizeof(LfChoice)),
        .facts = g_array_new(false, false, sizeof(LfUnknown)),
    };
    lf_sends_init(&machine->bus);
    const LfSyntax *culprit = load(machine);
    if (culprit) {
        lf_fail_line(
            error, culprit->file->path, culprit->line,
            "the constants grow past the limits of %d steps and %zu MiB; simplify them, or leave out the files "
            "that hold pictures",
            LF_MACHINE_MAX_STEPS, LF_MACHINE_MAX_MEMORY >> 20);
        return NULL;
    }
    lf_machine_reset(machine);
    machine->is_loaded = true;
    return g_steal_pointer(&machine);
}

void lf_machine_free(LfMachine *machine)
{
    if (!machine)
        return;
    g_free(machine->values);
    g_free(machine->states);
    lf_arena_clear(&machine->lasting.arena);
    lf_arena_clear(&machine->passing.arena);
    g_array_unref(machine->locals);
    g_hash_table_unref(machine->variables);
    g_hash_table_unref(machine->fields);
    g_array_unref(machine->borrowed);
    g_array_unref(machine->met);
    g_array_unref(machine->facts);
    lf_sends_clear(&machine->bus);
    g_free(machine);
}
