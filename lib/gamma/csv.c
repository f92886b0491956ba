#include "gamma/csv.h"

#include <string.h>

/* A tie goes to the earlier, since a comma or a space may also be part of a number. */
#define DELIMITERS "\t;|, "
#define SAMPLE_SIZE ((size_t)64 << 10)

typedef struct {
    const char *in;
    char *out;
    size_t line;
    char delimiter;
} Cutter;

static bool ends_cell(const Cutter *cutter, char character)
{
    return !character || character == '\n' || character == cutter->delimiter ||
           (cutter->delimiter == ' ' && character == '\t');
}

/* The quote that closes a quoted cell; NULL if the cell is not one, as in the title `"5 inch" panel`. */
static const char *find_closing_quote(const Cutter *cutter, const char *opening)
{
    if (*opening != '"')
        return NULL;
    const char *quote = opening + 1;
    while (*quote && (*quote != '"' || quote[1] == '"'))
        quote += *quote == '"' ? 2 : 1;
    if (!*quote)
        return NULL;
    const char *next = quote + 1;
    while (!ends_cell(cutter, *next) && g_ascii_isspace(*next))
        next++;
    return ends_cell(cutter, *next) ? quote : NULL;
}

/* Between spaces, the heading "# Voltage (V)" is one cell. */
static bool goes_on(const Cutter *cutter, const char *text)
{
    size_t length = (size_t)(cutter->out - text);
    if (cutter->delimiter != ' ' || *cutter->in != ' ' || length == 0)
        return false;
    bool is_marker = length <= 2 && (text[0] == '#' || text[0] == '/') && text[length - 1] == text[0];
    return is_marker || (g_ascii_isalpha(text[length - 1]) && (cutter->in[1] == '(' || cutter->in[1] == '['));
}

static LfCell cut_cell(Cutter *cutter)
{
    char *text = cutter->out;
    while (*cutter->in == ' ' || (*cutter->in == '\t' && cutter->delimiter != '\t'))
        cutter->in++;
    /* Spreadsheets write ="0.5" to keep a number as text. */
    const char *opening = cutter->in + (*cutter->in == '='), *closing = find_closing_quote(cutter, opening);
    if (closing) {
        for (const char *at = opening + 1; at < closing; at += *at == '"' ? 2 : 1) {
            cutter->line += *at == '\n';
            *cutter->out++ = *at == '\n' ? (char)' ' : *at;
        }
        cutter->in = closing + 1;
    }
    while (!ends_cell(cutter, *cutter->in) || goes_on(cutter, text)) {
        bool gap = ends_cell(cutter, *cutter->in);
        *cutter->out++ = *cutter->in++;
        while (gap && *cutter->in == ' ')
            cutter->in++;
    }
    *cutter->out++ = '\0';
    return lf_cell_read(text);
}

static void cut_row(Cutter *cutter, GArray *cells, GArray *rows)
{
    LfCsvRow row = {.line = cutter->line};
    g_array_set_size(cells, 0);
    for (bool more = true; more; cutter->in += *cutter->in != '\0') {
        LfCell cell = cut_cell(cutter);
        g_array_append_val(cells, cell);
        if (cell.kind != LF_CELL_EMPTY)
            row.count = cells->len;
        more = *cutter->in && *cutter->in != '\n';
    }
    cutter->line++;
    if (row.count > 0) {
        row.cells = g_memdup2(cells->data, row.count * sizeof *row.cells);
        g_array_append_val(rows, row);
    }
}

static void clear_row(void *row)
{
    g_free(((LfCsvRow *)row)->cells);
}

static LfCsv *split_at(const char *text, char delimiter)
{
    LfCsv *csv = g_new(LfCsv, 1);
    *csv = (LfCsv){delimiter, g_malloc(strlen(text) + 1), g_array_new(false, false, sizeof(LfCsvRow))};
    g_array_set_clear_func(csv->rows, clear_row);
    g_autoptr(GArray) cells = g_array_new(false, false, sizeof(LfCell));
    Cutter cutter = {text, csv->storage, 1, delimiter};
    while (*cutter.in)
        cut_row(&cutter, cells, csv->rows);
    return csv;
}

static size_t score(const char *text, char delimiter)
{
    g_autoptr(LfCsv) csv = split_at(text, delimiter);
    size_t points = 0;
    for (size_t i = 0; i < csv->rows->len; i++)
        if (lf_csv_count_cells(lf_csv_row(csv, i), LF_CELL_NUMBER) >= 2)
            points += lf_csv_count_cells(lf_csv_row(csv, i), LF_CELL_TEXT) ? 1 : 2;
    return points;
}

LfCsv *lf_csv_split(const char *text)
{
    const char *sample_end = strlen(text) > SAMPLE_SIZE ? g_utf8_prev_char(text + SAMPLE_SIZE) : text + strlen(text);
    g_autofree char *sample = g_strndup(text, (size_t)(sample_end - text));
    char best = ',';
    size_t best_score = 0;
    for (const char *delimiter = DELIMITERS; *delimiter; delimiter++) {
        size_t points = score(sample, *delimiter);
        if (points > best_score) {
            best = *delimiter;
            best_score = points;
        }
    }
    return split_at(text, best);
}

void lf_csv_free(LfCsv *csv)
{
    if (!csv)
        return;
    g_array_unref(csv->rows);
    g_free(csv->storage);
    g_free(csv);
}

const LfCsvRow *lf_csv_row(const LfCsv *csv, size_t index)
{
    return &g_array_index(csv->rows, LfCsvRow, index);
}

const LfCell *lf_csv_cell(const LfCsvRow *row, size_t column)
{
    static const LfCell empty = {.text = "", .kind = LF_CELL_EMPTY};
    return column < row->count ? &row->cells[column] : &empty;
}

size_t lf_csv_count_cells(const LfCsvRow *row, LfCellKind kind)
{
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++)
        count += row->cells[i].kind == kind;
    return count;
}
