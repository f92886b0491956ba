#include "format/source/waveforms.h"

#include "format/range.h"
#include "format/source/driver/driver.h"

#define MAX_LISTED 4

static void clear_driver(LfDriver *driver)
{
    g_array_unref(driver->sets);
    g_array_unref(driver->vague_sets);
    g_array_unref(driver->ranges);
    g_array_unref(driver->start_ups);
    g_ptr_array_unref(driver->traces);
    g_hash_table_unref(driver->sent);
    g_ptr_array_unref(driver->unknown_commands);
    g_ptr_array_unref(driver->loose_arrays);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LfDriver, clear_driver)

/* "a, b, c, d and others". NULL if there are none. */
static char *list_names(const GPtrArray *names)
{
    const char *listed[MAX_LISTED + 2] = {0};
    size_t count = 0;
    for (guint i = 0; i < names->len && count <= MAX_LISTED; i++) {
        if (!g_strv_contains(listed, names->pdata[i])) {
            listed[count] = count < MAX_LISTED ? names->pdata[i] : "others";
            count++;
        }
    }
    return count ? lf_join_words(listed, "and") : NULL;
}

/* What may have hidden a waveform, or a part of one. */
static void report_doubts(const LfDriver *driver, LfFindings *doubts)
{
    g_autofree char *commands = list_names(driver->unknown_commands);
    g_autofree char *conditions = list_names(driver->machine->program->open_conditions);
    g_autofree char *loose = list_names(driver->loose_arrays);
    if (commands)
        lf_warn(doubts,
                "unknown symbols are sent as commands, so their data is left out: %s; add the file that defines them, "
                "or give -D NAME=VALUE",
                commands);
    if (driver->is_cut_short || driver->sets->len == LF_MAX_SETS)
        lf_warn(doubts,
                "the sources take more work than the limit of %d steps, or hold more than %d sets, so a part is not "
                "followed; import fewer files at once",
                LF_MACHINE_MAX_STEPS, LF_MAX_SETS);
    if (conditions)
        lf_note(doubts, "#if takes %s as undefined; -D NAME=VALUE chooses another branch", conditions);
    if (loose)
        lf_note(doubts, "named like LUTs, but neither sent nor a whole set, and skipped: %s", loose);
}

static bool fail_empty(const LfDriver *driver, const LfSourceText *sources, size_t count, GError **error)
{
    g_autoptr(LfFindings) doubts = lf_findings_new();
    report_doubts(driver, doubts);
    g_autoptr(GString) hints = g_string_new(NULL);
    for (size_t i = 0; i < lf_findings_count(doubts); i++)
        g_string_append_printf(hints, "\nnote: %s", lf_finding_message(lf_findings_get(doubts, i)));
    return lf_fail(
        error, LF_ERROR_INPUT, sources[0].path,
        "no waveform found%s: nothing sends LUTs with commands 0x20 to 0x25, and no arrays form a set; if "
        "the driver relies on the OTP's LUTs, read those with lutforge-prog, or else add the file with the LUTs%s",
        count > 1 ? " here or in the other sources" : "", hints->str);
}

static bool adopt(const LfDriver *driver, const LfOptions *options, LfEpaper *epaper, LfFindings *notes, GError **error)
{
    for (guint i = 0; i < driver->ranges->len; i++) {
        const LfRangeArray *range = &g_array_index(driver->ranges, LfRangeArray, i);
        g_autofree char *place = lf_syntax_place(range->at);
        g_autofree char *name = g_ascii_strdown(range->name, -1);
        g_autoptr(GError) refusal = NULL;
        if (lf_range_import(range->bytes, name, place, options, epaper, notes, &refusal))
            continue;
        if (driver->sets->len == 0 && epaper->waveforms->len == 0 && i + 1 == driver->ranges->len) {
            g_propagate_error(error, g_steal_pointer(&refusal));
            return false;
        }
        lf_warn(notes, "%s: skipped %s: it has the size of a range, but plays nothing", place, name);
    }
    bool is_empty = driver->sets->len == 0 && epaper->waveforms->len == 0;
    return lf_sets_adopt(is_empty ? driver->vague_sets : driver->sets, epaper, options, notes, error);
}

bool lf_source_import_waveforms(const LfSourceText *sources, size_t count, const LfOptions *options, LfEpaper *epaper,
                                LfFindings *notes, GError **error)
{
    g_autoptr(LfProgram) program = lf_program_parse(sources, count, options, error);
    g_autoptr(LfMachine) machine = program ? lf_machine_new(program, error) : NULL;
    if (!machine)
        return false;
    g_auto(LfDriver) driver = {
        .machine = machine,
        .chip = epaper->chip,
        .sets = g_array_new(false, false, sizeof(LfLutSet)),
        .vague_sets = g_array_new(false, false, sizeof(LfLutSet)),
        .ranges = g_array_new(false, false, sizeof(LfRangeArray)),
        .start_ups = g_array_new(false, false, sizeof(LfStartUp)),
        .traces = g_ptr_array_new_with_free_func((GDestroyNotify)lf_writes_free),
        .sent = g_hash_table_new(NULL, NULL),
        .unknown_commands = g_ptr_array_new(),
        .loose_arrays = g_ptr_array_new(),
    };
    lf_driver_explore(&driver);
    lf_driver_read_unsent(&driver);

    guint old_count = epaper->waveforms->len;
    if (!adopt(&driver, options, epaper, notes, error))
        return false;
    if (epaper->waveforms->len == old_count && driver.sets->len == 0)
        return fail_empty(&driver, sources, count, error);
    report_doubts(&driver, notes);
    return true;
}
