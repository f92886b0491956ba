/* What people type about a font: a map, a choice of glyphs, a message, a character and pasted art. */
#include "base/text.h"
#include "font/cgram.h"
#include "font/screen.h"
#include "format/font/code-map.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    g_autofree char *text = lf_text_decode(bytes, NULL);
    g_autoptr(LfFont) font = lf_font_new(lf_chip_builtin_of_kind(LF_KIND_FONT, 0));
    for (unsigned code = 'A'; code < LF_FONT_CODES; code += 2)
        lf_glyph_invert(&font->glyphs[code], font->chip->width, lf_font_cell_rows(font, code));

    g_autoptr(GArray) map = lf_code_map_new();
    lf_code_map_parse(map, text, size % 2 == 0 ? "fuzz" : NULL, NULL);
    lf_font_paste(font, 0xe0, text, NULL);
    lf_font_set_character(font, 0xe0, text, NULL);
    LfCgram cgram;
    lf_cgram_choose(&cgram, font, text, NULL);
    LfScreen screen;
    lf_screen_lay_out(&screen, font, text, NULL, NULL);
    return 0;
}
