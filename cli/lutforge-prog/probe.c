#include "session.h"

static CliExit probe(Session *session, GError **error)
{
    const CliCall *call = session->call;
    g_autofree char *text =
        lf_device_probe(session->device, lf_options_switch(call->options, "json"), call->notes, error);
    g_string_append(session->report, text ? text : "");
    return CLI_DONE;
}

static CliExit run(const CliCall *call, GError **error)
{
    return session_run(call, false, probe, error);
}

const CliCommand cli_probe = {
    .name = "probe",
    .usage = "[--json]",
    .summary = "show which chip is there, its versions, its temperature and the state of each bank",
    .examples = "lutforge-prog -p serial:/dev/ttyACM0 probe\n",
    .options = (const LfOptionSpec[]){CLI_OPTION_JSON, {0}},
    .run = run,
};
