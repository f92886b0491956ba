/* The options of `wave`, on any waveform. The input is a line with the verb, lines of NAME=VALUE, an empty line, and
 * the start of a range's bytes. What a verb makes must go into the project, and come out of an export. */
#include <string.h>

#include "export.h"
#include "model/wave-verbs.h"
#include "otp/image.h"

static const LfWaveVerb *find_verb(const char *name)
{
    return g_strcmp0(name, "new") == 0       ? &lf_wave_new
           : g_strcmp0(name, "retime") == 0  ? &lf_wave_retime
           : g_strcmp0(name, "balance") == 0 ? &lf_wave_balance
                                             : &lf_wave_spread;
}

static LfOptions *parse_options(char **lines)
{
    LfOptions *options = lf_options_new();
    for (; *lines; lines++) {
        g_auto(GStrv) parts = g_strsplit(*lines, "=", 2);
        /* A chip's name with a slash or a point would be read as a file. */
        if (parts[0] && parts[1] && !(strcmp(parts[0], "to-chip") == 0 && strpbrk(parts[1], "/.")))
            lf_options_set(options, parts[0], parts[1]);
    }
    return options;
}

static LfProject *project_with_range(const LfChip *chip, const uint8_t *bytes, size_t size)
{
    LfProject *project = lf_project_new(chip, NULL);
    g_autoptr(LfEpaper) epaper = lf_project_copy_model(project);
    g_autofree uint8_t *range = g_malloc0(lf_epaper_chip(chip)->range_size);
    memcpy(range, bytes, MIN(size, lf_epaper_chip(chip)->range_size));
    LfWaveform *waveform = epaper->waveforms->pdata[0];
    g_autofree char *name = g_strdup(waveform->name);
    lf_range_decode(waveform, chip, lf_range_infer_mode(chip, range, LF_MODE_KW), range);
    lf_waveform_set_name(waveform, name);
    g_autoptr(GError) error = NULL;
    lf_project_commit(project, epaper, &error);
    g_assert_no_error(error);
    return project;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const uint8_t *gap = size ? memmem(data, size, "\n\n", 2) : NULL;
    if (!gap || gap == data)
        return 0;
    g_autofree char *head = g_utf8_make_valid((const char *)data, gap - data);
    g_auto(GStrv) lines = g_strsplit(head, "\n", -1);
    g_autoptr(LfOptions) options = parse_options(lines);
    g_autoptr(LfProject) project =
        project_with_range(lf_chip_builtin_of_kind(LF_KIND_EPAPER, size % 2), gap + 2, size - 2 - (size_t)(gap - data));

    g_autoptr(LfEpaper) epaper = lf_project_copy_model(project);
    g_autoptr(LfFindings) notes = lf_findings_new();
    g_autoptr(GError) error = NULL;
    g_autofree char *report = find_verb(lines[0])->apply(epaper, options, notes, &error);
    g_assert((report == NULL) == (error != NULL));
    if (report) {
        lf_project_commit_as(project, epaper->chip, epaper, &error);
        g_assert_no_error(error);
    }
    fuzz_export(project, options, size / 2);
    return 0;
}
