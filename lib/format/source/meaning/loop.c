/* Loops. Those that send LUTs are short; those that send or convert pictures, or wait, are left early. */
#include "format/source/meaning/machine.h"

#define MAX_PASSES 4096
#define MAX_QUIET_STEPS 20000
#define MAX_WAITING_PASSES 2
/* Of a loop without a test, which is a program's main loop if it gets this far. */
#define MAX_ENDLESS_PASSES 100

typedef struct {
    const LfSyntax *syntax, *body, *step;
    size_t start_step;
    unsigned passes_left, waiting_passes;
} Loop;

static bool finish_pass(LfMachine *machine, const Loop *loop)
{
    if (machine->flow == LF_FLOW_CONTINUE)
        machine->flow = LF_FLOW_ON;
    bool goes_on = machine->flow == LF_FLOW_ON;
    if (machine->flow == LF_FLOW_BREAK)
        machine->flow = LF_FLOW_ON;
    if (goes_on && loop->step)
        lf_evaluate(machine, loop->step);
    return goes_on && machine->flow == LF_FLOW_ON;
}

/* False if the loop ends here. */
static bool run_pass(LfMachine *machine, Loop *loop)
{
    guint mark = machine->bus.events->len;
    size_t choice_count = machine->choice_count;
    lf_evaluate(machine, loop->body);
    if (!finish_pass(machine, loop))
        return false;

    bool sent_data = lf_sends_has(&machine->bus, mark, LF_EVENT_DATA);
    if (sent_data)
        machine->last_send_step = machine->steps;
    loop->waiting_passes = !sent_data && machine->choice_count > choice_count ? loop->waiting_passes + 1 : 0;
    bool is_picture = sent_data && lf_sends_is_in_picture(&machine->bus, mark);
    bool is_quiet = machine->steps - MAX(machine->last_send_step, loop->start_step) > MAX_QUIET_STEPS;
    if (--loop->passes_left > 0 && loop->waiting_passes <= MAX_WAITING_PASSES && !is_picture && !is_quiet)
        return true;
    lf_forget_assigned(machine, loop->syntax, lf_unknown(machine, LF_CAUSE_RUN_TIME, "a long loop", loop->syntax));
    return false;
}

/* The number of passes is not known. One pass shows what the loop sends, and that it cannot be relied on. */
static void run_blind_pass(LfMachine *machine, const Loop *loop, LfValue reason)
{
    guint mark = machine->bus.events->len;
    lf_forget_assigned(machine, loop->syntax, reason);
    if (machine->flow != LF_FLOW_ON)
        return;
    machine->blind_passes++;
    lf_evaluate(machine, loop->body);
    machine->blind_passes--;
    finish_pass(machine, loop);
    lf_sends_doubt(&machine->bus, mark, reason.unknown);
}

static LfValue test(LfMachine *machine, const LfSyntax *condition)
{
    const GArray *taken = machine->taken;
    machine->taken = NULL;
    LfValue truth = condition ? lf_evaluate(machine, condition) : lf_number(true);
    if (condition && truth.kind != LF_VALUE_UNKNOWN)
        truth = lf_decide(machine, truth, (LfChoice){condition, 0});
    machine->taken = taken;
    return truth;
}

static void run_while(LfMachine *machine, const LfSyntax *syntax)
{
    const LfSyntax *condition = syntax->children[0];
    bool is_endless = !condition || condition->kind == LF_SYNTAX_NUMBER || condition->kind == LF_SYNTAX_FLAG;
    Loop loop = {
        syntax, syntax->children[1], syntax->children[2], machine->steps, is_endless ? MAX_ENDLESS_PASSES : MAX_PASSES,
        0};
    if (syntax->number && !run_pass(machine, &loop))
        return;
    LfValue truth;
    while ((truth = test(machine, condition)).kind == LF_VALUE_NUMBER)
        if (!truth.number || machine->flow != LF_FLOW_ON || !run_pass(machine, &loop))
            return;
    run_blind_pass(machine, &loop, truth);
}

static void run_each(LfMachine *machine, const LfSyntax *syntax)
{
    Loop loop = {syntax, syntax->children[2], NULL, machine->steps, MAX_PASSES, 0};
    LfValue list = lf_evaluate(machine, syntax->children[1]);
    if (list.kind != LF_VALUE_LIST) {
        LfValue item = lf_unknown_from(machine, list, syntax);
        lf_bind(machine, syntax->children[0], item);
        run_blind_pass(machine, &loop, item);
        return;
    }
    bool goes_on = true, scoped = syntax->file->language != LF_LANGUAGE_PYTHON;
    guint local_count = machine->locals->len;
    for (size_t i = 0; goes_on && i < lf_length(list) && machine->flow == LF_FLOW_ON; i++) {
        lf_bind(machine, syntax->children[0], list.list->keys ? lf_key(list, i) : lf_item(list, i));
        goes_on = run_pass(machine, &loop);
        if (scoped)
            g_array_set_size(machine->locals, local_count);
    }
}

LfValue lf_evaluate_loop(LfMachine *machine, const LfSyntax *syntax)
{
    (syntax->kind == LF_SYNTAX_LOOP ? run_while : run_each)(machine, syntax);
    return (LfValue){0};
}
