/* Follows a program on paper. A value that cannot be known stays unknown and carries its reason; a condition on one
 * is a choice, which the caller steers from run to run. Nothing leaves the machine but a list of what was sent. */
#pragma once

#include "format/source/meaning/bus.h"

#define LF_MACHINE_MAX_STEPS 12000000 /* in all */
#define LF_MACHINE_MAX_RUN_STEPS 400000
#define LF_MACHINE_MAX_DEPTH 600 /* of expressions, calls and definitions within each other */
#define LF_MACHINE_MAX_MEMORY ((size_t)200 << 20)

typedef enum { LF_FLOW_ON, LF_FLOW_BREAK, LF_FLOW_CONTINUE, LF_FLOW_RETURN, LF_FLOW_STOP } LfFlow;

/* A condition that could go either way. `option` tells apart those of one table. */
typedef struct {
    const LfSyntax *at;
    uint32_t option;
} LfChoice;

typedef struct {
    const char *name;
    LfValue value;
} LfLocal;

typedef struct LfFrame LfFrame;
struct LfFrame {
    const LfFrame *caller;
    const LfFunction *function; /* NULL in a definition */
    LfScope scope;
    guint first_local;
    bool defines; /* its assignments set the scope's definitions, as a Python module's do */
};

typedef enum { LF_DEFINITION_UNSEEN, LF_DEFINITION_OPEN, LF_DEFINITION_KNOWN } LfDefinitionState;

typedef struct {
    LfArena arena;
    size_t size;
} LfMemory;

typedef struct {
    LfProgram *program;
    LfValue *values; /* of the definitions */
    LfDefinitionState *states;
    bool is_loaded;
    LfMemory lasting, passing;
    size_t steps, step_limit;

    /* The state of a run. */
    const LfFrame *frame;
    GArray *locals;
    GHashTable *variables, *fields; /* of LfValue: names outside functions, and fields of unknown objects */
    GArray *borrowed;               /* the lasting lists that it has changed */
    unsigned depth;
    LfFlow flow;
    LfValue result;
    LfSends bus;
    size_t last_send_step;
    unsigned blind_passes; /* the loops around here whose number of passes is not known */

    const GArray *taken; /* the choices that come out true; all others are false. NULL where none may be made. */
    GArray *met;         /* the choices that were made */
    GArray *facts;
    size_t choice_count;
    bool gave_up; /* a choice led to the driver's way out after an error */
} LfMachine;

/* Evaluates every definition. Fails past the limits. */
LfMachine *lf_machine_new(LfProgram *program, GError **error);
void lf_machine_free(LfMachine *machine);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfMachine, lf_machine_free)

/* Follows a function whose arguments are unknown. `bus`, `met` and `gave_up` hold the outcome until the next run. */
void lf_machine_run(LfMachine *machine, const LfFunction *function, const GArray *taken);
/* Undoes what the last run changed. */
void lf_machine_reset(LfMachine *machine);

/* machine.c: memory and work. */
/* False, with the flow stopped, once the work allowed is used up. */
bool lf_spend(LfMachine *machine, size_t steps);
void *lf_machine_allocate(LfMachine *machine, size_t size);
LfValue lf_unknown(LfMachine *machine, LfCause cause, const char *name, const LfSyntax *at);
/* A value computed from `from`: unknown for the same reason, or unreadable if `from` is known. */
LfValue lf_unknown_from(LfMachine *machine, LfValue from, const LfSyntax *at);
/* Whether a list of this many items is worth making, rather than being a frame buffer. */
bool lf_may_generate(const LfMachine *machine, int64_t count);
LfList *lf_list_new(LfMachine *machine, size_t capacity);
void lf_list_append(LfMachine *machine, LfList *list, LfValue item);
void lf_list_append_keyed(LfMachine *machine, LfList *list, LfValue key, LfValue item);
void lf_list_extend(LfMachine *machine, LfList *list, LfValue from, size_t count);
/* A new list of the first `count` items. */
LfValue lf_list_copy(LfMachine *machine, LfValue from, size_t count);
/* A table of states, one a row, as the bytes that it is in memory. Any other value stays as it is. */
LfValue lf_flatten_states(LfMachine *machine, LfValue value);
/* Call before changing a list that may be a definition's. */
void lf_list_borrow(LfMachine *machine, LfList *list);
/* Makes every item unknown, if it is a list. */
void lf_list_spoil(LfMachine *machine, LfValue list, LfValue reason);

/* names.c */
LfValue lf_read_name(LfMachine *machine, const LfSyntax *name);
LfValue lf_read_member(LfMachine *machine, const LfSyntax *member);
LfValue lf_definition_value(LfMachine *machine, const LfDefinition *definition);
LfLocal *lf_find_local(LfMachine *machine, const char *name);
void lf_add_local(LfMachine *machine, const char *name, LfValue value);
/* Whether it is `self` or `this`, with no known value behind it. */
bool lf_is_own_object(LfMachine *machine, const LfSyntax *object);
void lf_store(LfMachine *machine, const LfSyntax *target, LfValue value);
/* How well a definition's scope suits a use in the current frame. `owner` is the class or module that it names. */
int lf_scope_score(const LfMachine *machine, LfScope scope, const char *owner);

/* declare.c */
/* The value of a declaration, shaped by its sizes and its struct type. */
LfValue lf_declared_value(LfMachine *machine, const LfSyntax *declaration);
/* Names the lists in the value that have no name yet. */
void lf_name_lists(const LfMachine *machine, LfValue value, const char *name, const LfSyntax *origin);

/* evaluate.c, operators.c, control.c, loop.c, call.c, builtins.c */
LfValue lf_evaluate(LfMachine *machine, const LfSyntax *syntax);
LfValue lf_apply_binary(LfMachine *machine, const char *symbol, LfValue left, LfValue right, const LfSyntax *at);
LfValue lf_evaluate_unary(LfMachine *machine, const LfSyntax *syntax);
LfValue lf_evaluate_binary(LfMachine *machine, const LfSyntax *syntax);
LfValue lf_evaluate_index(LfMachine *machine, const LfSyntax *syntax);
LfValue lf_read_item(LfMachine *machine, LfValue list, int64_t index, const LfSyntax *at);
/* The width of an integer type; 0 for any other name. */
unsigned lf_type_bits(const char *type);
LfValue lf_convert(const char *type, LfValue value);
LfValue lf_make_range(LfMachine *machine, LfValue from, LfValue to, LfValue step, const LfSyntax *at);
LfValue lf_evaluate_control(LfMachine *machine, const LfSyntax *syntax);
LfValue lf_evaluate_loop(LfMachine *machine, const LfSyntax *syntax);
/* Whether the value fits the pattern, whose names it sets. */
bool lf_bind(LfMachine *machine, const LfSyntax *pattern, LfValue value);
/* Makes unknown all that `syntax` assigns to. */
void lf_forget_assigned(LfMachine *machine, const LfSyntax *syntax, LfValue reason);
LfValue lf_evaluate_call(LfMachine *machine, const LfSyntax *syntax);
/* `call` is NULL for unknown arguments. */
LfValue lf_enter_function(LfMachine *machine, const LfFunction *function, const LfCall *call, bool defines);
/* False if it is no function of a standard library that is known here. */
bool lf_call_builtin(LfMachine *machine, const LfCall *call, LfValue *result);

/* choices.c */
/* The unknown outcome of `subject == other`, or of its negation. */
LfValue lf_unknown_test(LfMachine *machine, LfValue subject, LfValue other, bool negated);
/* A number, 0 or 1; or unknown where no choice may be made. */
LfValue lf_decide(LfMachine *machine, LfValue condition, LfChoice choice);
bool lf_choices_have(const GArray *choices, LfChoice choice);
