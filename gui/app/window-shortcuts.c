/* The shortcuts window: the open document's pages first, then what every window has. */
#include "app/pages.h"
#include "app/window-private.h"

#define LINES_PER_COLUMN 12

/* GTK 4.8 takes the parts of a shortcuts window only as a builder would add them. */
static void add_part(void *parent, GtkBuilder *builder, void *child)
{
    GTK_BUILDABLE_GET_IFACE(parent)->add_child(parent, builder, child, NULL);
}

static int compare_ids(const void *a, const void *b)
{
    return g_strcmp0(gtk_buildable_get_buildable_id((GtkBuildable *)a),
                     gtk_buildable_get_buildable_id((GtkBuildable *)b));
}

/* In the order of their ids. */
static void add_groups(GtkWidget *section, const char *folder)
{
    g_autofree char *path = g_strdup_printf(ED_RESOURCE("%s/shortcuts.ui"), folder);
    if (!g_resources_get_info(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL, NULL, NULL))
        return;
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(path);
    g_autoptr(GSList) groups = NULL;
    g_autoptr(GSList) objects = gtk_builder_get_objects(builder);
    for (GSList *item = objects; item; item = item->next)
        if (GTK_IS_SHORTCUTS_GROUP(item->data))
            groups = g_slist_insert_sorted(groups, item->data, compare_ids);
    for (GSList *item = groups; item; item = item->next)
        add_part(section, builder, item->data);
}

void ed_window_show_shortcuts(EdWindow *self)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new();
    /* One column until the end: GTK 4.8 shuffles the groups each time that it breaks them into pages. */
    GtkWidget *section =
        g_object_new(GTK_TYPE_SHORTCUTS_SECTION, "section-name", "editor", "max-height", G_MAXINT, NULL);
    const EdPageType *type;
    for (size_t i = 0; self->document && (type = ed_page_type(lf_chip_kind(ed_document_chip(self->document)), i)); i++)
        if (type->folder)
            add_groups(section, type->folder);
    add_groups(section, "app");
    g_object_set(section, "max-height", LINES_PER_COLUMN, NULL);
    GtkWindow *window = g_object_new(GTK_TYPE_SHORTCUTS_WINDOW, "transient-for", self, "modal", TRUE,
                                     "destroy-with-parent", TRUE, NULL);
    add_part(window, builder, section);
    gtk_window_present(window);
}
