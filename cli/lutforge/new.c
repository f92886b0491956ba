#include "common/cli.h"

static CliExit run(const CliCall *call, GError **error)
{
    const char *name = cli_need(call, "chip", error);
    const LfChip *chip = name ? lf_chip_find(name, error) : NULL;
    const char *path = chip ? cli_output(call, error) : NULL;
    if (!path)
        return CLI_BAD_INPUT;
    if (g_file_test(path, G_FILE_TEST_IS_REGULAR) && !lf_options_switch(call->options, "force")) {
        lf_fail(error, LF_ERROR_OUTPUT, path, "it exists already; choose another name, or replace it with --force");
        return CLI_BAD_INPUT;
    }
    g_autoptr(LfProject) project = lf_project_new(chip, error);
    return project && lf_project_save(project, path, error) ? CLI_DONE : CLI_BAD_INPUT;
}

const CliCommand cli_new = {
    .name = "new",
    .usage = "--chip CHIP -o PROJECT",
    .summary = "write a commented starting project",
    .details = "The project builds and checks clean, but it is not tuned for any panel.\n",
    .examples = "lutforge new --chip uc8179 -o panel.yaml\n"
                "lutforge new --chip nt7603 -o font.yaml\n",
    .options = (const LfOptionSpec[]){LF_OPTION_CHIP,
                                      CLI_OPTION_OUTPUT("PROJECT", "the file to write; standard output without it"),
                                      {"force", 0, NULL, "replace the file if it exists"},
                                      {0}},
    .run = run,
};
