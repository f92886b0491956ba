/* What the fuzz targets that end in an export share. */
#pragma once

#include "format/export.h"

/* Exports to one of the formats of the project's kind. It gives text, or says why not. */
static inline void fuzz_export(const LfProject *project, LfOptions *options, size_t choice)
{
    const LfKind kind = lf_project_chip(project)->kind;
    size_t count = 1;
    while (lf_exporter(kind, count))
        count++;
    lf_options_set(options, "to", lf_exporter(kind, choice % count)->name);
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) code = lf_project_export_bytes(project, NULL, options, NULL, &error);
    g_assert((code == NULL) == (error != NULL));
    g_assert(!code || g_utf8_validate_len(g_bytes_get_data(code, NULL), g_bytes_get_size(code), NULL));
}
