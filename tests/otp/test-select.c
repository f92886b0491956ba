#include <lutforge/epaper.h>

#include "otp/image.h"
#include "support/support.h"

static LfProject *example_with_ranges(const char *ranges)
{
    return test_project(test_replace(test_example_yaml("uc8179"), "      - {up_to: 10 C, waveform: cold}\n", ranges));
}

Test(select, follows_the_datasheets_example)
{
    g_autoptr(LfProject) project =
        example_with_ranges("      - {up_to: -15, waveform: cold}\n      - {up_to: -5, waveform: cold}\n      - "
                            "{up_to: 0, waveform: cold}\n"
                            "      - {up_to: 10, waveform: cold}\n      - {up_to: 30, waveform: room}\n");
    static const int cases[][2] = {{-20, 0}, {-10, 1}, {0, 2}, {20, 4}, {40, 5}, {127, 5}, {-128, 0}, {1, 3}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        cr_assert_eq(lf_range_index(lf_bank_select_range(lf_project_active_bank(project), cases[i][0])),
                     (unsigned)cases[i][1]);
}

Test(select, a_missing_end_mark_sends_warm_panels_to_range_11)
{
    g_autoptr(LfProject) project = test_project(test_example_yaml("uc8179"));
    g_autoptr(LfEpaper) epaper = lf_project_copy_model(project);
    epaper->banks[0].boundaries[1] = -1;
    cr_assert_eq(lf_bank_select_index(&epaper->banks[0], 25), 11);
    cr_assert_null(lf_bank_select_range(&epaper->banks[0], 25));
}

Test(select, bank_0_wins_until_it_is_retired)
{
    const char *yaml = test_read(test_source_path("samples/uc8179-two-banks.yaml"), NULL);
    g_autoptr(LfProject) moved = test_project(yaml);
    g_autoptr(LfProject) both = test_project(test_replace(yaml, "check_code: retired", "check_code: valid"));
    g_autoptr(LfProject) neither = test_project(test_replace(yaml, "lut_version: 2", "check_code_raw: 0xa4"));
    cr_assert_eq(lf_project_active_bank(moved), lf_project_bank(moved, 1));
    cr_assert_eq(lf_project_active_bank(both), lf_project_bank(both, 0));
    cr_assert_null(lf_project_active_bank(neither));
}

static LfProject *decode(const LfProject *source, GError **error)
{
    g_autoptr(GBytes) image = lf_project_build(source, NULL);
    return lf_project_decode(image, "image", NULL, NULL, error);
}

Test(infer, tells_the_chip_and_the_layout_with_or_without_defaults)
{
    static const char *const samples[] = {"uc8179", "gd8102", "uc8179-kwr", "gd8102-kwr", "uc8179-two-banks"};
    for (size_t i = 0; i < 4 * G_N_ELEMENTS(samples); i++) {
        g_autoptr(LfProject) source =
            test_project(test_read(test_source_path(test_format("samples/%s.yaml", samples[i / 4])), NULL));
        g_autoptr(LfEpaper) model = lf_project_copy_model(source);
        for (size_t bank = 0; bank < LF_BANKS; bank++) {
            model->banks[bank].has_defaults &= i % 2 == 0;
            if (i % 4 >= 2)
                model->banks[bank].codes.of[LF_SETTING_LUT_VERSION] = LF_UNSET;
        }
        cr_assert(lf_project_commit(source, model, NULL));
        g_autoptr(GError) error = NULL;
        g_autoptr(LfProject) decoded = decode(source, &error);
        assert_no_error(error);
        cr_assert_eq(lf_project_chip(decoded), lf_project_chip(source), "%s", samples[i / 4]);
        cr_assert_eq(lf_project_waveform(decoded, "range_0")->mode,
                     strstr(samples[i / 4], "kwr") ? LF_MODE_KWR : LF_MODE_KW);
    }
}

Test(infer, one_bank_can_mix_layouts_whatever_its_defaults_say)
{
    g_autoptr(LfProject) project = test_project(test_read(test_source_path("samples/uc8179.yaml"), NULL));
    g_autoptr(LfProject) red = test_project(test_read(test_source_path("samples/uc8179-kwr.yaml"), NULL));
    for (int32_t psr = 0; psr < LF_MODE_COUNT; psr++) {
        g_autoptr(LfEpaper) model = lf_project_copy_model(project);
        model->banks[0].defaults.of[LF_SETTING_MODE] = psr;
        model->banks[0].ranges[0].waveform = lf_epaper_add_waveform(model, lf_project_waveform(red, "tricolour"));
        memset(model->banks[0].ranges[1].waveform->tail, 0, LF_MAX_AREA_SIZE);
        g_autoptr(GBytes) image = lf_epaper_encode(model);
        g_autoptr(LfEpaper) decoded = lf_epaper_decode(model->chip, g_bytes_get_data(image, NULL), NULL);
        cr_assert_eq(decoded->banks[0].ranges[0].waveform->mode, LF_MODE_KWR);
        cr_assert_eq(decoded->banks[0].ranges[1].waveform->mode, LF_MODE_KW);
    }
}

Test(infer, does_not_guess_a_chip_from_noise_or_a_blank)
{
    uint8_t image[6144];
    cr_assert_null(lf_epaper_detect_chip(memset(image, 0xFF, sizeof image), sizeof image));
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < 300; round++) {
        for (size_t i = 0; i < sizeof image; i++)
            image[i] = (uint8_t)g_rand_int(random);
        cr_assert_null(lf_epaper_detect_chip(image, sizeof image), "round %d", round);
    }
}

Test(infer, ranges_with_the_same_bytes_share_a_waveform)
{
    g_autoptr(LfProject) source =
        example_with_ranges("      - {up_to: 0, waveform: room}\n      - {up_to: 9, waveform: cold}\n");
    g_autoptr(LfProject) decoded = decode(source, NULL);
    const LfBank *bank = lf_project_bank(decoded, 0);
    cr_assert_eq(lf_project_epaper(decoded, NULL)->waveforms->len, 2);
    cr_assert_eq(bank->ranges[0].waveform, bank->ranges[2].waveform);
}
