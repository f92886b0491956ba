#include <string.h>
#include <zlib.h>

#include "base/png-file.h"

#define SIGNATURE_SIZE 8
#define CHUNK_FRAME_SIZE 12

/* Otherwise nearly every mutation ends at a chunk's CRC. */
static void mend_crcs(uint8_t *png, size_t size)
{
    for (size_t at = SIGNATURE_SIZE; at + CHUNK_FRAME_SIZE <= size;) {
        uint32_t length;
        memcpy(&length, png + at, sizeof length);
        length = GUINT32_FROM_BE(length);
        if (length > size - at - CHUNK_FRAME_SIZE)
            return;
        const uint32_t crc = (uint32_t)crc32_z(0, png + at + 4, 4 + (size_t)length), stored = GUINT32_TO_BE(crc);
        at += CHUNK_FRAME_SIZE + (size_t)length;
        memcpy(png + at - sizeof stored, &stored, sizeof stored);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    uint8_t *png = g_memdup2(data, size);
    mend_crcs(png, size);
    g_autoptr(GBytes) bytes = g_bytes_new_take(png, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(LfPicture) picture = lf_picture_decode_png(bytes, "fuzz.png", &error);
    g_assert((picture == NULL) == (error != NULL));
    return 0;
}
