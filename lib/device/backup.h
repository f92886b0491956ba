/* The copy of a chip that is saved before a burn. It never overwrites a file. */
#pragma once

#include "device/target.h"

/* `wanted` is a file, a folder for an automatic name, or NULL for the current folder. Returns the path. A file that is
 * already there is kept as the backup if it is one of this very burn, so that the same command can finish the job. */
char *lf_backup_save(const char *wanted, const LfTarget *target, const uint8_t *image, GError **error);
