/* C's macros. */
#pragma once

#include "format/source/syntax/token.h"

#define LF_MACRO_MAX_DEPTH 64
/* Tokens copied while expanding, in all files together. */
#define LF_MACRO_MAX_WORK 8000000

/* It points into the tokens of its definition. */
typedef struct {
    const LfToken *name;
    const LfToken *parameters; /* every second token is one; NULL for a macro without brackets */
    size_t parameter_count;
    bool is_variadic;
    bool is_given; /* by -D, so the sources cannot change it */
    bool is_expanding;
    const LfToken *body;
    size_t body_length;
} LfMacro;

typedef struct {
    LfProgram *program;
    const LfSourceFile *file;
    GHashTable *macros; /* of LfMacro, by name */
} LfExpander;

/* From the tokens behind `#define`. NULL if they define nothing. The program owns it. */
LfMacro *lf_macro_parse(LfProgram *program, const LfToken *tokens, size_t count);
/* Appends the tokens to `out` with every macro expanded. */
bool lf_macro_expand(const LfExpander *expander, const LfToken *tokens, size_t count, GArray *out, GError **error);
