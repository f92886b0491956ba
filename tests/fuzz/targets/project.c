/* A project of any chip. What loads must build, check, export, and come back the same from its own written form. */
#include <lutforge/check.h>
#include <string.h>

#include "export.h"

static void assert_rewrites(const LfProject *project, GBytes *built)
{
    g_autoptr(LfProject) bare =
        lf_project_from_model(lf_project_chip(project), lf_project_copy_model(project), lf_project_path(project));
    g_autofree char *text = lf_project_text(bare);
    g_autoptr(GError) error = NULL;
    lf_project_set_text(bare, text, &error);
    g_assert_no_error(error);
    g_autoptr(GBytes) again = lf_project_build(bare, NULL);
    g_assert_true(g_bytes_equal(built, again));
}

/* An odd layout may be refused, but an edit that succeeds must be the edit asked for. */
static void assert_edits(LfProject *project, size_t choice)
{
    g_autoptr(LfEpaper) model = lf_project_copy_model(project);
    if (model->waveforms->len == 0)
        return;
    LfWaveform *waveform = model->waveforms->pdata[choice % model->waveforms->len];
    waveform->codes.of[LF_SETTING_VDH] = 1;
    waveform->luts[LF_LUT_KK].states[choice % 3] = (LfState){{{LF_LEVEL_VDL, 7}}, 1};
    if (choice % 5 == 0)
        lf_epaper_remove_waveform(model, waveform);
    g_autoptr(GBytes) wanted = lf_kind_ops(LF_KIND_EPAPER)->build(model, NULL);
    g_autoptr(GBytes) built = lf_project_commit(project, model, NULL) ? lf_project_build(project, NULL) : NULL;
    g_assert_true(!built || g_bytes_equal(built, wanted));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    /* A gamma project can name a file to read; a slash could lead that out of the absent folder. */
    if (memmem(data, size, "lc", 2) && memchr(data, '/', size))
        return 0;
    g_autoptr(LfProject) project = lf_project_parse(bytes, "absent/fuzz.yaml", NULL, NULL);
    g_autoptr(GBytes) built = project ? lf_project_build(project, NULL) : NULL;
    if (!built)
        return 0;
    lf_findings_free(lf_project_check(project));
    g_free(lf_project_info(project, NULL, NULL));
    g_free(lf_project_info_json(project, NULL, NULL));
    assert_rewrites(project, built);
    g_autoptr(LfOptions) options = lf_options_new();
    if (lf_project_epaper(project, NULL))
        lf_options_set(options, "at", "20");
    fuzz_export(project, options, size);
    if (lf_project_epaper(project, NULL))
        assert_edits(project, size);
    return 0;
}
