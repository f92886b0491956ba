#include <math.h>

#include "base/table.h"
#include "stn/voltage.h"

const LfOptionSpec lf_stn_fit_options[] = {
    {"vlcd", 0, "VOLTS", "the LCD voltage to aim for at 25 C: the glass's Vop"},
    {"trim", 0, "STEPS", "the steps of volume to keep free on either side (default 8)"},
    {0},
};

typedef struct {
    int32_t ratio, volume;
    int32_t room; /* steps on the tighter side, counted up to the number wanted */
    double miss_v;
} Choice;

static bool is_better(const Choice *a, const Choice *b)
{
    return a->room != b->room ? a->room > b->room : a->miss_v < b->miss_v;
}

/* Each ratio offers its safe volume nearest the target, if that is within a step of it. */
static bool choose(const LfStn *stn, double target_v, int trim, Choice *best, GError **error)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    double lowest_v = INFINITY, highest_v = 0;
    *best = (Choice){.room = -1};
    for (int32_t ratio = 0; ratio <= chip->settings[LF_STN_RESISTOR_RATIO]->max_code; ratio++) {
        int32_t top = lf_stn_highest_volume(stn, ratio);
        if (top < 0)
            continue;
        double first_v = lf_stn_vlcd_with(stn, ratio, 0, chip->nominal_c);
        double step_v = lf_stn_vlcd_with(stn, ratio, 1, chip->nominal_c) - first_v;
        int32_t volume = (int32_t)lround(fmin(fmax((target_v - first_v) / step_v, 0), top));
        Choice choice = {ratio, volume, MIN(trim, MIN(volume, top - volume)),
                         fabs(first_v + volume * step_v - target_v)};
        if (choice.miss_v <= step_v && is_better(&choice, best))
            *best = choice;
        lowest_v = fmin(lowest_v, first_v);
        highest_v = fmax(highest_v, first_v + top * step_v);
    }
    if (best->room >= 0)
        return true;
    return lf_fail(error, LF_ERROR_INPUT, NULL,
                   "--vlcd %s V is out of reach; use %s V to %s V, the most that stays under %s V at %d C",
                   lf_shortest(target_v).text, lf_fixed(lowest_v, 2).text, lf_fixed(highest_v, 2).text,
                   lf_shortest(chip->vlcd_limit_v).text, lf_stn_worst_celsius(stn));
}

static void add_row(LfTable *table, const char *label, const LfStn *stn, double target_v)
{
    double vlcd_v = lf_stn_vlcd(stn, lf_stn_chip(stn->chip)->nominal_c);
    lf_table_row(table, "%s\t%d\t%d\t%s V\t%s V\t%s V", label, lf_stn_code(stn, LF_STN_RESISTOR_RATIO),
                 lf_stn_code(stn, LF_STN_VOLUME), lf_fixed(vlcd_v, 2).text, lf_signed(vlcd_v - target_v, 2).text,
                 lf_fixed(lf_stn_vlcd(stn, lf_stn_worst_celsius(stn)), 2).text);
}

bool lf_stn_fit(LfStn *stn, const LfOptions *options, GString *report, GError **error)
{
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    double target_v = 0;
    int trim = LF_STN_DEFAULT_TRIM;
    Choice choice;
    if (!lf_options_get(options, "vlcd"))
        return lf_fail(error, LF_ERROR_INPUT, NULL, "no target; give the Vop of the glass, as in --vlcd 8.5V");
    if (!lf_options_quantity(options, "vlcd", LF_UNIT_VOLT, 0, 100, &target_v, error) ||
        !lf_options_integer(options, "trim", 0, chip->settings[LF_STN_VOLUME]->max_code / 2, &trim, error) ||
        !choose(stn, target_v, trim, &choice, error))
        return false;

    g_autoptr(LfTable) table = lf_table_new("lrrrrr");
    lf_table_row(table, "\tratio\tvolume\tat %d C\tmiss\tat %d C", chip->nominal_c, lf_stn_worst_celsius(stn));
    add_row(table, "before", stn, target_v);
    stn->codes.of[LF_STN_RESISTOR_RATIO] = choice.ratio;
    stn->codes.of[LF_STN_VOLUME] = choice.volume;
    add_row(table, "after", stn, target_v);

    g_string_append_printf(report, "Target: VLCD %s V\n", lf_fixed(target_v, 2).text);
    lf_table_append(table, "  ", report);
    g_string_append_printf(report, "Room to trim: %d steps down, and %d up within the %s V limit.\n", choice.volume,
                           lf_stn_highest_volume(stn, choice.ratio) - choice.volume,
                           lf_shortest(chip->vlcd_limit_v).text);
    if (choice.room < trim)
        g_string_append_printf(report, "No setting this near the target leaves %d steps on both sides.\n", trim);
    return true;
}
