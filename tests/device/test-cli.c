#include <jansson.h>

#include "fixture.h"

#define PROG "lutforge-prog -p sim:chip.bin"

static void set_up(void)
{
    test_write("panel.yaml", test_example_yaml("uc8179"));
    test_write("other.yaml", test_replace(test_example_yaml("uc8179"), "vcom_dc: -1.5 V", "vcom_dc: -1.65 V"));
}

TestSuite(cli, .init = set_up);

static void assert_fails(int status, const char *message, const char *command)
{
    const TestRun run = test_run("%s", command);
    cr_assert_eq(run.status, status, "%s: %d: %s", command, run.status, run.err);
    assert_contains(run.err, message);
}

static bool chip_is_blank(void)
{
    const Image held = image_read("chip.bin"), blank = image_blank();
    return memcmp(&held, &blank, OTP_SIZE) == 0;
}

/* `script` gives the command a terminal. Both of its outputs arrive as `out`. */
static TestRun type_at(const char *typed, const char *command)
{
    return test_run("printf '%s' | TERM=xterm SHELL=/bin/sh script -qec \"%s\" /dev/null", typed, command);
}

Test(cli, burns_verifies_and_reads_back_the_real_dump)
{
    const char *dump = test_shared_path(TEST_REAL_DUMP);
    test_run_ok(PROG " burn '%s' --yes && " PROG " verify '%s' && " PROG " read -o back.hex", dump, dump);
    test_run_ok("srec_cat back.hex -intel -o back.bin -binary");
    Image wanted = image_read(dump);
    memset(wanted.bytes + 0xBF0, 0xFF, 16);
    cr_assert_arr_eq(test_read("back.bin", NULL), wanted.bytes, OTP_SIZE);
}

Test(cli, burn_goes_ahead_only_on_the_typed_word)
{
    cr_assert_eq(type_at("yes\\n", PROG " burn panel.yaml").status, 3);
    cr_assert_eq(type_at("burn\\n", PROG " burn panel.yaml").status, 3);
    assert_fails(3, "--yes", "echo BURN | " PROG " burn panel.yaml");
    cr_assert(chip_is_blank());
    const TestRun run = type_at("BURN\\n", PROG " burn panel.yaml");
    cr_assert_eq(run.status, 0, "%s", run.out);
    assert_contains(run.out, "##] 100%");
    test_run_ok(PROG " verify panel.yaml");
}

Test(cli, burn_with_a_manual_supply_needs_a_person)
{
    const char *command = rig_command("ftdi", "", ",vpp=manual burn panel.yaml --yes");
    assert_fails(3, "nobody switched VPP on", command);
    /* The rig has no hand to switch VPP, so no bit takes. */
    const TestRun run = type_at("\\non\\noff\\n\\004", command);
    cr_assert_eq(run.status, 3, "%s", run.out);
    assert_contains(run.out, "Then type ON: Then type ON: Switch VPP off now");
    assert_lacks(test_read("rig.log", NULL), "vpp on");
}

Test(cli, verify_and_plan_report_by_field_and_write_nothing)
{
    assert_contains(test_run_ok(PROG " plan panel.yaml"), "bank 0 defaults hres: blank -> 800");
    cr_assert_str_eq(test_run_ok("ls"), "other.yaml\npanel.yaml\n");
    test_run_ok(PROG " burn panel.yaml --yes");
    const TestRun run = test_run(PROG " verify other.yaml");
    cr_assert_eq(run.status, 1);
    assert_contains(run.out, "bank 0 range 1 vcom_dc: -1.50 V -> -1.65 V");
    assert_fails(3, "--to-bank 1", PROG " plan other.yaml");
    test_run_ok(PROG " burn other.yaml --to-bank 1 --retire --yes && " PROG " verify other.yaml --to-bank 1");
    assert_contains(test_run(PROG " verify other.yaml").out, "verify with --to-bank 1");
}

Test(cli, verify_with_a_blank_image_checks_that_the_chip_is_blank)
{
    test_run_ok(PROG ",chip=gd8102 read -o blank.bin && " PROG ",chip=gd8102 verify blank.bin");
    test_run_ok(PROG " burn panel.yaml --yes");
    cr_assert_eq(test_run(PROG " verify blank.bin").status, 1);
}

Test(cli, backups_are_named_automatically_and_never_overwrite)
{
    const Image blank = image_blank();
    test_write("precious.bin", "precious");
    assert_fails(2, "never overwrites", PROG " burn panel.yaml --yes --backup precious.bin");
    assert_fails(2, "cannot save the backup", PROG " burn panel.yaml --yes --backup nowhere/b.bin");
    cr_assert_str_eq(test_read("precious.bin", NULL), "precious");
    cr_assert(chip_is_blank());

    test_run_ok(PROG " burn panel.yaml --yes && mv backup-uc8179-*.bin first.bin && cp chip.bin burnt.bin");
    cr_assert_arr_eq(test_read("first.bin", NULL), blank.bytes, OTP_SIZE);
    assert_fails(2, "never overwrites", PROG " burn other.yaml --yes --to-bank 1 --backup first.bin");
    test_run_ok(PROG " burn other.yaml --yes --to-bank 1 --backup second.hex");
    test_run_ok("srec_cmp second.hex -intel burnt.bin -binary");
}

static const char *text_of(const json_t *object, const char *key)
{
    const json_t *value = json_object_get(object, key);
    cr_assert_not_null(value, "no %s", key);
    return json_is_null(value) ? "null" : test_format("%s", json_string_value(value));
}

Test(cli, the_log_gets_a_line_for_every_outcome)
{
    static const struct {
        const char *arguments;
        int status;
        const char *result, *crc_after;
    } parts[] = {
        {",fault=absent burn --yes", 3, "failed-unchanged", "null"},
        {" burn", 3, "refused", "0x99c9807c"},
        {",fault=no-vpp burn --yes", 3, "failed-unchanged", "0x99c9807c"},
        {",fault=cut:9 burn --yes", 4, "failed-changed", "null"},
        {" burn --yes", 0, "burned", "0xad61f3a1"},
        {" burn --yes", 0, "unchanged", "0xad61f3a1"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
        cr_assert_eq(test_run(PROG "%s panel.yaml --log parts.jsonl", parts[i].arguments).status, parts[i].status);
    g_auto(GStrv) lines = g_strsplit(test_read("parts.jsonl", NULL), "\n", -1);
    cr_assert_eq(g_strv_length(lines), G_N_ELEMENTS(parts) + 1);
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
        json_t *line = json_loads(lines[i], 0, NULL);
        cr_assert_str_eq(text_of(line, "result"), parts[i].result);
        cr_assert_str_eq(text_of(line, "crc32_after"), parts[i].crc_after);
        cr_assert_str_eq(text_of(line, "chip"), i ? "uc8179" : "null");
        cr_assert(g_str_has_suffix(text_of(line, "time"), "Z"));
        json_decref(line);
    }
}

Test(cli, probe_shows_the_state_of_each_bank)
{
    test_run(PROG ",fault=cut:50 burn panel.yaml --yes");
    assert_contains(test_run_ok(PROG " probe"), "bank 0       unfinished");
    test_run_ok(PROG " burn panel.yaml --yes && " PROG " burn other.yaml --yes --to-bank 1");
    assert_contains(test_run_ok(PROG " probe"), "bank 1       shadowed");
    test_run_ok(PROG " burn other.yaml --yes --to-bank 1 --retire");
    json_t *probe = json_loads(test_run_ok(PROG " probe --json"), 0, NULL);
    cr_assert_str_eq(text_of(probe, "chip"), "uc8179");
    cr_assert_str_eq(text_of(probe, "revision"), "ff ff ff 00 00 01 0c");
    cr_assert_eq(json_integer_value(json_object_get(probe, "active_bank")), 1);
    cr_assert_eq(json_integer_value(json_object_get(probe, "temperature_c")), LF_SIM_CELSIUS);
    cr_assert_str_eq(text_of(json_array_get(json_object_get(probe, "banks"), 0), "state"), "retired");
    json_decref(probe);
}

Test(cli, a_failed_read_leaves_the_output_alone)
{
    test_write("out.bin", "old");
    assert_fails(3, "unstable", PROG ",fault=noisy:3 read -o out.bin");
    assert_fails(3, "no chip answers", PROG ",fault=absent read -o out.bin");
    cr_assert_str_eq(test_read("out.bin", NULL), "old");
}

Test(cli, burn_on_an_lcd_chip_says_what_to_do_instead)
{
    static const char *const cases[][2] = {
        {"hx8227a", "--to divider"}, {"nt7603", "CG RAM"}, {"j1880x", "lutforge-prog try"}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const char *command = test_format(PROG " burn --yes '%s/%s.yaml'", test_source_path("samples"), cases[i][0]);
        assert_fails(3, test_format("%s has no OTP", cases[i][0]), command);
        assert_fails(3, cases[i][1], command);
    }
}

Test(cli, bad_usage_names_the_cause_and_touches_no_chip)
{
    static const char *const cases[][2] = {
        {"lutforge-prog probe", "-p"},
        {"lutforge-prog -p seriall:x probe", "did you mean 'serial'"},
        {"lutforge-prog -p serial: probe", "name the port"},
        {"lutforge-prog -p sim: probe", "sim:chip.bin"},
        {"lutforge-prog -p sim:panel.yaml probe", "6144 raw bytes"},
        {PROG ",falt=busy probe", "did you mean 'fault'"},
        {PROG ",fault=melt probe", "absent, busy"},
        {PROG ",fault=stuck:0x1800.0 probe", "stuck:ADDRESS.BIT"},
        {PROG ",fault=stuck probe", "stuck:ADDRESS.BIT"},
        {PROG ",fault=cut:-1 probe", "cut:N"},
        {PROG ",fault=busy,fault=absent probe", "twice"},
        {PROG ",dummy=yes probe", "sends no dummy"},
        {PROG " burn panel.yaml --yes --to-bank 2", "to-bank"},
        {PROG " burn panel.yaml --yes --log nowhere/log", "cannot open the log"},
        {PROG " burn panel.yaml --yes --trace nowhere/t.vcd", "cannot write the trace"},
        {PROG " burn panel.yaml --yes --trace panel.yaml", "twice"},
        {PROG " burn missing.yaml --yes", "missing.yaml"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_fails(2, cases[i][1], cases[i][0]);
    assert_fails(3, "lutforge-prog list", "lutforge-prog -p serial:no-such-port probe");
    assert_fails(3, "not a serial port", "lutforge-prog -p serial:panel.yaml probe");
    cr_assert(chip_is_blank());
}

Test(cli, watch_refreshes_at_each_save_and_survives_a_slip)
{
    test_write("watch.sh", "set -e\n"
                           "await() { for _ in $(seq 1200); do [ $(grep -c Waiting out) = $1 ] && return; sleep 0.1; "
                           "done; kill $!; exit 1; }\n"
                           "touch out\n" PROG " try panel.yaml --waveform room --size 64x48 --watch >out 2>&1 &\n"
                           "await 1; echo 'nonsense: [' >panel.yaml\n"
                           "await 2; mv other.yaml panel.yaml\n"
                           "await 3; kill $!; wait $!; cat out\n");
    const char *out = test_run_ok("bash watch.sh");
    const char *slip = strstr(out, "error:");
    cr_assert(slip && strstr(out, "VCOM -1.50 V") < slip && strstr(slip, "VCOM -1.65 V"), "%s", out);
}
