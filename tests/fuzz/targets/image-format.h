/* Runs one image format's reader, with no chip, for an e-paper chip, and for a chip that takes any length. */
#pragma once

#include "base/text.h"
#include "format/image/format.h"

static inline void fuzz_image_format(const LfImageFormat *format, const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) file = g_bytes_new(data, size);
    g_autofree char *text = lf_text_decode(file, NULL);
    if (!format->recognises(text))
        return;
    const LfChip *chips[] = {NULL, lf_chip_builtin_of_kind(LF_KIND_EPAPER, 0), lf_chip_builtin_of_kind(LF_KIND_STN, 0)};
    for (size_t i = 0; i < G_N_ELEMENTS(chips); i++) {
        g_auto(LfImageReader) reader;
        g_autoptr(GError) error = NULL;
        lf_image_reader_init(&reader, "fuzz", chips[i], NULL);
        if (format->read(&reader, text, &error) == (error != NULL) ||
            (error && !g_utf8_validate(error->message, -1, NULL)))
            g_error("a reader must succeed, or fail with a message in UTF-8");
    }
}
