/* What every drawing starts from: rectangles, colours, themes and text. Lengths are in CSS pixels. */
#pragma once

#include <cairo.h>
#include <lutforge/options.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_t, cairo_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)

typedef struct {
    double x, y, width, height;
} LfRect;

typedef struct {
    double red, green, blue;
} LfColour;

/* Okabe and Ito's palette, which people with any common colour blindness can tell apart. */
typedef enum { LF_HUE_BLUE, LF_HUE_ORANGE, LF_HUE_GREEN, LF_HUE_VERMILION, LF_HUE_PURPLE, LF_HUE_SKY } LfHue;
#define LF_HUE_COUNT 6

typedef struct {
    LfColour background;
    LfColour panel; /* behind a chart's data */
    LfColour grid;
    LfColour text, faint_text;
    LfColour selection, danger;
    LfColour hues[LF_HUE_COUNT];
} LfTheme;

extern const LfTheme lf_theme_light, lf_theme_dark;

/* By the option "theme"; light without it. */
const LfTheme *lf_theme_choose(const LfOptions *options);

#define LF_TEXT_SMALL 10.0
#define LF_TEXT_NORMAL 12.0
#define LF_TEXT_TITLE 15.0

typedef enum { LF_ALIGN_LEFT, LF_ALIGN_CENTRE, LF_ALIGN_RIGHT } LfAlign;

typedef struct {
    LfColour colour;
    double size; /* 0 for LF_TEXT_NORMAL */
    bool bold;
    LfAlign align;
    double max_width; /* longer text is cut with an ellipsis; 0 for no limit */
    bool upward;      /* turned a quarter, to read from the bottom */
} LfLettering;

/* A recording surface of this size, filled with the background, as an LfDrawing returns it. */
cairo_surface_t *lf_page_new(double width, double height, const LfTheme *theme);

bool lf_rect_contains(LfRect rect, double x, double y);
void lf_draw_colour(cairo_t *cr, LfColour colour, double alpha);
void lf_draw_box(cairo_t *cr, LfRect rect, LfColour colour, double alpha);
/* A crisp line, one pixel wide, just inside the rectangle. */
void lf_draw_outline(cairo_t *cr, LfRect rect, LfColour colour);
/* A crisp horizontal or vertical line, one pixel wide. */
void lf_draw_rule(cairo_t *cr, double x0, double y0, double x1, double y1, LfColour colour);
/* Until the next cairo_restore(). */
void lf_draw_clip(cairo_t *cr, LfRect rect);

/* One line of any text, centred on `y`. Returns the width drawn. */
double lf_draw_text(cairo_t *cr, double x, double y, const LfLettering *lettering, const char *text);
double lf_draw_textf(cairo_t *cr, double x, double y, const LfLettering *lettering, const char *format, ...)
    G_GNUC_PRINTF(5, 6);
/* Without regard to max_width. */
double lf_text_width(cairo_t *cr, const LfLettering *lettering, const char *text);
