#include "format/image/project-text.h"

#include <string.h>

#include "format/image/reader.h"

/* Where the key's value starts, or NULL. */
static const char *value_of_key(const char *at, const char *key)
{
    at += strspn(at, "{ \t\"'");
    size_t length = strlen(key);
    if (g_ascii_strncasecmp(at, key, length) != 0)
        return NULL;
    at += length + strspn(at + length, " \t\"'");
    return *at == ':' ? at + 1 + strspn(at + 1, " \t\"'") : NULL;
}

static bool has_yaml_extension(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && (g_ascii_strcasecmp(dot, ".yaml") == 0 || g_ascii_strcasecmp(dot, ".yml") == 0);
}

LfResemblance lf_text_resembles_project(const char *text, const char *path)
{
    static const char *const keys[] = {"lutforge", "chip", "waveforms", "banks", "references", "glyphs", "duty"};
    bool perhaps = has_yaml_extension(path) || strstr(text, "\"lutforge\"");
    for (LfLine line = {.next = text}; lf_line_next(&line);) {
        for (size_t i = 0; i < G_N_ELEMENTS(keys) && line.start < line.end; i++) {
            const char *value = value_of_key(line.start, keys[i]);
            if (value && i == 0 && g_ascii_isdigit(*value))
                return LF_SURELY_PROJECT;
            perhaps = perhaps || value;
        }
    }
    return perhaps ? LF_PERHAPS_PROJECT : LF_NO_PROJECT;
}
