/* An image's bytes to a project: which chip they belong to. */
#include "model/project.h"
#include "otp/image.h"
#include "stn/sequence.h"

static const LfChip *detect_chip(GBytes *image, const char *path, GError **error)
{
    size_t size = 0;
    const uint8_t *bytes = g_bytes_get_data(image, &size);
    const LfChip *chip = lf_epaper_detect_chip(bytes, size);
    if (chip)
        return chip;
    for (size_t i = 0; (chip = lf_chip_builtin_of_kind(LF_KIND_STN, i)); i++) {
        if (lf_stn_is_init_sequence(lf_stn_chip(chip), image))
            return chip;
    }

    g_autoptr(GPtrArray) names = g_ptr_array_new();
    const LfChip *last = NULL;
    for (size_t i = 0; (chip = lf_chip_builtin(i)); i++) {
        const LfKindOps *ops = lf_kind_ops(chip->kind);
        if (ops->image_size && size == ops->image_size(chip))
            g_ptr_array_add(names, (last = chip)->name);
    }
    if (names->len == 1)
        return last;
    g_ptr_array_add(names, NULL);
    g_autofree char *list = lf_join_words((const char *const *)names->pdata, "or --chip");
    lf_fail(error, LF_ERROR_INPUT, path, "the chip cannot be told from these %zu bytes; give --chip %s", size,
            last ? list : "CHIP");
    return NULL;
}

LfProject *lf_project_decode(GBytes *image, const char *path, const LfOptions *options, LfFindings *notes,
                             GError **error)
{
    const char *name = lf_options_get(options, "chip");
    const LfChip *chip = name ? lf_chip_find(name, error) : detect_chip(image, path, error);
    if (!chip)
        return NULL;
    const LfKindOps *ops = lf_kind_ops(chip->kind);
    if (!ops->decode) {
        lf_fail(error, LF_ERROR_INPUT, path, "%s has no image to read; give a project, or use `lutforge import`",
                chip->name);
        return NULL;
    }
    void *model = ops->decode(chip, image, path, options, notes, error);
    return model ? lf_project_from_model(chip, model, path) : NULL;
}
