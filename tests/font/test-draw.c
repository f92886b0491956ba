#include "base/png-file.h"
#include "fonts.h"

static LfPicture *draw(const char *command)
{
    test_run_ok("lutforge %s -o out.png", command);
    g_autoptr(GError) error = NULL;
    LfPicture *picture = lf_picture_read_png(test_path("out.png"), &error);
    assert_no_error(error);
    return picture;
}

static bool is_dark(const LfPicture *picture, double x, double y)
{
    return lf_pixel_luma(lf_picture_get(picture, (unsigned)x, (unsigned)y)) < 60;
}

/* The glass has a margin of three dots, and one between characters and between lines. */
static void assert_shows(const LfPicture *glass, unsigned line, unsigned column, const uint8_t *rows, unsigned count)
{
    const double pitch = glass->width / 101.0;
    for (unsigned y = 0; y < count; y++) {
        for (unsigned x = 0; x < 5; x++)
            cr_assert(is_dark(glass, (3.5 + column * 6 + x) * pitch, (3.5 + line * 9 + y) * pitch) ==
                          ((rows[y] & 0x10 >> x) != 0),
                      "line %u, column %u, dot %u,%u", line, column, x, y);
    }
}

Test(draw, the_preview_shows_the_roms_dots)
{
    const uint8_t *rom = sample_rom();
    static const char lines[2][17] = {"Sphinx of black ", "quartz 21.5\xb0\x43   "};
    g_autoptr(LfPicture) glass = draw("preview sample.yaml --text 'Sphinx of black' --text 'quartz 21.5°C'");
    for (unsigned i = 0; i < 32; i++)
        assert_shows(glass, i / 16, i % 16, rom + (uint8_t)lines[i / 16][i % 16] * STRIDE, 8);
    g_autoptr(LfPicture) tall = draw("preview sample.yaml --text ÿ");
    assert_shows(tall, 0, 0, rom + 0xff * STRIDE, 10);
}

Test(draw, fixed_codes_are_full_and_mirrors_repeat_cg_ram)
{
    test_write("font.yaml", HEAD "rom: 192\nglyphs:\n  1: " T_ROWS "\n");
    g_autoptr(LfPicture) glass = draw("preview font.yaml --text '\\x80\\x09'");
    assert_shows(glass, 0, 0, (const uint8_t[]){31, 31, 31, 31, 31, 31, 31, 31}, 8);
    assert_shows(glass, 0, 1, (const uint8_t[]){31, 4, 4, 4, 4, 4, 4, 0}, 8);
}

Test(draw, the_chart_has_the_high_nibble_across_and_the_low_one_down)
{
    test_write("empty.yaml", HEAD);
    test_write("font.yaml", HEAD "glyphs:\n  0xf0: " T_ROWS "\n");
    g_autoptr(LfPicture) empty = draw("plot empty.yaml");
    g_autoptr(LfPicture) chart = draw("plot font.yaml");
    unsigned added = 0;
    for (unsigned y = 0; y < chart->height; y++) {
        for (unsigned x = 0; x < chart->width; x++) {
            if (!is_dark(chart, x, y) || is_dark(empty, x, y))
                continue;
            cr_assert(x > chart->width * 7 / 8 && y < chart->height / 6, "%u,%u", x, y);
            added++;
        }
    }
    cr_assert_geq(added, 11);
}
