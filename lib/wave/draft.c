#include "wave/draft.h"

#include <string.h>

#include "base/error.h"
#include "wave/imbalance.h"

#define MAX_PASS_FRAMES (LF_PHASES * LF_MAX_FRAMES)

/* From the one that changes least. All three play the same levels at the same times. */
typedef enum {
    FIT_KEEP_STATES,
    FIT_FILL_STATES,  /* phases move up into the unused phases of the state before */
    FIT_MERGE_PHASES, /* and neighbours at one level become one */
} Fit;

typedef struct {
    Fit fit;
    LfLut lut;
    int origins[LF_MAX_STATES];
    unsigned count;       /* goes on past LF_MAX_STATES, for the message */
    unsigned free_phases; /* in the last state */
    LfRun pending;
    int origin;
} Packer;

static const LfSettingId state_masks[] = {LF_SETTING_XON_STATES, LF_SETTING_KWE_STATES};

void lf_draft_read(LfDraft *draft, const LfWaveform *waveform, LfFindings *notes)
{
    *draft = (LfDraft){0};
    for (LfLutId id = 0; id < LF_LUT_COUNT; id++) {
        if (!lf_waveform_has_lut(waveform, id))
            continue;
        const LfLut *lut = &waveform->luts[id];
        draft->luts[id].count = lf_lut_length(lut);
        for (unsigned index = 0; index < draft->luts[id].count; index++) {
            LfDraftState *state = &draft->luts[id].states[index];
            for (unsigned phase = 0; phase < LF_PHASES; phase++)
                state->runs[phase] =
                    (LfRun){lut->states[index].phases[phase].level, lut->states[index].phases[phase].frames};
            state->repeat = lut->states[index].repeat;
            state->origin = (int)index;
        }
        if (lf_lut_stored_length(lut) > draft->luts[id].count)
            lf_note(notes, "%s: dropped the states behind the end of the %s LUT, which never played", waveform->name,
                    lf_lut_name(waveform->mode, id));
    }
}

static uint32_t pass_frames(const LfDraftState *state)
{
    uint32_t frames = 0;
    for (unsigned phase = 0; phase < LF_PHASES; phase++)
        frames += state->runs[phase].frames;
    return frames;
}

void lf_draft_insert(LfDraftLut *lut, unsigned index, LfDraftState state)
{
    g_assert(index <= lut->count && lut->count < LF_DRAFT_MAX_STATES);
    if (pass_frames(&state) == 0 || state.repeat == 0)
        return;
    memmove(&lut->states[index + 1], &lut->states[index], (lut->count++ - index) * sizeof state);
    lut->states[index] = state;
}

uint32_t lf_draft_frames(const LfDraftLut *lut)
{
    uint32_t frames = 0;
    for (unsigned index = 0; index < lut->count; index++)
        frames += pass_frames(&lut->states[index]) * lut->states[index].repeat;
    return frames;
}

static void add_state(Packer *packer, LfState state)
{
    if (packer->count < LF_MAX_STATES) {
        packer->lut.states[packer->count] = state;
        packer->origins[packer->count] = packer->origin;
    }
    packer->count++;
    packer->free_phases = 0;
}

static uint32_t phases_needed(uint32_t frames)
{
    return (frames + LF_MAX_FRAMES - 1) / LF_MAX_FRAMES;
}

/* Takes the first of the equal parts that a long run is cut into. */
static LfPhase take_phase(LfRun *run)
{
    uint32_t parts = phases_needed(run->frames), frames = (run->frames + parts - 1) / parts;
    run->frames -= frames;
    return (LfPhase){(uint8_t)run->level, (uint8_t)frames};
}

/* False if the runs need more than one state's phases. */
static bool make_state(const LfRun *runs, size_t count, unsigned repeat, LfState *state)
{
    *state = (LfState){.repeat = (uint8_t)repeat};
    unsigned used = 0;
    for (size_t i = 0; i < count; i++)
        for (LfRun run = runs[i]; run.frames > 0; used++) {
            if (used == LF_PHASES)
                return false;
            state->phases[used] = take_phase(&run);
        }
    return true;
}

static void flush(Packer *packer)
{
    LfRun *run = &packer->pending;
    while (run->frames > MAX_PASS_FRAMES) {
        unsigned repeat = MIN((run->frames + MAX_PASS_FRAMES - 1) / MAX_PASS_FRAMES, LF_MAX_REPEAT);
        LfRun pass = {run->level, MIN(run->frames / repeat, MAX_PASS_FRAMES)};
        LfState state;
        make_state(&pass, 1, repeat, &state);
        add_state(packer, state);
        run->frames -= pass.frames * repeat;
    }
    while (run->frames > 0) {
        if (packer->free_phases == 0) {
            add_state(packer, (LfState){.repeat = 1});
            packer->free_phases = LF_PHASES;
        }
        LfPhase phase = take_phase(run);
        if (packer->count <= LF_MAX_STATES)
            packer->lut.states[packer->count - 1].phases[LF_PHASES - packer->free_phases] = phase;
        packer->free_phases--;
    }
}

static void add_run(Packer *packer, LfRun run)
{
    if (run.frames == 0)
        return;
    if (packer->fit != FIT_MERGE_PHASES || run.level != packer->pending.level)
        flush(packer);
    packer->pending = (LfRun){run.level, packer->pending.frames + run.frames};
}

/* Leaves every phase in its place, the empty ones too. */
static bool copy_state(const LfDraftState *draft, LfState *state)
{
    state->repeat = (uint8_t)draft->repeat;
    for (unsigned phase = 0; phase < LF_PHASES; phase++) {
        if (draft->runs[phase].frames > LF_MAX_FRAMES)
            return false;
        state->phases[phase] = (LfPhase){(uint8_t)draft->runs[phase].level, (uint8_t)draft->runs[phase].frames};
    }
    return true;
}

static size_t merge_runs(const LfDraftState *draft, LfRun *merged)
{
    size_t count = 0;
    for (unsigned phase = 0; phase < LF_PHASES; phase++) {
        LfRun run = draft->runs[phase];
        if (count > 0 && merged[count - 1].level == run.level)
            merged[count - 1].frames += run.frames;
        else if (run.frames > 0)
            merged[count++] = run;
    }
    return count;
}

static void pack_state(Packer *packer, const LfDraftState *draft)
{
    if (packer->fit == FIT_KEEP_STATES) {
        flush(packer);
        packer->free_phases = 0;
    }
    packer->origin = draft->origin;

    LfRun merged[LF_PHASES];
    size_t merged_count = merge_runs(draft, merged);
    bool stays_whole = packer->fit == FIT_KEEP_STATES ||
                       (draft->repeat > 1 && !(packer->fit == FIT_MERGE_PHASES && merged_count == 1));
    LfState state;
    if (stays_whole && (copy_state(draft, &state) || make_state(draft->runs, LF_PHASES, draft->repeat, &state) ||
                        (draft->repeat > 1 && make_state(merged, merged_count, draft->repeat, &state)))) {
        flush(packer);
        add_state(packer, state);
        return;
    }
    for (unsigned pass = 0; pass < draft->repeat; pass++)
        for (unsigned phase = 0; phase < LF_PHASES; phase++)
            add_run(packer, draft->runs[phase]);
}

static Packer pack(const LfDraftLut *lut, Fit fit)
{
    Packer packer = {.fit = fit};
    for (unsigned index = 0; index < lut->count; index++)
        pack_state(&packer, &lut->states[index]);
    flush(&packer);
    return packer;
}

static bool has_state_masks(const LfWaveform *waveform)
{
    return waveform->codes.of[LF_SETTING_XON_STATES] > 0 || waveform->codes.of[LF_SETTING_KWE_STATES] > 0;
}

/* One bit serves the same state of every LUT, so false if they no longer agree on it. */
static bool move_mask(const Packer *packers, const LfWaveform *waveform, int32_t *mask)
{
    int32_t set = 0, clear = 0;
    for (LfLutId id = 0; id < LF_LUT_COUNT; id++)
        for (unsigned index = 0; lf_waveform_plays_lut(waveform, id) && index < packers[id].count; index++) {
            int origin = packers[id].origins[index];
            if (origin != LF_NEW_STATE && *mask >> origin & 1)
                set |= 1 << index;
            else
                clear |= 1 << index;
        }
    *mask = set;
    return (set & clear) == 0;
}

bool lf_draft_store(const LfDraft *draft, LfWaveform *waveform, const char *remedy, LfFindings *notes, GError **error)
{
    Packer packers[LF_LUT_COUNT] = {0};
    LfWaveform stored = *waveform;
    Fit tightest = has_state_masks(waveform) ? FIT_KEEP_STATES : FIT_MERGE_PHASES;
    bool repacked = false;
    for (LfLutId id = 0; id < LF_LUT_COUNT; id++) {
        if (!lf_waveform_has_lut(waveform, id))
            continue;
        unsigned capacity = lf_waveform_capacity(waveform, id);
        packers[id] = pack(&draft->luts[id], FIT_KEEP_STATES);
        while (packers[id].count > capacity && packers[id].fit < tightest) {
            packers[id] = pack(&draft->luts[id], packers[id].fit + 1);
            repacked = true;
        }
        if (packers[id].count > capacity)
            return lf_fail(error, LF_ERROR_INPUT, NULL,
                           "%s: the states run out: the %s LUT would need %u, and %s holds %u; %s", waveform->name,
                           lf_lut_name(waveform->mode, id), packers[id].count, waveform->chip->name, capacity, remedy);
        stored.luts[id] = packers[id].lut;
    }

    for (size_t i = 0; i < G_N_ELEMENTS(state_masks); i++)
        if (stored.codes.of[state_masks[i]] > 0 && !move_mask(packers, waveform, &stored.codes.of[state_masks[i]]))
            return lf_fail(
                error, LF_ERROR_INPUT, NULL,
                "%s: the LUTs would split into states differently, so %s cannot follow; empty it, and set it "
                "again afterwards",
                waveform->name, lf_epaper_chip(waveform->chip)->settings[state_masks[i]]->name);
    if (repacked)
        lf_note(notes, "%s: packed the phases into fewer states to make room; their timing is the same",
                waveform->name);
    /* Whether it is gray may have been told from the very LUTs that have changed. */
    if (lf_waveform_frames(waveform) > 0 && lf_waveform_is_gray(&stored) != lf_waveform_is_gray(waveform))
        stored.gray = lf_waveform_is_gray(waveform) ? LF_GRAY_YES : LF_GRAY_NO;
    *waveform = stored;
    return true;
}
