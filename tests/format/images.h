/* What the tests of image formats share. */
#pragma once

#include "support/support.h"

/* Writes the example project's build as image.bin. */
void write_example_image(void);
/* Runs a shell command that writes the file `in`, which must then read as the bytes of image.bin. */
void assert_reads_as_image(const char *command);
/* The same, but `in` must be refused. Returns the message. */
const char *refusal_after(const char *command);
