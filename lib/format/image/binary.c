#include "format/image/format.h"

static void write_binary(const uint8_t *bytes, size_t size, G_GNUC_UNUSED const char *stem, GString *out)
{
    g_string_append_len(out, (const char *)bytes, (gssize)size);
}

const LfImageFormat lf_binary_format = {
    .names = {"bin", "binary", "raw", "img", "otp", "rom"},
    .summary = "raw bytes",
    .write = write_binary,
};
