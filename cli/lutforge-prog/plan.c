#include "session.h"

static CliExit plan(Session *session, GError **error)
{
    lf_device_plan(session->device, session->project, session->call->options, session->report, error);
    return CLI_DONE;
}

static CliExit run(const CliCall *call, GError **error)
{
    return session_run(call, true, plan, error);
}

const CliCommand cli_plan = {
    .name = "plan",
    .usage = "FILE [--to-bank N] [--retire]",
    .summary = "show what a burn would change, or what makes it impossible",
    .details = "It never writes. A burn that would be refused is exit code 3.",
    .examples = "lutforge-prog -p sim:chip.bin plan panel.yaml\n"
                "lutforge-prog -p sim:chip.bin plan better.yaml --to-bank 1 --retire\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .options = (const LfOptionSpec[]){LF_OPTION_TO_BANK, LF_OPTION_RETIRE, LF_OPTION_FORCE, {0}},
    .run = run,
};
