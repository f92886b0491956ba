/* Each expected byte is worked out from the datasheets' "Command default setting", "LUT format in OTP" and command
 * tables. */
#include "support/support.h"

typedef struct {
    const char *yaml;
    uint16_t address;
    const char *bytes; /* from that address on */
} Case;

static const char *const kw_luts = "mode: kw, luts: {vcom: [], ww: [], kw: [], wk: [], kk: []}";
static const char *const kwr_luts = "mode: kwr, luts: {vcom: [], red: [], white: [], black: []}";

static void assert_builds(const char *yaml, const Case *expected)
{
    g_autoptr(LfProject) project = test_project(yaml);
    g_autoptr(GBytes) image = lf_project_build(project, NULL);
    const uint8_t *bytes = (const uint8_t *)g_bytes_get_data(image, NULL) + expected->address;
    g_autoptr(GString) found = g_string_new(NULL);
    for (size_t i = 0; found->len < strlen(expected->bytes); i++)
        g_string_append_printf(found, i ? " %02x" : "%02x", bytes[i]);
    cr_expect_str_eq(found->str, expected->bytes, "%s gives %s, not %s", expected->yaml, found->str, expected->bytes);
}

static void assert_banks(const char *chip, const char *before, const char *after, const Case *cases)
{
    for (; cases->yaml; cases++)
        assert_builds(test_format("lutforge: 1\nchip: %s\nbanks: [{%s%s%s}]", chip, before, cases->yaml, after), cases);
}

/* Every code of the header starts at 0 here, but for the border's end level. */
static void assert_headers(const char *chip, const char *lowest_rate, const char *luts, const Case *cases)
{
    for (; cases->yaml; cases++)
        assert_builds(
            test_format("lutforge: 1\nchip: %s\nwaveforms:\n  w: {<<: {frame_rate: %s, vgh: 9, vdh: 2.4, vdl: -2.4, "
                        "vdhr: 2.4, vcom_dc: -0.1, %s}, %s}\nbanks: [{bank: 0, ranges: [{waveform: w}]}]",
                        chip, lowest_rate, luts, cases->yaml),
            cases);
}

Test(fields, uc8179_defaults)
{
    assert_banks("uc8179", "bank: 0, defaults: {", "}",
                 (const Case[]){
                     {"", 0x0c, "a5 0f 17 17 17 17 00 31 07 22 64 02 58 00 00 00 00 03 00 00"},
                     {"enable_key: retired", 0x0c, "00"},
                     {"lut_source: register", 0x0d, "2f"},
                     {"mode: kw", 0x0d, "1f"},
                     {"gate_scan: down", 0x0d, "07"},
                     {"source_shift: left", 0x0d, "0b"},
                     {"booster_a_period: 30 ms", 0x0e, "97"},
                     {"booster_a_strength: 8", 0x0e, "3f"},
                     {"booster_a_off_time: 0.40 us", 0x0e, "12"},
                     {"booster_b_period: 20 ms", 0x0f, "57"},
                     {"booster_b_strength: 1", 0x0f, "07"},
                     {"booster_b_off_time: 1.54 us", 0x0f, "15"},
                     {"booster_c1_strength: 6", 0x10, "2f"},
                     {"booster_c1_off_time: 0.27 us", 0x10, "10"},
                     {"booster_c2: true", 0x11, "97"},
                     {"booster_c2_strength: 5", 0x11, "27"},
                     {"booster_c2_off_time: 0.54 us", 0x11, "13"},
                     {"kw_luts: always", 0x12, "01"},
                     {"kw_luts: auto", 0x12, "02"},
                     {"border_float: yes", 0x13, "b1"},
                     {"border_select: 1", 0x13, "11"},
                     {"copy_new_to_old: true", 0x13, "39"},
                     {"data_polarity: 2", 0x13, "32"},
                     {"data_interval: 3 lines", 0x14, "0e"},
                     {"source_to_gate: 42.688 us", 0x15, "f2"}, /* 64 periods of 667 ns */
                     {"gate_to_source: 2668 ns", 0x15, "20"},
                     {"hres: 648", 0x16, "51"},
                     {"vres: 480", 0x17, "01 e0"},
                     {"source_start: 792", 0x19, "63"},
                     {"gate_start: 599", 0x1a, "02 57"},
                     {"vcom_saving: 9 lines", 0x1c, "90"},
                     {"source_saving: 1.98 us", 0x1c, "03"},
                     {"low_voltage: 2.3 V", 0x1d, "01"},
                     {"booster_c2_up_to: -15 C", 0x1e, "f1"},
                     {0},
                 });
}

Test(fields, gd8102_defaults)
{
    assert_banks("gd8102", "bank: 0, defaults: {", "}",
                 (const Case[]){
                     {"", 0x0d, "a5 0f 00 17 17 17 00 31 07 22 f0 02 00 00 00 00 00 03 00"},
                     {"enable_key: retired", 0x0d, "00"},
                     {"lut_source: register", 0x0e, "2f"},
                     {"mode: kw", 0x0e, "1f"},
                     {"gate_scan: down", 0x0e, "07"},
                     {"source_shift: left", 0x0e, "0b"},
                     {"power_off_delay: 3 frames", 0x0f, "20"},
                     {"booster_a_period: 40 ms", 0x10, "d7"},
                     {"booster_a_strength: 2", 0x10, "0f"},
                     {"booster_a_off_time: 0.34 us", 0x10, "11"},
                     {"booster_b_period: 30 ms", 0x11, "97"},
                     {"booster_b_strength: 7", 0x11, "37"},
                     {"booster_b_off_time: 0.8 us", 0x11, "14"},
                     {"booster_c_strength: 4", 0x12, "1f"},
                     {"booster_c_off_time: 3.34 us", 0x12, "16"},
                     {"kw_luts: auto", 0x13, "02"},
                     {"border_float: true", 0x14, "b1"},
                     {"border_select: 2", 0x14, "21"},
                     {"copy_new_to_old: true", 0x14, "39"},
                     {"data_polarity: 3", 0x14, "33"},
                     {"data_interval: 17", 0x15, "00"},
                     {"source_to_gate: 5.336 us", 0x16, "12"},
                     {"gate_to_source: 24.012 us", 0x16, "28"}, /* 36 periods */
                     {"hres: 128", 0x17, "80"},
                     {"vres: 416", 0x18, "01 a0"},
                     {"source_start: 32", 0x1a, "20"},
                     {"gate_start: 511", 0x1b, "01 ff"},
                     {"vcom_saving: 15", 0x1d, "f0"},
                     {"source_saving: 660 ns", 0x1d, "01"},
                     {"low_voltage: 2.2 V", 0x1e, "00"},
                     {0},
                 });
}

Test(fields, uc8179_bank)
{
    assert_banks(
        "uc8179", "", "",
        (const Case[]){
            {"bank: 0", 0x00, "a5 ff ff ff ff ff ff ff ff ff ff ff ff"},
            {"bank: 1", 0xbff, "ff a5"},
            {"bank: 0, check_code: retired", 0x00, "00"},
            {"bank: 0, product_version: 0x010203, lut_version: 0x0a0b0c", 0xbdd, "01 02 03 0a 0b 0c ff"},
            {"bank: 0, user: '12 34', reserved_raw: '56'", 0xbe3, "12 34 ff ff ff ff ff ff ff ff ff ff ff 56 ff"},
            {"bank: 1, user: '12'", 0x17e2, "ff 12 ff"},
            {"bank: 0, border: [{phases: [vdhr 1, vdl 2, vdh 3, gnd 4], repeat: 5}]", 0x1e, "ff e4 01 02 03 04 05 00"},
            /* The datasheet's temperature example. */
            {"bank: 0, ranges: [{up_to: -15, blank: true}, {up_to: -5, blank: true}, {up_to: 0, blank: true}, "
             "{up_to: 10, blank: true}, {up_to: 30, blank: true}, {blank: true}]",
             0x01, "f1 fb 00 0a 1e 7f ff"},
            {0},
        });
}

Test(fields, gd8102_bank)
{
    assert_banks(
        "gd8102", "", "",
        (const Case[]){
            {"bank: 0, lut_version: 7, ranges: [{up_to: -15, blank: true}, {blank: true}]", 0x00, "a5 07 f1 7f ff"},
            {"bank: 1, reserved_raw: '56'", 0x17dc, "ff 56 ff"},
            {"bank: 0, border: [{phases: [vdl 9]}]", 0x1e, "ff 80 09 00 00 00 01 00"},
            {0},
        });
}

Test(fields, uc8179_range_header)
{
    assert_headers("uc8179", "5", kwr_luts,
                   (const Case[]){
                       {"frame_rate: 50 Hz", 0x49, "60 80 00 00 00 00 00"},
                       {"frame_rate: 130 Hz", 0x49, "d0"},
                       {"vcom_end: float", 0x49, "08"},
                       {"vgh: 17 V", 0x49, "04"},
                       {"border_end: 0v", 0x4a, "00"},
                       {"border_end: float", 0x4a, "c0"},
                       {"vdh: 14 V", 0x4a, "ba"},
                       {"vdl: -9.2 V", 0x4b, "22"},
                       {"vdhr: 5.8 V", 0x4c, "11"},
                       {"xon_states: [1, 3, 10]", 0x4b, "80 00 05"},
                       {"kwe_states: [2, 9]", 0x4c, "40 00 00 02"},
                       {"vcom_dc: -4.05 V", 0x4e, "4f"},
                       {0},
                   });
}

Test(fields, gd8102_range_header)
{
    assert_headers("gd8102", "10", kwr_luts,
                   (const Case[]){
                       {"frame_rate: 70 Hz", 0x49, "60 00 80 00 00 00 00"},
                       {"frame_rate: 140 Hz", 0x49, "d0"},
                       {"vcom_hv: true", 0x49, "08"},
                       {"vgh: 12 V", 0x49, "03"},
                       {"vcom_end: float", 0x4a, "40"},
                       {"vdh: 10 V", 0x4a, "26"},
                       {"border_end: float", 0x4b, "c0"},
                       {"vdl: -12.6 V", 0x4b, "b3"},
                       {"vdhr: 3 V", 0x4c, "03"},
                       {"xon_states: [8, 9]", 0x4c, "40 80"},
                       {"kwe_states: [1, 10]", 0x4e, "80 01"},
                       {"vcom_dc: -3 V", 0x4e, "3a"},
                       {0},
                   });
}

#define STATE "[{phases: [vdl 1, vdh 2], repeat: 3}]"
#define STATE_BYTES "90 01 02 00 00 03 00"

Test(fields, luts_lie_where_both_datasheets_put_them)
{
    static const Case kw[] = {
        {"luts: {vcom: [{phases: [float 1, vcoml 2, vcomh 3, dc 4]}], ww: [], kw: [], wk: [], kk: []}", 0x4f,
         "e4 01 02 03 04 01"},
        {"luts: {vcom: [], ww: " STATE ", kw: [], wk: [], kk: []}", 0x79, STATE_BYTES},
        {"luts: {vcom: [], ww: [], kw: " STATE ", wk: [], kk: []}", 0xa3, STATE_BYTES},
        {"luts: {vcom: [], ww: [], kw: [], wk: " STATE ", kk: []}", 0xcd, STATE_BYTES},
        {"luts: {vcom: [], ww: [], kw: [], wk: [], kk: " STATE "}", 0xf7, STATE_BYTES},
        {"vgh: 9", 0x120, "00 ff ff"},
        {0},
    };
    static const Case kwr[] = {
        {"luts: {vcom: [{phases: [vcoml 1, vcomh 2], repeat: 3}], red: [], white: [], black: []}", 0x50, STATE_BYTES},
        {"luts: {vcom: [], red: " STATE ", white: [], black: []}", 0x8c, STATE_BYTES},
        {"luts: {vcom: [], red: [], white: " STATE ", black: []}", 0xc8, STATE_BYTES},
        {"luts: {vcom: [], red: [], white: [], black: " STATE "}", 0x104, STATE_BYTES},
        {"vgh: 9", 0x13f, "00 ff"},
        {0},
    };
    for (size_t i = 0; i < 2; i++) {
        assert_headers(i ? "gd8102" : "uc8179", "10", kw_luts, kw);
        assert_headers(i ? "gd8102" : "uc8179", "10", kwr_luts, kwr);
    }
}
