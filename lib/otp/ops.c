/* The e-paper model as one of the kinds. */
#include "otp/epaper-yaml.h"
#include "otp/image.h"
#include "otp/info.h"
#include "project/kind.h"

static void *load(LfLoader *loader, const LfChip *chip, const LfNode *root)
{
    return lf_epaper_load(loader, chip, root);
}

static void write_yaml(const void *model, GString *out)
{
    lf_epaper_write(model, out);
}

static void *copy(const void *model)
{
    return lf_epaper_copy(model);
}

static void free_model(void *model)
{
    lf_epaper_free(model);
}

static GBytes *build(const void *model, G_GNUC_UNUSED GError **error)
{
    return lf_epaper_encode(model);
}

static size_t image_size(const LfChip *chip)
{
    return lf_epaper_chip_image_size(lf_epaper_chip(chip));
}

static void *decode(const LfChip *chip, GBytes *image, const char *path, const LfOptions *options,
                    G_GNUC_UNUSED LfFindings *notes, GError **error)
{
    int forced = -1;
    if (!lf_options_choice(options, "mode", lf_mode_names, &forced, error))
        return NULL;
    size_t size = 0;
    const uint8_t *bytes = g_bytes_get_data(image, &size);
    if (size != image_size(chip)) {
        lf_fail(error, LF_ERROR_INPUT, path, "it holds %zu bytes, but a %s image has %zu; read the whole OTP again",
                size, chip->name, image_size(chip));
        return NULL;
    }
    const LfMode mode = forced == LF_MODE_KW ? LF_MODE_KW : LF_MODE_KWR;
    return lf_epaper_decode(chip, bytes, forced < 0 ? NULL : &mode);
}

static bool info(const void *model, const LfOptions *options, GString *out, GError **error)
{
    return lf_epaper_info(model, options, out, error);
}

static bool info_json(const void *model, const LfOptions *options, json_t *out, GError **error)
{
    return lf_epaper_info_json(model, options, out, error);
}

const LfKindOps lf_epaper_ops = {
    .load = load,
    .write = write_yaml,
    .copy = copy,
    .free = free_model,
    .build = build,
    .image_size = image_size,
    .decode = decode,
    .info = info,
    .info_json = info_json,
};
