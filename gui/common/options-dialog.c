#include "common/options-dialog.h"

#include "common/page.h"
#include "common/widgets.h"

/* In a list made from "kw|kwr", the item that leaves the option out. */
#define AUTOMATIC "(default)"
/* What the window's frame and a scroll bar may take from the rows. */
#define FRAME_WIDTH 24

typedef struct {
    char *name;
    GtkWidget *row, *control;
    bool first_is_automatic;
    GPtrArray *variants; /* of the variants that have the field; empty if all do */
} Field;

struct _EdOptionsDialog {
    AdwWindow parent;

    GtkLabel *description, *fault;
    GtkButton *run_button;
    GtkListBox *list;
    GtkScrolledWindow *scroller;

    GPtrArray *fields;
    Field *variant_field;
    GPtrArray *summaries; /* by variant */
    GtkWidget *widget;
    EdOptionsRun run;
    void *data;
};

G_DEFINE_FINAL_TYPE(EdOptionsDialog, ed_options_dialog, ADW_TYPE_WINDOW)

static void field_free(void *data)
{
    Field *field = data;
    g_free(field->name);
    g_ptr_array_unref(field->variants);
    g_free(field);
}

static Field *find_field(EdOptionsDialog *self, const char *name)
{
    for (guint i = 0; i < self->fields->len; i++) {
        Field *field = self->fields->pdata[i];
        if (g_str_equal(field->name, name))
            return field;
    }
    return NULL;
}

static Field *add_field(EdOptionsDialog *self, const char *name, const char *help, GtkWidget *control)
{

    g_autofree char *subtitle = ed_without_flags(help ? help : "");
    AdwActionRow *row = ed_plain_row_new(name, subtitle);
    gtk_widget_set_name(control, name);
    gtk_widget_set_valign(control, GTK_ALIGN_CENTER);
    gtk_widget_set_focusable(GTK_WIDGET(row), FALSE);
    gtk_accessible_update_property(GTK_ACCESSIBLE(control), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
    adw_action_row_add_suffix(row, control);
    gtk_list_box_append(self->list, GTK_WIDGET(row));

    Field *field = g_new(Field, 1);
    *field = (Field){g_strdup(name), GTK_WIDGET(row), control, false, g_ptr_array_new_with_free_func(g_free)};
    g_ptr_array_add(self->fields, field);
    return field;
}

static GtkWidget *list_new(const char *const *choices, const char *value)
{
    g_autoptr(GtkStringList) names = gtk_string_list_new(choices);
    GtkWidget *list = gtk_drop_down_new(NULL, NULL);
    ed_drop_down_set_names(GTK_DROP_DOWN(list), names);
    for (guint i = 0; choices[i]; i++)
        if (g_strcmp0(choices[i], value) == 0)
            gtk_drop_down_set_selected(GTK_DROP_DOWN(list), i);
    return list;
}

static void on_path_picked(GtkWidget *entry, const char *const *paths, G_GNUC_UNUSED void *data)
{
    gtk_editable_set_text(GTK_EDITABLE(entry), paths[0]);
}

static void on_browse(GtkWidget *entry)
{
    ed_pick_file(entry, &(EdFileRequest){.title = "Choose a File"}, on_path_picked, NULL);
}

static GtkWidget *control_new(const LfOptionSpec *spec, const char *value)
{
    if (!spec->argument)
        return g_object_new(GTK_TYPE_SWITCH, "active", g_strcmp0(value, "true") == 0, NULL);
    /* Upper case stands for something to fill in; lower case is meant as it stands. */
    g_autofree char *lower = g_ascii_strdown(spec->argument, -1);
    if (strchr(spec->argument, '|') && g_str_equal(lower, spec->argument)) {
        g_autofree char *joined = g_strconcat(AUTOMATIC "|", spec->argument, NULL);
        g_auto(GStrv) choices = g_strsplit(joined, "|", -1);
        return list_new((const char *const *)choices, value);
    }
    GtkWidget *entry =
        g_object_new(GTK_TYPE_ENTRY, "text", value ? value : "", "placeholder-text",
                     strlen(lower) > 2 ? lower : "number", "activates-default", TRUE, "width-chars", 18, NULL);
    static const char *const files[] = {"FILE", "IMAGE", "PICTURE", "CSV", "PROJECT", NULL};
    if (g_strv_contains(files, spec->argument)) {
        g_object_set(entry, "secondary-icon-name", "document-open-symbolic", "secondary-icon-tooltip-text",
                     "Choose a File", NULL);
        g_signal_connect(entry, "icon-release", G_CALLBACK(on_browse), NULL);
    }
    return entry;
}

/* NULL if the user has left it open. */
static const char *field_value(const Field *field)
{
    if (GTK_IS_SWITCH(field->control))
        return gtk_switch_get_active(GTK_SWITCH(field->control)) ? "true" : NULL;
    if (GTK_IS_DROP_DOWN(field->control)) {
        GtkStringObject *item = gtk_drop_down_get_selected_item(GTK_DROP_DOWN(field->control));
        bool automatic = field->first_is_automatic && gtk_drop_down_get_selected(GTK_DROP_DOWN(field->control)) == 0;
        return item && !automatic ? gtk_string_object_get_string(item) : NULL;
    }
    const char *text = gtk_editable_get_text(GTK_EDITABLE(field->control));
    return *text ? text : NULL;
}

static void add_fields(EdOptionsDialog *self, const LfOptionSpec *specs, const LfOptions *values,
                       const char *const *skipped, const char *variant)
{
    for (const LfOptionSpec *spec = specs; spec && spec->name; spec++) {
        if (skipped && g_strv_contains(skipped, spec->name))
            continue;
        Field *field = find_field(self, spec->name);
        if (field && !field->variants->len)
            continue;
        if (!field)
            field = add_field(self, spec->name, spec->help, control_new(spec, lf_options_get(values, spec->name)));
        field->first_is_automatic = true;
        if (variant)
            g_ptr_array_add(field->variants, g_strdup(variant));
    }
}

void ed_options_dialog_add(EdOptionsDialog *self, const LfOptionSpec *specs, const LfOptions *values,
                           const char *const *skipped)
{
    add_fields(self, specs, values, skipped, NULL);
}

void ed_options_dialog_add_choice(EdOptionsDialog *self, const char *name, const char *help, const char *const *choices,
                                  const char *value)
{
    add_field(self, name, help, list_new(choices, value));
}

/* A scrolled window would ask for the height that the rows have when no text wraps. */
static void fit_height(EdOptionsDialog *self)
{
    GtkWidget *content = gtk_widget_get_parent(GTK_WIDGET(self->list));
    int width, least_width, height;
    gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);

    gtk_widget_measure(content, GTK_ORIENTATION_HORIZONTAL, -1, &least_width, NULL, NULL, NULL);
    gtk_widget_measure(content, GTK_ORIENTATION_VERTICAL, MAX(width - FRAME_WIDTH, least_width), NULL, &height, NULL,
                       NULL);
    gtk_scrolled_window_set_min_content_height(self->scroller,
                                               MIN(height, gtk_scrolled_window_get_max_content_height(self->scroller)));
}

static void show_variant(EdOptionsDialog *self)
{
    const char *variant = field_value(self->variant_field);
    if (!variant)
        return;
    guint index = gtk_drop_down_get_selected(GTK_DROP_DOWN(self->variant_field->control));
    adw_action_row_set_subtitle(ADW_ACTION_ROW(self->variant_field->row), self->summaries->pdata[index]);
    for (guint i = 0; i < self->fields->len; i++) {
        const Field *field = self->fields->pdata[i];
        gtk_widget_set_visible(field->row, !field->variants->len || g_ptr_array_find_with_equal_func(
                                                                        field->variants, variant, g_str_equal, NULL));
    }
    if (gtk_widget_get_visible(GTK_WIDGET(self)))
        fit_height(self);
}

void ed_options_dialog_add_variant(EdOptionsDialog *self, const char *name, const char *value, const char *summary,
                                   const LfOptionSpec *specs, const LfOptions *values, const char *const *skipped)
{
    if (!self->variant_field) {
        self->variant_field = add_field(self, name, NULL, list_new((const char *const[]){NULL}, NULL));
        g_signal_connect_swapped(self->variant_field->control, "notify::selected", G_CALLBACK(show_variant), self);
    }
    GtkDropDown *list = GTK_DROP_DOWN(self->variant_field->control);
    g_ptr_array_add(self->summaries, ed_without_flags(summary));
    gtk_string_list_append(GTK_STRING_LIST(gtk_drop_down_get_model(list)), value);
    add_fields(self, specs, values, skipped, value);
    if (g_strcmp0(lf_options_get(values, name), value) == 0)
        gtk_drop_down_set_selected(list, self->summaries->len - 1);
    show_variant(self);
}

void ed_options_dialog_show_error(EdOptionsDialog *self, const GError *error)
{
    g_autofree char *text = ed_error_text(error);
    gtk_label_set_text(self->fault, text);
    gtk_widget_set_visible(GTK_WIDGET(self->fault), TRUE);
}

static void on_run(EdOptionsDialog *self)
{
    g_autoptr(LfOptions) options = lf_options_new();
    g_autoptr(GError) error = NULL;
    for (guint i = 0; i < self->fields->len; i++) {
        const Field *field = self->fields->pdata[i];
        if (!gtk_widget_get_visible(field->row) || !field_value(field))
            continue;
        /* The one option that may be repeated takes its values with spaces between. */
        g_auto(GStrv) values = g_strsplit(field_value(field), " ", g_str_equal(field->name, "define") ? -1 : 1);
        for (char **value = values; *value; value++)
            if (**value)
                lf_options_set(options, field->name, *value);
    }
    if (!ed_main_window(self->widget) || self->run(self->widget, options, self->data, &error))
        gtk_window_destroy(GTK_WINDOW(self));
    else
        ed_options_dialog_show_error(self, error);
}

EdOptionsDialog *ed_options_dialog_new(GtkWidget *widget, const char *title, const char *description, const char *verb,
                                       EdOptionsRun run, void *data)
{
    EdOptionsDialog *self =
        g_object_new(ED_TYPE_OPTIONS_DIALOG, "title", title, "transient-for", ed_main_window(widget), NULL);
    gtk_label_set_text(self->description, description ? description : "");
    gtk_widget_set_visible(GTK_WIDGET(self->description), description != NULL);
    gtk_button_set_label(self->run_button, verb);
    self->widget = g_object_ref(widget);
    self->run = run;
    self->data = data;
    return self;
}

static void ed_options_dialog_show(GtkWidget *widget)
{
    fit_height(ED_OPTIONS_DIALOG(widget));
    GTK_WIDGET_CLASS(ed_options_dialog_parent_class)->show(widget);
}

/* Typing can start at once, and Enter runs the verb. */
static void ed_options_dialog_map(GtkWidget *widget)
{
    EdOptionsDialog *self = ED_OPTIONS_DIALOG(widget);
    GTK_WIDGET_CLASS(ed_options_dialog_parent_class)->map(widget);
    GtkWidget *first = NULL;
    for (guint i = 0; i < self->fields->len && (!first || GTK_IS_SWITCH(first)); i++)
        first = ((const Field *)self->fields->pdata[i])->control;
    gtk_widget_grab_focus(GTK_IS_ENTRY(first) ? first : GTK_WIDGET(self->run_button));
}

static void ed_options_dialog_finalize(GObject *object)
{
    EdOptionsDialog *self = ED_OPTIONS_DIALOG(object);
    g_ptr_array_unref(self->fields);
    g_ptr_array_unref(self->summaries);
    g_clear_object(&self->widget);
    G_OBJECT_CLASS(ed_options_dialog_parent_class)->finalize(object);
}

static void ed_options_dialog_class_init(EdOptionsDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = ed_options_dialog_finalize;
    widget_class->show = ed_options_dialog_show;
    widget_class->map = ed_options_dialog_map;
    gtk_widget_class_set_template_from_resource(widget_class, ED_RESOURCE("common/options-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, EdOptionsDialog, description);
    gtk_widget_class_bind_template_child(widget_class, EdOptionsDialog, fault);
    gtk_widget_class_bind_template_child(widget_class, EdOptionsDialog, run_button);
    gtk_widget_class_bind_template_child(widget_class, EdOptionsDialog, list);
    gtk_widget_class_bind_template_child(widget_class, EdOptionsDialog, scroller);
    gtk_widget_class_bind_template_callback(widget_class, on_run);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void ed_options_dialog_init(EdOptionsDialog *self)
{
    self->fields = g_ptr_array_new_with_free_func(field_free);
    self->summaries = g_ptr_array_new_with_free_func(g_free);
    gtk_widget_init_template(GTK_WIDGET(self));
}
