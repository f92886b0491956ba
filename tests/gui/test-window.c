/* The window's own features, whatever the chip. */
#include "harness.h"

TestSuite(window, .fini = gui_stop);

Test(window, help_and_version_need_no_display)
{
    assert_contains(test_run_ok("env -u DISPLAY -u WAYLAND_DISPLAY lutforge-editor --help"), "--chip");
    assert_contains(test_run_ok("env -u DISPLAY -u WAYLAND_DISPLAY lutforge-editor --version"), "lutforge-editor 0.");
}

Test(window, a_sample_opens_from_the_start_page_and_saves_as_it_is)
{
    gui_start(NULL);
    for (size_t i = 0; lf_chip_builtin(i); i++)
        assert_contains(gui_text("chips"), lf_chip_name(lf_chip_builtin(i)));
    gui_screenshot("start");
    gui_click("samples > uc8179.yaml");
    assert_contains(gui_title(), "uc8179.yaml");
    gui_keys("ctrl+s");
    gui_pick_file("mine.yaml");
    gui_wait_file("mine.yaml");
    cr_assert_str_eq(test_read("mine.yaml", NULL), test_read(test_source_path("samples/uc8179.yaml"), NULL));
    cr_assert_str_eq(gui_title(), "mine.yaml – lutforge");
}

Test(window, the_start_page_leads_to_the_device_page)
{
    gui_start(NULL);
    gui_click("Read a Panel");
    gui_choose("chip", "uc8179");
    gui_click("run_button");
    gui_wait_for("device.read");
    assert_contains(gui_text("place_label"), "uc8179");
}

/* On a busy machine, any click may be this slow. */
Test(window, a_row_answers_a_slow_click)
{
    gui_start(NULL);
    gui_press(gui_locate("chips > nt7603"));
    gui_release();
    gui_wait_text("place_label", "nt7603");
}
