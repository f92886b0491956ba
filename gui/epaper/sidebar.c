/* The banks with their ranges, then the waveforms. */
#include "common/widgets.h"
#include "epaper/commands.h"
#include "epaper/pages.h"
#include "epaper/wording.h"

#define ED_TYPE_SIDEBAR (ed_sidebar_get_type())
G_DECLARE_FINAL_TYPE(EdSidebar, ed_sidebar, ED, SIDEBAR, GtkBox)

typedef enum { ENTRY_HEADING, ENTRY_RANGE, ENTRY_WAVEFORM } EntryKind;

/* What a row stands for. */
typedef struct {
    EntryKind kind;
    unsigned bank;
    unsigned index; /* of the range, or of the waveform */
    bool has_button;
} Entry;

struct _EdSidebar {
    GtkBox parent;

    GtkListBox *project_list;
    GMenuModel *menu;
    EdDocument *document;
    GArray *entries;
    bool updating;
};

G_DEFINE_FINAL_TYPE(EdSidebar, ed_sidebar, GTK_TYPE_BOX)

static GtkListBoxRow *append_row(EdSidebar *self)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6));
    GtkWidget *detail = g_object_new(GTK_TYPE_LABEL, "xalign", 1.0, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, NULL);
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "icon-name", "list-add-symbolic", "has-frame", FALSE, "valign",
                                     GTK_ALIGN_CENTER, NULL);
    gtk_widget_set_css_classes(detail, (const char *[]){"dim-label", "caption", NULL});
    gtk_box_append(
        box, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, NULL));
    gtk_box_append(box, detail);
    gtk_box_append(box, button);
    gtk_list_box_append(self->project_list, GTK_WIDGET(box));
    return GTK_LIST_BOX_ROW(gtk_widget_get_parent(GTK_WIDGET(box)));
}

/* Shows the next entry, in the row that is there already if there is one. Returns the row's button. */
static GtkWidget *show_entry(EdSidebar *self, Entry entry, const char *title, const char *detail, bool selected)
{
    GtkListBoxRow *row = gtk_list_box_get_row_at_index(self->project_list, (int)self->entries->len);
    row = row ? row : append_row(self);
    g_array_append_val(self->entries, entry);
    GtkWidget *label = gtk_widget_get_first_child(gtk_list_box_row_get_child(row));
    GtkWidget *button = gtk_widget_get_last_child(gtk_list_box_row_get_child(row));
    const bool is_heading = entry.kind == ENTRY_HEADING;
    ed_label_set(GTK_LABEL(label), title);
    ed_label_set(GTK_LABEL(gtk_widget_get_next_sibling(label)), detail);
    ed_set_css_class(label, "heading", is_heading);
    gtk_widget_set_name(label, entry.kind == ENTRY_WAVEFORM ? title : NULL);
    gtk_widget_set_margin_top(GTK_WIDGET(row), is_heading && self->entries->len > 1 ? 6 : 0);
    gtk_list_box_row_set_selectable(row, !is_heading);
    gtk_list_box_row_set_activatable(row, !is_heading);
    gtk_widget_set_focusable(GTK_WIDGET(row), !is_heading);
    gtk_widget_set_visible(button, entry.has_button);
    if (selected)
        gtk_list_box_select_row(self->project_list, row);
    return button;
}

/* A negative `bank` stands for no parameter. */
static void set_button(GtkWidget *button, const char *action, int bank, const char *description)
{
    if (g_strcmp0(gtk_widget_get_tooltip_text(button), description) == 0)
        return;
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), NULL);
    gtk_actionable_set_action_target_value(GTK_ACTIONABLE(button), bank < 0 ? NULL : g_variant_new_int32(bank));
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), action);
    ed_describe(button, description);
}

static void show_bank(EdSidebar *self, const LfEpaper *epaper, const LfBank *bank)
{
    g_autofree char *title = g_strdup_printf("Bank %u", bank->index);

    g_autofree char *description = g_strdup_printf("Fill Bank %u with the Selected Waveform", bank->index);
    set_button(show_entry(self, (Entry){.kind = ENTRY_HEADING, .has_button = !bank->programmed}, title,
                          ed_word_bank(epaper, bank), false),
               "project.add-bank", (int)bank->index, description);
    const bool has_selection = ed_document_is_range_selected(self->document) && ed_shown_bank(self->document) == bank;
    for (unsigned range = 0; bank->programmed && range < LF_MAX_RANGES; range++) {
        const LfWaveform *waveform = bank->ranges[range].waveform;
        g_autofree char *temperatures = ed_word_range(bank, range);
        if (waveform || range < lf_bank_range_count(bank))
            show_entry(self, (Entry){ENTRY_RANGE, bank->index, range, false}, temperatures,
                       waveform ? waveform->name : "blank",
                       has_selection && ed_shown_range(self->document) == (int)range);
    }
}

static void refresh(GtkWidget *widget)
{
    EdSidebar *self = ED_SIDEBAR(widget);
    const LfEpaper *epaper = ed_document_model(self->document);
    const LfWaveform *selected =
        ed_document_is_range_selected(self->document) ? NULL : ed_document_waveform(self->document);
    self->updating = true;
    g_array_set_size(self->entries, 0);
    for (unsigned bank = 0; bank < LF_BANKS; bank++)
        show_bank(self, epaper, &epaper->banks[bank]);
    set_button(show_entry(self, (Entry){.kind = ENTRY_HEADING, .has_button = true}, "Waveforms", "", false), "verb.new",
               -1, "New Waveform");
    for (guint i = 0; i < epaper->waveforms->len; i++) {
        const LfWaveform *waveform = epaper->waveforms->pdata[i];
        const LfNumber duration = ed_word_duration(waveform);
        const char *detail = lf_epaper_uses_waveform(epaper, waveform) ? duration.text : "register";
        show_entry(self, (Entry){ENTRY_WAVEFORM, 0, i, false}, waveform->name, detail, waveform == selected);
    }
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(self->project_list, (int)self->entries->len));)
        gtk_list_box_remove(self->project_list, GTK_WIDGET(row));
    self->updating = false;
}

static void on_row_selected(EdSidebar *self, GtkListBoxRow *row)
{
    if (self->updating || !row)
        return;
    const Entry entry = g_array_index(self->entries, Entry, gtk_list_box_row_get_index(row));
    const LfEpaper *epaper = ed_document_model(self->document);
    if (entry.kind == ENTRY_RANGE)
        ed_document_select_range(self->document, entry.bank, entry.index);
    else if (entry.kind == ENTRY_WAVEFORM)
        ed_document_select_waveform(self->document, lf_waveform_name(epaper->waveforms->pdata[entry.index]));
}

static void on_right_click(GtkWidget *list, G_GNUC_UNUSED int count, double x, double y)
{
    EdSidebar *self = ED_SIDEBAR(gtk_widget_get_ancestor(list, ED_TYPE_SIDEBAR));
    GtkListBoxRow *row = gtk_list_box_get_row_at_y(self->project_list, (int)y);
    if (!row || !gtk_list_box_row_get_selectable(row))
        return;
    gtk_list_box_select_row(self->project_list, row);
    gtk_widget_translate_coordinates(list, GTK_WIDGET(self), x, y, &x, &y);
    ed_popup_menu(GTK_WIDGET(self), self->menu, x, y);
}

GtkWidget *ed_epaper_sidebar_new(EdDocument *document)
{
    EdSidebar *self = g_object_new(ED_TYPE_SIDEBAR, NULL);
    self->document = g_object_ref(document);
    ed_follow_document(GTK_WIDGET(self), document, refresh);
    ed_add_project_commands(GTK_WIDGET(self), document);
    ed_add_verb_commands(GTK_WIDGET(self), document);
    return GTK_WIDGET(self);
}

static void ed_sidebar_finalize(GObject *object)
{
    EdSidebar *self = ED_SIDEBAR(object);
    g_clear_object(&self->document);
    g_array_unref(self->entries);
    G_OBJECT_CLASS(ed_sidebar_parent_class)->finalize(object);
}

static void ed_sidebar_class_init(EdSidebarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = ed_sidebar_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, ED_RESOURCE("epaper/sidebar.ui"));
    gtk_widget_class_bind_template_child(widget_class, EdSidebar, project_list);
    gtk_widget_class_bind_template_child(widget_class, EdSidebar, menu);
    gtk_widget_class_bind_template_callback(widget_class, on_row_selected);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Delete, 0, "project.delete-selection", NULL);
}

static void ed_sidebar_init(EdSidebar *self)
{
    /* These work from anywhere in the window, while the sidebar is on show. */
    static const EdBinding bindings[] = {
        {"<Control>t", "verb.new"},    {"<Control>r", "verb.retime"}, {"<Control>b", "verb.balance"},
        {"<Control>p", "verb.spread"}, {"F2", "project.rename"},      {"<Control><Shift>d", "project.duplicate"},
    };
    GtkShortcutController *keys = GTK_SHORTCUT_CONTROLLER(gtk_shortcut_controller_new());
    gtk_shortcut_controller_set_scope(keys, GTK_SHORTCUT_SCOPE_MANAGED);
    for (size_t i = 0; i < G_N_ELEMENTS(bindings); i++)
        gtk_shortcut_controller_add_shortcut(keys, ed_shortcut_new(&bindings[i]));
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(keys));

    self->entries = g_array_new(FALSE, FALSE, sizeof(Entry));
    gtk_widget_init_template(GTK_WIDGET(self));
    GtkGestureSingle *click =
        ed_listen(GTK_WIDGET(self->project_list), gtk_gesture_click_new(), "released", G_CALLBACK(on_right_click));
    gtk_gesture_single_set_button(click, GDK_BUTTON_SECONDARY);
}
