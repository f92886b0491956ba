#include "format/import.h"

#include <string.h>

#include "base/file.h"
#include "format/image/format.h"

static const LfImporter *const importers[LF_KIND_COUNT] = {
    [LF_KIND_EPAPER] = &lf_epaper_importer,
    [LF_KIND_GAMMA] = &lf_gamma_importer,
    [LF_KIND_FONT] = &lf_font_importer,
    [LF_KIND_STN] = &lf_stn_importer,
};

const LfImporter *lf_importer(LfKind kind)
{
    return importers[kind];
}

const LfOptionSpec *lf_import_options(size_t index)
{
    for (LfKind kind = 0; kind < LF_KIND_COUNT; kind++)
        if (importers[kind]->options && index-- == 0)
            return importers[kind]->options;
    return NULL;
}

LfProject *lf_project_import(const LfChip *chip, const char *const *paths, const LfOptions *options, LfFindings *notes,
                             GError **error)
{
    const LfImporter *importer = importers[chip->kind];
    if (!paths[0]) {
        lf_fail(error, LF_ERROR_INPUT, NULL, "there is nothing to import; name at least one file");
        return NULL;
    }
    if (!lf_options_refuse_unknown(options, NULL, lf_import_options, error))
        return NULL;
    const LfOptionSpec *offered;
    for (size_t i = 0; (offered = lf_import_options(i)); i++)
        if (!lf_options_refuse_unused(options, offered, importer->options, chip->name, error))
            return NULL;

    void *model = importer->import(chip, paths, options, notes, error);
    return model ? lf_project_from_model(chip, model, lf_file_label(paths[0])) : NULL;
}

static bool names_image(const char *path)
{
    g_autofree char *name = g_ascii_strdown(path, -1);
    if (g_str_has_suffix(name, ".gz"))
        *strrchr(name, '.') = 0;
    const char *dot = strrchr(name, '.');
    return dot && lf_image_format_find(dot + 1);
}

bool lf_import_write(const LfProject *project, const char *path, GError **error)
{
    if (!names_image(path))
        return lf_project_save(project, path, error);
    if (lf_project_chip(project)->kind == LF_KIND_EPAPER && !lf_project_bank(project, 0) &&
        !lf_project_bank(project, 1))
        return lf_fail(
            error, LF_ERROR_OUTPUT, path,
            "the import holds waveforms but no bank, so its image would be blank; write a project with -o NAME.yaml");
    return lf_project_write_image(project, path, NULL, error);
}
