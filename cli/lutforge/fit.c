#include "common/cli.h"
#include "model/project.h"

static const LfOptionSpec *kind_options(size_t index)
{
    static const LfOptionSpec none[] = {{0}};
    if (index >= LF_KIND_COUNT)
        return NULL;
    const LfKindOps *ops = lf_kind_ops((LfKind)index);
    return ops->fit_options ? ops->fit_options : none;
}

static CliExit run(const CliCall *call, GError **error)
{
    g_autoptr(LfProject) project = cli_open(call, 0, error);
    if (!project)
        return CLI_BAD_INPUT;
    const bool was_yaml = lf_project_document(project) != NULL;
    g_autofree char *report = lf_project_fit(project, call->options, error);
    if (!report || !cli_save_edited(call, project, was_yaml, error))
        return CLI_BAD_INPUT;
    cli_report(call, report);
    return CLI_DONE;
}

const CliCommand cli_fit = {
    .name = "fit",
    .usage = "PROJECT [-o PROJECT]",
    .summary = "find gamma references for a target curve, or the ratio and volume for a VLCD",
    .details = "The project is edited in place, unless -o is given. Its comments stay.\n",
    .examples = "lutforge fit gamma.yaml -o fitted.yaml\n"
                "lutforge fit stn.yaml --vlcd 9.2\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .options = (const LfOptionSpec[]){CLI_OPTION_OUTPUT("PROJECT", "write here, and leave the input as it is"),
                                      LF_OPTION_CHIP,
                                      {0}},
    .more_options = kind_options,
    .run = run,
};
