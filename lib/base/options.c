#include "base/options.h"

#include <math.h>
#include <string.h>

#include "base/error.h"

struct LfOptions {
    GPtrArray *pairs; /* names and values alternate */
};

LfOptions *lf_options_new(void)
{
    LfOptions *options = g_new(LfOptions, 1);
    options->pairs = g_ptr_array_new_with_free_func(g_free);
    return options;
}

void lf_options_free(LfOptions *options)
{
    if (!options)
        return;
    g_ptr_array_unref(options->pairs);
    g_free(options);
}

void lf_options_set(LfOptions *options, const char *name, const char *value)
{
    g_ptr_array_add(options->pairs, g_strdup(name));
    g_ptr_array_add(options->pairs, g_strdup(value));
}

const char *lf_options_get(const LfOptions *options, const char *name)
{
    for (size_t end = options ? options->pairs->len : 0; end > 0; end -= 2) {
        if (strcmp(options->pairs->pdata[end - 2], name) == 0)
            return options->pairs->pdata[end - 1];
    }
    return NULL;
}

const char **lf_options_get_all(const LfOptions *options, const char *name)
{
    const size_t length = options ? options->pairs->len : 0;
    const char **values = g_new0(const char *, length / 2 + 1);
    for (size_t i = 0, count = 0; i < length; i += 2) {
        if (strcmp(options->pairs->pdata[i], name) == 0)
            values[count++] = options->pairs->pdata[i + 1];
    }
    return values;
}

bool lf_options_switch(const LfOptions *options, const char *name)
{
    return g_strcmp0(lf_options_get(options, name), "true") == 0;
}

bool lf_options_quantity(const LfOptions *options, const char *name, LfUnit unit, double min, double max, double *value,
                         GError **error)
{
    const char *text = lf_options_get(options, name);
    double parsed = 0;
    if (!text)
        return true;
    if (!lf_quantity_parse(text, unit, &parsed) || parsed < min || parsed > max)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "--%s cannot be '%s'; give a number from %s to %s%s%s", name,
                       lf_excerpt(text).text, lf_shortest(min).text, lf_shortest(max).text, unit ? " " : "",
                       lf_unit_symbol(unit));
    *value = parsed;
    return true;
}

bool lf_options_integer(const LfOptions *options, const char *name, int min, int max, int *value, GError **error)
{
    const char *text = lf_options_get(options, name);
    int64_t parsed = 0;
    if (!text)
        return true;
    if (!lf_integer_parse(text, &parsed) || parsed < min || parsed > max)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "--%s cannot be '%s'; give a whole number from %d to %d", name,
                       lf_excerpt(text).text, min, max);
    *value = (int)parsed;
    return true;
}

bool lf_options_choice(const LfOptions *options, const char *name, const char *const *choices, int *value,
                       GError **error)
{
    const char *text = lf_options_get(options, name);
    if (!text)
        return true;
    for (int i = 0; choices[i]; i++) {
        if (g_ascii_strcasecmp(text, choices[i]) == 0) {
            *value = i;
            return true;
        }
    }
    g_autofree char *list = lf_join_words(choices, "or");
    return lf_fail(error, LF_ERROR_INPUT, NULL, "--%s cannot be '%s'; use %s", name, lf_excerpt(text).text, list);
}

bool lf_options_celsius(const LfOptions *options, int *celsius, GError **error)
{
    double value = *celsius;
    if (!lf_options_quantity(options, "at", LF_UNIT_CELSIUS, INT8_MIN, INT8_MAX, &value, error))
        return false;
    if (value != floor(value))
        return lf_fail(error, LF_ERROR_INPUT, NULL,
                       "--at %s is not a whole degree, as the chip reads them; use %s or %s", lf_shortest(value).text,
                       lf_shortest(floor(value)).text, lf_shortest(ceil(value)).text);
    *celsius = (int)value;
    return true;
}

static bool lists(const LfOptionSpec *specs, const char *name)
{
    for (; specs && specs->name; specs++) {
        if (strcmp(specs->name, name) == 0)
            return true;
    }
    return false;
}

bool lf_options_refuse_misspelt(const LfOptions *options, const char *const *names, GError **error)
{
    for (size_t i = 0; options && i < options->pairs->len; i += 2) {
        const char *name = options->pairs->pdata[i], *nearest = lf_nearest_word(name + strspn(name, "-"), names);
        if (nearest && strcmp(name, nearest) != 0)
            return lf_fail(error, LF_ERROR_INPUT, NULL, "unknown option '%s'; did you mean '%s'?",
                           lf_excerpt(name).text, nearest);
    }
    return true;
}

bool lf_options_refuse_unused(const LfOptions *options, const LfOptionSpec *offered, const LfOptionSpec *used,
                              const char *subject, GError **error)
{
    for (; offered && offered->name; offered++) {
        if (lf_options_get(options, offered->name) && !lists(used, offered->name))
            return lf_fail(error, LF_ERROR_INPUT, NULL, "--%s does not apply to %s; leave it out", offered->name,
                           subject);
    }
    return true;
}
