/* Saving, and the questions that keep work from being lost. */
#include "app/recent.h"
#include "app/window-private.h"

typedef enum { THEN_STAY, THEN_LEAVE } Then;

static void finish_leaving(EdWindow *self)
{
    if (ed_window_refuse_if_held(self))
        return;
    if (self->next_document)
        ed_window_install(self, g_steal_pointer(&self->next_document));
    else
        ed_window_destroy(self);
}

static void write_project(EdWindow *self, const char *path, Then then)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *own_path = g_strdup(path);
    if (!ed_document_save(self->document, own_path, &error)) {
        ed_show_error(GTK_WIDGET(self), "Cannot Save the Project", error);
        return;
    }
    ed_recent_add(own_path);
    if (then == THEN_STAY)
        return;
    /* What was read from this file before the question is out of date now. */
    if (self->next_document &&
        g_strcmp0(ed_document_path(self->next_document), ed_document_path(self->document)) == 0) {
        g_clear_object(&self->next_document);
        ed_window_show_view(self, "document");
        return;
    }
    finish_leaving(self);
}

char *ed_window_suggest_name(EdWindow *self, const char *extension)
{
    g_autofree char *stem = g_strdelimit(g_strdup(ed_document_name(self->document)), "/", '-');
    if (g_str_has_suffix(stem, ".gz"))
        *strrchr(stem, '.') = '\0';
    char *dot = strrchr(stem, '.');
    if (dot && dot != stem)
        *dot = '\0';
    return g_strconcat(stem, extension, NULL);
}

static void on_picked(GtkWidget *window, const char *const *paths, void *then)
{
    write_project(ED_WINDOW(window), paths[0], (Then)GPOINTER_TO_UINT(then));
}

static void save_as(EdWindow *self, Then then)
{
    g_autofree char *name = ed_window_suggest_name(self, ".yaml");
    EdFileRequest request = {
        .title = "Save the Project", .save_as = name, .filter_name = "Projects", .patterns = "*.yaml *.yml"};
    ed_pick_file(GTK_WIDGET(self), &request, on_picked, GUINT_TO_POINTER(then));
}

/* An answer may close the window, and a dialog of libadwaita 1.2 must not outlive its parent. */
static void leave_parent(GtkWindow *dialog)
{
    gtk_window_set_transient_for(dialog, NULL);
}

static AdwMessageDialog *question_new(EdWindow *self, const char *heading, const char *body_format, const char *risky,
                                      const char *safe)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(self), heading, NULL));
    adw_message_dialog_format_body(dialog, body_format, ed_document_name(self->document));
    adw_message_dialog_add_responses(dialog, "close", "_Cancel", "risky", risky, "safe", safe, NULL);
    adw_message_dialog_set_response_appearance(dialog, "risky", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "safe", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "safe");
    g_signal_connect(dialog, "response", G_CALLBACK(leave_parent), NULL);
    gtk_window_present(GTK_WINDOW(dialog));
    return dialog;
}

static void on_overwrite_response(GtkWidget *dialog, const char *response, EdWindow *self)
{
    Then then = (Then)GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(dialog), "then"));
    if (g_str_equal(response, "risky"))
        write_project(self, ed_document_path(self->document), then);
    else if (g_str_equal(response, "safe"))
        save_as(self, then);
}

static void save(EdWindow *self, Then then)
{
    if (!ed_document_has_project_file(self->document)) {
        save_as(self, then);
    } else if (ed_document_check_disk(self->document) != ED_DISK_CHANGED) {
        write_project(self, ed_document_path(self->document), then);
    } else {
        AdwMessageDialog *dialog = question_new(self, "Overwrite the Changed File?",
                                                "Another program has changed “%s”. Saving over it loses those changes.",
                                                "_Overwrite", "Save _As…");
        g_object_set_data(G_OBJECT(dialog), "then", GUINT_TO_POINTER(then));
        g_signal_connect_object(dialog, "response", G_CALLBACK(on_overwrite_response), self, 0);
    }
}

void ed_window_save(EdWindow *self)
{
    ed_window_finish_typing(self);
    save(self, THEN_STAY);
}

void ed_window_save_as(EdWindow *self)
{
    ed_window_finish_typing(self);
    save_as(self, THEN_STAY);
}

static void on_leave_response(EdWindow *self, const char *response)
{
    if (g_str_equal(response, "risky"))
        finish_leaving(self);
    else if (g_str_equal(response, "safe"))
        save(self, THEN_LEAVE);
}

void ed_window_leave(EdWindow *self, EdDocument *next)
{
    g_clear_object(&self->next_document);
    self->next_document = next;
    if (ed_window_refuse_if_held(self))
        return;
    ed_window_finish_typing(self);
    if (!self->document || !ed_document_is_modified(self->document)) {
        finish_leaving(self);
        return;
    }
    ed_window_show_view(self, "document");
    AdwMessageDialog *dialog = question_new(
        self, "Save Changes?", "“%s” has changes that will be lost unless you save them.", "_Discard", "_Save");
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_leave_response), self, G_CONNECT_SWAPPED);
}
