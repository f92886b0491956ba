#include "session.h"

static CliExit burn(Session *session, GError **error)
{
    lf_device_burn(session->device, session->project, session->call->options, session->report, error);
    return CLI_DONE;
}

static CliExit run(const CliCall *call, GError **error)
{
    return session_run(call, true, burn, error);
}

const CliCommand cli_burn = {
    .name = "burn",
    .usage = "FILE [--to-bank N] [--retire] [--yes] [--force] [--backup IMAGE] [--log FILE]",
    .summary = "program the OTP, which cannot be undone",
    .details =
        "It reads the chip twice, saves a backup, shows the plan and asks you to type BURN. A bank's check code\n"
        "is burnt only once the rest of the bank verifies, so a burn that is cut short activates nothing; run\n"
        "it again to finish. It has been tested against a simulated chip only, never on a real panel.",
    .examples = "lutforge-prog -p sim:chip.bin burn panel.yaml\n"
                "lutforge-prog -p serial:/dev/ttyACM0 burn better.yaml --to-bank 1 --retire\n"
                "lutforge-prog -p linux:vpp=23 burn panel.bin --yes --backup backups/ --log parts.jsonl\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .options =
        (const LfOptionSpec[]){
            LF_OPTION_TO_BANK,
            LF_OPTION_RETIRE,
            {"yes", 0, NULL, "do not ask for BURN to be typed"},
            LF_OPTION_FORCE,
            LF_OPTION_BACKUP,
            LF_OPTION_LOG,
            {0},
        },
    .run = run,
};
