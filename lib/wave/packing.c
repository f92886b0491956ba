/* The one place that knows how a state becomes bytes. A chip's description chooses the row. */
#include <string.h>

#include "wave/lut.h"

/* Four two-bit levels in one byte, the first phase on top; four frame counts; the repeat count. */
static void pack_levels_frames_repeat(const LfState *state, uint8_t *bytes)
{
    bytes[0] = 0;
    for (size_t i = 0; i < LF_PHASES; i++) {
        bytes[0] = (uint8_t)(bytes[0] << 2 | (state->phases[i].level & 3));
        bytes[1 + i] = state->phases[i].frames;
    }
    bytes[1 + LF_PHASES] = state->repeat;
}

static void unpack_levels_frames_repeat(LfState *state, const uint8_t *bytes)
{
    for (size_t i = 0; i < LF_PHASES; i++)
        state->phases[i] = (LfPhase){.level = bytes[0] >> (6 - 2 * i) & 3, .frames = bytes[1 + i]};
    state->repeat = bytes[1 + LF_PHASES];
}

static const struct {
    void (*pack)(const LfState *state, uint8_t *bytes);
    void (*unpack)(LfState *state, const uint8_t *bytes);
} packings[] = {
    [LF_PACKING_LEVELS_FRAMES_REPEAT] = {pack_levels_frames_repeat, unpack_levels_frames_repeat},
};

size_t lf_lut_pack(const LfLut *lut, LfPacking packing, unsigned state_count, uint8_t *bytes)
{
    const size_t state_size = lf_packing_state_size(packing);
    for (unsigned i = 0; i < state_count; i++)
        packings[packing].pack(&lut->states[i], bytes + i * state_size);
    return state_count * state_size;
}

void lf_lut_unpack(LfLut *lut, LfPacking packing, const uint8_t *bytes, size_t size)
{
    const size_t state_size = lf_packing_state_size(packing);
    uint8_t padded[LF_MAX_LUT_SIZE] = {0};
    *lut = (LfLut){0};
    size = MIN(size, LF_MAX_STATES * state_size);
    /* Most of a LUT is unused states. */
    while (size > 0 && bytes[size - 1] == 0)
        size--;
    if (size > 0)
        memcpy(padded, bytes, size);
    for (size_t i = 0; i * state_size < size; i++)
        packings[packing].unpack(&lut->states[i], padded + i * state_size);
}
