#include "base/text.h"
#include "format/source/arrays.h"
#include "format/source/waveforms.h"

/* Every input is read as each language. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const paths[] = {"a.cpp", "a.py", "a.rs", "a.dts"};
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    g_autofree char *text = lf_text_decode(bytes, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(paths); i++) {
        g_autoptr(LfEpaper) epaper = lf_epaper_new(lf_chip_find("uc8179", NULL));
        g_autoptr(LfFindings) notes = lf_findings_new();
        lf_source_import_waveforms(&(LfSourceText){paths[i], text}, 1, NULL, epaper, notes, NULL);
    }
    GPtrArray *arrays = lf_source_arrays_of_text(text, "a", NULL, NULL);
    if (arrays)
        g_ptr_array_unref(arrays);
    return 0;
}
