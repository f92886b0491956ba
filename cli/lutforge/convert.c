#include "common/cli.h"
#include "format/image/image.h"

static CliExit run(const CliCall *call, GError **error)
{
    const char *output = cli_output(call, error);
    if (!output || !lf_image_can_write(output, call->options, error))
        return CLI_BAD_INPUT;
    g_autoptr(GBytes) image = lf_image_open(call->arguments[0], call->options, call->notes, error);
    return image && lf_image_write(image, output, call->options, error) ? CLI_DONE : CLI_BAD_INPUT;
}

const CliCommand cli_convert = {
    .name = "convert",
    .usage = "IMAGE -o OUT",
    .summary = "write an image in another file format",
    .details = "IMAGE is recognised by its content: binary, Intel HEX, S-records, a C array, a hex dump or a serial\n"
               "log, gzipped or not. The bytes are not judged; use 'lutforge check' for that.",
    .examples = "lutforge convert serial-log.txt -o panel.bin\n"
                "lutforge convert panel.bin --to srec\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .options =
        (const LfOptionSpec[]){
            CLI_OPTION_OUTPUT("OUT", "the file to write"),
            {"to", 0, "FORMAT", "the format, in place of OUT's extension"},
            LF_OPTION_CHIP,
            {0},
        },
    .more_help = lf_image_describe_formats,
    .run = run,
};
