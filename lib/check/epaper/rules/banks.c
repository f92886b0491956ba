/* Which bank the chip uses, and what a burn leaves out. */
#include "check/epaper/rule.h"
#include "otp/image.h"

static size_t check_code_offset(const LfRuleRun *run)
{
    return lf_layout_find(&run->chip->bank, LF_SETTING_CHECK_CODE)->spans[0].offset;
}

static void check_no_active_bank(const LfRuleRun *run)
{
    const LfEpaper *epaper = run->epaper;
    const LfBank *banks = epaper->banks;
    bool is_blank = !banks[0].programmed && !banks[1].programmed;
    if (lf_epaper_active_bank(epaper))
        return;
    /* Register-mode waveforms alone make a sound project, but not an image. */
    if (is_blank && epaper->waveforms->len > 0) {
        char *message = g_strdup("there is no bank, so the waveforms run from registers only and a build is blank; "
                                 "add a bank with ranges before a burn");
        lf_findings_take(run->findings, run->rule->name, LF_SEVERITY_NOTE, message)->key_path = g_strdup("waveforms");
        return;
    }
    unsigned codes[LF_BANKS];
    for (unsigned i = 0; i < LF_BANKS; i++)
        codes[i] = banks[i].programmed ? (unsigned)lf_bank_code(&banks[i], LF_SETTING_CHECK_CODE) : LF_BLANK_BYTE;
    lf_report_in_bank(run, &banks[0], check_code_offset(run), "check_code",
                      "has the check code %02X and bank 1 has %02X: with neither A5, the chip stops every refresh "
                      "from OTP; %s",
                      codes[0], codes[1], is_blank ? "add a bank" : "give the bank to be used the check code A5");
}

const LfEpaperRule lf_rule_no_active_bank = {
    .rule = {"no-active-bank", LF_SEVERITY_ERROR, "neither check code is A5"},
    .check_model = check_no_active_bank,
};

static void check_shadowed_bank(const LfRuleRun *run)
{
    const LfBank *banks = run->epaper->banks;
    if (lf_epaper_active_bank(run->epaper) != &banks[0] || !banks[1].programmed)
        return;
    if (lf_bank_code(&banks[1], LF_SETTING_CHECK_CODE) == LF_CHECK_CODE || lf_bank_programmed_ranges(&banks[1]))
        lf_report_in_bank(run, &banks[1], check_code_offset(run), NULL,
                          "is programmed, but bank 0 is valid and wins, so the panel never uses bank 1; to hand over, "
                          "retire bank 0 by burning its check code to 00");
}

const LfEpaperRule lf_rule_shadowed_bank = {
    .rule = {"shadowed-bank", LF_SEVERITY_WARNING, "bank 1 is programmed, but bank 0 wins"},
    .check_model = check_shadowed_bank,
};

static void check_reserved_data(const LfRuleRun *run)
{
    for (unsigned i = 0; i < LF_BANKS; i++) {
        const LfBank *bank = &run->epaper->banks[i];
        LfArea area = run->chip->reserved[i];
        if (bank->programmed && area.size > 0 && !lf_bytes_are_blank(bank->reserved, area.size))
            lf_report_in_bank(run, bank, area.offset, "reserved",
                              "holds data in the chip maker's reserved area, as a dump of a real chip does; a burn "
                              "skips it, so nothing needs mending");
    }
}

const LfEpaperRule lf_rule_reserved_data = {
    .rule = {"reserved-data", LF_SEVERITY_NOTE, "the reserved area holds data"},
    .check_model = check_reserved_data,
};
