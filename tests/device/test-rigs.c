/* lutforge-prog itself on each real transport, with a rig in place of the hardware. */
#include <signal.h>

#include "fixture.h"

static const char *rig_log(void)
{
    const char *log = test_read("rig.log", NULL);
    assert_lacks(log, "breach");
    return log;
}

static void assert_vpp_rose_and_is_off(void)
{
    const char *log = rig_log(), *last_on = g_strrstr(log, "vpp on");
    cr_assert(last_on && strstr(last_on, "vpp off"), "%s", log);
}

static const char *write_example(void)
{
    return test_write("panel.yaml", test_example_yaml("uc8179"));
}

static void assert_round_trip(const char *transport, const char *path, Image wanted)
{
    test_run_ok("%s '%s'", rig_command(transport, "", "burn --yes"), path);
    test_run_ok("%s", rig_command(transport, "", "read -o back.bin"));
    memset(wanted.bytes + 0xBF0, 0xFF, 16);
    const Image held = image_read("chip.bin"), back = image_read("back.bin");
    cr_assert_arr_eq(held.bytes, wanted.bytes, OTP_SIZE);
    cr_assert_arr_eq(back.bytes, wanted.bytes, OTP_SIZE);
    assert_vpp_rose_and_is_off();
}

static void burn_the_real_dump(const char *transport)
{
    const char *path = test_shared_path(TEST_REAL_DUMP);
    assert_round_trip(transport, path, image_read(path));
    test_run_ok("%s '%s'", rig_command(transport, "", "verify"), path);
}

static void burn_the_example(const char *transport)
{
    g_autoptr(LfProject) project = example_project("uc8179");
    assert_round_trip(transport, write_example(), image_of(project));
}

/* The chip stalls, so VPP stays on until the signal ends it. */
static TestRun burn_until(const char *transport, int signal_number)
{
    write_example();
    const TestRun run = test_run(
        "%s", rig_command(transport, test_format("RIG_CHIP=sim:chip.bin,fault=stall RIG_SIGNAL=%d", signal_number),
                          "--timeout 600 burn panel.yaml --yes"));
    assert_vpp_rose_and_is_off();
    cr_assert_eq(image_read("chip.bin").bytes[0], 0xFF);
    return run;
}

static void assert_winds_up(const char *transport, int signal_number)
{
    const TestRun run = burn_until(transport, signal_number);
    cr_assert_eq(run.status, 4, "%s", run.err);
    assert_contains(run.err, "interrupted\nThe chip has changed, and now uses no bank.");
    test_run_ok("rm chip.bin rig.log");
}

Test(serial, burns_the_real_dump)
{
    burn_the_real_dump("serial");
}

Test(serial, burns_the_example)
{
    burn_the_example("serial");
}

Test(serial, switches_vpp_off_on_sigint)
{
    assert_winds_up("serial", SIGINT);
}

Test(serial, bridge_switches_vpp_off_when_the_host_is_killed)
{
    cr_assert_eq(burn_until("serial", SIGKILL).status, 128 + SIGKILL);
}

Test(gpio, burns_the_real_dump)
{
    burn_the_real_dump("gpio");
}

Test(gpio, burns_the_example)
{
    burn_the_example("gpio");
}

Test(gpio, switches_vpp_off_on_every_signal)
{
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP};
    for (size_t i = 0; i < G_N_ELEMENTS(signals); i++)
        assert_winds_up("gpio", signals[i]);
}

Test(gpio, switches_vpp_off_after_a_time_out)
{
    write_example();
    const TestRun run =
        test_run("%s", rig_command("gpio", "RIG_CHIP=sim:chip.bin,fault=stall", "--timeout 0.3 burn panel.yaml --yes"));
    cr_assert_eq(run.status, 4, "%s", run.err);
    assert_vpp_rose_and_is_off();
}

Test(gpio, keeps_vpp_on_for_the_whole_pass_when_busy_is_not_wired)
{
    write_example();
    assert_contains(test_run_ok("%s", rig_command("gpio", "RIG_TROUBLE=busy-unwired", "burn panel.yaml --yes")),
                    "Burnt and verified");
    assert_vpp_rose_and_is_off();
}

Test(spi, burns_the_real_dump)
{
    burn_the_real_dump("spi");
}

Test(spi, burns_the_example)
{
    burn_the_example("spi");
}

Test(spi, without_a_3_wire_mode_can_still_try)
{
    write_example();
    assert_contains(
        test_run_ok("%s", rig_command("spi", "RIG_TROUBLE=no-3wire", "try panel.yaml --waveform room --size 64x48")),
        "Refreshed 64 x 48");
    assert_lacks(rig_log(), "vpp");
}

Test(ftdi, burns_the_real_dump)
{
    burn_the_real_dump("ftdi");
}

Test(ftdi, burns_the_example)
{
    burn_the_example("ftdi");
}

Test(ftdi, switches_vpp_off_on_sigterm)
{
    assert_winds_up("ftdi", SIGTERM);
}

Test(rigs, try_an_lcd_on_every_transport)
{
    static const char *const transports[] = {"serial", "gpio", "spi", "ftdi"};
    for (size_t i = 0; i < G_N_ELEMENTS(transports); i++)
        assert_contains(test_run_ok("%s '%s'", rig_command(transports[i], "RIG_CHIP=sim:lcd,chip=j1880x", "try"),
                                    test_source_path("samples/j1880x.yaml")),
                        "init bytes");
    assert_lacks(rig_log(), "vpp");
}

Test(rigs, trouble_gets_a_message_with_the_remedy)
{
    static const struct {
        const char *transport, *trouble, *remedy;
    } cases[] = {
        {"serial", "denied", "usermod -aG dialout"},
        {"serial", "silent", "upload the sketch"},
        {"gpio", "denied", "usermod -aG gpio"},
        {"gpio", "no-gpio", "lutforge-prog list"},
        {"gpio", "spi-on", "line 8 (cs) is in use by spi0 CS0; switch SPI off"},
        {"spi", "no-3wire", "cannot read; switch SPI off"},
        {"ftdi", "no-usb", "plug in an FT232H"},
        {"ftdi", "two-adapters", "name one"},
        {"ftdi", "denied", "udev rule"},
        {"ftdi", "claimed", "close the program"},
        {"ftdi", "silent", "does not answer"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const TestRun run =
            test_run("%s", rig_command(cases[i].transport, test_format("RIG_TROUBLE=%s", cases[i].trouble), "probe"));
        cr_assert_eq(run.status, 3, "%s %s: %s", cases[i].transport, cases[i].trouble, run.err);
        assert_contains(run.err, cases[i].remedy);
    }
}

Test(rigs, two_signals_cannot_share_a_line)
{
    const TestRun run = test_run("%s", rig_command("gpio", "", ",pwr=23 probe"));
    cr_assert_eq(run.status, 2);
    assert_contains(run.err, "vpp and pwr are both on line 23");
}

Test(rigs, are_listed)
{
    const char *out = test_run_ok("%s", rig_command("ftdi", "", "list"));
    assert_contains(out, "linux:/dev/gpiochip4");
    assert_contains(out, "ftdi:FT1RIG");
    assert_contains(out, "sim:chip.bin");
}
