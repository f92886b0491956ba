/* Each rule, with its fault planted in the example project. Addresses are those of the UC8179's address map. */
#include <string.h>

#include "check/check.h"
#include "findings.h"

static const char *example(void)
{
    return test_example_yaml("uc8179");
}

static const char *edited(const char *old, const char *replacement)
{
    return test_replace(example(), old, replacement);
}

static const char *findings_with_byte(size_t address, uint8_t value)
{
    uint8_t *image = image_of(example());
    image[address] = value;
    return findings_of_image("uc8179", image);
}

/* Some one line of the findings has the place, the severity and the rule. */
static void assert_finding(const char *findings, const char *place, const char *severity, const char *rule)
{
    const char *pattern = test_format("^%s %s: .* \\[%s\\]$", place, severity, rule);
    cr_assert(g_regex_match_simple(pattern, findings, G_REGEX_MULTILINE, 0), "no %s in:\n%s", pattern, findings);
}

/* The fault shows in the project at the line of `marker`, and in its image at `address`. */
static void assert_planted(const char *yaml, const char *marker, unsigned address, const char *severity,
                           const char *rule)
{
    assert_finding(findings_of_yaml(yaml), place_of(yaml, marker), severity, rule);
    assert_finding(findings_of_image("uc8179", image_of(yaml)), test_format("f:0x%04x:", address), severity, rule);
}

Test(rules, every_rule_is_silent_on_a_sound_project_and_its_image)
{
    static const char *const chips[] = {"uc8179", "gd8102"};
    for (size_t i = 0; i < G_N_ELEMENTS(chips); i++) {
        const char *yaml = test_example_yaml(chips[i]);
        cr_assert_str_eq(findings_of_yaml(yaml), "");
        cr_assert_str_eq(findings_of_image(chips[i], image_of(yaml)), "");
    }
}

Test(rules, the_real_dump_has_no_error_and_a_short_report)
{
    const uint8_t *dump = (const uint8_t *)test_read(test_shared_path(TEST_REAL_DUMP), NULL);
    const char *findings = findings_of_image("uc8179", dump);
    g_auto(GStrv) lines = g_strsplit(findings, "\n", -1);
    cr_assert_eq(g_strv_length(lines), 3, "%s", findings);
    assert_contains(lines[0], "warning: bank 0 ranges 0 to 7");
    assert_contains(lines[0], "[dc-balance]");
    assert_finding(findings, "f:0x0bf0:", "note", "reserved-data");
}

Test(rules, no_active_bank)
{
    assert_finding(findings_with_byte(0x000, 0xA4), "f:0x0000:", "error", "no-active-bank");
    assert_finding(findings_with_byte(0x000, 0x00), "f:0x0000:", "error", "no-active-bank");
}

Test(rules, register_mode_waveforms_alone_are_no_error)
{
    const char *yaml = example();
    const char *findings = findings_of_yaml(test_format("%.*s", (int)(strstr(yaml, "banks:") - yaml), yaml));
    assert_lacks(findings, "error");
    assert_contains(findings, "a build is blank");
}

Test(rules, shadowed_bank)
{
    const char *yaml = test_format("%s  - {bank: 1, ranges: [{waveform: room}]}\n", example());
    assert_planted(yaml, "bank: 1", 0xC00, "warning", "shadowed-bank");
}

Test(rules, a_retired_bank_is_not_judged)
{
    uint8_t *image = image_of(example());
    memcpy(image + 0xC00, image, 0xC00);
    image[0x000] = 0x00;
    image[0x002] = 0x03;
    cr_assert_str_eq(findings_of_image("uc8179", image), "");
    image[0xC02] = 0x03;
    assert_finding(findings_of_image("uc8179", image), "f:0x0c02:", "error", "boundary-order");
}

Test(rules, boundary_order)
{
    const char *row = "- {up_to: 10 C, waveform: cold}";
    assert_planted(edited(row, test_format("%s\n      - {up_to: 10.0 C, waveform: cold}", row)), "10.0 C", 0x002,
                   "error", "boundary-order");
    cr_assert_str_eq(findings_of_yaml(edited(row, test_format("- {up_to: -5 C, waveform: cold}\n      %s", row))), "");
}

Test(rules, a_missing_end_mark_sends_warm_panels_to_a_blank_range)
{
    const char *findings = findings_with_byte(0x002, 0xFF);
    assert_finding(findings, "f:0x0ae6:", "error", "blank-range");
    assert_contains(findings, "range 11 (above 10 C)");
    assert_contains(findings, "end the list with 7F");
}

Test(rules, blank_range)
{
    uint8_t *image = image_of(example());
    memset(image + 0x140, 0xFF, 247);
    assert_finding(findings_of_image("uc8179", image), "f:0x0140:", "error", "blank-range");
}

Test(rules, bad_code)
{
    assert_planted(edited("vcom_dc: -1.5 V", "vcom_dc_raw: 0x50"), "vcom_dc_raw", 0x145, "error", "bad-code");
    cr_assert_str_eq(findings_with_byte(0x145, 0x4F), "");
}

Test(rules, geometry)
{
    assert_planted(edited("hres: 800", "hres: 800, source_start: 8"), "hres", 0x016, "error", "geometry");
    assert_planted(edited("vres: 480", "vres: 480, gate_start: 121"), "vres", 0x017, "error", "geometry");
    cr_assert_str_eq(findings_of_yaml(edited("vres: 480", "vres: 480, gate_start: 120")), "");
    assert_finding(findings_with_byte(0x016, 0x00), "f:0x0016:", "error", "geometry");
}

Test(rules, defaults_that_are_off_are_not_judged)
{
    uint8_t *image = image_of(example());
    image[0x00C] = 0xFF;
    image[0x00D] |= 0x20;
    image[0x016] = 0x00;
    cr_assert_str_eq(findings_of_image("uc8179", image), "");
}

Test(rules, lut_source)
{
    assert_finding(findings_with_byte(0x00D, 0x3F), "f:0x000d:", "warning", "lut-source");
}

Test(rules, default_mode)
{
    const char *yaml = edited("{mode: kw, hres", "{mode: kwr, hres");
    assert_planted(yaml, "mode: kwr", 0x00D, "note", "default-mode");
}

Test(rules, dc_balance)
{
    const char *yaml = edited("[vdh 25, vdl 25]", "[vdh 40, vdl 10]");
    assert_planted(yaml, "vdh 40", 0x170, "warning", "dc-balance");
    assert_contains(findings_of_yaml(yaml), "ww +9.0 V·s");
}

Test(rules, lut_length)
{
    assert_planted(edited("[vdl 25, vdh 25]", "[vdl 26, vdh 26]"), "vdl 26", 0x1C4, "warning", "lut-length");
}

Test(rules, empty_waveform)
{
    const char *yaml = example();
    for (int i = 0; i < 2; i++)
        yaml = test_replace(test_replace(yaml, "[vdh 25, vdl 25]", "[gnd 50]"), "[vdl 25, vdh 25]", "[gnd 50]");
    assert_planted(yaml, "room:", 0x140, "warning", "empty-waveform");
}

Test(rules, gate_margin)
{
    const char *yaml = edited("vgh: 20 V", "vgh: 12 V");
    assert_planted(yaml, "vgh: 12 V", 0x049, "warning", "gate-margin");
    yaml = test_replace(yaml, "vdh: 15 V", "vdh: 11 V");
    assert_contains(findings_of_yaml(test_replace(yaml, "vdl: -15 V", "vdl: -12 V")), "[gate-margin]");
    assert_lacks(findings_of_yaml(test_replace(yaml, "vdl: -15 V", "vdl: -11.8 V")), "[gate-margin]");
}

Test(rules, unused_data_in_a_range)
{
    assert_finding(findings_with_byte(0x001, 0x7F), "f:0x0140:", "note", "unused-data");
}

Test(rules, unused_data_behind_the_end_of_a_lut)
{
    const char *findings = findings_with_byte(0x079 + 13, 0x05);
    assert_finding(findings, "f:0x007f:", "note", "unused-data");
    assert_lacks(findings, "warning");
}

Test(rules, reserved_data)
{
    assert_finding(findings_with_byte(0xBFF, 0x00), "f:0x0bf0:", "note", "reserved-data");
    cr_assert_str_eq(findings_with_byte(0xBEF, 0x00), "");
    cr_assert_str_eq(findings_with_byte(0x17FF, 0x00), "");
}

Test(rules, not_stored)
{
    const char *yaml = edited("vcom_dc: -1.5 V", "vcom_dc: -1.5 V\n    registers: {hres: 640}");
    assert_finding(findings_of_yaml(yaml), place_of(yaml, "hres: 640"), "warning", "not-stored");
    cr_assert_str_eq(findings_of_yaml(test_replace(yaml, "{waveform: room}", "{waveform: cold}")), "");
}

Test(rules, a_waiver_silences_one_rule_for_one_waveform)
{
    const char *yaml = test_replace(edited("[vdh 25, vdl 25]", "[vdh 40, vdl 5]"), "[vdh 60, vdl 60]", "[vdh 120]");
    const char *findings = findings_of_yaml(test_replace(yaml, "  room:\n", "  room:\n    waive: [dc-balance]\n"));
    assert_lacks(findings, "waveform room: the net impulse");
    assert_contains(findings, "waveform cold: the net impulse");
    assert_contains(findings, "waveform room: the LUTs differ");
}

Test(rules, unknown_waiver)
{
    const char *yaml = edited("  room:\n", "  room:\n    waive: [dc-ballance]\n");
    assert_finding(findings_of_yaml(yaml), place_of(yaml, "waive"), "warning", "unknown-waiver");
    assert_contains(findings_of_yaml(yaml), "'dc-balance'");
}

Test(rules, an_image_gets_one_finding_for_all_ranges_of_a_bank)
{
    const char *yaml = test_replace(edited("[vdh 25, vdl 25]", "[vdh 50]"), "[vdh 60, vdl 60]", "[vdh 70, vdl 50]");
    const char *findings = findings_of_image("uc8179", image_of(yaml));
    assert_contains(findings, "bank 0 ranges 0, 1, worst in range 1: the net impulse should be 0 but is ww +15.0");
    cr_assert_eq(strchr(findings, '\n')[1], '\0', "%s", findings);
}

Test(rules, key_paths_count_banks_as_the_project_lists_them)
{
    const char *yaml = edited("banks:\n", "banks:\n  - {bank: 1, ranges: [{waveform: room}]}\n");
    g_autoptr(LfProject) project = test_project(test_replace(yaml, "hres: 800", "hres: 800, source_start: 8"));
    g_autoptr(LfFindings) findings = lf_project_check(project);
    cr_assert_eq(lf_findings_count(findings), 2);
    cr_assert_str_eq(lf_findings_get(findings, 0)->key_path, "banks" LF_STEP "1" LF_STEP "defaults" LF_STEP "hres");
    cr_assert_str_eq(lf_findings_get(findings, 1)->key_path, "banks" LF_STEP "0");
}

Test(rules, each_is_documented)
{
    const char *page = test_read(test_source_path("docs/rules.md"), NULL);
    for (const LfRule *const *rule = lf_check_ops(LF_KIND_EPAPER)->rules; *rule; rule++)
        assert_contains(page, test_format("| `%s` | %s |", (*rule)->name, lf_severity_name((*rule)->severity)));
}
