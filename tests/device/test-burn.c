#include <zlib.h>

#include "device/program.h"
#include "fixture.h"

Test(burn, programs_a_blank_chip_with_the_documented_image)
{
    const struct {
        const char *chip;
        uLong crc;
    } cases[] = {{"uc8179", 0xad61f3a1}, {"gd8102", 0x1dc81b85}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Fixture) fixture = fixture_new(cases[i].chip, NULL);
        g_autoptr(LfProject) project = example_project(cases[i].chip);
        cr_assert_eq(fixture_burn(fixture, project), 0);
        cr_assert_eq(crc32(0, fixture->sim->epaper.otp, OTP_SIZE), cases[i].crc);
        cr_assert_str_eq(fixture->questions->str, "B");
        cr_assert_gt(fixture->progress_calls, 0);
        assert_contains(fixture->plan, "bank 0 range 1: blank -> kw, 50 Hz, 15.0 V / -15.0 V, VCOM -1.50 V, 50 frames");
        assert_contains(fixture->plan, "never on a real panel");
    }
}

Test(burn, with_nothing_to_change_succeeds_without_consent_or_vpp)
{
    g_autoptr(LfProject) project = example_project("uc8179");
    const Image image = image_of(project);
    g_autoptr(Fixture) fixture = fixture_new("uc8179", image.bytes);
    cr_assert_eq(fixture_burn(fixture, project), 0);
    cr_assert_eq(fixture->sim->vpp_rises, 0);
    cr_assert_str_eq(fixture->questions->str, "");
    assert_contains(fixture->report->str, "Nothing to change");
}

static void assert_refused(Fixture *fixture, const LfProject *project, const char *reason)
{
    g_autofree uint8_t *before = g_memdup2(fixture->sim->epaper.otp, OTP_SIZE);
    cr_assert_eq(fixture_burn(fixture, project), 3);
    assert_contains(fixture->error->message, reason);
    cr_assert_eq(fixture->sim->vpp_rises, 0);
    assert_chip_holds(fixture, before);
}

Test(burn, needs_consent)
{
    g_autoptr(Fixture) fixture = fixture_new("uc8179", NULL);
    g_autoptr(LfProject) project = example_project("uc8179");
    fixture->consents = false;
    assert_refused(fixture, project, "not confirmed");
    lf_device_set_callbacks(fixture->device, NULL, NULL, NULL, NULL);
    assert_refused(fixture, project, "not confirmed");
}

Test(burn, refuses_a_bit_from_0_to_1_naming_the_field_and_the_free_bank)
{
    g_autoptr(LfProject) old = example_project("uc8179");
    g_autoptr(LfProject) wanted = other_project("uc8179");
    Image image = image_of(old);
    g_autoptr(Fixture) fixture = fixture_new("uc8179", image.bytes);
    assert_refused(fixture, wanted, "0x0145  bank 0 range 1 vcom_dc: -1.50 V -> -1.65 V");
    assert_contains(fixture->error->message, "--to-bank 1 --retire");
    fixture->sim->epaper.otp[BANK_SIZE + 1] = 0x00;
    assert_refused(fixture, wanted, "Neither bank");
}

Test(burn, refuses_another_chips_file)
{
    g_autoptr(Fixture) fixture = fixture_new("gd8102", NULL);
    g_autoptr(LfProject) project = example_project("uc8179");
    lf_options_set(fixture->options, "force", "true");
    assert_refused(fixture, project, "the chip is a gd8102, but the file is for a uc8179");
}

Test(burn, refuses_errors_of_check_unless_forced)
{
    g_autoptr(LfProject) example = example_project("uc8179");
    Image image = image_of(example);
    image.bytes[2] = 0xFF;
    g_autoptr(LfProject) project = project_of("uc8179", &image);
    g_autoptr(Fixture) fixture = fixture_new("uc8179", NULL);
    assert_refused(fixture, project, "blank-range");
    lf_options_set(fixture->options, "force", "true");
    cr_assert_eq(fixture_burn(fixture, project), 0);
    assert_chip_holds(fixture, image.bytes);
}

Test(burn, refuses_to_retire_bank_0_without_a_bank_1_to_hand_over_to)
{
    g_autoptr(LfProject) project = example_project("uc8179");
    const Image image = image_of(project);
    g_autoptr(Fixture) fixture = fixture_new("uc8179", image.bytes);
    lf_options_set(fixture->options, "retire", "true");
    lf_options_set(fixture->options, "force", "true");
    assert_refused(fixture, project, "--to-bank 1");
}

Test(burn, refuses_a_misspelt_option_rather_than_burn_another_bank)
{
    static const char *const cases[][2] = {
        {"to_bank", "did you mean 'to-bank'"},
        {"--to-bank", "did you mean 'to-bank'"},
        {"toBank", "did you mean 'to-bank'"},
        {"retired", "did you mean 'retire'"},
        {"destination", "to-bank, retire, force, backup or log"},
        {"retire", "use true or false"},
    };
    g_autoptr(LfProject) project = example_project("uc8179");
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Fixture) fixture = fixture_new("uc8179", NULL);
        lf_options_free(fixture->options);
        fixture->options = lf_options_new();
        lf_options_set(fixture->options, cases[i][0], "1");
        cr_assert_eq(fixture_burn(fixture, project), 2, "%s", cases[i][0]);
        assert_contains(fixture->error->message, cases[i][1]);
        assert_chip_holds(fixture, image_blank().bytes);
    }
}

Test(burn, refuses_a_project_with_no_bank)
{
    const char *yaml = test_example_yaml("uc8179");
    g_autoptr(LfProject) project = test_project(test_format("%.*s", (int)(strstr(yaml, "banks:") - yaml), yaml));
    g_autoptr(Fixture) fixture = fixture_new("uc8179", NULL);
    assert_refused(fixture, project, "no bank to burn");
}

static void swap_panel(Fixture *fixture)
{
    fixture->sim->epaper.otp[0x100] = 0x00;
}

Test(burn, stops_if_the_panel_is_swapped_while_the_user_reads_the_plan)
{
    g_autoptr(Fixture) fixture = fixture_new("uc8179", NULL);
    g_autoptr(LfProject) project = example_project("uc8179");
    fixture->on_consent = swap_panel;
    cr_assert_eq(fixture_burn(fixture, project), 3);
    assert_contains(fixture->error->message, "no longer reads as it did");
    cr_assert_eq(fixture->sim->vpp_rises, 0);
}

Test(burn, warns_that_a_change_in_place_is_not_atomic)
{
    g_autoptr(LfProject) old = other_project("uc8179");
    g_autoptr(LfProject) wanted = example_project("uc8179");
    const Image before = image_of(old), after = image_of(wanted);
    g_autoptr(Fixture) fixture = fixture_new("uc8179", before.bytes);
    cr_assert_eq(fixture_burn(fixture, wanted), 0);
    assert_contains(fixture->plan, "not atomic");
    assert_chip_holds(fixture, after.bytes);
}

Test(burn, into_bank_1_leaves_bank_0_in_use_until_it_is_retired)
{
    g_autoptr(LfProject) old = example_project("uc8179");
    g_autoptr(LfProject) wanted = other_project("uc8179");
    Image image = image_of(old);
    g_autoptr(Fixture) fixture = fixture_new("uc8179", image.bytes);
    lf_options_set(fixture->options, "to-bank", "1");
    cr_assert_eq(fixture_burn(fixture, wanted), 0);
    assert_contains(fixture->plan, "bank 0 stays valid");
    const Image bank = image_of(wanted);
    memcpy(image.bytes + BANK_SIZE, bank.bytes, BANK_SIZE);
    assert_chip_holds(fixture, image.bytes);

    fixture_move_to_bank_1(fixture);
    cr_assert_eq(fixture_burn(fixture, wanted), 0);
    image.bytes[0] = 0x00;
    assert_chip_holds(fixture, image.bytes);
}

Test(burn, ends_every_fault_with_vpp_off_no_active_bank_and_a_true_status)
{
    const struct {
        LfFault fault;
        int status;
        bool changes;
        const char *message;
    } cases[] = {
        {{LF_FAULT_ABSENT, 0, 0}, 3, false, "status reads FF"},
        {{LF_FAULT_ONE_WAY, 0, 0}, 3, false, "one-way level shifters"},
        {{LF_FAULT_BUSY, 0, 0}, 3, false, "BUSY_N is still low"},
        {{LF_FAULT_NOISY, 7, 0}, 3, false, "unstable"},
        {{LF_FAULT_NO_VPP, 0, 0}, 3, false, "VPP probably does not reach"},
        {{LF_FAULT_WEAK, LF_MAX_PASSES + 1, 0}, 3, false, "The chip is unchanged"},
        {{LF_FAULT_STUCK, 0x4E, 0x01}, 4, true, "bank 0 range 0 vcom_dc: -1.65 V -> -1.60 V"},
        {{LF_FAULT_STUCK, 0x00, 0x02}, 4, true, "now uses no bank"},
        {{LF_FAULT_STALL, 0, 0}, 4, true, "after programming began"},
        {{LF_FAULT_CUT, 0, 0}, 4, false, "may have changed"},
        {{LF_FAULT_CUT, 100, 0}, 4, true, "Run the same command again"},
    };
    g_autoptr(LfProject) project = example_project("uc8179");
    const Image blank = image_blank(), wanted = image_of(project);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Fixture) fixture = fixture_new("uc8179", NULL);
        fixture->sim->fault = cases[i].fault;
        cr_assert_eq(fixture_burn(fixture, project), cases[i].status, "case %zu", i);
        assert_contains(fixture->error->message, cases[i].message);
        cr_assert_not(fixture->sim->vpp);
        cr_assert_leq(fixture->sim->vpp_rises, LF_MAX_PASSES + 1);
        cr_assert_eq(memcmp(fixture->sim->epaper.otp, blank.bytes, OTP_SIZE) != 0, cases[i].changes, "case %zu", i);
        cr_assert_neq(fixture->sim->epaper.otp[0], 0xA5);
        fixture_mend(fixture);
        cr_assert_eq(fixture_burn(fixture, project), 0, "case %zu", i);
        assert_chip_holds(fixture, wanted.bytes);
    }
}

Test(burn, repeats_passes_for_weak_bits)
{
    g_autoptr(Fixture) fixture = fixture_new("uc8179", NULL);
    g_autoptr(LfProject) project = example_project("uc8179");
    const Image wanted = image_of(project);
    fixture->sim->fault = (LfFault){LF_FAULT_WEAK, 3, 0};
    cr_assert_eq(fixture_burn(fixture, project), 0);
    cr_assert_eq(fixture->sim->vpp_rises, 6);
    assert_chip_holds(fixture, wanted.bytes);
}

Test(burn, keeps_bank_0_when_bank_1_does_not_verify)
{
    g_autoptr(LfProject) project = example_project("uc8179");
    const Image image = image_of(project);
    g_autoptr(Fixture) fixture = fixture_new("uc8179", image.bytes);
    fixture->sim->fault = (LfFault){LF_FAULT_STUCK, BANK_SIZE + 0x4E, 0x01};
    fixture_move_to_bank_1(fixture);
    cr_assert_eq(fixture_burn(fixture, project), 4);
    assert_contains(fixture->error->message, "now uses bank 0");
    assert_lacks(fixture->error->message, "do not refresh");
    cr_assert_arr_eq(fixture->sim->epaper.otp, image.bytes, BANK_SIZE);
    cr_assert_eq(fixture->sim->epaper.otp[BANK_SIZE], 0xFF);
}

static void clear_a_stray_bit(uint8_t *loaded)
{
    loaded[0x400] = 0xFE;
}

Test(burn, activates_nothing_after_a_stray_bit_was_burnt)
{
    g_autoptr(Fixture) fixture = fixture_new("uc8179", NULL);
    g_autoptr(LfProject) project = example_project("uc8179");
    fixture_spoil_data(fixture, clear_a_stray_bit);
    cr_assert_eq(fixture_burn(fixture, project), 4);
    assert_contains(fixture->error->message, "was to stay 1 reads 0");
    cr_assert_eq(fixture->sim->vpp_rises, 1);
    cr_assert_eq(fixture->sim->epaper.otp[0], 0xFF);
}

Test(burn, warns_when_a_stray_bit_has_hit_the_bank_in_use)
{
    g_autoptr(LfProject) project = example_project("uc8179");
    const Image image = image_of(project);
    g_autoptr(Fixture) fixture = fixture_new("uc8179", image.bytes);
    fixture_spoil_data(fixture, clear_a_stray_bit);
    fixture_move_to_bank_1(fixture);
    cr_assert_eq(fixture_burn(fixture, project), 4);
    assert_contains(fixture->error->message, "do not refresh");
    fixture_mend(fixture);
    cr_assert_eq(fixture_burn(fixture, project), 0);
}

Test(burn, can_be_cancelled_at_every_moment_and_tells_whether_the_chip_changed)
{
    g_autoptr(LfProject) project = example_project("uc8179");
    const Image blank = image_blank(), wanted = image_of(project);
    unsigned counts[5] = {0};
    for (unsigned poll = 1; counts[0] == 0; poll++) {
        g_autoptr(Fixture) fixture = fixture_new("uc8179", NULL);
        lf_options_set(fixture->options, "backup", test_path("backup.bin"));
        fixture->cancel_at_poll = poll;
        const int status = fixture_burn(fixture, project);
        const uint8_t *otp = fixture->sim->epaper.otp;
        counts[status]++;
        cr_assert_eq(status == 3, memcmp(otp, blank.bytes, OTP_SIZE) == 0, "poll %u", poll);
        cr_assert(otp[0] != 0xA5 || memcmp(otp, wanted.bytes, OTP_SIZE) == 0, "poll %u", poll);
    }
    cr_assert(counts[2] == 0 && counts[3] > 0 && counts[4] > 0);
}

static Fixture *with_manual_vpp(void)
{
    Fixture *fixture = fixture_new("uc8179", NULL);
    fixture->device->transport->switches_vpp = false;
    return fixture;
}

Test(burn, asks_for_vpp_where_no_line_switches_it)
{
    g_autoptr(Fixture) fixture = with_manual_vpp();
    g_autoptr(LfProject) project = example_project("uc8179");
    fixture->switches_on = false;
    assert_refused(fixture, project, "nobody switched VPP on");
    fixture->switches_on = true;
    cr_assert_eq(fixture_burn(fixture, project), 0);
    cr_assert_str_eq(fixture->questions->str, "B+"
                                              "B+-+-");
}

Test(burn, asks_for_vpp_off_after_a_time_out)
{
    g_autoptr(Fixture) fixture = with_manual_vpp();
    g_autoptr(LfProject) project = example_project("uc8179");
    fixture->sim->fault.kind = LF_FAULT_STALL;
    cr_assert_eq(fixture_burn(fixture, project), 4);
    cr_assert_str_eq(fixture->questions->str, "B+-");
}

Test(burn, says_so_when_vpp_may_still_be_on)
{
    g_autoptr(Fixture) fixture = with_manual_vpp();
    g_autoptr(LfProject) project = example_project("uc8179");
    fixture->switches_off = false;
    cr_assert_eq(fixture_burn(fixture, project), 4);
    assert_contains(fixture->error->message, "VPP MAY STILL BE ON");
    lf_sim_set_vpp(fixture->sim, false);
}

Test(burn, is_the_only_way_to_send_the_programming_commands)
{
    g_autoptr(Fixture) fixture = fixture_new("uc8179", NULL);
    g_autoptr(LfProject) project = example_project("uc8179");
    cr_assert_eq(fixture_burn(fixture, project), 0);
    cr_assert_not(lf_bus_send(fixture->device, 0xA0, NULL, 0, NULL));
    cr_assert_not(lf_bus_send(fixture->device, 0xA1, NULL, 0, NULL));
    cr_assert_not(fixture->sim->epaper.program_mode);
}
