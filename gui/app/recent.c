#include "app/recent.h"

/* Tells our entries from the file chooser's, which bear the name "lutforge". A group cannot: GTK drops one whose string
 * lies at a multiple of 256. */
#define APPLICATION "lutforge-editor"
#define MAX_RECENT 8

void ed_recent_add(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autofree char *uri = g_file_get_uri(file);
    g_autofree char *type = g_content_type_guess(path, NULL, 0, NULL);
    GtkRecentData data = {.mime_type = type, .app_name = APPLICATION, .app_exec = "lutforge-editor %f"};
    gtk_recent_manager_add_full(gtk_recent_manager_get_default(), uri, &data);
}

static int newest_first(const void *a, const void *b)
{
    return g_date_time_compare(gtk_recent_info_get_modified((GtkRecentInfo *)b),
                               gtk_recent_info_get_modified((GtkRecentInfo *)a));
}

GStrv ed_recent_paths(void)
{
    g_autoptr(GStrvBuilder) paths = g_strv_builder_new();
    GList *items = g_list_sort(gtk_recent_manager_get_items(gtk_recent_manager_get_default()), newest_first);
    size_t count = 0;
    for (GList *item = items; item && count < MAX_RECENT; item = item->next) {
        g_autofree char *path = g_filename_from_uri(gtk_recent_info_get_uri(item->data), NULL, NULL);
        if (path && gtk_recent_info_has_application(item->data, APPLICATION) && gtk_recent_info_exists(item->data)) {
            g_strv_builder_add(paths, path);
            count++;
        }
    }
    g_list_free_full(items, (GDestroyNotify)gtk_recent_info_unref);
    return g_strv_builder_end(paths);
}
