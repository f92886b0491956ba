/* Each export is run as its driver would run it. The expected bytes are worked out from the UC8179's datasheet. */
#include "waveforms.h"

#define WARNINGS "-Wall -Wextra -Wconversion -Wpedantic -Werror"
#define ZEROS_6 " 00 00 00 00 00 00"
#define ZEROS_30 ZEROS_6 ZEROS_6 ZEROS_6 ZEROS_6 ZEROS_6

#define LUTC " 10 1e 01 00 00 02 00 ff fe 00 00 01" ZEROS_30
#define LUTWW " 10 1e 01 00 00 02 00 ff fe 00 00 01" ZEROS_30
#define LUTKW " 60 1e 01 00 00 02 80 ff fe 00 00 01" ZEROS_30
#define LUTWK " 90 1e 01 00 00 02 40 ff fe 00 00 01" ZEROS_30
#define LUTKK " 20 1e 01 00 00 02 30 ff fe 00 00 01" ZEROS_30

static void assert_loads_waveform(const char *bus)
{
    assert_contains(bus, "\n00: 3f\n");
    assert_contains(bus, "\n01: 07 17 3f 26 03\n");
    assert_contains(bus, "\n30: 06\n");
    assert_contains(bus, "\n82: 26\n");
    assert_contains(bus, "\n20:" LUTC "\n21:" LUTWW "\n22:" LUTKW "\n23:" LUTWK "\n24:" LUTKK "\n");
}

static void export_partial(const char *format)
{
    cr_assert_str_empty(export_yaml(kw_yaml("uc8179", "partial", ""), format, file_for(format)));
}

static const char *run_in_driver(const char *format)
{
    export_partial(format);
    g_autofree char *macro = g_strdelimit(g_strdup(format), "-", '_');
    return test_run_ok("g++ " WARNINGS " -I. -DFORMAT_%s '%s' -o driver && ./driver", macro,
                       test_source_path("tests/export/fixtures/driver.cpp"));
}

Test(drivers, c_loads_the_waveform)
{
    assert_loads_waveform(run_in_driver("c"));
}

Test(drivers, gxepd2_loads_the_waveform)
{
    assert_loads_waveform(run_in_driver("gxepd2"));
}

Test(drivers, waveshare_loads_the_waveform)
{
    assert_loads_waveform(run_in_driver("waveshare"));
}

Test(drivers, bb_epaper_loads_the_waveform)
{
    assert_loads_waveform(run_in_driver("bb_epaper"));
}

Test(drivers, adafruit_loads_the_waveform)
{
    assert_loads_waveform(run_in_driver("adafruit"));
}

Test(drivers, esphome_loads_the_waveform)
{
    assert_loads_waveform(run_in_driver("esphome"));
}

Test(drivers, the_blob_is_an_otp_range)
{
    g_autoptr(GString) expected = g_string_new("\n00: 67 bf 26 03 00 26" LUTC LUTWW LUTKW LUTWK LUTKK);
    for (int i = 0; i < 31; i++)
        g_string_append(expected, " ff");
    cr_assert_str_eq(run_in_driver("waveshare-blob"), g_string_append_c(expected, '\n')->str);
}

Test(drivers, python_loads_the_waveform)
{
    export_partial("python");
    test_write("driver.py", "import out\n"
                            "class Epd:\n"
                            "    def send_command(self, byte): print(f'\\n{byte:02x}:', end='')\n"
                            "    def send_data(self, byte): print(f' {byte:02x}', end='')\n"
                            "out.load_partial(Epd())\n"
                            "print('\\nframe', bytes(out.Voltage_Frame_7IN5_V2).hex(' '))\n");
    const char *bus = test_run_ok("python3 -W error driver.py");
    assert_loads_waveform(bus);
    /* In the order in which Waveshare's driver indexes it. */
    assert_contains(bus, "frame 06 3f 26 03 26 07 17\n");
}

Test(drivers, circuitpython_loads_the_waveform)
{
    export_partial("circuitpython");
    test_write("driver.py", "from out import PARTIAL_START_SEQUENCE as rest\n"
                            "while rest:\n"
                            "    print(f'\\n{rest[0]:02x}:', rest[2:2 + rest[1]].hex(' '), end='')\n"
                            "    rest = rest[2 + rest[1]:]\n"
                            "print()\n");
    assert_loads_waveform(test_run_ok("python3 -W error driver.py"));
}

Test(drivers, zephyr_overlays_a_board)
{
    test_write("panel.yaml", kw_yaml("uc8179", "partial", ""));
    test_run_ok("lutforge export panel.yaml --profile partial -o out.overlay");
    test_write("board.dts", "/dts-v1/;\n/ { epd: display { compatible = \"ultrachip,uc8179\"; }; };\n"
                            "#include \"out.overlay\"\n");
    test_run_ok("gcc -E -P -nostdinc -undef -x assembler-with-cpp board.dts | dtc -o board.dtb");
    const char *read = "fdtget -t %s board.dtb /display/partial %s";
    cr_assert_str_eq(test_run_ok(read, "bx", "pwr"), "7 17 3f 26 3\n");
    cr_assert_str_eq(test_run_ok(read, "x", "pll"), "6\n");
    cr_assert_str_eq(test_run_ok(read, "x", "vdcs"), "26\n");
    assert_contains(test_run_ok(read, "bx", "lutkw"), "60 1e 1 0 0 2 80 ff fe 0 0 1 0");
    cr_assert_str_eq(test_run_ok("fdtget -p board.dtb /display/partial"),
                     "pwr\npll\nvdcs\nlutc\nlutww\nlutkw\nlutwk\nlutkk\n");
}

/* Each would end a comment or a string, join lines, or make a bad identifier. */
static const char *const hostile_names[] = {
    "\"*/ #error x /* \\\" ?\?/\"",
    "'9 lives \\'",
    "'coding: rot13 \"\"\"'",
    "\"Gr\u00F6\u00DFe \u202E \u6E29\u5EA6\"",
    "'*'",
    "int",
};

Test(drivers, hostile_names_pass_every_compiler)
{
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        for (size_t name = 0; name < G_N_ELEMENTS(hostile_names); name++) {
            bool is_kwr = name % 2 && !g_str_equal(formats[i], "zephyr");
            const char *yaml = (is_kwr ? kwr_yaml : kw_yaml)(name < 3 ? "uc8179" : "gd8102", hostile_names[name], "");
            assert_lacks(
                export_yaml(yaml, formats[i], test_format("%s-%zu-%s", formats[i], name, file_for(formats[i]))),
                "error");
        }
    }
    test_run_ok("gcc -std=c99 " WARNINGS " -fsyntax-only -x c *-out.h");
    test_run_ok("g++ -std=c++11 " WARNINGS " -fsyntax-only -x c++ *-out.h");
    test_run_ok("python3 -W error -c 'import runpy, sys; [runpy.run_path(p) for p in sys.argv[1:]]' *-out.py");
    TestRun run = test_run("for file in *.overlay; do dtc -I dts -o out.dtbo $file || exit; done");
    cr_assert_eq(run.status, 0, "%s", run.err);
    cr_assert_str_empty(run.err);
}
