/* Opening, saving, importing and exporting, and the ways that work is kept from being lost. */
#include <signal.h>

#include "example.h"

TestSuite(files, .fini = gui_stop);

#define DRAFTS ".home/lutforge/drafts"
#define EDITED_KW "vdh 26, vdl 25 x1"

static bool has_draft(void)
{
    return test_run("ls " DRAFTS "/*.draft").status == 0;
}

Test(files, an_untouched_project_is_saved_byte_for_byte)
{
    example_write();
    test_run_ok("sed 's/$/\\r/' " EXAMPLE_FILE " | iconv -f UTF-8 -t UTF-16 >'Mä & <b>.yaml'");
    gui_start("Mä & <b>.yaml", NULL);
    cr_assert_str_eq(gui_title(), "Mä & <b>.yaml – lutforge");
    gui_keys("ctrl+shift+s");
    gui_screenshot("dialog-save");
    gui_pick_file("copy.yaml");
    gui_wait_file("copy.yaml");
    test_run_ok("cmp 'Mä & <b>.yaml' copy.yaml");

    gui_keys("ctrl+n");
    gui_screenshot("start-recent");
    gui_click("recent > Mä & <b>.yaml");
    gui_wait_text("name_label", "Mä & <b>.yaml");
}

Test(files, closing_asks_before_it_discards)
{
    example_start();
    example_edit();
    gui_keys("ctrl+w");
    gui_screenshot("dialog-close");
    gui_click("Cancel");
    cr_assert_str_eq(gui_title(), "• panel.yaml – lutforge");
    gui_keys("ctrl+n");
    gui_click("chips > nt7603");
    gui_click("AdwMessageDialog > Save");
    gui_wait_text("place_label", "nt7603");
    assert_contains(test_read(EXAMPLE_FILE, NULL), "vdh 26, vdl 25");

    gui_keys("ctrl+o");
    gui_pick_file(EXAMPLE_FILE);
    gui_click("canvas@kw.1.1");
    gui_keys("shift+Right ctrl+q");
    gui_click("Discard");
    cr_assert_eq(gui_wait_exit(), 0);
    assert_lacks(test_read(EXAMPLE_FILE, NULL), "vdh 27");
    cr_assert_not(has_draft());
}

Test(files, work_is_recovered_after_a_kill)
{
    const char *before = example_write();
    gui_start(EXAMPLE_FILE, NULL);
    example_edit();
    test_run_ok("timeout 90 sh -c 'until ls " DRAFTS "/*.draft; do sleep 0.1; done'");
    gui_signal(SIGKILL);
    cr_assert_eq(gui_wait_exit(), 128 + SIGKILL);
    cr_assert_str_eq(test_read(EXAMPLE_FILE, NULL), before);

    gui_start(NULL);
    gui_wait_for("Recover");
    gui_screenshot("dialog-recover");
    gui_click("Recover");
    cr_assert_str_eq(gui_title(), "• panel.yaml – lutforge");
    cr_assert_str_eq(example_saved_lut("room", LF_LUT_KW), EDITED_KW);
    cr_assert_not(has_draft());
    gui_keys("ctrl+z");
    cr_assert_str_eq(example_saved_text(), before);
}

Test(files, a_terminated_editor_leaves_a_draft_that_outlives_its_file)
{
    example_start();
    example_edit();
    gui_signal(SIGTERM);
    cr_assert_eq(gui_wait_exit(), 0);
    test_run_ok("rm " EXAMPLE_FILE);
    gui_start(NULL);
    gui_click("Recover");
    assert_contains(gui_text("summary"), "51 frames");
    assert_contains(gui_text("place_label"), "not saved");
}

Test(files, a_change_on_disk_is_noticed_and_never_overwritten_unasked)
{
    const char *text = example_write();
    gui_start(EXAMPLE_FILE, NULL);
    test_write(EXAMPLE_FILE, test_replace(text, "up_to: 10 C", "up_to: 3 C"));
    gui_wait_for("disk_bar");
    gui_screenshot("changed-on-disk");
    gui_click("Reload");
    gui_wait_for("up to 3 °C");
    cr_assert_not(gui_shows("disk_bar"));

    example_edit();
    test_write(EXAMPLE_FILE, text);
    gui_keys("ctrl+s");
    gui_wait_text("window", "Overwrite the Changed File?");
    cr_assert_str_eq(test_read(EXAMPLE_FILE, NULL), text);
    gui_click("Overwrite");
    assert_contains(test_read(EXAMPLE_FILE, NULL), "up_to: 3 C");
    cr_assert_not(gui_shows("disk_bar"));
}

Test(files, a_faulty_file_shows_its_error_and_line)
{
    const char *text = example_write();
    test_write(EXAMPLE_FILE, test_replace(text, "vcom_dc: -1.6 V", "vcom_dc: -1.52 V # <measured>"));
    gui_start(EXAMPLE_FILE, NULL);
    const char *line = g_strchomp((char *)test_run_ok("grep -n measured " EXAMPLE_FILE " | cut -d: -f1"));
    assert_contains(gui_text("message"), test_format("panel.yaml:%s:14: error: vcom_dc -1.52 V is not a step", line));
    assert_contains(gui_text("excerpt"), test_format("▶ %4s      vcom_dc: -1.52 V # <measured>", line));
    gui_screenshot("error");
    test_write(EXAMPLE_FILE, text);
    gui_click("Try Again");
    gui_wait_for("canvas");
}

Test(files, a_dropped_image_opens_once_its_chip_is_named)
{
    test_run_ok("head -c 6144 /dev/zero | tr '\\0' '\\377' | gzip >blank.bin.gz");
    gui_start(NULL);
    gui_drop_file("blank.bin.gz");
    gui_click("Open As…");
    gui_choose("chip", "gd8102");
    gui_screenshot("dialog-open-as");
    gui_click("run_button");
    gui_wait_text("place_label", "gd8102 image");
    gui_screenshot("blank-image");
}

Test(files, exported_code_imports_again)
{
    example_start();
    gui_keys("ctrl+e");
    gui_choose("format", "gxepd2");
    gui_screenshot("dialog-export-code");
    gui_click("run_button");
    gui_pick_file("room.h");
    gui_wait_file("room.h");
    test_run_ok("mkdir cli && lutforge export " EXAMPLE_FILE
                " --to gxepd2 --waveform room -o cli/room.h && cmp room.h cli/room.h");
    if (gui_shows("report_dialog"))
        gui_keys("Escape");

    gui_keys("ctrl+i");
    gui_pick_file("room.h");
    gui_wait_for("run_button");
    gui_screenshot("dialog-import");
    gui_click("run_button");
    gui_wait_text("name_label", "• room.h");
    gui_screenshot("imported");
    assert_contains(gui_text("summary"), "1.00 s · 50 frames at 50 Hz");

    gui_keys("Escape");
    gui_keys("ctrl+n");
    gui_wait_for("recent > " EXAMPLE_FILE);
    assert_lacks(gui_text("recent"), "room.h");
}
