/* One cell of a spreadsheet, and the number in it as any country writes one. */
#pragma once

#include <lutforge/error.h>

typedef enum { LF_CELL_EMPTY, LF_CELL_TEXT, LF_CELL_NUMBER } LfCellKind;
typedef enum { LF_CELL_BARE, LF_CELL_VOLTS, LF_CELL_MILLIVOLTS, LF_CELL_LIGHT } LfCellUnit;

typedef struct {
    const char *text; /* trimmed */
    LfCellKind kind;
    LfCellUnit unit;
    double value;
    char mark;      /* the decimal mark that the cell shows or implies; 0 if none */
    bool ambiguous; /* "1,234": `value` takes the mark as decimal, but it may group thousands */
} LfCell;

/* Trims `text` in place and keeps a pointer into it. It must be UTF-8. */
LfCell lf_cell_read(char *text);
