/* What the tests of e-paper rules, diff and map share. */
#pragma once

#include <lutforge/check.h>

#include "support/support.h"

#define IMAGE_SIZE 6144

/* The build of a project. Like the strings below, it lasts until the test ends. */
uint8_t *image_of(const char *yaml);
LfProject *project_of_image(const char *chip, const uint8_t *image);
/* The findings as they are printed, for a file called "f". */
const char *findings_of_yaml(const char *yaml);
const char *findings_of_image(const char *chip, const uint8_t *image);
/* "f:12:", for the line on which `part` first stands. */
const char *place_of(const char *yaml, const char *part);
