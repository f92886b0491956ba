#include "harness.h"

TestSuite(stn, .fini = gui_stop);

static const char *sample(void)
{
    return test_read(test_source_path("samples/j1880x.yaml"), NULL);
}

static const char *saved(void)
{
    gui_save();
    return test_read("stn.yaml", NULL);
}

Test(stn, a_setting_changes_the_voltage_the_bytes_and_its_own_line)
{
    gui_start(test_write("stn.yaml", sample()), NULL);
    gui_screenshot("stn");
    gui_fill("volume > value", "63");
    gui_wait_text("summary", "VLCD 9.48 V");
    gui_wait_text("bytes", "81 3f");
    const char *louder = test_replace(sample(), "volume: 39", "volume: 63");
    cr_assert_str_eq(saved(), louder);

    gui_choose("duty", "1/33");
    cr_assert_str_eq(saved(), test_replace(test_replace(louder, "duty: 1/65", "duty: 1/33"), "bias: 1/9", "bias: 1/6"));
    gui_keys("ctrl+z");
    gui_choose("bias", "1/7");
    gui_click("follower > value");
    gui_wait_text("bytes", "2e ");
    assert_contains(saved(), "duty: 1/65");
    assert_contains(saved(), "bias: 1/7");
    assert_contains(saved(), "follower: false");
}

Test(stn, a_fit_refuses_an_unsafe_voltage_and_takes_a_safe_one)
{
    gui_start(test_write("stn.yaml", sample()), NULL);
    gui_click("stn.fit");
    gui_fill("vlcd", "11.4");
    gui_wait_text("window", "out of reach");
    gui_screenshot("stn-fit");
    gui_fill("vlcd", "9.2");
    gui_wait_text("summary", "VLCD 9.20 V");
    cr_assert_str_eq(saved(), test_replace(test_replace(sample(), "ratio: 3", "ratio: 6"), "volume: 39", "volume: 19"));
}
