/* Cairo takes one face for a text, and has no fallback of its own. */
#include "draw/typeface.h"

#include <glib.h>

/* Each has Latin letters too. Fontconfig gives its default for one that is not installed. */
static const char *const families[] = {"DejaVu Sans", "Noto Sans CJK SC", "Source Han Sans SC", "WenQuanYi Micro Hei",
                                       "WenQuanYi Zen Hei"};

static void select_family(cairo_t *cr, size_t index, bool bold)
{
    cairo_select_font_face(cr, families[index], CAIRO_FONT_SLANT_NORMAL,
                           bold ? CAIRO_FONT_WEIGHT_BOLD : CAIRO_FONT_WEIGHT_NORMAL);
}

static int count_missing(cairo_t *cr, const char *text)
{
    cairo_glyph_t *glyphs = NULL;
    int count = 0, missing = 0;
    cairo_scaled_font_text_to_glyphs(cairo_get_scaled_font(cr), 0, 0, text, -1, &glyphs, &count, NULL, NULL, NULL);
    for (int i = 0; i < count; i++)
        missing += glyphs[i].index == 0;
    cairo_glyph_free(glyphs);
    return missing;
}

void lf_select_typeface(cairo_t *cr, bool bold, const char *text)
{
    size_t best = 0;
    int fewest = g_str_is_ascii(text) ? 0 : G_MAXINT;
    for (size_t i = 0; i < G_N_ELEMENTS(families) && fewest > 0; i++) {
        select_family(cr, i, bold);
        const int missing = count_missing(cr, text);
        if (missing < fewest) {
            fewest = missing;
            best = i;
        }
    }
    select_family(cr, best, bold);
}
