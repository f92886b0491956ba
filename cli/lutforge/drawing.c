#include "drawing.h"

#include "cairo-loader.h"
#include "draw/draw.h"

const LfOptionSpec cli_drawing_options[] = {
    CLI_OPTION_OUTPUT("OUT", "the drawing: .svg, .png or .pdf"),
    LF_DRAWING_OPTIONS,
    LF_OPTION_CHIP,
    LF_OPTION_MODE,
    {0},
};

CliExit cli_draw(const CliCall *call, CliDraw draw, GError **error)
{
    const char *path = cli_need(call, "output", error) ? cli_output(call, error) : NULL;
    g_autoptr(LfProject) project = path && cli_load_cairo(error) ? cli_open(call, 0, error) : NULL;
    g_autofree char *report = project ? draw(project, path, call->options, call->notes, error) : NULL;
    if (!report)
        return CLI_BAD_INPUT;
    cli_report(call, report);
    return CLI_DONE;
}
