#include "base/text.h"
#include "otp/edit.h"
#include "otp/image.h"
#include "support/support.h"

/* The example: "cold" up to 10 C, then "room". */
static LfEpaper *epaper;
static LfBank *bank;

static void load(void)
{
    g_autoptr(LfProject) project = test_project(test_example_yaml("uc8179"));
    epaper = lf_project_copy_model(project);
    bank = &epaper->banks[0];
}

static void unload(void)
{
    lf_epaper_free(epaper);
}

TestSuite(ranges, .init = load, .fini = unload);

static const char *bytes_at(size_t address, size_t count)
{
    g_autoptr(GBytes) image = lf_epaper_encode(epaper);
    g_autoptr(GString) hex = g_string_new(NULL);
    lf_text_append_hex(hex, (const uint8_t *)g_bytes_get_data(image, NULL) + address, count, " ");
    return test_format("%s", hex->str);
}

static const char *name_at(int celsius)
{
    return lf_bank_select_range(bank, celsius)->waveform->name;
}

Test(ranges, a_boundary_stays_between_its_neighbours)
{
    cr_assert(lf_bank_split_range(bank, 1, NULL));
    cr_assert_eq(lf_bank_move_boundary(bank, 0, 50), 19);
    cr_assert_eq(lf_bank_move_boundary(bank, 1, -50), 20);
    cr_assert_eq(lf_bank_move_boundary(bank, 1, 500), 126);
    cr_assert_eq(lf_bank_move_boundary(bank, 0, -500), -128);
    cr_assert_str_eq(bytes_at(1, 4), "80 7e 7f ff");
}

Test(ranges, splits_change_no_temperatures_waveform_and_stop_at_twelve)
{
    g_autoptr(GError) error = NULL;
    for (unsigned count = 2; count < 12; count++)
        cr_assert(lf_bank_split_range(bank, count % 2 ? count - 1 : 0, NULL));
    for (int celsius = INT8_MIN; celsius <= INT8_MAX; celsius++)
        cr_assert_str_eq(name_at(celsius), celsius <= 10 ? "cold" : "room", "at %d", celsius);
    cr_assert_str_eq(bytes_at(1, 11), "d8 e2 ec f6 00 0a 14 1e 28 32 3c");
    cr_assert_not(lf_bank_split_range(bank, 0, &error));
    assert_contains(error->message, "already has 12 ranges");
}

Test(ranges, removing_what_was_split_gives_the_same_image)
{
    g_autoptr(GBytes) before = lf_epaper_encode(epaper);
    for (unsigned count = 2; count < 12; count++)
        cr_assert(lf_bank_split_range(bank, count - 1, NULL));
    for (unsigned count = 12; count > 2; count--)
        cr_assert(lf_bank_remove_range(bank, count % 2 ? count - 1 : 1, NULL));
    g_autoptr(GBytes) after = lf_epaper_encode(epaper);
    cr_assert(g_bytes_equal(before, after));
}

Test(ranges, a_range_of_one_degree_cannot_be_split)
{
    cr_assert(lf_bank_split_range(bank, 1, NULL));
    lf_bank_move_boundary(bank, 1, 11);
    cr_assert_not(lf_bank_split_range(bank, 1, NULL));
}

Test(ranges, a_neighbour_takes_over_and_the_only_range_stays)
{
    cr_assert(lf_bank_remove_range(bank, 0, NULL));
    cr_assert_str_eq(name_at(-20), "room");
    cr_assert_str_eq(bytes_at(1, 2), "7f ff");
    cr_assert_not(lf_bank_remove_range(bank, 0, NULL));
    cr_assert_not_null(lf_epaper_find_waveform(epaper, "cold"));
}

Test(ranges, a_waveform_without_its_voltages_is_not_assigned)
{
    g_autoptr(GError) error = NULL;
    LfWaveform *room = lf_epaper_find_waveform(epaper, "room");
    room->codes.of[LF_SETTING_VCOM_DC] = LF_UNSET;
    cr_assert_not(lf_bank_assign(bank, 0, room, &error));
    assert_contains(error->message, "must store vcom_dc");
    cr_assert_str_eq(name_at(0), "cold");
}

Test(ranges, a_new_bank_takes_the_other_banks_defaults)
{
    LfWaveform *room = lf_epaper_find_waveform(epaper, "room");
    cr_assert(lf_epaper_program_bank(epaper, 1, room, NULL));
    cr_assert_str_eq(bytes_at(0xc00, 3), "a5 7f ff");
    cr_assert_str_eq(bytes_at(0xc0c, 19), bytes_at(0x0c, 19));
    cr_assert_eq(lf_epaper_count_uses(epaper, room), 2);
}

Test(ranges, a_name_is_trimmed_and_must_be_free_and_fit)
{
    LfWaveform *room = lf_epaper_find_waveform(epaper, "room");
    cr_assert_not(lf_epaper_rename_waveform(epaper, room, " cold ", NULL));
    cr_assert_not(lf_epaper_rename_waveform(epaper, room, " ", NULL));
    cr_assert_not(lf_epaper_rename_waveform(epaper, room, "a\nb", NULL));
    cr_assert_not(lf_epaper_rename_waveform(epaper, room, test_format("%0128d", 0), NULL));
    cr_assert(lf_epaper_rename_waveform(epaper, room, " März: 20 °C ", NULL));
    cr_assert_str_eq(name_at(20), "März: 20 °C");
}
