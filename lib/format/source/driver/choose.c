/* Many functions lead to the same LUTs: the one that loads them, those that call it, and those that only pass by.
 * The best account of a set is the one with the most settings that are its own, from the smallest function. */
#include "format/source/driver/driver.h"

static int count_luts(const LfLutSet *set, LfLutId end)
{
    int count = 0;
    for (LfLutId lut = 0; lut < end; lut++)
        count += set->luts[lut] != NULL;
    return count;
}

int lf_set_count_settings(const LfLutSet *set)
{
    int count = 0;
    for (unsigned id = 0; id < LF_MAX_SETTINGS; id++)
        count += set->settings.codes.of[id] != LF_UNSET;
    return count;
}

static bool is_unused(const LfLutSet *set)
{
    return set->settings.codes.of[LF_SETTING_LUT_SOURCE] == 0;
}

static int compare_merit(const void *first, const void *second)
{
    const LfCandidate *a = first, *b = second;
    const int differences[] = {
        count_luts(&b->set, LF_LUT_BORDER) - count_luts(&a->set, LF_LUT_BORDER),
        is_unused(&a->set) - is_unused(&b->set),
        b->is_first - a->is_first,
        lf_set_count_settings(&b->set) - lf_set_count_settings(&a->set),
        count_luts(&b->set, LF_LUT_COUNT) - count_luts(&a->set, LF_LUT_COUNT),
        (a->steps > b->steps) - (a->steps < b->steps),
    };
    for (size_t i = 0; i < G_N_ELEMENTS(differences); i++)
        if (differences[i] != 0)
            return differences[i];
    return 0;
}

static int compare_order(const void *first, const void *second)
{
    const LfCandidate *a = first, *b = second;
    return (a->order > b->order) - (a->order < b->order);
}

static bool drive_differs(const LfLutSet *a, const LfLutSet *b)
{
    for (unsigned id = 0; id < LF_MAX_SETTINGS; id++) {
        int32_t first = a->settings.codes.of[id], second = b->settings.codes.of[id];
        if (lf_setting_shapes_drive(id) && first != LF_UNSET && second != LF_UNSET && first != second)
            return true;
    }
    return a->luts[LF_LUT_BORDER] && b->luts[LF_LUT_BORDER] && !lf_set_has_luts_of(a, b);
}

static bool is_covered(const GArray *chosen, const LfCandidate *candidate)
{
    for (guint i = 0; i < chosen->len; i++) {
        const LfCandidate *better = &g_array_index(chosen, LfCandidate, i);
        bool is_own = (candidate->is_first || candidate->function == better->function) && !is_unused(&candidate->set);
        if (lf_set_has_main_luts_of(&better->set, &candidate->set) &&
            (!is_own || lf_set_faulty_write(&candidate->set) || !drive_differs(&better->set, &candidate->set)))
            return true;
    }
    return false;
}

static void agree(LfSentSettings *common, const LfSentSettings *other)
{
    for (unsigned id = 0; id < LF_MAX_SETTINGS; id++)
        if (common->codes.of[id] != other->codes.of[id])
            common->codes.of[id] = LF_UNSET;
}

void lf_driver_borrow_settings(LfDriver *driver, LfLutSet *set, LfScope scope)
{
    LfSentSettings common, *own = &set->settings;
    const LfFunction *first = NULL;
    for (guint i = 0; i < driver->start_ups->len && !own->pwr && !set->solomon; i++) {
        const LfStartUp *start_up = &g_array_index(driver->start_ups, LfStartUp, i);
        LfScope home = start_up->function->scope;
        if (scope.owner ? home.owner != scope.owner || home.file->stem != scope.file->stem : home.file != scope.file)
            continue;
        if (first) {
            agree(&common, &start_up->settings);
        } else {
            first = start_up->function;
            common = start_up->settings;
        }
    }
    if (!first)
        return;

    bool has_borrowed = false;
    for (unsigned id = 0; id < LF_MAX_SETTINGS; id++) {
        if (id != LF_SETTING_LUT_SOURCE && own->codes.of[id] == LF_UNSET && !own->was_unread[id] &&
            common.codes.of[id] != LF_UNSET) {
            own->codes.of[id] = common.codes.of[id];
            has_borrowed = true;
        }
    }
    own->pwr = common.pwr;
    own->psr = own->psr ? own->psr : common.psr;
    own->tres = own->tres ? own->tres : common.tres;
    own->pll = own->pll ? own->pll : common.pll;
    own->cdi = own->cdi ? own->cdi : common.cdi;
    if (has_borrowed)
        lf_set_add_remark(
            driver, set,
            lf_driver_format(driver, "%s() is assumed to run first, and its settings are taken", first->name));
}

static void remark_on_varying(LfDriver *driver, LfCandidate *candidate)
{
    const LfEpaperChip *chip = lf_epaper_chip(driver->chip);
    const char *names[LF_MAX_SETTINGS + 1] = {0};
    size_t count = 0;
    for (unsigned id = 0; id < chip->setting_count; id++)
        if (chip->settings[id] && candidate->varying.of[id] != LF_UNSET && id != LF_SETTING_LUT_SOURCE &&
            candidate->set.settings.codes.of[id] == LF_UNSET)
            names[count++] = chip->settings[id]->name;
    g_autofree char *list = count ? lf_join_words(names, "and") : NULL;
    if (list)
        lf_set_add_remark(
            driver, &candidate->set,
            lf_driver_format(driver, "a condition decides %s, so that is left out; -D can settle it", list));
}

static void add_set(LfDriver *driver, LfCandidate *candidate)
{
    LfLutSet *set = &candidate->set;
    const LfFunction *function = candidate->function;
    const char *owner = function->scope.file->language == LF_LANGUAGE_PYTHON ? NULL : function->scope.owner;
    set->sender = function->kind == LF_FUNCTION_PLAIN
                      ? lf_driver_format(driver, "%s%s%s()", owner ? owner : "", owner ? "::" : "", function->name)
                      : function->scope.file->base_name;
    if (candidate->has_twins)
        lf_set_add_remark(driver, set,
                          "the driver sets up several controllers in turn; the first one's settings are taken");
    lf_driver_borrow_settings(driver, set, function->scope);
    remark_on_varying(driver, candidate);
    g_array_append_vals(candidate->is_vague ? driver->vague_sets : driver->sets, set, 1);
}

void lf_driver_choose(LfDriver *driver, GArray *candidates)
{
    for (guint i = 0; i < candidates->len; i++)
        g_array_index(candidates, LfCandidate, i).order = i;
    g_array_sort(candidates, compare_merit);
    g_autoptr(GArray) chosen = g_array_new(false, false, sizeof(LfCandidate));
    for (guint i = 0; i < candidates->len && chosen->len < LF_MAX_SETS; i++)
        if (!is_covered(chosen, &g_array_index(candidates, LfCandidate, i)))
            g_array_append_vals(chosen, &g_array_index(candidates, LfCandidate, i), 1);
    g_array_sort(chosen, compare_order);
    for (guint i = 0; i < chosen->len; i++)
        add_set(driver, &g_array_index(chosen, LfCandidate, i));
}
