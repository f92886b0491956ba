/* The two-range example as the e-paper tests use it. Its waveform "room", range 1, is selected at the start. */
#pragma once

#include "harness.h"

#define EXAMPLE_FILE "panel.yaml"

/* Writes the example, with a comment, to EXAMPLE_FILE and returns its text. */
const char *example_write(void);
void example_start(void);
/* Saves, and describes a LUT of the file: "vdh 25, vdl 25 x1; gnd 10 x2". */
const char *example_saved_lut(const char *waveform, LfLutId lut);
/* Saves, and returns the file's text. */
const char *example_saved_text(void);
/* Makes "room" a frame longer in every LUT, by keyboard. */
void example_edit(void);
