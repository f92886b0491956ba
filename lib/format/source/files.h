/* The texts of sources that are read together. */
#pragma once

#include "base/file.h"
#include "format/source/syntax/program.h"

#define LF_SOURCE_MAX_TOTAL_SIZE (64 * LF_MIB)

/* An array of LfSourceText that owns the texts. */
GArray *lf_source_files_new(void);
/* Decodes the bytes. A second copy of a file is dropped. `path` must outlive the array. */
bool lf_source_files_add(GArray *sources, const char *path, GBytes *bytes, GError **error);
