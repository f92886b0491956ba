/* A chip description. One that loads must be usable, and keep the promise that any image survives. */
#include <lutforge/check.h>

#include "base/text.h"
#include "model/project.h"

static void use(const LfProject *project)
{
    lf_findings_free(lf_project_check(project));
    g_free(lf_project_info(project, NULL, NULL));
    g_free(lf_project_info_json(project, NULL, NULL));
    g_free(lf_project_map(project, NULL));
}

static void assert_image_survives(const LfChip *chip, const uint8_t *noise, size_t noise_size)
{
    const LfKindOps *ops = lf_kind_ops(chip->kind);
    const size_t size = ops->image_size(chip);
    uint8_t *bytes = g_malloc(size);
    for (size_t i = 0; i < size; i++)
        bytes[i] = i < 600 ? (uint8_t)(noise[i % noise_size] * 37) : 0xFF;
    g_autoptr(GBytes) image = g_bytes_new_take(bytes, size);
    g_autoptr(LfProject) project = lf_project_from_model(chip, ops->decode(chip, image, "i", NULL, NULL, NULL), "i");
    use(project);
    g_autofree char *text = lf_project_text(project);
    g_autoptr(GError) error = NULL;
    lf_project_set_text(project, text, &error);
    g_assert_no_error(error);
    g_autoptr(GBytes) again = lf_project_build(project, NULL);
    g_assert_true(g_bytes_equal(image, again));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    g_autofree char *text = lf_text_decode(bytes, NULL);
    g_autoptr(LfChip) chip = lf_chip_parse(text, "fuzz.yaml", NULL);
    if (!chip)
        return 0;
    g_free(lf_chip_describe(chip));
    g_autoptr(LfProject) project = lf_project_new(chip, NULL);
    if (project)
        use(project);
    if (lf_kind_ops(chip->kind)->image_size)
        assert_image_survives(chip, data, size);
    return 0;
}
