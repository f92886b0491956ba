#include <lutforge/import.h>
#include <string.h>

#include "waveforms.h"

#define HOSTILE_NAME "\"*/ 0x20, }; \\\" ww\""
#define BORDER_LUT "      border: [{phases: [vdh 7], repeat: 1}]\n"
#define RARER_SETTINGS "    vcom_end: float\n    border_end: float\n    xon_states: [1, 2]\n"

static LfProject *import_export(const char *format, const char *chip)
{
    g_autoptr(GError) error = NULL;
    const char *paths[] = {test_path(file_for(format)), NULL};
    LfProject *project = lf_project_import(lf_chip_find(chip, NULL), paths, NULL, NULL, &error);
    cr_expect_null(error, "%s: %s", format, error ? error->message : "");
    return project;
}

static const LfWaveform *only_waveform(const LfProject *project, const char *format)
{
    const LfEpaper *epaper = lf_project_model(project);
    cr_expect_eq(epaper->waveforms->len, 1, "%s gives %u waveforms", format, epaper->waveforms->len);
    return epaper->waveforms->pdata[0];
}

static void expect_same(const LfWaveform *sent, const LfWaveform *back, const char *format)
{
    cr_expect_eq(back->mode, sent->mode, "%s: the mode differs", format);
    cr_expect_eq(back->has_border, sent->has_border, "%s: the border differs", format);
    cr_expect(memcmp(back->luts, sent->luts, sizeof sent->luts) == 0, "%s: the LUTs differ", format);
    const LfEpaperChip *chip = lf_epaper_chip(sent->chip);
    for (unsigned id = 0; id < chip->setting_count; id++) {
        if (!chip->settings[id] || chip->settings[id]->kind == LF_TABLE_SPARE || id == LF_SETTING_MODE ||
            id == LF_SETTING_LUT_SOURCE)
            continue;
        int32_t given = sent->codes.of[id], found = back->codes.of[id], reset = chip->settings[id]->reset;
        cr_expect(found == given || (given == LF_UNSET && found == reset), "%s: %s is %d, not %d", format,
                  chip->settings[id]->name, found, given);
    }
}

/* `skipped` names the formats that have no place for something in the waveform. */
static void expect_round_trips(const char *yaml, const char *chip, const char *skipped)
{
    g_autoptr(LfProject) original = test_project(yaml);
    g_auto(GStrv) unfit = g_strsplit(skipped, " ", -1);
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        const char *said = export_yaml(yaml, formats[i], file_for(formats[i]));
        if (g_strv_contains((const char *const *)unfit, formats[i])) {
            cr_expect(strstr(said, "no place for") || strstr(said, "error"), "%s is silent about a loss", formats[i]);
            continue;
        }
        assert_lacks(said, "error");
        assert_lacks(said, "no place for");
        g_autoptr(LfProject) back = import_export(formats[i], chip);
        if (back)
            expect_same(only_waveform(original, "the project"), only_waveform(back, formats[i]), formats[i]);
    }
}

Test(round_trip, uc8179_kw)
{
    expect_round_trips(kw_yaml("uc8179", HOSTILE_NAME, ""), "uc8179", "");
}

Test(round_trip, uc8179_kwr)
{
    expect_round_trips(kwr_yaml("uc8179", HOSTILE_NAME, ""), "uc8179", "zephyr");
}

Test(round_trip, gd8102_kw)
{
    expect_round_trips(kw_yaml("gd8102", "red", ""), "gd8102", "");
}

Test(round_trip, gd8102_kwr)
{
    expect_round_trips(kwr_yaml("gd8102", "4 grays", ""), "gd8102", "zephyr");
}

Test(round_trip, settings_that_are_left_out_get_no_other_value)
{
    expect_round_trips(bare_yaml(), "uc8179", "");
}

Test(round_trip, a_border_lut)
{
    expect_round_trips(kw_yaml("uc8179", "fast", BORDER_LUT), "uc8179", "waveshare-blob");
}

Test(round_trip, the_rarer_settings_of_a_range)
{
    expect_round_trips(kw_yaml("uc8179", "fast", RARER_SETTINGS), "uc8179", "zephyr");
    expect_round_trips(kwr_yaml("gd8102", "fast", RARER_SETTINGS "    kwe_states: [10]\n    vcom_hv: true\n"), "gd8102",
                       "zephyr");
}
