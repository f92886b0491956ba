#include "stn/info.h"
#include "stn/sequence.h"
#include "stn/voltage.h"

static void *load(LfLoader *loader, const LfChip *chip, const LfNode *root)
{
    return lf_stn_load(loader, chip, root);
}

static void write_yaml(const void *model, GString *out)
{
    lf_stn_write(model, out);
}

static void *copy(const void *model)
{
    return lf_stn_copy(model);
}

static void free_model(void *model)
{
    lf_stn_free(model);
}

static GBytes *build(const void *model, G_GNUC_UNUSED GError **error)
{
    return lf_stn_bytes(model);
}

static void *decode(const LfChip *chip, GBytes *image, const char *path, const LfOptions *options, LfFindings *notes,
                    GError **error)
{
    return lf_stn_decode(chip, image, path, options, notes, error);
}

static bool info(const void *model, const LfOptions *options, GString *out, GError **error)
{
    return lf_stn_info(model, options, out, error);
}

static bool info_json(const void *model, const LfOptions *options, json_t *out, GError **error)
{
    return lf_stn_info_json(model, options, out, error);
}

static bool fit(void *model, const LfOptions *options, GString *report, GError **error)
{
    return lf_stn_fit(model, options, report, error);
}

const LfKindOps lf_stn_ops = {
    .load = load,
    .write = write_yaml,
    .copy = copy,
    .free = free_model,
    .build = build,
    .decode = decode,
    .info = info,
    .info_json = info_json,
    .fit = fit,
    .fit_options = lf_stn_fit_options,
};
