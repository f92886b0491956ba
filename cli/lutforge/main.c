#include "common/cli.h"

extern const CliCommand cli_new, cli_build, cli_decode, cli_convert, cli_check, cli_info, cli_diff, cli_map, cli_plot,
    cli_import, cli_export, cli_wave, cli_fit, cli_preview, cli_chips;

static const CliCommand *const commands[] = {
    &cli_new,  &cli_build,  &cli_decode, &cli_convert, &cli_check, &cli_info,    &cli_diff,  &cli_map,
    &cli_plot, &cli_import, &cli_export, &cli_wave,    &cli_fit,   &cli_preview, &cli_chips, NULL,
};

int main(int argc, char **argv)
{
    const CliCommand program = {
        .name = "lutforge",
        .usage = "COMMAND [ARGUMENT...]",
        .summary = "author, check and convert what display controllers keep in OTP and look-up tables",
        .details =
            "A FILE is a project or an image in any format, found by its content; - is standard input or output.\n"
            "Exit codes: 0 done; 1 a finding or a difference; 2 wrong usage, or unusable input or output.\n",
        .examples = "lutforge new --chip uc8179 -o panel.yaml\n"
                    "lutforge build panel.yaml -o panel.bin\n"
                    "lutforge info panel.bin --at 25\n"
                    "lutforge decode vendor.hex -o vendor.yaml\n",
        .commands = commands,
    };
    return cli_main(&program, argc, argv);
}
