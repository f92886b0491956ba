#include <string.h>

#include "recording.h"

static Recording *example(void)
{
    Recording *recording = record();
    record_example(recording);
    return recording;
}

static const char *named(const Recording *recording, const char *names)
{
    return test_write("bus.vcd", vcd_text(recording, names));
}

Test(spi, reads_four_wire_without_warnings)
{
    Imported imported = import(save_vcd(example()), "");
    assert_example(imported);
    assert_contains(imported.said, "read as 4-wire SPI");
    assert_lacks(imported.said, "warning");
    cr_assert_not_null(lf_epaper_find_waveform(imported.epaper, "bus"));
}

Test(spi, reads_a_clock_that_idles_high)
{
    Recording *recording = record();
    recording->idles_high = true;
    record_pin(recording, PIN_CLK, true);
    record_example(recording);
    assert_example(import(save_vcd(recording), ""));
}

Test(spi, tells_three_wire_by_its_frames)
{
    Recording *recording = record();
    recording->three_wire = true;
    record_example(recording);
    Imported imported = import(named(recording, "CLK SDA - CS -"), "");
    assert_example(imported);
    assert_contains(imported.said, "read as 3-wire SPI");
    /* The datasheet ties DC to ground, where a probe may still sit. */
    assert_example(import(save_vcd(recording), ""));
}

Test(spi, three_wire_without_cs_needs_the_flag)
{
    Recording *recording = record();
    recording->three_wire = true;
    record_example(recording);
    const char *path = named(recording, "CLK SDA - - -");
    assert_contains(refusal(path, ""), "--wires 3");
    assert_example(import(path, "wires=3"));
}

Test(spi, refuses_a_capture_without_dc)
{
    const char *said = refusal(named(example(), "CLK SDA - CS RST"), "");
    assert_contains(said, "has no DC line");
    assert_contains(said, "'CLK', 'SDA', 'CS' and 'RST'");
}

Test(spi, refuses_a_dc_line_that_never_moves)
{
    assert_contains(refusal(named(example(), "CLK SDA - CS DC"), ""), "the DC line never changes");
}

Test(spi, reads_without_cs_and_says_so)
{
    const char *path = named(example(), "CLK SDA DC - -");
    Imported imported = import(path, "");
    assert_example(imported);
    assert_contains(imported.said, "no channel has the name of a CS line");
    assert_lacks(import(path, "cs=none").said, "warning");
}

Test(spi, finds_the_words_by_dc_where_cs_is_tied_low)
{
    Recording *recording = record();
    g_byte_array_set_size(recording->samples, 0);
    recording->holds_cs = true;
    record_pin(recording, PIN_DC, true);
    record_bits(recording, 0x5, 3);
    record_example(recording);
    assert_example(import(save_vcd(recording), ""));
}

Test(spi, ignores_another_device_on_the_bus)
{
    Recording *recording = record();
    record_settings(recording);
    for (int pulse = 0; pulse < 13; pulse++) {
        record_pin(recording, PIN_CLK, true);
        record_pin(recording, PIN_CLK, false);
    }
    record_luts(recording);
    Imported imported = import(save_vcd(recording), "");
    assert_example(imported);
    assert_lacks(imported.said, "warning");
}

Test(spi, may_start_anywhere_before_the_settings)
{
    for (int three_wire = 0; three_wire < 2; three_wire++) {
        Recording *recording = record();
        recording->three_wire = three_wire;
        record_hex(recording, 0x13, "20 10 08", 0);
        unsigned lead = recording->samples->len;
        record_example(recording);
        for (unsigned dropped = 0; dropped + 5 < lead; dropped += 5) {
            g_byte_array_remove_range(recording->samples, 0, 5);
            assert_example(import(save_vcd(recording), ""));
        }
    }
}

Test(spi, refuses_a_capture_cut_inside_a_lut)
{
    Recording *recording = record();
    record_settings(recording);
    record_hex(recording, 0x20, "00 1e 05 1e 05 01", 42);
    record_hex(recording, 0x21, "10 1e 05 1e 05 01", 18);
    const char *said = refusal(save_vcd(recording), "");
    assert_contains(said, "cut inside the ww LUT, after 18 bytes");
    assert_contains(said, "bus.vcd:");
}

Test(spi, a_kwr_lut_is_cut_if_it_stops_at_the_size_of_a_kw_one)
{
    Recording *recording = record();
    record_hex(recording, 0x00, "2f", 0);
    record_hex(recording, 0x20, "00 1e 05 1e 05 01", 60);
    record_hex(recording, 0x22, "c0 1e 05 1e 05 01", 60);
    record_hex(recording, 0x23, "80 1e 05 1e 05 01", 60);
    record_hex(recording, 0x24, "40 1e 05 1e 05 01", 42);
    assert_contains(refusal(save_vcd(recording), ""), "cut inside the black LUT");
}

Test(spi, refuses_a_lut_that_lost_a_clock_pulse)
{
    Recording *recording = record();
    record_settings(recording);
    record_luts(recording);
    record_bits(recording, 0, 7);
    record_hex(recording, 0x12, "", 0);
    assert_contains(refusal(save_vcd(recording), ""), "sample at four times the clock");
}

Test(spi, a_lost_pulse_in_the_picture_is_only_a_warning)
{
    Recording *recording = record();
    record_hex(recording, 0x10, "ff ff", 0);
    record_bits(recording, 0, 7);
    record_example(recording);
    Imported imported = import(save_vcd(recording), "");
    assert_example(imported);
    assert_contains(imported.said, "missing, extra or unknown bits (1 in all)");
}

Test(spi, a_reset_forgets_the_settings)
{
    Recording *recording = record();
    record_settings(recording);
    record_reset(recording);
    record_hex(recording, 0x00, "3f", 0);
    record_luts(recording);
    Imported imported = import(save_vcd(recording), "");
    cr_assert_not_null(imported.epaper, "%s", imported.said);
    const LfWaveform *waveform = imported.epaper->waveforms->pdata[0];
    cr_assert_eq(waveform->codes.of[LF_SETTING_VCOM_DC], LF_UNSET);
}

Test(spi, says_when_the_driver_uses_the_otp)
{
    Recording *recording = record();
    record_hex(recording, 0x00, "1f", 0);
    record_hex(recording, 0x12, "", 0);
    assert_contains(refusal(save_vcd(recording), ""), "none of the capture's 2 commands sends a LUT");
}

Test(spi, says_when_the_clock_is_idle)
{
    assert_contains(refusal(save_vcd(record()), ""), "the clock never rises");
}

Test(channels, are_found_by_their_usual_names)
{
    const Recording *recording = example();
    const char *const sets[] = {"SCK MOSI D/C CS# RESET", "epd_sclk epd_din epd_dc epd_cs_n epd_rst_n",
                                "scl sdi a_dcx nCS res"};
    for (size_t i = 0; i < G_N_ELEMENTS(sets); i++) {
        Imported imported = import(named(recording, sets[i]), "");
        assert_example(imported);
        assert_lacks(imported.said, "warning");
    }
}

Test(channels, the_spi_clock_wins_over_a_system_clock)
{
    Imported imported = import(named(example(), "sck mosi dc cs clk"), "");
    assert_example(imported);
    assert_contains(imported.said, "CLK is 'sck', SDA is 'mosi'");
}

Test(channels, flags_take_names_or_numbers)
{
    const char *path = named(example(), "D4 D3 D2 D1 D0");
    assert_contains(refusal(path, ""), "the channels are 'D4', 'D3', 'D2', 'D1' and 'D0'");
    assert_example(import(path, "clk=d4 sda=3 dc=bus.D2 cs=D1"));
}

Test(channels, wrong_flags_are_refused)
{
    const char *path = save_vcd(example());
    assert_contains(refusal(path, "dc=A0"), "--dc names 'A0', but the channels are");
    assert_contains(refusal(path, "clk=CLK sda=CLK"), "--clk and --sda both name 'CLK'");
    assert_contains(refusal(path, "wires=5"), "wires");
}

Test(channels, two_candidates_are_not_guessed_between)
{
    const char *path = named(example(), "CLK SDA DC epd_cs sd_cs");
    assert_contains(refusal(path, ""), "both 'bus.epd_cs' and 'bus.sd_cs' could be the chip-select line");
    assert_example(import(path, "cs=epd_cs"));
}
