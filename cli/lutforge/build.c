#include <lutforge/check.h>

#include "common/cli.h"
#include "format/image/image.h"
#include "model/project.h"

static CliExit run(const CliCall *call, GError **error)
{
    const char *path = cli_need(call, "output", error) ? cli_output(call, error) : NULL;
    g_autoptr(LfProject) project = path ? cli_open(call, 0, error) : NULL;
    if (!project)
        return CLI_BAD_INPUT;
    g_autoptr(LfFindings) findings = lf_project_check(project);
    cli_show_findings(findings, lf_project_path(project));
    return lf_project_write_image(project, path, call->options, error) ? CLI_DONE : CLI_BAD_INPUT;
}

const CliCommand cli_build = {
    .name = "build",
    .usage = "PROJECT -o OUT",
    .summary = "build a project into the image that the chip holds",
    .details = "Only what cannot be encoded is refused; the findings of `lutforge check` are shown for the rest.\n"
               "A gamma project builds to a CSV table.\n",
    .examples = "lutforge build panel.yaml -o panel.bin\n"
                "lutforge build panel.yaml -o panel.hex\n"
                "lutforge build panel.yaml --to srec -o -\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .options = (const LfOptionSpec[]){CLI_OPTION_OUTPUT("OUT", "the image to write"),
                                      {"to", 0, "FORMAT", "the format, where OUT's extension does not give it"},
                                      LF_OPTION_CHIP,
                                      LF_OPTION_MODE,
                                      {0}},
    .more_help = lf_image_describe_formats,
    .run = run,
};
