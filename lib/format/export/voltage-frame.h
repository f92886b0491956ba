/* The names and the "voltage frame" that Waveshare's 7.5-inch V2 drivers share, in C and in Python. */
#pragma once

#include "format/export/listing.h"

#define LF_VOLTAGE_FRAME_NAME "Voltage_Frame_7IN5_V2"

/* "LUT_BW_7IN5_V2": Waveshare writes B for black. */
const char *lf_waveshare_lut_name(LfLutId lut);

/* A line for each of the frame's bytes. */
void lf_voltage_frame_append(const LfListing *listing);
/* Appends the element of the frame that holds this byte of a command's data; false if none does. */
bool lf_voltage_frame_name_byte(const LfListing *listing, uint8_t command, size_t index);
