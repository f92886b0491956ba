/* Bitmap fonts and binary records. */
#include "fonts.h"

#define X_FONTS "/usr/share/fonts/X11/misc/"

#define BDF_HEAD                                                                                                       \
    "STARTFONT 2.1\nFONT test\nSIZE 8 72 72\nFONTBOUNDINGBOX 6 8 0 -1\nSTARTPROPERTIES 4\nFONT_ASCENT 7\n"             \
    "FONT_DESCENT 1\nCHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\nENDPROPERTIES\n"
#define BDF_GLYPH(code, box, rows)                                                                                     \
    "STARTCHAR g" #code "\nENCODING " #code "\nSWIDTH 750 0\nDWIDTH 6 0\nBBX " box "\nBITMAP\n" rows "ENDCHAR\n"

static const char small_bdf[] = BDF_HEAD "CHARS 6\n"         //
    BDF_GLYPH(44, "2 2 1 -1", "40\n80\n")                    // a comma, on and under the baseline
    BDF_GLYPH(84, "5 7 0 0", "F8\n20\n20\n20\n20\n20\n20\n") //
    BDF_GLYPH(87, "6 1 0 0", "FC\n")                         // too wide
    BDF_GLYPH(103, "1 1 0 -2", "80\n")                       // too deep for a short slot
    BDF_GLYPH(255, "1 1 0 -2", "80\n")                       //
    BDF_GLYPH(1058, "5 7 0 0", "F8\n20\n20\n20\n20\n20\n20\n") "ENDFONT\n";

static void assert_dot_for_dot(const char *name, int ascent)
{
    test_run_ok("pcf2bdf -o font.bdf " X_FONTS "%s.pcf.gz", name);
    uint8_t expected[ROM_SIZE] = {0};
    cr_assert_geq(read_bdf("font.bdf", ascent, expected), 190);
    memset(expected, 0, 16 * STRIDE); /* CG RAM */
    cr_assert_arr_eq(imported_rom("font.bdf", NULL), expected, ROM_SIZE);
    cr_assert_arr_eq(imported_rom(test_format(X_FONTS "%s.pcf.gz", name), NULL), expected, ROM_SIZE);
}

Test(import_font, debians_5x8_comes_through_dot_for_dot)
{
    assert_dot_for_dot("5x8", 7);
}

Test(import_font, debians_5x7_comes_through_dot_for_dot)
{
    assert_dot_for_dot("5x7", 6);
}

Test(import_font, a_taller_font_is_moved_onto_the_baseline)
{
    test_run_ok("pcf2bdf -o font.bdf " X_FONTS "6x10.pcf.gz");
    uint8_t expected[ROM_SIZE] = {0};
    read_bdf("font.bdf", 7, expected);
    const char *messages = NULL;
    const uint8_t *rom = imported_rom("font.bdf", &messages);
    assert_contains(messages, "moved every glyph 0 left and 1 up");
    cr_assert_arr_eq(rom + 'A' * STRIDE, expected + 'A' * STRIDE, 26 * STRIDE);
    assert_slot(rom, 'g', BLANK_BYTES);
    assert_contains(messages, "U+0067");
}

Test(import_font, a_simulators_records_come_through_dot_for_dot)
{
    size_t size = 0;
    const char *path = test_shared_path("font/lcdsim-cgrom.bin");
    const uint8_t *records = (const uint8_t *)test_read(path, &size);
    cr_assert_eq(size, 94 * 9);
    uint8_t expected[ROM_SIZE] = {0};
    for (size_t at = 0; at < size; at += 9)
        memcpy(expected + records[at] * STRIDE, records + at + 1, 8);
    cr_assert_arr_eq(imported_rom(path, NULL), expected, ROM_SIZE);
}

Test(import_font, records_need_no_order)
{
    static const uint8_t records[] = {0x54, 0x1f, 4, 4, 4, 4, 4, 4, 0, 0x09, 1, 1, 1, 1, 1, 1, 1, 1};
    const char *messages = NULL;
    assert_slot(imported_rom(test_write_bytes("rom.dat", records, sizeof records), &messages), 0x54, T_BYTES);
    assert_contains(messages, "skipped 1 glyph with no slot (--map can give one): 0x09");
}

Test(import_font, glyphs_that_do_not_fit_are_listed_and_skipped)
{
    const char *messages = NULL;
    const uint8_t *rom = imported_rom(test_write("small.bdf", small_bdf), &messages);
    assert_slot(rom, ',', "00 00 00 00 00 00 04 08 00 00 00 00 00 00 00 00");
    assert_slot(rom, 0xff, "00 00 00 00 00 00 00 00 10 00 00 00 00 00 00 00");
    assert_slot(rom, 'W', BLANK_BYTES);
    assert_slot(rom, 'g', BLANK_BYTES);
    assert_contains(messages, "skipped 2 glyphs too wide or too tall for the slot: U+0057, U+0067");
    assert_contains(messages, "with no slot (--map can give one): U+0422");
}

Test(import_font, glyphs_without_a_code_of_their_own_are_counted)
{
    const char *messages = NULL;
    imported_rom(test_write("small.bdf", small_bdf), &messages);
    assert_lacks(messages, "for want of a code");
    test_write("odd.bdf", test_replace(test_replace(small_bdf, "ENCODING 87", "ENCODING -1"), "NG 1058", "NG 84"));
    assert_slot(imported_rom("odd.bdf", &messages), 'T', T_BYTES);
    assert_contains(messages, "skipped 2 of the font's glyphs for want of a code");
}

Test(import_font, a_map_moves_glyphs_and_names_their_characters)
{
    test_write("small.bdf", small_bdf);
    const char *messages = NULL;
    const uint8_t *rom = imported_rom("small.bdf --map 'U+0420-U+042F=0x80, g=0xff' --map Т=3", &messages);
    assert_slot(rom, 0x82, T_BYTES);
    assert_slot(rom, 3, T_BYTES);
    assert_slot(rom, 'T', T_BYTES);
    assert_contains(messages, "whose code is taken (--map can give another): U+00FF");
    assert_contains(test_read("imported.yaml", NULL), "0xff:\n    char: g\n");

    test_write("codes.map",
               "\xef\xbb\xbf# Cyrillic\r\n\r\nU+0420 - U+042F\t= 0x80  # half of it\r\ng = 255\r\nТ = 3\r\n");
    cr_assert_arr_eq(imported_rom("small.bdf --map codes.map", NULL), rom, ROM_SIZE);
}

Test(import_font, the_smaller_rom_has_fewer_slots)
{
    const char *messages = NULL;
    test_write("small.bdf", small_bdf);
    assert_slot(imported_rom("small.bdf --rom 192 --map Т=0x80", &messages), 0x80, BLANK_BYTES);
    assert_contains(messages, "U+0422");
    assert_contains(test_read("imported.yaml", NULL), "rom: 192");
}

Test(import_font, a_bdf_saved_on_windows_reads_like_a_clean_one)
{
    const uint8_t *clean = imported_rom(test_write("small.bdf", small_bdf), NULL);
    test_run_ok("sed 's/$/ \\r/' small.bdf | iconv -t UTF-16 | gzip > windows");
    cr_assert_arr_eq(imported_rom("- < windows", NULL), clean, ROM_SIZE);
}

Test(import_font, bad_input_is_refused_and_nothing_is_written)
{
    test_write("small.bdf", small_bdf);
    test_write("short.bdf", test_replace(small_bdf, "F8\n20\n", "F8\n"));
    test_write("misspelt.bdf", test_replace(small_bdf, "F8\n20\n", "F8\n2O\n"));
    test_write("cut.bdf", test_replace(small_bdf, "ENDFONT\n", ""));
    test_write("headless.bdf", test_replace(small_bdf, "SIZE 8 72 72\n", ""));
    test_write("bad.map", "T = 1\nW: 2\n");
    test_run_ok("zcat " X_FONTS "5x8.pcf.gz > cut.pcf && truncate -s 3000 cut.pcf");
    static const char *const cases[][2] = {
        {"short.bdf", "glyph 'g84' does not match its BBX"},
        {"misspelt.bdf", "at '2O'"},
        {"cut.bdf", "ends before its ENDFONT"},
        {"headless.bdf", "the BDF font is damaged"},
        {"cut.pcf", "the PCF font is damaged"},
        {"small.bdf --rom 7", "use 240 or 192"},
        {"/bin/true", "not a BDF or PCF font"},
        {"small.bdf --cell 6x8", "--cell applies only to a PNG sheet"},
        {"small.bdf --map Ж=1", "no source has a glyph 'Ж'"},
        {"small.bdf --map T=1,g=1", "both go to code 0x01"},
        {"small.bdf --map A-Z=0xf0", "runs past code 0xff"},
        {"small.bdf --map /dev/null", "the map has no entries"},
        {"small.bdf --map bad.map", "bad.map:2: error: 'W: 2' is not an entry"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_contains(refusal(test_format("lutforge import %s --chip nt7603 -o out.yaml", cases[i][0])), cases[i][1]);
    cr_assert_not(g_file_test(test_path("out.yaml"), G_FILE_TEST_EXISTS));
}
