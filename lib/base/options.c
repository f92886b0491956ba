#include "base/options.h"

#include <math.h>
#include <string.h>

#include "base/error.h"

struct LfOptions {
    GPtrArray *pairs; /* names and values alternate */
    bool is_shared;
};

LfOptions *lf_options_new(void)
{
    LfOptions *options = g_new0(LfOptions, 1);
    options->pairs = g_ptr_array_new_with_free_func(g_free);
    return options;
}

LfOptions *lf_options_new_shared(void)
{
    LfOptions *options = lf_options_new();
    options->is_shared = true;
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

LfOptions *lf_options_copy(const LfOptions *options, const LfOptionSpec *specs)
{
    LfOptions *copy = lf_options_new();
    for (; specs && specs->name; specs++) {
        g_autofree const char **values = lf_options_get_all(options, specs->name);
        for (const char **value = values; *value; value++)
            lf_options_set(copy, specs->name, *value);
    }
    return copy;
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

static const LfOptionSpec *find_spec(const GPtrArray *specs, const char *name)
{
    for (size_t i = 0; i < specs->len; i++) {
        const LfOptionSpec *spec = specs->pdata[i];
        if (strcmp(spec->name, name) == 0)
            return spec;
    }
    return NULL;
}

void lf_option_specs_add(GPtrArray *specs, const LfOptionSpec *own, LfMoreOptions more)
{
    for (; own && own->name; own++) {
        if (!find_spec(specs, own->name))
            g_ptr_array_add(specs, (void *)own);
    }
    for (size_t i = 0; more && more(i); i++)
        lf_option_specs_add(specs, more(i), NULL);
}

const char **lf_option_specs_names(const GPtrArray *specs)
{
    const char **names = g_new0(const char *, specs->len + 1);
    for (size_t i = 0; i < specs->len; i++)
        names[i] = ((const LfOptionSpec *)specs->pdata[i])->name;
    return names;
}

static bool fail_unknown(const char *name, const GPtrArray *specs, GError **error)
{
    g_autofree const char **names = lf_option_specs_names(specs);
    g_autofree char *remedy = lf_suggest(name + strspn(name, "-"), names);
    return lf_fail(error, LF_ERROR_INPUT, NULL, "unknown option '%s'; %s", lf_excerpt(name).text, remedy);
}

bool lf_options_refuse_unknown(const LfOptions *options, const LfOptionSpec *own, LfMoreOptions more, GError **error)
{
    if (!options || options->is_shared)
        return true;
    g_autoptr(GPtrArray) specs = g_ptr_array_new();
    lf_option_specs_add(specs, own, more);
    for (size_t i = 0; i < options->pairs->len; i += 2) {
        const char *name = options->pairs->pdata[i], *value = options->pairs->pdata[i + 1];
        const LfOptionSpec *spec = find_spec(specs, name);
        if (!spec)
            return fail_unknown(name, specs, error);
        if (!spec->argument && strcmp(value, "true") != 0 && strcmp(value, "false") != 0)
            return lf_fail(error, LF_ERROR_INPUT, NULL, "the switch '%s' cannot be '%s'; use true or false", name,
                           lf_excerpt(value).text);
    }
    return true;
}

bool lf_options_refuse_unused(const LfOptions *options, const LfOptionSpec *offered, const LfOptionSpec *used,
                              const char *subject, GError **error)
{
    g_autoptr(GPtrArray) used_specs = g_ptr_array_new();
    lf_option_specs_add(used_specs, used, NULL);
    for (; offered && offered->name; offered++) {
        if (lf_options_get(options, offered->name) && !find_spec(used_specs, offered->name))
            return lf_fail(error, LF_ERROR_INPUT, NULL, "--%s does not apply to %s; leave it out", offered->name,
                           subject);
    }
    return true;
}
