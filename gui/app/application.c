/* The command line, the styles, and how the program ends. */
#include "app/application.h"

#include <glib-unix.h>

#include "app/window.h"

#define EXIT_BAD_INPUT 2

struct _EdApplication {
    AdwApplication parent;

    LfOptions *options;
};

G_DEFINE_FINAL_TYPE(EdApplication, ed_application, ADW_TYPE_APPLICATION)

static const GOptionEntry flags[] = {
    {"chip", 0, 0, G_OPTION_ARG_FILENAME, NULL, "The chip, by name or as a description's file", "CHIP"},
    {"mode", 0, 0, G_OPTION_ARG_STRING, NULL, "Read every range of an image in this layout", "kw|kwr"},
    {"version", 0, 0, G_OPTION_ARG_NONE, NULL, "Show the version", NULL},
    {0},
};

static int ed_application_handle_local_options(GApplication *application, GVariantDict *given)
{
    EdApplication *self = ED_APPLICATION(application);
    const char *value;
    if (g_variant_dict_contains(given, "version")) {
        g_print("lutforge-editor " LUTFORGE_VERSION "\n");
        return 0;
    }
    if (g_variant_dict_lookup(given, "chip", "^&ay", &value)) {
        /* Drafts keep it, and may be recovered from another folder. */
        bool is_file = g_file_test(value, G_FILE_TEST_IS_REGULAR);
        g_autofree char *chip = is_file ? g_canonicalize_filename(value, NULL) : g_strdup(value);
        lf_options_set(self->options, "chip", chip);
    }
    if (g_variant_dict_lookup(given, "mode", "&s", &value))
        lf_options_set(self->options, "mode", value);
    if (!gtk_init_check()) {
        g_printerr("lutforge-editor: error: cannot open a display; run it in a graphical session, or use lutforge\n");
        return EXIT_BAD_INPUT;
    }
    return -1;
}

static void load_style_sheets(const char *folder)
{
    g_auto(GStrv) names = g_resources_enumerate_children(folder, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    for (char **name = names; name && *name; name++) {
        g_autofree char *path = g_strconcat(folder, *name, NULL);
        if (g_str_has_suffix(path, "/")) {
            load_style_sheets(path);
        } else if (g_str_has_suffix(path, ".css")) {
            g_autoptr(GtkCssProvider) sheet = gtk_css_provider_new();
            gtk_css_provider_load_from_resource(sheet, path);
            gtk_style_context_add_provider_for_display(gdk_display_get_default(), GTK_STYLE_PROVIDER(sheet),
                                                       GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
        }
    }
}

static void for_each_window(GtkApplication *application, void (*act)(EdWindow *window))
{
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));
    for (GList *item = windows; item; item = item->next)
        if (ED_IS_WINDOW(item->data))
            act(item->data);
}

static gboolean on_termination(void *application)
{
    for_each_window(application, ed_window_terminate);
    return G_SOURCE_CONTINUE;
}

static void on_quit(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter, void *application)
{
    for_each_window(application, ed_window_close);
}

static void on_about(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter, void *application)
{
    adw_show_about_window(gtk_application_get_active_window(application), "application-name", "lutforge",
                          "application-icon", ED_APPLICATION_ID, "version", LUTFORGE_VERSION, "comments",
                          "Edits, checks and burns what display controllers keep in OTP and look-up tables.\n\n"
                          "Nothing here has been tried on a real panel yet.",
                          NULL);
}

static void on_style(GSimpleAction *action, GVariant *value, G_GNUC_UNUSED void *application)
{
    const char *style = g_variant_get_string(value, NULL);
    AdwColorScheme scheme = ADW_COLOR_SCHEME_DEFAULT;
    if (g_str_equal(style, "light"))
        scheme = ADW_COLOR_SCHEME_FORCE_LIGHT;
    else if (g_str_equal(style, "dark"))
        scheme = ADW_COLOR_SCHEME_FORCE_DARK;
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), scheme);
    g_simple_action_set_state(action, value);
}

static void ed_application_startup(GApplication *application)
{
    static const GActionEntry actions[] = {
        {.name = "quit", .activate = on_quit},
        {.name = "about", .activate = on_about},
        {.name = "style", .parameter_type = "s", .state = "'system'", .change_state = on_style},
    };
    static const int endings[] = {SIGINT, SIGTERM, SIGHUP};
    G_APPLICATION_CLASS(ed_application_parent_class)->startup(application);
    gtk_window_set_default_icon_name(ED_APPLICATION_ID);
    load_style_sheets(ED_RESOURCE(""));
    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions), application);
    ed_window_set_accelerators(GTK_APPLICATION(application));
    for (size_t i = 0; i < G_N_ELEMENTS(endings); i++)
        g_unix_signal_add(endings[i], on_termination, application);
}

static void ed_application_activate(GApplication *application)
{
    EdWindow *window = ed_window_new(GTK_APPLICATION(application));
    const char *chip = lf_options_get(ED_APPLICATION(application)->options, "chip");
    gtk_window_present(GTK_WINDOW(window));
    if (chip)
        ed_window_new_project(window, chip);
    ed_window_offer_drafts(window);
}

static void ed_application_open(GApplication *application, GFile **files, int count, G_GNUC_UNUSED const char *hint)
{
    EdWindow *window = NULL;
    for (int i = 0; i < count; i++) {
        window = ed_window_new(GTK_APPLICATION(application));
        gtk_window_present(GTK_WINDOW(window));
        ed_window_open_file(window, files[i], ED_APPLICATION(application)->options);
    }
    ed_window_offer_drafts(window);
}

static void ed_application_finalize(GObject *object)
{
    lf_options_free(ED_APPLICATION(object)->options);
    G_OBJECT_CLASS(ed_application_parent_class)->finalize(object);
}

static void ed_application_class_init(EdApplicationClass *klass)
{
    GApplicationClass *application_class = G_APPLICATION_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = ed_application_finalize;
    application_class->handle_local_options = ed_application_handle_local_options;
    application_class->startup = ed_application_startup;
    application_class->activate = ed_application_activate;
    application_class->open = ed_application_open;
}

static void ed_application_init(EdApplication *self)
{
    GApplication *application = G_APPLICATION(self);
    self->options = lf_options_new();
    g_application_add_main_option_entries(application, flags);
    g_application_set_option_context_parameter_string(application, "[FILE...]");
    g_application_set_option_context_summary(
        application, "Edit, check and burn what display controllers keep in OTP and look-up tables.\n"
                     "FILE is a project, or an image in any format.");
}

EdApplication *ed_application_new(void)
{
    g_set_application_name("lutforge");
    /* Each start is a process of its own, so that no other window's fault can end a burn. */
    return g_object_new(ED_TYPE_APPLICATION, "application-id", ED_APPLICATION_ID, "flags",
                        G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE, NULL);
}
