/* A project from an LC curve, a built voltage table, or one of each. */
#include <math.h>

#include "format/kind.h"
#include "gamma/curve-sheet.h"
#include "gamma/fit.h"

#define TABLE_TOLERANCE_V 0.001

typedef enum { CODE, POSITIVE, NEGATIVE, TABLE_COLUMNS } TableColumn;

/* Returns how many of the columns there are. */
static size_t find_table_columns(const LfSheet *sheet, size_t *columns)
{
    static const char *const patterns[TABLE_COLUMNS] = {"^code$", "^positive", "^negative"};
    size_t found = 0;
    for (TableColumn which = CODE; which < TABLE_COLUMNS; which++) {
        size_t column = 0;
        while (column < LF_SHEET_MAX_COLUMNS &&
               !(lf_sheet_is_numeric(sheet, column) &&
                 g_regex_match_simple(patterns[which], lf_sheet_heading(sheet, column), G_REGEX_CASELESS, 0)))
            column++;
        columns[which] = column;
        found += column < LF_SHEET_MAX_COLUMNS;
    }
    return found;
}

static bool index_rows(const GArray *rows, const char *path, const LfSheetRow **by_code, GError **error)
{
    for (size_t i = 0; i < rows->len; i++) {
        const LfSheetRow *row = &g_array_index(rows, LfSheetRow, i);
        double code = row->values[CODE];
        if (code < 0 || code > LF_GAMMA_TOP_CODE || code != floor(code))
            return lf_fail_line(error, path, row->line, "%s is no code; use whole numbers from 0 to %d",
                                lf_shortest(code).text, LF_GAMMA_TOP_CODE);
        if (fmax(fabs(row->values[POSITIVE]), fabs(row->values[NEGATIVE])) > LF_GAMMA_MAX_VOLTS ||
            row->units[POSITIVE] > LF_CELL_VOLTS || row->units[NEGATIVE] > LF_CELL_VOLTS)
            return lf_fail_line(error, path, row->line, "these are no output voltages; give them in volts");
        const LfSheetRow *first = by_code[(int)code];
        if (first &&
            (first->values[POSITIVE] != row->values[POSITIVE] || first->values[NEGATIVE] != row->values[NEGATIVE]))
            return lf_fail_line(error, path, row->line,
                                "code %d has other voltages on line %zu; remove one of the rows", (int)code,
                                first->line);
        by_code[(int)code] = row;
    }
    return true;
}

static void compare_with_ladder(const LfGamma *gamma, const LfSheetRow *const *by_code, const char *path,
                                LfFindings *notes)
{
    LfLadder ladder;
    lf_ladder_solve(gamma, &ladder);
    double worst_v = 0;
    int worst_code = 0;
    for (int code = 0; code < LF_GAMMA_CODES; code++) {
        double miss_v = by_code[code] ? fmax(fabs(by_code[code]->values[POSITIVE] - ladder.volts[LF_POSITIVE][code]),
                                             fabs(by_code[code]->values[NEGATIVE] - ladder.volts[LF_NEGATIVE][code]))
                                      : 0;
        if (miss_v > worst_v) {
            worst_v = miss_v;
            worst_code = code;
        }
    }
    if (worst_v > TABLE_TOLERANCE_V)
        lf_warn(
            notes,
            "%s: between its taps the table is up to %s mV from the %s's ladder, at code %d; only the taps were taken",
            path, lf_fixed(1000 * worst_v, 1).text, gamma->chip->name, worst_code);
}

static bool take_table(LfGamma *gamma, const LfSheet *sheet, const size_t *columns, LfFindings *notes, GError **error)
{
    const char *path = lf_sheet_path(sheet);
    const LfSheetRow *by_code[LF_GAMMA_CODES] = {NULL};
    g_autoptr(GArray) rows = lf_sheet_take(sheet, columns, TABLE_COLUMNS, notes, error);
    if (!rows || !index_rows(rows, path, by_code, error))
        return false;
    for (size_t i = 0; i < lf_gamma_reference_count(gamma); i++) {
        const LfSheetRow *row = by_code[lf_gamma_code_of(gamma, i)];
        if (!row)
            return lf_fail(error, LF_ERROR_INPUT, path, "there is no row for code %d, which V%zu drives; add it",
                           lf_gamma_code_of(gamma, i), i);
        gamma->references_uv[i] =
            lf_microvolts(row->values[lf_gamma_polarity_of(gamma, i) == LF_POSITIVE ? POSITIVE : NEGATIVE]);
    }
    compare_with_ladder(gamma, by_code, path, notes);
    return true;
}

static bool take_file(LfGamma *gamma, const char *path, const LfOptions *options, bool *has_table, LfFindings *notes,
                      GError **error)
{
    g_autoptr(LfSheet) sheet = lf_sheet_read(path, error);
    if (!sheet)
        return false;
    size_t columns[TABLE_COLUMNS];
    size_t found = find_table_columns(sheet, columns);
    bool is_table = found == TABLE_COLUMNS;
    if (found == TABLE_COLUMNS - 1 && !lf_options_get(options, "columns"))
        return lf_fail(error, LF_ERROR_INPUT, lf_sheet_path(sheet),
                       "this voltage table lacks a column; give numbers under code, positive_v and negative_v");
    if (is_table ? *has_table : gamma->curve != NULL)
        return lf_fail(error, LF_ERROR_INPUT, lf_sheet_path(sheet), "this is a second %s; give at most one",
                       is_table ? "voltage table" : "LC curve");
    *has_table |= is_table;
    if (is_table)
        return take_table(gamma, sheet, columns, notes, error);
    gamma->curve = lf_curve_from_sheet(sheet, lf_options_get(options, "columns"), notes, error);
    return gamma->curve != NULL;
}

static bool fit_references(LfGamma *gamma, LfFindings *notes, GError **error)
{
    if (!lf_gamma_optimise(gamma, LF_FIT_DEFAULT_RULES, error))
        return false;
    LfTone tone;
    lf_tone_solve(gamma, &tone);
    lf_note(notes, "fitted the references to %s about %s V: RMS error %s L*, contrast %s",
            lf_target_name(gamma->target).text, lf_shortest(lf_ladder_vcom(gamma).vcom_v).text,
            lf_fixed(tone.error.rms, 2).text, lf_tone_contrast(&tone).text);
    g_autofree char *shortfall = lf_gamma_explain_shortfall(gamma);
    if (shortfall)
        lf_warn(notes, "%s, or import with --vcom-swing", shortfall);
    return true;
}

static void *import(const LfChip *chip, const char *const *paths, const LfOptions *options, LfFindings *notes,
                    GError **error)
{
    double avdd_v = 0, swing_v = 0;
    if (!lf_options_quantity(options, "avdd", LF_UNIT_VOLT, 1, LF_GAMMA_MAX_VOLTS, &avdd_v, error) ||
        !lf_options_quantity(options, "vcom-swing", LF_UNIT_VOLT, 0, LF_GAMMA_MAX_VOLTS, &swing_v, error))
        return NULL;
    g_autoptr(LfGamma) gamma = lf_gamma_new(chip, avdd_v);
    gamma->vcom_swing = (LfOptionalVolts){swing_v > 0, lf_microvolts(swing_v)};
    bool has_table = false;
    if (!lf_target_from_options(options, &gamma->target, error))
        return NULL;
    for (; *paths; paths++)
        if (!take_file(gamma, *paths, options, &has_table, notes, error))
            return NULL;
    if (avdd_v == 0)
        lf_note(notes, "assumed AVDD %s; if yours differs, import with --avdd",
                lf_microvolts_format(gamma->avdd_uv).text);
    if (!has_table && !(lf_gamma_need_curve(gamma, "an import", error) && fit_references(gamma, notes, error)))
        return NULL;
    return g_steal_pointer(&gamma);
}

const LfImporter lf_gamma_importer = {
    .options =
        (const LfOptionSpec[]){
            LF_OPTION_COLUMNS,
            LF_OPTION_TARGET,
            {"avdd", 0, "VOLTS", "the source driver's analogue supply"},
            {"vcom-swing", 0, "VOLTS", "peak to peak, if VCOM alternates with the polarity"},
            {0},
        },
    .import = import,
};
