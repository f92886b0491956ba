#include "support.h"

/* Imports the text, and returns the notes with the project after them. */
static const char *import(const char *name, const char *text, const char *flags)
{
    test_write(name, text);
    TestRun run = test_run("lutforge import %s --chip j1880x %s -o lcd.yaml", name, flags);
    return test_format("%s%s", run.err, run.status == 0 ? test_read("lcd.yaml", NULL) : "");
}

Test(import, hex_text_and_arrays_give_the_same_project)
{
    static const char *const forms[][2] = {
        {"a.txt", "E2 40 A0 C0 A6 A2 2C 2E 2F 23 81 27 AC AF"},
        {"b.txt", "# power up\r\n0xa2, 0x2f, // supply = on (all)\r\n0x23, 0x81, 0x27\r\n0xaf\r\n"},
        {"c.h", "#define VOLUME 39\nenum { RATIO = 0x20 };\nconst char font[] = {0, 1, 2};\n"
                "const unsigned char setup[] PROGMEM = {0xA2, 0x2F, RATIO | 3, /* 0x27, */ 0x81, VOLUME, 0xAF};\n"},
        {"d.py", "INIT = [0xA2, 0x2F, 0x23, 0x81, 39, 0xAF]\n"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++) {
        assert_contains(import(forms[i][0], forms[i][1], ""), "assumed duty 1/65");
        cr_assert_str_eq(built_hex(test_read("lcd.yaml", NULL)), EXAMPLE_BYTES);
        test_run_ok("rm lcd.yaml");
    }
}

Test(import, every_format_that_build_and_export_write_comes_back)
{
    test_write("a.yaml", EXAMPLE "inverse: true\ncolumn_address: 30\n");
    test_run_ok(
        "lutforge export a.yaml -o e.h && for f in a.bin a.hex a.txt a.h; do lutforge build a.yaml -o $f; done && "
        "for f in a.bin a.hex a.txt a.h e.h; do lutforge import $f --chip j1880x -o $f.yaml && "
        "lutforge diff a.yaml $f.yaml || exit 1; done");
}

Test(import, the_duty_option_settles_the_bias)
{
    const char *result = import("a.txt", "a3 2f 23 81 27 af", "--duty 1/33");
    assert_contains(result, "duty: 1/33\nbias: 1/5\n");
    assert_lacks(result, "assumed");
}

Test(import, a_second_byte_is_never_taken_for_a_command)
{
    const char *result = import("a.txt", "ad a7 fb a1 fc c8 f8 01 81 25 2f af", "");
    assert_contains(result, "resistor_ratio: 4\nvolume: 37\n");
    assert_lacks(result, "reverse");
    assert_lacks(result, "inverse");
    assert_contains(result, "FB (Set Advanced Program Control 1) is reserved for the maker");
}

Test(import, a_software_reset_undoes_only_what_the_datasheet_lists)
{
    const char *result = import("a.txt", "a1 c8 81 05 e2 2f af", "");
    assert_contains(result, "offset 4: System Reset undoes volume 5");
    assert_contains(result, "volume: 32\nseg_direction: reverse\ncom_direction: normal\n");
}

Test(import, what_the_sequence_leaves_out_or_gets_wrong_is_noted)
{
    const char *result = import("a.txt", "a2 2f 81 e7 99", "");
    assert_contains(result, "does not set resistor_ratio; took 4, its value after reset");
    assert_contains(result, "does not set display_on; the project's own init bytes make it true");
    assert_contains(result, "offset 3: E7 differs in bits that Set Electronic Volume has fixed; read as 27");
    assert_contains(result, "offset 4: 99 is no command");
}

Test(import, one_of_several_sequences_must_be_named)
{
    const char *source = "char small[] = {0x2F, 0x23, 0x81, 1};\nchar large[] = {0x2F, 0x27, 0x81, 2};\n";
    assert_contains(import("a.c", source, ""), "give --array with one of small, large");
    assert_contains(import("a.c", source, "--array large"), "resistor_ratio: 7\nvolume: 2\n");
}

Test(import, a_librarys_macros_can_be_defined_on_the_command_line)
{
    const char *source = "static const uint8_t lcd_init[] = {CMD(0x2f), CMD(0x25), ARG(0x81, 0x0e)};\n";
    assert_contains(import("a.c", source, ""), "a.c:1: error: lcd_init: ");
    assert_contains(import("a.c", source, "-D 'CMD(c)=c' -D 'ARG(c,a)=c,a'"), "resistor_ratio: 5\nvolume: 14\n");
}

Test(import, what_is_no_init_sequence_is_refused)
{
    assert_contains(import("a.txt", "2f 23 81", ""),
                    "ends after 81 (Set Electronic Volume), which takes a second byte");
    assert_contains(import("b.txt", "d5 80 a8 3f d3 00 8d 14", ""), "6 of the 8 bytes are no commands");
    assert_contains(import("c.c", "int a[] = {0x2f, 0x181};", ""), "a holds 385, which is no byte");
    assert_contains(import("d.c", "char a[2000] = {0x2f};", ""), "give 1 to 1024 command bytes");
    cr_assert_not(g_file_test(test_path("lcd.yaml"), G_FILE_TEST_EXISTS));
}
