#include <lutforge/check.h>

#include "common/cli.h"

static CliExit run(const CliCall *call, GError **error)
{
    g_autoptr(LfProject) a = cli_open(call, 0, error);
    g_autoptr(LfProject) b = a ? cli_open(call, 1, error) : NULL;
    if (!b)
        return CLI_BAD_INPUT;
    bool differ = false;
    g_autofree char *report = lf_options_switch(call->options, "json") ? lf_project_diff_json(a, b, &differ, error)
                                                                       : lf_project_diff(a, b, &differ, error);
    if (!report)
        return CLI_BAD_INPUT;
    cli_print(report);
    return differ ? CLI_FOUND : CLI_DONE;
}

const CliCommand cli_diff = {
    .name = "diff",
    .usage = "A B",
    .summary = "show what differs, by field, and whether B can be burnt over A",
    .details = "A and B may each be a project or an image. Exits with 1 if they differ.",
    .examples = "lutforge diff last-lot.bin this-lot.hex\n"
                "lutforge diff dump.bin panel.yaml --json\n",
    .min_arguments = 2,
    .max_arguments = 2,
    .options = (const LfOptionSpec[]){CLI_OPTION_JSON, LF_OPTION_CHIP, LF_OPTION_MODE, {0}},
    .run = run,
};
