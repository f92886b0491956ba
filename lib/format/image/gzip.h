#pragma once

#include <lutforge/error.h>

bool lf_gzip_is(GBytes *bytes);
/* Stops, and fails, past `limit` bytes. */
GBytes *lf_gzip_unpack(GBytes *packed, size_t limit, const char *path, GError **error);
/* With no name or time in it, so that the same bytes give the same file. */
GBytes *lf_gzip_pack(GBytes *bytes);
