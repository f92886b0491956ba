#include "check/kind.h"
#include "fonts.h"

/* The rules that fire, with a space behind each. */
static const char *rules_for(unsigned rom, const char *glyphs)
{
    g_autoptr(LfProject) project = test_project(test_format(HEAD "rom: %u\nglyphs: {%s}\n", rom, glyphs));
    g_autoptr(LfFindings) findings = lf_findings_new();
    lf_font_check_ops.check(lf_project_model(project), findings);
    const char *rules = "";
    for (size_t i = 0; i < lf_findings_count(findings); i++)
        rules = test_format("%s%s ", rules, lf_finding_rule(lf_findings_get(findings, i)));
    return rules;
}

static unsigned count_accepted(unsigned rom, const char *rows)
{
    unsigned count = 0;
    for (unsigned code = 0; code < 256; code++)
        count += *rules_for(rom, test_format("%u: %s", code, rows)) == '\0';
    return count;
}

/* Datasheet, "Features": 160 + 32 and 192 + 48 patterns. */
Test(check, each_rom_has_the_datasheets_number_of_slots)
{
    cr_assert_eq(count_accepted(192, T_ROWS), 192);
    cr_assert_eq(count_accepted(192, TALL_ROWS), 32);
    cr_assert_eq(count_accepted(240, T_ROWS), 240);
    cr_assert_eq(count_accepted(240, TALL_ROWS), 48);
}

Test(check, slots_end_where_the_datasheet_says)
{
    static const unsigned fixed[] = {0x10, 0x1f, 0x80, 0x9f}, short_only[] = {0x20, 0x7f, 0xa0, 0xdf};
    for (size_t i = 0; i < G_N_ELEMENTS(fixed); i++) {
        cr_assert_str_eq(rules_for(192, test_format("%u: " T_ROWS, fixed[i])), "glyph-slot ");
        cr_assert_str_eq(rules_for(192, test_format("%u: " T_ROWS, short_only[i])), "");
        cr_assert_str_eq(rules_for(240, test_format("%u: " TALL_ROWS, short_only[i])), "glyph-slot ");
    }
    cr_assert_str_eq(rules_for(240, "0x10: " TALL_ROWS ", 0x1f: " TALL_ROWS ", 0xe0: " TALL_ROWS), "");
}

Test(check, cg_ram_holds_eight_short_or_four_tall_patterns)
{
    cr_assert_str_eq(rules_for(240, "7: " T_ROWS), "cgram-glyph ");
    cr_assert_str_eq(rules_for(240, "8: " T_ROWS), "glyph-slot ");
    cr_assert_str_eq(rules_for(240, "0: " T_ROWS ", 6: " TALL_ROWS), "cgram-glyph cgram-glyph ");
    cr_assert_str_eq(rules_for(240, "1: " T_ROWS ", 6: " TALL_ROWS), "glyph-slot cgram-glyph ");
    cr_assert_str_eq(rules_for(240, "1: " TALL_ROWS), "glyph-slot cgram-glyph ");
}

Test(check, only_a_short_glyph_shares_a_row_with_the_cursor)
{
    const char *underlined = test_replace(T_ROWS, ".....", "#####");
    cr_assert_str_eq(rules_for(240, test_format("0x41: %s", underlined)), "cursor-row ");
    cr_assert_str_eq(rules_for(240, test_format("0xe0: %s", underlined)), "");
}

Test(check, repeated_characters_and_raw_bits_are_reported)
{
    cr_assert_str_eq(rules_for(240, "0x80: &g {char: °, rows: ['#####']}, 0x81: *g"), "repeated-char ");
    cr_assert_str_eq(rules_for(240, "0x80: {raw_bits: 00 80, rows: ['#####']}"), "raw-bits ");
}

Test(check, a_finding_has_its_line_and_fails_the_check)
{
    test_write("font.yaml", HEAD "glyphs:\n  0x20: " T_ROWS "\n  65: " TALL_ROWS "\n");
    const TestRun run = test_run("lutforge check font.yaml");
    cr_assert_eq(run.status, 1);
    assert_contains(run.out, "font.yaml:5: error: glyph 0x41 'A' has 10 rows, but the chip shows only 8");
}

Test(diff, changed_glyphs_stand_side_by_side)
{
    test_write("a.yaml", HEAD "glyphs:\n  0x54: " T_ROWS "\n  0x80: {char: a, rows: ['#####']}\n");
    test_run_ok("sed 's/\"#####\"/\".###.\"/; s/char: a/char: b/; s/^glyphs/rom: 192\\n&/' a.yaml > b.yaml");
    const TestRun run = test_run("lutforge diff a.yaml b.yaml");
    cr_assert_eq(run.status, 1);
    assert_contains(run.out, "rom: 240 -> 192");
    assert_contains(run.out, "glyph 0x54 'T': 11 dots -> 9 dots");
    assert_contains(run.out, "##### -> .###.\n");
    assert_contains(run.out, "..#..    ..#..\n");
    assert_contains(run.out, "glyph 0x80 char: 'a' -> 'b'");
}

Test(diff, a_project_equals_its_image)
{
    test_write("font.yaml", HEAD "rom: 192\nglyphs:\n  0x54: {char: Т, rows: ['#####']}\n  0x55: ['.....']\n");
    test_run_ok("lutforge build font.yaml -o font.hex && lutforge diff font.yaml font.hex");
}

Test(map, every_byte_is_accounted_for_in_order)
{
    test_write("font.yaml", HEAD "glyphs:\n  0x54: " T_ROWS "\n  0x56: " TALL_ROWS "\n"
                                 "  0xff: {raw_bits: 00 e0, rows: ['#...#']}\n");
    const uint8_t *rom = built_rom("font.yaml");
    const char *map = test_run_ok("lutforge map font.yaml");
    assert_contains(map, "glyph 0x54 'T', 5x8\n  0x0540  1f  #####  row 1\n");
    assert_contains(map, "0x0569  01  ....#  row 10, never shown\n");
    g_auto(GStrv) lines = g_strsplit(map, "\n", -1);
    size_t next = 0;
    for (char **line = lines; *line; line++) {
        if (!g_str_has_prefix(*line, "  0x"))
            continue;
        char *rest = NULL;
        cr_assert_eq(strtoul(*line, &rest, 16), next);
        const uint8_t value = (uint8_t)strtoul(rest, &rest, 16);
        for (size_t count = g_str_has_prefix(rest, " x ") ? strtoul(rest + 3, NULL, 10) : 1; count > 0; count--)
            cr_assert_eq(rom[next++], value);
    }
    cr_assert_eq(next, ROM_SIZE);
}
