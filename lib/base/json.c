#include "base/json.h"

json_t *lf_json_string(const char *text)
{
    if (!text)
        return json_null();
    json_t *string = json_string(text);
    if (string)
        return string;
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    return json_string(valid);
}

static int append_chunk(const char *chunk, size_t size, void *out)
{
    g_string_append_len(out, chunk, (gssize)size);
    return 0;
}

void lf_json_append(GString *out, const json_t *json, size_t flags)
{
    json_dump_callback(json, append_chunk, out, flags);
}

char *lf_json_format(const json_t *json, size_t flags)
{
    GString *out = g_string_new(NULL);
    lf_json_append(out, json, flags);
    return g_string_free(g_string_append_c(out, '\n'), false);
}
