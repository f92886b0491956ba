/* C's preprocessor, which devicetree uses too. An #include reaches only the files that were given. */
#pragma once

#include "format/source/syntax/macro.h"

typedef struct {
    LfSourceFile *file;
    GArray *tokens;
    bool is_parsed, is_open;
} LfTokenFile;

/* Preprocesses and parses those of the files that are C or devicetree. `given` holds the macros of -D. */
bool lf_preprocess_files(LfProgram *program, LfTokenFile *files, size_t count, GHashTable *given, GError **error);
/* The truth of the tokens behind `#if`. Adds each name that it takes as 0 to `undefined`. */
bool lf_preprocess_condition(const LfExpander *expander, const LfToken *tokens, size_t count, GPtrArray *undefined,
                             bool *truth, GError **error);
