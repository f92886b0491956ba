#include <lutforge/check.h>

#include "common/cli.h"

static CliExit run(const CliCall *call, GError **error)
{
    g_autoptr(LfProject) project = cli_open(call, 0, error);
    g_autofree char *map = project ? lf_project_map(project, error) : NULL;
    if (!map)
        return CLI_BAD_INPUT;
    cli_print(map);
    return CLI_DONE;
}

const CliCommand cli_map = {
    .name = "map",
    .usage = "FILE",
    .summary = "list every byte with its address, field and meaning",
    .details = "A run of unused bytes is folded into one line, as 'ff x 247'.",
    .examples = "lutforge map panel.bin\n"
                "lutforge map panel.yaml | grep vcom_dc\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .options = (const LfOptionSpec[]){LF_OPTION_CHIP, LF_OPTION_MODE, {0}},
    .run = run,
};
