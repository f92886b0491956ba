/* The description of a character LCD controller: its cells, its CG RAM and its types of CG ROM. */
#pragma once

#include "chip/chip.h"

#define LF_FONT_CODES 256
#define LF_FONT_MAX_WIDTH 8
#define LF_FONT_MAX_ROWS 16
#define LF_FONT_MAX_COLUMNS 40
#define LF_FONT_MAX_LINES 4
#define LF_FONT_MAX_ROMS 4

/* What stands behind a character code. */
typedef enum {
    LF_SLOT_SHORT,
    LF_SLOT_TALL,
    LF_SLOT_CGRAM,  /* a pattern that firmware uploads */
    LF_SLOT_MIRROR, /* a second code for a CG RAM pattern */
    LF_SLOT_FIXED,  /* the maker's, with every dot dark */
} LfSlot;

typedef struct {
    unsigned size; /* in characters, by which the type is known */
    LfSlot slots[LF_FONT_CODES];
} LfFontRom;

/* One of the two heights at which the chip can drive the glass. */
typedef struct {
    unsigned rows;
    unsigned lines;
    unsigned cgram_patterns;
} LfFontCell;

typedef struct {
    unsigned width;
    unsigned baseline; /* rows above it */
    unsigned columns;
    unsigned rows_per_code;
    LfFontCell short_cell, tall_cell;
    unsigned cgram_codes, cgram_bytes;
    unsigned set_cgram_address, set_ddram_address; /* instructions */
    size_t rom_count;
    LfFontRom roms[LF_FONT_MAX_ROMS]; /* the first is the default */
} LfFontChip;

const LfFontChip *lf_font_chip(const LfChip *chip);
/* "240 or 192". */
char *lf_font_chip_rom_sizes(const LfFontChip *chip);

/* The bits of a row that are dots. */
uint8_t lf_font_chip_dot_mask(const LfFontChip *chip);
/* From one CG RAM pattern's code to the next: a tall pattern takes the room of two short ones. */
unsigned lf_font_chip_cgram_step(const LfFontChip *chip, const LfFontCell *cell);

/* "5x8", "5x10", "CG RAM", "CG RAM mirror" or "fixed". */
typedef struct {
    char text[24];
} LfSlotName;
LfSlotName lf_slot_name(const LfFontChip *chip, LfSlot slot);
/* The last code of the run of like slots that starts at `first`. */
unsigned lf_font_rom_run_end(const LfFontRom *rom, unsigned first);
