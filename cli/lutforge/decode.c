#include "common/cli.h"

static CliExit run(const CliCall *call, GError **error)
{
    const char *path = cli_output(call, error);
    g_autoptr(LfProject) project = path ? cli_open(call, 0, error) : NULL;
    return project && lf_project_save(project, path, error) ? CLI_DONE : CLI_BAD_INPUT;
}

const CliCommand cli_decode = {
    .name = "decode",
    .usage = "IMAGE [-o PROJECT]",
    .summary = "turn an image into a readable project",
    .details = "The project builds to the very same bytes. The chip and each range's layout are told from the bytes;\n"
               "where they cannot be, give --chip or --mode. Init bytes keep their settings, but not their order.\n",
    .examples = "lutforge decode vendor.bin -o vendor.yaml\n"
                "lutforge decode serial-log.txt --chip gd8102 --mode kwr\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .options = (const LfOptionSpec[]){CLI_OPTION_OUTPUT("PROJECT", "the file to write; standard output without it"),
                                      LF_OPTION_CHIP,
                                      LF_OPTION_MODE,
                                      {0}},
    .run = run,
};
