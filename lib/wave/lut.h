/* One look-up table: states of four phases, each state repeated. */
#pragma once

#include "chip/epaper-chip.h"

#define LF_PHASES 4
#define LF_MAX_FRAMES 255
#define LF_MAX_REPEAT 255
#define LF_MAX_LUT_SIZE 64

/* The two-bit level codes. The VCOM LUT gives them other meanings. */
typedef enum {
    LF_LEVEL_GND,
    LF_LEVEL_VDH,
    LF_LEVEL_VDL,
    LF_LEVEL_VDHR,
    LF_LEVEL_DC = LF_LEVEL_GND,
    LF_LEVEL_VCOMH = LF_LEVEL_VDH,
    LF_LEVEL_VCOML = LF_LEVEL_VDL,
    LF_LEVEL_FLOAT = LF_LEVEL_VDHR,
} LfLevel;
#define LF_LEVEL_COUNT 4

typedef struct {
    uint8_t level; /* an LfLevel */
    uint8_t frames;
} LfPhase;

typedef struct {
    LfPhase phases[LF_PHASES];
    uint8_t repeat;
} LfState;

/* Every state that the chip stores, those behind the LUT's end too. Unused states are all zero. */
typedef struct {
    LfState states[LF_MAX_STATES];
} LfLut;

/* The names of the level codes in this LUT, ending with NULL. */
const char *const *lf_level_names(LfLutId lut);

/* Of one pass through the state. */
uint32_t lf_state_frames(const LfState *state);
/* "vdh 30, vdl 30", without trailing empty phases. */
void lf_state_append_phases(const LfState *state, LfLutId lut, GString *out);

/* The states that play. The chip stops at a state with no repeats or no frames ("Data Transmission Waveform"). */
unsigned lf_lut_length(const LfLut *lut);
/* The states up to the last that is not all zero. More than lf_lut_length() means data behind the end. */
unsigned lf_lut_stored_length(const LfLut *lut);
uint32_t lf_lut_frames(const LfLut *lut);
/* Whether every stored bit is 1, as in unprogrammed OTP. */
bool lf_lut_is_blank(const LfLut *lut, unsigned state_count);

/* Writes state_count * lf_packing_state_size() bytes, and returns that size. */
size_t lf_lut_pack(const LfLut *lut, LfPacking packing, unsigned state_count, uint8_t *bytes);
/* Bytes that are missing count as zero; those past LF_MAX_STATES are ignored. */
void lf_lut_unpack(LfLut *lut, LfPacking packing, const uint8_t *bytes, size_t size);
