/* Any file as an image, gzipped or not, and then the verbs that judge it. */
#include <lutforge/check.h>

#include "format/image/image.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) file = g_bytes_new(data, size);
    g_bytes_unref(lf_image_parse(file, "fuzz", NULL, NULL, NULL));

    g_autoptr(LfOptions) options = lf_options_new();
    lf_options_set(options, "chip", size % 2 ? "uc8179" : "gd8102");
    g_autoptr(LfProject) project = lf_project_open_bytes(file, "fuzz", options, NULL, NULL);
    if (!project)
        return 0;
    lf_findings_free(lf_project_check(project));
    g_free(lf_project_map(project, NULL));
    bool differ = true;
    g_free(lf_project_diff(project, project, &differ, NULL));
    if (differ)
        g_error("a file must not differ from itself");
    return 0;
}
