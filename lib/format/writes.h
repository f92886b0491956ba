/* Register writes in the order that the chip gets them, and the waveforms that they load. Driver sources and bus
 * captures both come down to such a list. */
#pragma once

#include "base/findings.h"
#include "otp/epaper.h"

/* Bytes kept of one write: more than any chip's LUT, far less than a picture. */
#define LF_WRITES_MAX_DATA 256

typedef struct {
    uint8_t command;
    size_t size;         /* as sent; may pass LF_WRITES_MAX_DATA */
    const uint8_t *data; /* the first MIN(size, LF_WRITES_MAX_DATA) bytes */
    const char *place;   /* for messages: "epd.c:120", "boot.vcd at 1.204 s" */
    const char *array;   /* the array that held the data, or NULL */
    const char *scope;   /* a name for the set where the arrays give none, or NULL */
    const char *fault;   /* why the data is not known, with the remedy; NULL if it is */
    bool cut;            /* the capture ended, or lost bits, inside this write */
    bool overrun;        /* the driver goes on to read past the end of its array */
} LfSentWrite;

typedef struct LfWrites LfWrites;

LfWrites *lf_writes_new(void);
void lf_writes_free(LfWrites *writes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfWrites, lf_writes_free)

/* Copies the write and its strings. */
void lf_writes_add(LfWrites *writes, const LfSentWrite *write);
/* The chip is reset: it forgets its settings and LUTs. */
void lf_writes_add_reset(LfWrites *writes);
size_t lf_writes_count(const LfWrites *writes);
/* NULL where the list has a reset. */
const LfSentWrite *lf_writes_get(const LfWrites *writes, size_t index);

/* Adds a waveform to `epaper` for each distinct set of LUTs, with the settings in force when it runs. A set ends at a
 * refresh (DRF), at a reset, or where one of its LUTs is written again. The option "mode" settles the mode where no
 * PSR is sent.
 *
 * Notes say what was found, assumed and left out. A set that cannot be read, or is another chip's, becomes a warning
 * if there are others, and the error if there are none. A LUT that is `cut` is always the error. A list without LUTs
 * succeeds and adds nothing. */
bool lf_writes_interpret(const LfWrites *writes, LfEpaper *epaper, const LfOptions *options, LfFindings *notes,
                         GError **error);
