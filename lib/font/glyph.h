/* One character's dots, and the edits that can be made to them. */
#pragma once

#include "chip/font-chip.h"

typedef struct {
    uint8_t height;                     /* rows as written; 0 for a code with no glyph */
    uint8_t rows[LF_FONT_MAX_ROWS];     /* bit 0 is the rightmost dot; 0 from `height` on */
    uint8_t raw_bits[LF_FONT_MAX_ROWS]; /* the bits of each row's byte that are no dots */
    gunichar character;                 /* as the project names it, or 0 */
    bool keyed;                         /* written under `rows`, which an edit in place must keep */
} LfGlyph;

typedef struct {
    unsigned column, row;
} LfDot;

bool lf_glyph_dot(const LfGlyph *glyph, unsigned width, unsigned column, unsigned row);
/* The rows down to the last dark dot. */
unsigned lf_glyph_ink_height(const LfGlyph *glyph);
/* The rows down to the last that has raw bits. */
unsigned lf_glyph_raw_height(const LfGlyph *glyph);

/* These work on a cell of `width` by `rows` dots, and make the glyph at least that tall. */
void lf_glyph_set_dot(LfGlyph *glyph, unsigned width, unsigned rows, unsigned column, unsigned row, bool dark);
void lf_glyph_draw_line(LfGlyph *glyph, unsigned width, unsigned rows, LfDot from, LfDot to, bool dark);
/* Dots that leave one edge come in at the other, so none is lost. */
void lf_glyph_shift(LfGlyph *glyph, unsigned width, unsigned rows, int right, int down);
void lf_glyph_invert(LfGlyph *glyph, unsigned width, unsigned rows);

/* One row as art: "#..#.". */
typedef struct {
    char text[LF_FONT_MAX_WIDTH + 1];
} LfRowArt;
LfRowArt lf_row_art(uint8_t row, unsigned width);
/* Returns NULL, or what is wrong with the text, to be freed. */
char *lf_row_parse(const char *text, unsigned width, uint8_t *row);

/* A line of art for each row. */
char *lf_glyph_art(const LfGlyph *glyph, unsigned width);
/* Replaces the dots and the height. Returns NULL, or what is wrong with the text, to be freed. */
char *lf_glyph_parse_art(LfGlyph *glyph, const char *text, unsigned width, unsigned max_rows);
