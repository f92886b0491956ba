/* Importing what other tools and drivers hold: driver sources, bus captures, range blobs, fonts and init bytes. */
#ifndef LUTFORGE_IMPORT_H
#define LUTFORGE_IMPORT_H

#include <lutforge/project.h>

G_BEGIN_DECLS

/* A new project for the chip from the files in `paths`, which ends with NULL. They are read together, and nothing in
 * them is compiled or run. The options are the flags of `lutforge import`; one that does not apply to the chip or to
 * these files is an error. The notes say what was found, assumed and skipped. */
LF_API LfProject *lf_project_import(const LfChip *chip, const char *const *paths, const LfOptions *options,
                                    LfFindings *notes, GError **error);

G_END_DECLS

#endif
