/* Whole files in and out. The path "-" is standard input or output. */
#pragma once

#include <lutforge/error.h>

#define LF_MIB ((size_t)1 << 20)
/* For projects, images, driver sources, fonts and tables. Captures are streamed instead. */
#define LF_MAX_FILE_SIZE (16 * LF_MIB)

/* Stops reading, and fails, past `limit` bytes. */
GBytes *lf_file_read(const char *path, size_t limit, GError **error);
/* lf_file_read() up to LF_MAX_FILE_SIZE, then lf_text_decode(). */
char *lf_file_read_text(const char *path, GError **error);

/* Atomic: whatever happens, the file is the old one or the new one. Follows links and keeps permissions. */
bool lf_file_write(const char *path, const void *data, size_t size, GError **error);
bool lf_file_write_bytes(const char *path, GBytes *bytes, GError **error);

/* The name for messages: "<stdin>" for "-". */
const char *lf_file_label(const char *path);
/* Whether both paths name one existing file. */
bool lf_file_same(const char *a, const char *b);
