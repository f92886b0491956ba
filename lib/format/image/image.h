/* Images in any file format: bytes in and bytes out, with no model between.
 *
 * `chip` may be NULL; it says how large the image is. A chip with no fixed size, such as one that takes init bytes,
 * allows any length up to LF_IMAGE_MAX_SIZE. `path` is for messages.
 */
#pragma once

#include <lutforge/project.h>

#include "base/options.h"

#define LF_IMAGE_MAX_SIZE ((size_t)64 << 10)

/* What a file's content turns out to be. Exactly one is set. */
typedef struct {
    GBytes *yaml;  /* a project, sound or not, unpacked if it was gzipped */
    GBytes *image; /* of the chip's full size: gaps and a missing second bank are FF */
} LfContent;

void lf_content_clear(LfContent *content);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LfContent, lf_content_clear)

bool lf_content_parse(GBytes *file, const char *path, const LfChip *chip, LfContent *content, LfFindings *notes,
                      GError **error);
/* The same, where a project is refused. */
GBytes *lf_image_parse(GBytes *file, const char *path, const LfChip *chip, LfFindings *notes, GError **error);
/* The bytes of an image file, or those that a project builds. Needs no chip. Options: "chip". */
GBytes *lf_image_open(const char *path, const LfOptions *options, LfFindings *notes, GError **error);
/* lf_project_open() on content that is already in memory. */
LfProject *lf_project_open_bytes(GBytes *file, const char *path, const LfOptions *options, LfFindings *notes,
                                 GError **error);

/* If an OTP dump looks like a failed read, the cause and the remedy; otherwise NULL. */
char *lf_image_failed_read(const uint8_t *bytes, size_t size, const LfChip *chip);

/* The file's content in the format of the option "to", or else of the path's extension. */
GBytes *lf_image_encode(GBytes *image, const char *path, const LfOptions *options, GError **error);
/* lf_image_encode(), written atomically. Call lf_image_can_write() first where the bytes are costly to get. */
bool lf_image_write(GBytes *image, const char *path, const LfOptions *options, GError **error);
bool lf_image_can_write(const char *path, const LfOptions *options, GError **error);
/* A table of the formats, for help. */
void lf_image_describe_formats(GString *out);
