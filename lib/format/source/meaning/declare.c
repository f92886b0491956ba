/* Gives an initialiser the shape that its declaration has: sizes, zeros and field names. */
#include <string.h>

#include "format/source/meaning/machine.h"

#define MAX_NAMED_DEPTH 8

static LfValue shape(LfMachine *machine, LfValue value, const LfSyntax *declaration, uint32_t dimension);

static LfValue declared_size(LfMachine *machine, const LfSyntax *declaration, uint32_t dimension)
{
    const LfSyntax *size = dimension < declaration->count ? declaration->children[dimension] : NULL;
    return size ? lf_evaluate(machine, size) : (LfValue){0};
}

static const LfSyntax *record_fields(const LfMachine *machine, const LfSyntax *declaration)
{
    const LfSyntax *type = declaration->children[LF_DECLARE_TYPE];
    return type ? g_hash_table_lookup(machine->program->records, type->text) : NULL;
}

static LfValue zero(LfMachine *machine, const LfSyntax *declaration, uint32_t dimension)
{
    if (dimension >= declaration->count)
        return lf_number(0);
    return shape(machine, lf_list_value(lf_list_new(machine, 0)), declaration, dimension);
}

/* `{1, 2, 3, 4}` for `[2][2]`. */
static LfValue cut_into_rows(LfMachine *machine, LfValue flat, size_t width)
{
    LfList *rows = lf_list_new(machine, 0);
    for (; lf_length(flat) > 0 && lf_spend(machine, 1); flat.number += (int64_t)MIN(width, lf_length(flat)))
        lf_list_append(machine, rows, lf_list_copy(machine, flat, width));
    return lf_list_value(rows);
}

static void pad(LfMachine *machine, LfList *list, int64_t size, const LfSyntax *declaration, uint32_t dimension)
{
    while (lf_may_generate(machine, size) && (int64_t)list->count < size && lf_spend(machine, 1))
        lf_list_append(machine, list, zero(machine, declaration, dimension + 1));
}

static LfValue shape_array(LfMachine *machine, LfValue value, const LfSyntax *declaration, uint32_t dimension)
{
    LfValue size = declared_size(machine, declaration, dimension);
    LfValue width = declared_size(machine, declaration, dimension + 1);
    LfValue first = lf_length(value) > 0 ? lf_item(value, 0) : (LfValue){0};
    bool has_double_braces = lf_length(value) == 1 && first.kind == LF_VALUE_LIST && !first.list->name &&
                             dimension + 1 == declaration->count && size.number > 1 &&
                             !record_fields(machine, declaration);
    if (has_double_braces)
        value = first;
    else if (first.kind == LF_VALUE_NUMBER && width.kind == LF_VALUE_NUMBER && width.number > 0)
        value = cut_into_rows(machine, value, (size_t)width.number);

    /* Most arrays, pictures among them, need no change. */
    bool is_whole = size.kind != LF_VALUE_NUMBER || size.number <= (int64_t)lf_length(value);
    if (is_whole && lf_is_flat(value))
        return value;
    LfList *list = lf_list_new(machine, 0);
    for (size_t i = 0, position = 0; i < lf_length(value) && lf_spend(machine, 1); i++, position++) {
        LfValue key = lf_key(value, i);
        if (key.kind == LF_VALUE_UNKNOWN)
            return key;
        if (key.kind == LF_VALUE_NUMBER && key.number >= 0 && key.number < INT32_MAX)
            position = (size_t)key.number;
        pad(machine, list, (int64_t)position, declaration, dimension);
        LfValue item = shape(machine, lf_item(value, i), declaration, dimension + 1);
        if (position < list->count)
            list->items[position] = item;
        else
            lf_list_append(machine, list, item);
    }
    if (!is_whole)
        pad(machine, list, size.number, declaration, dimension);
    return lf_list_value(list);
}

static LfValue shape_record(LfMachine *machine, LfValue value, const LfSyntax *fields)
{
    LfList *record = lf_list_new(machine, fields->count);
    for (uint32_t i = 0; i < fields->count && lf_spend(machine, 1 + lf_length(value) / 8); i++) {
        const LfSyntax *field = fields->children[i];
        LfValue key = {.kind = LF_VALUE_TEXT, .text = field->text};
        size_t index = i;
        bool is_given = value.list->keys ? lf_find_key(value, key, &index) : i < lf_length(value);
        lf_list_append_keyed(machine, record, key,
                             is_given ? shape(machine, lf_item(value, index), field, LF_DECLARE_DIMENSIONS)
                                      : zero(machine, field, LF_DECLARE_DIMENSIONS));
    }
    return lf_list_value(record);
}

static LfValue shape(LfMachine *machine, LfValue value, const LfSyntax *declaration, uint32_t dimension)
{
    /* A list with a name belongs to another variable, which this one points to. */
    if (value.kind != LF_VALUE_LIST || value.list->name || value.number != 0 || machine->depth >= LF_MACHINE_MAX_DEPTH)
        return value;
    const LfSyntax *fields = record_fields(machine, declaration);
    machine->depth++;
    if (dimension < declaration->count)
        value = shape_array(machine, value, declaration, dimension);
    else if (fields && fields->count > 0)
        value = shape_record(machine, value, fields);
    machine->depth--;
    return value;
}

static void name_lists(LfValue value, const LfList *model, unsigned depth)
{
    LfList *list = value.list;
    if (value.kind != LF_VALUE_LIST || list->name || !list->items || list->is_lasting != model->is_lasting ||
        depth == MAX_NAMED_DEPTH)
        return;
    list->name = model->name;
    list->origin = model->origin;
    for (size_t i = 0; i < list->count; i++)
        name_lists(list->items[i], model, depth + 1);
}

void lf_name_lists(const LfMachine *machine, LfValue value, const char *name, const LfSyntax *origin)
{
    name_lists(value, &(LfList){.name = name, .origin = origin, .is_lasting = !machine->is_loaded}, 0);
}

static LfValue uninitialised(LfMachine *machine, const LfSyntax *declaration)
{
    LfValue unknown = lf_unknown(machine, LF_CAUSE_RUN_TIME, declaration->text, declaration);
    LfValue size = declared_size(machine, declaration, LF_DECLARE_DIMENSIONS);
    if (size.kind != LF_VALUE_NUMBER || size.number <= 0 || size.number > LF_SENDS_MAX_DATA ||
        declaration->count > LF_DECLARE_DIMENSIONS + 1)
        return unknown;
    LfList *buffer = lf_list_new(machine, (size_t)size.number);
    while (buffer->count < (size_t)size.number)
        lf_list_append(machine, buffer, unknown);
    return lf_list_value(buffer);
}

LfValue lf_declared_value(LfMachine *machine, const LfSyntax *declaration)
{
    const LfSyntax *initialiser = declaration->children[LF_DECLARE_VALUE];
    if (!initialiser)
        return uninitialised(machine, declaration);
    LfValue value = shape(machine, lf_evaluate(machine, initialiser), declaration, LF_DECLARE_DIMENSIONS);

    /* C++'s `uint8_t count{3}`. */
    const LfSyntax *type = declaration->children[LF_DECLARE_TYPE];
    bool is_scalar = type && declaration->count == LF_DECLARE_DIMENSIONS && initialiser->kind == LF_SYNTAX_LIST &&
                     lf_length(value) == 1 && !value.list->keys && strcmp(type->text, "vector") != 0;
    if (is_scalar)
        return lf_item(value, 0);
    lf_name_lists(machine, value, declaration->text, initialiser);
    return value;
}
