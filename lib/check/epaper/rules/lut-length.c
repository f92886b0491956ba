#include "check/epaper/rule.h"
#include "wave/imbalance.h"

typedef struct {
    size_t count;
    LfLutId luts[LF_LUT_COUNT];
    uint32_t frames[LF_LUT_COUNT];
} Lengths;

static Lengths measure(const LfSubject *subject)
{
    Lengths lengths = {0};
    for (LfLutId lut = 0; lut < LF_LUT_BORDER; lut++) {
        if (!lf_waveform_runs_lut(subject->waveform, lut, subject->data_polarity))
            continue;
        lengths.luts[lengths.count] = lut;
        lengths.frames[lengths.count++] = lf_lut_frames(&subject->waveform->luts[lut]);
    }
    return lengths;
}

static double weigh(const LfSubject *subject)
{
    Lengths lengths = measure(subject);
    uint32_t shortest = UINT32_MAX, longest = 0;
    for (size_t i = 0; i < lengths.count; i++) {
        shortest = MIN(shortest, lengths.frames[i]);
        longest = MAX(longest, lengths.frames[i]);
    }
    return longest - shortest;
}

static LfSpot explain(const LfSubject *subject, GString *out)
{
    Lengths lengths = measure(subject);
    size_t odd = 0, fewest_alike = SIZE_MAX;
    g_string_append(out, "the LUTs differ in frames (");
    for (size_t i = 0; i < lengths.count; i++) {
        g_string_append_printf(out, "%s%s %u", i > 0 ? ", " : "", lf_lut_name(subject->waveform->mode, lengths.luts[i]),
                               lengths.frames[i]);
        size_t alike = 0;
        for (size_t other = 0; other < lengths.count; other++)
            alike += lengths.frames[other] == lengths.frames[i] ? 1 : 0;
        if (alike < fewest_alike) {
            fewest_alike = alike;
            odd = i;
        }
    }
    g_string_append(out, "), so pixels and VCOM fall out of step and a drive may be cut short; look for a wrong "
                         "repeat count, or pad the shorter LUTs with idle frames");
    return LF_SPOT_LUT(lengths.luts[odd]);
}

const LfEpaperRule lf_rule_lut_length = {
    .rule = {"lut-length", LF_SEVERITY_WARNING, "the LUTs of one waveform differ in frames"},
    .weigh = weigh,
    .explain = explain,
};
