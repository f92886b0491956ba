#include "common/cli.h"

static CliExit run(const CliCall *call, GError **error)
{
    g_autoptr(LfProject) project = cli_open(call, 0, error);
    if (!project)
        return CLI_BAD_INPUT;
    g_autofree char *text = lf_options_switch(call->options, "json")
                                ? lf_project_info_json(project, call->options, error)
                                : lf_project_info(project, call->options, error);
    if (text)
        cli_print(text);
    return text ? CLI_DONE : CLI_BAD_INPUT;
}

const CliCommand cli_info = {
    .name = "info",
    .usage = "FILE [--at TEMP] [--json]",
    .summary = "show what a project or an image holds",
    .examples = "lutforge info vendor.bin\n"
                "lutforge info panel.yaml --at -5\n"
                "lutforge info vendor.bin --json\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .options = (const LfOptionSpec[]){{"at", 0, "TEMP", "also show what the chip does at this temperature"},
                                      CLI_OPTION_JSON,
                                      LF_OPTION_CHIP,
                                      LF_OPTION_MODE,
                                      {0}},
    .run = run,
};
