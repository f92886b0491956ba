#include "base/table.h"

#include <string.h>

struct LfTable {
    char *alignment;
    size_t *widths;
    GPtrArray *rows; /* of string vectors */
};

static size_t shown_width(const char *text)
{
    size_t width = 0;
    for (; *text; text = g_utf8_next_char(text)) {
        gunichar character = g_utf8_get_char(text);
        width += g_unichar_iszerowidth(character) ? 0 : g_unichar_iswide(character) ? 2 : 1;
    }
    return width;
}

LfTable *lf_table_new(const char *alignment)
{
    LfTable *table = g_new(LfTable, 1);
    table->alignment = g_strdup(alignment);
    table->widths = g_new0(size_t, strlen(alignment));
    table->rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    return table;
}

void lf_table_free(LfTable *table)
{
    if (!table)
        return;
    g_free(table->alignment);
    g_free(table->widths);
    g_ptr_array_unref(table->rows);
    g_free(table);
}

void lf_table_row(LfTable *table, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *row = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *valid = g_utf8_make_valid(row, -1);
    char **cells = g_strsplit(valid, "\t", (int)strlen(table->alignment));
    for (size_t column = 0; cells[column]; column++)
        table->widths[column] = MAX(table->widths[column], shown_width(cells[column]));
    g_ptr_array_add(table->rows, cells);
}

void lf_table_append(const LfTable *table, const char *indent, GString *out)
{
    for (size_t row = 0; row < table->rows->len; row++) {
        char **cells = table->rows->pdata[row];
        g_string_append(out, indent);
        for (size_t column = 0; cells[column]; column++) {
            int padding = (int)(table->widths[column] - shown_width(cells[column]));
            int before = table->alignment[column] == 'r' ? padding : 0;
            g_string_append_printf(out, "%*s%s%*s  ", before, "", cells[column], padding - before, "");
        }
        while (out->len > 0 && out->str[out->len - 1] == ' ')
            g_string_truncate(out, out->len - 1);
        g_string_append_c(out, '\n');
    }
}
