/* An entry for each of the project's values. Enter, or leaving the entry, commits it. */
#include "common/widgets.h"
#include "gamma/gamma-page.h"

#define ENTRY_CHARS 7

static EdGammaPage *page_of(GtkWidget *entry)
{
    EdGammaPage *self = (EdGammaPage *)gtk_widget_get_ancestor(entry, ED_TYPE_GAMMA_PAGE);
    return self && self->document ? self : NULL;
}

static void show_value(EdGammaPage *self, GtkWidget *entry)
{
    const LfGamma *gamma = ed_gamma_page_model(self);
    const char *key = gtk_widget_get_name(entry);
    LfNumber text = lf_gamma_get_text(gamma, key);
    size_t reference = 0;
    if (!g_str_equal(text.text, gtk_editable_get_text(GTK_EDITABLE(entry))))
        gtk_editable_set_text(GTK_EDITABLE(entry), text.text);
    if (lf_gamma_find_reference(gamma, key, &reference))
        ed_set_css_class(entry, "error",
                         !lf_gamma_is_in_order(gamma, reference) || !lf_gamma_is_within_rails(gamma, reference));
}

void ed_gamma_form_refresh(EdGammaPage *self)
{
    for (guint i = 0; i < self->entries->len; i++)
        show_value(self, self->entries->pdata[i]);
}

void ed_gamma_form_focus(EdGammaPage *self, const char *key)
{
    for (guint i = 0; i < self->entries->len; i++)
        if (g_str_equal(gtk_widget_get_name(self->entries->pdata[i]), key))
            gtk_widget_grab_focus(self->entries->pdata[i]);
}

static void commit(GtkWidget *entry)
{
    EdGammaPage *self = page_of(entry);
    const char *key = gtk_widget_get_name(entry), *text = gtk_editable_get_text(GTK_EDITABLE(entry));
    if (!self || g_str_equal(text, lf_gamma_get_text(ed_gamma_page_model(self), key).text))
        return;
    g_autoptr(GError) error = NULL;
    if (lf_gamma_set_text(ed_document_edit(self->document), key, text, ed_gamma_page_is_mirrored(self), &error)) {
        g_autofree char *label = g_strconcat("Set ", key, NULL);
        ed_document_commit(self->document, label);
    } else {
        g_autofree char *message = ed_error_text(error);
        ed_document_cancel(self->document);
        ed_toast(entry, "%s", message);
    }
    show_value(self, entry);
}

static void select_reference(GtkWidget *entry)
{
    EdGammaPage *self = page_of(entry);
    size_t reference = 0;
    if (self && lf_gamma_find_reference(ed_gamma_page_model(self), gtk_widget_get_name(entry), &reference))
        ed_gamma_page_select(self, reference);
}

static void connect_entry(EdGammaPage *self, GtkWidget *entry)
{
    gtk_editable_set_width_chars(GTK_EDITABLE(entry), ENTRY_CHARS);
    gtk_editable_set_max_width_chars(GTK_EDITABLE(entry), ENTRY_CHARS);
    /* Ctrl+Z is the document's. */
    gtk_editable_set_enable_undo(GTK_EDITABLE(entry), FALSE);
    gtk_widget_add_css_class(entry, "numeric");
    g_signal_connect(entry, "activate", G_CALLBACK(commit), NULL);
    GtkEventController *focus = ed_listen(entry, gtk_event_controller_focus_new(), "leave", G_CALLBACK(commit));
    g_signal_connect_swapped(focus, "enter", G_CALLBACK(select_reference), entry);
    g_ptr_array_add(self->entries, entry);
}

static void add_reference(EdGammaPage *self, size_t reference, int column, int row)
{
    g_autofree char *name = g_strdup_printf("V%zu", reference);
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "name", lf_gamma_key(reference).text, NULL);
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", name, "xalign", 1.0, "mnemonic-widget", entry, NULL);
    gtk_grid_attach(self->references, label, column, row, 1, 1);
    gtk_grid_attach(self->references, entry, column + 1, row, 1, 1);
    connect_entry(self, entry);
}

void ed_gamma_form_attach(EdGammaPage *self)
{
    const LfGamma *gamma = ed_gamma_page_model(self);
    for (size_t reference = 0; reference < lf_gamma_tap_count(gamma); reference++) {
        add_reference(self, reference, 0, (int)reference);
        add_reference(self, lf_gamma_partner(gamma, reference), 2, (int)reference);
    }
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self->panel)); child;
         child = gtk_widget_get_next_sibling(child))
        if (GTK_IS_ENTRY(child))
            connect_entry(self, child);
}
