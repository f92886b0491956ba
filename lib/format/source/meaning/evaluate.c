/* Expressions. Statements are expressions too, as they are in Rust. */
#include "format/source/meaning/machine.h"

#define MAX_SIZE_DEPTH 8

static LfValue evaluate_bytes(LfMachine *machine, const LfSyntax *syntax)
{
    if (!lf_spend(machine, (size_t)syntax->number))
        return lf_unknown(machine, LF_CAUSE_LIMIT, NULL, syntax);
    LfList *list = lf_list_new(machine, (size_t)syntax->number);
    for (int64_t i = 0; i < syntax->number; i++)
        lf_list_append(machine, list, lf_number((uint8_t)syntax->text[i]));
    return lf_list_value(list);
}

static void add_element(LfMachine *machine, LfList *list, const LfSyntax *element)
{
    if (element->kind == LF_SYNTAX_KEYED) {
        LfValue key = lf_evaluate(machine, element->children[0]);
        lf_list_append_keyed(machine, list, key, lf_evaluate(machine, element->children[1]));
    } else if (element->kind == LF_SYNTAX_SPREAD) {
        LfValue items = lf_evaluate(machine, element->children[0]);
        lf_list_extend(machine, list, items, lf_length(items));
        if (items.kind != LF_VALUE_LIST || items.list->keys)
            lf_list_append(machine, list, lf_unknown_from(machine, items, element));
    } else {
        lf_list_append(machine, list, lf_evaluate(machine, element));
    }
}

static LfValue evaluate_list(LfMachine *machine, const LfSyntax *syntax)
{
    LfList *list = lf_list_new(machine, syntax->count);
    for (uint32_t i = 0; i < syntax->count && machine->flow == LF_FLOW_ON; i++)
        add_element(machine, list, syntax->children[i]);
    return lf_list_value(list);
}

static LfValue evaluate_comprehension(LfMachine *machine, const LfSyntax *syntax)
{
    LfValue from = lf_evaluate(machine, syntax->children[1]);
    if (from.kind != LF_VALUE_LIST)
        return lf_unknown_from(machine, from, syntax);
    if (!lf_may_generate(machine, (int64_t)lf_length(from)))
        return lf_unknown(machine, LF_CAUSE_RUN_TIME, "a large buffer", syntax);
    LfList *list = lf_list_new(machine, lf_length(from));
    LfFrame frame = *machine->frame;
    const LfFrame *outer = machine->frame;
    guint local_count = machine->locals->len;
    frame.defines = false;
    machine->frame = &frame;
    for (size_t i = 0; i < lf_length(from) && machine->flow == LF_FLOW_ON; i++) {
        lf_bind(machine, syntax->children[0], lf_item(from, i));
        add_element(machine, list, syntax->children[2]);
    }
    machine->frame = outer;
    g_array_set_size(machine->locals, local_count);
    return lf_list_value(list);
}

static LfValue evaluate_assignment(LfMachine *machine, const LfSyntax *syntax)
{
    const LfSyntax *target = syntax->children[0];
    LfValue value = lf_evaluate(machine, syntax->children[1]), old = value;
    if (syntax->text) {
        old = lf_evaluate(machine, target);
        value = lf_apply_binary(machine, syntax->text, old, value, syntax);
    }
    if (target->kind == LF_SYNTAX_NAME || target->kind == LF_SYNTAX_MEMBER)
        lf_name_lists(machine, value, target->text, syntax->children[1]);
    lf_store(machine, target, value);
    lf_sends_watch_assignment(&machine->bus, target, value);
    return syntax->number ? old : value;
}

/* Every scalar counts as one byte. That is right for the arrays of bytes that are sent, and for the ratio of any two
 * sizes, which is all that drivers use other sizes for. */
static LfValue evaluate_size(LfMachine *machine, const LfSyntax *syntax)
{
    const LfSyntax *operand = syntax->children[0];
    if (operand->kind == LF_SYNTAX_NAME) {
        const LfSyntax *fields = g_hash_table_lookup(machine->program->records, operand->text);
        if (fields)
            return lf_number(MAX(fields->count, 1));
        if (lf_type_bits(operand->text) > 0)
            return lf_number(1);
    }
    LfValue value = lf_evaluate(machine, operand), size = lf_number(1);
    if (value.kind == LF_VALUE_UNKNOWN && !value.list)
        return lf_unknown_from(machine, value, syntax);
    for (unsigned depth = 0; value.kind == LF_VALUE_LIST && depth < MAX_SIZE_DEPTH; depth++) {
        size = lf_apply_binary(machine, "*", size, lf_number((int64_t)lf_length(value)), syntax);
        value = lf_length(value) > 0 && !value.list->keys ? lf_item(value, 0) : (LfValue){0};
    }
    return size;
}

static LfValue evaluate_range(LfMachine *machine, const LfSyntax *syntax)
{
    LfValue from = syntax->children[0] ? lf_evaluate(machine, syntax->children[0]) : lf_number(0);
    LfValue to = syntax->children[1] ? lf_evaluate(machine, syntax->children[1]) : lf_number(INT32_MAX);
    return lf_make_range(machine, from, to, lf_number(1), syntax);
}

static LfValue evaluate_cast(LfMachine *machine, const LfSyntax *syntax)
{
    LfValue value = lf_evaluate(machine, syntax->children[0]);
    return syntax->text[0] == '*' ? lf_flatten_states(machine, value) : lf_convert(syntax->text, value);
}

static LfValue evaluate(LfMachine *machine, const LfSyntax *syntax)
{
    switch (syntax->kind) {
    case LF_SYNTAX_NUMBER:
    case LF_SYNTAX_FLAG:
        return (LfValue){.kind = LF_VALUE_NUMBER, .is_flag = syntax->kind == LF_SYNTAX_FLAG, .number = syntax->number};
    case LF_SYNTAX_TEXT:
        return (LfValue){.kind = LF_VALUE_TEXT, .text = syntax->text};
    case LF_SYNTAX_BYTES:
        return evaluate_bytes(machine, syntax);
    case LF_SYNTAX_NOTHING:
    case LF_SYNTAX_CASE:
        return (LfValue){0};
    case LF_SYNTAX_NAME:
        return lf_read_name(machine, syntax);
    case LF_SYNTAX_MEMBER:
        return lf_read_member(machine, syntax);
    case LF_SYNTAX_INDEX:
        return lf_evaluate_index(machine, syntax);
    case LF_SYNTAX_RANGE:
        return evaluate_range(machine, syntax);
    case LF_SYNTAX_CALL:
        return lf_evaluate_call(machine, syntax);
    case LF_SYNTAX_UNARY:
        return lf_evaluate_unary(machine, syntax);
    case LF_SYNTAX_BINARY:
        return lf_evaluate_binary(machine, syntax);
    case LF_SYNTAX_ASSIGN:
        return evaluate_assignment(machine, syntax);
    case LF_SYNTAX_CAST:
        return evaluate_cast(machine, syntax);
    case LF_SYNTAX_SIZE:
        return evaluate_size(machine, syntax);
    case LF_SYNTAX_LIST:
        return evaluate_list(machine, syntax);
    case LF_SYNTAX_COMPREHENSION:
        return evaluate_comprehension(machine, syntax);
    case LF_SYNTAX_DECLARE:
        lf_add_local(machine, syntax->text, lf_declared_value(machine, syntax));
        return (LfValue){0};
    case LF_SYNTAX_LOOP:
    case LF_SYNTAX_EACH:
        return lf_evaluate_loop(machine, syntax);
    case LF_SYNTAX_UNREAD:
    case LF_SYNTAX_KEYED:
    case LF_SYNTAX_SPREAD:
        return lf_sends_watch_unread(&machine->bus, lf_unknown(machine, LF_CAUSE_UNREADABLE, NULL, syntax));
    default:
        return lf_evaluate_control(machine, syntax);
    }
}

LfValue lf_evaluate(LfMachine *machine, const LfSyntax *syntax)
{
    if (!lf_spend(machine, 1) || machine->depth >= LF_MACHINE_MAX_DEPTH)
        return lf_unknown(machine, LF_CAUSE_LIMIT, NULL, syntax);
    machine->depth++;
    LfValue value = evaluate(machine, syntax);
    machine->depth--;
    return value;
}
