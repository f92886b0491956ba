#include "wave/lut.h"

#include <string.h>

const char *const *lf_level_names(LfLutId lut)
{
    static const char *const source[] = {"gnd", "vdh", "vdl", "vdhr", NULL};
    static const char *const vcom[] = {"dc", "vcomh", "vcoml", "float", NULL};
    return lut == LF_LUT_VCOM ? vcom : source;
}

uint32_t lf_state_frames(const LfState *state)
{
    uint32_t frames = 0;
    for (size_t i = 0; i < LF_PHASES; i++)
        frames += state->phases[i].frames;
    return frames;
}

void lf_state_append_phases(const LfState *state, LfLutId lut, GString *out)
{
    size_t count = LF_PHASES;
    while (count > 0 && !state->phases[count - 1].level && !state->phases[count - 1].frames)
        count--;
    for (size_t i = 0; i < count; i++)
        g_string_append_printf(out, "%s%s %u", i ? ", " : "", lf_level_names(lut)[state->phases[i].level],
                               state->phases[i].frames);
}

unsigned lf_lut_length(const LfLut *lut)
{
    unsigned length = 0;
    while (length < LF_MAX_STATES && lut->states[length].repeat && lf_state_frames(&lut->states[length]))
        length++;
    return length;
}

unsigned lf_lut_stored_length(const LfLut *lut)
{
    static const LfState unused;
    unsigned length = LF_MAX_STATES;
    while (length > 0 && memcmp(&lut->states[length - 1], &unused, sizeof unused) == 0)
        length--;
    return length;
}

uint32_t lf_lut_frames(const LfLut *lut)
{
    uint32_t frames = 0;
    for (unsigned i = 0, length = lf_lut_length(lut); i < length; i++)
        frames += lf_state_frames(&lut->states[i]) * lut->states[i].repeat;
    return frames;
}

bool lf_lut_is_blank(const LfLut *lut, unsigned state_count)
{
    for (unsigned i = 0; i < state_count; i++) {
        const LfState *state = &lut->states[i];
        if (state->repeat != LF_MAX_REPEAT || lf_state_frames(state) != LF_PHASES * LF_MAX_FRAMES)
            return false;
        for (size_t phase = 0; phase < LF_PHASES; phase++) {
            if (state->phases[phase].level != LF_LEVEL_COUNT - 1)
                return false;
        }
    }
    return true;
}
