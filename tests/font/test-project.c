#include "font/font.h"
#include "fonts.h"

static const uint8_t *rom_of(const char *glyphs)
{
    return built_rom(test_write("font.yaml", test_format(HEAD "glyphs:\n%s\n", glyphs)));
}

Test(project, a_glyph_lies_at_sixteen_times_its_code_with_bit_4_leftmost)
{
    const uint8_t *rom = rom_of("  0x54: " T_ROWS "\n  0xe1: " TALL_ROWS);
    uint8_t expected[ROM_SIZE] = {[0x540] = 0x1f, 4, 4, 4, 4, 4, 4, [0xe10] = 0x10, [0xe18] = 2, 1};
    cr_assert_arr_eq(rom, expected, ROM_SIZE);
}

Test(project, every_way_to_write_a_glyph_builds_the_same_bytes)
{
    const uint8_t *rom = rom_of("  65: |\n    #####\n    ..#..\n    ..#..\n    ..#..\n    ..#..\n    ..#..\n    ..#..\n"
                                "  0x42: {char: U+0422, rows: &t " T_ROWS "}\n"
                                "  0X43: *t\n"
                                "  0x44: [XXXXX, ..X.., ..x.., __*__, '  #  ', 00100, ··█··, .....]");
    for (unsigned code = 0x41; code <= 0x44; code++)
        assert_slot(rom, code, T_BYTES);
}

Test(project, a_row_that_yaml_takes_for_a_comment_is_explained)
{
    static const char *const mistakes[] = {
        "  0x54:\n    - #####\n    - ..#..\n", "  0x54: #####\n",          "  0x54: [\n    #####,\n    ..#..,\n  ]\n",
        "  0x54:\n    #####\n    ..#..\n",     "  0x54: [#####, ..#..]\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(mistakes); i++) {
        const char *message = test_project_error(test_format(HEAD "glyphs:\n%s", mistakes[i]));
        assert_contains(message, "comment");
        assert_contains(message, "quotes");
    }
}

Test(project, faults_name_the_place_and_the_remedy)
{
    static const char *const cases[][2] = {
        {"rom: 256", "test.yaml:3:6: error: rom '256' is not a type that nt7603 has; use 240 or 192"},
        {"glyphs: {0x41: ['####']}", "row 1 of glyph 0x41: \"####\" is 4 dots wide; make it 5"},
        {"glyphs: {0x41: ['##?##']}", "at place 3; use # for dark"},
        {"glyphs: {A: ['#####']}", "write 0x41 for 'A'"},
        {"glyphs: {256: ['#####']}", "'256' is not a code; use 0x00 to 0xff"},
        {"glyphs: {0x54: ['#####'], 84: ['#####']}", "code 84 is the same as 0x54 on line 3"},
        {"glyphs: {0x80: {char: ab, rows: ['#####']}}", "char 'ab' is not one character"},
        {"glyphs: {0x80: {char: U+D800, rows: ['#####']}}", "is not one character"},
        {"glyphs: {0x80: {raw_bits: '21', rows: ['#####']}}", "byte 1 of raw_bits covers dots"},
        {"glyphs: {0x80: {row: ['#####']}}", "'rows'"},
        {"x-r: &r '#####'\nglyphs: {0x80: [*r,*r,*r,*r,*r,*r,*r,*r,*r,*r,*r,*r,*r,*r,*r,*r,*r]}", "has 17 rows"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_contains(test_project_error(test_format(HEAD "%s\n", cases[i][0])), cases[i][1]);
}

Test(project, any_4096_bytes_survive_decode_and_build)
{
    g_autoptr(LfOptions) options = lf_options_new();
    lf_options_set(options, "chip", "nt7603");
    g_autoptr(GRand) random = g_rand_new_with_seed(7603);
    for (int round = 0; round < 24; round++) {
        /* From a few stray bytes to nothing but noise, with and without bits that are no dots. */
        const int rarity = 1 << round % 12, limit = round < 12 ? 256 : 32;
        uint8_t rom[ROM_SIZE];
        for (size_t i = 0; i < ROM_SIZE; i++)
            rom[i] = (uint8_t)(g_rand_int_range(random, 0, rarity) == 0 ? g_rand_int_range(random, 0, limit) : 0);
        g_autoptr(GBytes) image = g_bytes_new(rom, ROM_SIZE);
        g_autoptr(GError) error = NULL;
        g_autoptr(LfProject) decoded = lf_project_decode(image, "rom.bin", options, NULL, &error);
        assert_no_error(error);
        g_autofree char *yaml = lf_project_text(decoded);
        g_autoptr(LfProject) loaded = test_project(yaml);
        g_autoptr(GBytes) built = lf_project_build(loaded, &error);
        cr_assert(g_bytes_equal(built, image), "round %d", round);
    }
}

Test(project, images_of_one_byte_survive_the_program)
{
    static const uint8_t fills[] = {0x00, 0xff, 'A', '\n'};
    for (size_t i = 0; i < G_N_ELEMENTS(fills); i++) {
        uint8_t rom[ROM_SIZE];
        memset(rom, fills[i], sizeof rom);
        test_write_bytes("rom.bin", rom, sizeof rom);
        test_run_ok("rm -f rom.yaml; lutforge decode rom.bin --chip nt7603 -o rom.yaml");
        cr_assert_arr_eq(built_rom("rom.yaml"), rom, ROM_SIZE);
    }
}

Test(project, any_character_survives_being_written)
{
    static const gunichar characters[] = {'#', '~', '"', '\'', '\\', ' ', ':',  '-',  '0',    '*',    '&',   '[',
                                          '|', '%', '@', '`',  'y',  9,   0x85, 0xa0, 0x2028, 0xfeff, 0x301, 0x1f600};
    const LfChip *chip = lf_chip_find("nt7603", NULL);
    LfFont *font = lf_font_new(chip);
    for (size_t i = 0; i < G_N_ELEMENTS(characters); i++)
        font->glyphs[0x80 + i] = (LfGlyph){.height = 8, .character = characters[i]};
    g_autoptr(LfProject) written = lf_project_from_model(chip, font, "font");
    g_autofree char *yaml = lf_project_text(written);
    g_autoptr(LfProject) loaded = test_project(yaml);
    for (size_t i = 0; i < G_N_ELEMENTS(characters); i++)
        cr_assert_eq(((const LfFont *)lf_project_model(loaded))->glyphs[0x80 + i].character, characters[i]);
}

static const char *commit(LfProject *project, const LfFont *font)
{
    g_autoptr(GError) error = NULL;
    lf_project_commit(project, font, &error);
    assert_no_error(error);
    g_autofree char *text = lf_project_text(project);
    return test_format("%s", text);
}

Test(project, painting_a_dot_changes_one_row_and_keeps_comments)
{
    const char *yaml = HEAD "# Mine.\nglyphs:\n  84:  # decimal\n    - '#####'  # the bar\n    - '..#..'\n"
                            "  0x41: {rows: " T_ROWS "}  # keyed\n";
    g_autoptr(LfProject) project = test_project(yaml);
    g_autoptr(LfFont) font = lf_project_copy_model(project);
    lf_glyph_set_dot(&font->glyphs[0x54], 5, 2, 0, 1, true);
    lf_glyph_set_dot(&font->glyphs[0x41], 5, 8, 4, 7, true);
    const char *expected = test_replace(test_replace(yaml, "'..#..'", "\"#.#..\""), "\".....\"", "\"....#\"");
    cr_assert_str_eq(commit(project, font), expected);
}

Test(project, random_edits_to_any_form_of_glyph_are_saved_and_keep_comments)
{
    g_autoptr(LfProject) project =
        test_project(HEAD "# first\nglyphs:\n  0x40: &t " T_ROWS "\n  65: *t\n"
                          "  0x42: |\n    #####\n    ..#..\n  0x43:\n    char: Ж\n    rows: |\n      #...#\n"
                          "  0x44:\n  - '#####'\n  0x7f: " T_ROWS "  # last\n");
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    for (int round = 0; round < 120; round++) {
        g_autoptr(LfFont) font = lf_project_copy_model(project);
        const unsigned code = (unsigned)g_rand_int_range(random, 0x40, 0x47);
        const int edit = g_rand_int_range(random, 0, round < 40 ? 8 : 10);
        if (edit < 6)
            lf_glyph_set_dot(&font->glyphs[code], 5, 8, (unsigned)edit % 5, (unsigned)round % 8, round % 3 > 0);
        else if (edit < 9)
            cr_assert(lf_font_set_character(font, code, edit == 6 ? "" : "#", NULL));
        else
            font->glyphs[code] = (LfGlyph){0};
        const char *text = commit(project, font);
        assert_contains(text, "# first\n");
        assert_contains(text, "# last\n");
        g_autoptr(LfProject) loaded = test_project(text);
        const LfFont *saved = lf_project_model(loaded);
        for (unsigned i = 0x40; i < 0x48; i++) {
            cr_assert_arr_eq(saved->glyphs[i].rows, font->glyphs[i].rows, STRIDE, "round %d:\n%s", round, text);
            cr_assert_eq(saved->glyphs[i].character, font->glyphs[i].character);
        }
    }
}

Test(project, the_sample_is_clean_and_has_distinct_glyphs_for_all_of_ascii)
{
    const uint8_t *rom = sample_rom();
    cr_assert_str_eq(test_run_ok("lutforge check --json sample.yaml | grep -c '\"rule\"' || true"), "0\n");
    assert_slot(rom, ' ', BLANK_BYTES);
    for (unsigned a = ' '; a <= '~'; a++) {
        for (unsigned b = ' '; b < a; b++)
            cr_assert_arr_neq(rom + a * STRIDE, rom + b * STRIDE, STRIDE, "'%c' and '%c'", (char)a, (char)b);
    }
    assert_contains(test_run_ok("lutforge info sample.yaml"), "Printable ASCII: complete");
}

Test(project, info_says_what_is_drawn_and_what_is_missing)
{
    test_write("font.yaml", HEAD "rom: 192\nglyphs:\n  0x54: " T_ROWS "\n  0xdf: {char: °, rows: ['.#...']}\n");
    const char *text = test_run_ok("lutforge info font.yaml");
    assert_contains(text, "192-character ROM, 2 glyphs");
    assert_contains(text, "lacks 0x20-0x53, 0x55-0x7e\nOther characters: °");

    json_t *info = json_loads(test_run_ok("lutforge info --json font.yaml"), 0, NULL);
    int rom = 0, code = 0;
    const char *character = NULL, *row = NULL;
    cr_assert_eq(json_unpack(info, "{s:i, s:[{}, {s:i, s:s, s:[s!]}!]}", "rom", &rom, "glyphs", "code", &code, "char",
                             &character, "rows", &row),
                 0);
    cr_assert_str_eq(test_format("%d %d %s %s", rom, code, character, row), "192 223 ° .#...");
    json_decref(info);
}

Test(project, a_description_must_add_up)
{
    const char *text = test_read(test_source_path("schemas/chips/nt7603.yaml"), NULL);
    static const char *const cases[][3] = {
        {"[0x80, 0x9f]", "[0x80, 0x8f]", "leave 208 characters, not 192"},
        {"rows: 10,", "rows: 17,", "rows"},
        {"bytes: 64", "bytes: 32", "do not fit in 32 bytes"},
        {"[[0xe0, 0xff]]", "[0xe0]", "[first, last]"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        cr_assert_null(lf_chip_parse(test_replace(text, cases[i][0], cases[i][1]), "chip.yaml", &error));
        assert_contains(error->message, cases[i][2]);
    }
}
