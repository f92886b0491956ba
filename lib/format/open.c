/* The one way in for a FILE argument: a project, or an image in any format. */
#include "format/open.h"

#include "base/file.h"
#include "format/image/image.h"
#include "model/project.h"

const LfOptionSpec lf_open_options[] = {LF_OPTION_CHIP, LF_OPTION_MODE, {0}};

static bool find_named_chip(const LfOptions *options, const LfChip **chip, GError **error)
{
    const char *name = lf_options_get(options, "chip");
    *chip = name ? lf_chip_find(name, error) : NULL;
    return !name || *chip;
}

static char *failed_read_of(GBytes *image, const LfChip *chip)
{
    return lf_image_failed_read(g_bytes_get_data(image, NULL), g_bytes_get_size(image), chip);
}

static LfProject *parse_project(GBytes *yaml, const char *path, const LfChip *chip, LfFindings *notes, GError **error)
{
    LfProject *project = lf_project_parse(yaml, path, chip, error);
    if (project && lf_document_assumed_code_page(lf_project_document(project)))
        lf_note(notes, "%s is not UTF-8, and is read as Windows-1252; if names look wrong, save it as UTF-8", path);
    return project;
}

LfProject *lf_project_open_bytes(GBytes *file, const char *path, const LfOptions *options, LfFindings *notes,
                                 GError **error)
{
    const LfChip *chip;
    g_auto(LfContent) content = {0};
    if (!find_named_chip(options, &chip, error) || !lf_content_parse(file, path, chip, &content, notes, error))
        return NULL;
    if (content.yaml)
        return parse_project(content.yaml, path, chip, notes, error);

    /* With the chip named, any bytes decode. */
    g_autofree char *failed_read = failed_read_of(content.image, chip);
    if (failed_read && !chip) {
        lf_fail(error, LF_ERROR_INPUT, path, "%s (to take the bytes as they are, give --chip)", failed_read);
        return NULL;
    }
    if (failed_read)
        lf_warn(notes, "%s: %s", path, failed_read);
    return lf_project_decode(content.image, path, options, notes, error);
}

LfProject *lf_project_open(const char *path, const LfOptions *options, LfFindings *notes, GError **error)
{
    if (!lf_options_refuse_unknown(options, lf_open_options, NULL, error))
        return NULL;
    g_autoptr(GBytes) file = lf_file_read(path, LF_MAX_FILE_SIZE, error);
    return file ? lf_project_open_bytes(file, lf_file_label(path), options, notes, error) : NULL;
}

static GBytes *build_image(GBytes *yaml, const char *path, const LfChip *chip, GError **error)
{
    g_autoptr(LfProject) project = lf_project_parse(yaml, path, chip, error);
    if (!project)
        return NULL;
    chip = lf_project_chip(project);
    if (lf_kind_ops(chip->kind)->builds_text) {
        lf_fail(error, LF_ERROR_INPUT, path, "%s has no image; 'lutforge build' writes its table", chip->name);
        return NULL;
    }
    return lf_project_build(project, error);
}

GBytes *lf_image_open(const char *path, const LfOptions *options, LfFindings *notes, GError **error)
{
    const char *label = lf_file_label(path);
    const LfChip *chip;
    g_auto(LfContent) content = {0};
    if (!find_named_chip(options, &chip, error))
        return NULL;
    g_autoptr(GBytes) file = lf_file_read(path, LF_MAX_FILE_SIZE, error);
    if (!file || !lf_content_parse(file, label, chip, &content, notes, error))
        return NULL;
    if (content.yaml)
        return build_image(content.yaml, label, chip, error);

    g_autofree char *failed_read = failed_read_of(content.image, chip);
    if (failed_read)
        lf_warn(notes, "%s: %s", label, failed_read);
    return g_steal_pointer(&content.image);
}
