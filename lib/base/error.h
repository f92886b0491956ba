/* Making errors in the form that lutforge/error.h describes. */
#pragma once

#include <lutforge/error.h>

/* Sets "place: error: message". `place` is a path, a device, or NULL. Always returns false. */
bool lf_fail(GError **error, LfErrorCode code, const char *place, const char *format, ...) G_GNUC_PRINTF(4, 5);
/* Sets the input error "path:line: error: message". Always returns false. */
bool lf_fail_line(GError **error, const char *path, size_t line, const char *format, ...) G_GNUC_PRINTF(4, 5);

/* A piece of a user's input made safe for a message: valid UTF-8, no control characters, cut when long. */
typedef struct {
    char text[200];
} LfExcerpt;
LfExcerpt lf_excerpt(const char *text);

/* The candidate that `word` is most likely a slip for, or NULL. `candidates` ends with NULL. */
const char *lf_nearest_word(const char *word, const char *const *candidates);
/* "a, b or c", with the conjunction given. */
char *lf_join_words(const char *const *words, const char *conjunction);
/* "did you mean 'x'?" or "use a, b or c". */
char *lf_suggest(const char *word, const char *const *candidates);
