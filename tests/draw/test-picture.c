#include "base/png-file.h"
#include "support/support.h"

static LfPicture *read_png(const char *name)
{
    g_autoptr(GError) error = NULL;
    LfPicture *picture = lf_picture_read_png(test_path(name), &error);
    assert_no_error(error);
    return picture;
}

static const char *refusal(const char *pattern_or_path)
{
    g_autoptr(GError) error = NULL;
    cr_assert_null(lf_picture_open(pattern_or_path, 8, 8, LF_INKS_BW, &error));
    return test_format("%s", error->message);
}

Test(picture, patterns_use_exactly_the_inks_asked_for)
{
    static const unsigned expected[] = {[LF_INKS_BW] = 0x09, [LF_INKS_GRAY] = 0x0F, [LF_INKS_RED] = 0x19};
    for (const char *const *name = lf_pattern_names; strcmp(*name, "white") != 0; name++)
        for (LfInks inks = 0; inks <= LF_INKS_RED; inks++) {
            g_autoptr(LfPicture) picture = lf_picture_new_pattern(*name, 96, 64, inks);
            g_autoptr(LfPicture) tiny = lf_picture_new_pattern(*name, 1, 1, inks);
            unsigned used = 1U << lf_pixel_ink(tiny->pixels[0], inks);
            for (size_t i = 0; i < 96 * 64; i++)
                used |= 1U << lf_pixel_ink(picture->pixels[i], inks);
            cr_assert_eq(used, expected[inks], "%s", *name);
        }
}

Test(picture, only_a_clear_red_is_red)
{
    cr_assert_eq(lf_pixel_ink((LfPixel){200, 30, 30}, LF_INKS_RED), LF_INK_RED);
    cr_assert_eq(lf_pixel_ink((LfPixel){255, 255, 0}, LF_INKS_RED), LF_INK_WHITE);
    cr_assert_eq(lf_pixel_ink((LfPixel){255, 0, 0}, LF_INKS_BW), LF_INK_BLACK);
}

Test(picture, reads_every_kind_of_png_that_imagemagick_writes)
{
    static const char *const kinds[] = {
        "PNG8:",
        "PNG24:",
        "PNG32:",
        "PNG48:",
        "-interlace PNG PNG24:",
        "-define png:color-type=0 -define png:bit-depth=2 ",
        "-define png:color-type=0 -define png:bit-depth=16 -define png:exclude-chunks=all "};
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
        test_run_ok("convert -size 2x3 xc:black xc:'#555' xc:'#aaa' xc:white +append %sa.png", kinds[i]);
        g_autoptr(LfPicture) picture = read_png("a.png");
        cr_assert_eq(picture->width * 10 + picture->height, 83);
        for (unsigned x = 0; x < 8; x++)
            cr_assert_float_eq(lf_pixel_luma(lf_picture_get(picture, x, 2)), (x >> 1) * 85, 3, "%s", kinds[i]);
    }
}

Test(picture, transparent_is_white)
{
    test_run_ok("convert -size 1x1 xc:'rgba(0,0,0,0)' PNG32:a.png");
    g_autoptr(LfPicture) picture = read_png("a.png");
    cr_assert_eq(lf_pixel_luma(picture->pixels[0]), 255);
}

Test(picture, imagemagick_reads_what_is_written)
{
    g_autoptr(LfPicture) picture = lf_picture_new_pattern("ramp", 3, 1, LF_INKS_RED);
    cr_assert(lf_picture_write_png(picture, test_path("a.png"), NULL));
    cr_assert_str_eq(test_run_ok("convert a.png -depth 8 rgb:- | xxd -p"), "000000ff0000ffffff\n");
}

Test(picture, refusals_name_the_cause)
{
    test_run_ok(
        "convert -size 4097x1 xc:white wide.png && convert -size 64x64 plasma: a.png && head -c 300 a.png > cut.png");
    assert_contains(refusal(test_path("wide.png")), "4097 x 1, and the limit is 4096");
    assert_contains(refusal(test_path("cut.png")), "cut short");
    assert_contains(refusal(test_write("text.png", "GIF89a, not PNG")), "not a PNG");
    assert_contains(refusal(test_write("empty.png", "")), "not a PNG");
    assert_contains(refusal("chekcer"), "'checker'");
}
