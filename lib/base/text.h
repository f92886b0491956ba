/* Text as people save it, turned into UTF-8 with LF line ends. Every reader of text starts here. */
#pragma once

#include <lutforge/error.h>

typedef enum {
    LF_ENCODING_UTF8,
    LF_ENCODING_UTF16LE,
    LF_ENCODING_UTF16BE,
    LF_ENCODING_UTF32LE,
    LF_ENCODING_UTF32BE,
    LF_ENCODING_WINDOWS_1252,
} LfEncoding;

/* How a file was saved, so that it can be saved that way again. All zero is plain UTF-8 with LF. */
typedef struct {
    LfEncoding encoding;
    bool bom;
    const char *newline; /* static; NULL for LF */
} LfTextStyle;

/* Never fails: what is not UTF-8, UTF-16 or UTF-32 is read as Windows-1252, and a NUL becomes U+FFFD. `style` may be
 * NULL. */
char *lf_text_decode(GBytes *bytes, LfTextStyle *style);
/* Falls back on UTF-8 if the style's code page cannot hold the text. */
GBytes *lf_text_encode(const char *text, const LfTextStyle *style);
/* False for binary data. Quick: it stops as soon as it knows. A little line noise still counts as text. */
bool lf_text_is_likely(GBytes *bytes);

/* Appends two lower-case digits a byte, with `separator` between bytes. */
void lf_text_append_hex(GString *out, const uint8_t *bytes, size_t size, const char *separator);
/* Appends `text` as a YAML scalar, quoted only if it must be. */
void lf_text_append_yaml(GString *out, const char *text);
