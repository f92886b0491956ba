#include "base/png-file.h"
#include "fixture.h"

static const char register_waveform[] = "lutforge: 1\nchip: uc8179\nwaveforms:\n  only:\n    mode: kw\n"
                                        "    vcom_dc: -1.5 V\n    luts:\n"
                                        "      vcom: [{phases: [dc 20, dc 20], repeat: 1}]\n"
                                        "      ww: [{phases: [vdh 20, vdl 20], repeat: 1}]\n"
                                        "      kw: [{phases: [vdh 20, vdl 20], repeat: 1}]\n"
                                        "      wk: [{phases: [vdl 20, vdh 20], repeat: 1}]\n"
                                        "      kk: [{phases: [vdl 20, vdh 20], repeat: 1}]\n";

static void assert_register(const Fixture *fixture, uint8_t command, const char *hex)
{
    const GByteArray *data = fixture->sim->epaper.data[command];
    cr_assert_not_null(data, "%02x was not sent", command);
    g_autoptr(GString) sent = g_string_new(NULL);
    for (size_t i = 0; i < data->len; i++)
        g_string_append_printf(sent, "%02x", data->data[i]);
    cr_assert(g_str_has_prefix(sent->str, hex), "%02x has %s, not %s", command, sent->str, hex);
}

/* An 8 x 1 picture, a letter a pixel: k, d, l, w or r. */
static const char *write_picture(const char *name, const char *inks)
{
    g_autoptr(LfPicture) picture = lf_picture_new((unsigned)strlen(inks), 1);
    for (unsigned x = 0; inks[x]; x++)
        lf_picture_set(picture, x, 0, lf_ink_pixel((LfInk)(strcspn("kdlwr", (const char[]){inks[x], '\0'}))));
    cr_assert(lf_picture_write_png(picture, test_path(name), NULL));
    return test_path(name);
}

/* The LUT register that each pixel selects, as its last digit, by the DDX tables of the datasheet. */
static const char *selected_luts(const Fixture *fixture)
{
    static const char kw[4][5] = {"1234", "4321", "2233", "3322"}, kwr[4][5] = {"3422", "4322", "2234", "2243"};
    GByteArray *const *data = fixture->sim->epaper.data;
    const char *table = (data[0x00]->data[0] & 0x10 ? kw : kwr)[data[0x50]->data[0] & 3];
    char luts[9] = "";
    for (int x = 0; x < 8; x++)
        luts[x] = table[(data[0x13]->data[0] >> (7 - x) & 1) << 1 | (data[0x10]->data[0] >> (7 - x) & 1)];
    return test_format("%s", luts);
}

static const char *luts_for(const char *yaml, int polarity, const char *old, const char *wanted)
{
    g_autoptr(LfProject) project =
        test_project(test_replace(yaml, "    luts:", test_format("    data_polarity: %d\n    luts:", polarity)));
    g_autoptr(Fixture) fixture = fixture_new("uc8179", NULL);
    lf_options_set(fixture->options, "size", "8x1");
    lf_options_set(fixture->options, "old", write_picture("old.png", old));
    lf_options_set(fixture->options, "image", write_picture("new.png", wanted));
    cr_assert_eq(fixture_try(fixture, project, NULL), 0, "%s", fixture->error ? fixture->error->message : "");
    cr_assert_eq(fixture->sim->epaper.data[0x50]->data[0] & 3, polarity);
    return selected_luts(fixture);
}

Test(try, loads_the_registers_refreshes_once_and_powers_down)
{
    g_autoptr(LfProject) project = example_project("uc8179");
    g_autoptr(Fixture) fixture = fixture_new("uc8179", NULL);
    lf_options_set(fixture->options, "waveform", "cold");
    cr_assert_eq(fixture_try(fixture, project, NULL), 0);
    assert_register(fixture, 0x00, "3f");
    assert_register(fixture, 0x01, "07173f3f03");
    assert_register(fixture, 0x30, "06");
    assert_register(fixture, 0x61, "032001e0");
    assert_register(fixture, 0x82, "1e");
    assert_register(fixture, 0x20, "003c3c00000100");
    assert_register(fixture, 0x21, "603c3c00000100");
    assert_register(fixture, 0x24, "903c3c00000100");
    assert_register(fixture, 0x25, "000000000000");
    const LfSimEpaper *chip = &fixture->sim->epaper;
    cr_assert(chip->refreshes == 1 && !chip->powered && chip->asleep);
    cr_assert(chip->changed_bytes == 0 && fixture->sim->vpp_rises == 0);
}

Test(try, uses_the_other_chips_own_codes)
{
    g_autoptr(LfProject) project = example_project("gd8102");
    g_autoptr(Fixture) fixture = fixture_new("gd8102", NULL);
    lf_options_set(fixture->options, "at", "25");
    cr_assert_eq(fixture_try(fixture, project, NULL), 0);
    assert_register(fixture, 0x30, "04");
    assert_register(fixture, 0x61, "f001a0");
    assert_register(fixture, 0x82, "1c");
}

Test(try, gives_each_black_and_white_transition_its_lut_in_every_polarity)
{
    for (int polarity = 0; polarity < 4; polarity++)
        cr_assert_str_eq(luts_for(register_waveform, polarity, "wkwkwwkk", "wwkkkwwk"),
                         polarity < 2 ? "12343124" : "22333223");
}

Test(try, gives_each_gray_its_lut)
{
    const char *yaml = test_replace(register_waveform, "    mode: kw\n", "    mode: kw\n    gray: true\n");
    yaml = test_replace(yaml, "kw: [{phases: [vdh 20, vdl 20]", "kw: [{phases: [vdh 20, vdl 10]");
    yaml = test_replace(yaml, "wk: [{phases: [vdl 20, vdh 20]", "wk: [{phases: [vdh 20, vdl 5]");
    for (int polarity = 0; polarity < 2; polarity++)
        cr_assert_str_eq(luts_for(yaml, polarity, "kkkkwwww", "wldkwldk"), "12341234");
}

Test(try, gives_each_of_three_colours_its_lut_in_every_polarity)
{
    const char *yaml = test_replace(register_waveform, "mode: kw", "mode: kwr");
    yaml = test_replace(yaml, "      ww: [{phases: [vdh 20, vdl 20], repeat: 1}]\n      kw:", "      red:");
    yaml = test_replace(test_replace(yaml, " wk:", " white:"), " kk:", " black:");
    for (int polarity = 0; polarity < 4; polarity++)
        cr_assert_str_eq(luts_for(yaml, polarity, "wwwwkkkk", "rwkrwkrw"), "23423423");
}

Test(try, takes_the_resolution_from_the_flag_or_the_chip_and_never_guesses_it)
{
    g_autoptr(LfProject) project = test_project(register_waveform);
    g_autoptr(Fixture) blank = fixture_new("uc8179", NULL);
    cr_assert_eq(fixture_try(blank, project, NULL), 2);
    assert_contains(blank->error->message, "--size");

    g_autoptr(LfProject) held = test_project(
        test_replace(test_example_yaml("uc8179"), "hres: 800", "hres: 648, source_start: 16, gate_scan: down"));
    const Image image = image_of(held);
    g_autoptr(Fixture) fixture = fixture_new("uc8179", image.bytes);
    cr_assert_eq(fixture_try(fixture, project, NULL), 0);
    assert_register(fixture, 0x00, "37");
    assert_register(fixture, 0x61, "028801e0");
    assert_register(fixture, 0x65, "00100000");
    lf_options_set(fixture->options, "size", "64x32");
    cr_assert_eq(fixture_try(fixture, project, NULL), 0);
    assert_register(fixture, 0x61, "00400020");
    lf_options_set(fixture->options, "size", "800x480");
    cr_assert_eq(fixture_try(fixture, project, NULL), 2);
    assert_contains(fixture->error->message, "816 x 480");
}

static Fixture *small_panel(void)
{
    Fixture *fixture = fixture_new("uc8179", NULL);
    lf_options_set(fixture->options, "size", "64x48");
    return fixture;
}

Test(try, refuses_a_waveform_whose_vcom_nobody_has_given)
{
    g_autoptr(LfProject) project = test_project(test_replace(register_waveform, "    vcom_dc: -1.5 V\n", ""));
    g_autoptr(Fixture) fixture = small_panel();
    cr_assert_eq(fixture_try(fixture, project, NULL), 2);
    assert_contains(fixture->error->message, "--vcom-dc");
    lf_options_set(fixture->options, "vcom-dc", "-1.52");
    cr_assert_eq(fixture_try(fixture, project, NULL), 2);
    cr_assert_eq(fixture->sim->epaper.refreshes, 0);
    lf_options_set(fixture->options, "vcom-dc", "-2 V");
    cr_assert_eq(fixture_try(fixture, project, NULL), 0);
    assert_register(fixture, 0x82, "26");
}

static size_t warnings_of(Fixture *fixture, const char *yaml)
{
    g_autoptr(LfProject) project = test_project(yaml);
    g_autoptr(LfFindings) notes = lf_findings_new();
    cr_assert_eq(fixture_try(fixture, project, notes), 0);
    return lf_findings_count_severity(notes, LF_SEVERITY_WARNING);
}

Test(try, warns_of_imbalance)
{
    g_autoptr(Fixture) fixture = small_panel();
    cr_assert_eq(warnings_of(fixture, register_waveform), 0);
    cr_assert_eq(warnings_of(fixture, test_replace(register_waveform, "vdh 20, vdl 20", "vdh 5, vdl 35")), 1);
}

Test(try, works_with_a_warning_through_an_adapter_that_cannot_read)
{
    g_autoptr(Fixture) fixture = small_panel();
    fixture->sim->fault.kind = LF_FAULT_ONE_WAY;
    cr_assert_eq(warnings_of(fixture, register_waveform), 1);
    cr_assert_eq(fixture->sim->epaper.refreshes, 1);
}

Test(try, fails_without_a_panel_and_powers_down_one_that_sticks)
{
    g_autoptr(LfProject) project = test_project(register_waveform);
    static const LfFaultKind faults[] = {LF_FAULT_ABSENT, LF_FAULT_BUSY, LF_FAULT_STALL};
    for (size_t i = 0; i < G_N_ELEMENTS(faults); i++) {
        g_autoptr(Fixture) fixture = small_panel();
        fixture->sim->fault.kind = faults[i];
        cr_assert_eq(fixture_try(fixture, project, NULL), 3);
        assert_contains(fixture->error->message, "BUSY_N");
        cr_assert_not(fixture->sim->epaper.powered);
    }
}

Test(try, powers_down_whenever_it_is_cancelled)
{
    g_autoptr(LfProject) project = test_project(register_waveform);
    bool was_refreshing = false;
    for (unsigned poll = 1, status = 3; status != 0; poll++) {
        g_autoptr(Fixture) fixture = small_panel();
        fixture->cancel_at_poll = poll;
        status = (unsigned)fixture_try(fixture, project, NULL);
        was_refreshing |= status == 3 && fixture->sim->epaper.refreshes > 0;
        cr_assert_not(fixture->sim->epaper.powered, "poll %u", poll);
    }
    cr_assert(was_refreshing);
}

Test(try, repeated_shows_the_cards_negative_over_the_card)
{
    g_autoptr(LfProject) project = test_project(register_waveform);
    g_autoptr(Fixture) fixture = small_panel();
    static const char *const top_left[] = {"33333333", "22222222", "33333333"};
    for (size_t i = 0; i < G_N_ELEMENTS(top_left); i++) {
        cr_assert_eq(fixture_try(fixture, project, NULL), 0);
        cr_assert_str_eq(selected_luts(fixture), top_left[i]);
    }
}

Test(try, refuses_a_picture_that_is_larger_than_the_panel)
{
    g_autoptr(LfProject) project = test_project(register_waveform);
    g_autoptr(Fixture) fixture = small_panel();
    lf_options_set(fixture->options, "size", "8x1");
    lf_options_set(fixture->options, "image", write_picture("wide.png", "kkkkkkkkk"));
    cr_assert_eq(fixture_try(fixture, project, NULL), 2);
    assert_contains(fixture->error->message, "9 x 1");
}

Test(try, measures_vcom_and_powers_down)
{
    g_autoptr(Fixture) fixture = fixture_new("uc8179", NULL);
    double vcom_v = 0;
    cr_assert(lf_device_measure_vcom(fixture->device, &vcom_v, NULL));
    cr_assert_float_eq(vcom_v, -1.5, 1e-9);
    assert_register(fixture, 0x80, "11");
    cr_assert(fixture->sim->epaper.asleep);
}

static const char lcd[] = "lutforge: 1\nchip: j1880x\nduty: 1/65\nbias: 1/9\nresistor_ratio: 3\nvolume: 39\n";

Test(try, lights_an_lcd_with_its_set_up_and_the_picture)
{
    g_autoptr(LfProject) project = test_project(lcd);
    g_autoptr(Fixture) fixture = fixture_new("j1880x", NULL);
    LfSimStn *chip = &fixture->sim->stn;
    memset(&chip->ram, 0x55, sizeof chip->ram);
    lf_options_set(fixture->options, "image", write_picture("lcd.png", "kwwk"));
    cr_assert_eq(fixture_try(fixture, project, NULL), 0);
    cr_assert_eq(chip->registers.codes.of[LF_STN_VOLUME], 39);
    cr_assert_eq(chip->registers.codes.of[LF_STN_RESISTOR_RATIO], 3);
    cr_assert_eq(chip->registers.codes.of[LF_STN_SCROLL_LINE], 0);
    cr_assert(lf_stn_is_driving(&chip->registers));
    for (int page = 0; page <= 8; page++) {
        const uint8_t wanted[132] = {[0] = page == 0, [3] = page == 0};
        cr_assert_arr_eq(chip->ram.pages[page], wanted, sizeof wanted);
    }
    cr_assert(lf_device_power_down(fixture->device, NULL));
    cr_assert_not(lf_stn_is_driving(&chip->registers));
}

Test(try, refuses_an_lcd_voltage_above_the_limit)
{
    g_autoptr(LfProject) project =
        test_project(test_replace(lcd, "resistor_ratio: 3\nvolume: 39", "resistor_ratio: 7\nvolume: 63"));
    g_autoptr(Fixture) fixture = fixture_new("j1880x", NULL);
    cr_assert_eq(fixture_try(fixture, project, NULL), 2);
    assert_contains(fixture->error->message, "11.5 V");
    cr_assert_not(lf_stn_is_driving(&fixture->sim->stn.registers));
}

Test(try, keeps_an_lcds_init_bytes_from_an_epaper_chip)
{
    g_autoptr(LfProject) project = test_project(lcd);
    g_autoptr(Fixture) fixture = fixture_new("uc8179", NULL);
    cr_assert_eq(fixture_try(fixture, project, NULL), 3);
    assert_contains(fixture->error->message, "an e-paper chip answers");
    cr_assert_null(fixture->sim->epaper.data[0xA0]);
}
