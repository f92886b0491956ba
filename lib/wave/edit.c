#include "wave/edit.h"

#include <math.h>
#include <string.h>

#define PAUSE_FRAMES 10

/* Settings with a bit for each state. They follow their states when all LUTs are edited together. */
static const LfSettingId state_lists[] = {LF_SETTING_XON_STATES, LF_SETTING_KWE_STATES};

static bool is_shared(const LfWaveform *waveform, LfEditSite site)
{
    return site.all_luts && lf_waveform_plays_lut(waveform, site.lut);
}

bool lf_edit_reaches(const LfWaveform *waveform, LfEditSite site, LfLutId lut)
{
    return lut == site.lut || (is_shared(waveform, site) && lf_waveform_plays_lut(waveform, lut));
}

static uint32_t first_end_frame(const LfLut *lut, unsigned state, unsigned phase)
{
    uint32_t frame = 0;
    for (unsigned i = 0; i < state; i++)
        frame += lf_state_frames(&lut->states[i]) * lut->states[i].repeat;
    for (unsigned i = 0; i <= phase; i++)
        frame += lut->states[state].phases[i].frames;
    return frame;
}

/* Finds what plays at the frame in the site's LUT. False if that has ended by then. */
static bool find_phase(const LfWaveform *waveform, uint32_t frame, LfEditSite *site)
{
    const LfLut *lut = &waveform->luts[site->lut];
    for (site->state = 0; site->state < lf_lut_length(lut); site->state++) {
        const LfState *state = &lut->states[site->state];
        uint32_t pass = lf_state_frames(state);
        if (frame >= pass * state->repeat) {
            frame -= pass * state->repeat;
            continue;
        }
        frame %= pass;
        for (site->phase = 0; frame >= state->phases[site->phase].frames; site->phase++)
            frame -= state->phases[site->phase].frames;
        return true;
    }
    return false;
}

LfEditSite lf_edit_nearest_site(const LfWaveform *waveform, LfEditSite site)
{
    if (!lf_waveform_has_lut(waveform, site.lut))
        site.lut = LF_LUT_KW;
    const LfLut *lut = &waveform->luts[site.lut];
    const unsigned stored = lf_lut_stored_length(lut);
    site.state = MIN(site.state, MAX(stored, 1) - 1);
    const LfPhase *phases = lut->states[site.state].phases;
    unsigned nearest = LF_PHASES;
    for (unsigned i = 0; i < LF_PHASES; i++)
        if (phases[i].frames && (i <= site.phase || nearest == LF_PHASES))
            nearest = i;
    site.phase = nearest % LF_PHASES;
    return site;
}

LfEditSite lf_edit_next_phase(const LfWaveform *waveform, LfEditSite site, bool later)
{
    const LfLut *lut = &waveform->luts[site.lut];
    const int step = later ? 1 : -1, end = (int)lf_lut_length(lut) * LF_PHASES;
    for (int i = MIN((int)(site.state * LF_PHASES + site.phase), end) + step; i >= 0 && i < end; i += step)
        if (lut->states[i / LF_PHASES].phases[i % LF_PHASES].frames)
            return (LfEditSite){site.lut, (unsigned)i / LF_PHASES, (unsigned)i % LF_PHASES, site.all_luts};
    return site;
}

LfEditSite lf_edit_next_lut(const LfWaveform *waveform, LfEditSite site, bool forward)
{
    const LfLut *own = &waveform->luts[site.lut];
    const uint32_t start =
        first_end_frame(own, site.state, site.phase) - own->states[site.state].phases[site.phase].frames;
    const int step = forward ? 1 : -1;
    for (int lut = (int)site.lut + step; lut >= 0 && lut < LF_LUT_COUNT; lut += step) {
        LfEditSite next = {(LfLutId)lut, 0, LF_PHASES, site.all_luts};
        if (lf_waveform_has_lut(waveform, next.lut)) {
            find_phase(waveform, start, &next);
            return lf_edit_nearest_site(waveform, next);
        }
    }
    return site;
}

unsigned lf_edit_frames(LfWaveform *waveform, LfEditSite site, int frames)
{
    LfLut *own = &waveform->luts[site.lut];
    const LfState *state = &own->states[site.state];
    const int before = state->phases[site.phase].frames;
    if (site.state >= lf_lut_length(own) || !before)
        return (unsigned)before;
    const uint32_t last_frame = first_end_frame(own, site.state, site.phase) - 1;

    LfPhase *phases[LF_LUT_COUNT] = {0};
    double scales[LF_LUT_COUNT] = {0};
    double change = frames - before;
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++) {
        LfEditSite found = {.lut = lut};
        if (!lf_edit_reaches(waveform, site, lut) || !find_phase(waveform, last_frame, &found))
            continue;
        const int repeat = waveform->luts[lut].states[found.state].repeat;
        phases[lut] = &waveform->luts[lut].states[found.state].phases[found.phase];
        const int least = (1 - phases[lut]->frames) * repeat / state->repeat;
        const int most = (LF_MAX_FRAMES - phases[lut]->frames) * repeat / state->repeat;
        scales[lut] = (double)state->repeat / repeat;
        change = CLAMP(change, least, most);
    }
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++)
        if (phases[lut])
            phases[lut]->frames = (uint8_t)(phases[lut]->frames + lround(change * scales[lut]));
    return state->phases[site.phase].frames;
}

void lf_edit_repeat(LfWaveform *waveform, LfEditSite site, int repeat)
{
    const int change = CLAMP(repeat, 1, LF_MAX_REPEAT) - waveform->luts[site.lut].states[site.state].repeat;
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++) {
        LfState *state = &waveform->luts[lut].states[site.state];
        if (lut == site.lut ||
            (lf_edit_reaches(waveform, site, lut) && site.state < lf_lut_length(&waveform->luts[lut])))
            state->repeat = (uint8_t)CLAMP(state->repeat + change, 1, LF_MAX_REPEAT);
    }
}

LfLevel lf_edit_next_level(const LfWaveform *waveform, LfLutId lut, LfLevel level, bool above)
{
    const double now = lf_waveform_level_v(waveform, lut, level);
    LfLevel next = level;
    double least = INFINITY;
    for (LfLevel other = 0; other < LF_LEVEL_COUNT; other++) {
        const double distance = (lf_waveform_level_v(waveform, lut, other) - now) * (above ? 1 : -1);
        if (distance > 0 && distance < least && (lut != LF_LUT_VCOM || other != LF_LEVEL_FLOAT)) {
            least = distance;
            next = other;
        }
    }
    return next;
}

int lf_edit_split_phase(LfWaveform *waveform, LfEditSite site, GError **error)
{
    LfState *state = &waveform->luts[site.lut].states[site.state];
    const LfPhase whole = state->phases[site.phase];
    LfPhase phases[LF_PHASES + 1] = {0};
    int count = 0, second = -1;
    for (unsigned i = 0; i < LF_PHASES; i++) {
        if (i == site.phase) {
            phases[count++] = (LfPhase){whole.level, (uint8_t)(whole.frames - whole.frames / 2)};
            second = count;
            phases[count++] = (LfPhase){whole.level, whole.frames / 2};
        } else if (state->phases[i].frames) {
            phases[count++] = state->phases[i];
        }
    }
    if (whole.frames < 2)
        lf_fail(error, LF_ERROR_INPUT, NULL, "a phase needs two frames to be split; lengthen it first");
    else if (count > LF_PHASES)
        lf_fail(error, LF_ERROR_INPUT, NULL, "state %u already has %d phases; add a state instead", site.state + 1,
                LF_PHASES);
    else
        memcpy(state->phases, phases, sizeof state->phases);
    return whole.frames < 2 || count > LF_PHASES ? -1 : second;
}

/* Moves one element of an array to another index; those between close up. */
static void rotate(void *array, size_t size, unsigned from, unsigned to)
{
    uint8_t *bytes = array, moved[sizeof(LfState)];
    memcpy(moved, bytes + from * size, size);
    if (from < to)
        memmove(bytes + from * size, bytes + (from + 1) * size, (to - from) * size);
    else
        memmove(bytes + (to + 1) * size, bytes + to * size, (from - to) * size);
    memcpy(bytes + to * size, moved, size);
}

static void move_state_bits(LfWaveform *waveform, LfEditSite site, unsigned from, unsigned to, bool clear)
{
    for (size_t i = 0; is_shared(waveform, site) && i < G_N_ELEMENTS(state_lists); i++) {
        int32_t *code = &waveform->codes.of[state_lists[i]];
        bool bits[LF_MAX_STATES];
        if (*code == LF_UNSET)
            continue;
        for (unsigned state = 0; state < LF_MAX_STATES; state++)
            bits[state] = (*code >> state & 1) && (!clear || state != from);
        rotate(bits, sizeof *bits, from, to);
        *code = 0;
        for (unsigned state = 0; state < LF_MAX_STATES; state++)
            *code |= bits[state] << state;
    }
}

void lf_edit_remove_state(LfWaveform *waveform, LfEditSite site)
{
    const unsigned last = lf_waveform_capacity(waveform, site.lut) - 1;
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++) {
        /* Removing the end mark of another LUT would start the data behind it. */
        if (lut != site.lut &&
            (!lf_edit_reaches(waveform, site, lut) || site.state >= lf_lut_length(&waveform->luts[lut])))
            continue;
        waveform->luts[lut].states[site.state] = (LfState){0};
        rotate(waveform->luts[lut].states, sizeof(LfState), site.state, last);
    }
    move_state_bits(waveform, site, site.state, last, true);
}

void lf_edit_remove_phase(LfWaveform *waveform, LfEditSite site)
{
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++) {
        LfState *state = &waveform->luts[lut].states[site.state];
        if (!lf_edit_reaches(waveform, site, lut) || !state->phases[site.phase].frames)
            continue;
        state->phases[site.phase] = (LfPhase){0};
        rotate(state->phases, sizeof(LfPhase), site.phase, LF_PHASES - 1);
        if (lf_state_frames(state))
            continue;
        lf_edit_remove_state(waveform, (LfEditSite){.lut = lut, .state = site.state});
        if (lut == site.lut)
            move_state_bits(waveform, site, site.state, lf_waveform_capacity(waveform, lut) - 1, true);
    }
}

void lf_edit_set_phase(LfWaveform *waveform, LfEditSite site, LfPhase phase)
{
    LfState *state = &waveform->luts[site.lut].states[site.state];
    const bool had_frames = lf_state_frames(state) > 0;
    state->phases[site.phase] = phase;
    site.all_luts = false;
    if (had_frames && !lf_state_frames(state))
        lf_edit_remove_state(waveform, site);
    else if (!had_frames && phase.frames)
        state->repeat = MAX(state->repeat, 1);
}

void lf_edit_waive(LfWaveform *waveform, const char *rule, bool waived)
{
    size_t kept = 0;
    for (size_t i = 0; i < waveform->waiver_count; i++)
        if (strcmp(waveform->waivers[i], rule) != 0)
            memmove(waveform->waivers[kept++], waveform->waivers[i], LF_MAX_RULE_NAME_SIZE);
    if (waived && kept < LF_MAX_WAIVERS)
        g_strlcpy(waveform->waivers[kept++], rule, LF_MAX_RULE_NAME_SIZE);
    waveform->waiver_count = kept;
}

bool lf_edit_move_state(LfWaveform *waveform, LfEditSite site, unsigned to)
{
    const unsigned farthest = MAX(site.state, to);
    if (farthest >= lf_lut_length(&waveform->luts[site.lut]))
        return false;
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++)
        if (lf_edit_reaches(waveform, site, lut) && farthest < lf_lut_length(&waveform->luts[lut]))
            rotate(waveform->luts[lut].states, sizeof(LfState), site.state, to);
    move_state_bits(waveform, site, site.state, to, false);
    return true;
}

LfClip lf_clip_new_pause(const LfWaveform *waveform, LfEditSite site)
{
    LfClip clip = {0};
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++) {
        clip.counts[lut] = lf_edit_reaches(waveform, site, lut);
        clip.luts[lut].states[0] = (LfState){.phases = {{LF_LEVEL_GND, PAUSE_FRAMES}}, .repeat = 1};
    }
    return clip;
}

LfClip lf_clip_copy(const LfWaveform *waveform, LfEditSite site)
{
    LfClip clip = {0};
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++) {
        clip.counts[lut] = lf_edit_reaches(waveform, site, lut) && site.state < lf_lut_length(&waveform->luts[lut]);
        clip.luts[lut].states[0] = waveform->luts[lut].states[site.state];
    }
    return clip;
}

static bool insert_states(LfWaveform *waveform, LfLutId lut, unsigned index, const LfLut *source, unsigned count,
                          GError **error)
{
    LfLut *target = &waveform->luts[lut];
    const unsigned capacity = lf_waveform_capacity(waveform, lut), stored = lf_lut_stored_length(target);
    if (stored + count > capacity)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "%s has room for %u states and holds %u%s; remove one first",
                       lf_lut_name(waveform->mode, lut), capacity, stored,
                       stored > lf_lut_length(target) ? ", counting data behind its end" : "");
    index = MIN(index, lf_lut_length(target));
    memmove(&target->states[index + count], &target->states[index], (stored - index) * sizeof(LfState));
    memcpy(&target->states[index], source->states, count * sizeof(LfState));
    return true;
}

bool lf_edit_insert(LfWaveform *waveform, LfEditSite site, const LfClip *clip, GError **error)
{
    LfLutId only = site.lut;
    unsigned sources = 0;
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++) {
        sources += clip->counts[lut] > 0;
        only = clip->counts[lut] ? lut : only;
    }
    if (!sources)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "there is no state to insert; copy one first");

    LfWaveform changed = *waveform;
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++) {
        const LfLutId source = sources == 1 ? only : lut;
        const bool wanted = sources == 1 ? lf_edit_reaches(waveform, site, lut) : clip->counts[lut] > 0;
        if (wanted && !lf_waveform_has_lut(waveform, lut))
            return lf_fail(error, LF_ERROR_INPUT, NULL, "this waveform has no %s LUT; copy one LUT's state at a time",
                           lf_lut_name(waveform->mode, lut));
        if (wanted && !insert_states(&changed, lut, site.state, &clip->luts[source], clip->counts[source], error))
            return false;
    }
    site.all_luts |= sources > 1;
    const unsigned last = lf_waveform_capacity(waveform, site.lut) - 1;
    for (unsigned i = 0; i < clip->counts[only]; i++)
        move_state_bits(&changed, site, last, MIN(site.state, last), true);
    *waveform = changed;
    return true;
}
