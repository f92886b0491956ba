#include "imported.h"

Imported import_files(const char *const *paths, const char *option, const char *value)
{
    static LfProject *projects[64];
    static size_t count;
    g_autoptr(LfOptions) options = lf_options_new();
    g_autoptr(LfFindings) notes = lf_findings_new();
    g_autoptr(GError) error = NULL;
    if (option)
        lf_options_set(options, option, value);
    LfProject *project = lf_project_import(lf_chip_find("uc8179", NULL), paths, options, notes, &error);
    if (!project)
        return (Imported){NULL, test_format("%s", error->message)};
    cr_assert_lt(count, G_N_ELEMENTS(projects));
    projects[count++] = project;
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t i = 0; i < lf_findings_count(notes); i++)
        lf_finding_append(lf_findings_get(notes, i), NULL, false, text);
    return (Imported){lf_project_model(projects[count - 1]), test_format("%s", text->str)};
}

Imported import_text(const char *name, const char *text)
{
    return import_files((const char *[]){test_write(name, text), NULL}, NULL, NULL);
}

const char *import_error(const char *name, const char *text)
{
    Imported imported = import_text(name, text);
    cr_assert_null(imported.epaper, "%s", imported.messages);
    return imported.messages;
}

const LfWaveform *imported_waveform(Imported imported, unsigned index, unsigned count)
{
    cr_assert_not_null(imported.epaper, "%s", imported.messages);
    cr_assert_eq(imported.epaper->waveforms->len, count, "%s", imported.messages);
    return imported.epaper->waveforms->pdata[index];
}

const char *first_state(const LfWaveform *waveform, LfLutId lut)
{
    uint8_t bytes[LF_MAX_LUT_SIZE];
    lf_waveform_pack_lut(waveform, lut, bytes);
    return test_format("%02x%02x%02x%02x%02x%02x", bytes[0], bytes[1], bytes[2], bytes[3], bytes[4], bytes[5]);
}

void assert_shared_luts(const LfWaveform *waveform)
{
    static const char *const states[] = {"000b0c000002", "060b0c000002", "600b0c000002", "900b0c000002",
                                         "090b0c000002"};
    for (LfLutId lut = 0; lut < LF_LUT_BORDER; lut++) {
        cr_assert_str_eq(first_state(waveform, lut), states[lut], "%s: LUT %d is %s", waveform->name, lut,
                         first_state(waveform, lut));
        cr_assert_eq(lf_lut_stored_length(&waveform->luts[lut]), 1);
    }
}
