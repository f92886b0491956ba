#include "gamma/sheet.h"

#include <string.h>

#include "base/error.h"
#include "base/file.h"
#include "base/quantity.h"
#include "base/text.h"
#include "gamma/csv.h"

#define LETTERS 26

struct LfSheet {
    char *path;
    LfCsv *csv;
    bool numeric[LF_SHEET_MAX_COLUMNS];
    size_t numeric_count;
    size_t first_row;            /* of the table */
    const LfCsvRow *heading_row; /* or NULL */
    char *headings[LF_SHEET_MAX_COLUMNS];
};

/* "#N/A", "#DIV/0!" or "####". */
static bool is_failed_formula(const char *text)
{
    return text[0] == '#' && text[1] && !text[strspn(text, "#/0!?" G_CSET_A_2_Z)] && strpbrk(text + 1, "#/!?");
}

/* What stands in for a number that could not be had. */
static bool is_missing_value(const char *text)
{
    static const char *const words[] = {"nan", "inf", "infinity", "n/a", "na", "null", "none", "?", ""};
    for (size_t i = 0; i < G_N_ELEMENTS(words) && *text; i++)
        if (g_ascii_strcasecmp(text + strspn(text, "+-"), words[i]) == 0)
            return true;
    return is_failed_formula(text);
}

static bool is_comment(const LfCsvRow *row)
{
    const char *text = row->cells[0].text;
    bool has_numbers = lf_csv_count_cells(row, LF_CELL_NUMBER) > 0;
    return (text[0] == '#' && !(has_numbers && is_failed_formula(text))) || g_str_has_prefix(text, "//");
}

/* A column is numeric if most rows with two numbers have one in it. */
static void find_numeric_columns(LfSheet *sheet)
{
    size_t rows = 0, counts[LF_SHEET_MAX_COLUMNS] = {0};
    for (size_t i = 0; i < sheet->csv->rows->len; i++) {
        const LfCsvRow *row = lf_csv_row(sheet->csv, i);
        if (is_comment(row) || lf_csv_count_cells(row, LF_CELL_NUMBER) < 2)
            continue;
        rows++;
        for (size_t column = 0; column < MIN(row->count, LF_SHEET_MAX_COLUMNS); column++)
            counts[column] += row->cells[column].kind == LF_CELL_NUMBER;
    }
    for (size_t column = 0; column < LF_SHEET_MAX_COLUMNS; column++) {
        sheet->numeric[column] = 2 * counts[column] > rows;
        sheet->numeric_count += sheet->numeric[column];
    }
}

static size_t count_in_numeric_columns(const LfSheet *sheet, const LfCsvRow *row, LfCellKind kind)
{
    size_t count = 0;
    for (size_t column = 0; column < MIN(row->count, LF_SHEET_MAX_COLUMNS); column++)
        count += sheet->numeric[column] && row->cells[column].kind == kind;
    return count;
}

static const LfCell *leading_cell(const LfSheet *sheet, const LfCsvRow *row)
{
    size_t column = 0;
    while (!sheet->numeric[column])
        column++;
    return lf_csv_cell(row, column);
}

/* Also true of a row with a slip in it, so that it is refused and not passed over as a title. */
static bool looks_like_data(const LfSheet *sheet, const LfCsvRow *row)
{
    const LfCell *cell = leading_cell(sheet, row);
    bool is_slip = cell->kind == LF_CELL_EMPTY ? lf_csv_count_cells(row, LF_CELL_TEXT) == 0
                                               : g_ascii_isdigit(cell->text[0]) || is_missing_value(cell->text);
    return !is_comment(row) &&
           (cell->kind == LF_CELL_NUMBER || (is_slip && count_in_numeric_columns(sheet, row, LF_CELL_NUMBER) > 0));
}

static bool is_heading_row(const LfSheet *sheet, const LfCsvRow *row)
{
    return count_in_numeric_columns(sheet, row, LF_CELL_TEXT) >= 2;
}

static void find_first_row(LfSheet *sheet)
{
    const LfCsv *csv = sheet->csv;
    size_t first = 0;
    while (first < csv->rows->len && !(looks_like_data(sheet, lf_csv_row(csv, first)) &&
                                       count_in_numeric_columns(sheet, lf_csv_row(csv, first), LF_CELL_NUMBER) >= 2))
        first++;
    while (first > 0 && looks_like_data(sheet, lf_csv_row(csv, first - 1)))
        first--;
    /* Nothing between the headings and the table is a title. */
    if (first > 1 && first < csv->rows->len && is_heading_row(sheet, lf_csv_row(csv, first - 2)) &&
        !is_heading_row(sheet, lf_csv_row(csv, first - 1)) &&
        count_in_numeric_columns(sheet, lf_csv_row(csv, first - 1), LF_CELL_NUMBER) > 0)
        first--;
    sheet->first_row = first;
}

static bool is_unit_row(const LfSheet *sheet, const LfCsvRow *row)
{
    return g_regex_match_simple("^([\\[(].*[\\])]|m?V(rms)?|-)?$", leading_cell(sheet, row)->text, G_REGEX_CASELESS, 0);
}

/* A comment may hold the headings, but only if no other row does. */
static void find_headings(LfSheet *sheet)
{
    size_t index = sheet->first_row;
    while (index > 0 && is_comment(lf_csv_row(sheet->csv, index - 1)))
        index--;
    if (index == 0 || !is_heading_row(sheet, lf_csv_row(sheet->csv, index - 1)))
        index = sheet->first_row;
    const LfCsvRow *row = index > 0 ? lf_csv_row(sheet->csv, index - 1) : NULL;
    const LfCsvRow *above = index > 1 ? lf_csv_row(sheet->csv, index - 2) : NULL;
    if (!row || !is_heading_row(sheet, row))
        return;
    /* Headings with spaces of their own cannot be matched to columns that spaces part. */
    if (sheet->csv->delimiter == ' ' && row->count != lf_csv_row(sheet->csv, sheet->first_row)->count)
        return;
    if (above && !(is_unit_row(sheet, row) && is_heading_row(sheet, above)))
        above = NULL;
    sheet->heading_row = row;
    for (size_t column = 0; column < LF_SHEET_MAX_COLUMNS; column++)
        sheet->headings[column] = g_strstrip(
            g_strconcat(above ? lf_csv_cell(above, column)->text : "", " ", lf_csv_cell(row, column)->text, NULL));
}

LfSheet *lf_sheet_parse(GBytes *bytes, const char *path, GError **error)
{
    if (g_bytes_get_size(bytes) > 0 && !lf_text_is_likely(bytes)) {
        lf_fail(error, LF_ERROR_INPUT, path, "this is not text; if it is a workbook, save the sheet as CSV");
        return NULL;
    }
    g_autofree char *text = lf_text_decode(bytes, NULL);
    g_autoptr(LfSheet) sheet = g_new0(LfSheet, 1);
    sheet->path = g_strdup(path);
    sheet->csv = lf_csv_split(text);
    find_numeric_columns(sheet);
    if (sheet->numeric_count >= 2)
        find_first_row(sheet);
    if (sheet->numeric_count < 2 || sheet->first_row == sheet->csv->rows->len) {
        lf_fail(error, LF_ERROR_INPUT, path, "found no table of numbers; give a row for each point, such as 1.5,87.2");
        return NULL;
    }
    find_headings(sheet);
    return g_steal_pointer(&sheet);
}

LfSheet *lf_sheet_read(const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = lf_file_read(path, LF_SHEET_MAX_SIZE, error);
    return bytes ? lf_sheet_parse(bytes, lf_file_label(path), error) : NULL;
}

void lf_sheet_free(LfSheet *sheet)
{
    if (!sheet)
        return;
    for (size_t column = 0; column < LF_SHEET_MAX_COLUMNS; column++)
        g_free(sheet->headings[column]);
    lf_csv_free(sheet->csv);
    g_free(sheet->path);
    g_free(sheet);
}

const char *lf_sheet_path(const LfSheet *sheet)
{
    return sheet->path;
}

bool lf_sheet_is_numeric(const LfSheet *sheet, size_t column)
{
    return column < LF_SHEET_MAX_COLUMNS && sheet->numeric[column];
}

const char *lf_sheet_heading(const LfSheet *sheet, size_t column)
{
    return sheet->headings[column] ? sheet->headings[column] : "";
}

LfCellUnit lf_sheet_unit(const LfSheet *sheet, size_t column)
{
    return lf_csv_cell(lf_csv_row(sheet->csv, sheet->first_row), column)->unit;
}

static LfNumber column_letters(size_t column)
{
    LfNumber letters = {{0}};
    if (column >= LETTERS)
        letters.text[0] = (char)('A' + column / LETTERS - 1);
    letters.text[column >= LETTERS] = (char)('A' + column % LETTERS);
    return letters;
}

char *lf_sheet_describe_column(const LfSheet *sheet, size_t column)
{
    const char *heading = lf_sheet_heading(sheet, column);
    return *heading ? g_strdup_printf("%s '%s'", column_letters(column).text, lf_excerpt(heading).text)
                    : g_strdup(column_letters(column).text);
}

bool lf_sheet_find_column(const LfSheet *sheet, const char *name, size_t *column)
{
    for (*column = 0; *column < LF_SHEET_MAX_COLUMNS; ++*column)
        if (sheet->numeric[*column] && *name && g_ascii_strcasecmp(name, lf_sheet_heading(sheet, *column)) == 0)
            return true;
    int64_t number = 0;
    lf_integer_parse(name, &number);
    for (*column = 0; *column < LF_SHEET_MAX_COLUMNS; ++*column)
        if (number == (int64_t)*column + 1 || g_ascii_strcasecmp(name, column_letters(*column).text) == 0)
            return sheet->numeric[*column];
    return false;
}

/* What the cells that leave no doubt say of the others. */
typedef struct {
    bool points, commas;
    bool hundreds; /* a whole number that "1,000" might follow */
} Marks;

static Marks find_marks(const LfSheet *sheet, const size_t *columns, size_t count)
{
    Marks marks = {0};
    for (size_t i = sheet->first_row; i < sheet->csv->rows->len; i++) {
        const LfCsvRow *row = lf_csv_row(sheet->csv, i);
        for (size_t k = 0; k < count && looks_like_data(sheet, row); k++) {
            const LfCell *cell = lf_csv_cell(row, columns[k]);
            marks.points |= cell->mark == '.' && !cell->ambiguous;
            marks.commas |= cell->mark == ',' && !cell->ambiguous;
            marks.hundreds |= !cell->mark && cell->value >= 100;
        }
    }
    return marks;
}

static bool take_cell(const LfSheet *sheet, const LfCsvRow *row, size_t column, Marks marks, double *value,
                      GError **error)
{
    const LfCell *cell = lf_csv_cell(row, column);
    if (cell->kind == LF_CELL_EMPTY)
        return lf_fail_line(error, sheet->path, row->line, "column %s is empty; fill it in, or remove the row",
                            column_letters(column).text);
    if (cell->kind == LF_CELL_TEXT)
        return lf_fail_line(error, sheet->path, row->line,
                            "'%s' in column %s is not a number; mend it, or remove the row",
                            lf_excerpt(cell->text).text, column_letters(column).text);
    *value = cell->value;
    if (!cell->ambiguous || (sheet->csv->delimiter == ',' && cell->mark == '.' && !marks.commas))
        return true;
    if (marks.points == marks.commas && (marks.points || marks.hundreds))
        return lf_fail_line(error, sheet->path, row->line,
                            "'%s' may be %s or %s; save the numbers with one decimal mark and no thousands separator",
                            lf_excerpt(cell->text).text, lf_shortest(*value).text, lf_shortest(*value * 1000).text);
    if (cell->mark == '.' ? marks.commas : marks.points)
        *value *= 1000;
    return true;
}

/* "0,5,12,3" under two headings is two numbers whose decimal commas were not quoted. */
static bool check_width(const LfSheet *sheet, const LfCsvRow *row, Marks marks, GError **error)
{
    size_t width = sheet->heading_row ? sheet->heading_row->count : lf_csv_row(sheet->csv, sheet->first_row)->count;
    if (sheet->csv->delimiter != ',' || lf_csv_cell(row, width)->kind != LF_CELL_NUMBER ||
        (marks.points && lf_sheet_is_numeric(sheet, width)))
        return true;
    return lf_fail_line(error, sheet->path, row->line,
                        "the row has more numbers than the table has columns; if a comma is part of a number, save "
                        "the file with semicolons");
}

static bool repeats_headings(const LfSheet *sheet, const LfCsvRow *row)
{
    if (!sheet->heading_row || row->count != sheet->heading_row->count)
        return false;
    for (size_t column = 0; column < row->count; column++)
        if (strcmp(row->cells[column].text, sheet->heading_row->cells[column].text) != 0)
            return false;
    return true;
}

GArray *lf_sheet_take(const LfSheet *sheet, const size_t *columns, size_t count, LfFindings *notes, GError **error)
{
    const LfCsv *csv = sheet->csv;
    size_t end = csv->rows->len;
    while (end > sheet->first_row + 1 && !looks_like_data(sheet, lf_csv_row(csv, end - 1)))
        end--;
    if (end < csv->rows->len)
        lf_note(notes, "%s: the table ends on line %zu; passed over the text below it", sheet->path,
                lf_csv_row(csv, end - 1)->line);

    Marks marks = find_marks(sheet, columns, count);
    g_autoptr(GArray) rows = g_array_new(false, false, sizeof(LfSheetRow));
    for (size_t i = sheet->first_row; i < end; i++) {
        const LfCsvRow *row = lf_csv_row(csv, i);
        LfSheetRow taken = {.line = row->line};
        if (is_comment(row) || repeats_headings(sheet, row))
            continue;
        if (!check_width(sheet, row, marks, error))
            return NULL;
        for (size_t k = 0; k < count; k++) {
            if (!take_cell(sheet, row, columns[k], marks, &taken.values[k], error))
                return NULL;
            taken.units[k] = lf_csv_cell(row, columns[k])->unit;
        }
        g_array_append_val(rows, taken);
    }
    return g_steal_pointer(&rows);
}
