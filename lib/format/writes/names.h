/* What the names in a driver say: which LUT an array is, and what its set is called. */
#pragma once

#include "format/writes/sets.h"

/* In lower case, split at underscores and between the humps of camel case. Free with g_strfreev(). */
char **lf_name_words(const char *name);
/* Whether one of `words` is in `wanted`. Both end with NULL. */
bool lf_words_have(char *const *words, const char *const *wanted);

/* The LUT that the name stands for, or LF_LUT_COUNT. A register's number wins over a word. */
LfLutId lf_name_lut(const char *name);
/* Whether it names a LUT that only KWR mode has. */
bool lf_name_is_red(const char *name);
/* The name without the words for a LUT: the arrays of one set have the same stem. */
char *lf_name_stem(const char *name);

/* Whether a stem has more than digits. */
bool lf_name_is_telling(const char *stem);
/* Whether it has "lut", "wave" or the like in it. */
bool lf_name_says_lut(const char *name);

char *lf_set_make_name(const LfLutSet *set);
