/* The dialogs that page.h offers. */
#include "common/page.h"
#include "common/widgets.h"

/* Longer messages scroll, so that the dialog's button stays on the screen. */
#define MAX_BODY_SIZE 400

static void show_long_text(GtkWidget *widget, const char *heading, const char *text, bool preformatted)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(ED_RESOURCE("common/report.ui"));
    GtkWindow *dialog = GTK_WINDOW(gtk_builder_get_object(builder, "report_dialog"));
    GtkLabel *label = GTK_LABEL(gtk_builder_get_object(builder, "report"));
    g_autofree char *valid = g_strchomp(g_utf8_make_valid(text, -1));
    gtk_label_set_text(label, valid);
    ed_set_css_class(GTK_WIDGET(label), "monospace", preformatted);
    gtk_window_set_title(dialog, heading);
    gtk_window_set_transient_for(dialog, ed_main_window(widget));
    gtk_window_present(dialog);
}

void ed_show_error(GtkWidget *widget, const char *heading, const GError *error)
{
    g_autofree char *text = ed_error_text(error);
    if (strlen(text) > MAX_BODY_SIZE) {
        show_long_text(widget, heading, text, false);
        return;
    }
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(ed_main_window(widget), heading, text));
    adw_message_dialog_add_response(dialog, "close", "_Close");
    adw_message_dialog_set_default_response(dialog, "close");
    gtk_window_present(GTK_WINDOW(dialog));
}

void ed_show_report(GtkWidget *widget, const char *heading, const char *report)
{
    show_long_text(widget, heading, report, true);
}

void ed_show_notes(GtkWidget *widget, const char *heading, const LfFindings *notes)
{
    g_autofree char *text = ed_notes_text(notes);
    if (*text)
        show_long_text(widget, heading, text, false);
}

typedef struct {
    GtkWidget *widget;
    EdFilesPicked picked;
    void *data;
} Picking;

static void on_file_response(GtkFileChooserNative *chooser, int response, Picking *picking)
{
    g_autoptr(GListModel) files = gtk_file_chooser_get_files(GTK_FILE_CHOOSER(chooser));
    g_autoptr(GPtrArray) paths = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    g_autoptr(GError) error = NULL;
    for (guint i = 0; response == GTK_RESPONSE_ACCEPT && i < g_list_model_get_n_items(files) && !error; i++) {
        g_autoptr(GFile) file = g_list_model_get_item(files, i);
        g_autofree char *uri = g_file_get_uri(file);
        if (g_file_peek_path(file))
            g_ptr_array_add(paths, g_file_get_path(file));
        else
            lf_fail(&error, LF_ERROR_INPUT, uri, "this is not a local file; use a folder on this computer");
    }
    g_object_unref(chooser);
    if (ed_main_window(picking->widget) && error)
        ed_show_error(picking->widget, "Cannot Use That File", error);
    else if (ed_main_window(picking->widget) && paths->len)
        picking->picked(picking->widget, (const char *const *)paths->pdata, picking->data);
    g_object_unref(picking->widget);
    g_free(picking);
}

static void add_filter(GtkFileChooser *chooser, const char *name, const char *patterns)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    g_auto(GStrv) words = g_strsplit(patterns, " ", -1);
    gtk_file_filter_set_name(filter, name);
    for (char **word = words; *word; word++) {
        /* A suffix matches in any letter case. */
        if (g_str_has_prefix(*word, "*."))
            gtk_file_filter_add_suffix(filter, *word + 2);
        else
            gtk_file_filter_add_pattern(filter, *word);
    }
    gtk_file_chooser_add_filter(chooser, filter);
}

void ed_pick_file(GtkWidget *widget, const EdFileRequest *request, EdFilesPicked picked, void *data)
{
    GtkWindow *window = ed_main_window(widget);
    GtkFileChooserAction action = request->save_as ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN;
    GtkFileChooserNative *native = gtk_file_chooser_native_new(request->title, window, action, NULL, NULL);
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(native);
    if (request->filter_name)
        add_filter(chooser, request->filter_name, request->patterns);
    add_filter(chooser, "All Files", "*");
    gtk_file_chooser_set_select_multiple(chooser, request->several);

    EdDocument *document = ed_document_of(widget);
    const char *path = document ? ed_document_path(document) : NULL;
    g_autofree char *folder_path = path ? g_path_get_dirname(path) : g_get_current_dir();
    g_autoptr(GFile) folder = g_file_new_for_path(folder_path);
    gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    if (request->save_as)
        gtk_file_chooser_set_current_name(chooser, request->save_as);

    Picking *picking = g_new(Picking, 1);
    *picking = (Picking){g_object_ref(widget), picked, data};
    g_signal_connect(native, "response", G_CALLBACK(on_file_response), picking);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(native), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(native));
}
