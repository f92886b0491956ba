/* Pictures to and from PNG files. */
#pragma once

#include "base/picture.h"

#define LF_PNG_MAX_FILE_SIZE ((size_t)64 << 20)

bool lf_png_is_likely(GBytes *bytes);
/* Any PNG up to LF_PICTURE_MAX_SIDE a side. What is transparent becomes white. `path` is for messages. */
LfPicture *lf_picture_decode_png(GBytes *png, const char *path, GError **error);
LfPicture *lf_picture_read_png(const char *path, GError **error);
/* A built-in pattern of this size and these inks; or else a PNG file, at its own size. */
LfPicture *lf_picture_open(const char *pattern_or_path, unsigned width, unsigned height, LfInks inks, GError **error);
bool lf_picture_write_png(const LfPicture *picture, const char *path, GError **error);
