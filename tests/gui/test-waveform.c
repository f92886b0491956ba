/* The waveform page. */
#include "example.h"
#include "session.h"

TestSuite(waveform, .fini = gui_stop);

static void export_image(const char *path)
{
    gui_keys("ctrl+e Return");
    gui_pick_file(path);
    gui_wait_file(path);
}

/* "0x147:19>1e ..." */
static const char *differences(const char *a, const char *b)
{
    size_t size_a, size_b;
    const uint8_t *before = (const uint8_t *)test_read(a, &size_a), *after = (const uint8_t *)test_read(b, &size_b);
    const char *text = "";
    cr_assert_eq(size_a, size_b);
    for (size_t i = 0; i < size_a; i++)
        if (before[i] != after[i])
            text = test_format("%s%s0x%zx:%02x>%02x", text, *text ? " " : "", i, before[i], after[i]);
    return text;
}

Test(waveform, a_drag_in_an_image_changes_only_its_bytes_and_is_one_step)
{
    example_write();
    test_run_ok("lutforge build " EXAMPLE_FILE " -o panel.bin && cp panel.bin original.bin");
    gui_start("panel.bin", NULL);

    const GuiPoint further = gui_locate("canvas@kw.1.1.+2"), end = gui_locate("canvas@kw.1.1.+5");
    gui_press(gui_locate("canvas@kw.1.1.end"));
    gui_move(further);
    assert_contains(gui_text("summary"), "1.04 s");
    gui_move(end);
    assert_contains(gui_text("summary"), "1.10 s");
    /* Five more frames of 15 V at 50 Hz, while the button is still down. */
    assert_contains(gui_text("first_finding"), "+1.5 V·s");
    gui_screenshot("drag");
    gui_release();

    gui_keys("ctrl+z");
    assert_contains(gui_text("summary"), "1.00 s");
    cr_assert_not(gui_is_sensitive("win.undo"));
    cr_assert_str_eq(gui_title(), "panel.bin – lutforge");
    gui_keys("ctrl+shift+z");
    export_image("edited.bin");
    /* By the datasheet, range 1 is at 0x140, its LUTs 6, 48, 90, 132 and 174 bytes on, and frames follow the levels. */
    cr_assert_str_eq(differences("original.bin", "edited.bin"),
                     "0x147:19>1e 0x171:19>1e 0x19b:19>1e 0x1c5:19>1e 0x1ef:19>1e");

    gui_keys("ctrl+s");
    gui_pick_file("panel.bin");
    gui_wait_text("window", "this is the image that was opened");
    gui_screenshot("dialog-error");
    cr_assert_str_empty(differences("original.bin", "panel.bin"));
}

Test(waveform, the_pointer_changes_levels_one_lut_and_the_order_of_states)
{
    example_start();
    gui_drag("canvas@ww.1.2", "canvas@ww.1.2.gnd");
    gui_click("All LUTs");
    gui_drag("canvas@kk.1.2.end", "canvas@kk.1.2.-10");
    gui_click("Add State");
    gui_drag("canvas@kk.2.1.state", "canvas@kk.1.1.state");

    gui_press(gui_locate("canvas@wk.1.1.end"));
    gui_move(gui_locate("canvas@wk.1.1.-8"));
    assert_contains(gui_text("site_label"), "for 17 frames");
    gui_keys("Escape");
    gui_release();

    cr_assert_str_eq(example_saved_lut("room", LF_LUT_WW), "vdh 25, gnd 25 x1");
    cr_assert_str_eq(example_saved_lut("room", LF_LUT_KK), "gnd 10 x1; vdl 25, vdh 15 x1");
    cr_assert_str_eq(example_saved_lut("room", LF_LUT_WK), "vdl 25, vdh 25 x1");
    assert_contains(example_saved_text(), "# Panel 7, from the März batch\n");
}

Test(waveform, every_edit_has_a_key)
{
    example_start();
    gui_keys("Right shift+Left shift+Up Insert alt+Up alt+Left");
    cr_assert_str_eq(example_saved_lut("room", LF_LUT_KW), "gnd 10 x2; vdh 25, gnd 24 x1");
    cr_assert_str_eq(example_saved_lut("room", LF_LUT_VCOM), "dc 10 x2; dc 25, dc 24 x1");

    gui_keys("Delete a Down s BackSpace ctrl+c Down ctrl+v");
    gui_wait_for("canvas@kk.2.1");
    cr_assert_str_eq(example_saved_lut("room", LF_LUT_WK), "vdl 13, vdh 24 x1");
    cr_assert_str_eq(example_saved_lut("room", LF_LUT_KK), "vdl 25, vdh 24 x1; vdl 13, vdh 24 x1");
    cr_assert_str_eq(example_saved_lut("cold", LF_LUT_KK), "vdl 60, vdh 60 x1");
}

static int phase_width(void)
{
    return 2 * (gui_locate("canvas@kw.1.1.end").x - gui_locate("canvas@kw.1.1").x);
}

Test(waveform, the_view_zooms_pans_and_plays_without_an_edit)
{
    example_start();
    const int whole = phase_width();
    gui_keys("plus");
    cr_assert_gt(phase_width(), whole * 3 / 2);
    const int before = gui_locate("canvas@kw.1.1.end").x;
    gui_keys("Next");
    const int panned = gui_locate("canvas@kw.1.1.end").x;
    cr_assert_lt(panned, before - 50);
    gui_drag_by("canvas@kw.1.2", 40, 0);
    cr_assert_leq(abs(gui_locate("canvas@kw.1.1.end").x - panned - 40), 1);
    gui_keys("0");
    cr_assert_eq(phase_width(), whole);
    gui_xdotool("click 4");
    cr_assert_gt(phase_width(), whole);

    gui_click("scrubber");
    assert_contains(gui_text("time"), "0.5");
    gui_screenshot("scrubbed");
    gui_click("play_button");
    gui_wait_text("time", "1.00 s");
    cr_assert_not(gui_is_sensitive("win.undo"));
}

Test(waveform, numbers_are_typed_the_same_under_a_decimal_comma)
{
    test_run_ok("localedef -i de_DE -f ISO-8859-1 ./de_DE");
    gui_setenv("LOCPATH", test_path(""));
    gui_setenv("LC_ALL", "de_DE");
    example_start();
    cr_assert_str_eq(session_ask("decimal-point", ""), ",");
    assert_contains(gui_text("summary"), "1.00 s");

    gui_fill("table > 2.1", "VDHR 7");
    gui_fill("table > 2.repeat", "3");
    gui_fill("table > 1.1", "vdh 300");
    assert_contains(gui_text("AdwToastWidget"), "from 0 to 255");
    gui_click("Settings");
    gui_fill("vcom_dc > value", "-1.52");
    assert_contains(gui_text("AdwToastWidget"), "use -1.50 V or -1.55 V");
    gui_screenshot("toast");
    gui_fill("vcom_dc > value", "-1,55");
    gui_choose("frame_rate > value", "70 Hz");
    /* Saving takes what is still being typed. */
    gui_click("vdh > value");
    gui_keys("ctrl+a");
    gui_type("14.2");

    cr_assert_str_eq(example_saved_lut("room", LF_LUT_KW), "vdh 25, vdl 25 x1; vdhr 7 x3");
    assert_contains(example_saved_text(), "frame_rate: 70 Hz\n    vgh: 20 V\n    vdh: 14.2 V\n");
    assert_contains(example_saved_text(), "vcom_dc: -1.55 V");
}

Test(waveform, new_retime_balance_and_spread_are_a_click_away)
{
    example_start();
    gui_drag("canvas@kw.1.1.end", "canvas@kw.1.1.+10");
    assert_contains(gui_text("findings_count"), "warning");
    gui_click("Balance");
    assert_contains(gui_text("findings_count"), "No findings");
    gui_click("Details");
    gui_screenshot("dialog-report");
    gui_keys("Escape");

    gui_click("Retime…");
    gui_fill("duration", "soon");
    gui_wait_text("fault", "“duration” cannot be 'soon'");
    gui_screenshot("dialog-fault");
    gui_fill("duration", "2 s");
    gui_wait_text("summary", "2.00 s");

    gui_click("New…");
    gui_choose("kind", "kwr");
    gui_fill("EdOptionsDialog > waveform", "red & <b>");
    gui_wait_text("waveform_name", "red & <b>");
    gui_screenshot("kwr");
    gui_click("Spread…");
    gui_fill("curve", "5:2, 1");
    gui_wait_text("report", "bank 0 starts the chip in the other mode");
    gui_keys("Escape");
    gui_save();
    assert_contains(test_run_ok("lutforge info " EXAMPLE_FILE " --at 0 --json"), "\"up_to_c\": 5");
    assert_contains(test_run_ok("lutforge check " EXAMPLE_FILE " 2>&1; grep -c 'mode: kwr' " EXAMPLE_FILE), "\n3\n");
}

Test(waveform, the_menu_floats_vcom_and_retime_moves_to_another_chip)
{
    example_start();
    gui_right_click("canvas@vcom.1.2");
    gui_click("Level");
    gui_click("float");
    gui_wait_text("site_label", "phase 2: float");
    gui_wait_gone("GtkPopover");
    cr_assert_str_eq(example_saved_lut("room", LF_LUT_VCOM), "dc 25, float 25 x1");

    gui_keys("ctrl+r");
    gui_fill("to-chip", "gd8102");
    gui_wait_text("place_label", "gd8102 · not saved");
    assert_contains(test_read(EXAMPLE_FILE, NULL), "chip: uc8179");
}
