/* The window's commands, their keys, and when each is available. */
#include "app/pages.h"
#include "app/window-private.h"
#include "common/options-dialog.h"

#define MAX_PAGE_KEYS 4

typedef enum { ALWAYS, WITH_DOCUMENT, WITH_FILE, WITH_UNDO, WITH_REDO } Availability;

typedef struct {
    const char *name;
    Availability availability;
    void (*run)(EdWindow *self);
    const char *keys[3];
} Command;

void ed_window_finish_typing(EdWindow *self)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(self));
    /* Fields hand in their text when they lose the focus. */
    if (!GTK_IS_TEXT(focus))
        return;
    g_object_ref(focus);
    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    if (gtk_widget_get_mapped(focus))
        gtk_text_grab_focus_without_selecting(GTK_TEXT(focus));
    g_object_unref(focus);
}

static void undo(EdWindow *self)
{
    ed_document_undo(self->document);
}

static void redo(EdWindow *self)
{
    ed_document_redo(self->document);
}

static void toggle_findings(EdWindow *self)
{
    if (!ed_findings_bar_toggle(self->findings_bar))
        ed_window_focus_page(self);
}

static void show_start(EdWindow *self)
{
    if (!ed_window_refuse_if_held(self))
        ed_window_show_view(self, "start");
}

static void go_back(EdWindow *self)
{
    ed_window_show_view(self, self->document ? "document" : "start");
}

static void show_device_page(EdWindow *self)
{
    GtkWidget *page = adw_view_stack_get_child_by_name(self->pages, "device");
    if (page) {
        ed_window_show_view(self, "document");
        ed_show_page(page);
    }
}

static bool start_for_panel(GtkWidget *window, const LfOptions *options, G_GNUC_UNUSED void *data,
                            G_GNUC_UNUSED GError **error)
{
    ed_window_new_project(ED_WINDOW(window), lf_options_get(options, "chip"));
    show_device_page(ED_WINDOW(window));
    return true;
}

/* The device page belongs to an e-paper project. */
static void read_panel(EdWindow *self)
{
    if (self->document && lf_chip_kind(ed_document_chip(self->document)) == LF_KIND_EPAPER) {
        show_device_page(self);
        return;
    }
    EdOptionsDialog *dialog = ed_options_dialog_new(
        GTK_WIDGET(self), "Read a Panel", "Which controller does the panel have?", "Continue", start_for_panel, NULL);
    const LfChip *chip;
    for (size_t i = 0; (chip = lf_chip_builtin_of_kind(LF_KIND_EPAPER, i)); i++)
        ed_options_dialog_add_variant(dialog, "chip", chip->name, chip->title, NULL, NULL, NULL);
    gtk_window_present(GTK_WINDOW(dialog));
}

static const Command commands[] = {
    {"open", ALWAYS, ed_window_pick_and_open, {"<Control>o"}},
    {"import", ALWAYS, ed_window_import, {"<Control>i"}},
    {"start", ALWAYS, show_start, {"<Control>n"}},
    {"back", ALWAYS, go_back, {0}},
    {"read-panel", ALWAYS, read_panel, {0}},
    {"close", ALWAYS, ed_window_close, {"<Control>w"}},
    {"shortcuts", ALWAYS, ed_window_show_shortcuts, {"<Control>question", "F1"}},
    {"save", WITH_DOCUMENT, ed_window_save, {"<Control>s"}},
    {"save-as", WITH_DOCUMENT, ed_window_save_as, {"<Control><Shift>s"}},
    {"export", WITH_DOCUMENT, ed_window_export, {"<Control>e"}},
    {"findings", WITH_DOCUMENT, toggle_findings, {"F8"}},
    {"reload", WITH_FILE, ed_window_reload, {"F5"}},
    {"undo", WITH_UNDO, undo, {"<Control>z"}},
    {"redo", WITH_REDO, redo, {"<Control><Shift>z", "<Control>y"}},
};

static void on_command(GAction *action, G_GNUC_UNUSED GVariant *parameter, EdWindow *self)
{
    /* Half a drag is no state to save or to leave. */
    if (self->document && ed_document_is_previewing(self->document))
        return;
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        if (g_str_equal(commands[i].name, g_action_get_name(action)))
            commands[i].run(self);
}

static void on_new(G_GNUC_UNUSED GSimpleAction *action, GVariant *chip, void *self)
{
    ed_window_new_project(self, g_variant_get_string(chip, NULL));
}

static void on_open_sample(G_GNUC_UNUSED GSimpleAction *action, GVariant *path, void *self)
{
    ed_window_open_sample(self, g_variant_get_string(path, NULL));
}

static void on_open_path(G_GNUC_UNUSED GSimpleAction *action, GVariant *parameter, void *self)
{
    /* Opening rebuilds the lists of recent files, which own the parameter. */
    g_autofree char *path = g_variant_dup_bytestring(parameter, NULL);
    ed_window_open(self, path, NULL);
}

static void on_page(G_GNUC_UNUSED GSimpleAction *action, GVariant *index, void *data)
{
    EdWindow *self = data;
    if (!self->document || ed_document_is_previewing(self->document))
        return;
    const EdPageType *type = ed_page_type(lf_chip_kind(ed_document_chip(self->document)), g_variant_get_byte(index));
    if (!type)
        return;
    ed_window_finish_typing(self);
    adw_view_stack_set_visible_child_name(self->pages, type->name);
    ed_window_focus_page(self);
}

void ed_window_add_actions(EdWindow *self)
{
    static const GActionEntry with_parameter[] = {
        {.name = "new", .activate = on_new, .parameter_type = "s"},
        {.name = "open-sample", .activate = on_open_sample, .parameter_type = "s"},
        {.name = "open-path", .activate = on_open_path, .parameter_type = "ay"},
        {.name = "page", .activate = on_page, .parameter_type = "y"},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), with_parameter, G_N_ELEMENTS(with_parameter), self);
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autoptr(GSimpleAction) action = g_simple_action_new(commands[i].name, NULL);
        g_signal_connect(action, "activate", G_CALLBACK(on_command), self);
        g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(action));
    }
}

void ed_window_update_actions(EdWindow *self)
{
    EdDocument *document =
        g_str_equal(gtk_stack_get_visible_child_name(self->views), "document") ? self->document : NULL;
    const bool available[] = {
        [ALWAYS] = true,
        [WITH_DOCUMENT] = document,
        [WITH_FILE] = document && ed_document_path(document),
        [WITH_UNDO] = document && ed_document_undo_label(document),
        [WITH_REDO] = document && ed_document_redo_label(document),
    };
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), commands[i].name)),
                                    available[commands[i].availability]);
}

void ed_window_set_accelerators(GtkApplication *application)
{
    gtk_application_set_accels_for_action(application, "app.quit", (const char *const[]){"<Control>q", NULL});
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autofree char *action = g_strconcat("win.", commands[i].name, NULL);
        gtk_application_set_accels_for_action(application, action, commands[i].keys);
    }
    for (int page = 0; page < MAX_PAGE_KEYS; page++) {
        g_autofree char *action = g_strdup_printf("win.page(byte %d)", page);
        g_autofree char *key = g_strdup_printf("<Alt>%d", page + 1);
        gtk_application_set_accels_for_action(application, action, (const char *const[]){key, NULL});
    }
}
