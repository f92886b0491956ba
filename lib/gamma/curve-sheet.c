#include "gamma/curve-sheet.h"

#include <math.h>

#include "base/error.h"
#include "base/quantity.h"

typedef enum { VOLTAGE, LIGHT, COLUMN_COUNT } Content;

#define WORD(words) "(?<![a-z])(" words ")(?![a-z])"
static const char *const heading_patterns[COLUMN_COUNT] = {
    [VOLTAGE] = "volt|spannung|tensi[oó]n|电压|電壓|電圧|전압|" WORD("m?v|m?vrms|vlc|u"),
    [LIGHT] =
        "transm|lumin|leucht|bright|light|intensit|cd/m|%|透过|透過|穿透|亮度|輝度|투과|" WORD("t|l|y|lv|nits?|lux|lx"),
};

static bool heading_matches(const LfSheet *sheet, size_t column, const char *pattern)
{
    return g_regex_match_simple(pattern, lf_sheet_heading(sheet, column), G_REGEX_CASELESS, 0);
}

/* A photodiode's column may be "Light (V)", so light has the last word. */
static bool holds(const LfSheet *sheet, size_t column, Content what)
{
    LfCellUnit unit = lf_sheet_unit(sheet, column);
    if (unit == LF_CELL_LIGHT || heading_matches(sheet, column, heading_patterns[LIGHT]))
        return what == LIGHT;
    return what == VOLTAGE && (unit != LF_CELL_BARE || heading_matches(sheet, column, heading_patterns[VOLTAGE]));
}

static char *list_columns(const LfSheet *sheet)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (size_t column = 0; column < LF_SHEET_MAX_COLUMNS; column++) {
        g_autofree char *name = lf_sheet_describe_column(sheet, column);
        if (lf_sheet_is_numeric(sheet, column))
            g_strv_builder_add(builder, name);
    }
    g_auto(GStrv) names = g_strv_builder_end(builder);
    return lf_join_words((const char *const *)names, "and");
}

static bool find_named_columns(const LfSheet *sheet, const char *names, size_t *columns, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(names, ",", COLUMN_COUNT);
    if (g_strv_length(parts) == COLUMN_COUNT &&
        lf_sheet_find_column(sheet, g_strstrip(parts[VOLTAGE]), &columns[VOLTAGE]) &&
        lf_sheet_find_column(sheet, g_strstrip(parts[LIGHT]), &columns[LIGHT]) && columns[VOLTAGE] != columns[LIGHT])
        return true;
    g_autofree char *list = list_columns(sheet);
    return lf_fail(error, LF_ERROR_INPUT, lf_sheet_path(sheet),
                   "columns '%s' are not two columns of numbers; give two of %s, with a comma between",
                   lf_excerpt(names).text, list);
}

static bool find_columns(const LfSheet *sheet, size_t *columns, GError **error)
{
    size_t numeric[LF_SHEET_MAX_COLUMNS] = {0}, count = 0, matches[COLUMN_COUNT] = {0};
    for (size_t column = 0; column < LF_SHEET_MAX_COLUMNS; column++) {
        if (!lf_sheet_is_numeric(sheet, column))
            continue;
        numeric[count++] = column;
        for (Content what = VOLTAGE; what < COLUMN_COUNT; what++) {
            if (holds(sheet, column, what)) {
                columns[what] = column;
                matches[what]++;
            }
        }
    }
    if (count == COLUMN_COUNT) {
        bool swapped = matches[VOLTAGE] == 1 ? columns[VOLTAGE] == numeric[1]
                                             : matches[LIGHT] == 1 && columns[LIGHT] == numeric[0];
        columns[VOLTAGE] = numeric[swapped];
        columns[LIGHT] = numeric[!swapped];
        return true;
    }
    if (matches[VOLTAGE] == 1 && matches[LIGHT] == 1)
        return true;
    g_autofree char *list = list_columns(sheet);
    return lf_fail(error, LF_ERROR_INPUT, lf_sheet_path(sheet),
                   "cannot tell the voltage and the light among columns %s; name the two, as in --columns A,C (in a "
                   "project, lc_columns: A,C)",
                   list);
}

static double six_decimals(double value)
{
    return fabs(value) <= LF_CURVE_MAX_LIGHT ? round(value * 1e6) / 1e6 : value;
}

/* Projects keep six decimals, which would lose a photodiode's amperes; those become percent. */
static void make_storable(LfCurvePoint *points, size_t count)
{
    double brightest = 0;
    for (size_t i = 0; i < count; i++)
        brightest = fmax(brightest, points[i].light);
    bool is_tiny = brightest > 0 && brightest < 0.5;
    for (size_t i = 0; i < count; i++) {
        points[i].volts = six_decimals(points[i].volts);
        points[i].light = six_decimals(is_tiny ? points[i].light / brightest * 100 : points[i].light);
    }
}

static LfCurve *take_curve(const LfSheet *sheet, const size_t *columns, LfFindings *notes, GError **error)
{
    g_autoptr(GArray) rows = lf_sheet_take(sheet, columns, COLUMN_COUNT, notes, error);
    if (!rows)
        return NULL;
    bool headed_mv = heading_matches(sheet, columns[VOLTAGE], "millivolt|" WORD("m[ _]?v(rms)?"));
    g_autofree LfCurvePoint *points = g_new(LfCurvePoint, rows->len);
    for (size_t i = 0; i < rows->len; i++) {
        const LfSheetRow *row = &g_array_index(rows, LfSheetRow, i);
        bool in_mv = row->units[VOLTAGE] == LF_CELL_BARE ? headed_mv : row->units[VOLTAGE] == LF_CELL_MILLIVOLTS;
        points[i] = (LfCurvePoint){row->values[VOLTAGE] / (in_mv ? 1000 : 1), row->values[LIGHT], row->line};
    }
    make_storable(points, rows->len);

    LfCurveFault fault = {0};
    LfCurve *curve = lf_curve_new(points, rows->len, &fault);
    if (!curve && fault.line)
        lf_fail_line(error, lf_sheet_path(sheet), fault.line, "%s", fault.message);
    else if (!curve)
        lf_fail(error, LF_ERROR_INPUT, lf_sheet_path(sheet), "%s", fault.message);
    g_free(fault.message);
    return curve;
}

LfCurve *lf_curve_from_sheet(const LfSheet *sheet, const char *names, LfFindings *notes, GError **error)
{
    size_t columns[COLUMN_COUNT] = {0};
    if (!(names ? find_named_columns(sheet, names, columns, error) : find_columns(sheet, columns, error)))
        return NULL;
    LfCurve *curve = take_curve(sheet, columns, notes, error);
    if (!curve)
        return NULL;
    g_autofree char *voltage = lf_sheet_describe_column(sheet, columns[VOLTAGE]);
    g_autofree char *light = lf_sheet_describe_column(sheet, columns[LIGHT]);
    lf_note(notes, "%s: %zu points from %s V to %s V, %s; voltage from column %s, light from column %s",
            lf_sheet_path(sheet), curve->count, lf_shortest(lf_curve_first_volts(curve)).text,
            lf_shortest(lf_curve_last_volts(curve)).text, lf_curve_mode(curve), voltage, light);
    return curve;
}

LfCurve *lf_curve_read(const char *path, const char *names, LfFindings *notes, GError **error)
{
    g_autoptr(LfSheet) sheet = lf_sheet_read(path, error);
    return sheet ? lf_curve_from_sheet(sheet, names, notes, error) : NULL;
}

char *lf_curve_doubtful_columns(const LfSheet *sheet)
{
    size_t columns[COLUMN_COUNT] = {0};
    return find_columns(sheet, columns, NULL) ? NULL : list_columns(sheet);
}
