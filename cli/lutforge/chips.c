#include "chip/chip.h"
#include "common/cli.h"

static CliExit run(const CliCall *call, GError **error)
{
    const char *name = call->argument_count ? call->arguments[0] : lf_options_get(call->options, "chip");
    const LfChip *chip = name ? lf_chip_find(name, error) : NULL;
    if (name && !chip)
        return CLI_BAD_INPUT;
    g_autofree char *text = chip ? lf_chip_describe(chip) : lf_chip_describe_all();
    cli_print(text);
    return CLI_DONE;
}

const CliCommand cli_chips = {
    .name = "chips",
    .usage = "[CHIP]",
    .summary = "list the chips, or show one chip's map, keys and tables",
    .details = "CHIP may also be a description of your own, which this checks.\n",
    .examples = "lutforge chips\n"
                "lutforge chips uc8179\n"
                "lutforge chips my-chip.yaml\n",
    .max_arguments = 1,
    .options = (const LfOptionSpec[]){LF_OPTION_CHIP, {0}},
    .run = run,
};
