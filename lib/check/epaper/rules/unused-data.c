#include "check/epaper/rule.h"

static void check_unselected_ranges(const LfRuleRun *run, const LfBank *bank)
{
    uint16_t unused = lf_bank_programmed_ranges(bank) & (uint16_t)~lf_bank_selected_ranges(bank);
    if (!unused)
        return;
    g_autoptr(GString) which = g_string_new(NULL);
    lf_append_ranges(unused, which);
    unsigned first = lf_first_range(unused);
    lf_report_in_range(run, bank, lf_epaper_chip_range_address(run->chip, 0, first), first,
                       "has data in %s, which no temperature selects, so it never plays; if it should, mend the "
                       "boundaries",
                       which->str);
}

static unsigned states_behind_end(const LfSubject *subject, LfLutId lut)
{
    const LfLut *states = &subject->waveform->luts[lut];
    return lf_waveform_has_lut(subject->waveform, lut) ? lf_lut_stored_length(states) - lf_lut_length(states) : 0;
}

static double weigh(const LfSubject *subject)
{
    unsigned count = 0;
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++)
        count += states_behind_end(subject, lut);
    return count;
}

static LfSpot explain(const LfSubject *subject, GString *out)
{
    LfSpot spot = LF_SPOT_WAVEFORM;
    g_string_append(out, "data lies behind the end of ");
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++) {
        if (states_behind_end(subject, lut) == 0)
            continue;
        unsigned end = lf_lut_length(&subject->waveform->luts[lut]);
        g_string_append_printf(out, "%s%s (from state %u)", spot.lut < 0 ? "" : ", ",
                               lf_lut_name(subject->waveform->mode, lut), end + 1);
        if (spot.lut < 0)
            spot = (LfSpot){NULL, (int)lut, (int)end};
    }
    g_string_append(out, "; the chip stops at a state with no repeats or no frames, so give it both if the rest "
                         "should play");
    return spot;
}

const LfEpaperRule lf_rule_unused_data = {
    .rule = {"unused-data", LF_SEVERITY_NOTE, "data in a range that no temperature selects, or behind a LUT's end"},
    .check_bank = check_unselected_ranges,
    .weigh = weigh,
    .explain = explain,
};
