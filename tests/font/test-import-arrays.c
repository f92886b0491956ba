#include "fonts.h"

#define T_VALUES "31, 4, 4, 4, 4, 4, 4, 0"
#define BAR_VALUES "16, 16, 16, 16, 16, 16, 16, 16"
#define BAR_BYTES "10 10 10 10 10 10 10 10 00 00 00 00 00 00 00 00"

Test(import_arrays, each_generators_way_of_writing_rows_is_read)
{
    test_write("glyphs.ino", "#include <LiquidCrystal.h>\n"
                             "byte customChar[] = {\n  B11111,\n  B00100,\n  B00100,\n  B00100,\n  B00100,\n  B00100,\n"
                             "  B00100,\n  B00000\n};\n"
                             "byte binary[8] = {0b11111, 0b00100, 0b00100, 0b00100, 0b00100, 0b00100, 0b00100,};\n"
                             "const uint8_t seven[] PROGMEM = {0x1f,0x4,0x4,0x4,0x4,0x4,0x4};\n"
                             "const int pins[] = {12, 11, 5, 4};\n"
                             "unsigned char __cgram[] = {" T_VALUES ", //Char0\n" BAR_VALUES ", //Char1\n};\n"
                             "byte table[2][8] = {{31, 4, 4, 4, 4, 4, 4}, {" BAR_VALUES "}};\n");
    const char *messages = NULL;
    const uint8_t *rom = imported_rom("glyphs.ino", &messages);
    for (unsigned code = 0; code < 7; code++)
        assert_slot(rom, code, code == 4 || code == 6 ? BAR_BYTES : T_BYTES);
    assert_contains(messages, "skipped pins");
    assert_contains(messages, "customChar at 0x00, binary at 0x01, seven at 0x02");
}

Test(import_arrays, a_sketchs_own_uploads_give_the_codes)
{
    test_write("glyphs.h", "byte tee[8] = {" T_VALUES "};\nbyte bar[8] = {" BAR_VALUES "};\n");
    test_write("main.ino", "void setup() {\n  // lcd.createChar(1, tee);\n  lcd.createChar(5, tee);\n"
                           "  lcd.createChar( 2 , bar );\n}\n");
    const uint8_t *rom = imported_rom("main.ino glyphs.h", NULL);
    assert_slot(rom, 5, T_BYTES);
    assert_slot(rom, 2, BAR_BYTES);
}

Test(import_arrays, first_and_map_put_arrays_in_the_rom)
{
    test_write("glyphs.h", "byte a[8] = {" T_VALUES "};\nbyte b[8] = {" BAR_VALUES "};\n");
    const uint8_t *rom = imported_rom("glyphs.h --first 0x61 --map b=0xa0", NULL);
    assert_slot(rom, 0x61, T_BYTES);
    assert_slot(rom, 0x62, BLANK_BYTES);
    assert_slot(rom, 0xa0, BAR_BYTES);
}

Test(import_arrays, tall_glyphs_take_every_second_cg_ram_code)
{
    test_write("tall.h", "byte tall[] = {16, 0, 0, 0, 0, 0, 0, 0, 2, 1,  31, 4, 4, 4, 4, 4, 4, 0, 0, 0};\n");
    const uint8_t *rom = imported_rom("tall.h --rows 10", NULL);
    assert_slot(rom, 0, TALL_BYTES);
    assert_slot(rom, 2, T_BYTES);
    test_run_ok("lutforge check imported.yaml");
}

Test(import_arrays, a_row_of_more_than_five_dots_is_not_clipped)
{
    test_write("glyphs.h", "byte tee[8] = {" T_VALUES "};\nbyte wide[8] = {0x20};\nint negative[8] = {-1};\n");
    const char *messages = NULL;
    assert_slot(imported_rom("glyphs.h", &messages), 1, BLANK_BYTES);
    assert_contains(messages, "too wide or too tall for the slot: wide, negative");
}

Test(import_arrays, a_source_with_nothing_usable_is_refused)
{
    test_write("prose.txt", "Nothing here.\n");
    test_write("columns.h", "byte font[8] = {0x7c, 0x12, 0x11, 0x12, 0x7c};\n");
    assert_contains(refusal("lutforge import prose.txt --chip nt7603 -o out.yaml"), "found no glyphs");
    assert_contains(refusal("lutforge import columns.h --chip nt7603 -o out.yaml"), "no glyph with any dots");
}
