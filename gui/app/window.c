/* The window's content, and what page.h promises of it. */
#include "app/pages.h"
#include "app/recent.h"
#include "app/start-page.h"
#include "app/window-private.h"

#define PAGE_TYPE_KEY "ed-page-type"
#define DETAILS_KEY "ed-details"
#define MAX_TOAST_WIDTH 90

struct EdHold {
    EdWindow *window;
    char *reason;
    GCancellable *stop;
};

G_DEFINE_FINAL_TYPE(EdWindow, ed_window, ADW_TYPE_APPLICATION_WINDOW)

static EdWindow *window_of(GtkWidget *widget)
{
    GtkWindow *window = ed_main_window(widget);
    return window ? ED_WINDOW(window) : NULL;
}

static void describe_step(GtkWidget *button, const char *verb, const char *label)
{
    g_autofree char *text = label ? g_strdup_printf("%s: %s", verb, label) : g_strdup(verb);
    ed_describe(button, text);
}

static void show_disk_state(EdWindow *self)
{
    EdDiskState state = ed_document_disk_state(self->document);
    g_autofree char *text = g_strdup_printf(state == ED_DISK_GONE ? "“%s” is no longer on disk."
                                                                  : "“%s” was changed on disk by another program.",
                                            ed_document_name(self->document));
    ed_label_set(self->disk_label, text);
    gtk_widget_set_visible(GTK_WIDGET(self->disk_bar), state != ED_DISK_SAME);
    gtk_info_bar_set_response_sensitive(self->disk_bar, GTK_RESPONSE_ACCEPT, state == ED_DISK_CHANGED);
}

static void show_title(EdWindow *self, const char *name, const char *place)
{
    g_autofree char *title = name ? g_strdup_printf("%s – lutforge", name) : g_strdup("lutforge");
    gtk_window_set_title(GTK_WINDOW(self), title);
    ed_label_set(self->name_label, name ? name : "lutforge");
    ed_label_set(self->place_label, place ? place : "");
    gtk_widget_set_visible(GTK_WIDGET(self->place_label), place != NULL);
}

static void show_state(EdWindow *self)
{
    const char *view = gtk_stack_get_visible_child_name(self->views);
    EdDocument *document = g_str_equal(view, "document") ? self->document : NULL;
    gtk_widget_set_visible(self->switcher, document && ed_page_type(lf_chip_kind(ed_document_chip(document)), 1));
    gtk_widget_set_visible(self->document_buttons, document != NULL);
    gtk_widget_set_visible(self->history_buttons, document != NULL);
    ed_window_update_actions(self);
    if (!document) {
        show_title(self, g_str_equal(view, "error") ? ed_error_page_name(self->error_page) : NULL, NULL);
        return;
    }
    const char *path = ed_document_path(document);
    g_autofree char *name =
        g_strconcat(ed_document_is_modified(document) ? "• " : "", ed_document_name(document), NULL);
    g_autofree char *folder = path ? ed_display_folder(path) : g_strdup("not saved");
    g_autofree char *place = g_strdup_printf("%s%s · %s", lf_chip_name(ed_document_chip(document)),
                                             path && !ed_document_has_project_file(document) ? " image" : "", folder);
    show_title(self, name, place);
    describe_step(self->undo_button, "Undo", ed_document_undo_label(document));
    describe_step(self->redo_button, "Redo", ed_document_redo_label(document));
    show_disk_state(self);
}

void ed_window_show_view(EdWindow *self, const char *name)
{
    gtk_stack_set_visible_child_name(self->views, name);
    show_state(self);
}

static void on_page_changed(EdWindow *self)
{
    GtkWidget *page = self->pages ? adw_view_stack_get_visible_child(self->pages) : NULL;
    const EdPageType *type = page ? g_object_get_data(G_OBJECT(page), PAGE_TYPE_KEY) : NULL;
    if (type)
        gtk_widget_set_visible(GTK_WIDGET(self->sidebar), type->with_sidebar);
}

static void on_failed(EdWindow *self, const GError *error)
{
    ed_show_error(GTK_WIDGET(self), error->code == LF_ERROR_OUTPUT ? "Cannot Keep a Draft" : "Cannot Make That Change",
                  error);
}

static void on_disk_response(EdWindow *self, int response)
{
    if (response == GTK_RESPONSE_ACCEPT)
        ed_window_reload(self);
    else
        ed_document_ignore_disk(self->document);
}

static void remove_pages(EdWindow *self)
{
    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    for (GtkWidget *page; (page = gtk_widget_get_last_child(GTK_WIDGET(self->pages)));)
        adw_view_stack_remove(self->pages, page);
    adw_bin_set_child(self->sidebar, NULL);
}

static void add_pages(EdWindow *self)
{
    const EdPageType *type;
    adw_bin_set_child(self->sidebar, ed_sidebar_new(self->document));
    for (size_t i = 0; (type = ed_page_type(lf_chip_kind(ed_document_chip(self->document)), i)); i++) {
        GtkWidget *page = type->create(self->document);
        g_object_set_data(G_OBJECT(page), PAGE_TYPE_KEY, (void *)type);
        adw_view_stack_add_titled_with_icon(self->pages, page, type->name, type->title, type->icon);
    }
    on_page_changed(self);
}

void ed_window_focus_page(EdWindow *self)
{
    GtkWidget *page = adw_view_stack_get_visible_child(self->pages);
    if (page && !gtk_widget_grab_focus(page))
        gtk_widget_child_focus(page, GTK_DIR_TAB_FORWARD);
}

void ed_window_install(EdWindow *self, EdDocument *document)
{
    if (self->document && ed_document_chip(self->document) == ed_document_chip(document)) {
        ed_document_adopt(self->document, document);
        g_object_unref(document);
    } else {
        remove_pages(self);
        if (self->document)
            g_signal_handlers_disconnect_by_data(self->document, self);
        g_clear_pointer(&self->draft, ed_draft_discard);
        g_clear_object(&self->document);
        self->document = document;
        self->draft = ed_draft_keep(document);
        g_signal_connect_object(document, "state-changed", G_CALLBACK(show_state), self, G_CONNECT_SWAPPED);
        g_signal_connect_object(document, "failed", G_CALLBACK(on_failed), self, G_CONNECT_SWAPPED);
        ed_findings_bar_set_document(self->findings_bar, document);
        add_pages(self);
    }
    ed_window_show_view(self, "document");
    ed_window_focus_page(self);
}

EdDocument *ed_document_of(GtkWidget *widget)
{
    EdWindow *self = window_of(widget);
    return self ? self->document : NULL;
}

void ed_show_page(GtkWidget *widget)
{
    EdWindow *self = window_of(widget);
    while (self && widget && gtk_widget_get_parent(widget) != GTK_WIDGET(self->pages))
        widget = gtk_widget_get_parent(widget);
    if (self && widget)
        adw_view_stack_set_visible_child(self->pages, widget);
}

static void forget_toast(EdWindow *self, AdwToast *toast)
{
    if (toast == self->toast)
        g_clear_object(&self->toast);
}

void ed_toast(GtkWidget *widget, const char *format, ...)
{
    EdWindow *self = window_of(widget);
    if (!self || !self->toasts)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    /* A toast's own title is markup, and is cut short where the remedy stands. */
    const bool is_long = g_utf8_strlen(valid, -1) > MAX_TOAST_WIDTH;
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", valid, "wrap", is_long, "wrap-mode", PANGO_WRAP_WORD_CHAR, "width-chars",
                     is_long ? MAX_TOAST_WIDTH : -1, "max-width-chars", MAX_TOAST_WIDTH, "xalign", 0.0, NULL);
    /* The newest counts; a queue would show news late. */
    if (self->toast)
        adw_toast_dismiss(self->toast);
    self->toast = adw_toast_new("");
    adw_toast_set_custom_title(self->toast, label);
    g_signal_connect_object(self->toast, "dismissed", G_CALLBACK(forget_toast), self, G_CONNECT_SWAPPED);
    adw_toast_overlay_add_toast(self->toasts, g_object_ref(self->toast));
}

static void on_details(EdWindow *self, AdwToast *toast)
{
    ed_show_report(GTK_WIDGET(self), "Details", g_object_get_data(G_OBJECT(toast), DETAILS_KEY));
}

void ed_toast_outcome(GtkWidget *widget, const char *title, const char *report, const LfFindings *notes)
{
    EdWindow *self = window_of(widget);
    g_autofree char *remarks = notes ? ed_notes_text(notes) : g_strdup("");
    g_autofree char *details = g_strconcat(report ? report : "", report && *report ? "\n" : "", remarks, NULL);
    if (notes && lf_findings_count(notes) > lf_findings_count_severity(notes, LF_SEVERITY_NOTE)) {
        ed_show_report(widget, title, details);
        return;
    }
    ed_toast(widget, "%s", title);
    if (!self || !self->toast || !*details)
        return;
    adw_toast_set_button_label(self->toast, "Details");
    g_object_set_data_full(G_OBJECT(self->toast), DETAILS_KEY, g_steal_pointer(&details), g_free);
    g_signal_connect_object(self->toast, "button-clicked", G_CALLBACK(on_details), self, G_CONNECT_SWAPPED);
}

void ed_open_project(GtkWidget *widget, LfProject *project, const char *name)
{
    EdWindow *self = window_of(widget);
    if (self)
        ed_window_leave(self, ed_document_new_untitled(project, name, true));
    else
        lf_project_free(project);
}

EdHold *ed_hold(GtkWidget *widget, const char *reason, GCancellable *stop)
{
    EdWindow *self = window_of(widget);
    EdHold *hold = g_new(EdHold, 1);
    *hold = (EdHold){g_object_ref(self), g_strdup(reason), stop ? g_object_ref(stop) : NULL};
    self->holds = g_slist_prepend(self->holds, hold);
    return hold;
}

static void terminate_when_idle(void *window)
{
    ed_window_terminate(window);
    g_object_unref(window);
}

void ed_release(EdHold *hold)
{
    EdWindow *self = hold->window;
    self->holds = g_slist_remove(self->holds, hold);
    /* Later, since the caller is still using its page. */
    if (self->terminating && !self->holds)
        g_idle_add_once(terminate_when_idle, g_object_ref(self));
    g_object_unref(self);
    g_clear_object(&hold->stop);
    g_free(hold->reason);
    g_free(hold);
}

bool ed_window_refuse_if_held(EdWindow *self)
{
    const EdHold *hold = self->holds ? self->holds->data : NULL;
    if (hold)
        ed_toast(GTK_WIDGET(self), "%s: wait until it ends", hold->reason);
    return hold != NULL;
}

void ed_window_terminate(EdWindow *self)
{
    self->terminating = true;
    if (self->draft)
        ed_draft_flush(self->draft);
    for (GSList *item = self->holds, *next; item; item = next) {
        next = item->next;
        g_cancellable_cancel(((EdHold *)item->data)->stop);
    }
    if (self->holds)
        return;
    g_clear_pointer(&self->draft, ed_draft_free);
    gtk_window_destroy(GTK_WINDOW(self));
}

void ed_window_destroy(EdWindow *self)
{
    g_clear_pointer(&self->draft, ed_draft_discard);
    gtk_window_destroy(GTK_WINDOW(self));
}

void ed_window_close(EdWindow *self)
{
    ed_window_leave(self, NULL);
}

static gboolean ed_window_close_request(GtkWindow *window)
{
    ed_window_close(ED_WINDOW(window));
    return TRUE;
}

static void fill_recent_menu(EdWindow *self)
{
    g_auto(GStrv) paths = ed_recent_paths();
    g_menu_remove_all(self->recent_menu);
    for (char **path = paths; *path; path++) {
        g_autofree char *name = g_filename_display_basename(*path);
        g_autoptr(GString) label = g_string_new(name);
        g_string_replace(label, "_", "__", 0); /* one would mark a mnemonic */
        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
        g_menu_item_set_action_and_target(item, "win.open-path", "^ay", *path);
        g_menu_append_item(self->recent_menu, item);
    }
    if (!*paths)
        g_menu_append(self->recent_menu, "No Recent Files", "win.none");
}

static void fill_new_menu(EdWindow *self)
{
    const LfChip *chip;
    for (size_t i = 0; (chip = lf_chip_builtin(i)); i++) {
        g_autoptr(GMenuItem) item = g_menu_item_new(lf_chip_name(chip), NULL);
        g_menu_item_set_action_and_target(item, "win.new", "s", lf_chip_name(chip));
        g_menu_append_item(self->new_menu, item);
    }
}

EdWindow *ed_window_new(GtkApplication *application)
{
    return g_object_new(ED_TYPE_WINDOW, "application", application, NULL);
}

/* Before the pages go that they work on. */
static void close_dialogs(EdWindow *self)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    g_autoptr(GPtrArray) dialogs = g_ptr_array_new_with_free_func(g_object_unref);
    for (GList *item = windows; item; item = item->next)
        if (gtk_window_get_transient_for(item->data) == GTK_WINDOW(self))
            g_ptr_array_add(dialogs, g_object_ref(item->data));
    for (guint i = 0; i < dialogs->len; i++) {
        gtk_window_set_transient_for(dialogs->pdata[i], NULL);
        gtk_window_destroy(dialogs->pdata[i]);
    }
}

static void ed_window_dispose(GObject *object)
{
    EdWindow *self = ED_WINDOW(object);
    close_dialogs(self);
    if (self->document)
        g_signal_handlers_disconnect_by_data(self->document, self);
    if (self->pages)
        remove_pages(self);
    g_clear_pointer(&self->draft, ed_draft_free);
    g_clear_object(&self->document);
    g_clear_object(&self->next_document);
    g_clear_object(&self->toast);
    self->pages = NULL;
    self->toasts = NULL;
    G_OBJECT_CLASS(ed_window_parent_class)->dispose(object);
}

static void ed_window_class_init(EdWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = ed_window_dispose;
    GTK_WINDOW_CLASS(klass)->close_request = ed_window_close_request;
    g_type_ensure(ED_TYPE_START_PAGE);
    g_type_ensure(ED_TYPE_ERROR_PAGE);
    g_type_ensure(ED_TYPE_FINDINGS_BAR);
    gtk_widget_class_set_template_from_resource(widget_class, ED_RESOURCE("app/window.ui"));
    gtk_widget_class_bind_template_child(widget_class, EdWindow, name_label);
    gtk_widget_class_bind_template_child(widget_class, EdWindow, place_label);
    gtk_widget_class_bind_template_child(widget_class, EdWindow, disk_label);
    gtk_widget_class_bind_template_child(widget_class, EdWindow, switcher);
    gtk_widget_class_bind_template_child(widget_class, EdWindow, undo_button);
    gtk_widget_class_bind_template_child(widget_class, EdWindow, redo_button);
    gtk_widget_class_bind_template_child(widget_class, EdWindow, document_buttons);
    gtk_widget_class_bind_template_child(widget_class, EdWindow, history_buttons);
    gtk_widget_class_bind_template_child(widget_class, EdWindow, recent_menu);
    gtk_widget_class_bind_template_child(widget_class, EdWindow, new_menu);
    gtk_widget_class_bind_template_child(widget_class, EdWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, EdWindow, disk_bar);
    gtk_widget_class_bind_template_child(widget_class, EdWindow, views);
    gtk_widget_class_bind_template_child(widget_class, EdWindow, error_page);
    gtk_widget_class_bind_template_child(widget_class, EdWindow, sidebar);
    gtk_widget_class_bind_template_child(widget_class, EdWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, EdWindow, findings_bar);
    gtk_widget_class_bind_template_callback(widget_class, on_page_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_disk_response);
}

static void ed_window_init(EdWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    ed_window_add_actions(self);
    ed_window_accept_drops(self);
    fill_new_menu(self);
    fill_recent_menu(self);
    g_signal_connect_object(gtk_recent_manager_get_default(), "changed", G_CALLBACK(fill_recent_menu), self,
                            G_CONNECT_SWAPPED);
    ed_window_show_view(self, "start");
}
