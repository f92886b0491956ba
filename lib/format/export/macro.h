/* A macro that sends a waveform through a driver's own functions. Those are private to the driver, so only a macro can
 * both call them and compile alone. */
#pragma once

#include "format/export/listing.h"

typedef struct {
    const char *send_command, *send_data; /* functions of one byte */
    /* Appends the statement that sends a LUT's data. */
    void (*send_lut)(const LfListing *listing, LfLutId lut, size_t size);
    /* Appends the expression for a setting's byte, or returns false for a plain number. May be NULL. */
    bool (*name_byte)(const LfListing *listing, uint8_t command, size_t index);
} LfDriverCalls;

/* Defines LOAD_NAME(). */
void lf_listing_macro(const LfListing *listing, const LfDriverCalls *calls);
