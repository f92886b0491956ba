/* The named integer arrays of C, C++, Python, Rust and devicetree sources. Nothing is compiled or run. */
#pragma once

#include "base/findings.h"
#include "base/options.h"

/* For the LfImporter of a kind that reads sources. "NAME(a,b)=..." defines a macro with parameters. */
#define LF_OPTION_DEFINE                                                                                               \
    {                                                                                                                  \
        "define", 'D', "NAME=VALUE", "give a value to a symbol that the sources leave open"                            \
    }

typedef struct {
    size_t start, count; /* in LfSourceArray.values */
} LfSourceRow;

typedef struct {
    char *name;  /* without its class or namespace */
    char *place; /* "font.h:12" */
    /* Why it cannot be evaluated, with the remedy but no place; then it has no values. Otherwise NULL. */
    char *fault;
    size_t count;
    int64_t *values;  /* flattened, and padded with zeros to the declared sizes; not checked against any range */
    size_t row_count; /* the elements of a 2-D array or an array of structs; 0 for a flat array */
    LfSourceRow *rows;
} LfSourceArray;

/* An array of LfSourceArray *, in the order of the sources, which frees them. The files in `paths`, which ends with
 * NULL, are read together. Takes the option "define". */
GPtrArray *lf_source_arrays(const char *const *paths, const LfOptions *options, GError **error);
/* The same for one text that has been through lf_text_decode(). `path` is for messages, and hints at the language. */
GPtrArray *lf_source_arrays_of_text(const char *text, const char *path, const LfOptions *options, GError **error);
