/* What front ends need to offer `import`. */
#pragma once

#include <lutforge/import.h>

#include "format/kind.h"

/* The lists of options of the importers, from index 0. NULL past the last. */
const LfOptionSpec *lf_import_options(size_t index);
