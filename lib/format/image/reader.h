/* What a text format reads into: the bytes so far, and the line that gave each. */
#pragma once

#include "base/findings.h"
#include "chip/chip.h"

typedef struct {
    const char *path;
    const LfChip *chip; /* or NULL */
    LfFindings *notes;
    size_t limit;      /* one past the highest address allowed */
    bool any_length;   /* no size check will catch a lost byte, so nothing may be skipped as noise */
    GByteArray *bytes; /* FF where none was given */
    GArray *lines;     /* a uint32_t for each byte; 0 where none was given */

    /* What the format adds. */
    bool sparse;       /* it may leave blank bytes out, at the end too */
    size_t doubt_line; /* where to look if the size turns out wrong; or 0 */
    char *doubt;
} LfImageReader;

void lf_image_reader_init(LfImageReader *reader, const char *path, const LfChip *chip, LfFindings *notes);
void lf_image_reader_clear(LfImageReader *reader);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LfImageReader, lf_image_reader_clear)

/* Refuses an address beyond the chip, and a second value for an address. */
bool lf_image_reader_put(LfImageReader *reader, uint64_t address, const uint8_t *bytes, size_t size, size_t line,
                         GError **error);
/* For bytes without addresses. A few too many are let through, for the size check to explain. */
bool lf_image_reader_append(LfImageReader *reader, const uint8_t *bytes, size_t size, size_t line, GError **error);
/* The line that gave the byte, or 0. */
uint32_t lf_image_reader_line(const LfImageReader *reader, size_t address);
/* Keeps the first doubt alone. */
void lf_image_reader_doubt(LfImageReader *reader, size_t line, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Walks through text a line at a time. Start with {.next = text}. */
typedef struct {
    const char *next;
    const char *start, *end; /* without the white space around */
    size_t number;
} LfLine;

bool lf_line_next(LfLine *line);
/* Whether `at`, within the line, is its end or starts a comment. */
bool lf_line_is_comment(const LfLine *line, const char *at);
/* The hex digits in a row at `at`. */
size_t lf_hex_run(const char *at);
uint8_t lf_hex_pair(const char *at);
/* From `at` to `end`, fit for a message. */
LfExcerpt lf_excerpt_between(const char *at, const char *end);
