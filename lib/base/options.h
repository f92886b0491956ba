#pragma once

#include <lutforge/options.h>

#include "base/quantity.h"

/* An option that a verb takes. A list of them ends with {0}. Front ends make their flags and forms from these. */
typedef struct {
    const char *name;
    char letter;          /* the short flag, or 0 */
    const char *argument; /* its name in help, such as "TEMP"; NULL for a switch */
    const char *help;
} LfOptionSpec;

/* Further lists, such as those of a table's rows: index 0 on, NULL past the last. */
typedef const LfOptionSpec *(*LfMoreOptions)(size_t index);

/* Adds pointers to the specs of these lists, each name once: several kinds of chip may offer one option. `own` or
 * `more` may be NULL. */
void lf_option_specs_add(GPtrArray *specs, const LfOptionSpec *own, LfMoreOptions more);
/* Their names, ending with NULL. Free the array alone, with g_free(). */
const char **lf_option_specs_names(const GPtrArray *specs);

/* For a front end that has checked the names itself, and gives one set to several verbs. */
LfOptions *lf_options_new_shared(void);

/* A new set with just those options that `specs` lists. Either may be NULL. */
LfOptions *lf_options_copy(const LfOptions *options, const LfOptionSpec *specs);

/* The last value given, or NULL. */
const char *lf_options_get(const LfOptions *options, const char *name);
/* Every value given, ending with NULL. Free the array alone, with g_free(). */
const char **lf_options_get_all(const LfOptions *options, const char *name);
bool lf_options_switch(const LfOptions *options, const char *name);

/* These leave *value as it is when the option was not given. */
bool lf_options_quantity(const LfOptions *options, const char *name, LfUnit unit, double min, double max, double *value,
                         GError **error);
bool lf_options_integer(const LfOptions *options, const char *name, int min, int max, int *value, GError **error);
/* The index in `choices`, which ends with NULL. Ignores letter case. */
bool lf_options_choice(const LfOptions *options, const char *name, const char *const *choices, int *value,
                       GError **error);
/* The option "at": whole degrees from -128 to 127. */
bool lf_options_celsius(const LfOptions *options, int *celsius, GError **error);

/* Every public verb calls this. It refuses a name that no list has, and a switch that is neither "true" nor
 * "false", unless the options are shared. `own` or `more` may be NULL. */
bool lf_options_refuse_unknown(const LfOptions *options, const LfOptionSpec *own, LfMoreOptions more, GError **error);
/* Refuses an option that is in `offered` but not in `used`, so that none is ignored silently. `subject` completes
 * "--x does not apply to ...". Either list may be NULL. */
bool lf_options_refuse_unused(const LfOptions *options, const LfOptionSpec *offered, const LfOptionSpec *used,
                              const char *subject, GError **error);
