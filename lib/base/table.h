/* Plain-text tables with aligned columns, for the summaries that people read. */
#pragma once

#include <lutforge/error.h>

typedef struct LfTable LfTable;

/* One letter a column: 'l' aligns left, 'r' right. */
LfTable *lf_table_new(const char *alignment);
void lf_table_free(LfTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfTable, lf_table_free)

/* Adds a row; tabs separate its cells. */
void lf_table_row(LfTable *table, const char *format, ...) G_GNUC_PRINTF(2, 3);
void lf_table_append(const LfTable *table, const char *indent, GString *out);
