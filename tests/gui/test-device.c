#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

#include "harness.h"

#define BACKUPS ".home/lutforge/backups"
#define TIME_OUT_MS 90000
/* Less than an image, so that a writer of one has to wait. */
#define PIPE_SIZE 4096

TestSuite(device, .fini = gui_stop);

static void open_page(const char *programmer)
{
    test_write("panel.yaml", test_example_yaml("uc8179"));
    test_run_ok("lutforge build panel.yaml -o wanted.bin");
    gui_start("panel.yaml", NULL);
    gui_keys("alt+4");
    if (programmer)
        gui_fill("programmer", programmer);
}

static void consent(void)
{
    gui_wait_for("consent");
    gui_fill("consent", "BURN");
}

static bool chip_is_untouched(void)
{
    return test_run("test ! -e chip.bin || test -z \"$(tr -d '\\377' <chip.bin)\"").status == 0;
}

/* Starts a burn and stops it with VPP on: the simulated chip saves its cells then, and here its file is a full pipe. */
static int stall_a_burn(void)
{
    open_page("sim:chip.bin");
    gui_click("device.burn");
    gui_wait_for("consent");
    unlink(test_path("chip.bin"));
    cr_assert_eq(mkfifo(test_path("chip.bin"), 0600), 0);
    int pipe = open(test_path("chip.bin"), O_RDWR | O_CLOEXEC);
    cr_assert_eq(fcntl(pipe, F_SETPIPE_SZ, PIPE_SIZE), PIPE_SIZE);
    consent();
    cr_assert_eq(poll(&(struct pollfd){.fd = pipe, .events = POLLIN}, 1, TIME_OUT_MS), 1);
    return pipe;
}

/* Puts what the chip has saved in a plain file, and lets the burn go on. */
static void resume_the_burn(int pipe)
{
    uint8_t cells[6144];
    cr_assert_eq(unlink(test_path("chip.bin")), 0);
    for (size_t size = 0; size < sizeof cells;) {
        ssize_t count = read(pipe, cells + size, sizeof cells - size);
        cr_assert_gt(count, 0);
        size += (size_t)count;
    }
    test_write_bytes("first-pass.bin", cells, sizeof cells);
    close(pipe);
}

Test(device, burns_the_simulator_after_typed_consent)
{
    open_page(NULL);
    gui_screenshot("device-idle");
    gui_click("device.burn");
    gui_wait_for("sim:chip.bin");
    gui_screenshot("device-programmers");
    gui_click("sim:chip.bin");
    gui_wait_gone("found");

    gui_click("device.burn");
    gui_wait_text("plan", "backup-uc8179-");
    gui_fill("consent", "burn");
    cr_assert_not(gui_is_sensitive("burn_now"));
    gui_screenshot("device-consent");
    gui_keys("Escape");
    gui_wait_text("headline", "the chip is unchanged");
    cr_assert(chip_is_untouched());

    gui_keys("ctrl+shift+b");
    consent();
    gui_wait_text("headline", "The chip holds the project");
    gui_screenshot("device-burnt");
    test_run_ok("cmp chip.bin wanted.bin");
    cr_assert_str_eq(test_run_ok("cat " BACKUPS "/* | wc -c; cat " BACKUPS "/* | tr -d '\\377' | wc -c"), "12288\n0\n");
}

Test(device, probes_verifies_tries_and_reads)
{
    open_page("sim:chip.bin");
    gui_click("device.verify");
    gui_wait_text("headline", "differs");
    test_run_ok("sed 's/vdl 25/vdl 24/' panel.yaml | lutforge build - -o chip.bin && cp chip.bin before.bin");

    gui_click("device.probe");
    gui_wait_text("report", "uc8179");
    gui_screenshot("device-probe");

    gui_click("device.try");
    gui_wait_for("size");
    gui_screenshot("device-try");
    gui_fill("size", "64x8");
    gui_wait_text("headline", "The waveform was shown");
    assert_contains(gui_text("report"), "room");
    test_run_ok("cmp chip.bin before.bin");

    gui_click("device.read");
    gui_wait_text("name_label", "Read from the chip");
    gui_keys("ctrl+s");
    gui_pick_file("read.yaml");
    gui_wait_file("read.yaml");
    test_run_ok("lutforge build read.yaml -o read.bin && cmp read.bin chip.bin");
}

Test(device, a_failed_burn_says_that_the_chip_has_changed)
{
    open_page("sim:chip.bin,fault=cut:100");
    gui_click("device.burn");
    consent();
    gui_wait_text("headline", "the chip has changed");
    assert_contains(gui_text("report"), "backup-uc8179-");
    gui_screenshot("device-failed");
    cr_assert_not(chip_is_untouched());
}

Test(device, the_window_stays_open_until_a_burn_ends)
{
    int pipe = stall_a_burn();
    gui_wait_gone("consent");
    gui_keys("ctrl+w");
    gui_wait_for("A burn is under way: wait until it ends");
    gui_keys("ctrl+q");
    gui_screenshot("device-burning");
    cr_assert_not(gui_is_sensitive("device.probe"));

    resume_the_burn(pipe);
    gui_wait_text("headline", "The chip holds the project");
    test_run_ok("cmp chip.bin wanted.bin");
}

Test(device, a_signal_ends_a_burn_before_the_bank_is_valid)
{
    int pipe = stall_a_burn();
    gui_signal(SIGTERM);
    gui_wait_text("headline", "Stopping");
    resume_the_burn(pipe);
    cr_assert_eq(gui_wait_exit(), 0);
    /* A further pass would have saved the file anew. */
    cr_assert_not(g_file_test(test_path("chip.bin"), G_FILE_TEST_EXISTS));
    cr_assert_eq((uint8_t)test_read("first-pass.bin", NULL)[0], 0xFF);
    /* The simulated chip would object to VPP that is left on. */
    const char *log = test_read("editor.log", NULL);
    assert_contains(log, "The chip has changed");
    assert_lacks(log, "VPP was left on");
}

Test(device, a_signal_declines_a_burn_that_awaits_consent)
{
    open_page("sim:chip.bin");
    gui_click("device.burn");
    gui_wait_for("consent");
    gui_signal(SIGTERM);
    cr_assert_eq(gui_wait_exit(), 0);
    cr_assert(chip_is_untouched());
}

Test(device, stop_ends_a_burn_before_the_bank_is_valid)
{
    int pipe = stall_a_burn();
    gui_click("device.stop");
    gui_wait_text("headline", "Stopping");
    resume_the_burn(pipe);
    gui_wait_text("headline", "the chip has changed");
    assert_contains(gui_text("report"), "now uses no bank");
    cr_assert_not(g_file_test(test_path("chip.bin"), G_FILE_TEST_EXISTS));
    cr_assert(gui_is_sensitive("device.probe"));
}

Test(device, hands_over_to_bank_1)
{
    open_page("sim:chip.bin");
    test_run_ok("sed 's/vdl 25/vdl 24/' panel.yaml | lutforge build - -o chip.bin && cp chip.bin before.bin");
    gui_click("device.burn");
    gui_wait_text("headline", "the chip is unchanged");
    test_run_ok("cmp chip.bin before.bin");

    gui_choose("to_bank", "Bank 1");
    gui_click("device.burn");
    gui_wait_text("plan", "“retire” hands over to bank 1");
    gui_click("consent_dialog > Cancel");
    gui_wait_text("headline", "the chip is unchanged");

    gui_click("retire");
    gui_click("device.burn");
    consent();
    gui_wait_text("headline", "The chip holds the project");
    /* Bank 0 loses its check code and nothing else; bank 1 is the project's bank 0. */
    test_run_ok("(printf '\\0'; head -c 3072 before.bin | tail -c +2; head -c 3072 wanted.bin) | cmp - chip.bin");
}

Test(device, burns_a_project_with_errors_only_by_force)
{
    test_write("panel.yaml", test_replace(test_example_yaml("uc8179"), "hres: 800", "hres: 800, source_start: 8"));
    gui_start("panel.yaml", NULL);
    gui_keys("alt+4");
    gui_fill("programmer", "sim:chip.bin");
    gui_click("device.burn");
    gui_wait_text("headline", "the chip is unchanged");
    assert_contains(gui_text("report"), "[geometry]");
    cr_assert(chip_is_untouched());

    gui_click("force");
    gui_click("device.burn");
    gui_wait_text("plan", "[geometry]");
    consent();
    gui_wait_text("headline", "The chip holds the project");
    test_run_ok("lutforge build panel.yaml -o wanted.bin && cmp chip.bin wanted.bin");
}

/* As far as the first request for VPP, through the FTDI rig. The file "hand" stands for the supply's switch. */
static void burn_with_a_manual_supply(void)
{
    gui_setenv("GUI_PRELOAD", RIG_FOLDER "/rig-preload.so");
    gui_setenv("RIG_CHIP", "sim:chip.bin");
    gui_setenv("RIG_HAND", "hand");
    gui_setenv("RIG_LOG", "rig.log");
    open_page("ftdi:vpp=manual");
    gui_click("device.burn");
    consent();
    gui_wait_for("Switch VPP On");
}

Test(device, asks_for_vpp_by_hand_around_each_pass)
{
    burn_with_a_manual_supply();
    gui_screenshot("device-vpp-on");
    /* The data, then the check code. */
    for (int pass = 0; pass < 2; pass++) {
        gui_wait_for("Switch VPP On");
        test_write("hand", "");
        gui_click("VPP Is On");
        gui_wait_for("Switch VPP Off");
        gui_screenshot("device-vpp-off");
        unlink(test_path("hand"));
        gui_click("VPP Is Off");
    }
    gui_wait_text("headline", "The chip holds the project");
    test_run_ok("cmp chip.bin wanted.bin");
    gui_keys("ctrl+q");
    cr_assert_eq(gui_wait_exit(), 0);
    assert_lacks(test_read("rig.log", NULL), "breach");
}

Test(device, enter_does_not_claim_that_vpp_is_on)
{
    burn_with_a_manual_supply();
    gui_keys("Return");
    gui_wait_text("headline", "the chip is unchanged");
    cr_assert(chip_is_untouched());
}

Test(device, an_unanswered_request_to_switch_vpp_off_ends_in_a_warning)
{
    burn_with_a_manual_supply();
    test_write("hand", "");
    gui_click("VPP Is On");
    /* Once after the pass, and once more as the burn winds up. */
    for (int request = 0; request < 2; request++) {
        gui_wait_for("Switch VPP Off");
        gui_keys("Escape");
    }
    gui_wait_text("report", "VPP MAY STILL BE ON");
}
