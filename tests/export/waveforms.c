#include "waveforms.h"

#include "format/export.h"

const char *const formats[FORMAT_COUNT] = {"c",         "gxepd2",   "waveshare",     "waveshare-blob", "python",
                                           "bb_epaper", "adafruit", "circuitpython", "zephyr",         "esphome"};

static const char settings[] = "    frame_rate: 50 Hz\n    vgh: 20 V\n    vdh: 15 V\n    vdl: -10 V\n    vdhr: 3 V\n"
                               "    vcom_dc: -2 V\n";

/* 254 and 255 frames are the bytes that end a stream or wait in one. */
static const char kw_luts[] =
    "    luts:\n"
    "      vcom: [{phases: [dc 30, vcomh 1], repeat: 2}, {phases: [dc 255, dc 254], repeat: 1}]\n"
    "      ww: [{phases: [gnd 30, vdh 1], repeat: 2}, {phases: [gnd 255, gnd 254], repeat: 1}]\n"
    "      kw: [{phases: [vdh 30, vdl 1], repeat: 2}, {phases: [vdl 255, gnd 254], repeat: 1}]\n"
    "      wk: [{phases: [vdl 30, vdh 1], repeat: 2}, {phases: [vdh 255, gnd 254], repeat: 1}]\n"
    "      kk: [{phases: [gnd 30, vdl 1], repeat: 2}, {phases: [gnd 255, vdhr 254], repeat: 1}]\n";

static const char *project_yaml(const char *chip, const char *name, const char *mode, const char *body)
{
    return test_format("lutforge: 1\nchip: %s\nwaveforms:\n  %s:\n    mode: %s\n%s", chip, name, mode, body);
}

const char *kw_yaml(const char *chip, const char *name, const char *more)
{
    return project_yaml(chip, name, "kw", test_format("%s%s%s", settings, kw_luts, more));
}

const char *bare_yaml(void)
{
    return project_yaml("uc8179", "fast", "kw", kw_luts);
}

/* All ten states are in use, so a format that stops at seven shows. */
const char *kwr_yaml(const char *chip, const char *name, const char *more)
{
    static const char *const luts[][2] = {{"vcom", "dc"}, {"red", "vdhr"}, {"white", "vdl"}, {"black", "vdh"}};
    const char *body = test_format("%s    luts:\n", settings);
    for (size_t lut = 0; lut < G_N_ELEMENTS(luts); lut++) {
        body = test_format("%s      %s:\n", body, luts[lut][0]);
        for (int state = 1; state <= 10; state++)
            body = test_format("%s        - {phases: [%s %d], repeat: 3}\n", body, luts[lut][1], state);
    }
    return project_yaml(chip, name, "kwr", test_format("%s%s", body, more));
}

const char *export_yaml(const char *yaml, const char *format, const char *file)
{
    g_autoptr(LfProject) project = test_project(yaml);
    g_autoptr(LfOptions) options = lf_options_new();
    lf_options_set(options, "to", format);
    g_autoptr(LfFindings) notes = lf_findings_new();
    g_autoptr(GError) error = NULL;
    if (!lf_project_export(project, test_path(file), options, notes, &error))
        return test_format("%s", error->message);
    g_autoptr(GString) said = g_string_new(NULL);
    for (size_t i = 0; i < lf_findings_count(notes); i++)
        lf_finding_append(lf_findings_get(notes, i), NULL, false, said);
    return test_format("%s", said->str);
}

const char *file_for(const char *format)
{
    return g_str_has_suffix(format, "python") ? "out.py" : g_str_equal(format, "zephyr") ? "out.overlay" : "out.h";
}
