#include "base/picture.h"

#include <math.h>
#include <string.h>

LfPicture *lf_picture_new(unsigned width, unsigned height)
{
    g_assert(width >= 1 && width <= LF_PICTURE_MAX_SIDE && height >= 1 && height <= LF_PICTURE_MAX_SIDE);
    size_t size = (size_t)width * height * sizeof(LfPixel);
    LfPicture *picture = g_malloc(sizeof *picture + size);
    picture->width = width;
    picture->height = height;
    memset(picture->pixels, UINT8_MAX, size);
    return picture;
}

void lf_picture_free(LfPicture *picture)
{
    g_free(picture);
}

uint8_t lf_pixel_luma(LfPixel pixel)
{
    return (uint8_t)((299 * pixel.red + 587 * pixel.green + 114 * pixel.blue + 500) / 1000);
}

LfInk lf_pixel_ink(LfPixel pixel, LfInks inks)
{
    const int least_red_excess = 80;
    if (inks == LF_INKS_RED && pixel.red - MAX(pixel.green, pixel.blue) >= least_red_excess)
        return LF_INK_RED;
    uint8_t luma = lf_pixel_luma(pixel);
    if (inks == LF_INKS_GRAY)
        return (LfInk)((luma * LF_INK_WHITE + UINT8_MAX / 2) / UINT8_MAX);
    return luma > UINT8_MAX / 2 ? LF_INK_WHITE : LF_INK_BLACK;
}

LfPixel lf_ink_pixel(LfInk ink)
{
    static const LfPixel pixels[LF_INK_COUNT] = {
        {0, 0, 0}, {85, 85, 85}, {170, 170, 170}, {255, 255, 255}, {255, 0, 0}};
    return pixels[ink];
}

const char *lf_ink_name(LfInk ink)
{
    static const char *const names[LF_INK_COUNT] = {"black", "dark gray", "light gray", "white", "red"};
    return names[ink];
}

typedef struct {
    unsigned width, height;
    unsigned ink_count;
    LfInk inks[4]; /* from dark to light */
} Canvas;

static LfInk cycle(const Canvas *canvas, unsigned index)
{
    return canvas->inks[index % canvas->ink_count];
}

static unsigned cell_size(const Canvas *canvas)
{
    return MAX(MIN(canvas->width, canvas->height) / 6, 1);
}

static LfInk checker(const Canvas *canvas, unsigned x, unsigned y)
{
    return cycle(canvas, x / cell_size(canvas) + y / cell_size(canvas));
}

static LfInk stripes(const Canvas *canvas, unsigned x, unsigned y)
{
    (void)x;
    return cycle(canvas, y / cell_size(canvas));
}

static LfInk ramp(const Canvas *canvas, unsigned x, unsigned y)
{
    (void)y;
    return cycle(canvas, x * canvas->ink_count / canvas->width);
}

static LfInk rings(const Canvas *canvas, unsigned x, unsigned y)
{
    double radius = hypot(x + 0.5 - canvas->width / 2.0, y + 0.5 - canvas->height / 2.0);
    return cycle(canvas, (unsigned)(radius / cell_size(canvas)));
}

/* A frame, a disc, a bar of each ink and fine lines. The triangle marks the top left, so a mirrored panel shows. */
static LfInk card(const Canvas *canvas, unsigned x, unsigned y)
{
    double across = (x + 0.5) / canvas->width, down = (y + 0.5) / canvas->height;
    double side = MIN(canvas->width, canvas->height);
    unsigned from_edge = MIN(MIN(x, canvas->width - 1 - x), MIN(y, canvas->height - 1 - y));
    if (from_edge < MAX(side / 60, 1) || x + y < side / 5)
        return LF_INK_BLACK;

    double radius = hypot((across - 0.5) * canvas->width, (down - 0.36) * canvas->height) / side;
    if (radius < 0.26)
        return radius < 0.09 ? cycle(canvas, canvas->ink_count / 2) : radius < 0.16 ? LF_INK_WHITE : LF_INK_BLACK;
    if (across < 0.08 || across >= 0.92)
        return LF_INK_WHITE;

    unsigned column = (unsigned)((across - 0.08) / 0.84 * 8);
    if (down > 0.68 && down < 0.82)
        return cycle(canvas, column);
    if (down > 0.86 && down < 0.93)
        return x / (column + 1) % 2 ? LF_INK_WHITE : LF_INK_BLACK;
    return LF_INK_WHITE;
}

static LfInk white(const Canvas *canvas, unsigned x, unsigned y)
{
    (void)canvas, (void)x, (void)y;
    return LF_INK_WHITE;
}

static LfInk black(const Canvas *canvas, unsigned x, unsigned y)
{
    (void)canvas, (void)x, (void)y;
    return LF_INK_BLACK;
}

const char *const lf_pattern_names[] = {"card", "checker", "stripes", "ramp", "rings", "white", "black", NULL};
static LfInk (*const patterns[])(const Canvas *, unsigned, unsigned) = {card,  checker, stripes, ramp,
                                                                        rings, white,   black};
G_STATIC_ASSERT(G_N_ELEMENTS(patterns) + 1 == G_N_ELEMENTS(lf_pattern_names));

LfPicture *lf_picture_new_pattern(const char *name, unsigned width, unsigned height, LfInks inks)
{
    size_t index = 0;
    while (index < G_N_ELEMENTS(patterns) && g_ascii_strcasecmp(name, lf_pattern_names[index]) != 0)
        index++;
    if (index == G_N_ELEMENTS(patterns))
        return NULL;

    const Canvas canvases[] = {
        [LF_INKS_BW] = {width, height, 2, {LF_INK_BLACK, LF_INK_WHITE}},
        [LF_INKS_GRAY] = {width, height, 4, {LF_INK_BLACK, LF_INK_DARK, LF_INK_LIGHT, LF_INK_WHITE}},
        [LF_INKS_RED] = {width, height, 3, {LF_INK_BLACK, LF_INK_RED, LF_INK_WHITE}},
    };
    LfPicture *picture = lf_picture_new(width, height);
    for (unsigned y = 0; y < height; y++)
        for (unsigned x = 0; x < width; x++)
            lf_picture_set(picture, x, y, lf_ink_pixel(patterns[index](&canvases[inks], x, y)));
    return picture;
}
