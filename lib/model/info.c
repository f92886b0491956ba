/* The part of `info` that every kind shares. */
#include "base/crc.h"
#include "base/json.h"
#include "model/project.h"
#include "model/wave-options.h"

static const LfOptionSpec info_options[] = {LF_OPTION_AT, {0}};

static bool describe_build(const LfProject *project, size_t *size, LfNumber *crc, GError **error)
{
    g_autoptr(GBytes) build = lf_project_build(project, error);
    if (!build)
        return false;
    const uint8_t *bytes = g_bytes_get_data(build, size);
    *crc = lf_crc32(bytes, *size);
    return true;
}

char *lf_project_info(const LfProject *project, const LfOptions *options, GError **error)
{
    const LfChip *chip = lf_project_chip(project);
    size_t size = 0;
    LfNumber crc;
    if (!lf_options_refuse_unknown(options, info_options, NULL, error) || !describe_build(project, &size, &crc, error))
        return NULL;
    GString *out = g_string_new(NULL);
    g_string_append_printf(out, "%s: %s, %s%zu bytes, CRC-32 %s\n", lf_project_path(project), chip->name,
                           lf_project_document(project) ? "builds to " : "", size, crc.text);
    const bool done = lf_kind_ops(chip->kind)->info(lf_project_model(project), options, out, error);
    return g_string_free(out, !done);
}

char *lf_project_info_json(const LfProject *project, const LfOptions *options, GError **error)
{
    const LfChip *chip = lf_project_chip(project);
    size_t size = 0;
    LfNumber crc;
    if (!lf_options_refuse_unknown(options, info_options, NULL, error) || !describe_build(project, &size, &crc, error))
        return NULL;
    json_auto_t *out = json_pack("{s:s, s:s}", "chip", chip->name, "crc32", crc.text);
    if (!lf_kind_ops(chip->kind)->info_json(lf_project_model(project), options, out, error))
        return NULL;
    return lf_json_format(out, JSON_INDENT(2) | JSON_REAL_PRECISION(12));
}
