#pragma once

#include "stn/stn.h"

/* The set-up in one file's content: a source with arrays, or bytes in any image format. Takes the options of the
 * kind's LfImporter. `path` is for messages, and hints at a source's language. */
LfStn *lf_stn_import_bytes(const LfChip *chip, GBytes *file, const char *path, const LfOptions *options,
                           LfFindings *notes, GError **error);
