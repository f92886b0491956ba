#include "format/export.h"
#include "common/cli.h"

static CliExit run(const CliCall *call, GError **error)
{
    const char *output = cli_output(call, error);
    if (!output)
        return CLI_BAD_INPUT;
    g_autoptr(LfProject) project = cli_open(call, 0, error);
    return project && lf_project_export(project, output, call->options, call->notes, error) ? CLI_DONE : CLI_BAD_INPUT;
}

const CliCommand cli_export = {
    .name = "export",
    .usage = "FILE --to FORMAT [--waveform NAME | --at TEMP] [-o OUT]",
    .summary = "write a waveform, font or table as code for a driver",
    .details = "FILE is a project or an image. Without --to, the format is the first below with OUT's extension.",
    .examples = "lutforge export panel.yaml --waveform fast --to gxepd2 -o fast.h\n"
                "lutforge export dump.bin --at 25 --to python\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .options =
        (const LfOptionSpec[]){
            CLI_OPTION_OUTPUT("OUT", "the file to write; standard output without it"),
            {"to", 0, "FORMAT", "the format"},
            LF_OPTION_CHIP,
            LF_OPTION_MODE,
            {0},
        },
    .more_options = lf_export_options,
    .more_help = lf_export_append_formats,
    .run = run,
};
