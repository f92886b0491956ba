/* The table of e-paper rules, and what they are run on. */
#include "check/epaper/epaper.h"
#include "check/epaper/rule.h"

const LfRule *const lf_epaper_rules[] = {
    &lf_rule_no_active_bank.rule,
    &lf_rule_boundary_order.rule,
    &lf_rule_blank_range.rule,
    &lf_rule_bad_code.rule,
    &lf_rule_geometry.rule,
    &lf_rule_shadowed_bank.rule,
    &lf_rule_lut_source.rule,
    &lf_rule_dc_balance.rule,
    &lf_rule_lut_length.rule,
    &lf_rule_empty_waveform.rule,
    &lf_rule_gate_margin.rule,
    &lf_rule_not_stored.rule,
    &lf_rule_unknown_waiver.rule,
    &lf_rule_default_mode.rule,
    &lf_rule_unused_data.rule,
    &lf_rule_reserved_data.rule,
    NULL,
};

/* A bank is retired because something in it was wrong, so it is not judged. Nor is one without a check code, unless
 * the chip has no other. */
static bool is_judged(const LfEpaper *epaper, const LfBank *bank)
{
    int32_t code = lf_bank_code(bank, LF_SETTING_CHECK_CODE);
    return bank->programmed && (code == LF_CHECK_CODE || (code != LF_RETIRED_CODE && !lf_epaper_active_bank(epaper)));
}

static void add_subjects_of_bank(GArray *subjects, const LfBank *bank, bool grouped)
{
    const LfEpaperChip *chip = lf_epaper_chip(bank->chip);
    int32_t data_polarity = lf_bank_default_code(bank, LF_SETTING_DATA_POLARITY);
    uint16_t live = lf_bank_selected_ranges(bank) & lf_bank_programmed_ranges(bank);
    for (unsigned range = 0; range < LF_MAX_RANGES; range++) {
        if (!(live >> range & 1))
            continue;
        LfSubject subject = {bank->ranges[range].waveform, chip, bank, (uint16_t)(1U << range), data_polarity};
        LfSubject *same = NULL;
        for (guint i = 0; i < subjects->len && !same; i++) {
            LfSubject *other = &g_array_index(subjects, LfSubject, i);
            if (other->waveform == subject.waveform &&
                (other->bank == bank || (!grouped && other->data_polarity == data_polarity)))
                same = other;
        }
        if (!same)
            g_array_append_val(subjects, subject);
        else if (same->bank == bank)
            same->ranges |= subject.ranges;
    }
}

static GArray *find_subjects(const LfEpaper *epaper, bool grouped)
{
    GArray *subjects = g_array_sized_new(FALSE, FALSE, sizeof(LfSubject), LF_BANKS * LF_MAX_RANGES);
    for (unsigned i = 0; i < LF_BANKS; i++)
        if (is_judged(epaper, &epaper->banks[i]))
            add_subjects_of_bank(subjects, &epaper->banks[i], grouped);
    for (guint i = 0; i < epaper->waveforms->len; i++) {
        LfSubject subject = {epaper->waveforms->pdata[i], lf_epaper_chip(epaper->chip), NULL, 0, LF_UNSET};
        if (!lf_epaper_uses_waveform(epaper, subject.waveform))
            g_array_append_val(subjects, subject);
    }
    return subjects;
}

/* `ranges` are all that the finding stands for; 0 names the waveform instead. */
static void report_subject(const LfRuleRun *run, const LfEpaperRule *rule, const LfSubject *subject, uint16_t ranges)
{
    GString *message = g_string_sized_new(400);
    if (ranges == 0) {
        g_string_append_printf(message, "waveform %s", subject->waveform->name);
    } else {
        g_string_append_printf(message, "bank %u ", subject->bank->index);
        lf_append_ranges(ranges, message);
        if (ranges != subject->ranges)
            g_string_append_printf(message, ", worst in range %u", lf_first_range(subject->ranges));
    }
    g_string_append(message, ": ");
    LfSpot spot = rule->explain(subject, message);
    lf_report_in_waveform(run, subject, spot, g_string_free(message, FALSE));
}

static void check_subjects(const LfRuleRun *run, const LfEpaperRule *rule, const GArray *subjects, bool grouped)
{
    struct {
        const LfSubject *worst;
        double weight;
        uint16_t ranges;
    } groups[LF_BANKS] = {0};

    for (guint i = 0; i < subjects->len; i++) {
        const LfSubject *subject = &g_array_index(subjects, LfSubject, i);
        double weight = rule->weigh(subject);
        if (weight <= 0 || lf_waveform_waives(subject->waveform, rule->rule.name))
            continue;
        if (!grouped || !subject->bank) {
            report_subject(run, rule, subject, 0);
            continue;
        }
        unsigned bank = subject->bank->index;
        groups[bank].ranges |= subject->ranges;
        if (weight > groups[bank].weight) {
            groups[bank].worst = subject;
            groups[bank].weight = weight;
        }
    }
    for (unsigned bank = 0; bank < LF_BANKS; bank++)
        if (groups[bank].worst)
            report_subject(run, rule, groups[bank].worst, groups[bank].ranges);
}

static void run_rules(const LfEpaper *epaper, bool grouped, LfFindings *findings)
{
    g_autoptr(GArray) subjects = find_subjects(epaper, grouped);
    const bool judged[LF_BANKS] = {is_judged(epaper, &epaper->banks[0]), is_judged(epaper, &epaper->banks[1])};
    for (const LfRule *const *row = lf_epaper_rules; *row; row++) {
        const LfEpaperRule *rule = (const LfEpaperRule *)*row;
        LfRuleRun run = {epaper, lf_epaper_chip(epaper->chip), *row, findings};
        if (rule->check_model)
            rule->check_model(&run);
        for (unsigned i = 0; i < LF_BANKS && rule->check_bank; i++)
            if (judged[i])
                rule->check_bank(&run, &epaper->banks[i]);
        if (rule->weigh)
            check_subjects(&run, rule, subjects, grouped);
    }
}

void lf_epaper_check_grouped(const LfEpaper *epaper, LfFindings *findings)
{
    run_rules(epaper, true, findings);
}

static void check_each(const void *model, LfFindings *findings)
{
    run_rules(model, false, findings);
}

const LfCheckOps lf_epaper_check_ops = {
    .rules = lf_epaper_rules,
    .check = check_each,
    .diff = lf_epaper_diff,
    .map = lf_epaper_map,
};
