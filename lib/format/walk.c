#include "format/walk.h"

#include <dirent.h>
#include <string.h>
#include <sys/stat.h>

/* What comes with images in a delivery. A file with any other extension is read, so that no image is passed over. */
static bool is_paperwork(const char *name)
{
    static const char *const extensions[] = {"bdf",  "bmp",    "csv",  "db",  "doc",  "docx", "gif", "htm",
                                             "html", "ini",    "jpeg", "jpg", "json", "md",   "md5", "pdf",
                                             "png",  "sha256", "sr",   "svg", "vcd",  "xls",  "xlsx"};
    const char *dot = strrchr(name, '.');
    for (size_t i = 0; dot && i < G_N_ELEMENTS(extensions); i++)
        if (g_ascii_strcasecmp(dot + 1, extensions[i]) == 0)
            return true;
    return g_ascii_strncasecmp(name, "README", strlen("README")) == 0;
}

typedef enum { ENTRY_FILE, ENTRY_FOLDER, ENTRY_OTHER } EntryKind;

/* A link to a folder could lead round in a circle, and a pipe could keep the run waiting. */
static EntryKind kind_of(const struct dirent *entry, const char *path)
{
    struct stat status;
    if (entry->d_type == DT_REG || stat(path, &status) != 0 || S_ISREG(status.st_mode))
        return is_paperwork(entry->d_name) ? ENTRY_OTHER : ENTRY_FILE;
    return S_ISDIR(status.st_mode) && !g_file_test(path, G_FILE_TEST_IS_SYMLINK) ? ENTRY_FOLDER : ENTRY_OTHER;
}

static void walk_folder(const char *path, unsigned depth, GPtrArray *files, size_t *skipped)
{
    DIR *folder = depth < LF_WALK_MAX_DEPTH ? opendir(path) : NULL;
    if (!folder) {
        g_ptr_array_add(files, g_strdup(path));
        return;
    }
    const char *separator = g_str_has_suffix(path, "/") ? "" : "/";
    for (const struct dirent *entry; (entry = readdir(folder));) {
        if (entry->d_name[0] == '.')
            continue;
        g_autofree char *inner = g_strconcat(path, separator, entry->d_name, NULL);
        EntryKind kind = kind_of(entry, inner);
        if (kind == ENTRY_FILE)
            g_ptr_array_add(files, g_steal_pointer(&inner));
        else if (kind == ENTRY_FOLDER)
            walk_folder(inner, depth + 1, files, skipped);
        else
            ++*skipped;
    }
    closedir(folder);
}

static int compare_paths(const void *a, const void *b)
{
    return strverscmp(*(char *const *)a, *(char *const *)b);
}

GPtrArray *lf_walk(const char *const *paths, size_t *skipped)
{
    GPtrArray *files = g_ptr_array_new_with_free_func(g_free);
    *skipped = 0;
    for (; *paths; paths++) {
        guint first = files->len;
        if (strcmp(*paths, "-") != 0 && g_file_test(*paths, G_FILE_TEST_IS_DIR))
            walk_folder(*paths, 0, files, skipped);
        else
            g_ptr_array_add(files, g_strdup(*paths));
        if (files->len > first + 1)
            qsort(files->pdata + first, files->len - first, sizeof(char *), compare_paths);
    }
    return files;
}
