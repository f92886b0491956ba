/* A set of glyphs laid out in CG RAM, for firmware to upload. */
#pragma once

#include "font/font.h"

typedef struct {
    unsigned glyph;   /* its code in the font */
    unsigned code;    /* the code that shows it once it is uploaded */
    unsigned address; /* in CG RAM */
} LfCgramPattern;

typedef struct {
    const LfFontCell *cell;
    unsigned pattern_size; /* in bytes, the rows that are never shown included */
    size_t count;
    LfCgramPattern patterns[LF_FONT_CODES];
} LfCgram;

/* `choice` lists characters, codes and ranges of either: "°,0x80-0x83". They fill CG RAM in that order. With NULL, the
 * glyphs at the font's CG RAM codes stay where they are. */
bool lf_cgram_choose(LfCgram *cgram, const LfFont *font, const char *choice, GError **error);
