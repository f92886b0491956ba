#include "gamma/fit.h"
#include "gamma/info.h"

static void *load(LfLoader *loader, const LfChip *chip, const LfNode *root)
{
    return lf_gamma_load(loader, chip, root);
}

static void write_yaml(const void *model, GString *out)
{
    lf_gamma_write(model, out);
}

static void *copy(const void *model)
{
    return lf_gamma_copy(model);
}

static void free_model(void *model)
{
    lf_gamma_free(model);
}

static void relocate(void *model, const char *from_path, const char *to_path)
{
    lf_gamma_relocate(model, from_path, to_path);
}

static GBytes *build(const void *model, G_GNUC_UNUSED GError **error)
{
    return lf_ladder_table(model);
}

static bool info(const void *model, const LfOptions *options, GString *out, GError **error)
{
    return lf_gamma_info(model, options, out, error);
}

static bool info_json(const void *model, const LfOptions *options, json_t *out, GError **error)
{
    return lf_gamma_info_json(model, options, out, error);
}

static bool fit(void *model, const LfOptions *options, GString *report, GError **error)
{
    return lf_gamma_fit(model, options, report, error);
}

const LfKindOps lf_gamma_ops = {
    .load = load,
    .write = write_yaml,
    .copy = copy,
    .free = free_model,
    .relocate = relocate,
    .build = build,
    .builds_text = true,
    .info = info,
    .info_json = info_json,
    .fit = fit,
    .fit_options = lf_gamma_fit_options,
};
