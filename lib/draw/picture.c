#include "draw/picture.h"

#include <math.h>

cairo_surface_t *lf_picture_to_surface(const LfPicture *picture)
{
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)picture->width, (int)picture->height);
    uint32_t *words = (void *)cairo_image_surface_get_data(surface);
    size_t stride = (size_t)cairo_image_surface_get_stride(surface) / sizeof *words;
    for (unsigned y = 0; words && y < picture->height; y++)
        for (unsigned x = 0; x < picture->width; x++) {
            LfPixel pixel = lf_picture_get(picture, x, y);
            words[y * stride + x] = 0xFF000000U | (uint32_t)pixel.red << 16 | (uint32_t)pixel.green << 8 | pixel.blue;
        }
    cairo_surface_mark_dirty(surface);
    return surface;
}

/* Each pixel is the mean of a square of `factor` a side. */
static LfPicture *shrink(const LfPicture *picture, unsigned factor)
{
    LfPicture *small = lf_picture_new(picture->width / factor, picture->height / factor);
    for (unsigned y = 0; y < small->height; y++)
        for (unsigned x = 0; x < small->width; x++) {
            unsigned red = 0, green = 0, blue = 0, count = factor * factor;
            for (unsigned row = 0; row < factor; row++)
                for (unsigned column = 0; column < factor; column++) {
                    LfPixel pixel = lf_picture_get(picture, x * factor + column, y * factor + row);
                    red += pixel.red;
                    green += pixel.green;
                    blue += pixel.blue;
                }
            lf_picture_set(small, x, y,
                           (LfPixel){(uint8_t)(red / count), (uint8_t)(green / count), (uint8_t)(blue / count)});
        }
    return small;
}

LfRect lf_draw_picture(cairo_t *cr, const LfPicture *picture, LfRect room)
{
    double scale = fmin(room.width / picture->width, room.height / picture->height);
    if (!(scale > 0))
        return (LfRect){room.x, room.y, 0, 0};
    LfRect place = {.width = picture->width * scale, .height = picture->height * scale};
    place.x = round(room.x + (room.width - place.width) / 2);
    place.y = round(room.y + (room.height - place.height) / 2);

    /* A page keeps every picture drawn on it, so it gets little more detail than a sharp screen can show. */
    unsigned factor = (unsigned)fmin(1 / (2 * scale), MIN(picture->width, picture->height));
    g_autoptr(LfPicture) small = factor > 1 ? shrink(picture, factor) : NULL;
    const LfPicture *shown = small ? small : picture;
    g_autoptr(cairo_surface_t) surface = lf_picture_to_surface(shown);
    cairo_save(cr);
    lf_draw_clip(cr, place);
    cairo_translate(cr, place.x, place.y);
    cairo_scale(cr, place.width / shown->width, place.height / shown->height);
    cairo_set_source_surface(cr, surface, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cr), scale >= 1 ? CAIRO_FILTER_NEAREST : CAIRO_FILTER_GOOD);
    cairo_pattern_set_extend(cairo_get_source(cr), CAIRO_EXTEND_PAD);
    cairo_paint(cr);
    cairo_restore(cr);
    return place;
}
