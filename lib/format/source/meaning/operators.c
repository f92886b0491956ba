#include <string.h>

#include "format/source/meaning/machine.h"

/* A table with more rows than this is not a choice between modes. */
#define MAX_TABLE_CHOICES 32

unsigned lf_type_bits(const char *type)
{
    static const char *const narrow[] = {"uint8_t", "u8", "byte", "UBYTE", "uint8", NULL};
    static const char *const middle[] = {"uint16_t", "u16", "UWORD", NULL};
    static const char *const wide[] = {"char",   "int",     "long",    "short",  "unsigned", "uint32_t",
                                       "int8_t", "int16_t", "int32_t", "size_t", "UDOUBLE",  NULL};
    return g_strv_contains(narrow, type)   ? 8
           : g_strv_contains(middle, type) ? 16
           : g_strv_contains(wide, type)   ? 32
                                           : 0;
}

LfValue lf_convert(const char *type, LfValue value)
{
    unsigned bits = value.kind == LF_VALUE_NUMBER ? lf_type_bits(type) : 0;
    if (bits == 8 || bits == 16)
        value.number &= (INT64_C(1) << bits) - 1;
    value.is_flag = false;
    return value;
}

static LfValue first_unknown(LfMachine *machine, LfValue a, LfValue b, const LfSyntax *at)
{
    return lf_unknown_from(machine, a.kind == LF_VALUE_UNKNOWN ? a : b, at);
}

static bool is_small(LfValue value)
{
    return value.kind == LF_VALUE_NUMBER && value.number >= INT32_MIN && value.number <= INT32_MAX;
}

LfValue lf_make_range(LfMachine *machine, LfValue from, LfValue to, LfValue step, const LfSyntax *at)
{
    if (!is_small(from) || !is_small(to) || !is_small(step) || step.number == 0)
        return first_unknown(machine, from, to.kind == LF_VALUE_UNKNOWN ? to : step, at);
    int64_t count = (to.number - from.number + step.number + (step.number > 0 ? -1 : 1)) / step.number;
    LfList *range = lf_machine_allocate(machine, sizeof *range);
    *range = (LfList){
        .count = (size_t)MAX(count, 0), .first = from.number, .step = step.number, .is_lasting = !machine->is_loaded};
    return lf_list_value(range);
}

static LfValue compare(LfMachine *machine, LfValue left, LfValue right, bool negated)
{
    bool left_varies = left.kind == LF_VALUE_UNKNOWN, right_varies = right.kind == LF_VALUE_UNKNOWN;
    if (lf_values_same(left, right))
        return lf_number(!negated);
    /* Of two unknowns, the undefined symbol is the constant. */
    if (right_varies &&
        (!left_varies || (lf_has_cause(left, LF_CAUSE_SYMBOL) && !lf_has_cause(right, LF_CAUSE_SYMBOL))))
        return lf_unknown_test(machine, right, left, negated);
    if (left_varies)
        return lf_unknown_test(machine, left, right, negated);
    return lf_number(negated);
}

static LfValue contains(LfMachine *machine, LfValue item, LfValue list, const LfSyntax *at)
{
    if (item.kind == LF_VALUE_UNKNOWN || list.kind != LF_VALUE_LIST)
        return first_unknown(machine, item, list, at);
    for (size_t i = 0; i < lf_length(list) && lf_spend(machine, 1); i++)
        if (lf_values_same(list.list->keys ? lf_key(list, i) : lf_item(list, i), item))
            return lf_number(true);
    return lf_number(false);
}

static LfValue repeat(LfMachine *machine, LfValue list, int64_t times, const LfSyntax *at)
{
    int64_t count;
    if (__builtin_mul_overflow((int64_t)MAX(lf_length(list), 1), times, &count) || !lf_may_generate(machine, count))
        return lf_unknown(machine, LF_CAUSE_RUN_TIME, "a large buffer", at);
    LfList *result = lf_list_new(machine, (size_t)MAX(count, 0));
    for (int64_t i = 0; i < times; i++)
        lf_list_extend(machine, result, list, lf_length(list));
    return lf_list_value(result);
}

static LfValue apply_to_list(LfMachine *machine, const char *symbol, LfValue list, LfValue other, const LfSyntax *at)
{
    if (other.kind == LF_VALUE_NUMBER && strcmp(symbol, "*") == 0)
        return repeat(machine, list, other.number, at);
    if (other.kind == LF_VALUE_LIST && strcmp(symbol, "+") == 0) {
        LfList *joined = lf_list_new(machine, 0);
        lf_list_extend(machine, joined, list, lf_length(list));
        lf_list_extend(machine, joined, other, lf_length(other));
        return lf_list_value(joined);
    }
    /* Pointer arithmetic. */
    bool moves = other.kind == LF_VALUE_NUMBER && strchr("+-", symbol[0]);
    int64_t result;
    if ((!moves && (other.kind != LF_VALUE_LIST || other.list != list.list)) ||
        !lf_arithmetic(symbol, list.number, other.number, &result))
        return lf_unknown_from(machine, other, at);
    list.number = result;
    return moves ? list : lf_number(result);
}

/* Python's `/` gives a fraction, and its `//` and `%` round down. */
static bool differs_in_python(const char *symbol, int64_t left, int64_t right)
{
    bool is_inexact = strchr("/%", symbol[0]) && right != 0 && right != -1 && left % right != 0;
    return is_inexact && (strcmp(symbol, "/") == 0 || (left < 0) != (right < 0));
}

/* In C, 0 and NULL are one. */
static LfValue null_as_zero(LfValue value, const LfSyntax *at)
{
    return value.kind == LF_VALUE_NOTHING && at->file->language == LF_LANGUAGE_C ? lf_number(0) : value;
}

LfValue lf_apply_binary(LfMachine *machine, const char *symbol, LfValue left, LfValue right, const LfSyntax *at)
{
    if (symbol[0] == '=' || symbol[0] == '!')
        return compare(machine, null_as_zero(left, at), null_as_zero(right, at), symbol[0] == '!');
    if (symbol[0] == 'i')
        return contains(machine, left, right, at);
    if (left.kind == LF_VALUE_LIST)
        return apply_to_list(machine, symbol, left, right, at);
    if (right.kind == LF_VALUE_LIST && strchr("+*", symbol[0]))
        return apply_to_list(machine, symbol, right, left, at);

    int64_t result;
    if (left.kind != LF_VALUE_NUMBER || right.kind != LF_VALUE_NUMBER ||
        (at->file->language == LF_LANGUAGE_PYTHON && differs_in_python(symbol, left.number, right.number)) ||
        !lf_arithmetic(symbol, left.number, right.number, &result))
        return first_unknown(machine, left, right, at);
    return lf_number(result);
}

LfValue lf_evaluate_binary(LfMachine *machine, const LfSyntax *syntax)
{
    LfValue left = lf_evaluate(machine, syntax->children[0]);
    bool is_and = strcmp(syntax->text, "&&") == 0;
    if (!is_and && strcmp(syntax->text, "||") != 0)
        return lf_apply_binary(machine, syntax->text, left, lf_evaluate(machine, syntax->children[1]), syntax);

    LfValue truth = lf_decide(machine, left, (LfChoice){syntax, 0});
    bool is_python = syntax->file->language == LF_LANGUAGE_PYTHON;
    if (truth.kind == LF_VALUE_UNKNOWN)
        return lf_unknown_from(machine, truth, syntax);
    if ((truth.number != 0) != is_and)
        return is_python ? left : truth;
    LfValue right = lf_evaluate(machine, syntax->children[1]);
    return is_python || right.kind != LF_VALUE_NUMBER ? right : lf_number(right.number != 0);
}

LfValue lf_read_item(LfMachine *machine, LfValue list, int64_t index, const LfSyntax *at)
{
    if (index < 0 && at->file->language == LF_LANGUAGE_PYTHON)
        index += (int64_t)lf_length(list);
    if (!__builtin_add_overflow(list.number, index, &list.number) && lf_length(list) > 0)
        return lf_item(list, 0);
    LfValue overrun = list.list->spoiler ? lf_unknown_value(list.list->spoiler)
                                         : lf_unknown(machine, LF_CAUSE_OVERRUN, list.list->name, at);
    overrun.list = list.list->name ? list.list : NULL;
    return overrun;
}

/* An unknown that remembers which list it is a part of. */
static LfValue unknown_part(LfMachine *machine, LfValue list, LfValue index, const LfSyntax *at)
{
    LfValue part = lf_unknown_from(machine, index, at);
    part.list = list.list->name ? list.list : NULL;
    return part;
}

/* `tables[mode]` is a choice of each table in turn. */
static LfValue choose_item(LfMachine *machine, LfValue list, LfValue index, const LfSyntax *at)
{
    size_t count = lf_length(list);
    if (!machine->taken || count == 0 || count > MAX_TABLE_CHOICES || lf_item(list, 0).kind != LF_VALUE_LIST ||
        machine->blind_passes > 0)
        return unknown_part(machine, list, index, at);
    for (uint32_t i = 0; i + 1 < count; i++) {
        LfValue key = list.list->keys ? lf_key(list, i) : lf_number(i);
        if (lf_decide(machine, compare(machine, index, key, false), (LfChoice){at, i}).number)
            return lf_item(list, i);
    }
    return lf_item(list, count - 1);
}

static LfValue address_of(LfMachine *machine, const LfSyntax *operand)
{
    if (operand->kind == LF_SYNTAX_UNARY && operand->text[0] == '*')
        return lf_evaluate(machine, operand->children[0]);
    if (operand->kind == LF_SYNTAX_INDEX) {
        /* `&states[0][0]` points at all the rows. */
        const LfSyntax *row = operand->children[0];
        LfValue list = row->kind == LF_SYNTAX_INDEX ? lf_flatten_states(machine, address_of(machine, row))
                                                    : lf_evaluate(machine, row);
        if (row->kind == LF_SYNTAX_INDEX && lf_length(list) > 0 && !lf_is_flat(list))
            list = list.list->keys ? list : lf_item(list, 0);
        LfValue index = lf_evaluate(machine, operand->children[1]);
        if (list.kind == LF_VALUE_LIST && index.kind == LF_VALUE_UNKNOWN)
            return choose_item(machine, list, index, operand);
        return lf_apply_binary(machine, "+", list, index, operand);
    }
    LfValue value = lf_evaluate(machine, operand);
    if (value.kind != LF_VALUE_NUMBER)
        return value;
    LfList *box = lf_list_new(machine, 1);
    lf_list_append(machine, box, value);
    return lf_list_value(box);
}

LfValue lf_evaluate_unary(LfMachine *machine, const LfSyntax *syntax)
{
    char symbol = syntax->text[0];
    if (symbol == '&')
        return address_of(machine, syntax->children[0]);
    LfValue value = lf_evaluate(machine, syntax->children[0]);
    if (symbol == '*')
        return value.kind == LF_VALUE_LIST && !value.list->keys ? lf_read_item(machine, value, 0, syntax) : value;
    if (symbol == '!' && value.kind == LF_VALUE_UNKNOWN)
        return lf_unknown_test(machine, value, lf_number(0), false);
    /* Rust's `!` also inverts the bits of an integer. */
    if (symbol == '!' && (syntax->file->language != LF_LANGUAGE_RUST || (uint64_t)value.number <= 1))
        return lf_number(!lf_decide(machine, value, (LfChoice){syntax, 0}).number);
    if (value.kind != LF_VALUE_NUMBER)
        return lf_unknown_from(machine, value, syntax);
    if (symbol == '!' || symbol == '~')
        return lf_number(symbol == '!' ? ~value.number & UINT8_MAX : ~value.number);
    return lf_apply_binary(machine, syntax->text, lf_number(0), value, syntax);
}

static LfValue slice(LfMachine *machine, LfValue list, const LfSyntax *range)
{
    int64_t length = (int64_t)lf_length(list), ends[2] = {0, length};
    for (size_t i = 0; i < G_N_ELEMENTS(ends); i++) {
        LfValue end = range->children[i] ? lf_evaluate(machine, range->children[i]) : lf_number(ends[i]);
        if (end.kind != LF_VALUE_NUMBER)
            return unknown_part(machine, list, end, range);
        ends[i] = CLAMP(end.number < 0 ? end.number + length : end.number, 0, length);
    }
    list.number += ends[0];
    return lf_list_copy(machine, list, (size_t)MAX(ends[1] - ends[0], 0));
}

LfValue lf_evaluate_index(LfMachine *machine, const LfSyntax *syntax)
{
    LfValue list = lf_evaluate(machine, syntax->children[0]);
    if (list.kind == LF_VALUE_LIST && syntax->children[1]->kind == LF_SYNTAX_RANGE)
        return slice(machine, list, syntax->children[1]);
    LfValue index = lf_evaluate(machine, syntax->children[1]);
    size_t position;
    if (list.kind != LF_VALUE_LIST)
        return first_unknown(machine, list, index, syntax);
    machine->steps += list.list->keys ? list.list->count / 8 : 0;
    if (lf_find_key(list, index, &position))
        return lf_item(list, position);
    if (index.kind == LF_VALUE_NUMBER && !list.list->keys)
        return lf_read_item(machine, list, index.number, syntax);
    return index.kind == LF_VALUE_UNKNOWN ? choose_item(machine, list, index, syntax)
                                          : lf_unknown_from(machine, index, syntax);
}
