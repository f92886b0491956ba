/* An e-paper image as rows of bytes coloured by field, beside an overview of the whole. It knows no widgets. */
#pragma once

#include "check/owner.h"
#include "draw/canvas.h"

typedef struct {
    uint8_t group; /* the kind of field, which gives the colour */
    bool starts_field;
    uint8_t emphasis; /* 0, 1 in the selected waveform, 2 in its selected state */
} EdByteLook;

typedef struct {
    GBytes *image;
    size_t size;
    EdByteLook *looks;
    size_t cursor;
    double first_row; /* in view */

    /* Set by ed_byte_map_place(). */
    LfRect area, rows, overview;
    size_t columns;
} EdByteMap;

/* `waveform` is the selected one, and may be NULL. */
void ed_byte_map_update(EdByteMap *map, const LfEpaper *epaper, const LfWaveform *waveform, LfLutId lut,
                        unsigned state);
void ed_byte_map_clear(EdByteMap *map);

void ed_byte_map_place(EdByteMap *map, LfRect area);
double ed_byte_map_row_count(const EdByteMap *map);
double ed_byte_map_rows_in_view(const EdByteMap *map);
void ed_byte_map_draw(const EdByteMap *map, cairo_t *cr, const LfTheme *theme);
LfRect ed_byte_map_cell(const EdByteMap *map, size_t address);
/* In the rows or in the overview. False if there is no byte at the point. */
bool ed_byte_map_hit(const EdByteMap *map, double x, double y, size_t *address);
