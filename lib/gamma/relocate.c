#include <stdlib.h>

#include "gamma/gamma.h"

/* With links resolved, since ".." follows them. NULL if the folder does not exist. */
static char *real_folder_of(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    return realpath(folder, NULL);
}

static char *relative_path(const char *from_folder, const char *to_folder, const char *name)
{
    g_auto(GStrv) from = g_strsplit(from_folder + 1, "/", -1);
    g_auto(GStrv) to = g_strsplit(to_folder + 1, "/", -1);
    size_t shared = 0;
    while (from[shared] && g_strcmp0(from[shared], to[shared]) == 0)
        shared++;
    GString *path = g_string_new(NULL);
    for (size_t i = shared; from[i]; i++)
        g_string_append(path, "../");
    for (size_t i = shared; to[i]; i++)
        g_string_append_printf(path, "%s/", to[i]);
    return g_string_free(g_string_append(path, name), false);
}

void lf_gamma_relocate(LfGamma *gamma, const char *from_path, const char *to_path)
{
    if (!gamma->curve_file || g_path_is_absolute(gamma->curve_file))
        return;
    g_autofree char *old_folder = real_folder_of(from_path);
    g_autofree char *new_folder = real_folder_of(to_path);
    if (!old_folder || g_strcmp0(old_folder, new_folder) == 0)
        return;
    g_autofree char *file = g_build_filename(old_folder, gamma->curve_file, NULL);
    g_autofree char *file_folder = real_folder_of(file);
    g_autofree char *name = g_path_get_basename(file);
    g_free(gamma->curve_file);
    gamma->curve_file =
        new_folder && file_folder ? relative_path(new_folder, file_folder, name) : g_steal_pointer(&file);
}
