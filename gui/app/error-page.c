#include "app/error-page.h"

#include "app/window-private.h"
#include "base/file.h"
#include "common/options-dialog.h"
#include "format/open.h"

#define CONTEXT_LINES 3
#define MAX_LINE_CHARACTERS 200

struct _EdErrorPage {
    AdwBin parent;

    AdwStatusPage *status;
    GtkLabel *message, *excerpt;
    GtkWidget *retry_button;
    char *path, *name;
    LfOptions *options;
};

G_DEFINE_FINAL_TYPE(EdErrorPage, ed_error_page, ADW_TYPE_BIN)

/* The line of a message that starts with "path:line:"; otherwise 0. */
static guint64 error_line(const char *message, const char *path)
{
    size_t length = strlen(path);
    return g_str_has_prefix(message, path) && message[length] == ':' ? g_ascii_strtoull(message + length + 1, NULL, 10)
                                                                     : 0;
}

static char *excerpt_markup(const char *path, guint64 faulty)
{
    g_autofree char *text = faulty && g_file_test(path, G_FILE_TEST_IS_REGULAR) ? lf_file_read_text(path, NULL) : NULL;
    GString *markup = g_string_new(NULL);
    const char *start = text;
    for (guint64 number = 1; start && *start && number <= faulty + CONTEXT_LINES; number++) {
        const char *end = strchrnul(start, '\n');
        if (number + CONTEXT_LINES >= faulty) {
            g_autofree char *line = g_utf8_make_valid(start, MIN(end - start, MAX_LINE_CHARACTERS));
            g_autofree char *row = g_markup_printf_escaped(number == faulty ? "%s<b>▶ %4u  %s</b>" : "%s  %4u  %s",
                                                           markup->len ? "\n" : "", (unsigned)number, line);
            g_string_append(markup, row);
        }
        start = *end ? end + 1 : NULL;
    }
    return g_string_free(markup, FALSE);
}

void ed_error_page_set(EdErrorPage *self, const char *path, const LfOptions *options, const GError *error)
{
    /* The arguments may be this page's own. */
    char *new_path = g_strdup(path);
    LfOptions *new_options = lf_options_copy(options, lf_open_options);
    g_free(self->path);
    g_free(self->name);
    lf_options_free(self->options);
    self->path = new_path;
    self->name = g_filename_display_basename(new_path);
    self->options = new_options;

    g_autofree char *title = g_strdup_printf("Cannot Read “%s”", self->name);
    g_autofree char *text = ed_error_text(error);
    g_autoptr(GString) message = g_string_new(text);
    g_autofree char *markup = excerpt_markup(self->path, error_line(error->message, self->path));
    g_string_replace(message, self->path, self->name, 0);
    adw_status_page_set_title(self->status, title);
    gtk_label_set_text(self->message, message->str);
    gtk_label_set_markup(self->excerpt, markup);
    gtk_widget_set_visible(GTK_WIDGET(self->excerpt), *markup != '\0');
}

const char *ed_error_page_name(EdErrorPage *self)
{
    return self->name;
}

static EdWindow *window_of(EdErrorPage *self)
{
    return ED_WINDOW(ed_main_window(GTK_WIDGET(self)));
}

static void on_retry(EdErrorPage *self)
{
    ed_window_open(window_of(self), self->path, self->options);
}

static void on_import(EdErrorPage *self)
{
    ed_window_import_files(window_of(self), (const char *const[]){self->path, NULL});
}

static bool open_as(GtkWidget *widget, const LfOptions *options, G_GNUC_UNUSED void *data, G_GNUC_UNUSED GError **error)
{
    EdErrorPage *self = ED_ERROR_PAGE(widget);
    ed_window_open(window_of(self), self->path, options);
    return true;
}

static void on_open_as(EdErrorPage *self)
{
    static const LfOptionSpec epaper_options[] = {LF_OPTION_MODE, {0}};
    EdOptionsDialog *dialog =
        ed_options_dialog_new(GTK_WIDGET(self), "Open As", "An image does not name its chip.", "Open", open_as, NULL);
    const LfChip *chip;
    for (LfKind kind = 0; kind < LF_KIND_COUNT; kind++)
        for (size_t i = 0; (chip = lf_chip_builtin_of_kind(kind, i)) && lf_kind_ops(kind)->decode; i++)
            ed_options_dialog_add_variant(dialog, "chip", chip->name, chip->title,
                                          kind == LF_KIND_EPAPER ? epaper_options : NULL, self->options, NULL);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_map(EdErrorPage *self)
{
    gtk_widget_grab_focus(self->retry_button);
}

static void ed_error_page_finalize(GObject *object)
{
    EdErrorPage *self = ED_ERROR_PAGE(object);
    g_free(self->path);
    g_free(self->name);
    lf_options_free(self->options);
    G_OBJECT_CLASS(ed_error_page_parent_class)->finalize(object);
}

static void ed_error_page_class_init(EdErrorPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = ed_error_page_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, ED_RESOURCE("app/error-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, EdErrorPage, status);
    gtk_widget_class_bind_template_child(widget_class, EdErrorPage, message);
    gtk_widget_class_bind_template_child(widget_class, EdErrorPage, excerpt);
    gtk_widget_class_bind_template_child(widget_class, EdErrorPage, retry_button);
    gtk_widget_class_bind_template_callback(widget_class, on_retry);
    gtk_widget_class_bind_template_callback(widget_class, on_import);
    gtk_widget_class_bind_template_callback(widget_class, on_open_as);
}

static void ed_error_page_init(EdErrorPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect(self, "map", G_CALLBACK(on_map), NULL);
}
