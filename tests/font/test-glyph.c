#include "font/screen.h"
#include "fonts.h"

static const char *art(const LfGlyph *glyph)
{
    g_autofree char *text = lf_glyph_art(glyph, 5);
    return test_format("%s", g_strchomp(g_strdelimit(text, "\n", ' ')));
}

Test(glyph, shifting_wraps_round_and_inverting_flips_every_dot)
{
    LfGlyph glyph = {.height = 3, .rows = {0x18, 0x00, 0x01}};
    lf_glyph_shift(&glyph, 5, 3, -1, 0);
    cr_assert_str_eq(art(&glyph), "#...# ..... ...#.");
    lf_glyph_shift(&glyph, 5, 3, 0, 1);
    cr_assert_str_eq(art(&glyph), "...#. #...# .....");
    lf_glyph_invert(&glyph, 5, 4);
    cr_assert_str_eq(art(&glyph), "###.# .###. ##### #####");
}

Test(glyph, a_line_leaves_no_gap)
{
    LfGlyph glyph = {0};
    lf_glyph_draw_line(&glyph, 5, 5, (LfDot){4, 0}, (LfDot){0, 4}, true);
    cr_assert_str_eq(art(&glyph), "....# ...#. ..#.. .#... #....");
}

Test(glyph, a_paste_that_would_lose_dots_is_refused)
{
    g_autoptr(LfFont) font = lf_font_new(lf_chip_find("nt7603", NULL));
    const char *tall = "..... ..... ..... ..... ..... ..... ..... ..... ..#..";
    cr_assert_not(lf_font_paste(font, 0x41, tall, NULL));
    cr_assert_not(lf_font_paste(font, 0x41, "hello", NULL));
    cr_assert_not(lf_font_paste(font, 0x08, ".....", NULL));
    cr_assert_eq(lf_font_glyph_count(font), 0);
    cr_assert(lf_font_paste(font, 0xe0, tall, NULL));
    cr_assert_str_eq(art(&font->glyphs[0xe0]), test_format("%s .....", tall));
}

/* The two lines, and then any warnings. */
static const char *screen_of(const char *text)
{
    g_autoptr(LfProject) project =
        test_project(HEAD "glyphs:\n  0x54: " T_ROWS "\n  0x5c: " T_ROWS "\n  0x65: {char: é, rows: " T_ROWS "}\n"
                          "  0x7e: " T_ROWS "\n  0xe0: {char: g, rows: " TALL_ROWS "}\n");
    g_autoptr(LfFindings) notes = lf_findings_new();
    LfScreen screen;
    cr_assert(lf_screen_lay_out(&screen, lf_project_model(project), text, notes, NULL));
    const LfFinding *warning = lf_findings_get(notes, 0);
    return test_format("%u rows|%.16s|%.16s|%s", screen.cell->rows, (char *)screen.codes[0], (char *)screen.codes[1],
                       warning ? lf_finding_message(warning) : "");
}

Test(screen, text_becomes_codes_on_lines_of_sixteen)
{
    cr_assert_str_eq(screen_of("T é\\n\\x7e\\\\\\T"), "8 rows|T e             |~\\\\T            |");
    cr_assert_str_eq(screen_of("TTTTTTTTTTTTTTTT\ne\xcc\x81"), "8 rows|TTTTTTTTTTTTTTTT|e               |");
    cr_assert_str_eq(screen_of("TTTTTTTTTTTTTTTT~"), "8 rows|TTTTTTTTTTTTTTTT|~               |");
}

Test(screen, what_cannot_be_shown_is_said)
{
    assert_contains(screen_of("Tee\\x41"), "no glyph for 'e', 0x41,");
    assert_contains(screen_of("T\nT\nTTT"), "no room for the last 3");
    assert_contains(screen_of("g\nT"), "only the top 8 rows");
}

Test(screen, a_tall_glyph_on_one_line_picks_the_tall_font)
{
    cr_assert_str_eq(screen_of("g"), "10 rows|\xe0               |                |");
}
