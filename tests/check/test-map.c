#include <stdlib.h>
#include <string.h>

#include "findings.h"

static const char *map_of(const char *chip, const uint8_t *image)
{
    g_autoptr(LfProject) project = project_of_image(chip, image);
    g_autofree char *map = lf_project_map(project, NULL);
    return test_format("%s", map);
}

static void assert_row(const char *map, const char *pattern)
{
    cr_assert(g_regex_match_simple(pattern, map, G_REGEX_MULTILINE, 0), "no %s in:\n%s", pattern, map);
}

Test(map, gives_address_field_and_meaning)
{
    const char *map = map_of("uc8179", image_of(test_example_yaml("uc8179")));
    assert_row(map, "^0000 +a5 +bank 0 check_code +valid$");
    assert_row(map, "^0001 +0a +bank 0 range 0 up_to +10 C$");
    assert_row(map, "^0017-0018 +01 e0 +bank 0 defaults vres +480$");
    assert_row(map, "^0049 +67 +bank 0 range 0 frame_rate +50 Hz\n0049 +bank 0 range 0 vgh +20 V$");
    assert_row(map, "^004E +1e +bank 0 range 0 vcom_dc +-1.60 V$");
    assert_row(map, "^0079-007E +60 3c 3c 00 00 01 +bank 0 range 0 ww state 1 +vdh 60, vdl 60, repeat 1$");
}

Test(map, folds_blank_runs)
{
    const char *map = map_of("uc8179", image_of(test_example_yaml("uc8179")));
    assert_row(map, "^007F-00A2 +00 x 36 +bank 0 range 0 ww state 2 to 7 +unused$");
    assert_row(map, "^0237-0BDC +ff x 2470 +bank 0 range 2 to 11 +blank$");
    assert_row(map, "^0C00-17FF +ff x 3072 +bank 1 +blank$");
}

/* Reads the map back: its rows must follow on, and spell the image. */
static void assert_spells(const char *map, const uint8_t *image)
{
    g_auto(GStrv) rows = g_strsplit(map, "\n", -1);
    size_t address = 0;
    for (char **row = rows; *row; row++) {
        if (**row == '#' || **row == '\0' || (*row)[11] == ' ')
            continue;
        cr_assert_eq(strtoul(*row, NULL, 16), address, "%s", *row);
        size_t last = (*row)[4] == '-' ? strtoul(*row + 5, NULL, 16) : address;
        for (const char *byte = *row + 11; address <= last; address++, byte += (*row)[14] == 'x' ? 0 : 3)
            cr_assert_eq(strtoul(byte, NULL, 16), image[address], "%s", *row);
        assert_lacks(*row, "unassigned");
    }
    cr_assert_eq(address, IMAGE_SIZE);
}

Test(map, shows_every_byte_once)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    for (int round = 0; round < 12; round++) {
        const char *chip = round % 2 ? "gd8102" : "uc8179";
        uint8_t *image = image_of(test_example_yaml(chip));
        for (int i = 0; i < round * round * round * 8; i++)
            image[g_rand_int_range(random, 0, IMAGE_SIZE)] = (uint8_t)g_rand_int(random);
        assert_spells(map_of(chip, image), image);
    }
}

Test(map, shows_every_byte_of_the_real_dump)
{
    const uint8_t *dump = (const uint8_t *)test_read(test_shared_path(TEST_REAL_DUMP), NULL);
    const char *map = map_of("uc8179", dump);
    assert_spells(map, dump);
    assert_row(map, "^0016 +51 +bank 0 defaults hres +648$");
}
