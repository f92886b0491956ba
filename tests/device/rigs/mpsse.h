/* An FT232H's MPSSE, after FTDI's AN_108, wired to the chip as docs/wiring.md says. */
#pragma once

#include <lutforge/error.h>

void rig_mpsse_enable(bool enabled);
/* False if the answers would overflow the 1 KiB FIFO, which stalls a real adapter. */
bool rig_mpsse_write(const uint8_t *bytes, size_t size);
size_t rig_mpsse_read(uint8_t *bytes, size_t capacity);
