#pragma once

#include "base/quantity.h"

/* The CRC-32 by which every program knows an image, as "0x...". */
LfNumber lf_crc32(const uint8_t *bytes, size_t size);
