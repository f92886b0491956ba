/* Offering the drafts that a crash has left, one after another. */
#include "app/window-private.h"

#define ORPHANS_KEY "ed-orphans"

static void offer_next(EdWindow *self);

static void recover(EdWindow *self, EdDraft *draft)
{
    g_autoptr(GError) error = NULL;
    EdDocument *document = ed_draft_recover(draft, &error);
    if (!document) {
        ed_show_error(GTK_WIDGET(self), "Cannot Recover the Work", error);
        ed_draft_free(draft);
        return;
    }
    EdWindow *window = self;
    if (self->document && (ed_document_is_modified(self->document) ||
                           g_strcmp0(ed_document_path(self->document), ed_document_path(document)) != 0)) {
        window = ed_window_new(gtk_window_get_application(GTK_WINDOW(self)));
        gtk_window_present(GTK_WINDOW(window));
    }
    ed_window_install(window, document);
    /* The old draft goes only once there is a new one. */
    if (ed_draft_flush(window->draft))
        ed_draft_discard(draft);
    else
        ed_draft_free(draft);
}

static void on_response(EdWindow *self, const char *response)
{
    EdDraft *draft = g_ptr_array_steal_index(g_object_get_data(G_OBJECT(self), ORPHANS_KEY), 0);
    if (g_str_equal(response, "recover"))
        recover(self, draft);
    else if (g_str_equal(response, "discard"))
        ed_draft_discard(draft);
    else
        ed_draft_free(draft);
    offer_next(self);
}

static void offer_next(EdWindow *self)
{
    GPtrArray *orphans = g_object_get_data(G_OBJECT(self), ORPHANS_KEY);
    if (!orphans->len)
        return;
    g_autoptr(GDateTime) time = ed_draft_time(orphans->pdata[0]);
    g_autofree char *when = g_date_time_format(time, "%F at %R");
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(self), "Recover Unsaved Work?", NULL));
    adw_message_dialog_format_body(dialog, "The editor ended before “%s” was saved. Its last change was on %s.",
                                   ed_draft_name(orphans->pdata[0]), when);
    adw_message_dialog_add_responses(dialog, "close", "_Later", "discard", "_Discard", "recover", "_Recover", NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "recover", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "recover");
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_response), self, G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

void ed_window_offer_drafts(EdWindow *self)
{
    GPtrArray *orphans = ed_draft_find_orphans();
    g_ptr_array_set_free_func(orphans, (GDestroyNotify)ed_draft_free);
    g_object_set_data_full(G_OBJECT(self), ORPHANS_KEY, orphans, (GDestroyNotify)g_ptr_array_unref);
    offer_next(self);
}
