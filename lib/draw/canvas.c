#include "draw/canvas.h"

#include <math.h>

#include "base/options.h"
#include "draw/typeface.h"

#define RGB(hex)                                                                                                       \
    {                                                                                                                  \
        ((hex) >> 16) / 255.0, ((hex) >> 8 & 0xFF) / 255.0, ((hex)&0xFF) / 255.0                                       \
    }

const LfTheme lf_theme_light = {
    .background = RGB(0xFFFFFF),
    .panel = RGB(0xF7F7F9),
    .grid = RGB(0xD9DBE0),
    .text = RGB(0x1E2024),
    .faint_text = RGB(0x62666E),
    .selection = RGB(0x3584E4),
    .danger = RGB(0xB84A00),
    .hues = {RGB(0x0072B2), RGB(0xE69F00), RGB(0x009E73), RGB(0xD55E00), RGB(0xCC79A7), RGB(0x56B4E9)},
};

/* The same hues, lightened where they would sink into the background. */
const LfTheme lf_theme_dark = {
    .background = RGB(0x1E1E1E),
    .panel = RGB(0x29292C),
    .grid = RGB(0x46474C),
    .text = RGB(0xF0F0F2),
    .faint_text = RGB(0xA9ACB3),
    .selection = RGB(0x78AEED),
    .danger = RGB(0xFF9457),
    .hues = {RGB(0x3D9BE0), RGB(0xF0B429), RGB(0x1FBF92), RGB(0xF07830), RGB(0xDD93BC), RGB(0x9AD5F7)},
};

const LfTheme *lf_theme_choose(const LfOptions *options)
{
    const char *name = lf_options_get(options, "theme");
    return name && g_ascii_strcasecmp(name, "dark") == 0 ? &lf_theme_dark : &lf_theme_light;
}

cairo_surface_t *lf_page_new(double width, double height, const LfTheme *theme)
{
    cairo_rectangle_t extents = {0, 0, ceil(width), ceil(height)};
    cairo_surface_t *page = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, &extents);
    g_autoptr(cairo_t) cr = cairo_create(page);
    lf_draw_box(cr, (LfRect){0, 0, extents.width, extents.height}, theme->background, 1);
    return page;
}

bool lf_rect_contains(LfRect rect, double x, double y)
{
    return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

void lf_draw_colour(cairo_t *cr, LfColour colour, double alpha)
{
    cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, alpha);
}

void lf_draw_box(cairo_t *cr, LfRect rect, LfColour colour, double alpha)
{
    lf_draw_colour(cr, colour, alpha);
    cairo_rectangle(cr, rect.x, rect.y, rect.width, rect.height);
    cairo_fill(cr);
}

void lf_draw_outline(cairo_t *cr, LfRect rect, LfColour colour)
{
    double left = round(rect.x), top = round(rect.y);
    lf_draw_colour(cr, colour, 1);
    cairo_set_line_width(cr, 1);
    cairo_rectangle(cr, left + 0.5, top + 0.5, round(rect.x + rect.width) - left - 1,
                    round(rect.y + rect.height) - top - 1);
    cairo_stroke(cr);
}

void lf_draw_rule(cairo_t *cr, double x0, double y0, double x1, double y1, LfColour colour)
{
    LfRect line = {floor(fmin(x0, x1)), floor(fmin(y0, y1)), fmax(round(fabs(x1 - x0)), 1),
                   fmax(round(fabs(y1 - y0)), 1)};
    lf_draw_box(cr, line, colour, 1);
}

void lf_draw_clip(cairo_t *cr, LfRect rect)
{
    cairo_rectangle(cr, rect.x, rect.y, rect.width, rect.height);
    cairo_clip(cr);
}

static double select_font(cairo_t *cr, const LfLettering *lettering, const char *text)
{
    double size = lettering->size > 0 ? lettering->size : LF_TEXT_NORMAL;
    cairo_set_font_size(cr, size);

    /* Unhinted text has one width at every scale, so a layout holds in PNG, SVG and PDF alike. */
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_set_font_options(cr, options);
    cairo_font_options_destroy(options);
    lf_select_typeface(cr, lettering->bold, text);
    return size;
}

/* One character that cairo refuses would stop all further drawing. */
static GString *printable(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *out = g_string_new(NULL);
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        g_string_append_unichar(out, g_unichar_isprint(character) ? character : 0xFFFD);
    }
    return out;
}

static double advance(cairo_t *cr, const char *text)
{
    cairo_text_extents_t extents;
    cairo_text_extents(cr, text, &extents);
    return extents.x_advance;
}

double lf_text_width(cairo_t *cr, const LfLettering *lettering, const char *text)
{
    g_autoptr(GString) shown = printable(text);
    select_font(cr, lettering, shown->str);
    return advance(cr, shown->str);
}

static double shorten(cairo_t *cr, GString *text, double max_width)
{
    double width = advance(cr, text->str);
    for (size_t kept = text->len; max_width > 0 && width > max_width; width = advance(cr, text->str)) {
        if (kept == 0) {
            g_string_truncate(text, 0);
            return 0;
        }
        kept = (size_t)(g_utf8_prev_char(text->str + kept) - text->str);
        g_string_append(g_string_truncate(text, kept), "…");
    }
    return width;
}

double lf_draw_text(cairo_t *cr, double x, double y, const LfLettering *lettering, const char *text)
{
    static const double shift[] = {[LF_ALIGN_LEFT] = 0, [LF_ALIGN_CENTRE] = 0.5, [LF_ALIGN_RIGHT] = 1};
    const double half_capital_height = 0.365;
    g_autoptr(GString) shown = printable(text);

    cairo_save(cr);
    cairo_translate(cr, x, y);
    if (lettering->upward)
        cairo_rotate(cr, -G_PI / 2);
    double size = select_font(cr, lettering, shown->str);
    double width = shorten(cr, shown, lettering->max_width);
    lf_draw_colour(cr, lettering->colour, 1);
    cairo_move_to(cr, -width * shift[lettering->align], size * half_capital_height);
    cairo_show_text(cr, shown->str);
    cairo_new_path(cr);
    cairo_restore(cr);
    return width;
}

double lf_draw_textf(cairo_t *cr, double x, double y, const LfLettering *lettering, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return lf_draw_text(cr, x, y, lettering, text);
}
