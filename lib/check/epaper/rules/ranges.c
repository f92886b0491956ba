/* How a temperature finds its range. */
#include "check/epaper/rule.h"
#include "check/owner.h"

/* What a blank boundary reads as. */
#define BLANK_BOUNDARY_C (-1)

static void check_boundary_order(const LfRuleRun *run, const LfBank *bank)
{
    unsigned count = MIN(lf_bank_range_count(bank), run->chip->boundaries.size), first = 0, faults = 0;
    for (unsigned i = 1; i < count; i++)
        if (bank->boundaries[i] <= bank->boundaries[i - 1] && faults++ == 0)
            first = i;
    if (faults == 0)
        return;

    g_autofree char *others = faults > 1 ? g_strdup_printf(" (and %u more like it)", faults - 1) : g_strdup("");
    lf_report_in_range(run, bank, run->chip->boundaries.offset + first, first,
                       "range %u ends at %d C, not above the %d C of range %u%s, so no temperature selects it; %s",
                       first, bank->boundaries[first], bank->boundaries[first - 1], first - 1, others,
                       bank->boundaries[first] == BLANK_BOUNDARY_C
                           ? "a blank boundary (FF) reads as -1 C, so end the list with 7F"
                           : "put the boundaries in rising order");
}

const LfEpaperRule lf_rule_boundary_order = {
    .rule = {"boundary-order", LF_SEVERITY_ERROR, "a boundary is not above the one before it"},
    .check_bank = check_boundary_order,
};

static void check_blank_range(const LfRuleRun *run, const LfBank *bank)
{
    uint16_t blank = lf_bank_selected_ranges(bank) & (uint16_t)~lf_bank_programmed_ranges(bank);
    if (!blank)
        return;
    unsigned first = lf_first_range(blank);
    g_autoptr(GString) what = g_string_new(NULL);
    lf_append_ranges(blank, what);
    for (unsigned range = first; range < LF_MAX_RANGES; range++) {
        if (blank >> range & 1) {
            g_string_append(what, range == first ? " (" : ", ");
            lf_range_append_temperatures(bank, range, what);
        }
    }
    lf_report_in_range(run, bank, lf_epaper_chip_range_address(run->chip, 0, first), first,
                       "%s) can be selected but %s blank, and the chip would play FF bytes as hours of drive; put a "
                       "waveform there, or end the boundaries with 7F at the last range that has one",
                       what->str, (blank & (blank - 1)) ? "are" : "is");
}

const LfEpaperRule lf_rule_blank_range = {
    .rule = {"blank-range", LF_SEVERITY_ERROR, "some temperature selects an unprogrammed range"},
    .check_bank = check_blank_range,
};
