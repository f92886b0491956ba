#include "device/question.h"

#include "common/page.h"
#include "common/widgets.h"

#define CONSENT_WORD "BURN"

typedef struct {
    EdJob *job;
    GtkWindow *dialog;
    GSource *stop_source;
} Asking;

static void answer(Asking *asking, bool yes)
{
    g_signal_handlers_disconnect_by_data(asking->dialog, asking);
    if (asking->stop_source)
        g_source_destroy(asking->stop_source);
    g_clear_pointer(&asking->stop_source, g_source_unref);
    gtk_window_destroy(asking->dialog);
    ed_job_answer(asking->job, yes);
    g_free(asking);
}

static gboolean on_close(Asking *asking)
{
    answer(asking, false);
    return TRUE;
}

static gboolean on_stop(G_GNUC_UNUSED GCancellable *stop, void *asking)
{
    answer(asking, false);
    return G_SOURCE_REMOVE;
}

static void on_burn(Asking *asking)
{
    answer(asking, true);
}

static void on_response(Asking *asking, const char *response)
{
    answer(asking, g_str_equal(response, "done"));
}

static void on_typed(GtkEditable *entry, GtkWidget *burn_button)
{
    g_autofree char *word = g_strstrip(g_strdup(gtk_editable_get_text(entry)));
    gtk_widget_set_sensitive(burn_button, g_str_equal(word, CONSENT_WORD));
}

static void show_end(GtkTextView *view)
{
    gtk_text_view_scroll_to_mark(view, gtk_text_buffer_get_insert(gtk_text_view_get_buffer(view)), 0, TRUE, 0, 1);
}

/* From its end, as a terminal would: the warnings and the backup's name stand below the fields. */
static void show_plan(GtkTextView *view, const char *plan)
{
    gtk_text_buffer_insert_at_cursor(gtk_text_view_get_buffer(view), plan, -1);
    g_signal_connect_after(view, "map", G_CALLBACK(show_end), NULL);
}

static GtkWindow *consent_dialog_new(Asking *asking, const char *plan)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(ED_RESOURCE("device/consent.ui"));
    GtkWindow *dialog = GTK_WINDOW(gtk_builder_get_object(builder, "consent_dialog"));
    GObject *burn_button = gtk_builder_get_object(builder, "burn_now");
    show_plan(GTK_TEXT_VIEW(gtk_builder_get_object(builder, "plan")), plan);
    g_signal_connect_object(gtk_builder_get_object(builder, "consent"), "changed", G_CALLBACK(on_typed), burn_button,
                            0);
    g_signal_connect_swapped(burn_button, "clicked", G_CALLBACK(on_burn), asking);
    g_signal_connect_swapped(dialog, "close-request", G_CALLBACK(on_close), asking);
    return dialog;
}

/* It has no default button, so the Enter that gave consent cannot also claim that VPP is switched. */
static GtkWindow *vpp_dialog_new(Asking *asking, bool on, const char *text)
{
    /* A voltage must not wrap before its unit. */
    g_autoptr(GRegex) unit = g_regex_new("(?<=\\d) V", 0, 0, NULL);
    g_autofree char *body = g_regex_replace_literal(unit, text, -1, 0, "\u00a0V", 0, NULL);
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(NULL, on ? "Switch VPP On" : "Switch VPP Off", body));
    if (on)
        adw_message_dialog_add_response(dialog, "close", "_Cancel");
    adw_message_dialog_add_response(dialog, "done", on ? "VPP Is _On" : "VPP Is _Off");
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(on_response), asking);
    return GTK_WINDOW(dialog);
}

void ed_question_show(GtkWidget *widget, EdJob *job, LfQuestion question, const char *text, GCancellable *stop)
{
    g_autofree char *valid = g_strchomp(ed_without_flags(text));
    Asking *asking = g_new0(Asking, 1);
    asking->job = job;
    asking->dialog = question == LF_ASK_BURN ? consent_dialog_new(asking, valid)
                                             : vpp_dialog_new(asking, question == LF_ASK_VPP_ON, valid);
    if (question != LF_ASK_VPP_OFF) {
        asking->stop_source = g_cancellable_source_new(stop);
        g_source_set_callback(asking->stop_source, G_SOURCE_FUNC(on_stop), asking, NULL);
        g_source_attach(asking->stop_source, NULL);
    }
    gtk_window_set_transient_for(asking->dialog, ed_main_window(widget));
    gtk_window_present(asking->dialog);
}
