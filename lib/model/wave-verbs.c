#include "model/wave-verbs.h"

#include <string.h>

#include "base/error.h"
#include "model/wave-options.h"
#include "otp/port.h"
#include "otp/spread.h"
#include "wave/supplies.h"
#include "wave/transform.h"

#define OPTION_ALL                                                                                                     \
    {                                                                                                                  \
        "all", 0, NULL, "every waveform"                                                                               \
    }
#define MIN_DURATION_S 0.001

static bool read_duration(const LfOptions *options, double *duration_s, GError **error)
{
    return lf_options_quantity(options, "duration", LF_UNIT_SECOND, MIN_DURATION_S, LF_MAX_DURATION_S, duration_s,
                               error);
}

static bool read_recipe(const LfOptions *options, LfRecipe *recipe, GError **error)
{
    int refresh = LF_REFRESH_FULL;
    if (!lf_options_choice(options, "kind", lf_refresh_names, &refresh, error))
        return false;
    *recipe = lf_recipe_default((LfRefresh)refresh);
    int flashes = (int)recipe->flashes;
    if (!lf_options_integer(options, "flashes", 0, LF_MAX_FLASHES, &flashes, error))
        return false;
    recipe->flashes = (unsigned)flashes;
    return read_duration(options, &recipe->duration_s, error) && lf_options_swing(options, &recipe->swing_s, error);
}

static bool check_name(const char *name, GError **error)
{
    LfWaveform probe;
    lf_waveform_set_name(&probe, name);
    if (!*name || !g_str_equal(probe.name, name))
        return lf_fail(error, LF_ERROR_INPUT, NULL, "--waveform '%s' cannot be a name; use 1 to %d bytes of plain text",
                       lf_excerpt(name).text, LF_MAX_NAME_SIZE - 1);
    return true;
}

/* The project's waveforms are for the same panel, so they are the best guide to its voltages. */
static void borrow_supplies(const LfEpaper *epaper, const LfWaveform *replaced, LfWaveform *waveform, LfFindings *notes)
{
    const LfWaveform *guide = replaced ? replaced : lf_epaper_room_waveform(epaper);
    if (!guide && epaper->waveforms->len > 0)
        guide = epaper->waveforms->pdata[0];
    if (!guide)
        return;
    const LfWaveform given = *waveform;
    lf_waveform_copy_supplies(waveform, guide);
    lf_waveform_copy_supplies(waveform, &given);
    if (guide != replaced && memcmp(&given.codes, &waveform->codes, sizeof given.codes) != 0)
        lf_note(notes, "%s takes the settings that were not given from %s%s", waveform->name, guide->name,
                given.codes.of[LF_SETTING_VCOM_DC] != waveform->codes.of[LF_SETTING_VCOM_DC] ? ", VCOM among them"
                                                                                             : "");
}

static char *apply_new(LfEpaper *epaper, const LfOptions *options, LfFindings *notes, GError **error)
{
    LfRecipe recipe;
    if (!read_recipe(options, &recipe, error))
        return NULL;
    const char *name = lf_options_get(options, "waveform");
    name = name ? name : lf_refresh_names[recipe.refresh];
    LfWaveform *replaced = lf_epaper_find_waveform(epaper, name);
    if (replaced && !lf_options_switch(options, "replace")) {
        lf_fail(error, LF_ERROR_INPUT, NULL,
                "there is already a waveform '%s'; name another with --waveform, or give --replace", replaced->name);
        return NULL;
    }

    LfWaveform waveform;
    lf_waveform_init(&waveform, epaper->chip, LF_MODE_KW, name);
    if (!check_name(name, error) || !lf_options_supplies(options, &waveform, error))
        return NULL;
    borrow_supplies(epaper, replaced, &waveform, notes);
    if (!lf_waveform_generate(&waveform, &recipe, notes, error))
        return NULL;
    if (waveform.codes.of[LF_SETTING_VCOM_DC] == LF_UNSET)
        lf_warn(notes,
                "%s has no vcom_dc; give --vcom-dc with the panel's own, from its label or from `lutforge-prog vcom`",
                name);

    if (replaced)
        *replaced = waveform;
    else
        lf_epaper_add_waveform(epaper, &waveform);
    g_autofree char *table = lf_waveform_report_change(NULL, &waveform);
    g_autofree char *supplies = lf_waveform_describe_supplies(&waveform);
    return g_strdup_printf("%s  %s\n", table, supplies);
}

const LfWaveVerb lf_wave_new = {
    (const LfOptionSpec[]){
        {"kind", 0, "full|fast|partial|gray4|kwr", "the kind of refresh (default full)"},
        {"waveform", 0, "NAME", "its name (default: the kind)"},
        {"duration", 0, "TIME", "the total time, such as 1.5s or 800ms"},
        {"flashes", 0, "N", "black-and-white cycles that clear the old picture"},
        LF_OPTION_VCOM_DC,
        {"frame-rate", 0, "HZ", "the frame rate"},
        {"vdh", 0, "VOLTS", "the positive source rail"},
        {"vdl", 0, "VOLTS", "the negative source rail"},
        {"vdhr", 0, "VOLTS", "the red source rail"},
        {"vgh", 0, "VOLTS", "the gate voltage"},
        LF_OPTION_SWING,
        {"replace", 0, NULL, "replace a waveform of that name"},
        {0},
    },
    apply_new,
};

/* Retimes each waveform that the options pick, or balances it if `retiming` is NULL. */
static char *transform_picked(LfEpaper *epaper, const LfOptions *options, const LfRetiming *retiming, LfFindings *notes,
                              GError **error)
{
    bool all = lf_options_switch(options, "all");
    if (all && lf_options_pick_one(options)) {
        lf_fail(error, LF_ERROR_INPUT, NULL, "--all takes every waveform; leave out --waveform and --at");
        return NULL;
    }
    const LfWaveform *picked = NULL;
    if ((!all || epaper->waveforms->len == 0) && !(picked = lf_epaper_pick_waveform(epaper, options, error)))
        return NULL;

    g_autoptr(GString) report = g_string_new(NULL);
    for (guint i = 0; i < epaper->waveforms->len; i++) {
        LfWaveform *waveform = epaper->waveforms->pdata[i];
        if (picked && waveform != picked)
            continue;
        LfWaveform before = lf_epaper_waveform_in_use(epaper, waveform), after = before;
        if (!(retiming ? lf_waveform_retime(&after, retiming, notes, error)
                       : lf_waveform_balance(&after, notes, error)))
            return NULL;
        g_autofree char *change = lf_waveform_report_change(&before, &after);
        g_string_append(report, change);
        after.codes.of[LF_SETTING_DATA_POLARITY] = waveform->codes.of[LF_SETTING_DATA_POLARITY];
        *waveform = after;
    }
    return g_strdup(report->str);
}

static char *apply_retime(LfEpaper *epaper, const LfOptions *options, LfFindings *notes, GError **error)
{
    LfRetiming retiming = {0};
    if (!read_duration(options, &retiming.duration_s, error) ||
        !lf_options_quantity(options, "frame-rate", LF_UNIT_HERTZ, 1, 1000, &retiming.frame_rate_hz, error))
        return NULL;
    bool scales = retiming.duration_s > 0 || retiming.frame_rate_hz > 0;
    const char *chip_name = lf_options_get(options, "to-chip");
    if (!chip_name && !scales) {
        lf_fail(error, LF_ERROR_INPUT, NULL, "nothing to retime to; give --duration, --frame-rate or --to-chip");
        return NULL;
    }
    if (!chip_name)
        return transform_picked(epaper, options, &retiming, notes, error);

    const LfChip *from = epaper->chip, *to = lf_chip_find(chip_name, error);
    if (!to || (lf_options_pick_one(options) && !lf_epaper_pick_waveform(epaper, options, error)) ||
        !lf_epaper_port(epaper, to, notes, error))
        return NULL;
    g_autofree char *changes = scales ? transform_picked(epaper, options, &retiming, notes, error) : g_strdup("");
    return changes ? g_strdup_printf("moved the whole project from %s to %s\n%s", from->name, to->name, changes) : NULL;
}

const LfWaveVerb lf_wave_retime = {
    (const LfOptionSpec[]){
        LF_OPTION_WAVEFORM,
        LF_OPTION_AT,
        OPTION_ALL,
        {"duration", 0, "TIME", "the new total time, such as 1.5s or 800ms"},
        {"frame-rate", 0, "HZ", "the new frame rate; alone, it keeps the time"},
        {"to-chip", 0, "CHIP", "move the whole project to this e-paper chip"},
        {0},
    },
    apply_retime,
};

static char *apply_balance(LfEpaper *epaper, const LfOptions *options, LfFindings *notes, GError **error)
{
    return transform_picked(epaper, options, NULL, notes, error);
}

const LfWaveVerb lf_wave_balance = {
    (const LfOptionSpec[]){LF_OPTION_WAVEFORM, LF_OPTION_AT, OPTION_ALL, {0}},
    apply_balance,
};

static char *apply_spread(LfEpaper *epaper, const LfOptions *options, LfFindings *notes, GError **error)
{
    const LfBank *active = lf_epaper_active_bank(epaper);
    int bank = active ? (int)active->index : 0;
    LfSpreadCurve curve = lf_spread_curve_default();
    const char *curve_text = lf_options_get(options, "curve");
    if (!lf_options_integer(options, "bank", 0, LF_BANKS - 1, &bank, error) ||
        (curve_text && !lf_spread_curve_parse(&curve, curve_text, error)))
        return NULL;
    const LfWaveform *picked = lf_epaper_pick_waveform(epaper, options, error);
    if (!picked)
        return NULL;
    LfWaveform source = *picked;
    if (!lf_options_supplies(options, &source, error))
        return NULL;

    g_autofree char *table = lf_epaper_spread(epaper, &source, (unsigned)bank, &curve, notes, error);
    if (!table)
        return NULL;
    if (!curve_text)
        lf_note(notes,
                "the built-in curve is a rule of thumb; take the panel maker's with --like IMAGE, or set --curve");
    g_autofree char *used = lf_spread_curve_format(&curve);
    return g_strdup_printf("%scurve: %s\n", table, used);
}

const LfWaveVerb lf_wave_spread = {
    (const LfOptionSpec[]){
        LF_OPTION_WAVEFORM,
        LF_OPTION_AT,
        {"bank", 0, "N", "the bank to fill (default: the active one, or 0)"},
        {"curve", 0, "STEPS", "bounds and factors, such as \"5:2, 15:1.4, 30:1, 0.8\""},
        LF_OPTION_VCOM_DC,
        {0},
    },
    apply_spread,
};
