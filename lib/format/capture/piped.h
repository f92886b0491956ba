/* Standard input as a stream whose start has already been looked at. */
#pragma once

#include <stdio.h>

#include "base/file.h"

/* A pipe may never end. */
#define LF_PIPED_MAX_SIZE (256 * LF_MIB)

typedef struct {
    GBytes *head;
    size_t position;
    bool too_long;
} LfPiped;

/* Reads up to `size` bytes. A fault is left for the next read to meet again. */
GBytes *lf_piped_read_head(size_t size);
/* The head, then the rest of standard input. The caller keeps `piped` until the stream is closed. */
FILE *lf_piped_open(LfPiped *piped);
