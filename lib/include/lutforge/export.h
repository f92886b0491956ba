/* Exporting a project as code for a driver, a font or a table. */
#ifndef LUTFORGE_EXPORT_H
#define LUTFORGE_EXPORT_H

#include <lutforge/project.h>

G_BEGIN_DECLS

/* Writes atomically, in the format of the option "to", or else of the path's extension. The option "waveform" or "at"
 * picks an e-paper waveform. Notes say what the format cannot carry. */
LF_API bool lf_project_export(const LfProject *project, const char *path, const LfOptions *options, LfFindings *notes,
                              GError **error);

G_END_DECLS

#endif
