/* A plain RGB picture, the inks that a panel can show, and built-in test patterns. */
#pragma once

#include <lutforge/error.h>

#define LF_PICTURE_MAX_SIDE 4096

typedef struct {
    uint8_t red, green, blue;
} LfPixel;

typedef struct {
    unsigned width, height;
    LfPixel pixels[]; /* row by row, from the top left */
} LfPicture;

/* The four grays are in order of lightness, so an ink below LF_INK_RED is also a two-bit gray value. */
typedef enum { LF_INK_BLACK, LF_INK_DARK, LF_INK_LIGHT, LF_INK_WHITE, LF_INK_RED } LfInk;
#define LF_INK_COUNT 5

/* Black and white; four grays; or black, white and red. */
typedef enum { LF_INKS_BW, LF_INKS_GRAY, LF_INKS_RED } LfInks;

/* All white. Each side is from 1 to LF_PICTURE_MAX_SIDE. */
LfPicture *lf_picture_new(unsigned width, unsigned height);
void lf_picture_free(LfPicture *picture);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfPicture, lf_picture_free)

static inline LfPixel lf_picture_get(const LfPicture *picture, unsigned x, unsigned y)
{
    return picture->pixels[(size_t)y * picture->width + x];
}

static inline void lf_picture_set(LfPicture *picture, unsigned x, unsigned y, LfPixel pixel)
{
    picture->pixels[(size_t)y * picture->width + x] = pixel;
}

/* From 0 for black to 255 for white, by the weights of ITU-R BT.601. */
uint8_t lf_pixel_luma(LfPixel pixel);
/* The nearest of these inks, without dithering. */
LfInk lf_pixel_ink(LfPixel pixel, LfInks inks);
LfPixel lf_ink_pixel(LfInk ink);
const char *lf_ink_name(LfInk ink);

/* "card", "checker", "stripes", "ramp", "rings", "white" and "black". Ends with NULL. */
extern const char *const lf_pattern_names[];
/* Drawn in these inks alone. NULL if there is no pattern of that name; letter case is ignored. */
LfPicture *lf_picture_new_pattern(const char *name, unsigned width, unsigned height, LfInks inks);
