/* What the fuzz targets of captures share. */
#pragma once

#include "format/capture/capture.h"

/* Imports `opening` and the data as one file; the opening keeps the fuzzer within one format. */
static inline int fuzz_capture(const char *opening, const uint8_t *data, size_t size)
{
    GString *file = g_string_append_len(g_string_new(opening), (const char *)data, (gssize)size);
    g_autoptr(GBytes) bytes = g_string_free_to_bytes(file);
    g_autoptr(LfEpaper) epaper = lf_epaper_new(lf_chip_builtin_of_kind(LF_KIND_EPAPER, size % 2));
    g_autoptr(LfFindings) notes = lf_findings_new();
    g_autoptr(GError) error = NULL;
    lf_capture_detect(data, size);
    bool ok = lf_capture_import_bytes(bytes, "fuzz", NULL, epaper, notes, &error);
    g_assert(ok == (error == NULL));
    return 0;
}
