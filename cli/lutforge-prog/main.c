#include "session.h"

extern const CliCommand cli_list, cli_probe, cli_read, cli_verify, cli_plan, cli_burn, cli_try, cli_vcom;

static const LfOptionSpec *more_options(size_t index)
{
    return index == 0 ? lf_device_options : NULL;
}

static void more_help(GString *out)
{
    g_string_append_c(out, '\n');
    lf_programmers_describe(out);
}

int main(int argc, char **argv)
{
    const CliCommand program = {
        .name = "lutforge-prog",
        .usage = "-p PROGRAMMER COMMAND [ARGUMENT...]",
        .summary = "read, try and burn a panel's OTP",
        .details = "Only `burn` changes a chip. Nothing has been tried on a real panel yet, only on a simulated one.\n"
                   "Exit codes: 0 done; 1 a difference; 2 wrong usage, or unusable input or output; 3 the device\n"
                   "failed or a burn was refused, and the chip is unchanged; 4 the chip has changed, or may have.\n",
        .examples = "lutforge-prog -p serial:/dev/ttyACM0 read -o panel.bin\n"
                    "lutforge-prog -p linux: try panel.yaml --waveform fast --watch\n"
                    "lutforge-prog -p sim:chip.bin burn panel.yaml\n",
        .options = (const LfOptionSpec[]){{"programmer", 'p', "PROGRAMMER", "what the panel is connected to"}, {0}},
        .more_options = more_options,
        .more_help = more_help,
        .commands = (const CliCommand *const[]){&cli_list, &cli_probe, &cli_read, &cli_verify, &cli_plan, &cli_burn,
                                                &cli_try, &cli_vcom, NULL},
    };
    return cli_main(&program, argc, argv);
}
