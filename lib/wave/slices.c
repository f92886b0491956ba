#include "wave/slices.h"

#include "wave/timeline.h"

typedef struct {
    uint32_t start, period, end;
} Span;

static unsigned played_length(const LfWaveform *waveform, LfLutId lut)
{
    return lf_waveform_has_lut(waveform, lut) ? lf_lut_length(&waveform->luts[lut]) : 0;
}

static Span state_span(const LfLut *lut, unsigned index)
{
    return (Span){lf_lut_state_start(lut, index), lf_state_frames(&lut->states[index]),
                  lf_lut_state_start(lut, index + 1)};
}

/* Whether the LUT repeats along with `repeated`, or holds one level throughout. */
static bool goes_along(const LfWaveform *waveform, LfLutId id, Span repeated)
{
    const LfLut *lut = &waveform->luts[id];
    for (unsigned index = 0; index < played_length(waveform, id); index++) {
        Span span = state_span(lut, index);
        if (span.end <= repeated.start || span.start >= repeated.end)
            continue;
        if (lut->states[index].repeat > 1)
            return span.start == repeated.start && span.period == repeated.period && span.end == repeated.end;
        for (unsigned phase = 0; phase < LF_PHASES; phase++) {
            span.start += lut->states[index].phases[phase].frames;
            if (span.start > repeated.start && span.start < repeated.end)
                return false;
        }
    }
    return true;
}

static bool follows_repeats(const LfWaveform *waveform, LfLutId follower, LfLutId leader)
{
    const LfLut *lut = &waveform->luts[leader];
    for (unsigned index = 0; index < played_length(waveform, leader); index++)
        if (lut->states[index].repeat > 1 && !goes_along(waveform, follower, state_span(lut, index)))
            return false;
    return true;
}

static bool can_join(const LfSlices *slices, const LfWaveform *waveform, LfLutId id, LfLutId family)
{
    for (LfLutId member = family; member < id; member++)
        if (slices->families[member] == family &&
            !(follows_repeats(waveform, id, member) && follows_repeats(waveform, member, id)))
            return false;
    return slices->families[family] == family;
}

/* The slice that starts at this frame. It has no frames at the family's end. */
static LfSlice slice_at(const LfSlices *slices, const LfWaveform *waveform, LfLutId family, uint32_t frame,
                        uint32_t *next)
{
    uint32_t end = UINT32_MAX;
    Span repeated = {0};
    for (LfLutId id = family; id < LF_LUT_COUNT; id++) {
        const LfLut *lut = &waveform->luts[id];
        for (unsigned index = 0; slices->families[id] == family && index < played_length(waveform, id); index++) {
            Span span = state_span(lut, index);
            if (frame < span.start || frame >= span.end)
                continue;
            if (lut->states[index].repeat > 1)
                repeated = span;
            for (unsigned phase = 0; span.start <= frame; phase++)
                span.start += lut->states[index].phases[phase].frames;
            end = MIN(end, span.start);
        }
    }
    if (end == UINT32_MAX)
        return (LfSlice){0};
    *next = end;
    if (repeated.period == 0)
        return (LfSlice){family, frame, end - frame, 1, frame};
    if (end == repeated.start + repeated.period)
        *next = repeated.end;
    return (LfSlice){family, frame, end - frame, (repeated.end - repeated.start) / repeated.period, repeated.start};
}

void lf_slices_cut(LfSlices *slices, const LfWaveform *waveform)
{
    for (LfLutId id = 0; id < LF_LUT_COUNT; id++) {
        LfLutId family = 0;
        while (family < id && !can_join(slices, waveform, id, family))
            family++;
        slices->families[id] = family;
    }

    slices->count = 0;
    for (LfLutId family = 0; family < LF_LUT_COUNT; family++) {
        uint32_t next = 0;
        for (LfSlice slice; (slice = slice_at(slices, waveform, family, next, &next)).frames > 0;)
            slices->slices[slices->count++] = slice;
    }
}
