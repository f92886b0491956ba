#include "base/crc.h"

#include <zlib.h>

LfNumber lf_crc32(const uint8_t *bytes, size_t size)
{
    LfNumber crc;
    g_snprintf(crc.text, sizeof crc.text, "0x%08lx", crc32_z(0, bytes, size));
    return crc;
}
