#include "images.h"

#include <string.h>

#include "format/image/image.h"

void write_example_image(void)
{
    g_autoptr(LfProject) project = test_project(test_example_yaml("uc8179"));
    cr_assert(lf_project_write_image(project, test_path("image.bin"), NULL, NULL));
}

void assert_reads_as_image(const char *command)
{
    test_run_ok("%s", command);
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) image = lf_image_open(test_path("in"), NULL, NULL, &error);
    cr_assert_not_null(image, "%s: %s", command, error ? error->message : "");
    size_t size;
    const char *expected = test_read("image.bin", &size);
    cr_assert(g_bytes_get_size(image) == size && memcmp(g_bytes_get_data(image, NULL), expected, size) == 0,
              "%s gives other bytes", command);
}

const char *refusal_after(const char *command)
{
    test_run_ok("%s", command);
    g_autoptr(GError) error = NULL;
    g_autoptr(LfProject) project = lf_project_open(test_path("in"), NULL, NULL, &error);
    cr_assert_null(project, "%s is accepted", command);
    return test_format("%s", error->message);
}
