/* Command streams: every write in one run of bytes, each behind its command and its length. */
#pragma once

#include "format/export/listing.h"

/* For drivers that are known to scan in another direction than the chip does after reset. */
#define LF_STREAM_MIRROR_HINT "If the picture comes out mirrored, take bits 3 and 2 of PSR from the driver's own row."

typedef enum {
    LF_STREAM_LENGTH_FIRST,  /* the length counts the command */
    LF_STREAM_COMMAND_FIRST, /* the count is of the data alone */
} LfStreamOrder;

/* A line for each register, and one for each state of a LUT. */
void lf_listing_stream(const LfListing *listing, LfStreamOrder order, LfSpellBytes spell);
