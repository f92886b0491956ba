#include "session.h"

static CliExit verify(Session *session, GError **error)
{
    bool equal = false;
    lf_device_verify(session->device, session->project, session->call->options, &equal, session->report, error);
    return equal ? CLI_DONE : CLI_FOUND;
}

static CliExit run(const CliCall *call, GError **error)
{
    return session_run(call, true, verify, error);
}

const CliCommand cli_verify = {
    .name = "verify",
    .usage = "FILE [--to-bank N]",
    .summary = "compare the chip with a file, by field",
    .details = "What a burn leaves alone is not compared: reserved areas, and a bank or a user area that FILE leaves\n"
               "blank. A FILE that is wholly blank checks that the chip is. A difference is exit code 1.",
    .examples = "lutforge-prog -p sim:chip.bin verify panel.yaml\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .options = (const LfOptionSpec[]){{"to-bank", 0, "N", "compare the file's active bank with this bank"}, {0}},
    .run = run,
};
