#include "base/file.h"
#include "draw/draw.h"
#include "drawing.h"

static CliExit run(const CliCall *call, GError **error)
{
    const char *output = lf_options_get(call->options, "output");
    const char *pictures[] = {lf_options_get(call->options, "old"), lf_options_get(call->options, "image")};
    for (size_t i = 0; output && i < G_N_ELEMENTS(pictures); i++)
        if (pictures[i] && lf_file_same(pictures[i], output)) {
            lf_fail(error, LF_ERROR_INPUT, output, "the output would overwrite an input picture; give -o another name");
            return CLI_BAD_INPUT;
        }
    return cli_draw(call, lf_project_preview, error);
}

const CliCommand cli_preview = {
    .name = "preview",
    .usage = "FILE -o OUT.png",
    .summary = "estimate what the display would show",
    .details = "For e-paper: the final picture, a film strip of the refresh, and the drift over repeated\n"
               "refreshes. A picture is a PNG file or a pattern: card, checker, stripes, ramp, rings, white or\n"
               "black.\n\n"
               "It is an estimate from a simple model that has not been calibrated on a panel.",
    .examples = "lutforge preview panel.yaml --waveform fast -o fast.png\n"
                "lutforge preview dump.bin --at 5 --old menu.png --image map.png -o cold.png\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .options = cli_drawing_options,
    .more_options = lf_preview_options,
    .run = run,
};
