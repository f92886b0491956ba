/* Calls: into the function if the sources define it, and past the bus in any case. */
#include "format/source/meaning/machine.h"

#define MAX_CALL_DEPTH 24
#define CALL_STEPS 4

/* Recursion is not followed. */
static bool can_enter(const LfMachine *machine, const LfFunction *function)
{
    unsigned depth = 0;
    for (const LfFrame *frame = machine->frame; frame; frame = frame->caller)
        if (frame->function == function || (frame->function && ++depth == MAX_CALL_DEPTH))
            return false;
    return true;
}

static bool suits_receiver(const LfMachine *machine, const LfFunction *function, const LfCall *call)
{
    const LfSyntax *receiver = call->receiver;
    const char *owner = function->scope.owner;
    bool is_c = call->at->file->language == LF_LANGUAGE_C;
    if (!receiver)
        return is_c || !owner;
    if (lf_syntax_is_self(receiver) || (owner && owner == lf_syntax_last_name(receiver)))
        return owner != NULL;
    /* `time.sleep()` is not the driver's own sleep(), nor `self.spi.write()` its write(). */
    bool is_module = receiver->kind == LF_SYNTAX_NAME && lf_has_cause(call->object, LF_CAUSE_SYMBOL);
    if (is_module && !is_c)
        return !owner && function->scope.file->stem == receiver->text;
    return owner ? owner != machine->frame->scope.owner : is_module;
}

/* NULL if there is none, or no telling which of several is meant. */
static const LfFunction *find_function(LfMachine *machine, const LfCall *call)
{
    const GPtrArray *functions = g_hash_table_lookup(machine->program->functions_by_name, call->name);
    bool is_own = !call->receiver || lf_syntax_is_self(call->receiver);
    const char *owner = is_own ? machine->frame->scope.owner : lf_syntax_last_name(call->receiver);
    const LfFunction *best = NULL;
    int best_score = -1;
    for (guint i = 0; functions && i < functions->len && lf_spend(machine, i % 4 == 3); i++) {
        const LfFunction *function = functions->pdata[i];
        const LfSyntax *parameters = function->parameters;
        bool takes_rest = parameters->count > 0 && parameters->children[parameters->count - 1]->number;
        if ((call->count > parameters->count && !takes_rest) || !suits_receiver(machine, function, call))
            continue;
        int score = 2 * lf_scope_score(machine, function->scope, owner) + (call->count == parameters->count);
        if (score >= best_score)
            best = score > best_score ? function : NULL;
        best_score = MAX(score, best_score);
    }
    return best && can_enter(machine, best) ? best : NULL;
}

static LfValue argument_for(LfMachine *machine, const LfCall *call, const LfSyntax *parameter, size_t position)
{
    for (size_t i = 0; call && i < call->count; i++)
        if (call->keywords[i] == parameter->text)
            return call->arguments[i];
    if (call && parameter->number) {
        LfList *rest = lf_list_new(machine, 0);
        for (size_t i = position; i < call->count && !call->keywords[i]; i++)
            lf_list_append(machine, rest, call->arguments[i]);
        return lf_list_value(rest);
    }
    if (call && position < call->count && !call->keywords[position])
        return call->arguments[position];
    const LfSyntax *fallback = parameter->children[LF_DECLARE_VALUE];
    return call && fallback ? lf_evaluate(machine, fallback)
                            : lf_unknown(machine, LF_CAUSE_RUN_TIME, parameter->text, parameter);
}

LfValue lf_enter_function(LfMachine *machine, const LfFunction *function, const LfCall *call, bool defines)
{
    LfFrame frame = {machine->frame, function, function->scope, machine->locals->len, defines};
    machine->frame = &frame;
    if (call && (call->object.kind == LF_VALUE_NUMBER || call->object.kind == LF_VALUE_LIST))
        lf_add_local(machine, lf_program_intern(machine->program, "self"), call->object);
    for (uint32_t i = 0; i < function->parameters->count && lf_spend(machine, 1); i++) {
        const LfSyntax *parameter = function->parameters->children[i];
        lf_add_local(machine, parameter->text, argument_for(machine, call, parameter, i));
    }
    lf_evaluate(machine, function->body);

    LfValue result = machine->flow == LF_FLOW_RETURN ? machine->result : (LfValue){0};
    if (machine->flow != LF_FLOW_STOP)
        machine->flow = LF_FLOW_ON;
    g_array_set_size(machine->locals, frame.first_local);
    machine->frame = frame.caller;
    return result;
}

static void add_argument(LfCall *call, const char *keyword, LfValue value)
{
    if (call->count == LF_MAX_ARGUMENTS)
        return;
    call->keywords[call->count] = keyword;
    call->arguments[call->count++] = value;
}

static void evaluate_arguments(LfMachine *machine, LfCall *call)
{
    for (uint32_t i = 1; i < call->at->count && machine->flow == LF_FLOW_ON; i++) {
        const LfSyntax *argument = call->at->children[i];
        bool is_keyed = argument->kind == LF_SYNTAX_KEYED, is_spread = argument->kind == LF_SYNTAX_SPREAD;
        LfValue value = lf_evaluate(machine, is_keyed || is_spread ? argument->children[is_keyed] : argument);
        if (!is_spread || value.kind != LF_VALUE_LIST)
            add_argument(call, is_keyed ? argument->children[0]->text : NULL, value);
        for (size_t j = 0; is_spread && j < MIN(lf_length(value), LF_MAX_ARGUMENTS); j++)
            add_argument(call, NULL, lf_item(value, j));
    }
}

static bool is_blank_buffer(LfValue value)
{
    for (size_t i = 0; i < MIN(lf_length(value), LF_SENDS_MAX_DATA); i++)
        if (!lf_values_same(lf_item(value, i), lf_number(0)))
            return false;
    return lf_length(value) > 0 && !value.list->is_lasting;
}

/* A function that is handed a variable's address, or an empty buffer, is there to fill it. */
static void forget_outputs(LfMachine *machine, const LfCall *call, LfValue reason)
{
    for (uint32_t i = 1; i < call->at->count && i <= call->count; i++) {
        const LfSyntax *argument = call->at->children[i];
        bool is_address = argument->kind == LF_SYNTAX_UNARY && argument->text[0] == '&' &&
                          argument->children[0]->kind == LF_SYNTAX_NAME;
        LfLocal *local = is_address ? lf_find_local(machine, argument->children[0]->text) : NULL;
        if (local && local->value.kind == LF_VALUE_NUMBER)
            local->value = lf_unknown_from(machine, reason, argument);
        else if (!call->function && is_blank_buffer(call->arguments[i - 1]))
            lf_list_spoil(machine, call->arguments[i - 1], reason);
    }
}

/* What reading the arguments as data may cost. */
static size_t scan_cost(const LfCall *call)
{
    size_t cost = CALL_STEPS;
    for (size_t i = 0; i < call->count; i++)
        cost += MIN(lf_length(call->arguments[i]), LF_MAX_STREAM_SIZE) / 2;
    return cost;
}

static LfValue make_call(LfMachine *machine, LfCall *call)
{
    const LfSyntax *callee = call->at->children[0];
    if (callee->kind == LF_SYNTAX_MEMBER)
        call->receiver = callee->children[0];
    if (call->receiver && !lf_is_own_object(machine, call->receiver))
        call->object = lf_evaluate(machine, call->receiver);
    evaluate_arguments(machine, call);
    if (machine->flow != LF_FLOW_ON || !call->name)
        return lf_unknown(machine, LF_CAUSE_RUN_TIME, "a call", call->at);

    LfValue result;
    call->function = find_function(machine, call);
    if (!call->function && lf_call_builtin(machine, call, &result))
        return result;
    /* Outside functions, what cannot be followed is most likely a macro from a header that was not given. */
    bool is_macro = !machine->frame->function && !call->receiver && call->at->file->language == LF_LANGUAGE_C;
    LfValue unknown = lf_unknown(machine, is_macro ? LF_CAUSE_SYMBOL : LF_CAUSE_RUN_TIME, call->name, call->at);
    guint mark = machine->bus.events->len;
    result = call->function ? lf_enter_function(machine, call->function, call, false) : unknown;
    if (!lf_spend(machine, scan_cost(call)))
        return unknown;
    for (size_t i = 0; i < call->count; i++)
        call->arguments[i] = lf_flatten_states(machine, call->arguments[i]);
    lf_sends_watch_call(&machine->bus, call, mark);
    if (machine->bus.events->len == mark)
        forget_outputs(machine, call, unknown);
    lf_spend(machine, (machine->bus.events->len - mark) / 8);
    return result;
}

LfValue lf_evaluate_call(LfMachine *machine, const LfSyntax *syntax)
{
    /* On the heap, since calls nest deeply. */
    g_autofree LfCall *call = g_new(LfCall, 1);
    call->at = syntax;
    call->name = syntax->children[0]->kind == LF_SYNTAX_NUMBER ? NULL : lf_syntax_last_name(syntax->children[0]);
    call->receiver = NULL;
    call->object = (LfValue){0};
    call->count = 0;
    return make_call(machine, call);
}
