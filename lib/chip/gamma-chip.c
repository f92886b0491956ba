#include "chip/gamma-chip.h"

#include "base/table.h"
#include "chip/figure.h"

#define DESCRIPTION "the description"
#define MAX_RESISTOR_OHMS 1e6

const LfGammaChip *lf_gamma_chip(const LfChip *chip)
{
    g_assert(chip->kind == LF_KIND_GAMMA);
    return chip->details;
}

double lf_gamma_chip_segment_ohms(const LfGammaChip *chip, size_t tap)
{
    return chip->ohms_to[chip->taps[tap + 1]] - chip->ohms_to[chip->taps[tap]];
}

static void read_ladder(LfGammaChip *chip, LfLoader *loader, const LfNode *node)
{
    if (!lf_loader_list(loader, node, "ladder"))
        return;
    if (node->count != LF_GAMMA_TOP_CODE) {
        lf_loader_fail(loader, node, "ladder has %zu resistors; give all %d", node->count, LF_GAMMA_TOP_CODE);
        return;
    }
    /* Datasheets number the resistors from the top code down. */
    for (size_t code = 0; code < LF_GAMMA_TOP_CODE; code++) {
        double ohms = 1;
        lf_figure_load(loader, node->values[LF_GAMMA_TOP_CODE - 1 - code], "a resistor", LF_UNIT_OHM, 0.001,
                       MAX_RESISTOR_OHMS, &ohms);
        chip->ohms_to[code + 1] = chip->ohms_to[code] + ohms;
    }
}

static void read_taps(LfGammaChip *chip, LfLoader *loader, const LfNode *node)
{
    if (!lf_loader_list(loader, node, "taps"))
        return;
    bool sound = node->count >= 2 && node->count <= LF_GAMMA_MAX_TAPS;
    for (size_t i = 0; sound && i < node->count; i++) {
        if (!lf_loader_integer(loader, node->values[i], "a tap", 0, LF_GAMMA_TOP_CODE, &chip->taps[i]))
            return;
        sound = i == 0 ? chip->taps[i] == 0 : chip->taps[i] > chip->taps[i - 1];
    }
    if (sound && chip->taps[node->count - 1] == LF_GAMMA_TOP_CODE)
        chip->tap_count = node->count;
    else
        lf_loader_fail(loader, node, "taps must rise from 0 to %d; give 2 to %d codes", LF_GAMMA_TOP_CODE,
                       LF_GAMMA_MAX_TAPS);
}

static void read_volts(LfLoader *loader, const LfNode *map, const char *key, double min, double max, double *volts)
{
    lf_figure_load(loader, lf_loader_need(loader, map, DESCRIPTION, key), key, LF_UNIT_VOLT, min, max, volts);
}

static void *read_details(LfLoader *loader, const LfNode *root)
{
    static const char *const keys[] = {LF_CHIP_KEYS, "avdd", "rail_margin", "output_deviation", "taps", "ladder", NULL};
    static const char *const avdd_keys[] = {"min", "typical", "max", NULL};
    LfGammaChip *chip = g_new0(LfGammaChip, 1);
    lf_loader_keys(loader, root, DESCRIPTION, keys);

    const LfNode *avdd = lf_loader_need(loader, root, DESCRIPTION, "avdd");
    if (lf_loader_keys(loader, avdd, "avdd", avdd_keys)) {
        read_volts(loader, avdd, "min", 1, LF_GAMMA_MAX_VOLTS, &chip->min_avdd_v);
        read_volts(loader, avdd, "typical", chip->min_avdd_v, LF_GAMMA_MAX_VOLTS, &chip->typical_avdd_v);
        read_volts(loader, avdd, "max", chip->typical_avdd_v, LF_GAMMA_MAX_VOLTS, &chip->max_avdd_v);
    }
    read_volts(loader, root, "rail_margin", 0, 1, &chip->rail_margin_v);
    read_volts(loader, root, "output_deviation", 0, 1, &chip->output_deviation_v);
    read_taps(chip, loader, lf_loader_need(loader, root, DESCRIPTION, "taps"));
    read_ladder(chip, loader, lf_loader_need(loader, root, DESCRIPTION, "ladder"));
    return chip;
}

static void describe(const LfChip *described, GString *out)
{
    const LfGammaChip *chip = lf_gamma_chip(described);
    g_string_append_printf(out, "AVDD is %s V to %s V. References stay %s V from both rails.\n",
                           lf_shortest(chip->min_avdd_v).text, lf_shortest(chip->max_avdd_v).text,
                           lf_shortest(chip->rail_margin_v).text);
    g_string_append_printf(out, "\nLadder: %d resistors, %s ohm in all\n", LF_GAMMA_TOP_CODE,
                           lf_fixed(chip->ohms_to[LF_GAMMA_TOP_CODE], 1).text);
    g_autoptr(LfTable) table = lf_table_new("rllr");
    lf_table_row(table, "code\tpositive\tnegative\tto the next tap");
    for (size_t tap = 0; tap < chip->tap_count; tap++) {
        bool last = tap + 1 == chip->tap_count;
        lf_table_row(table, "%d\tV%zu\tV%zu\t%s%s", chip->taps[tap], chip->tap_count - 1 - tap, chip->tap_count + tap,
                     last ? "" : lf_fixed(lf_gamma_chip_segment_ohms(chip, tap), 1).text, last ? "" : " ohm");
    }
    lf_table_append(table, "  ", out);
}

const LfChipReader lf_gamma_chip_reader = {"gamma", read_details, g_free, describe};
