/* The sidebar, the temperature bar, the bank page, the byte map and the findings. */
#include "example.h"

TestSuite(bank, .fini = gui_stop);

/* Of the saved project's image, in hex. */
static const char *saved_bytes(unsigned address, unsigned count)
{
    gui_save();
    return test_run_ok("lutforge build " EXAMPLE_FILE " -o out.bin && xxd -p -s %u -l %u out.bin | tr -d '\\n'",
                       address, count);
}

Test(bank, a_boundary_is_dragged_and_nothing_else_in_the_file_changes)
{
    const char *before = example_write();
    gui_start(EXAMPLE_FILE, NULL);
    gui_drag("range_bar@10", "range_bar@17");
    cr_assert_str_eq(example_saved_text(), test_replace(before, "up_to: 10 C", "up_to: 17 C"));
    gui_keys("ctrl+z");
    cr_assert_str_eq(example_saved_text(), before);

    gui_click("range_bar@5");
    assert_contains(gui_text("waveform_name"), "cold");
    gui_keys("shift+Left Right Insert");
    /* The boundaries start at address 1, and 7F ends them. */
    cr_assert_str_eq(saved_bytes(1, 4), "09137fff");
    gui_keys("Left Left Delete");
    cr_assert_str_eq(saved_bytes(1, 4), "137fffff");
}

Test(bank, waveforms_are_duplicated_renamed_assigned_and_deleted)
{
    example_start();
    gui_click("Duplicate Waveform");
    gui_keys("F2");
    gui_fill("name", "cold");
    gui_wait_text("fault", "already a waveform 'cold'");
    gui_fill("name", "<mild> & dry");
    gui_wait_gone("EdOptionsDialog");
    gui_click("Settings");
    gui_wait_for("register_group");
    gui_locate("Register Mode");
    gui_screenshot("register-settings");
    gui_click("Assign to a Range");
    gui_click("run_button");
    gui_right_click("project_list > cold");
    gui_click("Delete Waveform");
    gui_wait_text("findings_count", "No findings");
    g_autoptr(LfProject) project = test_project(example_saved_text());
    cr_assert_null(lf_project_waveform(project, "cold"));
    cr_assert_str_eq(lf_range_waveform(lf_bank_select_range(lf_project_bank(project, 0), 0))->name, "<mild> & dry");

    gui_click("project_list > room");
    gui_keys("Delete");
    assert_contains(gui_text("findings_count"), "1 error");
    gui_click("above 10 °C");
    gui_screenshot("blank-range");
    gui_keys("ctrl+z");
    assert_contains(gui_text("waveform_name"), "room");
    gui_click("Fill Bank 1 with the Selected Waveform");
    cr_assert_str_eq(saved_bytes(0xc00, 2), "a57f");
}

Test(bank, the_forms_write_the_bytes_that_the_datasheet_gives)
{
    example_start();
    gui_keys("alt+2");
    gui_fill("Upper bound of range 0", "-5");
    gui_choose("Waveform of range 0", "room");
    gui_fill("lut_version > value", "0x0a0b0c");
    gui_fill("border_table > 1.1", "vdl 9");
    gui_fill("hres > value", "650");
    assert_contains(gui_text("AdwToastWidget"), "use 648 or 656");
    gui_fill("hres > value", "648");
    gui_click("border_float > value");
    cr_assert_str_eq(saved_bytes(0x01, 1), "fb");
    cr_assert_str_eq(saved_bytes(0x13, 4), "b1072251");
    cr_assert_str_eq(saved_bytes(0x1f, 6), "800900000001");
    cr_assert_str_eq(saved_bytes(0x49, 9), "67bf3f03001c001919");
    cr_assert_str_eq(saved_bytes(0xbe0, 3), "0a0b0c");
}

Test(bank, a_finding_leads_to_its_place_and_the_byte_map_follows)
{
    const char *text = test_replace(test_example_yaml("uc8179"), "hres: 800", "hres: 800, source_start: 8");
    gui_start(test_write(EXAMPLE_FILE, test_replace(text, "vdl 60, vdh 60", "vdl 60, vdh 30")), NULL);
    gui_keys("F8");
    gui_click("findings > geometry");
    gui_wait_for("defaults");
    gui_screenshot("finding-geometry");
    gui_click("findings > lut-length");
    assert_contains(gui_text("waveform_name"), "cold");
    assert_contains(gui_text("site_label"), "wk, state 1");

    gui_keys("F8 alt+3");
    /* Range 0 is at 0x49, and its wk LUT 132 bytes on. */
    assert_contains(gui_text("byte_name"), "0x00cd  bank 0 range 0 wk state 1");
    gui_click("byte_map@0x170");
    assert_contains(gui_text("byte_meaning"), "vdh 25, vdl 25");
    gui_keys("alt+1");
    assert_contains(gui_text("waveform_name"), "room");
    assert_contains(gui_text("site_label"), "ww, state 1");
}
