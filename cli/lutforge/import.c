#include "format/import.h"
#include "common/cli.h"

static CliExit run(const CliCall *call, GError **error)
{
    const char *chip_name = cli_need(call, "chip", error);
    const LfChip *chip = chip_name ? lf_chip_find(chip_name, error) : NULL;
    const char *output = chip ? cli_output(call, error) : NULL;
    g_autoptr(LfProject) project =
        output ? lf_project_import(chip, call->arguments, call->options, call->notes, error) : NULL;
    return project && lf_import_write(project, output, error) ? CLI_DONE : CLI_BAD_INPUT;
}

const CliCommand cli_import = {
    .name = "import",
    .usage = "SOURCE... --chip CHIP [-o PROJECT]",
    .summary = "make a project from a driver, a bus capture, a range blob, a font or init bytes",
    .details = "The sources are read together, so name the headers that hold their constants too.\n"
               "Nothing in them is compiled or run. Notes say what was found, assumed and skipped.\n",
    .examples = "lutforge import epd.cpp epd.h --chip uc8179 -o panel.yaml\n"
                "lutforge import epd.py -D FRAMES=30 --chip uc8179 -o panel.yaml\n"
                "lutforge import boot.vcd --chip gd8102 -o panel.yaml\n",
    .min_arguments = 1,
    .max_arguments = CLI_ANY_NUMBER,
    .options =
        (const LfOptionSpec[]){
            CLI_OPTION_OUTPUT("PROJECT",
                              "the project to write, or an image by its extension; standard output without it"),
            LF_OPTION_CHIP,
            {0},
        },
    .more_options = lf_import_options,
    .run = run,
};
