#include "base/png-file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(LfPicture) picture = lf_picture_decode_png(bytes, "fuzz.png", &error);
    g_assert((picture == NULL) == (error != NULL));
    return 0;
}
