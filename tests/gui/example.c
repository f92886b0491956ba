#include "example.h"

#include "edit/lut-text.h"

const char *example_write(void)
{
    const char *text = test_format("# Panel 7, from the März batch\n%s", test_example_yaml("uc8179"));
    test_write(EXAMPLE_FILE, text);
    return text;
}

void example_start(void)
{
    example_write();
    gui_start(EXAMPLE_FILE, NULL);
}

const char *example_saved_text(void)
{
    gui_save();
    return test_read(EXAMPLE_FILE, NULL);
}

const char *example_saved_lut(const char *waveform, LfLutId lut)
{
    g_autoptr(LfProject) project = test_project(example_saved_text());
    cr_assert_not_null(lf_project_waveform(project, waveform), "no waveform %s", waveform);
    return test_lut_text(lf_project_waveform(project, waveform), lut);
}

void example_edit(void)
{
    gui_click("canvas@kw.1.1");
    gui_keys("shift+Right");
    assert_contains(gui_text("summary"), "51 frames");
}
