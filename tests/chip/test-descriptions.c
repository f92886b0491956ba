#include "chip/epaper-chip.h"
#include "support/support.h"

static const char *description(const char *chip)
{
    return test_read(test_source_path(test_format("schemas/chips/%s.yaml", chip)), NULL);
}

static const char *refusal(const char *old, const char *replacement)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(LfChip) chip = lf_chip_parse(test_replace(description("uc8179"), old, replacement), "c.yaml", &error);
    cr_assert_null(chip, "%s", replacement);
    return test_format("%s", error->message);
}

/* Loading an e-paper description proves that each bit of a bank has one owner; the next tests show that it would tell.
 */
Test(chips, every_built_in_description_passes_the_self_check)
{
    size_t count = 0;
    for (const LfChip *builtin; (builtin = lf_chip_builtin(count)); count++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(LfChip) chip = lf_chip_parse(description(builtin->name), builtin->name, &error);
        assert_no_error(error);
        g_autofree char *text = lf_chip_describe(chip);
        assert_contains(text, builtin->title);
    }
    cr_assert_eq(count, 5);
}

Test(chips, a_bit_without_an_owner_is_refused)
{
    assert_contains(refusal("kwopt: \"0x12.7:2\"", "kwopt: \"0x12.7:3\""), "bits 0x04 of byte 0x12 are unassigned");
    assert_contains(refusal("{at: 0xbe3, size: 29}", "{at: 0xbe3, size: 28}"),
                    "in bank 1, bits 0xff of byte 0xbff are unassigned");
    assert_contains(refusal("tail: {at: 216, size: 31}", "tail: ~"), "in a kw range");
}

Test(chips, a_bit_with_two_owners_is_refused)
{
    assert_contains(refusal("kwopt: \"0x12.7:2\"", "kwopt: \"0x12.7:1\""), "bits 0x02 of byte 0x12 overlap");
    assert_contains(refusal("red: 67", "red: 66"), "in a kwr range, bits 0xff of byte 0x42 overlap");
    assert_contains(refusal("{at: 0xbe3, size: 29}", "{at: 0xbe3, size: 30}"), "runs past the end");
}

Test(chips, a_description_cannot_make_a_register_of_the_program_commands)
{
    assert_contains(refusal("command: 0x82", "command: 0xa1"), "programs the OTP");
    assert_contains(refusal("first_lut_command: 0x20", "first_lut_command: 0x9e"), "first_lut_command");
}

Test(chips, a_faulty_table_is_refused)
{
    assert_contains(refusal("[5, 10, 15,", "[0, 10, 15,"), "frame_rate needs 1 Hz or more");
    assert_contains(refusal("vdh: \"1.5:0\"", "vdh: \"1.4:0\""), "vdh has 6 bits, but this place has 5");
    assert_contains(refusal("vdh: \"1.5:0\"", "vdh: \"999.5:0\""), "is not a place");
}

Test(chips, names_and_aliases_ignore_case)
{
    cr_assert_eq(lf_chip_find("GD7965", NULL), lf_chip_find("uc8179", NULL));
    cr_assert_str_eq(lf_chip_name(lf_chip_find("IL0324", NULL)), "gd8102");
    cr_assert_str_eq(lf_chip_name(lf_chip_find("HX8227-A", NULL)), "hx8227a");
    cr_assert_null(lf_chip_find("uc8176", NULL));
}

Test(chips, a_description_from_a_file_drives_new_build_and_decode)
{
    /* The same die with code 6 and code 0 of the frame rate swapped. */
    const char *text = test_replace(description("uc8179"), "name: uc8179\naliases: [gd7965, il0326]", "name: mine");
    test_write("mine.yaml", test_replace(text, "[5, 10, 15, 20, 30, 40, 50,", "[50, 10, 15, 20, 30, 40, 5,"));
    test_run_ok("lutforge new --chip mine.yaml -o p.yaml && lutforge build p.yaml --chip mine.yaml -o p.bin");
    cr_assert_eq(test_read("p.bin", NULL)[0x49], 0x07);
    assert_contains(test_run_ok("lutforge decode p.bin --chip mine.yaml"), "frame_rate: 50 Hz");
    assert_contains(test_run("lutforge build p.yaml -o p.bin").err, "unknown chip 'mine'");
}
