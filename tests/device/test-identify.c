#include "fixture.h"

static Fixture *gd8102(const Image *content, bool sends_dummy, uint8_t dummy)
{
    Fixture *fixture = fixture_new("gd8102", content->bytes);
    fixture->sim->epaper.sends_dummy = sends_dummy;
    fixture->sim->epaper.dummy = dummy;
    return fixture;
}

/* Returns the number of warnings. */
static size_t assert_reads_back(Fixture *fixture)
{
    g_autoptr(LfFindings) notes = lf_findings_new();
    g_autoptr(LfProject) project = lf_device_read(fixture->device, notes, &fixture->error);
    assert_no_error(fixture->error);
    cr_assert_eq(lf_project_chip(project), fixture->sim->chip);
    const Image image = image_of(project);
    assert_chip_holds(fixture, image.bytes);
    return lf_findings_count(notes);
}

static Image example(const char *chip)
{
    g_autoptr(LfProject) project = example_project(chip);
    return image_of(project);
}

Test(identify, tells_blank_chips_apart_by_their_revision)
{
    g_autoptr(Fixture) first = fixture_new("uc8179", NULL);
    g_autoptr(Fixture) second = fixture_new("gd8102", NULL);
    cr_assert_eq(assert_reads_back(first), 0);
    cr_assert_eq(assert_reads_back(second), 0);
}

Test(identify, is_not_misled_by_a_product_version_that_looks_like_the_other_chips_revision)
{
    Image image = example("uc8179");
    image.bytes[0xBDE] = 0x0C;
    g_autoptr(Fixture) fixture = fixture_new("uc8179", image.bytes);
    cr_assert_eq(assert_reads_back(fixture), 0);
}

static void read_without_revision(LfSim *sim, uint8_t *bytes, size_t size)
{
    lf_sim_epaper_model.read(sim, bytes, size);
    if (sim->epaper.command == 0x70)
        memset(bytes, 0xFF, size);
}

Test(identify, asks_for_the_chip_where_the_revision_does_not_tell)
{
    LfSimModel model = lf_sim_epaper_model;
    model.read = read_without_revision;
    const Image image = example("uc8179");
    g_autoptr(Fixture) fixture = fixture_new("uc8179", image.bytes);
    g_autoptr(LfProject) project = example_project("uc8179");
    fixture->sim->model = &model;
    cr_assert_eq(fixture_burn(fixture, project), 3);
    assert_contains(fixture->error->message, "--chip");

    g_autoptr(LfProject) foreign = example_project("gd8102");
    fixture->device->named_chip = lf_chip_find("gd8102", NULL);
    fixture->device->named_dummy = LF_DUMMY_NO;
    fixture_move_to_bank_1(fixture);
    cr_assert_eq(fixture_burn(fixture, foreign), 3);
    assert_contains(fixture->error->message, "laid out for a uc8179");

    g_clear_error(&fixture->error);
    fixture->device->named_chip = fixture->sim->chip;
    cr_assert_eq(assert_reads_back(fixture), 1);
}

Test(identify, finds_the_dummy_byte_whatever_it_and_the_version_are)
{
    static const uint8_t values[] = {0x00, 0x01, 0xA5, 0xFF};
    for (unsigned i = 0; i < 4 * 5 * 2; i++) {
        const unsigned dummy = i / 4 % 5;
        const size_t bank = i / 20 * BANK_SIZE;
        Image image = example("gd8102");
        image.bytes[1] = values[i % 4];
        if (bank) {
            memcpy(image.bytes + bank, image.bytes, BANK_SIZE);
            image.bytes[0] = 0x00;
        }
        g_autoptr(Fixture) fixture = gd8102(&image, dummy < 4, values[dummy % 4]);
        /* A dummy of A5, and then a byte that equals the version, fits both ways; that gets a warning. */
        const bool is_ambiguous = dummy == 2 && image.bytes[0] == image.bytes[1];
        cr_assert_eq(assert_reads_back(fixture), is_ambiguous, "case %u", i);
    }
}

Test(identify, burns_a_blank_chip_with_or_without_the_dummy_byte)
{
    g_autoptr(LfProject) project = example_project("gd8102");
    for (unsigned i = 0; i < 3 * 2; i++) {
        Image held = image_blank(), wanted = image_of(project);
        if (i >= 3)
            held.bytes[0xBDD] = held.bytes[0xBFF] = wanted.bytes[0xBDD] = wanted.bytes[0xBFF] = 0x42;
        g_autoptr(Fixture) fixture = gd8102(&held, i % 3 > 0, i % 3 == 1 ? 0x00 : 0xFF);
        cr_assert_eq(fixture_burn(fixture, project), 0, "case %u", i);
        assert_chip_holds(fixture, wanted.bytes);
    }
}

static void keep_one_byte(uint8_t *loaded)
{
    memset(loaded, 0xFF, 0x21);
    memset(loaded + 0x22, 0xFF, OTP_SIZE - 0x22);
}

Test(identify, tells_that_the_chip_changed_even_before_the_dummy_byte_is_known)
{
    g_autoptr(Fixture) fixture = fixture_new("gd8102", NULL);
    g_autoptr(LfProject) project = example_project("gd8102");
    fixture_spoil_data(fixture, keep_one_byte);
    cr_assert_eq(fixture_burn(fixture, project), 4);
    cr_assert_eq(fixture->sim->epaper.changed_bytes, 1);
}

Test(identify, never_burns_on_a_guess_about_the_dummy_byte)
{
    Image held = image_blank();
    held.bytes[0x500] = 0x00;
    g_autoptr(Fixture) fixture = gd8102(&held, false, 0);
    g_autoptr(LfProject) project = example_project("gd8102");
    lf_options_set(fixture->options, "to-bank", "1");
    cr_assert_eq(fixture_burn(fixture, project), 3);
    assert_contains(fixture->error->message, "--dummy-byte");
    cr_assert_eq(fixture->sim->vpp_rises, 0);
    fixture->device->named_dummy = LF_DUMMY_NO;
    cr_assert_eq(fixture_burn(fixture, project), 0);
}

Test(identify, refuses_a_dummy_byte_setting_that_the_chip_contradicts)
{
    const Image held = example("gd8102");
    g_autoptr(Fixture) fixture = gd8102(&held, true, 0xFF);
    g_autoptr(LfProject) project = other_project("gd8102");
    fixture->device->named_dummy = LF_DUMMY_NO;
    fixture_move_to_bank_1(fixture);
    cr_assert_eq(fixture_burn(fixture, project), 3);
    assert_contains(fixture->error->message, "leave --dummy-byte out");
    cr_assert_eq(fixture->sim->vpp_rises, 0);
}
