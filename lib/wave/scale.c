/* Rounding each slice on its own would upset both the charge and the duration. So, from the rounded lengths, a search
 * moves one or two slices a frame at a time for as long as that lowers a cost with three parts: charge out of balance,
 * frames off the duration, and slices off their exact lengths. */
#include "wave/scale.h"

#include <math.h>

#include "wave/slices.h"
#include "wave/timeline.h"

#define MAX_GOALS (LF_MAX_BALANCE_SUMS + LF_LUT_COUNT)
#define MAX_SWEEPS 64
/* A frame off the duration costs as much as taking a slice a further frame when it is a fifth off already. */
#define DURATION_COST 0.4
/* In frames at the higher rail: with unequal rails, some charge is always left. */
#define FREE_CHARGE 0.34

typedef enum { GOAL_DURATION, GOAL_BALANCE, GOAL_IMBALANCE } GoalKind;

/* A weighted sum of the slices' lengths that should reach a target. */
typedef struct {
    GoalKind kind;
    double weights[LF_MAX_SLICES];
    double miss;
} Goal;

typedef struct {
    LfSlices cut;
    unsigned repeats[LF_MAX_SLICES];
    double exact[LF_MAX_SLICES];
    uint32_t frames[LF_MAX_SLICES], least[LF_MAX_SLICES];
    size_t goal_count;
    Goal goals[MAX_GOALS];
    double balance_cost;
} Scaling;

typedef struct {
    size_t slice;
    int step;
} Move;

static bool slice_is_within(const Scaling *scaling, size_t index, LfLutId lut, uint32_t start, uint32_t frames)
{
    const LfSlice *slice = &scaling->cut.slices[index];
    return slice->family == scaling->cut.families[lut] && slice->start >= start && slice->start < start + frames;
}

/* No phase may vanish, so its longest slice keeps a frame. The others may close up. */
static void hold_phases(Scaling *scaling, const LfWaveform *waveform, LfLutId id)
{
    const LfLut *lut = &waveform->luts[id];
    const LfSlice *slices = scaling->cut.slices;
    for (unsigned index = 0, length = lf_lut_length(lut); index < length; index++) {
        uint32_t start = lf_lut_state_start(lut, index);
        for (unsigned phase = 0; phase < LF_PHASES; phase++) {
            uint32_t frames = lut->states[index].phases[phase].frames;
            size_t longest = SIZE_MAX;
            for (size_t i = 0; i < scaling->cut.count; i++)
                if (slice_is_within(scaling, i, id, start, frames) &&
                    (longest == SIZE_MAX || slices[i].frames > slices[longest].frames))
                    longest = i;
            if (longest != SIZE_MAX)
                scaling->least[longest] = 1;
            start += frames;
        }
    }
}

/* Short passes round badly, and the error grows with each repeat. Once it nears a whole pass, the count changes. */
static void choose_repeats(Scaling *scaling, double factor)
{
    const LfSlice *slices = scaling->cut.slices;
    for (size_t first = 0, end; first < scaling->cut.count; first = end) {
        double exact = 0, rounded = 0;
        for (end = first; end < scaling->cut.count && slices[end].family == slices[first].family &&
                          slices[end].pass_start == slices[first].pass_start;
             end++) {
            exact += slices[end].frames * factor;
            rounded += fmax(round(slices[end].frames * factor), scaling->least[end]);
        }
        unsigned repeat = slices[first].repeat;
        double passes = repeat * exact / fmax(rounded, 1);
        if (repeat > 1 && fabs(passes - repeat) >= 0.75)
            repeat = (unsigned)CLAMP(round(passes), 1, LF_MAX_REPEAT);
        for (size_t i = first; i < end; i++) {
            scaling->repeats[i] = repeat;
            scaling->exact[i] = slices[i].frames * factor * slices[i].repeat / repeat;
        }
    }
}

/* Slices that would fall under their least are lifted, and the others of the family give that time up. */
static uint32_t lift_short_slices(Scaling *scaling, LfLutId family)
{
    uint32_t least = 0;
    for (double owed = 1; owed > 1e-6;) {
        double spare = 0;
        owed = 0;
        least = 0;
        for (size_t i = 0; i < scaling->cut.count; i++) {
            if (scaling->cut.slices[i].family != family)
                continue;
            least += scaling->least[i] * scaling->repeats[i];
            owed += fmax(scaling->least[i] - scaling->exact[i], 0) * scaling->repeats[i];
            scaling->exact[i] = fmax(scaling->exact[i], scaling->least[i]);
            spare += scaling->exact[i] > scaling->least[i] ? scaling->exact[i] * scaling->repeats[i] : 0;
        }
        for (size_t i = 0; i < scaling->cut.count; i++)
            if (scaling->cut.slices[i].family == family && scaling->exact[i] > scaling->least[i])
                scaling->exact[i] *= fmax(1 - owed / spare, 0);
    }
    return least;
}

static void add_charge_weights(const Scaling *scaling, const LfWaveform *waveform, LfLutId id, double per_volt,
                               double *weights)
{
    const LfLut *lut = &waveform->luts[id];
    for (unsigned index = 0, length = lf_lut_length(lut); index < length; index++) {
        uint32_t start = lf_lut_state_start(lut, index);
        for (unsigned phase = 0; phase < LF_PHASES; phase++) {
            LfPhase played = lut->states[index].phases[phase];
            for (size_t i = 0; i < scaling->cut.count; i++)
                if (slice_is_within(scaling, i, id, start, played.frames))
                    weights[i] += lf_waveform_level_v(waveform, id, played.level) * per_volt * scaling->repeats[i];
            start += played.frames;
        }
    }
}

static void finish_goal(Scaling *scaling, GoalKind kind, double target)
{
    Goal *goal = &scaling->goals[scaling->goal_count++];
    goal->kind = kind;
    goal->miss = -target;
    for (size_t i = 0; i < scaling->cut.count; i++)
        goal->miss += goal->weights[i] * scaling->frames[i];
}

static void set_charge_goals(Scaling *scaling, const LfWaveform *waveform, double factor, const LfCharges *charges)
{
    double per_volt = 1 / lf_charge_higher_rail_v(waveform);
    for (size_t i = 0; i < charges->count; i++) {
        const LfCharge *charge = &charges->of[i];
        double *weights = scaling->goals[scaling->goal_count].weights;
        for (size_t member = 0; member < charge->sum.lut_count; member++) {
            add_charge_weights(scaling, waveform, charge->sum.luts[member], per_volt, weights);
            add_charge_weights(scaling, waveform, LF_LUT_VCOM, -per_volt, weights);
        }
        if (charge->cancelled)
            finish_goal(scaling, GOAL_BALANCE, 0);
        else
            finish_goal(scaling, GOAL_IMBALANCE, charge->volt_frames * per_volt * factor);
    }
}

static void set_duration_goals(Scaling *scaling, const LfDraft *draft, double factor)
{
    for (LfLutId id = 0; id < LF_LUT_COUNT; id++) {
        uint32_t frames = lf_draft_frames(&draft->luts[id]);
        bool is_new = frames > 0;
        for (LfLutId earlier = 0; earlier < id; earlier++)
            if (scaling->cut.families[earlier] == scaling->cut.families[id] &&
                lf_draft_frames(&draft->luts[earlier]) == frames)
                is_new = false;
        if (!is_new)
            continue;
        for (size_t i = 0; i < scaling->cut.count; i++)
            if (slice_is_within(scaling, i, id, 0, frames))
                scaling->goals[scaling->goal_count].weights[i] = scaling->repeats[i];
        finish_goal(scaling, GOAL_DURATION, round(frames * factor));
    }
}

static double goal_cost(const Scaling *scaling, GoalKind kind, double miss)
{
    double excess = MAX(fabs(miss) - FREE_CHARGE, 0);
    if (kind == GOAL_BALANCE)
        return scaling->balance_cost * excess * excess;
    return kind == GOAL_DURATION ? DURATION_COST * fabs(miss) : DURATION_COST / 8 * excess;
}

static double shape_change(const Scaling *scaling, Move move)
{
    double off = scaling->frames[move.slice] - scaling->exact[move.slice];
    return scaling->repeats[move.slice] * (2 * off + move.step) * move.step / MAX(scaling->exact[move.slice], 1);
}

/* Makes both moves if together they lower the cost. The second may have a step of 0. */
static bool try_moves(Scaling *scaling, Move a, Move b)
{
    if ((a.step < 0 && scaling->frames[a.slice] == scaling->least[a.slice]) ||
        (b.step < 0 && scaling->frames[b.slice] == scaling->least[b.slice]))
        return false;
    double change = shape_change(scaling, a) + shape_change(scaling, b), misses[MAX_GOALS];
    size_t goal_count = scaling->goal_count;
    for (size_t i = 0; i < goal_count; i++) {
        const Goal *goal = &scaling->goals[i];
        misses[i] = goal->miss + a.step * goal->weights[a.slice] + b.step * goal->weights[b.slice];
        change += goal_cost(scaling, goal->kind, misses[i]) - goal_cost(scaling, goal->kind, goal->miss);
    }
    if (change > -1e-6)
        return false;
    for (size_t i = 0; i < goal_count; i++)
        scaling->goals[i].miss = misses[i];
    scaling->frames[a.slice] += (uint32_t)a.step;
    scaling->frames[b.slice] += (uint32_t)b.step;
    return true;
}

static bool sweep(Scaling *scaling)
{
    bool moved = false;
    for (size_t i = 0; i < scaling->cut.count; i++)
        for (int step = -1; step <= 1; step += 2) {
            Move first = {i, step};
            moved |= try_moves(scaling, first, (Move){i, 0});
            for (size_t j = 0; j < i; j++)
                moved |= try_moves(scaling, first, (Move){j, 1}) || try_moves(scaling, first, (Move){j, -1});
        }
    return moved;
}

/* Balance weighs little at first, so that the search can pass through slightly unbalanced lengths on its way. */
static void search(Scaling *scaling)
{
    static const double balance_costs[] = {0.1, 0.5, 2, 10, 100};
    for (size_t stage = 0; stage < G_N_ELEMENTS(balance_costs); stage++) {
        scaling->balance_cost = balance_costs[stage];
        unsigned sweeps = 0;
        while (sweeps < MAX_SWEEPS && sweep(scaling))
            sweeps++;
    }
}

static void apply(const Scaling *scaling, LfLutId id, LfDraftLut *lut)
{
    uint32_t state_start = 0;
    for (unsigned index = 0; index < lut->count; index++) {
        LfDraftState *state = &lut->states[index];
        unsigned repeat = state->repeat;
        uint32_t start = state_start;
        for (unsigned phase = 0; phase < LF_PHASES; phase++) {
            uint32_t frames = state->runs[phase].frames;
            state->runs[phase].frames = 0;
            for (size_t i = 0; i < scaling->cut.count; i++) {
                if (!slice_is_within(scaling, i, id, start, frames))
                    continue;
                /* A phase that plays once may span all the passes of other LUTs. */
                state->runs[phase].frames += scaling->frames[i] * (repeat > 1 ? 1 : scaling->repeats[i]);
                state->repeat = repeat > 1 ? scaling->repeats[i] : 1;
            }
            start += frames;
        }
        state_start += (start - state_start) * repeat;
    }
}

/* LUTs of different families round differently. Those that ended together rest until they do again. */
static void end_together(LfDraft *draft, const LfDraft *before)
{
    for (LfLutId id = 0; id < LF_LUT_COUNT; id++) {
        LfDraftLut *lut = &draft->luts[id];
        uint32_t longest = 0;
        for (LfLutId other = 0; other < LF_LUT_COUNT; other++)
            if (lf_draft_frames(&before->luts[other]) == lf_draft_frames(&before->luts[id]))
                longest = MAX(longest, lf_draft_frames(&draft->luts[other]));
        LfRun rest = {LF_LEVEL_GND, longest - lf_draft_frames(lut)};
        lf_draft_insert(lut, lut->count, (LfDraftState){{rest}, 1, LF_NEW_STATE});
    }
}

bool lf_draft_scale(LfDraft *draft, const LfWaveform *waveform, double factor, const LfCharges *charges,
                    uint32_t *least_frames)
{
    g_autofree Scaling *scaling = g_new0(Scaling, 1);
    lf_slices_cut(&scaling->cut, waveform);
    for (LfLutId id = 0; id < LF_LUT_COUNT; id++)
        if (lf_waveform_has_lut(waveform, id))
            hold_phases(scaling, waveform, id);
    choose_repeats(scaling, factor);
    *least_frames = 0;
    for (LfLutId family = 0; family < LF_LUT_COUNT; family++) {
        uint32_t least = lift_short_slices(scaling, family);
        *least_frames = MAX(*least_frames, family == LF_LUT_BORDER ? 0 : least);
    }
    if (*least_frames > round(lf_waveform_frames(waveform) * factor))
        return false;

    for (size_t i = 0; i < scaling->cut.count; i++)
        scaling->frames[i] = (uint32_t)round(scaling->exact[i]);
    set_charge_goals(scaling, waveform, factor, charges);
    set_duration_goals(scaling, draft, factor);
    search(scaling);

    LfDraft before = *draft;
    for (LfLutId id = 0; id < LF_LUT_COUNT; id++)
        apply(scaling, id, &draft->luts[id]);
    end_together(draft, &before);
    return true;
}
