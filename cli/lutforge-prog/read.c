#include "format/image/image.h"
#include "session.h"

static CliExit save(Session *session, GError **error)
{
    const CliCall *call = session->call;
    const char *path = lf_options_get(call->options, "output");
    const LfChip *chip = NULL;
    g_autoptr(GBytes) image = lf_device_read_image(session->device, &chip, call->notes, error);
    if (image && lf_image_write(image, path, call->options, error))
        g_string_append_printf(session->report, "Read the %s twice, with the same result; %zu bytes are in %s.\n",
                               lf_chip_name(chip), g_bytes_get_size(image), path);
    return CLI_DONE;
}

static CliExit run(const CliCall *call, GError **error)
{
    const char *path = cli_need(call, "output", error);
    return path && lf_image_can_write(path, call->options, error) ? session_run(call, false, save, error)
                                                                  : CLI_BAD_INPUT;
}

const CliCommand cli_read = {
    .name = "read",
    .usage = "-o IMAGE",
    .summary = "read the OTP twice, compare, and save it",
    .examples = "lutforge-prog -p serial:/dev/ttyACM0 read -o panel.bin\n",
    .options =
        (const LfOptionSpec[]){
            CLI_OPTION_OUTPUT("IMAGE", "the file to write"),
            {"to", 0, "FORMAT", "the format, where IMAGE's extension does not tell"},
            {0},
        },
    .more_help = lf_image_describe_formats,
    .run = run,
};
