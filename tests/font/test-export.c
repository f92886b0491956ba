#include "fonts.h"

/* A stand-in for LiquidCrystal that keeps CG RAM as the real library fills it, and writes it out. */
static const char upload_program[] =
    "#include <stdio.h>\n#include \"glyphs.h\"\n"
    "struct Lcd {\n"
    "    uint8_t ram[64];\n"
    "    void createChar(uint8_t n, uint8_t rows[]) { for (int i = 0; i < 8; i++) ram[(n & 7) * 8 + i] = rows[i]; }\n"
    "    void setCursor(uint8_t, uint8_t) {}\n"
    "} lcd;\n"
    "int main() { nt7603_glyphs_upload(lcd); fwrite(lcd.ram, 1, 64, stdout); }\n";

static void assert_both_uploads_fill(const char *arguments, const uint8_t expected[static 64])
{
    test_write("upload.cpp", upload_program);
    test_run_ok("lutforge export %s --to arduino -o glyphs.h && g++ -Wall -Werror upload.cpp -o upload && "
                "./upload > ram.bin",
                arguments);
    cr_assert_arr_eq(test_read("ram.bin", NULL), expected, 64);

    /* Datasheet, "Instruction Set": 01aaaaaa sets the CG RAM address, and 1aaaaaaa the DD RAM address. */
    g_auto(GStrv) lines = g_strsplit(test_run_ok("lutforge export %s --to commands -o -", arguments), "\n", -1);
    uint8_t ram[64] = {0};
    unsigned long command = 0;
    for (char **line = lines; *line; line++) {
        char *rest = strchr(*line, ' ');
        if (g_str_has_prefix(*line, "command "))
            command = strtoul(rest, NULL, 16);
        while (g_str_has_prefix(*line, "data ") && *rest) {
            cr_assert_eq(command & 0xc0, 0x40);
            ram[command++ & 0x3f] = (uint8_t)strtoul(rest, &rest, 16);
        }
    }
    cr_assert_arr_eq(ram, expected, 64);
    cr_assert_eq(command, 0x80);
}

Test(export, eight_chosen_glyphs_fill_cg_ram_in_order)
{
    const uint8_t *rom = sample_rom();
    static const uint8_t codes[] = {0xb0, 'A', 'B', 'C', ',', '*', '/', '\\'};
    uint8_t expected[64];
    for (size_t i = 0; i < sizeof codes; i++)
        memcpy(expected + i * 8, rom + codes[i] * STRIDE, 8);
    assert_both_uploads_fill("sample.yaml --glyphs '°, A-C,0x2c,*,/' --glyphs '\\'", expected);
}

Test(export, glyphs_at_cg_ram_codes_stay_there_and_tall_ones_take_sixteen_bytes)
{
    test_write("font.yaml", HEAD "glyphs:\n  2: " TALL_ROWS "\n  6: " T_ROWS "\n");
    const uint8_t expected[64] = {[16] = 0x10, [24] = 2, 1, [48] = 0x1f, 4, 4, 4, 4, 4, 4};
    assert_both_uploads_fill("font.yaml", expected);
    assert_contains(test_read("glyphs.h", NULL), "lcd.begin(16, 1, LCD_5x10DOTS)");
}

Test(export, an_arduino_upload_imports_back)
{
    test_write("font.yaml", HEAD "glyphs:\n  3: " T_ROWS "\n  7: ['.#.#.']\n");
    test_run_ok("lutforge export font.yaml -o glyphs.ino");
    cr_assert_arr_eq(imported_rom("glyphs.ino", NULL), built_rom("font.yaml"), ROM_SIZE);
}

Test(export, a_choice_that_cg_ram_cannot_hold_is_refused)
{
    sample_rom();
    static const char *const cases[][2] = {
        {"--glyphs A-I", "holds only 8 glyphs"},      {"--glyphs ÿ,A-D", "holds only 4, which leaves no room for 0x44"},
        {"--glyphs Ж", "no glyph shows 'Ж'"},         {"--glyphs 0x80", "no glyph at 0x80"},
        {"--glyphs heart", "'heart' is not a glyph"}, {"", "nothing to upload"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_contains(refusal(test_format("lutforge export sample.yaml %s -o x.ino", cases[i][0])), cases[i][1]);
}

Test(export, the_c_table_compiles_to_the_roms_rows_and_imports_back)
{
    const uint8_t *rom = sample_rom();
    test_write("dump.c", "#include <stdio.h>\n#include \"font.h\"\n#include \"font.h\"\n"
                         "int main(void) { fwrite(my_lcd_font, 1, sizeof my_lcd_font, stdout); }\n");
    test_run_ok("lutforge export sample.yaml --name 'My */ LCD' -o font.h && "
                "gcc -std=c99 -Wall -Wpedantic -Werror dump.c -o dump && ./dump > table.bin");
    size_t size = 0;
    const char *table = test_read("table.bin", &size);
    cr_assert_eq(size, 2560);
    for (size_t code = 0; code < 256; code++)
        cr_assert_arr_eq(table + code * 10, rom + code * STRIDE, 10);
    cr_assert_arr_eq(imported_rom("font.h", NULL), rom, ROM_SIZE);
}

Test(export, bdftopcf_accepts_our_bdf_and_keeps_every_dot)
{
    test_write("mixed.yaml", HEAD "glyphs:\n  0: " T_ROWS "\n  0x41: ['#...#']\n  0xe0: " TALL_ROWS "\n");
    sample_rom();
    static const char *const projects[] = {"sample.yaml", "mixed.yaml"};
    for (size_t i = 0; i < G_N_ELEMENTS(projects); i++) {
        const uint8_t *rom = built_rom(projects[i]);
        test_run_ok("lutforge export %s --name 'a \"b\"-c' -o font.bdf", projects[i]);
        cr_assert_str_eq(test_run_ok("bdftopcf -o font.pcf font.bdf 2>&1 && pcf2bdf -o back.bdf font.pcf"), "");
        uint8_t back[ROM_SIZE] = {0};
        read_bdf("back.bdf", 7, back);
        cr_assert_arr_eq(back, rom, ROM_SIZE);
        cr_assert_arr_eq(imported_rom("font.bdf", NULL), rom, ROM_SIZE);
        cr_assert_arr_eq(imported_rom("font.pcf", NULL), rom, ROM_SIZE);
    }
}

Test(export, a_unicode_bdf_goes_by_characters_and_lists_the_rest)
{
    test_write("font.yaml", HEAD "glyphs:\n  0x80: {char: Т, rows: " T_ROWS "}\n  0x81: " T_ROWS "\n");
    const TestRun run =
        test_run("lutforge export font.yaml --encoding unicode -o font.bdf && bdftopcf font.bdf >f.pcf");
    cr_assert_eq(run.status, 0);
    assert_contains(run.err, "(`char` gives one): 0x81");
    assert_contains(test_read("font.bdf", NULL), "CHARS 1\nSTARTCHAR uni0422\nENCODING 1058\n");
}
