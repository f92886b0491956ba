#include "device/try.h"

#include "model/wave-options.h"

#define IMAGE_OPTION                                                                                                   \
    {                                                                                                                  \
        "image", 0, "PICTURE",                                                                                         \
            "the picture, or a pattern: card (default), checker, stripes, ramp, rings, white or black"                 \
    }

const LfOptionSpec lf_try_options[] = {
    IMAGE_OPTION,
    {"waveform", 0, "NAME", "the waveform, where the file has several"},
    LF_OPTION_AT,
    {"old", 0, "PICTURE", "what the panel shows now, as a picture or a pattern (default white)"},
    {"size", 0, "WxH", "the panel's resolution, in place of the file's or the chip's"},
    {"vcom-dc", 0, "VOLTS", "the panel's VCOM, in place of the waveform's"},
    {0},
};

bool lf_device_try(LfDevice *device, const LfProject *project, const LfOptions *options, GString *report,
                   LfFindings *notes, GError **error)
{
    static const LfOptionSpec stn_options[] = {IMAGE_OPTION, {0}};
    const LfChip *chip = lf_project_chip(project);
    g_autoptr(GString) unwanted = g_string_new(NULL);
    report = report ? report : unwanted;
    if (!lf_options_refuse_unknown(options, lf_try_options, NULL, error))
        return false;
    if (chip->kind == LF_KIND_EPAPER)
        return lf_try_epaper(device, project, options, report, notes, error);
    if (chip->kind == LF_KIND_STN)
        return lf_options_refuse_unused(options, lf_try_options, stn_options, chip->name, error) &&
               lf_try_stn(device, project, options, report, notes, error);
    return lf_fail(error, LF_ERROR_DEVICE, lf_project_path(project),
                   "%s has no registers that a programmer can load; see the result with `lutforge preview`",
                   chip->name);
}
