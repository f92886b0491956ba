/* Conditions on unknown values. What a run has chosen stays true in it, so `mode == FAST` cannot hold in one place
 * and fail in the next. */
#include "format/source/meaning/machine.h"

LfValue lf_unknown_test(LfMachine *machine, LfValue subject, LfValue other, bool negated)
{
    LfUnknown *test = lf_machine_allocate(machine, sizeof *test);
    *test = *subject.unknown;
    if (test->subject && other.kind == LF_VALUE_NUMBER) {
        test->negated ^= negated ^ (other.number == 0);
    } else {
        test->subject = subject.unknown;
        test->other = other.kind == LF_VALUE_NOTHING ? lf_number(0) : other;
        test->negated = negated;
    }
    return lf_unknown_value(test);
}

bool lf_choices_have(const GArray *choices, LfChoice choice)
{
    for (guint i = 0; i < choices->len; i++) {
        const LfChoice *known = &g_array_index(choices, LfChoice, i);
        if (known->at == choice.at && known->option == choice.option)
            return true;
    }
    return false;
}

/* A fact is a test that holds. */
static bool recall(const LfMachine *machine, const LfUnknown *test, bool *truth)
{
    for (guint i = 0; i < machine->facts->len; i++) {
        const LfUnknown *fact = &g_array_index(machine->facts, LfUnknown, i);
        bool is_same = fact->subject == test->subject && lf_values_same(fact->other, test->other);
        if (is_same || (fact->subject == test->subject && !fact->negated)) {
            *truth = (is_same && !fact->negated) != test->negated;
            return true;
        }
    }
    return false;
}

LfValue lf_decide(LfMachine *machine, LfValue condition, LfChoice choice)
{
    if (condition.kind == LF_VALUE_LIST && choice.at->file->language == LF_LANGUAGE_PYTHON)
        return lf_number(lf_length(condition) > 0);
    if (condition.kind == LF_VALUE_TEXT)
        return lf_number(condition.text[0] != 0);
    if (condition.kind != LF_VALUE_UNKNOWN)
        return lf_number(condition.kind == LF_VALUE_LIST || condition.number != 0);

    LfUnknown test = *lf_unknown_test(machine, condition, lf_number(0), true).unknown;
    bool truth;
    lf_spend(machine, (machine->facts->len + machine->met->len) / 16);
    if (recall(machine, &test, &truth))
        return lf_number(truth);
    if (!machine->taken)
        return condition;

    truth = lf_choices_have(machine->taken, choice);
    if (!lf_choices_have(machine->met, choice))
        g_array_append_val(machine->met, choice);
    machine->choice_count++;
    test.negated ^= !truth;
    g_array_append_val(machine->facts, test);
    return lf_number(truth);
}
