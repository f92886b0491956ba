#include "device/plan.h"
#include "fixture.h"

static LfPlan *plan_of(const char *chip, const Image *held, const Image *file, int to_bank, bool retire)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(LfTarget) target =
        lf_target_from_image(lf_chip_find(chip, NULL), file->bytes, to_bank, retire, "file", &error);
    assert_no_error(error);
    return lf_plan_new(target, held->bytes);
}

static Image example(void)
{
    g_autoptr(LfProject) project = example_project("uc8179");
    return image_of(project);
}

static size_t count_written(const LfStage *stage)
{
    size_t count = 0;
    for (size_t address = 0; address < OTP_SIZE; address++)
        count += stage->pattern[address] != 0xFF;
    return count;
}

Test(plan, burns_the_check_code_alone_and_last)
{
    const Image blank = image_blank(), file = example();
    g_autoptr(LfPlan) plan = plan_of("uc8179", &blank, &file, LF_NO_BANK, false);
    cr_assert_eq(plan->stage_count, 2);
    cr_assert_eq(plan->stages[0].pattern[0], 0xFF);
    cr_assert_arr_eq(plan->stages[0].pattern + 1, file.bytes + 1, OTP_SIZE - 1);
    cr_assert_eq(plan->stages[1].pattern[0], 0xA5);
    cr_assert_eq(count_written(&plan->stages[1]), 1);
}

Test(plan, retires_bank_0_after_bank_1_is_valid)
{
    const Image file = example();
    g_autoptr(LfPlan) plan = plan_of("uc8179", &file, &file, 1, true);
    cr_assert_geq(plan->stage_count, 3);
    cr_assert_eq(plan->stages[0].result[BANK_SIZE], 0xFF);
    cr_assert_eq(plan->stages[1].result[BANK_SIZE], 0xA5);
    cr_assert_eq(plan->stages[1].result[0], 0xA5);
    cr_assert_eq(plan->after[0], 0x00);
    cr_assert_arr_eq(plan->after + BANK_SIZE, file.bytes, BANK_SIZE);
    cr_assert_arr_eq(plan->after + 1, file.bytes + 1, BANK_SIZE - 1);
}

Test(plan, leaves_reserved_areas_alone)
{
    const struct {
        const char *chip;
        size_t first, last;
    } areas[] = {{"uc8179", 0xBF0, 0xBFF}, {"gd8102", 0xBDD, 0xBFF}, {"gd8102", 0x17DD, 0x17FF}};
    for (size_t i = 0; i < G_N_ELEMENTS(areas); i++) {
        Image held = image_blank(), file = image_blank();
        held.bytes[areas[i].first] = 0x00;
        file.bytes[areas[i].last] = file.bytes[areas[i].first - 1] = 0x00;
        g_autoptr(LfPlan) plan = plan_of(areas[i].chip, &held, &file, LF_NO_BANK, false);
        cr_assert_eq(plan->blocked_bytes, 0);
        cr_assert_eq(plan->changed_bytes, 1);
        cr_assert_eq(count_written(&plan->stages[0]), 1);
    }
}

Test(plan, leaves_alone_a_bank_and_a_user_area_that_the_file_leaves_blank)
{
    const Image file = example();
    Image held = file;
    held.bytes[0xBE3] = held.bytes[BANK_SIZE + 5] = 0x12;
    g_autoptr(LfPlan) plan = plan_of("uc8179", &held, &file, LF_NO_BANK, false);
    cr_assert_eq(plan->changed_bytes, 0);
    cr_assert_eq(plan->stage_count, 0);
}

Test(plan, moves_the_user_area_but_not_the_reserved_one)
{
    const Image blank = image_blank();
    Image file = example();
    file.bytes[0xBEF] = 0x11;
    file.bytes[0xBF0] = 0x22;
    g_autoptr(LfPlan) plan = plan_of("uc8179", &blank, &file, 1, false);
    cr_assert_eq(plan->after[0x17EF], 0x11);
    cr_assert_eq(plan->after[0x17F0], 0xFF);
}

Test(plan, refuses_user_data_that_the_other_bank_has_no_room_for)
{
    const Image bank = example();
    Image file = image_blank();
    memcpy(file.bytes + BANK_SIZE, bank.bytes, BANK_SIZE);
    file.bytes[0x17FF] = 0x01;
    g_autoptr(GError) error = NULL;
    cr_assert_null(lf_target_from_image(lf_chip_find("uc8179", NULL), file.bytes, 0, false, "file", &error));
    assert_contains(error->message, "13 bytes");
}

Test(plan, keeps_a_blank_bank_0_free_when_asked_to_retire_it)
{
    const Image blank = image_blank(), file = example();
    g_autoptr(LfPlan) plan = plan_of("uc8179", &blank, &file, 1, true);
    cr_assert_arr_eq(plan->after, blank.bytes, BANK_SIZE);
    cr_assert_eq(plan->after[BANK_SIZE], 0xA5);
}

/* The datasheets' selection rule. */
static const uint8_t *selected(const uint8_t *image)
{
    return image[0] == 0xA5 ? image : image[BANK_SIZE] == 0xA5 ? image + BANK_SIZE : NULL;
}

static bool selects_the_same(const uint8_t *image, const uint8_t *other)
{
    const uint8_t *a = selected(image), *b = selected(other);
    return a && b ? memcmp(a, b, BANK_SIZE) == 0 : a == b;
}

/* Whatever bits of a stage have taken, in whatever order. Only a few bytes of these images are in use. */
static void assert_every_stop_is_safe(const LfPlan *plan, const uint8_t *start, const LfStage *stage)
{
    Image image;
    memcpy(image.bytes, start, OTP_SIZE);
    for (size_t bank = 0; bank < OTP_SIZE; bank += BANK_SIZE) {
        for (size_t address = bank; address < bank + 2; address++) {
            const uint8_t falling = start[address] & (uint8_t)~stage->pattern[address];
            for (unsigned taken = falling; taken > 0; taken = (taken - 1) & falling) {
                image.bytes[address] = (uint8_t)(start[address] & ~taken);
                if (!selects_the_same(image.bytes, plan->before) && !selects_the_same(image.bytes, plan->after))
                    cr_assert_fail("%s can stop with check codes %02x and %02x", stage->name, image.bytes[0],
                                   image.bytes[BANK_SIZE]);
            }
            image.bytes[address] = start[address];
        }
    }
}

static Image image_by_number(unsigned number)
{
    static const uint8_t codes[] = {0xFF, 0xA5, 0x00, 0xE7, 0x21}, bodies[] = {0xFF, 0x3C, 0x18};
    Image image = image_blank();
    for (size_t bank = 0; bank < OTP_SIZE; bank += BANK_SIZE, number /= 15) {
        image.bytes[bank] = codes[number % 5];
        image.bytes[bank + 1] = bodies[number / 5 % 3];
    }
    return image;
}

Test(plan, never_passes_through_a_third_selection_for_any_state_of_the_banks)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    unsigned checked = 0;
    for (unsigned round = 0; round < 4000; round++) {
        const Image held = image_by_number(g_rand_int(random)), file = image_by_number(g_rand_int(random));
        g_autoptr(LfTarget) target =
            lf_target_from_image(lf_chip_find("uc8179", NULL), file.bytes, g_rand_int_range(random, -1, 2),
                                 g_rand_int_range(random, 0, 3) == 0, "file", NULL);
        g_autoptr(LfPlan) plan = target ? lf_plan_new(target, held.bytes) : NULL;
        if (!plan || !plan->stage_count)
            continue;
        cr_assert_arr_eq(plan->stages[plan->stage_count - 1].result, plan->after, OTP_SIZE);
        for (size_t i = 0; i < plan->stage_count - plan->in_place; i++)
            assert_every_stop_is_safe(plan, i ? plan->stages[i - 1].result : plan->before, &plan->stages[i]);
        checked++;
    }
    cr_assert_gt(checked, 300);
}
