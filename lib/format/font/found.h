/* Glyphs as a source holds them, before they have a code or a slot; and the readers that find them. */
#pragma once

#include "font/font.h"

/* Dots are kept in a window that starts LF_FOUND_MARGIN left of the cell and above it. */
#define LF_FOUND_SIZE 32
#define LF_FOUND_MARGIN 8
#define LF_FOUND_MAX_GLYPHS 100000

typedef struct {
    uint32_t number; /* the source's own code or code point */
    char *name;      /* of an array; or NULL */
    bool overflows;  /* it has dots outside the window */
    uint32_t rows[LF_FOUND_SIZE];
} LfFoundGlyph;

typedef struct {
    char *path;
    GArray *glyphs;  /* of LfFoundGlyph */
    bool unicode;    /* the numbers are code points */
    long unnumbered; /* further glyphs, which no code reaches */
    /* Padding that the source's cells may have, left and above. It is dropped if that lets more glyphs fit. */
    int spare_columns, spare_rows;
} LfGlyphSource;

LfGlyphSource *lf_glyph_source_new(const char *path);
void lf_glyph_source_free(LfGlyphSource *source);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfGlyphSource, lf_glyph_source_free)

/* Adds a blank glyph, which takes `name`. The pointer lasts until the next add. NULL past LF_FOUND_MAX_GLYPHS. */
LfFoundGlyph *lf_glyph_source_add(LfGlyphSource *source, uint32_t number, char *name, GError **error);
/* A blank cell of a table or a sheet is an unused code, unless it is the space. Drops those. */
void lf_glyph_source_drop_blanks(LfGlyphSource *source);

void lf_found_set_dot(LfFoundGlyph *glyph, int64_t column, int64_t row);
/* Sets a row from a number whose bit 0 is the rightmost dot of a cell `width` wide. */
void lf_found_set_row(LfFoundGlyph *glyph, unsigned width, size_t row, int64_t bits);
bool lf_found_is_blank(const LfFoundGlyph *glyph);
/* Copies the cell whose top left dot is at (left, top). False if that would leave a dot out. */
bool lf_found_crop(const LfFoundGlyph *glyph, int left, int top, unsigned width, unsigned rows, LfGlyph *out);

/* The code of the first of `count` glyphs that have none of their own: the option "first", or else a noted guess. */
bool lf_glyph_source_first_code(const LfGlyphSource *source, const LfFontChip *chip, size_t count,
                                const LfOptions *options, LfFindings *notes, unsigned *first, GError **error);

/* BDF or PCF. */
bool lf_bitmap_font_is_likely(GBytes *bytes);
LfGlyphSource *lf_bitmap_font_read(const LfFontChip *chip, GBytes *bytes, const char *path, GError **error);

/* Binary records of a code and a short cell's rows. */
bool lf_glyph_records_are_likely(const LfFontChip *chip, GBytes *bytes);
LfGlyphSource *lf_glyph_records_read(const LfFontChip *chip, GBytes *bytes, const char *path, GError **error);

/* Takes the options "cell", "order", "ink" and "first". */
LfGlyphSource *lf_glyph_sheet_read(const LfFontChip *chip, GBytes *png, const char *path, const LfOptions *options,
                                   LfFindings *notes, GError **error);

/* `arrays` come from lf_source_arrays(), and `text` is their source. Takes the options "rows" and "first". */
LfGlyphSource *lf_glyph_arrays_read(const LfFontChip *chip, const GPtrArray *arrays, const char *text, const char *path,
                                    const LfOptions *options, LfFindings *notes, GError **error);
