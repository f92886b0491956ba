/* A spidev device, with SDA on MOSI in both directions. */
#pragma once

#include "device/transport.h"

/* A descriptor, or -1. Only a controller with a 3-wire mode can read. */
int lf_spi_open(const char *path, bool *can_read, const char *place, GError **error);
/* One of `out` and `in` is NULL. Sets errno when it fails. */
bool lf_spi_transfer(int descriptor, const uint8_t *out, uint8_t *in, size_t size);
void lf_spi_close(int descriptor);
