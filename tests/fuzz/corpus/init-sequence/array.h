#define V 39
const char font[] = {1, 2};
const uint8_t init[] = {0xA2, 0x2F, 0x20 | 3, 0x81, V, 0xAF};
