#include "format/source/meaning/value.h"

#define FLAT_SAMPLE 300

size_t lf_length(LfValue list)
{
    bool is_inside = list.kind == LF_VALUE_LIST && list.number >= 0 && (size_t)list.number <= list.list->count;
    return is_inside ? list.list->count - (size_t)list.number : 0;
}

LfValue lf_item(LfValue list, size_t index)
{
    LfList *from = list.list;
    index += (size_t)list.number;
    LfValue item = from->spoiler ? lf_unknown_value(from->spoiler)
                   : from->items ? from->items[index]
                                 : lf_number(from->first + from->step * (int64_t)index);
    /* A byte keeps the name of its array while it passes through a function's buffers. */
    if (item.kind != LF_VALUE_LIST && from->name && (!item.list || from->is_lasting))
        item.list = from;
    return item;
}

LfValue lf_key(LfValue list, size_t index)
{
    return list.list->keys ? list.list->keys[index + (size_t)list.number] : (LfValue){0};
}

bool lf_find_key(LfValue list, LfValue key, size_t *index)
{
    for (*index = 0; list.list->keys && *index < lf_length(list); ++*index)
        if (lf_values_same(lf_key(list, *index), key))
            return true;
    return false;
}

bool lf_is_flat(LfValue value)
{
    for (size_t i = 0; i < MIN(lf_length(value), FLAT_SAMPLE); i++) {
        LfValueKind kind = lf_item(value, i).kind;
        if (kind != LF_VALUE_NUMBER && kind != LF_VALUE_UNKNOWN)
            return false;
    }
    return value.kind == LF_VALUE_LIST && !value.list->keys;
}

bool lf_values_same(LfValue a, LfValue b)
{
    if (a.kind != b.kind)
        return false;
    if (a.kind == LF_VALUE_TEXT)
        return a.text == b.text;
    if (a.kind == LF_VALUE_UNKNOWN)
        return a.unknown == b.unknown;
    return a.number == b.number && (a.kind != LF_VALUE_LIST || a.list == b.list);
}

char *lf_unknown_describe(const LfUnknown *unknown)
{
    LfExcerpt name = lf_excerpt(unknown->name ? unknown->name : "an array");
    switch (unknown->cause) {
    case LF_CAUSE_SYMBOL:
        return g_strdup_printf("unknown symbol '%s'; add the file that defines it, or give -D %s=VALUE", name.text,
                               name.text);
    case LF_CAUSE_AMBIGUOUS:
        return g_strdup_printf("'%s' is defined with more than one value; give -D %s=VALUE", name.text, name.text);
    case LF_CAUSE_RUN_TIME:
        return g_strdup_printf("it depends on %s, which is only known when the driver runs; import a bus capture",
                               name.text);
    case LF_CAUSE_FIELD:
        return g_strdup_printf("the field '%s' is of a struct that is not defined; add the header that defines it",
                               name.text);
    case LF_CAUSE_OVERRUN:
        return g_strdup_printf("it is read from past the end of %s; mend the index", name.text);
    case LF_CAUSE_LIMIT:
        return g_strdup_printf("line %u takes more work or nesting than the limits allow; write the bytes out",
                               unknown->at->line);
    default:
        return g_strdup_printf("line %u of %s cannot be read as integers; mend it, or write the bytes out",
                               unknown->at->line, unknown->at->file->base_name);
    }
}
