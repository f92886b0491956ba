/* The export formats of every kind of chip, for front ends. */
#pragma once

#include <lutforge/export.h>

#include "format/kind.h"

/* From 0; NULL past the last. */
const LfExporter *lf_exporter(LfKind kind, size_t index);
/* The option lists of all formats, from 0; NULL past the last. An option may be in several. */
const LfOptionSpec *lf_export_options(size_t index);
/* A table of the formats, under the names of the chips that have them. */
void lf_export_append_formats(GString *out);

/* What lf_project_export() writes. `path` only picks the format where the options do not, and may be NULL. */
GBytes *lf_project_export_bytes(const LfProject *project, const char *path, const LfOptions *options, LfFindings *notes,
                                GError **error);
