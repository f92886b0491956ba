/* A table of numbers as a spreadsheet or an instrument saves it: any delimiter, titles above and remarks below. */
#pragma once

#include "base/findings.h"
#include "gamma/cell.h"

#define LF_SHEET_MAX_SIZE ((size_t)2 << 20)
#define LF_SHEET_MAX_COLUMNS 64

typedef struct LfSheet LfSheet;

LfSheet *lf_sheet_read(const char *path, GError **error);
/* `path` is for messages. Refuses a file with no row of numbers. */
LfSheet *lf_sheet_parse(GBytes *bytes, const char *path, GError **error);
void lf_sheet_free(LfSheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfSheet, lf_sheet_free)

const char *lf_sheet_path(const LfSheet *sheet);
/* Columns count from 0. This says whether the table's rows have numbers in one. */
bool lf_sheet_is_numeric(const LfSheet *sheet, size_t column);
/* What stands above a column's numbers, with a row of units if there is one. Empty if nothing does. */
const char *lf_sheet_heading(const LfSheet *sheet, size_t column);
/* The unit written in the column's first number. */
LfCellUnit lf_sheet_unit(const LfSheet *sheet, size_t column);
/* "B 'Luminance'". */
char *lf_sheet_describe_column(const LfSheet *sheet, size_t column);
/* The numeric column with this heading, letter, or number from 1. */
bool lf_sheet_find_column(const LfSheet *sheet, const char *name, size_t *column);

#define LF_SHEET_MAX_TAKEN 3

typedef struct {
    size_t line;
    double values[LF_SHEET_MAX_TAKEN];
    LfCellUnit units[LF_SHEET_MAX_TAKEN];
} LfSheetRow;

/* The table's rows, as LfSheetRow with these columns. Refuses a row in which one is not a number. */
GArray *lf_sheet_take(const LfSheet *sheet, const size_t *columns, size_t count, LfFindings *notes, GError **error);
