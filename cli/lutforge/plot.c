#include "draw/draw.h"
#include "drawing.h"

static CliExit run(const CliCall *call, GError **error)
{
    return cli_draw(call, lf_project_plot, error);
}

const CliCommand cli_plot = {
    .name = "plot",
    .usage = "FILE -o OUT.svg|png|pdf",
    .summary = "draw waveforms and the temperature map, a gamma curve, a glyph sheet or a VLCD chart",
    .details = "For e-paper it draws every waveform, unless --waveform or --at picks one.",
    .examples = "lutforge plot dump.bin -o panel.pdf\n"
                "lutforge plot panel.yaml --at 25 -o room.svg\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .options = cli_drawing_options,
    .more_options = lf_plot_options,
    .run = run,
};
