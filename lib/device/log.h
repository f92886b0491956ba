/* The production log: one line of JSON for each part. docs/burn.md lists the keys. */
#pragma once

#include <lutforge/error.h>

typedef struct {
    const char *programmer, *file;
    const char *result; /* "burned", "unchanged", "refused", "failed-unchanged" or "failed-changed" */
    /* These are NULL where they are not known. */
    const char *chip, *crc_before, *crc_after, *backup, *message;
    unsigned passes;
} LfLogEntry;

/* Before the burn, so that a log that cannot be written stops it. A descriptor, or -1. */
int lf_log_open(const char *path, GError **error);
/* Appends the line and closes the log. */
bool lf_log_finish(int descriptor, const char *path, const LfLogEntry *entry, GError **error);
