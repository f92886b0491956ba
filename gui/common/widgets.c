#include "common/widgets.h"

#include "common/page.h"

#define REFRESH_KEY "ed-refresh"

static void refresh_if_mapped(GtkWidget *widget)
{
    EdRefresh refresh = (EdRefresh)g_object_get_data(G_OBJECT(widget), REFRESH_KEY);
    if (gtk_widget_get_mapped(widget))
        refresh(widget);
}

void ed_follow_document(GtkWidget *widget, EdDocument *document, EdRefresh refresh)
{
    g_object_set_data(G_OBJECT(widget), REFRESH_KEY, (void *)refresh);
    g_signal_connect_object(document, "changed", G_CALLBACK(refresh_if_mapped), widget, G_CONNECT_SWAPPED);
    g_signal_connect(widget, "map", G_CALLBACK(refresh_if_mapped), NULL);
}

GtkWindow *ed_main_window(GtkWidget *widget)
{
    GtkWindow *window = (GtkWindow *)gtk_widget_get_root(widget);
    while (GTK_IS_WINDOW(window) && !GTK_IS_APPLICATION_WINDOW(window))
        window = gtk_window_get_transient_for(window);
    return GTK_IS_WINDOW(window) ? window : NULL;
}

void ed_label_set(GtkLabel *label, const char *text)
{
    if (g_strcmp0(gtk_label_get_text(label), text) != 0)
        gtk_label_set_text(label, text);
}

void ed_set_css_class(GtkWidget *widget, const char *name, bool wanted)
{
    if (wanted)
        gtk_widget_add_css_class(widget, name);
    else
        gtk_widget_remove_css_class(widget, name);
}

void ed_describe(GtkWidget *widget, const char *text)
{
    gtk_widget_set_tooltip_text(widget, text);
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, text, -1);
}

AdwActionRow *ed_plain_row_new(const char *title, const char *subtitle)
{
    /* In separate steps: the text must not arrive while the labels still parse markup. */
    AdwActionRow *row = g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, NULL);
    adw_preferences_row_set_title(ADW_PREFERENCES_ROW(row), title);
    adw_action_row_set_subtitle(row, subtitle ? subtitle : "");
    return row;
}

void ed_list_clear(GtkListBox *list)
{
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(list, 0));)
        gtk_list_box_remove(list, GTK_WIDGET(row));
}

bool ed_string_list_update(GtkStringList *list, guint first, const char *const *strings)
{
    const guint count = g_list_model_get_n_items(G_LIST_MODEL(list)) - first;
    guint same = 0;
    while (strings[same] && g_strcmp0(strings[same], gtk_string_list_get_string(list, first + same)) == 0)
        same++;
    if (!strings[same] && same == count)
        return false;
    gtk_string_list_splice(list, first + same, count - same, strings + same);
    return true;
}

void ed_drop_down_set_names(GtkDropDown *drop_down, GtkStringList *names)
{
    g_autoptr(GtkListItemFactory) factory =
        gtk_builder_list_item_factory_new_from_resource(NULL, ED_RESOURCE("common/name-item.ui"));
    gtk_drop_down_set_model(drop_down, G_LIST_MODEL(names));
    gtk_drop_down_set_factory(drop_down, factory);
}

void ed_spin_ignore_wheel(GtkSpinButton *spin)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(spin));
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_EVENT_CONTROLLER_SCROLL(controller))
            gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(controller), GTK_PHASE_NONE);
    }
}

void *ed_listen(GtkWidget *widget, void *controller, const char *signal, GCallback handler)
{
    g_signal_connect_swapped(controller, signal, handler, widget);
    gtk_widget_add_controller(widget, controller);
    return controller;
}

void ed_set_cursor(GtkWidget *widget, const char *name)
{
    GdkCursor *cursor = gtk_widget_get_cursor(widget);
    if (!cursor || g_strcmp0(gdk_cursor_get_name(cursor), name) != 0)
        gtk_widget_set_cursor_from_name(widget, name);
}

GtkShortcut *ed_shortcut_new(const EdBinding *binding)
{
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;
    g_action_parse_detailed_name(binding->action, &name, &target, NULL);
    GtkShortcut *shortcut =
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string(binding->keys), gtk_named_action_new(name));
    gtk_shortcut_set_arguments(shortcut, target);
    return shortcut;
}

void ed_add_bindings(GtkWidgetClass *widget_class, const EdBinding *bindings)
{
    for (; bindings->keys; bindings++) {
        GtkShortcut *shortcut = ed_shortcut_new(bindings);
        gtk_widget_class_add_shortcut(widget_class, shortcut);
        g_object_unref(shortcut);
    }
}

static void remove_menu(void *popover)
{
    gtk_widget_unparent(popover);
    g_object_unref(popover);
}

/* A menu closes before its item's action runs, and finds that action through its parent. */
static void on_menu_closed(GtkWidget *popover)
{
    g_idle_add_once(remove_menu, g_object_ref(popover));
}

char *ed_capitalise(const char *text, bool is_name)
{
    char *result = g_utf8_make_valid(text, -1);
    result[0] = g_ascii_toupper(result[0]);
    return is_name ? g_strdelimit(result, "-_", ' ') : result;
}

char *ed_without_flags(const char *text)
{
    g_autoptr(GRegex) flag = g_regex_new("(?<=^|[ (])--([a-z][a-z-]*)", G_REGEX_MULTILINE, 0, NULL);
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    return g_regex_replace(flag, valid, -1, 0, "“\\1”", 0, NULL);
}

char *ed_error_text(const GError *error)
{
    static const char prefix[] = "error: ";
    g_autofree char *text = ed_without_flags(error->message);
    return g_str_has_prefix(text, prefix) ? ed_capitalise(text + strlen(prefix), false) : g_steal_pointer(&text);
}

char *ed_notes_text(const LfFindings *notes)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t i = 0; i < lf_findings_count(notes); i++) {
        lf_finding_append(lf_findings_get(notes, i), NULL, false, text);
        g_string_append_c(text, '\n');
    }
    return ed_without_flags(text->str);
}

static void show_menu(void *popover)
{
    if (gtk_widget_get_root(popover))
        gtk_popover_popup(popover);
    g_object_unref(popover);
}

void ed_popup_menu(GtkWidget *widget, GMenuModel *menu, double x, double y)
{
    GtkWidget *popover = gtk_popover_menu_new_from_model_full(menu, GTK_POPOVER_MENU_NESTED);
    gtk_widget_set_parent(popover, widget);
    /* Beside the point, it can slide up and down to fit the screen. */
    gtk_popover_set_position(GTK_POPOVER(popover), GTK_POS_RIGHT);
    gtk_widget_set_valign(popover, GTK_ALIGN_START);
    gtk_popover_set_has_arrow(GTK_POPOVER(popover), FALSE);
    gtk_popover_set_pointing_to(GTK_POPOVER(popover), &(GdkRectangle){(int)x, (int)y, 1, 1});
    g_signal_connect(popover, "closed", G_CALLBACK(on_menu_closed), NULL);
    /* A new menu gets its separators when idle, and would be too short for them if it opened now. */
    g_idle_add_once(show_menu, g_object_ref(popover));
}

char *ed_display_folder(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    const char *home = g_get_home_dir();
    size_t length = strlen(home);
    bool at_home = g_str_has_prefix(folder, home) && (folder[length] == '/' || !folder[length]);
    g_autofree char *short_folder = at_home ? g_strconcat("~", folder + length, NULL) : g_strdup(folder);
    return g_filename_display_name(short_folder);
}
