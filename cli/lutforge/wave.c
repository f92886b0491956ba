#include "common/cli.h"
#include "format/image/image.h"
#include "model/project.h"
#include "model/wave-verbs.h"
#include "otp/spread.h"

/* YAML under an image's name would reach a programmer as garbage, and might replace a dump. */
static bool check_project_name(const char *path, GError **error)
{
    if (path && lf_image_can_write(path, NULL, NULL) && !g_str_equal(path, "-"))
        return lf_fail(error, LF_ERROR_INPUT, path,
                       "this writes a project, not an image; name it .yaml, then run `lutforge build`");
    return true;
}

static CliExit edit(const CliCall *call, LfProject *project, bool was_yaml, const LfWaveVerb *verb,
                    const LfOptions *options, GError **error)
{
    if (!lf_project_epaper(project, error) || !check_project_name(lf_options_get(call->options, "output"), error))
        return CLI_BAD_INPUT;
    g_autoptr(LfEpaper) changed = lf_project_copy_model(project);
    g_autofree char *report = verb->apply(changed, options, call->notes, error);
    if (!report || !lf_project_commit_as(project, changed->chip, changed, error) ||
        !cli_save_edited(call, project, was_yaml, error))
        return CLI_BAD_INPUT;
    cli_report(call, report);
    return CLI_DONE;
}

static CliExit open_and_edit(const CliCall *call, const LfWaveVerb *verb, const LfOptions *options, GError **error)
{
    g_autoptr(LfProject) project = cli_open(call, 0, error);
    return project ? edit(call, project, lf_project_document(project) != NULL, verb, options, error) : CLI_BAD_INPUT;
}

static CliExit run_new(const CliCall *call, GError **error)
{
    const char *path = call->arguments[0], *output = lf_options_get(call->options, "output");
    if (path && (g_str_equal(path, "-") || g_file_test(path, G_FILE_TEST_EXISTS)))
        return open_and_edit(call, &lf_wave_new, call->options, error);

    const char *chip_name = lf_options_get(call->options, "chip");
    if (!path && (!output || g_file_test(output, G_FILE_TEST_IS_REGULAR))) {
        lf_fail(error, LF_ERROR_INPUT, output, "name the project to add to: lutforge wave new PROJECT");
        return CLI_BAD_INPUT;
    }
    if (!chip_name) {
        lf_fail(error, LF_ERROR_INPUT, path ? path : output, "there is no such project; give --chip to create it");
        return CLI_BAD_INPUT;
    }
    const LfChip *chip = lf_chip_find(chip_name, error);
    if (!chip || !check_project_name(path, error))
        return CLI_BAD_INPUT;
    if (lf_chip_kind(chip) != LF_KIND_EPAPER) {
        lf_fail(error, LF_ERROR_INPUT, NULL, "%s has no waveforms; name an e-paper chip", lf_chip_name(chip));
        return CLI_BAD_INPUT;
    }
    g_autoptr(LfProject) project = lf_project_from_model(chip, lf_epaper_new(chip), path ? path : output);
    return edit(call, project, true, &lf_wave_new, call->options, error);
}

static CliExit run_retime(const CliCall *call, GError **error)
{
    return open_and_edit(call, &lf_wave_retime, call->options, error);
}

static CliExit run_balance(const CliCall *call, GError **error)
{
    return open_and_edit(call, &lf_wave_balance, call->options, error);
}

static char *read_vendor_curve(const CliCall *call, const char *path, GError **error)
{
    g_autoptr(LfProject) vendor = lf_project_open(path, NULL, call->notes, error);
    const LfEpaper *epaper = vendor ? lf_project_epaper(vendor, error) : NULL;
    LfSpreadCurve curve;
    if (!epaper || !lf_spread_curve_from(&curve, epaper, LF_SPREAD_REFERENCE_C, path, error))
        return NULL;
    return lf_spread_curve_format(&curve);
}

static CliExit run_spread(const CliCall *call, GError **error)
{
    const char *like = lf_options_get(call->options, "like");
    if (!like)
        return open_and_edit(call, &lf_wave_spread, call->options, error);
    if (lf_options_get(call->options, "curve")) {
        lf_fail(error, LF_ERROR_INPUT, NULL, "--like and --curve both set the curve; give one of them");
        return CLI_BAD_INPUT;
    }
    g_autofree char *curve = read_vendor_curve(call, like, error);
    if (!curve)
        return CLI_BAD_INPUT;

    g_autoptr(LfOptions) options = lf_options_copy(call->options, lf_wave_spread.options);
    lf_options_set(options, "curve", curve);
    return open_and_edit(call, &lf_wave_spread, options, error);
}

static const LfOptionSpec *new_options(size_t index)
{
    return index == 0 ? lf_wave_new.options : NULL;
}

static const LfOptionSpec *retime_options(size_t index)
{
    return index == 0 ? lf_wave_retime.options : NULL;
}

static const LfOptionSpec *balance_options(size_t index)
{
    return index == 0 ? lf_wave_balance.options : NULL;
}

static const LfOptionSpec *spread_options(size_t index)
{
    return index == 0 ? lf_wave_spread.options : NULL;
}

static const CliCommand wave_new = {
    .name = "new",
    .usage = "PROJECT [--kind KIND] [--duration TIME] [--flashes N]",
    .summary = "add a balanced waveform to a project, or start a project with one",
    .details = "The kinds, with their default time and flashes, are full (3 s, 3), fast (1 s, 0), partial (0.5\n"
               "s, 0), gray4 (2 s, 1) and the three-colour kwr (15 s, 8). Voltages that are not given come from\n"
               "the project's waveform at 25 C, or else from the chip's reset values. VCOM is never guessed.\n\n"
               "These are starting points that have not been tried on a real panel: try one from registers\n"
               "before you burn it.",
    .examples = "lutforge wave new panel.yaml --chip uc8179 --kind fast --vcom-dc -1.5\n"
                "lutforge wave new panel.yaml --kind full --waveform clean --duration 4s --flashes 5\n",
    .max_arguments = 1,
    .more_options = new_options,
    .run = run_new,
};

static const CliCommand wave_retime = {
    .name = "retime",
    .usage = "FILE [--duration TIME] [--frame-rate HZ] [--to-chip CHIP]",
    .summary = "scale a waveform to a duration, or move it to another frame rate or chip",
    .details = "What was balanced stays balanced, and the LUTs stay in step. Phases over 255 frames are split.",
    .examples = "lutforge wave retime panel.yaml --waveform room --duration 800ms\n"
                "lutforge wave retime panel.yaml --all --frame-rate 100\n"
                "lutforge wave retime panel.yaml --to-chip gd8102 -o small.yaml\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .more_options = retime_options,
    .run = run_retime,
};

static const CliCommand wave_balance = {
    .name = "balance",
    .usage = "FILE [--waveform NAME]",
    .summary = "cancel a waveform's net charge with the least added time",
    .details = "The added drive goes in front, before the phases that set the final colour.",
    .examples = "lutforge wave balance panel.yaml --waveform fast\n"
                "lutforge wave balance dump.bin --all -o balanced.yaml\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .more_options = balance_options,
    .run = run_balance,
};

static const CliCommand wave_spread = {
    .name = "spread",
    .usage = "FILE [--waveform NAME] [--curve STEPS | --like IMAGE]",
    .summary = "fill a bank's temperature ranges from one waveform, longer when cold",
    .details = "A curve gives each range's upper bound and its factor on the waveform's time, then the factor\n"
               "for everything warmer. Modes that are parked above 80 C stay.",
    .examples = "lutforge wave spread panel.yaml --waveform room --curve \"5:2, 15:1.4, 30:1, 0.8\"\n"
                "lutforge wave spread panel.yaml --waveform room --like dump.bin\n",
    .min_arguments = 1,
    .max_arguments = 1,
    .options = (const LfOptionSpec[]){{"like", 0, "IMAGE", "take the curve from a vendor's image, against 25 C"}, {0}},
    .more_options = spread_options,
    .run = run_spread,
};

const CliCommand cli_wave = {
    .name = "wave",
    .usage = "new|retime|balance|spread FILE [-o PROJECT]",
    .summary = "make and transform waveforms",
    .details = "Each edits the project in place and keeps its comments, or writes to -o. An image is never\n"
               "changed: give -o for the project that comes from it.",
    .examples = "lutforge wave new panel.yaml --chip uc8179 --kind fast --vcom-dc -1.5\n"
                "lutforge wave retime panel.yaml --duration 800ms\n",
    .options =
        (const LfOptionSpec[]){
            CLI_OPTION_OUTPUT("PROJECT", "write the project here, not in place"), LF_OPTION_CHIP, LF_OPTION_MODE, {0}},
    .commands = (const CliCommand *const[]){&wave_new, &wave_retime, &wave_balance, &wave_spread, NULL},
};
