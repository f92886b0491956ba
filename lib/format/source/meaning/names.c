/* Reading and writing names. Files are read together without a linker, so the nearest definition of a name wins. */
#include <string.h>

#include "format/source/meaning/machine.h"

LfLocal *lf_find_local(LfMachine *machine, const char *name)
{
    machine->steps += (machine->locals->len - machine->frame->first_local) / 32;
    for (guint i = machine->locals->len; i > machine->frame->first_local; i--)
        if (g_array_index(machine->locals, LfLocal, i - 1).name == name)
            return &g_array_index(machine->locals, LfLocal, i - 1);
    return NULL;
}

void lf_add_local(LfMachine *machine, const char *name, LfValue value)
{
    LfLocal local = {name, value};
    g_array_append_val(machine->locals, local);
}

int lf_scope_score(const LfMachine *machine, LfScope scope, const char *owner)
{
    const LfSourceFile *here = machine->frame->scope.file;
    bool is_named = owner && (scope.owner == owner || (!scope.owner && scope.file->stem == owner));
    return is_named * 16 + (scope.file == here) * 8 + (scope.file->stem == here->stem) * 4 +
           (scope.file->folder == here->folder) * 2 + !scope.owner;
}

LfValue lf_definition_value(LfMachine *machine, const LfDefinition *definition)
{
    LfDefinitionState *state = &machine->states[definition->index];
    if (*state == LF_DEFINITION_UNSEEN) {
        LfFrame frame = {machine->frame, NULL, definition->scope, machine->locals->len, false};
        *state = LF_DEFINITION_OPEN;
        machine->frame = &frame;
        machine->values[definition->index] = lf_declared_value(machine, definition->declaration);
        machine->frame = frame.caller;
        machine->flow = machine->flow == LF_FLOW_STOP ? LF_FLOW_STOP : LF_FLOW_ON;
        g_array_set_size(machine->locals, frame.first_local);
        *state = LF_DEFINITION_KNOWN;
    }
    return machine->values[definition->index];
}

static LfValue remember(LfMachine *machine, GHashTable *table, const char *name, LfValue value)
{
    LfValue *slot = g_hash_table_lookup(table, name);
    if (!slot) {
        slot = lf_machine_allocate(machine, sizeof *slot);
        g_hash_table_insert(table, (char *)name, slot);
    }
    return *slot = value;
}

/* Returns the rank of the best definition, or LF_RANK_HIDDEN if there is none. */
static LfRank read_definition(LfMachine *machine, const LfSyntax *name, const char *owner, LfValue *value)
{
    const GPtrArray *definitions = g_hash_table_lookup(machine->program->definitions_by_name, name->text);
    const LfDefinition *best = NULL;
    int best_score = -1;
    bool is_ambiguous = false;
    for (guint i = 0; definitions && i < definitions->len && lf_spend(machine, i % 4 == 3); i++) {
        const LfDefinition *definition = definitions->pdata[i];
        int score = (int)definition->rank * 100 + lf_scope_score(machine, definition->scope, owner);
        if (machine->states[definition->index] == LF_DEFINITION_OPEN)
            continue;
        if (score > best_score || (score == best_score && definition->rank == LF_RANK_GIVEN)) {
            best = definition;
            best_score = score;
            is_ambiguous = false;
        } else if (score == best_score) {
            LfValue first = lf_definition_value(machine, best);
            is_ambiguous |= !lf_values_same(first, lf_definition_value(machine, definition));
        }
    }
    if (!best)
        return LF_RANK_HIDDEN;
    *value =
        is_ambiguous ? lf_unknown(machine, LF_CAUSE_AMBIGUOUS, name->text, name) : lf_definition_value(machine, best);
    return best->rank;
}

static LfValue read_global(LfMachine *machine, const LfSyntax *name, const char *owner)
{
    const LfValue *stored = g_hash_table_lookup(machine->variables, name->text);
    if (stored)
        return *stored;
    LfValue value = {0};
    LfRank rank = read_definition(machine, name, owner, &value);
    /* A function may be called in any state, so a variable's first value says nothing. */
    bool varies = machine->is_loaded && rank != LF_RANK_GIVEN && value.kind != LF_VALUE_LIST &&
                  g_hash_table_contains(machine->program->variable, name->text);
    if (rank != LF_RANK_HIDDEN && !varies)
        return value;
    value = lf_unknown(machine, varies ? LF_CAUSE_RUN_TIME : LF_CAUSE_SYMBOL, name->text, name);
    return machine->is_loaded ? remember(machine, machine->variables, name->text, value) : value;
}

LfValue lf_read_name(LfMachine *machine, const LfSyntax *name)
{
    const LfLocal *local = lf_find_local(machine, name->text);
    if (!local && lf_syntax_is_self(name))
        return lf_unknown(machine, LF_CAUSE_RUN_TIME, name->text, name);
    return local ? local->value : read_global(machine, name, machine->frame->scope.owner);
}

static LfValue field_key(const LfSyntax *member)
{
    return (LfValue){.kind = LF_VALUE_TEXT, .text = member->text};
}

/* `->` on a pointer into an array of structs means the struct there. */
static LfValue record_at(LfValue object)
{
    bool points_at_record = lf_length(object) > 0 && !object.list->keys && lf_item(object, 0).kind == LF_VALUE_LIST;
    return points_at_record ? lf_item(object, 0) : object;
}

bool lf_is_own_object(LfMachine *machine, const LfSyntax *object)
{
    const LfLocal *local = lf_syntax_is_self(object) ? lf_find_local(machine, object->text) : NULL;
    return lf_syntax_is_self(object) && (!local || local->value.kind == LF_VALUE_UNKNOWN);
}

LfValue lf_read_member(LfMachine *machine, const LfSyntax *member)
{
    const LfSyntax *of = member->children[0];
    if (lf_is_own_object(machine, of))
        return read_global(machine, member, machine->frame->scope.owner);

    LfValue object = record_at(lf_evaluate(machine, of));
    size_t index;
    if (object.kind == LF_VALUE_LIST && object.list->spoiler)
        return lf_unknown_value(object.list->spoiler);
    if (object.kind == LF_VALUE_LIST) {
        machine->steps += object.list->keys ? object.list->count / 8 : 0;
        return lf_find_key(object, field_key(member), &index)
                   ? lf_item(object, index)
                   : lf_unknown(machine, LF_CAUSE_FIELD, member->text, member);
    }
    if (object.kind == LF_VALUE_NUMBER && strcmp(member->text, "value") == 0)
        return object;

    const LfValue *stored = g_hash_table_lookup(machine->fields, member->text);
    if (stored)
        return *stored;
    /* An undefined name before the dot is a class, an enum or a module. */
    bool may_be_instance = member->file->language == LF_LANGUAGE_PYTHON &&
                           g_hash_table_contains(machine->program->definitions_by_name, member->text);
    if (lf_has_cause(object, LF_CAUSE_SYMBOL) || may_be_instance)
        return read_global(machine, member, lf_syntax_last_name(of));
    return remember(machine, machine->fields, member->text,
                    lf_unknown(machine, LF_CAUSE_RUN_TIME, member->text, member));
}

static bool store_definition(LfMachine *machine, const char *name, LfValue value)
{
    const LfFrame *frame = machine->frame;
    const LfDefinition *own = frame->defines ? lf_program_find_own(machine->program, frame->scope, name) : NULL;
    if (own) {
        machine->values[own->index] = value;
        machine->states[own->index] = LF_DEFINITION_KNOWN;
    }
    return own != NULL;
}

static bool is_given(const LfMachine *machine, const char *name)
{
    const GPtrArray *definitions = g_hash_table_lookup(machine->program->definitions_by_name, name);
    return definitions && ((const LfDefinition *)definitions->pdata[0])->rank == LF_RANK_GIVEN;
}

static void store_name(LfMachine *machine, const LfSyntax *name, LfValue value)
{
    LfLocal *local = lf_find_local(machine, name->text);
    bool at_top_level = machine->frame->function && machine->frame->function->kind == LF_FUNCTION_TOP_LEVEL;
    if (local)
        local->value = value;
    else if (at_top_level && (store_definition(machine, name->text, value) || is_given(machine, name->text)))
        return;
    else if (name->file->language == LF_LANGUAGE_PYTHON)
        lf_add_local(machine, name->text, value);
    else
        remember(machine, machine->variables, name->text, value);
}

static void store_item(LfMachine *machine, LfValue list, LfValue index, LfValue value, const LfSyntax *at)
{
    if (list.kind != LF_VALUE_LIST)
        return;
    lf_list_borrow(machine, list.list);
    machine->steps += list.list->keys ? list.list->count / 8 : 0;
    bool is_number = index.kind == LF_VALUE_NUMBER;
    if (is_number && index.number < 0 && at->file->language == LF_LANGUAGE_PYTHON)
        index.number += (int64_t)lf_length(list);
    size_t position;
    if (lf_find_key(list, index, &position))
        list.list->items[position + (size_t)list.number] = value;
    else if (index.kind == LF_VALUE_TEXT || (is_number && (list.list->keys || list.list->count == 0)))
        lf_list_append_keyed(machine, list.list, index, value);
    else if (is_number && list.list->items && (uint64_t)index.number < lf_length(list))
        list.list->items[index.number + list.number] = value;
    else
        lf_list_spoil(machine, list, lf_unknown_from(machine, index, at));
}

/* `list[from:to] = items`, where that keeps the length. */
static void store_slice(LfMachine *machine, const LfSyntax *target, LfValue items)
{
    LfValue list = lf_evaluate(machine, target->children[0]);
    const LfSyntax *from = target->children[1]->children[0];
    LfValue start = from ? lf_evaluate(machine, from) : lf_number(0);
    LfValue old = lf_evaluate(machine, target);
    if (items.kind != LF_VALUE_LIST || old.kind != LF_VALUE_LIST || lf_length(old) != lf_length(items)) {
        lf_list_spoil(machine, list, lf_unknown_from(machine, items, target));
        return;
    }
    for (size_t i = 0; i < lf_length(old) && lf_spend(machine, 1); i++) {
        LfValue index = lf_apply_binary(machine, "+", start, lf_number((int64_t)i), target);
        store_item(machine, list, index, lf_item(items, i), target);
    }
}

static void store_member(LfMachine *machine, const LfSyntax *member, LfValue value)
{
    if (lf_is_own_object(machine, member->children[0])) {
        if (!store_definition(machine, member->text, value) && !is_given(machine, member->text))
            remember(machine, machine->variables, member->text, value);
        return;
    }
    LfValue object = record_at(lf_evaluate(machine, member->children[0]));
    if (object.kind == LF_VALUE_LIST)
        store_item(machine, object, field_key(member), value, member);
    else
        remember(machine, machine->fields, member->text, value);
}

void lf_store(LfMachine *machine, const LfSyntax *target, LfValue value)
{
    if (target->kind == LF_SYNTAX_NAME) {
        store_name(machine, target, value);
    } else if (target->kind == LF_SYNTAX_MEMBER) {
        store_member(machine, target, value);
    } else if (target->kind == LF_SYNTAX_INDEX && target->children[1]->kind == LF_SYNTAX_RANGE) {
        store_slice(machine, target, value);
    } else if (target->kind == LF_SYNTAX_INDEX) {
        LfValue list = lf_evaluate(machine, target->children[0]);
        store_item(machine, list, lf_evaluate(machine, target->children[1]), value, target);
    } else if (target->kind == LF_SYNTAX_UNARY) {
        store_item(machine, lf_evaluate(machine, target->children[0]), lf_number(0), value, target);
    } else if (target->kind == LF_SYNTAX_LIST) {
        lf_bind(machine, target, value);
    }
}
