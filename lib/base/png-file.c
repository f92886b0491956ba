#include "base/png-file.h"

#include <png.h>
#include <string.h>

#include "base/error.h"
#include "base/file.h"

#define SIGNATURE_SIZE 8

G_STATIC_ASSERT(sizeof(LfPixel) == 3);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(png_image, png_image_free)

bool lf_png_is_likely(GBytes *bytes)
{
    size_t size;
    const uint8_t *data = g_bytes_get_data(bytes, &size);
    return size >= SIGNATURE_SIZE && png_sig_cmp(data, 0, SIGNATURE_SIZE) == 0;
}

static LfPicture *refuse_damaged(const png_image *image, const char *path, GError **error)
{
    lf_fail(error, LF_ERROR_INPUT, path, "the PNG file is damaged or cut short (%s); save it again",
            lf_excerpt(image->message).text);
    return NULL;
}

LfPicture *lf_picture_decode_png(GBytes *png, const char *path, GError **error)
{
    if (!lf_png_is_likely(png)) {
        lf_fail(error, LF_ERROR_INPUT, path, "this is not a PNG file; save the picture as PNG");
        return NULL;
    }
    g_auto(png_image) image = {.version = PNG_IMAGE_VERSION};
    if (!png_image_begin_read_from_memory(&image, g_bytes_get_data(png, NULL), g_bytes_get_size(png)))
        return refuse_damaged(&image, path, error);
    if (image.width > LF_PICTURE_MAX_SIDE || image.height > LF_PICTURE_MAX_SIDE) {
        lf_fail(error, LF_ERROR_INPUT, path, "the picture is %u x %u, and the limit is %d a side; scale it down",
                image.width, image.height, LF_PICTURE_MAX_SIDE);
        return NULL;
    }

    image.format = PNG_FORMAT_RGB;
    image.flags |= PNG_IMAGE_FLAG_16BIT_sRGB; /* as viewers take it; libpng would take it as linear light */
    const png_color white = {UINT8_MAX, UINT8_MAX, UINT8_MAX};
    g_autoptr(LfPicture) picture = lf_picture_new(image.width, image.height);
    if (!png_image_finish_read(&image, &white, picture->pixels, 0, NULL))
        return refuse_damaged(&image, path, error);
    return g_steal_pointer(&picture);
}

LfPicture *lf_picture_read_png(const char *path, GError **error)
{
    g_autoptr(GBytes) png = lf_file_read(path, LF_PNG_MAX_FILE_SIZE, error);
    return png ? lf_picture_decode_png(png, lf_file_label(path), error) : NULL;
}

LfPicture *lf_picture_open(const char *pattern_or_path, unsigned width, unsigned height, LfInks inks, GError **error)
{
    LfPicture *pattern = lf_picture_new_pattern(pattern_or_path, width, height, inks);
    if (pattern)
        return pattern;
    if (strpbrk(pattern_or_path, "./") || g_str_equal(pattern_or_path, "-") ||
        g_file_test(pattern_or_path, G_FILE_TEST_EXISTS))
        return lf_picture_read_png(pattern_or_path, error);

    g_autofree char *advice = lf_suggest(pattern_or_path, lf_pattern_names);
    lf_fail(error, LF_ERROR_INPUT, NULL, "'%s' is neither a PNG file nor a built-in pattern; %s",
            lf_excerpt(pattern_or_path).text, advice);
    return NULL;
}

bool lf_picture_write_png(const LfPicture *picture, const char *path, GError **error)
{
    g_auto(png_image) image = {
        .version = PNG_IMAGE_VERSION, .width = picture->width, .height = picture->height, .format = PNG_FORMAT_RGB};
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    g_autofree uint8_t *png = g_malloc(size);
    if (!png_image_write_to_memory(&image, png, &size, false, picture->pixels, 0, NULL))
        return lf_fail(error, LF_ERROR_OUTPUT, path, "cannot encode the picture: %s", image.message);
    return lf_file_write(path, png, size, error);
}
