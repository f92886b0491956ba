#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "format/image/format.h"
#include "format/image/gzip.h"
#include "format/image/image.h"
#include "model/project.h"

/* Cuts ".gz" off the name. */
static bool cut_gz(char *name)
{
    char *dot = strrchr(name, '.');
    if (!dot || g_ascii_strcasecmp(dot, ".gz") != 0)
        return false;
    *dot = '\0';
    return true;
}

typedef struct {
    char *stem;
    char *format_name; /* from --to or the extension; NULL if there is neither */
    bool asked;        /* by --to */
    bool gzip;
} Target;

static void target_clear(Target *target)
{
    g_free(target->stem);
    g_free(target->format_name);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Target, target_clear)

static Target target_of(const char *path, const LfOptions *options)
{
    Target target = {.stem = strcmp(path, "-") == 0 ? g_strdup("lutforge") : g_path_get_basename(path)};
    target.gzip = cut_gz(target.stem);
    char *dot = strrchr(target.stem, '.');
    if (dot)
        *dot = '\0';
    const char *to = lf_options_get(options, "to");
    target.asked = to != NULL;
    target.format_name = g_strdup(to ? to + (*to == '.') : dot ? dot + 1 : NULL);
    if (to && cut_gz(target.format_name))
        target.gzip = true;
    return target;
}

static const LfImageFormat *choose_format(const Target *target, const char *path, GError **error)
{
    if (!target->format_name)
        return strcmp(path, "-") == 0 && isatty(STDOUT_FILENO) ? &lf_hex_text_format : &lf_binary_format;
    const LfImageFormat *format = lf_image_format_find(target->format_name);
    if (format)
        return format;

    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (const LfImageFormat *const *known = lf_image_formats; *known; known++)
        g_ptr_array_add(names, (void *)(*known)->names[0]);
    g_ptr_array_add(names, NULL);
    g_autofree char *list = lf_join_words((const char *const *)names->pdata, "or");
    if (target->asked)
        lf_fail(error, LF_ERROR_INPUT, NULL, "--to %s is not an image format; use %s",
                lf_excerpt(target->format_name).text, list);
    else
        lf_fail(error, LF_ERROR_INPUT, path,
                "the extension .%s names no image format; use %s, as the extension or "
                "with --to",
                lf_excerpt(target->format_name).text, list);
    return NULL;
}

bool lf_image_can_write(const char *path, const LfOptions *options, GError **error)
{
    g_auto(Target) target = target_of(path, options);
    return choose_format(&target, path, error) != NULL;
}

GBytes *lf_image_encode(GBytes *image, const char *path, const LfOptions *options, GError **error)
{
    g_auto(Target) target = target_of(path, options);
    const LfImageFormat *format = choose_format(&target, path, error);
    if (!format)
        return NULL;
    size_t size = g_bytes_get_size(image);
    if (size > LF_IMAGE_MAX_SIZE && format != &lf_binary_format) {
        lf_fail(error, LF_ERROR_OUTPUT, path, "an image of more than %zu bytes can be written only as bin",
                LF_IMAGE_MAX_SIZE);
        return NULL;
    }
    GString *out = g_string_new(NULL);
    format->write(g_bytes_get_data(image, NULL), size, target.stem, out);
    g_autoptr(GBytes) content = g_string_free_to_bytes(out);
    return target.gzip ? lf_gzip_pack(content) : g_steal_pointer(&content);
}

bool lf_image_write(GBytes *image, const char *path, const LfOptions *options, GError **error)
{
    g_autoptr(GBytes) content = lf_image_encode(image, path, options, error);
    return content && lf_file_write_bytes(path, content, error);
}

bool lf_project_write_image(const LfProject *project, const char *path, const LfOptions *options, GError **error)
{
    static const LfOptionSpec own[] = {{.name = "to", .argument = "FORMAT"}, {0}};
    if (!lf_options_refuse_unknown(options, own, NULL, error))
        return false;
    g_autoptr(GBytes) build = lf_project_build(project, error);
    if (!build)
        return false;
    const LfChip *chip = lf_project_chip(project);
    if (!lf_kind_ops(chip->kind)->builds_text)
        return lf_image_write(build, path, options, error);

    g_auto(Target) target = target_of(path, options);
    if (target.asked && g_ascii_strcasecmp(target.format_name, "csv") != 0)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "%s builds a CSV table, not an image; leave out --to", chip->name);
    g_autoptr(GBytes) content = target.gzip ? lf_gzip_pack(build) : g_bytes_ref(build);
    return lf_file_write_bytes(path, content, error);
}
