/* Turning a command's files and folders into a list of files. */
#pragma once

#include <lutforge/error.h>

#define LF_WALK_MAX_DEPTH 64

/* The paths, in their order, with each folder replaced by the files in and below it, sorted. Within a folder, hidden
 * entries are left out, and `skipped` counts documents, pictures, links to folders and special files. Whatever cannot
 * be read stays in the list, for its reader to report. */
GPtrArray *lf_walk(const char *const *paths, size_t *skipped);
