#include "device/address.h"

#include <string.h>

#include "base/error.h"

void lf_address_free(LfAddress *address)
{
    if (!address)
        return;
    g_free(address->text);
    g_free(address->kind);
    g_free(address->target);
    g_ptr_array_unref(address->keys);
    lf_options_free(address->values);
    g_free(address);
}

static bool add_setting(LfAddress *address, const char *piece, GError **error)
{
    const char *equals = strchr(piece, '=');
    if (!equals)
        return lf_fail(error, LF_ERROR_INPUT, address->text, "'%s' is not a setting; write KEY=VALUE after a comma",
                       lf_excerpt(piece).text);
    char *key = g_strstrip(g_ascii_strdown(piece, equals - piece));
    g_ptr_array_add(address->keys, key);
    if (lf_address_get(address, key))
        return lf_fail(error, LF_ERROR_INPUT, address->text, "'%s' is given twice; keep one", lf_excerpt(key).text);
    lf_options_set(address->values, key, equals + 1);
    return true;
}

static bool starts_with_key(const char *piece)
{
    size_t length = strspn(piece, G_CSET_a_2_z G_CSET_A_2_Z);
    return length > 0 && piece[length] == '=';
}

LfAddress *lf_address_parse(const char *text, GError **error)
{
    if (strlen(text) > LF_MAX_ADDRESS_SIZE) {
        lf_fail(error, LF_ERROR_INPUT, NULL, "the programmer's name is longer than %d bytes", LF_MAX_ADDRESS_SIZE);
        return NULL;
    }
    g_autoptr(LfAddress) address = g_new0(LfAddress, 1);
    address->text = g_utf8_make_valid(text, (gssize)strlen(text) - g_str_has_suffix(text, ":"));
    address->keys = g_ptr_array_new_with_free_func(g_free);
    address->values = lf_options_new();
    size_t kind_size = strcspn(text, ":,");
    address->kind = g_ascii_strdown(address->text, (gssize)strcspn(address->text, ":,"));

    g_auto(GStrv) pieces = g_strsplit(text + kind_size + (text[kind_size] == ':'), ",", -1);
    bool has_target = pieces[0] && !starts_with_key(pieces[0]);
    address->target = g_strdup(has_target ? pieces[0] : "");
    for (size_t i = has_target; pieces[i]; i++)
        if (!add_setting(address, pieces[i], error))
            return NULL;
    return g_steal_pointer(&address);
}

bool lf_address_check_keys(const LfAddress *address, const char *const *allowed, GError **error)
{
    for (size_t i = 0; i < address->keys->len; i++) {
        const char *key = address->keys->pdata[i];
        if (g_strv_contains(allowed, key))
            continue;
        g_autofree char *advice = lf_suggest(key, allowed);
        return lf_fail(error, LF_ERROR_INPUT, address->text, "%s has no setting '%s'; %s", address->kind,
                       lf_excerpt(key).text, advice);
    }
    return true;
}

const char *lf_address_get(const LfAddress *address, const char *key)
{
    return lf_options_get(address->values, key);
}

bool lf_address_integer(const LfAddress *address, const char *key, int min, int max, int *value, GError **error)
{
    return lf_options_integer(address->values, key, min, max, value, NULL) ||
           lf_fail(error, LF_ERROR_INPUT, address->text, "%s cannot be '%s'; use a whole number from %d to %d", key,
                   lf_excerpt(lf_address_get(address, key)).text, min, max);
}

bool lf_address_choice(const LfAddress *address, const char *key, const char *const *choices, int *value,
                       GError **error)
{
    if (lf_options_choice(address->values, key, choices, value, NULL))
        return true;
    g_autofree char *words = lf_join_words(choices, "or");
    return lf_fail(error, LF_ERROR_INPUT, address->text, "%s cannot be '%s'; use %s", key,
                   lf_excerpt(lf_address_get(address, key)).text, words);
}
