/* Options: the named arguments of a verb.
 *
 * Names and values are those of the command line: `--at "25 C"` is lf_options_set(options, "at", "25 C"), and a
 * switch is "true" or "false". A function fails on an option that it does not take, so a misspelt name is never passed
 * over. Each takes NULL for no options.
 */
#ifndef LUTFORGE_OPTIONS_H
#define LUTFORGE_OPTIONS_H

#include <lutforge/error.h>

G_BEGIN_DECLS

typedef struct LfOptions LfOptions;

LF_API LfOptions *lf_options_new(void);
LF_API void lf_options_free(LfOptions *options);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfOptions, lf_options_free)

/* Copies both strings; neither may be NULL. The last value wins, except for options that may be repeated, such as
 * "define". */
LF_API void lf_options_set(LfOptions *options, const char *name, const char *value);

G_END_DECLS

#endif
