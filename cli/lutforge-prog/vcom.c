#include "session.h"

static CliExit measure(Session *session, GError **error)
{
    double vcom_v = 0;
    if (lf_device_measure_vcom(session->device, &vcom_v, error))
        g_string_append_printf(session->report, "vcom_dc: %s V\n", lf_fixed(vcom_v, 2).text);
    return CLI_DONE;
}

static CliExit run(const CliCall *call, GError **error)
{
    return session_run(call, false, measure, error);
}

const CliCommand cli_vcom = {
    .name = "vcom",
    .summary = "run the chip's own VCOM measurement",
    .details =
        "It powers the panel for about 5 s. Where the maker gives a VCOM, on a label or in the OTP, prefer that.",
    .examples = "lutforge-prog -p serial:/dev/ttyACM0 vcom\n",
    .run = run,
};
