/* What each image format provides. formats.c holds the table of them. */
#pragma once

#include "format/image/reader.h"

typedef struct {
    const char *names[8]; /* for --to, and as extensions; the usual one first; ends with NULL */
    const char *summary;
    /* Both NULL for raw bytes. `text` comes from lf_text_decode(). */
    bool (*recognises)(const char *text);
    bool (*read)(LfImageReader *reader, const char *text, GError **error);
    /* `stem` is the file's name without folders and extensions. */
    void (*write)(const uint8_t *bytes, size_t size, const char *stem, GString *out);
} LfImageFormat;

extern const LfImageFormat lf_binary_format;
extern const LfImageFormat lf_intel_hex_format;
extern const LfImageFormat lf_s_record_format;
extern const LfImageFormat lf_c_array_format;
extern const LfImageFormat lf_hex_text_format;

/* In the order in which they are tried; ends with NULL. */
extern const LfImageFormat *const lf_image_formats[];

/* By any of its names, in any letter case; or NULL. */
const LfImageFormat *lf_image_format_find(const char *name);
/* The first that recognises the text, or NULL. */
const LfImageFormat *lf_image_format_of_text(const char *text);
