/* Power is cut after each possible number of changed bytes. */
#include "fixture.h"

/* The datasheets' selection rule, without the bytes that a burn leaves alone on UC8179 and GD8102. */
static bool selects(const uint8_t *otp, const Image *image)
{
    const uint8_t *bank = otp[0] == 0xA5 ? otp : otp[BANK_SIZE] == 0xA5 ? otp + BANK_SIZE : NULL;
    return bank ? memcmp(bank, image->bytes, 0xBF0) == 0 : image->bytes[0] == 0xFF;
}

static Fixture *prepare(const char *chip, const Image *old, bool sends_dummy)
{
    Fixture *fixture = fixture_new(chip, old->bytes);
    fixture->sim->epaper.sends_dummy = sends_dummy;
    lf_options_set(fixture->options, "backup", test_path("backup.bin"));
    if (old->bytes[0] == 0xA5)
        fixture_move_to_bank_1(fixture);
    return fixture;
}

/* Every `stride`th count, and always the first and last few. Odd counts also leave the next byte half burnt. */
static void sweep(const char *chip, const Image *old, const LfProject *project, bool sends_dummy, uint32_t stride)
{
    const Image wanted = image_of(project);
    g_autoptr(Fixture) whole = prepare(chip, old, sends_dummy);
    cr_assert_eq(fixture_burn(whole, project), 0);
    cr_assert(selects(whole->sim->epaper.otp, &wanted));
    const uint32_t total = whole->sim->epaper.changed_bytes;
    cr_assert_gt(total, 400);

    for (uint32_t count = 0; count <= total; count++) {
        if (count % stride != 0 && count > 20 && count + 5 < total)
            continue;
        g_autoptr(Fixture) fixture = prepare(chip, old, sends_dummy);
        const uint8_t *otp = fixture->sim->epaper.otp;
        fixture->sim->fault = (LfFault){LF_FAULT_CUT, count, count % 2 ? 0x0F : 0x00};
        if (fixture_burn(fixture, project) != 4 || fixture->sim->vpp || !(selects(otp, old) || selects(otp, &wanted)))
            cr_assert_fail("after %u bytes, the chip is in a third state or the status is not 4", count);
        fixture_mend(fixture);
        if (fixture_burn(fixture, project) != 0 || memcmp(otp, whole->sim->epaper.otp, OTP_SIZE) != 0)
            cr_assert_fail("after %u bytes, a second run does not finish: %s", count,
                           fixture->error ? fixture->error->message : "");
    }
    cr_assert_arr_eq(test_read("backup.bin", NULL), old->bytes, OTP_SIZE);
}

static void sweep_fresh(const char *chip, bool sends_dummy, uint32_t stride)
{
    g_autoptr(LfProject) project = example_project(chip);
    const Image blank = image_blank();
    sweep(chip, &blank, project, sends_dummy, stride);
}

static void sweep_move(const char *chip, bool sends_dummy, uint32_t stride)
{
    g_autoptr(LfProject) old_project = example_project(chip);
    g_autoptr(LfProject) project = other_project(chip);
    const Image old = image_of(old_project);
    sweep(chip, &old, project, sends_dummy, stride);
}

Test(power_cut, in_a_fresh_burn_leaves_no_bank_or_the_whole_new_one)
{
    sweep_fresh("uc8179", false, 1);
}

Test(power_cut, in_a_move_to_bank_1_leaves_the_old_bank_or_the_whole_new_one)
{
    sweep_move("uc8179", false, 1);
}

Test(power_cut, in_a_fresh_burn_of_a_chip_with_a_dummy_byte)
{
    sweep_fresh("gd8102", true, 17);
}

Test(power_cut, in_a_fresh_burn_of_its_twin_without_one)
{
    sweep_fresh("gd8102", false, 17);
}

Test(power_cut, in_a_move_on_a_chip_with_a_dummy_byte)
{
    sweep_move("gd8102", true, 17);
}

Test(power_cut, in_a_burn_of_the_real_dump)
{
    const Image dump = image_read(test_shared_path(TEST_REAL_DUMP)), blank = image_blank();
    g_autoptr(LfProject) project = project_of("uc8179", &dump);
    sweep("uc8179", &blank, project, false, 37);
}
