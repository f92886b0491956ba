/* The lines of a text capture, one at a time: unzipped, in 8-bit text, whatever ended them. */
#pragma once

#include <stdio.h>

#include "base/file.h"

#define LF_LINES_MAX_LENGTH ((size_t)1024 * 1024)
#define LF_LINES_MAX_UNZIPPED (512 * LF_MIB)

typedef struct LfLines LfLines;

/* The caller keeps `file` and `path`. */
LfLines *lf_lines_new(FILE *file, const char *path);
void lf_lines_free(LfLines *lines);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfLines, lf_lines_free)

/* A copy of the first `size` bytes or fewer, which are still to be read. */
char *lf_lines_peek(LfLines *lines, size_t size);
/* The caller may change the line; it lasts until the next. NULL at the end, or after a fault. */
char *lf_lines_next(LfLines *lines);
/* Of the line last returned, from 1. */
size_t lf_lines_number(const LfLines *lines);
/* Whether the file stopped inside the line last returned. */
bool lf_lines_is_unfinished(const LfLines *lines);
/* False if a fault ended the lines. */
bool lf_lines_finish(LfLines *lines, GError **error);
