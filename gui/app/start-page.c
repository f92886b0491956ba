#include "app/start-page.h"

#include "app/recent.h"
#include "base/embedded.h"
#include "common/widgets.h"

struct _EdStartPage {
    AdwBin parent;

    GtkListBox *chips, *samples, *recent;
    GtkWidget *recent_column, *back_button;
};

G_DEFINE_FINAL_TYPE(EdStartPage, ed_start_page, ADW_TYPE_BIN)

static void add_row(GtkListBox *list, const char *title, const char *subtitle, const char *action, GVariant *target)
{
    AdwActionRow *row = ed_plain_row_new(title, subtitle);
    adw_action_row_set_title_lines(row, 1);
    adw_action_row_set_subtitle_lines(row, 2);
    adw_action_row_add_suffix(row, gtk_image_new_from_icon_name("go-next-symbolic"));
    gtk_list_box_row_set_activatable(GTK_LIST_BOX_ROW(row), TRUE);
    gtk_actionable_set_action_target_value(GTK_ACTIONABLE(row), target);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(row), action);
    gtk_list_box_append(list, GTK_WIDGET(row));
}

/* The first sentence of the comment that a sample starts with. */
static char *sample_summary(const char *yaml)
{
    g_autoptr(GString) summary = g_string_new(NULL);
    g_auto(GStrv) lines = g_strsplit(yaml, "\n", 8);
    for (char **line = lines; *line && g_str_has_prefix(*line, "# "); line++)
        if (!strstr(*line, "$schema"))
            g_string_append_printf(summary, "%s ", *line + 2);
    const char *end = strstr(summary->str, ". ");
    return g_strchomp(g_strndup(summary->str, end ? (gsize)(end - summary->str) : summary->len));
}

static void fill_lists(EdStartPage *self)
{
    const LfChip *chip;
    for (LfKind kind = 0; kind < LF_KIND_COUNT; kind++)
        for (size_t i = 0; (chip = lf_chip_builtin_of_kind(kind, i)); i++)
            add_row(self->chips, chip->name, chip->title, "win.new", g_variant_new_string(chip->name));
    for (const LfEmbeddedFile *file = lf_embedded_files; file->path; file++) {
        g_autofree char *name = g_path_get_basename(file->path);
        g_autofree char *summary = sample_summary(file->text);
        if (g_str_has_prefix(file->path, "samples/"))
            add_row(self->samples, name, summary, "win.open-sample", g_variant_new_string(file->path));
    }
}

static void ed_start_page_map(GtkWidget *widget)
{
    EdStartPage *self = ED_START_PAGE(widget);
    g_auto(GStrv) paths = ed_recent_paths();
    if (!gtk_list_box_get_row_at_index(self->chips, 0))
        fill_lists(self);
    ed_list_clear(self->recent);
    for (char **path = paths; *path; path++) {
        g_autofree char *name = g_filename_display_basename(*path);
        g_autofree char *folder = ed_display_folder(*path);
        add_row(self->recent, name, folder, "win.open-path", g_variant_new_bytestring(*path));
    }
    gtk_widget_set_visible(self->recent_column, *paths != NULL);
    gtk_widget_set_visible(self->back_button, ed_document_of(widget) != NULL);
    GTK_WIDGET_CLASS(ed_start_page_parent_class)->map(widget);
}

static void ed_start_page_class_init(EdStartPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    widget_class->map = ed_start_page_map;
    gtk_widget_class_set_template_from_resource(widget_class, ED_RESOURCE("app/start-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, EdStartPage, chips);
    gtk_widget_class_bind_template_child(widget_class, EdStartPage, samples);
    gtk_widget_class_bind_template_child(widget_class, EdStartPage, recent);
    gtk_widget_class_bind_template_child(widget_class, EdStartPage, recent_column);
    gtk_widget_class_bind_template_child(widget_class, EdStartPage, back_button);
}

static void ed_start_page_init(EdStartPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
