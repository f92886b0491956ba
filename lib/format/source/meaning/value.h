/* What an expression comes to: a number, a text, a list, or the reason why that is not known. */
#pragma once

#include "format/source/syntax/program.h"

typedef enum { LF_VALUE_NOTHING, LF_VALUE_NUMBER, LF_VALUE_TEXT, LF_VALUE_LIST, LF_VALUE_UNKNOWN } LfValueKind;

typedef struct LfList LfList;
typedef struct LfUnknown LfUnknown;

typedef struct {
    LfValueKind kind;
    bool is_flag;   /* a number that was written as true or false */
    int64_t number; /* for a list, the index that a pointer into it has reached */
    LfList *list;   /* for any other kind, the named list that the value was read from, or NULL */
    union {
        const char *text;
        const LfUnknown *unknown;
    };
} LfValue;

/* An array, a tuple, a struct or a dictionary. */
struct LfList {
    size_t count, capacity;
    LfValue *items;           /* NULL for a range */
    LfValue *keys;            /* NULL unless it has fields */
    int64_t first, step;      /* of a range */
    const char *name;         /* of the first variable that held it, or NULL */
    const LfSyntax *origin;   /* that variable's initialiser */
    const LfUnknown *spoiler; /* why no item is known any more, or NULL */
    bool is_lasting;          /* it outlives a run */
    bool is_borrowed;         /* the run has changed it, and will put it back */
};

typedef enum {
    LF_CAUSE_SYMBOL,     /* a name that nothing defines */
    LF_CAUSE_AMBIGUOUS,  /* a name with several values */
    LF_CAUSE_RUN_TIME,   /* a parameter, a variable or the result of a call */
    LF_CAUSE_FIELD,      /* a field of a struct whose type is not defined */
    LF_CAUSE_UNREADABLE, /* syntax or arithmetic that is not followed */
    LF_CAUSE_OVERRUN,    /* an item past the end of a list */
    LF_CAUSE_LIMIT,
} LfCause;

/* Its address is its identity: conditions on one unknown are decided alike. */
struct LfUnknown {
    LfCause cause;
    const char *name; /* or NULL */
    const LfSyntax *at;
    /* If it is the outcome of `subject == other`, or of its negation. */
    const LfUnknown *subject;
    LfValue other;
    bool negated;
};

static inline LfValue lf_number(int64_t number)
{
    return (LfValue){.kind = LF_VALUE_NUMBER, .number = number};
}

static inline LfValue lf_list_value(LfList *list)
{
    return (LfValue){.kind = LF_VALUE_LIST, .list = list};
}

static inline LfValue lf_unknown_value(const LfUnknown *unknown)
{
    return (LfValue){.kind = LF_VALUE_UNKNOWN, .unknown = unknown};
}

static inline bool lf_is_byte(LfValue value)
{
    return value.kind == LF_VALUE_NUMBER && value.number >= 0 && value.number <= UINT8_MAX;
}

static inline bool lf_has_cause(LfValue value, LfCause cause)
{
    return value.kind == LF_VALUE_UNKNOWN && value.unknown->cause == cause;
}

/* The items of a list from where it points; 0 for any other value. */
size_t lf_length(LfValue list);
/* `index` is below lf_length(). */
LfValue lf_item(LfValue list, size_t index);
/* Nothing, if the list has no fields. */
LfValue lf_key(LfValue list, size_t index);
/* The item with this key. False if there is none. */
bool lf_find_key(LfValue list, LfValue key, size_t *index);
/* Whether it is a list without fields that holds only numbers and unknowns. It looks at the first few hundred. */
bool lf_is_flat(LfValue value);
bool lf_values_same(LfValue a, LfValue b);

/* The cause and the remedy, without a place. */
char *lf_unknown_describe(const LfUnknown *unknown);
