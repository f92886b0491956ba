/* The ways that a document comes into the window. */
#include "app/recent.h"
#include "app/window-private.h"
#include "base/embedded.h"

void ed_window_open(EdWindow *self, const char *path, const LfOptions *options)
{
    g_autoptr(LfFindings) notes = lf_findings_new();
    g_autoptr(GError) error = NULL;
    if (ed_window_refuse_if_held(self))
        return;
    /* Read first: a file that cannot be read is no reason to give up the one that is open. */
    EdDocument *document = ed_document_open(path, options, notes, &error);
    if (!document) {
        ed_error_page_set(self->error_page, path, options, error);
        ed_window_show_view(self, "error");
        return;
    }
    if (ed_document_path(document))
        ed_recent_add(ed_document_path(document));
    ed_window_leave(self, document);
    if (lf_findings_count(notes))
        ed_toast_outcome(GTK_WIDGET(self), "Opened, with notes", NULL, notes);
}

void ed_window_open_file(EdWindow *self, GFile *file, const LfOptions *options)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *uri = g_file_get_uri(file);
    if (g_file_peek_path(file)) {
        ed_window_open(self, g_file_peek_path(file), options);
        return;
    }
    lf_fail(&error, LF_ERROR_INPUT, uri, "this is not a local file; copy it to this computer first");
    ed_show_error(GTK_WIDGET(self), "Cannot Open the File", error);
}

static void on_picked(GtkWidget *window, const char *const *paths, G_GNUC_UNUSED void *data)
{
    ed_window_open(ED_WINDOW(window), paths[0], NULL);
}

void ed_window_pick_and_open(EdWindow *self)
{
    /* Formats are found by content, so no name is hidden. */
    if (!ed_window_refuse_if_held(self))
        ed_pick_file(GTK_WIDGET(self), &(EdFileRequest){.title = "Open a Project or an Image"}, on_picked, NULL);
}

void ed_window_reload(EdWindow *self)
{
    g_autofree char *path = g_strdup(ed_document_path(self->document));
    ed_window_open(self, path, ed_document_options(self->document));
}

static void open_untitled(EdWindow *self, LfProject *project, const char *name, const GError *error)
{
    if (project)
        ed_window_leave(self, ed_document_new_untitled(project, name, false));
    else
        ed_show_error(GTK_WIDGET(self), "Cannot Start the Project", error);
}

void ed_window_new_project(EdWindow *self, const char *chip_name)
{
    g_autoptr(GError) error = NULL;
    const LfChip *chip = lf_chip_find(chip_name, &error);
    LfProject *project = chip ? lf_project_new(chip, &error) : NULL;
    open_untitled(self, project, "Untitled", error);
}

void ed_window_open_sample(EdWindow *self, const char *path)
{
    for (const LfEmbeddedFile *file = lf_embedded_files; file->path; file++) {
        if (!g_str_equal(file->path, path))
            continue;
        g_autoptr(GError) error = NULL;
        g_autoptr(GBytes) yaml = g_bytes_new_static(file->text, strlen(file->text));
        g_autofree char *name = g_path_get_basename(file->path);
        LfProject *project = lf_project_parse(yaml, name, NULL, &error);
        open_untitled(self, project, name, error);
        return;
    }
}

static gboolean on_drop(EdWindow *self, const GValue *value)
{
    const GSList *files = g_value_get_boxed(value);
    if (!files)
        return FALSE;
    ed_window_open_file(self, files->data, NULL);
    for (files = files->next; files; files = files->next) {
        EdWindow *other = ed_window_new(gtk_window_get_application(GTK_WINDOW(self)));
        gtk_window_present(GTK_WINDOW(other));
        ed_window_open_file(other, files->data, NULL);
    }
    return TRUE;
}

void ed_window_accept_drops(EdWindow *self)
{
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
}
