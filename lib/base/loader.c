#include "base/loader.h"

#include <string.h>

#include "base/error.h"

/* Up to this many, comparing each key with the others is quicker than a hash table. */
#define MAX_SEARCHED_KEYS 12

typedef struct {
    uint32_t line, column;
    char *message;
} Fault;

struct LfLoader {
    char *path;
    GArray *faults; /* the first LF_LOADER_MAX_FAULTS */
    size_t fault_count;
    bool overflowed;
};

static void clear_fault(void *fault)
{
    g_free(((Fault *)fault)->message);
}

LfLoader *lf_loader_new(const char *path)
{
    LfLoader *loader = g_new0(LfLoader, 1);
    loader->path = g_strdup(path);
    loader->faults = g_array_new(false, false, sizeof(Fault));
    g_array_set_clear_func(loader->faults, clear_fault);
    return loader;
}

void lf_loader_free(LfLoader *loader)
{
    if (!loader)
        return;
    g_free(loader->path);
    g_array_unref(loader->faults);
    g_free(loader);
}

const char *lf_loader_path(const LfLoader *loader)
{
    return loader->path;
}

size_t lf_loader_fault_count(const LfLoader *loader)
{
    return loader->fault_count;
}

bool lf_loader_fail(LfLoader *loader, const LfNode *node, const char *format, ...)
{
    loader->fault_count++;
    loader->overflowed = loader->faults->len == LF_LOADER_MAX_FAULTS;
    if (loader->overflowed)
        return false;
    va_list arguments;
    va_start(arguments, format);
    Fault fault = {node->line, node->column, g_strdup_vprintf(format, arguments)};
    va_end(arguments);

    /* A value that aliases share is read once for each of them, but is one fault. */
    for (size_t i = 0; i < loader->faults->len; i++) {
        const Fault *known = &g_array_index(loader->faults, Fault, i);
        if (known->line == fault.line && known->column == fault.column && strcmp(known->message, fault.message) == 0) {
            clear_fault(&fault);
            return false;
        }
    }
    g_array_append_val(loader->faults, fault);
    return false;
}

static int compare_faults(const void *a, const void *b)
{
    const Fault *first = a, *second = b;
    return first->line != second->line ? (int)first->line - (int)second->line
                                       : (int)first->column - (int)second->column;
}

bool lf_loader_finish(LfLoader *loader, GError **error)
{
    if (loader->fault_count == 0)
        return true;
    g_array_sort(loader->faults, compare_faults);
    g_autoptr(GString) message = g_string_new(NULL);
    for (size_t i = 0; i < loader->faults->len; i++) {
        const Fault *fault = &g_array_index(loader->faults, Fault, i);
        g_string_append_printf(message, "%s%s:%u:%u: error: %s", i ? "\n" : "", loader->path, fault->line,
                               fault->column, fault->message);
    }
    if (loader->overflowed)
        g_string_append_printf(message, "\n%s: error: there are more; mend these first", loader->path);
    g_set_error_literal(error, LF_ERROR, LF_ERROR_INPUT, message->str);
    return false;
}

static void fail_unknown_key(LfLoader *loader, const LfNode *key, const char *what, const char *const *allowed)
{
    if (loader->overflowed)
        return;
    /* Inside braces, the comma of "-1,5 V" starts a new key, and "vdh:15" is all key. */
    g_autofree char *remedy = g_ascii_isdigit(*key->text) ? g_strdup("inside braces, write decimals with a point")
                              : strchr(key->text, ':')    ? g_strdup("put a space after the colon")
                                                          : lf_suggest(key->text, allowed);
    lf_loader_fail(loader, key, "unknown key '%s' in %s; %s", lf_excerpt(key->text).text, what, remedy);
}

/* The first key with the text of key `index`. `seen` holds the keys before it, or is NULL for a small map. */
static const LfNode *first_key(const LfNode *map, size_t index, GHashTable *seen)
{
    const LfNode *key = map->keys[index];
    if (!seen)
        return lf_node_key(map, key->text);
    const LfNode *first = g_hash_table_lookup(seen, key->text);
    if (first)
        return first;
    g_hash_table_insert(seen, (void *)key->text, (void *)key);
    return key;
}

bool lf_loader_keys(LfLoader *loader, const LfNode *node, const char *what, const char *const *allowed)
{
    if (!node)
        return false;
    if (node->type != LF_NODE_MAP)
        return lf_loader_fail(loader, node, "%s must be a map; write its entries as key: value", what);
    g_autoptr(GHashTable) seen = node->count > MAX_SEARCHED_KEYS ? g_hash_table_new(g_str_hash, g_str_equal) : NULL;
    for (size_t i = 0; i < node->count; i++) {
        const LfNode *key = node->keys[i], *first = first_key(node, i, seen);
        if (first != key) {
            lf_loader_fail(loader, key, "key '%s' is repeated; it is first on line %u, so remove one of them",
                           lf_excerpt(key->text).text, first->line);
            continue;
        }
        if (allowed && !g_strv_contains(allowed, key->text) && !g_str_has_prefix(key->text, "x-"))
            fail_unknown_key(loader, key, what, allowed);
    }
    return true;
}

bool lf_loader_list(LfLoader *loader, const LfNode *node, const char *what)
{
    return node && (node->type == LF_NODE_LIST ||
                    lf_loader_fail(loader, node, "%s must be a list; write [a, b], or one '- item' a line", what));
}

const LfNode *lf_loader_need(LfLoader *loader, const LfNode *map, const char *what, const char *key)
{
    const LfNode *value = lf_node_get(map, key);
    if (!value && map && map->type == LF_NODE_MAP)
        lf_loader_fail(loader, map, "%s has no '%s'; add it", what, key);
    return value;
}

bool lf_loader_text(LfLoader *loader, const LfNode *node, const char *what, const char **value)
{
    if (!node)
        return false;
    if (node->type != LF_NODE_SCALAR)
        return lf_loader_fail(loader, node, "%s cannot be a %s; give a single value", what,
                              node->type == LF_NODE_MAP ? "map" : "list");
    if (node->plain && !*node->text)
        return lf_loader_fail(loader, node, "%s is empty; give a value", what);
    *value = node->text;
    return true;
}

bool lf_loader_integer(LfLoader *loader, const LfNode *node, const char *what, int min, int max, int *value)
{
    const char *text = NULL;
    int64_t parsed = 0;
    if (!lf_loader_text(loader, node, what, &text))
        return false;
    if (!lf_integer_parse(text, &parsed) || parsed < min || parsed > max)
        return lf_loader_fail(loader, node, "%s cannot be '%s'; use a whole number from %d to %d", what,
                              lf_excerpt(text).text, min, max);
    *value = (int)parsed;
    return true;
}

bool lf_loader_quantity(LfLoader *loader, const LfNode *node, const char *what, LfUnit unit, double *value)
{
    const char *text = NULL;
    return lf_loader_text(loader, node, what, &text) &&
           (lf_quantity_parse(text, unit, value) ||
            lf_loader_fail(loader, node, "%s cannot be '%s'; give a number%s%s", what, lf_excerpt(text).text,
                           unit ? " in " : "", lf_unit_symbol(unit)));
}

bool lf_loader_flag(LfLoader *loader, const LfNode *node, const char *what, bool *value)
{
    const char *text = NULL;
    return lf_loader_text(loader, node, what, &text) &&
           (lf_flag_parse(text, value) ||
            lf_loader_fail(loader, node, "%s cannot be '%s'; use true or false", what, lf_excerpt(text).text));
}

bool lf_loader_choice(LfLoader *loader, const LfNode *node, const char *what, const char *const *choices, int *value)
{
    const char *text = NULL;
    if (!lf_loader_text(loader, node, what, &text))
        return false;
    for (int i = 0; choices[i]; i++) {
        if (g_ascii_strcasecmp(text, choices[i]) == 0) {
            *value = i;
            return true;
        }
    }
    g_autofree char *list = lf_join_words(choices, "or");
    return lf_loader_fail(loader, node, "%s cannot be '%s'; use %s", what, lf_excerpt(text).text, list);
}

bool lf_loader_bytes(LfLoader *loader, const LfNode *node, const char *what, uint8_t *bytes, size_t capacity,
                     size_t *size)
{
    const char *text = NULL;
    if (!lf_loader_text(loader, node, what, &text))
        return false;
    size_t count = 0;
    while (*(text += strspn(text, " ,\t\n"))) {
        if (g_ascii_strncasecmp(text, "0x", 2) == 0)
            text += 2;
        if (!g_ascii_isxdigit(text[0]) || !g_ascii_isxdigit(text[1]))
            return lf_loader_fail(loader, node, "%s is not hex at '%s'; write two digits a byte, such as \"01 a5 ff\"",
                                  what, lf_excerpt(text).text);
        if (count == capacity)
            return lf_loader_fail(loader, node, "%s has more than the %zu bytes that fit; shorten it", what, capacity);
        bytes[count++] = (uint8_t)(g_ascii_xdigit_value(text[0]) * 16 + g_ascii_xdigit_value(text[1]));
        text += 2;
    }
    if (size)
        *size = count;
    return true;
}
