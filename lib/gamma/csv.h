/* Delimited text, cut into cells. */
#pragma once

#include "gamma/cell.h"

typedef struct {
    size_t line;
    size_t count; /* without the empty cells at the end */
    LfCell *cells;
} LfCsvRow;

typedef struct {
    char delimiter; /* a space stands for any run of spaces and tabs */
    char *storage;
    GArray *rows; /* of LfCsvRow; blank rows are left out */
} LfCsv;

/* Uses the delimiter that gives the most rows of numbers. `text` comes from lf_text_decode(). */
LfCsv *lf_csv_split(const char *text);
void lf_csv_free(LfCsv *csv);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfCsv, lf_csv_free)

const LfCsvRow *lf_csv_row(const LfCsv *csv, size_t index);
/* An empty cell past the row's end. */
const LfCell *lf_csv_cell(const LfCsvRow *row, size_t column);
size_t lf_csv_count_cells(const LfCsvRow *row, LfCellKind kind);
