/* Follows every function, and each branch in it at least once, to see which sets it can send. */
#include <string.h>

#include "format/source/driver/driver.h"
#include "format/writes/names.h"

#define MAX_RUNS_PER_FUNCTION 100
#define MAX_CANDIDATES 2000
#define GLANCE_STEPS 40000
#define FOLLOW_UP_STEPS 1000000

typedef struct {
    LfDriver *driver;
    const LfFunction *function;
    const char *scope;
    bool starts_up;
    GArray *candidates;
    guint first_candidate;
    GPtrArray *paths; /* for each run, an array of the LfChoice that it takes */
    GArray *tried;    /* of LfChoice */
} Exploration;

static bool starts_up(const LfFunction *function)
{
    g_autofree char *name = g_ascii_strdown(function->name, -1);
    return strstr(name, "init") || strstr(name, "begin") || strstr(name, "setup") || strstr(name, "power");
}

/* What is left of the function's name without the words that any such function has; or else the file's name. */
static const char *name_scope(LfDriver *driver, const LfFunction *function)
{
    static const char *const common[] = {"init", "initialize", "initialise", "begin", "setup",  "set", "load",
                                         "send", "write",      "lut",        "luts",  "setlut", "epd", "display",
                                         "new",  "frame",      "reg",        "main",  NULL};
    g_auto(GStrv) words = lf_name_words(function->name);
    g_autoptr(GString) name = g_string_new(NULL);
    for (char **word = words; *word; word++)
        if (!g_strv_contains(common, *word))
            g_string_append_printf(name, "%s%s", name->len ? "_" : "", *word);
    if (name->len == 0 && function->scope.file->language == LF_LANGUAGE_RUST && function->scope.owner)
        return function->scope.owner;
    return name->len ? lf_driver_format(driver, "%s", name->str) : function->scope.file->stem;
}

static bool may_send_luts(const LfSends *bus)
{
    for (guint i = 0; i + 1 < bus->events->len; i++) {
        const LfEvent *event = &g_array_index(bus->events, LfEvent, i);
        if (event->kind == LF_EVENT_COMMAND && event[1].kind == LF_EVENT_DATA &&
            (lf_is_lut_command(event->value) || lf_values_same(event->value, lf_number(LF_SOLOMON_LUT_COMMAND)) ||
             (lf_has_cause(event->value, LF_CAUSE_SYMBOL) && event[1].value.list)))
            return true;
    }
    return false;
}

static int trust(const LfCandidate *candidate)
{
    return 2 * (candidate->set.settings.codes.of[LF_SETTING_LUT_SOURCE] != 0) + candidate->is_first;
}

/* Another path to the same LUTs: only the settings that both paths agree on are plain. */
static void merge(LfCandidate *known, const LfCandidate *other)
{
    if (trust(other) > trust(known))
        *known = *other;
    if (trust(other) < trust(known))
        return;
    int32_t *codes = known->set.settings.codes.of;
    for (unsigned id = 0; id < LF_MAX_SETTINGS; id++) {
        if (codes[id] != other->set.settings.codes.of[id]) {
            codes[id] = LF_UNSET;
            known->varying.of[id] = true;
        }
    }
    if (!other->set.settings.pwr)
        known->set.settings.pwr = NULL;
    known->steps = MIN(known->steps, other->steps);
}

/* Whether the LUTs are new for this function. */
static bool add_candidate(Exploration *exploration, const LfCandidate *candidate)
{
    GArray *candidates = exploration->candidates;
    exploration->driver->machine->steps += candidates->len - exploration->first_candidate;
    for (guint i = exploration->first_candidate; i < candidates->len; i++) {
        LfCandidate *known = &g_array_index(candidates, LfCandidate, i);
        if (lf_set_has_luts_of(&known->set, &candidate->set) && lf_set_has_luts_of(&candidate->set, &known->set)) {
            merge(known, candidate);
            return false;
        }
    }
    if (candidates->len == MAX_CANDIDATES)
        exploration->driver->is_cut_short = true;
    else
        g_array_append_vals(candidates, candidate, 1);
    return true;
}

/* Whether the run sent LUTs that no earlier run of the function did. */
static bool read_run(Exploration *exploration, size_t steps)
{
    LfDriver *driver = exploration->driver;
    if (!exploration->starts_up && !may_send_luts(&driver->machine->bus))
        return false;
    LfTrace trace = lf_driver_trace(driver, exploration->scope);
    g_autoptr(GArray) sets = g_array_new(false, false, sizeof(LfLutSet));
    LfStartUp start_up = {.function = exploration->function};
    lf_writes_find_sets(trace.writes, driver->chip, sets, &start_up.settings);
    bool sets_voltages = exploration->starts_up && start_up.settings.pwr;
    if (sets_voltages)
        g_array_append_val(driver->start_ups, start_up);
    if (sets->len == 0 && !sets_voltages) {
        lf_writes_free(trace.writes);
        return false;
    }
    lf_driver_keep(driver, trace.writes);

    bool is_new = false;
    for (guint i = 0; i < sets->len; i++) {
        LfCandidate candidate = {g_array_index(sets, LfLutSet, i),
                                 exploration->function,
                                 i == 0,
                                 trace.is_vague,
                                 trace.has_twins,
                                 .steps = steps};
        lf_codes_clear(&candidate.varying);
        is_new |= add_candidate(exploration, &candidate);
    }
    return is_new;
}

/* A branch that has been tried is tried again on the way to new LUTs, since it may change their settings. */
static void branch_out(Exploration *exploration, GArray *path, bool found_luts)
{
    const GArray *met = exploration->driver->machine->met;
    for (guint i = 0; i < met->len && exploration->paths->len < MAX_RUNS_PER_FUNCTION; i++) {
        LfChoice choice = g_array_index(met, LfChoice, i);
        bool is_tried = lf_choices_have(exploration->tried, choice);
        if (lf_choices_have(path, choice) || (is_tried && !found_luts))
            continue;
        if (!is_tried)
            g_array_append_val(exploration->tried, choice);
        g_ptr_array_add(exploration->paths, g_array_append_val(g_array_copy(path), choice));
    }
}

/* False if the steps allowed ran out first. */
static bool explore_function(LfDriver *driver, const LfFunction *function, GArray *candidates, size_t allowance)
{
    LfMachine *machine = driver->machine;
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_autoptr(GArray) tried = g_array_new(false, false, sizeof(LfChoice));
    Exploration exploration = {
        driver, function, name_scope(driver, function), starts_up(function), candidates, candidates->len, paths, tried};
    g_ptr_array_add(paths, g_array_new(false, false, sizeof(LfChoice)));
    size_t limit = MIN(machine->steps + allowance, LF_MACHINE_MAX_STEPS);
    for (guint i = 0; i < paths->len; i++) {
        size_t start = machine->steps;
        if (start >= limit)
            return false;
        lf_machine_run(machine, function, paths->pdata[i]);
        if (machine->bus.has_learned)
            lf_machine_run(machine, function, paths->pdata[i]);
        if (machine->flow == LF_FLOW_STOP && !machine->gave_up) {
            /* Solomon's pictures go by a LUT's command, so only what reads as a set counts. */
            driver->is_cut_short |= read_run(&exploration, machine->steps - start);
            return true;
        }
        branch_out(&exploration, paths->pdata[i], !machine->gave_up && read_run(&exploration, machine->steps - start));
    }
    return true;
}

static bool adds_to(const GArray *candidates, const LfCandidate *glimpse)
{
    for (guint i = 0; i < candidates->len; i++) {
        const LfLutSet *known = &g_array_index(candidates, LfCandidate, i).set;
        if (lf_set_has_main_luts_of(known, &glimpse->set) &&
            (!glimpse->is_first || lf_set_count_settings(known) >= lf_set_count_settings(&glimpse->set)))
            return false;
    }
    return true;
}

/* Functions that draw have many branches, and reach LUTs only through a smaller one that tells all there is to know.
 * So each function first gets a glance, and one that is not done by then is followed up only if it showed more. */
void lf_driver_explore(LfDriver *driver)
{
    LfMachine *machine = driver->machine;
    const GPtrArray *functions = machine->program->functions;
    g_autoptr(GArray) candidates = g_array_new(false, false, sizeof(LfCandidate));
    g_autoptr(GArray) glimpses = g_array_new(false, false, sizeof(LfCandidate));
    for (guint i = 0; i < functions->len && machine->steps < LF_MACHINE_MAX_STEPS; i++) {
        guint first = candidates->len;
        const LfFunction *function = functions->pdata[i];
        if (explore_function(driver, function, candidates, starts_up(function) ? FOLLOW_UP_STEPS : GLANCE_STEPS) ||
            starts_up(function) || first == candidates->len)
            continue;
        if (glimpses->len < MAX_CANDIDATES)
            g_array_append_vals(glimpses, &g_array_index(candidates, LfCandidate, first), candidates->len - first);
        g_array_set_size(candidates, first);
    }
    const LfFunction *last = NULL;
    for (guint i = 0; i < glimpses->len; i++) {
        const LfCandidate *glimpse = &g_array_index(glimpses, LfCandidate, i);
        if (glimpse->function != last && adds_to(candidates, glimpse)) {
            last = glimpse->function;
            explore_function(driver, last, candidates, FOLLOW_UP_STEPS);
        }
    }
    driver->is_cut_short |= machine->steps >= LF_MACHINE_MAX_STEPS;
    lf_machine_reset(machine);
    lf_driver_choose(driver, candidates);
}
