#include "app/findings-bar.h"

#include "common/widgets.h"

/* Keeps a drag smooth in a file with hundreds of faults; the count still tells of all. */
#define MAX_ROWS 100

struct _EdFindingsBar {
    GtkBox parent;

    GtkToggleButton *findings_toggle;
    GtkImage *icon, *arrow;
    GtkLabel *findings_count, *first_label;
    GtkWidget *first_finding, *scroller;
    GtkListBox *findings;
    EdDocument *document;
};

G_DEFINE_FINAL_TYPE(EdFindingsBar, ed_findings_bar, GTK_TYPE_BOX)

/* The gravest first, and otherwise in the order of the check. NULL past the last. */
static const LfFinding *finding_at(EdFindingsBar *self, size_t position)
{
    const LfFindings *findings = ed_document_findings(self->document);
    for (int severity = LF_SEVERITY_ERROR; severity >= LF_SEVERITY_NOTE; severity--)
        for (size_t i = 0; i < lf_findings_count(findings); i++)
            if ((int)lf_findings_get(findings, i)->severity == severity && position-- == 0)
                return lf_findings_get(findings, i);
    return NULL;
}

static void show_severity(GtkImage *image, const LfFinding *finding)
{
    static const char *const icons[] = {"dialog-information-symbolic", "dialog-warning-symbolic",
                                        "dialog-error-symbolic"};
    static const char *const classes[] = {"accent", "warning", "error"};
    const char *icon = finding ? icons[finding->severity] : "emblem-ok-symbolic";
    if (g_strcmp0(gtk_image_get_icon_name(image), icon) == 0)
        return;
    gtk_image_set_from_icon_name(image, icon);
    gtk_widget_set_css_classes(GTK_WIDGET(image),
                               (const char *[]){finding ? classes[finding->severity] : "success", NULL});
    gtk_accessible_update_property(GTK_ACCESSIBLE(image), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   finding ? lf_severity_name(finding->severity) : "no findings", -1);
}

static GtkListBoxRow *append_row(EdFindingsBar *self)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 9));
    GtkWidget *rule = g_object_new(GTK_TYPE_LABEL, "valign", GTK_ALIGN_START, NULL);
    gtk_widget_add_css_class(rule, "dim-label");
    gtk_box_append(box, g_object_new(GTK_TYPE_IMAGE, "valign", GTK_ALIGN_START, NULL));
    gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "xalign", 0.0,
                                     "hexpand", TRUE, NULL));
    gtk_box_append(box, rule);
    gtk_list_box_append(self->findings, GTK_WIDGET(box));
    return GTK_LIST_BOX_ROW(gtk_widget_get_parent(GTK_WIDGET(box)));
}

/* Rows are reused, since this runs at every step of a drag. */
static void show_list(EdFindingsBar *self)
{
    int count = 0;
    GtkListBoxRow *row;
    for (const LfFinding *finding; count < MAX_ROWS && (finding = finding_at(self, (size_t)count)); count++) {
        row = gtk_list_box_get_row_at_index(self->findings, count);
        GtkWidget *icon = gtk_widget_get_first_child(gtk_list_box_row_get_child(row ? row : append_row(self)));
        GtkWidget *message = gtk_widget_get_next_sibling(icon);
        show_severity(GTK_IMAGE(icon), finding);
        ed_label_set(GTK_LABEL(message), finding->message);
        ed_label_set(GTK_LABEL(gtk_widget_get_next_sibling(message)), finding->rule ? finding->rule : "");
    }
    while ((row = gtk_list_box_get_row_at_index(self->findings, count)))
        gtk_list_box_remove(self->findings, GTK_WIDGET(row));
}

static void refresh(EdFindingsBar *self)
{
    g_autoptr(GString) counts = g_string_new(NULL);
    for (int severity = LF_SEVERITY_ERROR; severity >= LF_SEVERITY_NOTE; severity--) {
        size_t count = lf_findings_count_severity(ed_document_findings(self->document), (LfSeverity)severity);
        if (count)
            g_string_append_printf(counts, "%s%zu %s%s", counts->len ? ", " : "", count,
                                   lf_severity_name((LfSeverity)severity), count == 1 ? "" : "s");
    }
    const LfFinding *first = finding_at(self, 0);
    bool open = gtk_toggle_button_get_active(self->findings_toggle);
    show_severity(self->icon, first);
    ed_label_set(self->findings_count, first ? counts->str : "No findings");
    ed_label_set(self->first_label, first ? first->message : "");
    gtk_widget_set_visible(self->first_finding, first && !open);
    gtk_widget_set_visible(self->scroller, open);
    if (open)
        show_list(self);
}

static void on_toggled(EdFindingsBar *self)
{
    bool open = gtk_toggle_button_get_active(self->findings_toggle);
    gtk_image_set_from_icon_name(self->arrow, open ? "pan-down-symbolic" : "pan-up-symbolic");
    refresh(self);
}

static void reveal(EdFindingsBar *self, size_t position)
{
    const LfFinding *finding = finding_at(self, position);
    if (finding)
        ed_document_reveal(self->document, finding);
}

static void on_first_clicked(EdFindingsBar *self)
{
    gtk_toggle_button_set_active(self->findings_toggle, TRUE);
    reveal(self, 0);
}

static void on_row_activated(EdFindingsBar *self, GtkListBoxRow *row)
{
    reveal(self, (size_t)gtk_list_box_row_get_index(row));
}

void ed_findings_bar_set_document(EdFindingsBar *self, EdDocument *document)
{
    if (self->document)
        g_signal_handlers_disconnect_by_data(self->document, self);
    g_set_object(&self->document, document);
    g_signal_connect_object(document, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    refresh(self);
}

bool ed_findings_bar_toggle(EdFindingsBar *self)
{
    gtk_toggle_button_set_active(self->findings_toggle, !gtk_toggle_button_get_active(self->findings_toggle));
    GtkListBoxRow *row = gtk_list_box_get_row_at_index(self->findings, 0);
    return row && gtk_toggle_button_get_active(self->findings_toggle) && gtk_widget_grab_focus(GTK_WIDGET(row));
}

static void ed_findings_bar_dispose(GObject *object)
{
    g_clear_object(&ED_FINDINGS_BAR(object)->document);
    G_OBJECT_CLASS(ed_findings_bar_parent_class)->dispose(object);
}

static void ed_findings_bar_class_init(EdFindingsBarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = ed_findings_bar_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, ED_RESOURCE("app/findings-bar.ui"));
    gtk_widget_class_bind_template_child(widget_class, EdFindingsBar, findings_toggle);
    gtk_widget_class_bind_template_child(widget_class, EdFindingsBar, icon);
    gtk_widget_class_bind_template_child(widget_class, EdFindingsBar, arrow);
    gtk_widget_class_bind_template_child(widget_class, EdFindingsBar, findings_count);
    gtk_widget_class_bind_template_child(widget_class, EdFindingsBar, first_label);
    gtk_widget_class_bind_template_child(widget_class, EdFindingsBar, first_finding);
    gtk_widget_class_bind_template_child(widget_class, EdFindingsBar, scroller);
    gtk_widget_class_bind_template_child(widget_class, EdFindingsBar, findings);
    gtk_widget_class_bind_template_callback(widget_class, on_toggled);
    gtk_widget_class_bind_template_callback(widget_class, on_first_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
}

static void ed_findings_bar_init(EdFindingsBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
