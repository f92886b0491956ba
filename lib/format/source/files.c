#include "format/source/files.h"

#include <string.h>

#include "base/text.h"

static void clear_source(void *source)
{
    g_free((char *)((LfSourceText *)source)->text);
}

GArray *lf_source_files_new(void)
{
    GArray *sources = g_array_new(false, false, sizeof(LfSourceText));
    g_array_set_clear_func(sources, clear_source);
    return sources;
}

bool lf_source_files_add(GArray *sources, const char *path, GBytes *bytes, GError **error)
{
    g_autofree char *text = lf_text_decode(bytes, NULL);
    size_t total = strlen(text);
    for (guint i = 0; i < sources->len; i++) {
        const LfSourceText *known = &g_array_index(sources, LfSourceText, i);
        if (strcmp(known->text, text) == 0)
            return true;
        total += strlen(known->text);
    }
    if (total > LF_SOURCE_MAX_TOTAL_SIZE)
        return lf_fail(error, LF_ERROR_INPUT, lf_file_label(path),
                       "the sources are larger than %zu MiB together; import one driver at a time",
                       LF_SOURCE_MAX_TOTAL_SIZE / LF_MIB);
    LfSourceText source = {lf_file_label(path), g_steal_pointer(&text)};
    g_array_append_val(sources, source);
    return true;
}
