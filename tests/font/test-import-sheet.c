#include "fonts.h"

typedef struct {
    unsigned first, across, down;
    unsigned cell_width, cell_height;
    unsigned left; /* of the glyph in its cell */
    bool by_columns;
} Layout;

/* ImageMagick makes the PNG from a portable bitmap, with these further arguments. */
static void write_sheet(const uint8_t *rom, Layout layout, const char *arguments)
{
    const unsigned width = layout.across * layout.cell_width, height = layout.down * layout.cell_height;
    g_autoptr(GString) pbm = g_string_new(test_format("P1\n%u %u\n", width, height));
    for (unsigned y = 0; y < height; y++) {
        for (unsigned x = 0; x < width; x++) {
            const unsigned i = x / layout.cell_width, j = y / layout.cell_height;
            const unsigned code = layout.first + (layout.by_columns ? i * layout.down + j : j * layout.across + i);
            const unsigned column = x % layout.cell_width - layout.left;
            const bool dark = column < 5 && rom[code * STRIDE + y % layout.cell_height] & 0x10 >> column;
            g_string_append(pbm, dark ? "1\n" : "0\n");
        }
    }
    test_write("sheet.pbm", pbm->str);
    test_run_ok("convert sheet.pbm %s sheet.png", arguments);
}

static const Layout ascii = {.first = 0x20, .across = 16, .down = 6, .cell_width = 6, .cell_height = 8};

Test(import_sheet, a_sheet_of_ascii_needs_no_options_however_it_is_coloured_or_scaled)
{
    static const char *const treatments[] = {"", "-negate", "-scale 400%", "-transparent white",
                                             "-scale 300% +level-colors navy,khaki -define png:color-type=2"};
    const uint8_t *rom = sample_rom();
    for (size_t i = 0; i < G_N_ELEMENTS(treatments); i++) {
        write_sheet(rom, ascii, treatments[i]);
        cr_assert_arr_eq(imported_rom("sheet.png", NULL), rom, 0x80 * STRIDE, "%s", treatments[i]);
    }
}

Test(import_sheet, a_whole_chart_can_run_by_columns)
{
    const uint8_t *rom = sample_rom();
    write_sheet(rom, (Layout){0, 16, 16, 7, 11, .left = 1, .by_columns = true}, "");
    const char *messages = NULL;
    cr_assert_arr_eq(imported_rom("sheet.png --order columns", &messages), rom, ROM_SIZE);
    assert_contains(messages, "16 x 16 cells of 7 x 11 pixels");
    assert_contains(messages, "moved every glyph 1 left");
}

Test(import_sheet, an_unclear_sheet_asks_for_its_cell)
{
    const uint8_t *rom = sample_rom();
    write_sheet(rom, (Layout){'0', 10, 1, 6, 8, 0, false}, "-scale 200%");
    assert_contains(refusal("lutforge import sheet.png --chip nt7603 -o out.yaml"), "such as --cell 6x8");
    assert_contains(refusal("lutforge import sheet.png --cell 13x16 --chip nt7603 -o out.yaml"), "do not fill");
    assert_contains(refusal("lutforge import sheet.png --cell big --chip nt7603 -o out.yaml"), "is not a size");
    cr_assert_arr_eq(imported_rom("sheet.png --cell 12x16 --first 0x30", NULL) + '0' * STRIDE, rom + '0' * STRIDE,
                     10 * STRIDE);
}

Test(import_sheet, a_dot_in_the_gap_is_not_clipped)
{
    write_sheet(sample_rom(), ascii, "-fill black -draw 'point 11,16'");
    const char *messages = NULL;
    assert_slot(imported_rom("sheet.png", &messages), 'A', BLANK_BYTES);
    assert_contains(messages, "too wide or too tall for the slot: 0x41\n");
}

Test(import_sheet, a_glyph_that_is_mostly_dark_needs_its_ink_named)
{
    test_run_ok("convert -size 5x8 xc:black -fill white -draw 'point 0,0' one.png; convert -size 5x8 xc:red flat.png");
    assert_slot(imported_rom("one.png --ink dark", NULL), 0, "0f 1f 1f 1f 1f 1f 1f 1f 00 00 00 00 00 00 00 00");
    assert_contains(refusal("lutforge import flat.png --chip nt7603 -o out.yaml"), "all one tone");
}
