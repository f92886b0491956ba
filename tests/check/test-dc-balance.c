#include <jansson.h>
#include <string.h>

#include "check/check.h"
#include "findings.h"
#include "wave/imbalance.h"
#include "wave/registers.h"

static bool is_flagged(const char *keys, const char *vcom, const char *ww, const char *kw, const char *wk,
                       const char *kk)
{
    g_autoptr(LfProject) project = test_project(test_format(
        "lutforge: 1\nchip: uc8179\nwaveforms:\n  w: {mode: kw, frame_rate: 50, vdh: 15, %s luts: {\n"
        "    vcom: [{phases: [%s], repeat: 1}], ww: [{phases: [%s], repeat: 1}], kw: [{phases: [%s], repeat: 1}],\n"
        "    wk: [{phases: [%s], repeat: 1}], kk: [{phases: [%s], repeat: 1}]}}\n",
        keys, vcom, ww, kw, wk, kk));
    g_autofree char *verdict = lf_check_dc_balance(lf_project_waveform(project, "w"), NULL);
    return verdict != NULL;
}

Test(dc_balance, kw_may_be_paid_back_by_wk)
{
    cr_assert_not(is_flagged("vdl: -15,", "dc 30", "gnd 30", "vdl 30", "vdh 30", "gnd 30"));
    cr_assert(is_flagged("vdl: -15,", "dc 30", "gnd 30", "vdl 30", "vdh 20", "gnd 30"));
}

Test(dc_balance, ww_may_not_be_paid_back_by_kk)
{
    cr_assert(is_flagged("vdl: -15,", "dc 30", "vdl 30", "vdl 30", "vdh 30", "vdh 30"));
}

Test(dc_balance, volts_count_and_not_frames)
{
    cr_assert(is_flagged("vdl: -10,", "dc 60", "vdh 30, vdl 30", "gnd 60", "gnd 60", "gnd 60"));
    cr_assert_not(is_flagged("vdl: -10,", "dc 60", "vdh 24, vdl 36", "gnd 60", "gnd 60", "gnd 60"));
}

Test(dc_balance, the_vcom_lut_is_subtracted)
{
    cr_assert(is_flagged("vdl: -15,", "vcomh 20", "gnd 20", "gnd 20", "gnd 20", "gnd 20"));
    cr_assert_not(is_flagged("vdl: -15,", "vcomh 20", "vdh 20", "vdh 20", "vdh 20", "vdh 20"));
}

Test(dc_balance, rounding_is_let_through)
{
    cr_assert_not(is_flagged("vdl: -15,", "dc 43", "vdh 23, vdl 20", "gnd 43", "gnd 43", "gnd 43"));
    cr_assert(is_flagged("vdl: -15,", "dc 44", "vdh 24, vdl 20", "gnd 44", "gnd 44", "gnd 44"));
    cr_assert_not(is_flagged("vdl: -15,", "dc 1", "vdh 210, vdl 200", "gnd 1", "gnd 1", "gnd 1"));
}

Test(dc_balance, gray_targets_must_each_balance)
{
    cr_assert(is_flagged("vdl: -15, gray: true,", "dc 30", "gnd 30", "vdl 30", "vdh 30", "gnd 30"));
    const char *ww = "vdh 20, vdl 20", *kw = "vdl 25, vdh 15", *wk = "vdl 15, vdh 25", *kk = "vdl 20, vdh 20";
    cr_assert(is_flagged("vdl: -15,", "dc 40", ww, kw, wk, kk));
    cr_assert_not(is_flagged("vdl: -15, gray: false,", "dc 40", ww, kw, wk, kk));
    cr_assert_not(is_flagged("vdl: -15,", "dc 40", ww, "vdl 40", "vdh 40", kk));
}

/* DDX is the low two bits of address 0x013. */
Test(dc_balance, without_old_data_only_kw_and_wk_run)
{
    const char *yaml = test_example_yaml("uc8179");
    uint8_t *image = image_of(test_replace(yaml, "[vdh 25, vdl 25]", "[vdh 50]"));
    assert_contains(findings_of_image("uc8179", image), "[dc-balance]");
    image[0x013] |= 0x02;
    cr_assert_str_eq(findings_of_image("uc8179", image), "");

    image[0x19A] = 0xA0;
    image[0x1C4] = 0x50;
    assert_contains(findings_of_image("uc8179", image), "kw -15.0 V·s, wk +15.0 V·s");
}

static size_t parse_hex(const char *hex, uint8_t bytes[LF_MAX_LUT_SIZE])
{
    size_t size = strlen(hex) / 2;
    cr_assert_leq(size, LF_MAX_LUT_SIZE);
    for (size_t i = 0; i < size; i++)
        bytes[i] = (uint8_t)(16 * g_ascii_xdigit_value(hex[2 * i]) + g_ascii_xdigit_value(hex[2 * i + 1]));
    return size;
}

static void load_set(const char *name, LfWaveform *waveform)
{
    json_auto_t *set = json_load_file(test_shared_path(test_format("waveforms/%s.json", name)), 0, NULL);
    const LfChip *chip = lf_chip_find(json_string_value(json_object_get(set, "chip")), NULL);
    bool is_kw = strcmp(json_string_value(json_object_get(set, "mode")), "kw") == 0;
    lf_waveform_init(waveform, chip, is_kw ? LF_MODE_KW : LF_MODE_KWR, name);

    LfCodes codes;
    lf_codes_clear(&codes);
    uint8_t bytes[LF_MAX_LUT_SIZE];
    for (unsigned command = 0; command <= UINT8_MAX; command++) {
        const char *key = test_format("0x%02x", command);
        const char *data = json_string_value(json_object_get(json_object_get(set, "registers"), key));
        const char *lut = json_string_value(json_object_get(json_object_get(set, "luts"), key));
        if (data)
            lf_registers_decode(chip, (uint8_t)command, bytes, parse_hex(data, bytes), &codes);
        if (lut)
            lf_lut_unpack(&waveform->luts[command - 0x20], lf_epaper_chip(chip)->packing, bytes, parse_hex(lut, bytes));
    }
    lf_waveform_adopt_settings(waveform, &codes);
}

/* The impulses were worked out from the drivers' bytes with a separate program. */
Test(dc_balance, public_waveform_sets)
{
    static const struct {
        const char *name;
        const char *fault; /* NULL if balanced */
    } sets[] = {
        {"gd8102-gxepd2-371-partial", NULL},
        {"gd8102-gxepd2-4g-371-gray4", NULL},
        {"uc8179-bbepaper-fast", NULL},
        {"uc8179-bbepaper-partial", NULL},
        {"uc8179-gxepd2-1248-partial", NULL},
        {"uc8179-gxepd2-4g-750t7-gray4", NULL},
        {"uc8179-gxepd2-750t7-partial", NULL},
        {"uc8179-seeed-gray4", NULL},
        {"uc8179-waveshare-12in48b-kwr", NULL},
        {"uc8179-waveshare-7in5v2-blob-fast", NULL},
        {"uc8179-waveshare-7in5v2-full", NULL},
        {"uc8179-esphome-7in5v2alt-full", "ww +4.5 V·s, kw + wk +15.0 V·s, kk +4.5 V·s"},
        {"uc8179-seeed-fast", "the VCOM LUT adds +6.0 V·s"},
        {"uc8179-bbepaper-partial-pre-bdcc227", "ww -18.0 V·s, kk +18.0 V·s"},
        {"uc8179-bbepaper-partial-gen2", "ww -9.0 V·s, kk +9.0 V·s"},
        {"uc8179-bbepaper-gray4", "ww -8.7 V·s, kw +3.6 V·s, wk +3.0 V·s, kk +19.2 V·s"},
        {"uc8179-bbepaper-gray4-v2", "ww -8.7 V·s, kw +9.0 V·s, wk +3.6 V·s, kk +19.2 V·s"},
        {"uc8179-bbepaper-gray4-fast", "is kw +5.1 V·s, wk +1.2 V·s, kk +6.3 V·s"},
        {"uc8179-gxepd2-4g-gdey075t7-gray4", "is ww -2.7 V·s"},
        {"uc8179-gxepd2-gdey075z08-bw-partial", "is kw + wk -1.2 V·s"},
        {"uc8179-waveshare-7in5v2-blob-partial", "is kw -6.0 V·s, wk +6.0 V·s"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(sets); i++) {
        LfWaveform waveform;
        load_set(sets[i].name, &waveform);
        g_autofree char *verdict = lf_check_dc_balance(&waveform, NULL);
        cr_expect(sets[i].fault ? verdict && strstr(verdict, sets[i].fault) : !verdict, "%s: %s", sets[i].name,
                  verdict ? verdict : "balanced");
        cr_expect_eq(lf_waveform_is_gray(&waveform), strstr(sets[i].name, "gray4") != NULL, "%s", sets[i].name);
    }
}
