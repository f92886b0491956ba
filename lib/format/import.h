/* What front ends need to offer `import`. */
#pragma once

#include <lutforge/import.h>

#include "format/kind.h"

/* The lists of options of the importers, from index 0. NULL past the last. */
const LfOptionSpec *lf_import_options(size_t index);
const LfImporter *lf_importer(LfKind kind);
/* Writes the image if the path has an image's extension, and otherwise the project. */
bool lf_import_write(const LfProject *project, const char *path, GError **error);
