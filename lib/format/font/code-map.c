#include "format/font/code-map.h"

#include <string.h>

#include "base/file.h"

static void clear_entry(void *entry)
{
    g_free(((LfMapEntry *)entry)->from);
}

GArray *lf_code_map_new(void)
{
    GArray *map = g_array_new(FALSE, TRUE, sizeof(LfMapEntry));
    g_array_set_clear_func(map, clear_entry);
    return map;
}

static unsigned last_code(const LfMapEntry *entry)
{
    return entry->code + (entry->is_range ? entry->range.last - entry->range.first : 0);
}

static bool add_entry(GArray *map, char *text, const char *place, GError **error)
{
    const LfExcerpt shown = lf_excerpt(text);
    char *equals = strrchr(text, '=');
    int64_t code = 0;
    if (!equals || equals == text || !lf_integer_parse(g_strstrip(equals + 1), &code) || code < 0 ||
        code >= LF_FONT_CODES)
        return lf_fail(error, LF_ERROR_INPUT, place,
                       "'%s' is not an entry of a map; write a glyph, \"=\" and a code from 0x00 to 0xff, such as "
                       "°=0xdf, U+0410-U+042F=0x80 or heart=1, and a comma or # as U+002C or U+0023",
                       shown.text);
    *equals = '\0';
    LfMapEntry entry = {.from = g_strchomp(text), .code = (unsigned)code};
    entry.is_range = lf_character_range_parse(entry.from, &entry.range);
    if (last_code(&entry) >= LF_FONT_CODES)
        return lf_fail(error, LF_ERROR_INPUT, place, "'%s' runs past code 0xff; shorten it, or start lower",
                       shown.text);
    for (unsigned i = 0; i < map->len; i++) {
        const LfMapEntry *other = &g_array_index(map, LfMapEntry, i);
        if (entry.code <= last_code(other) && other->code <= last_code(&entry))
            return lf_fail(error, LF_ERROR_INPUT, place, "'%s' and '%s' both go to code 0x%02x; move one",
                           lf_excerpt(other->from).text, lf_excerpt(entry.from).text, MAX(entry.code, other->code));
    }
    entry.from = g_strdup(entry.from);
    g_array_append_val(map, entry);
    return true;
}

bool lf_code_map_parse(GArray *map, const char *text, const char *path, GError **error)
{
    g_autofree char *copy = g_strdup(text);
    char *rest = copy;
    for (size_t number = 1; rest; number++) {
        char *line = strsep(&rest, "\n");
        if (path)
            line[strcspn(line, "#")] = '\0';
        while (line) {
            char *item = g_strstrip(strsep(&line, ","));
            if (*item == '\0')
                continue;
            g_autofree char *place = path ? g_strdup_printf("%s:%zu", path, number) : g_strdup("--map");
            if (!add_entry(map, item, place, error))
                return false;
        }
    }
    return true;
}

GArray *lf_code_map_from_options(const LfOptions *options, GError **error)
{
    g_autoptr(GArray) map = lf_code_map_new();
    g_autofree const char **values = lf_options_get_all(options, "map");
    for (const char **value = values; *value; value++) {
        const bool is_list = strchr(*value, '=') && !g_file_test(*value, G_FILE_TEST_EXISTS);
        g_autofree char *text = is_list ? g_strdup(*value) : lf_file_read_text(*value, error);
        const unsigned before = map->len;
        if (!text || !lf_code_map_parse(map, text, is_list ? NULL : lf_file_label(*value), error))
            return NULL;
        if (map->len == before) {
            lf_fail(error, LF_ERROR_INPUT, lf_file_label(*value),
                    "the map has no entries; write one a line, as °=0xdf");
            return NULL;
        }
    }
    return g_steal_pointer(&map);
}

int lf_map_entry_code(const LfMapEntry *entry, const LfFoundGlyph *glyph)
{
    if (glyph->name && g_str_equal(glyph->name, entry->from))
        return (int)entry->code;
    /* "a" may be an array's name or a letter, and a named glyph stands for no letter. */
    if (!entry->is_range || (glyph->name && !entry->range.codes) || glyph->number < entry->range.first ||
        glyph->number > entry->range.last)
        return -1;
    return (int)(entry->code + glyph->number - entry->range.first);
}
