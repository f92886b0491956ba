/* Carrying a plan out. This is the only code that sends PGM and APG. */
#pragma once

#include "device/review.h"

/* For each stage. The datasheets give no number. */
#define LF_MAX_PASSES 8

typedef struct {
    unsigned passes; /* that were started: from the first, the chip may have changed */
    bool is_known;   /* the panel's image was read after the last pass */
} LfProgress;

/* The user must have consented. On failure, VPP is off or the message says that it is not, and the error's code tells
 * whether the chip has changed. */
bool lf_program(LfDevice *device, LfReview *review, LfProgress *progress, GError **error);
