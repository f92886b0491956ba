#include <string.h>

#include "check/overlay.h"
#include "findings.h"

static const char *example(void)
{
    return test_example_yaml("uc8179");
}

static const char *diff_of(const LfProject *a, const LfProject *b, bool *differ)
{
    g_autofree char *text = lf_project_diff(a, b, differ, NULL);
    return test_format("%s", text);
}

static const char *diff_of_yaml(const char *before, const char *after)
{
    g_autoptr(LfProject) a = test_project(before);
    g_autoptr(LfProject) b = test_project(after);
    return diff_of(a, b, NULL);
}

static const char *diff_after(const char *old, const char *replacement)
{
    return diff_of_yaml(example(), test_replace(example(), old, replacement));
}

Test(diff, names_each_field_in_its_unit)
{
    assert_contains(diff_after("-1.5 V", "-1 V"), "bank 0 range 1 vcom_dc: -1.50 V -> -1.00 V\n");
    assert_contains(diff_after("up_to: 10 C", "up_to: -5 C"), "bank 0 range 0 up_to: 10 C -> -5 C\n");
    assert_contains(diff_after("hres: 800", "hres: 648"), "bank 0 defaults hres: 800 -> 648\n");
    assert_contains(diff_after("[vdl 25, vdh 25]", "[vdl 25, vdhr 30]"),
                    "bank 0 range 1 wk state 1 phase 2: vdh 25 -> vdhr 30\n");
    assert_contains(diff_after("dc 60], repeat: 1}", "dc 60], repeat: 2}, {phases: [dc 4], repeat: 3}"),
                    "range 0 vcom state 1 repeat: 1 -> 2\nbank 0 range 0 vcom state 2: none -> dc 4, repeat 3\n");
}

Test(diff, a_project_equals_its_image)
{
    const char *yaml =
        test_replace(example(), "waveforms:\n",
                     "waveforms:\n  spare: {mode: kw, luts: {vcom: [], ww: [], kw: [], wk: [], kk: []}}\n");
    g_autoptr(LfProject) project = test_project(yaml);
    g_autoptr(LfProject) image = project_of_image("uc8179", image_of(yaml));
    bool differ = true;
    assert_contains(diff_of(project, image, &differ), "were not compared");
    cr_assert_not(differ);
}

Test(diff, register_mode_waveforms_are_matched_by_name)
{
    const char *yaml = test_replace(example(), "{waveform: room}", "{waveform: cold}");
    assert_contains(diff_of_yaml(yaml, test_replace(yaml, "    vcom_dc: -1.5 V\n", "")),
                    "waveform room vcom_dc: -1.50 V -> not given\n");
    assert_contains(diff_of_yaml(yaml, test_replace(yaml, "  room:", "  warm:")),
                    "waveform warm: none -> kw, 50 frames");
}

/* VCOM_DC is -0.10 V less 0.05 V a code: -1.50 V is 0x1C, -1.30 V is 0x18 and -1.55 V is 0x1D. */
Test(diff, ends_by_saying_whether_b_can_be_burnt_over_a)
{
    cr_assert(g_str_has_suffix(diff_after("-1.5 V", "-1.3 V"), "can be burnt over test.yaml: 1 bit in 1 byte would go "
                                                               "from 1 to 0.\n"));
    const char *text = diff_after("-1.5 V", "-1.55 V");
    assert_contains(text, "0x0145  bank 0 range 1 vcom_dc (1 bit)\n");
    cr_assert(g_str_has_suffix(text, "cannot be burnt over test.yaml: OTP bits go only from 1 to 0.\n"));
}

Test(diff, the_reserved_area_does_not_block_a_burn)
{
    uint8_t *image = image_of(example());
    image[0xBF2] = 0x12;
    g_autoptr(LfProject) a = project_of_image("uc8179", image);
    g_autoptr(LfProject) b = test_project(example());
    const char *text = diff_of(a, b, NULL);
    assert_contains(text, "bank 0 reserved byte 2: 12 -> ff");
    assert_contains(text, "can be burnt over");
}

Test(diff, two_chips_are_compared_in_units)
{
    const char *text = diff_of_yaml(example(), test_example_yaml("gd8102"));
    assert_contains(text, "chip: uc8179 -> gd8102\n");
    assert_contains(text, "hres: 800 -> 240\n");
    assert_lacks(text, "frame_rate");
    assert_contains(text, "they are for different chips");
}

Test(diff, every_flipped_bit_shows_and_decides_the_verdict)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int round = 0; round < 4; round++) {
        const char *chip = round % 2 ? "gd8102" : "uc8179";
        uint8_t *image = image_of(test_example_yaml(chip));
        for (size_t i = 0; round >= 2 && i < IMAGE_SIZE; i++)
            image[i] = (uint8_t)g_rand_int(random);
        g_autoptr(LfProject) a = project_of_image(chip, image);
        /* Every byte up to the second range's LUTs and from the versions on, and a sample of the rest. */
        for (size_t address = 0; address < IMAGE_SIZE; address++) {
            if (address > 0x150 && (address < 0xBDD || address > 0xC20) && address % 61 != 0)
                continue;
            uint8_t bit = (uint8_t)(1 << g_rand_int_range(random, 0, 8));
            image[address] ^= bit;
            g_autoptr(LfProject) b = project_of_image(chip, image);
            bool differ = false;
            g_autofree char *text = lf_project_diff(a, b, &differ, NULL);
            cr_assert(differ, "%s, bit %02X of 0x%04zX", chip, bit, address);
            bool reserved = round % 2 ? address % 0xC00 >= 0xBDD : address >= 0xBF0 && address <= 0xBFF;
            cr_assert_eq(strstr(text, "cannot be burnt") != NULL, (image[address] & bit) && !reserved, "%s", text);
            image[address] ^= bit;
        }
    }
}

Test(diff, the_overlay_tells_apart_settings_that_share_a_byte)
{
    uint8_t *have = image_of(example()), *want = image_of(example());
    have[0x049] = 0x66;
    want[0x049] = 0x47;
    g_autoptr(LfProject) project = project_of_image("uc8179", want);
    g_autoptr(LfOverlay) overlay = lf_overlay_new(lf_project_model(project), have, want);
    cr_assert(overlay->burnt->len == 1 && overlay->blocked->len == 1);
    cr_assert_str_eq(g_array_index(overlay->burnt, LfOverlayField, 0).name, "bank 0 range 0 frame_rate");
    cr_assert_str_eq(g_array_index(overlay->blocked, LfOverlayField, 0).name, "bank 0 range 0 vgh");
}
