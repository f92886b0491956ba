/* Turns sets into waveforms, and says what was found, assumed and left out. */
#include <string.h>

#include "format/writes/names.h"
#include "wave/registers.h"

typedef struct {
    const LfLutSet *set;
    const LfChip *chip;
    const char *place;
    LfFindings *notes;
    LfWaveform *waveform;
} Adoption;

typedef struct {
    const char *place;
    char *message;
} Fault;

static void clear_fault(void *fault)
{
    g_free(((Fault *)fault)->message);
}

G_GNUC_PRINTF(4, 5)
static void report(const Adoption *adoption, LfSeverity severity, const char *place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    (severity == LF_SEVERITY_NOTE ? lf_note : lf_warn)(adoption->notes, "%s%s%s: %s", place ? place : "",
                                                       place ? ": " : "", adoption->waveform->name, text);
}

bool lf_sets_mode_option(const LfOptions *options, LfMode *mode, bool *given, GError **error)
{
    const char *const names[] = {lf_mode_name(LF_MODE_KWR), lf_mode_name(LF_MODE_KW), NULL};
    int choice = -1;
    if (!lf_options_choice(options, "mode", names, &choice, error))
        return false;
    *given = choice >= 0;
    *mode = *given ? (LfMode)choice : LF_MODE_KW;
    return true;
}

static bool has_data_from(const LfSentWrite *write, size_t start)
{
    for (size_t i = start; write && i < MIN(write->size, LF_WRITES_MAX_DATA); i++)
        if (write->data[i] != 0)
            return true;
    return false;
}

static LfMode infer_mode(const LfLutSet *set, const LfChip *chip)
{
    const LfSentWrite *red = set->luts[LF_LUT_RED];
    if (red && red->array && lf_name_is_red(red->array) && lf_name_lut(red->array) == LF_LUT_RED)
        return LF_MODE_KWR;
    size_t kw_size = lf_epaper_chip(chip)->modes[LF_MODE_KW].luts[LF_LUT_KW].size;
    for (LfLutId lut = LF_LUT_RED; lut <= LF_LUT_BLACK; lut++)
        if (has_data_from(set->luts[lut], kw_size))
            return LF_MODE_KWR;
    return !set->luts[LF_LUT_WW] && red && red->size > kw_size ? LF_MODE_KWR : LF_MODE_KW;
}

/* "vcom and kk": the LUTs that the mode plays and the set lacks. NULL if none. */
static char *list_missing_luts(const LfLutSet *set, const LfWaveform *waveform)
{
    const char *names[LF_LUT_COUNT + 1] = {0};
    size_t count = 0;
    for (LfLutId lut = 0; lut < LF_LUT_BORDER; lut++)
        if (!set->luts[lut] && lf_waveform_plays_lut(waveform, lut))
            names[count++] = lf_lut_name(waveform->mode, lut);
    return count ? lf_join_words(names, "and") : NULL;
}

/* Why the set cannot become a waveform, or NULL. */
static char *find_fault(const LfLutSet *set, const LfWaveform *waveform, const char **place)
{
    const LfSentWrite *faulty = lf_set_faulty_write(set);
    if (faulty && faulty->cut) {
        *place = faulty->place;
        return g_strdup_printf("the capture is cut inside the %s LUT, after %zu bytes; record the whole start-up",
                               lf_lut_name(waveform->mode, lf_command_lut(waveform->chip, faulty->command)),
                               faulty->size);
    }
    char *foreign = lf_set_describe_foreign_luts(set, waveform->chip);
    if (foreign)
        return foreign;
    if (faulty) {
        *place = faulty->place;
        return g_strdup(faulty->fault);
    }
    /* Without old data, only these three ever run. */
    g_autofree char *missing = list_missing_luts(set, waveform);
    bool can_run = set->luts[LF_LUT_VCOM] && set->luts[LF_LUT_KW] && set->luts[LF_LUT_WK];
    bool lacks_only_last = set->luts[LF_LUT_WW] && !set->luts[LF_LUT_KK];
    if (missing && (!can_run || (lacks_only_last && !set->refreshed)))
        return g_strdup_printf(
            "the set has no LUT for %s, so it is cut short or is another chip's; import all of the driver or capture",
            missing);
    return NULL;
}

static void fill_luts(LfWaveform *waveform, const LfLutSet *set)
{
    LfPacking packing = lf_epaper_chip(waveform->chip)->packing;
    waveform->has_border = set->luts[LF_LUT_BORDER] != NULL;
    waveform->has_kwr_ww = waveform->mode == LF_MODE_KWR && set->luts[LF_LUT_WW];
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++) {
        size_t capacity = lf_waveform_capacity(waveform, lut) * lf_packing_state_size(packing);
        if (set->luts[lut])
            lf_lut_unpack(&waveform->luts[lut], packing, set->luts[lut]->data, MIN(set->luts[lut]->size, capacity));
    }
}

static void report_lut(const Adoption *adoption, LfLutId lut)
{
    const LfSentWrite *write = adoption->set->luts[lut];
    const LfWaveform *waveform = adoption->waveform;
    const char *name = lf_lut_name(waveform->mode, lut);
    size_t state_size = lf_packing_state_size(lf_epaper_chip(adoption->chip)->packing);
    size_t capacity = lf_waveform_capacity(waveform, lut) * state_size;
    if (has_data_from(write, capacity))
        report(
            adoption, LF_SEVERITY_WARNING, write->place,
            "the %s LUT is sent as %zu bytes, but the chip uses %zu in %s mode; the rest is not zero, and is dropped",
            name, write->size, capacity, lf_mode_name(waveform->mode));
    else if (has_data_from(write, write->size - write->size % state_size))
        report(adoption, LF_SEVERITY_WARNING, write->place,
               "the %s LUT stops inside a state, after %zu bytes; the rest is taken as zero", name, write->size);
    if (write->overrun && write->size < capacity)
        report(adoption, LF_SEVERITY_WARNING, write->place,
               "the driver reads past the end of the %s LUT's %zu bytes; the rest is taken as zero", name, write->size);

    const LfSentWrite *vcom = adoption->set->luts[LF_LUT_VCOM];
    bool is_own_array = write->array && g_strcmp0(write->array, vcom->array) != 0;
    LfLutId named = is_own_array ? lf_name_lut(write->array) : LF_LUT_COUNT;
    if (named != LF_LUT_COUNT && named != lut)
        report(adoption, LF_SEVERITY_NOTE, write->place, "%s is sent to register 0x%02x, so it is the %s LUT",
               write->array, write->command, name);
}

static void report_settings(const Adoption *adoption)
{
    const LfSentSettings *settings = &adoption->set->settings;
    if (settings->unread)
        report(adoption, LF_SEVERITY_WARNING, settings->unread->place,
               "the settings of command 0x%02x are left out: %s", settings->unread->command, settings->unread->fault);
    const LfRegister *tres = lf_epaper_chip_register(lf_epaper_chip(adoption->chip), LF_COMMAND_TRES);
    if (tres && settings->tres && settings->tres->size != tres->size)
        report(adoption, LF_SEVERITY_WARNING, settings->tres->place,
               "the resolution is sent as %zu bytes, but %s takes %zu; if this is for another chip, its codes mean "
               "other values; check --chip",
               settings->tres->size, adoption->chip->name, tres->size);
    if (settings->codes.of[LF_SETTING_LUT_SOURCE] == 0)
        report(adoption, LF_SEVERITY_NOTE, NULL, "PSR selects the OTP's LUTs, so these are loaded but not used");
    g_autofree char *missing = lf_waveform_missing_settings(adoption->waveform);
    if (missing)
        report(adoption, LF_SEVERITY_NOTE, NULL, "not sent%s, and left out: %s",
               settings->unread ? " or not known" : "", missing);
}

static void report_waveform(const Adoption *adoption, bool mode_given, bool foreign_settings)
{
    const LfLutSet *set = adoption->set;
    const LfWaveform *waveform = adoption->waveform;
    const char *mode = lf_mode_name(waveform->mode);
    report(adoption, LF_SEVERITY_NOTE, adoption->place, "found a %s waveform of %u frames%s%s", mode,
           lf_waveform_frames(waveform), set->sender ? ", sent by " : "", set->sender ? set->sender : "");
    g_auto(GStrv) remarks = g_strsplit(set->remark ? set->remark : "", "\n", -1);
    for (char **remark = remarks; *remark; remark++)
        report(adoption, LF_SEVERITY_NOTE, NULL, "%s", *remark);

    int32_t sent_mode = set->settings.codes.of[LF_SETTING_MODE];
    if (sent_mode == LF_UNSET && !mode_given)
        report(adoption, LF_SEVERITY_NOTE, NULL, "no PSR gives the mode, so %s is assumed; --mode sets it", mode);
    else if (sent_mode != LF_UNSET && sent_mode != (int32_t)waveform->mode)
        report(adoption, LF_SEVERITY_WARNING, NULL, "read as %s by --mode, though PSR selects the other mode", mode);

    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++)
        if (set->luts[lut])
            report_lut(adoption, lut);
    g_autofree char *missing = list_missing_luts(set, waveform);
    if (missing)
        report(adoption, LF_SEVERITY_WARNING, NULL, "not sent, and left empty: %s", missing);

    if (foreign_settings)
        report(adoption, LF_SEVERITY_WARNING, NULL,
               "the settings are those of another chip, such as UC8151 or UC8176, and are left out; its LUTs have "
               "the layout of %s, but were made for other voltages and another panel",
               adoption->chip->name);
    else
        report_settings(adoption);
}

static void adopt_set(const LfLutSet *set, LfEpaper *epaper, const LfMode *forced, LfFindings *notes, GArray *faults)
{
    int32_t sent_mode = set->settings.codes.of[LF_SETTING_MODE];
    LfMode mode = forced ? *forced : sent_mode != LF_UNSET ? (LfMode)sent_mode : infer_mode(set, epaper->chip);
    g_autofree char *name = lf_set_make_name(set);
    LfWaveform waveform;
    lf_waveform_init(&waveform, epaper->chip, mode, name);

    const char *place = lf_set_first_write(set)->place;
    g_autofree char *fault = find_fault(set, &waveform, &place);
    if (fault) {
        Fault skipped = {place ? place : "input", g_strdup_printf("%s: %s", waveform.name, fault)};
        g_array_append_val(faults, skipped);
        return;
    }

    fill_luts(&waveform, set);
    bool foreign_settings = lf_settings_are_foreign(&set->settings);
    if (!foreign_settings)
        lf_waveform_adopt_settings(&waveform, &set->settings.codes);
    Adoption adoption = {set, epaper->chip, place, notes, lf_epaper_add_waveform(epaper, &waveform)};
    report_waveform(&adoption, forced != NULL, foreign_settings);
}

bool lf_sets_adopt(const GArray *sets, LfEpaper *epaper, const LfOptions *options, LfFindings *notes, GError **error)
{
    LfMode mode;
    bool mode_given;
    if (!lf_sets_mode_option(options, &mode, &mode_given, error))
        return false;

    g_autoptr(GArray) faults = g_array_new(false, false, sizeof(Fault));
    g_array_set_clear_func(faults, clear_fault);
    bool is_cut = false;
    for (guint i = 0; i < sets->len; i++) {
        const LfLutSet *set = &g_array_index(sets, LfLutSet, i);
        const LfSentWrite *faulty = lf_set_faulty_write(set);
        is_cut |= faulty && faulty->cut;
        adopt_set(set, epaper, mode_given ? &mode : NULL, notes, faults);
    }

    bool fails = faults->len > 0 && (is_cut || epaper->waveforms->len == 0);
    g_autoptr(GString) lines = g_string_new(NULL);
    for (guint i = 0; i < faults->len; i++) {
        const Fault *fault = &g_array_index(faults, Fault, i);
        if (fails)
            g_string_append_printf(lines, "%s%s: error: %s", i ? "\n" : "", fault->place, fault->message);
        else
            lf_warn(notes, "%s: skipped %s", fault->place, fault->message);
    }
    if (fails)
        g_set_error_literal(error, LF_ERROR, LF_ERROR_INPUT, lines->str);
    return !fails;
}

bool lf_writes_interpret(const LfWrites *writes, LfEpaper *epaper, const LfOptions *options, LfFindings *notes,
                         GError **error)
{
    g_autoptr(GArray) sets = g_array_new(false, false, sizeof(LfLutSet));
    if (!lf_writes_find_sets(writes, epaper->chip, sets, NULL))
        lf_warn(notes, "there are more than %d different sets of LUTs; the later ones are left out", LF_MAX_SETS);
    return lf_sets_adopt(sets, epaper, options, notes, error);
}
