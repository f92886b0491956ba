/* Blocks, branches and patterns. */
#include <string.h>

#include "format/source/meaning/machine.h"

static LfValue run_statements(LfMachine *machine, const LfSyntax *block, uint32_t first)
{
    guint local_count = machine->locals->len;
    LfValue value = {0};
    for (uint32_t i = first; i < block->count && machine->flow == LF_FLOW_ON; i++)
        value = lf_evaluate(machine, block->children[i]);
    if (block->number)
        g_array_set_size(machine->locals, local_count);
    return value;
}

/* `a` or `a.b`: reading it has no effect. */
static bool is_plain_path(const LfSyntax *path)
{
    return path->kind == LF_SYNTAX_NAME || (path->kind == LF_SYNTAX_MEMBER && path->children[0]->count == 0);
}

static void forget_list(LfMachine *machine, const LfSyntax *path, LfValue reason)
{
    while (path->kind == LF_SYNTAX_INDEX || path->kind == LF_SYNTAX_UNARY || path->kind == LF_SYNTAX_ASSIGN)
        path = path->children[0];
    if (is_plain_path(path))
        lf_list_spoil(machine, lf_evaluate(machine, path), reason);
}

void lf_forget_assigned(LfMachine *machine, const LfSyntax *syntax, LfValue reason)
{
    static const char *const growers[] = {"append", "extend", "push", "push_back", NULL};
    if (!syntax || !lf_spend(machine, 1))
        return;
    const LfSyntax *first = syntax->count > 0 ? syntax->children[0] : NULL;
    if (first && syntax->kind == LF_SYNTAX_ASSIGN && is_plain_path(first))
        lf_store(machine, first, lf_unknown_from(machine, reason, syntax));
    else if (first && syntax->kind == LF_SYNTAX_ASSIGN)
        forget_list(machine, first, reason);
    else if (first && syntax->kind == LF_SYNTAX_CALL && first->kind == LF_SYNTAX_MEMBER &&
             g_strv_contains(growers, first->text))
        forget_list(machine, first->children[0], reason);
    for (uint32_t i = 0; i < syntax->count; i++)
        lf_forget_assigned(machine, syntax->children[i], reason);
}

static bool holds(LfMachine *machine, const char *symbol, LfValue left, LfValue right, const LfSyntax *at)
{
    LfValue truth = lf_decide(machine, lf_apply_binary(machine, symbol, left, right, at), (LfChoice){at, 0});
    return truth.kind == LF_VALUE_NUMBER && truth.number;
}

bool lf_bind(LfMachine *machine, const LfSyntax *pattern, LfValue value)
{
    LfLanguage language = pattern->file->language;
    const LfSyntax *const *children = pattern->children;
    if (!lf_spend(machine, 1))
        return false;
    if (pattern->kind == LF_SYNTAX_LIST) {
        bool fits = true;
        for (uint32_t i = 0; i < pattern->count; i++) {
            bool is_rest = children[i]->kind == LF_SYNTAX_SPREAD && i + 1 == pattern->count && i <= lf_length(value) &&
                           value.kind == LF_VALUE_LIST;
            LfValue part = i < lf_length(value) ? lf_item(value, i) : lf_unknown_from(machine, value, pattern);
            if (is_rest)
                part = lf_list_copy(machine,
                                    (LfValue){.kind = LF_VALUE_LIST, .number = value.number + i, .list = value.list},
                                    SIZE_MAX);
            fits &= lf_bind(machine, is_rest ? children[i]->children[0] : children[i], part);
        }
        return fits;
    }
    if (language == LF_LANGUAGE_PYTHON) {
        lf_store(machine, pattern, value);
        return true;
    }
    if (pattern->kind == LF_SYNTAX_NAME && (language == LF_LANGUAGE_C || !g_ascii_isupper(pattern->text[0]))) {
        lf_add_local(machine, pattern->text, value);
        return true;
    }
    /* `Some(x)` and `Ok(x)` stand for x itself. */
    if (pattern->kind == LF_SYNTAX_CALL && pattern->count == 2)
        return holds(machine, "!=", value, (LfValue){0}, pattern) && lf_bind(machine, children[1], value);
    if (pattern->kind == LF_SYNTAX_BINARY && strcmp(pattern->text, "|") == 0)
        return lf_bind(machine, children[0], value) || lf_bind(machine, children[1], value);
    return holds(machine, pattern->kind == LF_SYNTAX_RANGE ? "in" : "==", value, lf_evaluate(machine, pattern),
                 pattern);
}

static LfValue undecided(LfMachine *machine, const LfSyntax *syntax, LfValue reason)
{
    reason = lf_unknown_from(machine, reason, syntax);
    lf_forget_assigned(machine, syntax, reason);
    return reason;
}

/* What a driver returns when it gives up: nothing, a status, or an error code. */
static bool is_status(LfValue value)
{
    return value.kind == LF_VALUE_NOTHING || value.kind == LF_VALUE_UNKNOWN ||
           (value.kind == LF_VALUE_NUMBER && value.number <= 1);
}

static LfValue run_if(LfMachine *machine, const LfSyntax *syntax)
{
    size_t choice_count = machine->choice_count;
    LfValue truth = lf_decide(machine, lf_evaluate(machine, syntax->children[0]), (LfChoice){syntax, 0});
    if (truth.kind == LF_VALUE_UNKNOWN)
        return undecided(machine, syntax, truth);
    const LfSyntax *branch = syntax->children[truth.number ? 1 : 2];
    if (!branch || machine->flow != LF_FLOW_ON)
        return (LfValue){0};

    bool was_chosen = truth.number && machine->choice_count > choice_count;
    guint mark = machine->bus.events->len;
    LfValue value = lf_evaluate(machine, branch);
    if (was_chosen && machine->flow == LF_FLOW_RETURN && machine->bus.events->len == mark &&
        is_status(machine->result)) {
        machine->gave_up = true;
        machine->flow = LF_FLOW_STOP;
    }
    return value;
}

static LfValue run_switch(LfMachine *machine, const LfSyntax *syntax)
{
    LfValue value = lf_evaluate(machine, syntax->children[0]);
    const LfSyntax *body = syntax->children[1];
    if (value.kind == LF_VALUE_UNKNOWN && !machine->taken)
        return undecided(machine, syntax, value);
    uint32_t start = body->count;
    for (uint32_t i = 0; body->kind == LF_SYNTAX_BLOCK && i < body->count && lf_spend(machine, 1); i++) {
        const LfSyntax *label = body->children[i];
        if (label->kind != LF_SYNTAX_CASE)
            continue;
        if (!label->children[0]) {
            start = i;
        } else if (holds(machine, "==", value, lf_evaluate(machine, label->children[0]), label)) {
            start = i;
            break;
        }
    }
    if (start < body->count)
        run_statements(machine, body, start);
    if (machine->flow == LF_FLOW_BREAK)
        machine->flow = LF_FLOW_ON;
    return (LfValue){0};
}

static LfValue run_match(LfMachine *machine, const LfSyntax *syntax)
{
    LfValue value = lf_evaluate(machine, syntax->children[0]);
    if (value.kind == LF_VALUE_UNKNOWN && !machine->taken)
        return undecided(machine, syntax, value);
    for (uint32_t i = 1; i < syntax->count && machine->flow == LF_FLOW_ON; i++) {
        /* The arms cover every case, so the last is taken if no other is. */
        const LfSyntax *arm = syntax->children[i];
        if (lf_bind(machine, arm->children[0], value) || i + 1 == syntax->count)
            return lf_evaluate(machine, arm->children[1]);
    }
    return (LfValue){0};
}

static LfValue jump(LfMachine *machine, LfFlow flow, LfValue value)
{
    if (machine->flow == LF_FLOW_ON) {
        machine->result = value;
        machine->flow = flow;
    }
    return value;
}

LfValue lf_evaluate_control(LfMachine *machine, const LfSyntax *syntax)
{
    switch (syntax->kind) {
    case LF_SYNTAX_BLOCK:
        return run_statements(machine, syntax, 0);
    case LF_SYNTAX_IF:
        return run_if(machine, syntax);
    case LF_SYNTAX_SWITCH:
        return run_switch(machine, syntax);
    case LF_SYNTAX_MATCH:
        return run_match(machine, syntax);
    case LF_SYNTAX_BIND:
        return lf_number(lf_bind(machine, syntax->children[0], lf_evaluate(machine, syntax->children[1])));
    case LF_SYNTAX_RETURN:
        return jump(machine, LF_FLOW_RETURN,
                    syntax->children[0] ? lf_evaluate(machine, syntax->children[0]) : (LfValue){0});
    default:
        return jump(machine, syntax->kind == LF_SYNTAX_BREAK ? LF_FLOW_BREAK : LF_FLOW_CONTINUE, (LfValue){0});
    }
}
