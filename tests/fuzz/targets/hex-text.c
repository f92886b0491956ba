#include "image-format.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_image_format(&lf_hex_text_format, data, size);
    return 0;
}
