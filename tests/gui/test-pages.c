/* Every page and dialog opens, and fits the screen. With LUTFORGE_SCREENSHOTS, these are the pictures to look at. */
#include "harness.h"

TestSuite(pages, .fini = gui_stop);

static void visit(const char *keys, const char *target, const char *name)
{
    gui_keys(keys);
    gui_wait_for(target);
    gui_screenshot(name);
}

Test(pages, the_real_dump_fits_on_every_page)
{
    gui_start(test_shared_path(TEST_REAL_DUMP), NULL);
    assert_contains(gui_title(), "uc8179-hink-e0583a51.bin");
    /* From the image's bytes: ranges 0 and 4 have 45 frames at 50 Hz and 29 at 60 Hz. */
    assert_contains(gui_text("summary"), "0.48 s · 29 frames at 60 Hz");
    gui_click("up to 5 °C");
    assert_contains(gui_text("summary"), "0.90 s · 45 frames at 50 Hz");
    gui_choose("compare", "range_3");
    gui_screenshot("dump-waveform");
    gui_click("Settings");
    visit("F8", "findings", "dump-settings");
    visit("F8 alt+2", "defaults", "dump-bank");
    assert_contains(gui_text("hres"), "648");
    gui_locate("border_table > 7.1");
    gui_locate("low_voltage");
    gui_screenshot("dump-bank-end");
    visit("alt+3", "byte_map", "dump-bytes");
    assert_contains(gui_text("checksum"), "0xa0c9c75b");
    visit("alt+4", "device.read", "dump-device");
    cr_assert_not(gui_is_sensitive("win.undo"), "looking must change nothing");
}

Test(pages, every_dialog_fits)
{
    gui_start(test_write("two-banks.yaml", test_read(test_source_path("samples/uc8179-two-banks.yaml"), NULL)), NULL);
    gui_click("canvas@kw.2.1");
    gui_screenshot("sample");
    visit("ctrl+t", "kind", "dialog-new");
    visit("Escape ctrl+r", "duration", "dialog-retime");
    visit("Escape ctrl+p", "curve", "dialog-spread");
    visit("Escape ctrl+e", "format", "dialog-export");
    visit("Escape F1", "GtkShortcutsWindow", "dialog-shortcuts");
    gui_keys("Escape");
    gui_click("project.assign");
    gui_screenshot("dialog-assign");
    gui_keys("Escape");
    gui_right_click("canvas@kw.1.1");
    gui_wait_for("Paste After It");
    gui_screenshot("canvas-menu");
    assert_contains(gui_text("GtkPopoverMenu"), "Split Phase");
}

/* Many desktops set this, and it changes the height of lines. */
Test(pages, the_device_page_opens_with_hinted_font_metrics)
{
    gui_add_gtk_setting("gtk-hint-font-metrics=true");
    gui_start(test_write("panel.yaml", test_example_yaml("uc8179")), NULL);
    gui_keys("alt+4");
    assert_contains(gui_text("outcome"), "Pick a Programmer");
    gui_fill("programmer", "sim:chip.bin");
    gui_click("device.probe");
    gui_wait_text("headline", "The chip answers");
}
