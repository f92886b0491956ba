#include "base/png-file.h"
#include "stn/frame.h"
#include "support.h"

/* Where the glass shows a lone dot that was written to column 2, row 5. */
static const char *place_of_dot(const char *yaml)
{
    g_autoptr(LfStn) stn = stn_of(yaml);
    LfStnFrame frame = {0};
    frame.pages[0][2] = 0x20;
    for (int row = 0; row < lf_stn_rows(stn); row++)
        for (int column = 0; column < 132; column++)
            if (lf_stn_dot(stn, &frame, column, row))
                return test_format("%d,%d", column, row);
    return "nowhere";
}

Test(glass, mirroring_and_scrolling_follow_the_datasheets_address_formulas)
{
    cr_assert_str_eq(place_of_dot(EXAMPLE), "2,5");
    cr_assert_str_eq(place_of_dot(EXAMPLE "seg_direction: reverse\n"), "129,5");
    cr_assert_str_eq(place_of_dot(EXAMPLE "com_direction: reverse\n"), "2,58");
    cr_assert_str_eq(place_of_dot(EXAMPLE "scroll_line: 6\n"), "2,63");
    cr_assert_str_eq(place_of_dot(test_replace(EXAMPLE "com_direction: reverse\n", "65\nbias: 1/9", "33\nbias: 1/6")),
                     "2,26");
    cr_assert_str_eq(place_of_dot(EXAMPLE "inverse: true\n"), "0,0");
}

Test(glass, too_much_voltage_darkens_the_background_and_too_little_fades_the_dots)
{
    g_autoptr(LfStn) stn = stn_of(EXAMPLE);
    double vlcd_v = lf_stn_vlcd(stn, 25);
    cr_assert(lf_stn_darkness(stn, vlcd_v, true) > 0.9 && lf_stn_darkness(stn, vlcd_v, false) < 0.1);
    cr_assert_gt(lf_stn_darkness(stn, 0.9 * vlcd_v, false), 0.5);
    cr_assert_lt(lf_stn_darkness(stn, 1.1 * vlcd_v, true), 0.5);
    stn->codes.of[LF_STN_DISPLAY_ON] = 0;
    cr_assert_eq(lf_stn_darkness(stn, vlcd_v, true), 0);
}

static uint8_t middle_luma(const char *pattern)
{
    assert_contains(test_run_ok("lutforge preview lcd.yaml --image %s -o out.png", pattern), "estimate");
    g_autoptr(LfPicture) shown = lf_picture_read_png(test_path("out.png"), NULL);
    return lf_pixel_luma(lf_picture_get(shown, shown->width / 2, shown->height / 2));
}

Test(glass, a_preview_shows_the_picture_and_refuses_one_too_large)
{
    test_write("lcd.yaml", EXAMPLE);
    cr_assert_lt(middle_luma("black"), 60);
    cr_assert_gt(middle_luma("white"), 160);
    g_autoptr(LfPicture) picture = lf_picture_new(133, 64);
    cr_assert(lf_picture_write_png(picture, test_path("wide.png"), NULL));
    assert_contains(test_run("lutforge preview lcd.yaml --image wide.png -o out.png").err, "drives 132 x 64");
}

Test(glass, the_plot_shows_vlcd_over_temperature_with_its_limit)
{
    test_write("lcd.yaml", EXAMPLE);
    const char *text = test_run_ok("lutforge plot lcd.yaml -o a.pdf && pdftotext a.pdf -");
    assert_contains(text, "limit 11.5 V");
    assert_contains(text, "8.56 V");
    assert_contains(text, "7.54 V");
}
