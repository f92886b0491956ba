/* Which field of an e-paper image owns an address, and what its bytes mean. */
#pragma once

#include "otp/epaper.h"

typedef enum {
    LF_PART_BANK_SETTING, /* the check code or a version */
    LF_PART_BOUNDARY,
    LF_PART_DEFAULTS,
    LF_PART_RANGE_HEADER,
    LF_PART_STATE, /* of a range's LUT, or of the border LUT */
    LF_PART_RANGE_TAIL,
    LF_PART_BLANK_RANGE,
    LF_PART_USER,
    LF_PART_RESERVED,
    LF_PART_UNASSIGNED, /* the chip's description leaves the byte out */
} LfPart;

/* The shortest run of bytes that has a meaning of its own: a state, a boundary, the bytes that some settings share. */
typedef struct {
    LfPart part;
    size_t address, size; /* in the whole image */
    unsigned bank;
    int range;                  /* the range that holds it, or that a boundary ends; otherwise -1 */
    const LfWaveform *waveform; /* of the range that holds it, or NULL */
    LfLutId lut;                /* for LF_PART_STATE */
    unsigned state;             /* the same, from 0 */
    const LfLayout *layout;     /* where the part holds settings; otherwise NULL */
    size_t layout_address;      /* that the layout's offsets count from */
} LfOwner;

/* `address` must be within the image. A range is laid out in the mode of its waveform. */
LfOwner lf_owner_at(const LfEpaper *epaper, size_t address);
/* Narrows the owner to one of its settings, from 0; false past the last. The result points into `storage`. */
bool lf_owner_setting(const LfOwner *owner, size_t index, LfLayout *storage, LfOwner *narrowed);
/* "bank 0 range 4 ww state 2", "bank 0 range 4 frame_rate, vcom_end, vgh". */
char *lf_owner_name(const LfOwner *owner);
/* "vdh 25, vdl 25, repeat 1", "50 Hz, dc, 20 V". `image` is the model's build. */
char *lf_owner_meaning(const LfOwner *owner, const LfEpaper *epaper, const uint8_t *image);
/* The field that holds one bit, down to the setting or the LUT: "bank 0 range 4 vgh", "bank 0 range 4 ww", "bank 1". */
char *lf_bit_field_name(const LfEpaper *epaper, size_t address, unsigned bit);

/* "vdh 25, vdl 25, repeat 1". */
void lf_state_append_summary(const LfState *state, LfLutId lut, GString *out);
/* "up to 5 C", "6 C to 10 C", "above 90 C", "every temperature" or "no temperature". */
void lf_range_append_temperatures(const LfBank *bank, unsigned range, GString *out);
