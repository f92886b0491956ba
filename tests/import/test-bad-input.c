#include "format/writes.h"
#include "imported.h"

static const char *repeat(const char *text, unsigned count)
{
    g_autoptr(GString) out = g_string_new(NULL);
    while (count-- > 0)
        g_string_append(out, text);
    return test_format("%s", out->str);
}

Test(bad_input, an_unknown_symbol_is_named_and_can_be_defined)
{
    const char *text = test_replace(NAMED_ARRAYS("") "void f() {" SEND_ARRAYS "}", "0x60, 11", "0x60, PUSH");
    const char *message = import_error("a.c", text);
    assert_contains(message, "a.c:3: error:");
    assert_contains(message, "-D PUSH=VALUE");
    assert_shared_luts(
        imported_waveform(import_files((const char *[]){test_path("a.c"), NULL}, "define", "PUSH=5+6"), 0, 1));
}

Test(bad_input, an_unknown_count_is_named)
{
    assert_contains(import_error("a.c",
                                 NAMED_ARRAYS("") "void f() {" SEND_ARRAYS
                                                  "command(0x25); for (int i = 0; i < SIZE; i++) data(lut_ww[i]); }"),
                    "'SIZE'");
}

Test(bad_input, a_value_over_255_is_not_cut_to_a_byte)
{
    const char *message = import_error("a.c", test_replace(NAMED_ARRAYS(""), "0x90, 11", "0x90, 300"));
    assert_contains(message, "a.c:4: error:");
    assert_contains(message, "lut_wb is 300");
}

Test(bad_input, a_missing_comma_is_not_read_past)
{
    assert_contains(import_error("a.c", test_replace(NAMED_ARRAYS(""), "0x90, 11", "0x90 11")),
                    "line 4 of a.c cannot be read");
}

Test(bad_input, one_bad_set_does_not_stop_another)
{
    Imported imported =
        import_text("a.c", test_replace(NAMED_ARRAYS("_bad") NAMED_ARRAYS("_good"), "0x06, 11", "0x06, T"));
    cr_assert_str_eq(imported_waveform(imported, 0, 1)->name, "good");
    assert_contains(imported.messages, "skipped bad: unknown symbol 'T'");
}

Test(bad_input, a_solomon_table_is_refused_by_name)
{
    assert_contains(import_error("a.py", "def f():\n send_command(0x32)\n for b in [1] * 227: send_data(b)\n"),
                    "Solomon");
    assert_contains(import_error("a.c", "uint8_t lut_full[233] = {1};"), "Solomon");
}

static const char *import_rows(const char *row)
{
    return import_error("a.py", test_format("def f():\n for c in range(0x20, 0x25): send_command(c, %s)\n", row));
}

Test(bad_input, seven_byte_groups_are_refused_by_name)
{
    assert_contains(import_rows("[1, 0x4a, 0x8a, 3, 0, 1, 1] + [0] * 35"), "7-byte groups");
}

Test(bad_input, ten_byte_rows_are_refused_by_name)
{
    assert_contains(import_rows("[0x60, 0, 5, 5, 0, 0, 4, 4, 0, 1] * 2 + [0] * 40"), "10-byte rows");
}

Test(bad_input, a_miscounted_stream_is_reported)
{
    assert_contains(
        import_error("a.py",
                     "S = "
                     "[43, 0x20] + [1] * 41 + [43, 0x21] + [1] * 42 + [43, 0x22] + [1] * 42 + [43, 0x23] + [9] * 42"),
        "lengths do not add up");
}

Test(bad_input, a_file_without_a_waveform_says_so)
{
    assert_contains(import_error("a.c", "int main(void) { return 0; }"), "a.c: error: no waveform found");
    assert_contains(import_error("empty.py", ""), "no waveform found");
}

Test(bad_input, macro_growth_is_bounded)
{
    g_autoptr(GString) text = g_string_new(test_format("#define M0 %s\n", repeat("1,", 500)));
    for (int i = 1; i < 40; i++)
        g_string_append_printf(text, "#define M%d M%d M%d\n", i, i - 1, i - 1);
    assert_contains(import_error("a.c", g_string_append(text, "int a[] = {M39};")->str),
                    "a.c:41: error: the macro M39");
}

Test(bad_input, nesting_is_bounded)
{
    assert_contains(import_error("a.c", test_format("int a = %s1;", repeat("(", 5000))), "nests more than");
    assert_contains(import_error("a.rs", test_format("fn f() %s", repeat("{", 5000))), "nests more than");
    assert_contains(import_error("a.py", test_format("a = 1%s", repeat("+1", 5000))), "chains more than");
    assert_contains(
        import_error("b.c", test_format("#define F(x) x\nint a = %s1%s;", repeat("F(", 100), repeat(")", 100))),
        "nests more than");
}

Test(bad_input, endless_loops_and_recursion_end)
{
    assert_shared_luts(imported_waveform(
        import_text("a.c", NAMED_ARRAYS("") "#define A B\n#define B A\nint x = x + A;\n"
                                            "void f() { for (;;) ; f(); while (1) command(0x04);" SEND_ARRAYS "}"),
        0, 1));
}

Test(bad_input, a_lut_that_a_capture_cuts_is_an_error_even_beside_a_whole_set)
{
    static const uint8_t state[] = {0, 11, 12, 0, 0, 2};
    g_autoptr(LfWrites) writes = lf_writes_new();
    for (uint8_t command = 0x20; command <= 0x24; command++)
        lf_writes_add(writes, &(LfSentWrite){.command = command, .size = 6, .data = state, .place = "a.vcd"});
    lf_writes_add(writes, &(LfSentWrite){.command = 0x20, .size = 4, .data = state, .place = "a.vcd", .cut = true});
    g_autoptr(LfEpaper) epaper = lf_epaper_new(lf_chip_find("uc8179", NULL));
    g_autoptr(GError) error = NULL;
    cr_assert_not(lf_writes_interpret(writes, epaper, NULL, NULL, &error));
    assert_contains(error->message, "cut inside the vcom LUT, after 4 bytes");
}

/* `vcom` sends the VCOM LUT; the other four follow as they should. `device` is the first argument of every call. */
static const char *source_sending(const char *device, const char *vcom)
{
    GString *text = g_string_new(NAMED_ARRAYS("") "void go(void) {\n");
    g_string_append(text, vcom);
    static const char *const luts[] = {"ww", "bw", "wb", "bb"};
    for (unsigned i = 0; i < G_N_ELEMENTS(luts); i++)
        g_string_append_printf(text, "send_command(%s%u); send_data(%slut_%s, 6);\n", device, 0x21 + i, device,
                               luts[i]);
    g_autofree char *body = g_string_free(text, false);
    return test_format("%s}\n", body);
}

Test(bad_input, the_count_of_an_unknown_array_is_not_taken_for_data)
{
    static const char *const sends[] = {
        "send_data(table, 6);",
        "send_data(device, table, 6);",
        "for (int i = 0; i < 6; i++) send_data(table + i, 1);",
        "gpio_put(PIN_DC, 1); for (int i = 0; i < 6; i++) spi_write_blocking(spi0, &table[i], 1);",
        "gpio_put(PIN_DC, 1); for (int i = 0; i < 6; i++) HAL_SPI_Transmit(&hspi1, table + i, 1, 100);",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(sends); i++)
        assert_contains(import_error("a.c", source_sending("", test_format("send_command(0x20); %s\n", sends[i]))),
                        "unknown symbol 'table'");

    const char *rate = "send_command(0x30); send_data(rate, 1); send_command(0x20); send_data(lut_vcom, 6);\n";
    const LfWaveform *waveform = imported_waveform(import_text("a.c", source_sending("", rate)), 0, 1);
    cr_assert_eq(waveform->codes.of[LF_SETTING_FRAME_RATE], LF_UNSET);
}

Test(bad_input, unknown_voltages_are_not_replaced_by_another_functions)
{
    const char *other = "void init_fast(void) { send(0x01, (uint8_t[]){7, 0x17, 0x3f, 0x3f}, 4); }\n";
    const char *own = "send_command(0x01); send_data(volts, 4); send_command(0x20); send_data(lut_vcom, 6);\n";
    const Imported imported = import_text("a.c", test_format("%s%s", other, source_sending("", own)));
    cr_assert_eq(imported_waveform(imported, 0, 1)->codes.of[LF_SETTING_VDH], LF_UNSET);
    assert_contains(imported.messages, "unknown symbol 'volts'");
    assert_contains(imported.messages, "not sent or not known, and left out: frame_rate, vgh");
}

Test(bad_input, an_unknown_device_is_not_taken_for_an_array)
{
    const char *rate =
        "send_command(it, 0x30); send_data(it, 1); send_command(it, 0x20); send_data(it, lut_vcom, 6);\n";
    const LfWaveform *waveform = imported_waveform(import_text("a.c", source_sending("it, ", rate)), 0, 1);
    assert_shared_luts(waveform);
    cr_assert_eq(waveform->codes.of[LF_SETTING_FRAME_RATE], 1);
}
