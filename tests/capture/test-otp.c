#include <string.h>

#include "otp/image.h"
#include "recording.h"

enum { DTM1 = 0x10, PGM = 0xA0, APG = 0xA1, ROTP = 0xA2 };

/* A dummy byte, then the image of the example project. */
static uint8_t *answer_of(const char *chip)
{
    static uint8_t answer[1 + IMAGE_SIZE];
    g_autoptr(LfProject) project = test_project(test_example_yaml(chip));
    g_autoptr(GBytes) image = lf_project_build(project, NULL);
    answer[0] = 0xFF;
    memcpy(answer + 1, g_bytes_get_data(image, NULL), IMAGE_SIZE);
    return answer;
}

static Imported import_read(const char *chip, const uint8_t *data, size_t size)
{
    Recording *recording = record();
    record_write(recording, ROTP, data, size);
    return import_as(chip, save_vcd(recording), "");
}

static void record_burn(Recording *recording, const uint8_t *data, size_t size)
{
    record_reset(recording);
    record_write(recording, PGM, NULL, 0);
    record_write(recording, DTM1, data, size);
    record_write(recording, APG, NULL, 0);
}

static void assert_image(Imported imported, const uint8_t *expected)
{
    cr_assert_not_null(imported.epaper, "%s", imported.said);
    g_autoptr(GBytes) image = lf_epaper_encode(imported.epaper);
    cr_assert_arr_eq(g_bytes_get_data(image, NULL), expected, IMAGE_SIZE, "%s", imported.said);
}

Test(otp, a_read_gives_the_image)
{
    const uint8_t *image = answer_of("uc8179") + 1;
    Imported imported = import_read("uc8179", image, IMAGE_SIZE);
    assert_image(imported, image);
    assert_lacks(imported.said, "warning");
}

Test(otp, a_read_of_the_real_dump_gives_it_back)
{
    const uint8_t *dump = (const uint8_t *)test_read(test_shared_path(TEST_REAL_DUMP), NULL);
    assert_image(import_read("uc8179", dump, IMAGE_SIZE), dump);
}

Test(otp, the_check_code_tells_whether_there_is_a_dummy_byte)
{
    const uint8_t *answer = answer_of("gd8102");
    Imported imported = import_read("gd8102", answer, 1 + IMAGE_SIZE);
    assert_image(imported, answer + 1);
    assert_contains(imported.said, "skipped the dummy byte");
    assert_image(import_read("gd8102", answer + 1, IMAGE_SIZE), answer + 1);
}

Test(otp, a_dummy_byte_that_cannot_be_told_is_a_warning)
{
    uint8_t *answer = answer_of("gd8102");
    answer[1] = 0xFF;
    Imported imported = import_read("gd8102", answer, 1 + IMAGE_SIZE);
    assert_image(imported, answer + 1);
    assert_contains(imported.said, "from its length, took it to have one");
}

Test(otp, a_dummy_byte_hints_at_the_other_chip)
{
    assert_contains(import_read("uc8179", answer_of("gd8102"), 1 + IMAGE_SIZE).said, "check --chip");
}

Test(otp, a_read_of_one_bank_leaves_the_other_blank_and_says_so)
{
    const uint8_t *image = answer_of("uc8179") + 1;
    Imported imported = import_read("uc8179", image, 3072);
    assert_image(imported, image);
    assert_contains(imported.said, "stops after 3072 of 6144 bytes");
}

Test(otp, a_read_cut_inside_the_first_bank_is_refused)
{
    Imported imported = import_read("uc8179", answer_of("uc8179") + 1, 500);
    cr_assert_null(imported.epaper);
    assert_contains(imported.said, "stops after 500 bytes");
}

Test(otp, a_read_of_zeros_is_no_image)
{
    static const uint8_t zeros[3072];
    Imported imported = import_read("uc8179", zeros, sizeof zeros);
    cr_assert_null(imported.epaper);
    assert_contains(imported.said, "level shifter");
}

Test(otp, reads_that_differ_are_a_warning)
{
    uint8_t *image = answer_of("uc8179") + 1;
    Recording *recording = record();
    record_write(recording, ROTP, image, 3072);
    image[100] ^= 1;
    record_write(recording, ROTP, image, 3072);
    assert_contains(import(save_vcd(recording), "").said, "the reads of the OTP differ");
}

Test(otp, the_passes_of_a_burn_add_up)
{
    uint8_t *image = answer_of("uc8179") + 1;
    Recording *recording = record();
    image[0] = 0xFF;
    record_burn(recording, image, 3072);
    image[0] = 0xA5;
    record_burn(recording, image, 1);
    Imported imported = import(save_vcd(recording), "");
    assert_image(imported, image);
    assert_contains(imported.said, "not read back");
}

Test(otp, the_read_back_of_a_burn_wins)
{
    uint8_t *image = answer_of("uc8179") + 1;
    Recording *recording = record();
    record_burn(recording, image, 3072);
    image[0] = 0xA7;
    record_write(recording, ROTP, image, 3072);
    Imported imported = import(save_vcd(recording), "");
    assert_image(imported, image);
    assert_contains(imported.said, "differs from the burnt data in 1 of its bytes");
}

Test(otp, a_picture_is_not_a_burn)
{
    Recording *recording = record();
    record_write(recording, PGM, NULL, 0);
    record_reset(recording);
    record_write(recording, DTM1, answer_of("uc8179") + 1, 100);
    record_write(recording, APG, NULL, 0);
    record_example(recording);
    Imported imported = import(save_vcd(recording), "");
    assert_example(imported);
    cr_assert_not(imported.epaper->banks[0].programmed);
}
