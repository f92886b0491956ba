/* Places in a capture: a position is a line of text, or a sample of a session. */
#pragma once

#include <lutforge/error.h>

typedef struct {
    const char *path;
    bool counts_samples;
    double sample_hz; /* 0 if it is not known */
} LfPlaces;

/* "boot.vcd:120" or "boot.sr at 1.204113 s". */
char *lf_places_describe(const LfPlaces *places, uint64_t position);
