#include "harness.h"

#define T_ROWS                                                                                                         \
    "    - \"#####\"  # the bar\n    - \"..#..\"\n    - \"..#..\"\n    - \"..#..\"\n    - \"..#..\"\n    - "           \
    "\"..#..\"\n    - \"..#..\"\n    - \".....\"\n"

static const char yaml[] = "lutforge: 1\nchip: nt7603\nrom: 240\n# Mine.\nglyphs:\n  0x54:\n" T_ROWS;

TestSuite(font, .fini = gui_stop);

static const char *saved(void)
{
    gui_save();
    return test_read("font.yaml", NULL);
}

/* The first eight bytes of a code in the build of the saved file. */
static const char *saved_rows(unsigned code)
{
    gui_save();
    return test_run_ok("lutforge build font.yaml -o font.bin && xxd -p -s %u -l 8 font.bin", code * 16);
}

Test(font, painting_changes_only_its_rows_and_a_stroke_is_one_step)
{
    gui_start(test_write("font.yaml", yaml), NULL);
    gui_click("chart@0x54");
    gui_click("dots@0,1");
    const char *dotted = test_replace(yaml, "\"..#..\"", "\"#.#..\"");
    cr_assert_str_eq(saved(), dotted);

    gui_drag("dots@4,1", "dots@4,6");
    cr_assert_str_eq(saved_rows('T'), "1f15050505050500\n");
    gui_keys("ctrl+z");
    cr_assert_str_eq(saved(), dotted);

    gui_drag("dots@0,0", "dots@3,0");
    cr_assert_str_eq(saved(), test_replace(dotted, "#####", "....#"));
}

Test(font, the_keyboard_paints_shifts_inverts_copies_and_removes)
{
    gui_start(test_write("font.yaml", yaml), NULL);
    gui_click("chart@0x20");
    gui_keys("T Return Down Right space");
    cr_assert_str_eq(saved_rows('T'), "1f0c040404040400\n");
    gui_keys("ctrl+Right ctrl+Down");
    cr_assert_str_eq(saved_rows('T'), "001f060202020202\n");

    gui_keys("ctrl+c Escape Down ctrl+v");
    gui_wait_text("heading", "0x55 'U'");
    gui_keys("alt+i Up Delete");
    cr_assert_str_eq(saved_rows('U'), "1f00191d1d1d1d1d\n");
    assert_lacks(test_read("font.yaml", NULL), "0x54");
}

Test(font, the_preview_follows_the_text_and_the_characters_named)
{
    test_run_ok("lutforge new --chip nt7603 -o font.yaml");
    gui_start(test_path("font.yaml"), NULL);
    gui_screenshot("font");
    gui_click("chart@0x41");
    gui_fill("character", "U+0410");
    gui_fill("message", "BAD");
    gui_wait_text("remark", "no glyph for 'A'");
    gui_save();
    assert_contains(test_run_ok("lutforge info font.yaml"), "Other characters: А °");

    gui_choose("rom", "192 characters");
    gui_click("chart@0x80");
    gui_wait_text("slot", "Fixed in the 192-character ROM");
    cr_assert_not(gui_is_sensitive("font.invert"));
    gui_click("dots@0,0");
    cr_assert_str_eq(saved_rows(0x80), "0000000000000000\n");
    assert_contains(test_read("font.yaml", NULL), "\nrom: 192\n");
    gui_screenshot("font-192");
}

Test(font, a_finding_leads_to_its_glyph)
{
    gui_start(test_write("font.yaml", test_replace(yaml, ".....", "#####")), NULL);
    gui_wait_text("heading", "0x00");
    gui_click("first_finding");
    gui_wait_text("heading", "0x54 'T'");
}
