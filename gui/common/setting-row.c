#include "common/setting-row.h"

#include <math.h>

#include "common/page.h"
#include "common/widgets.h"

#define TOGGLES_PER_LINE 5

struct _EdSettingRow {
    AdwActionRow parent;

    const LfSetting *setting;
    int32_t code;  /* as last set or picked */
    int32_t shown; /* as last set */
    bool optional, updating;
    GtkWidget *control, *reset;
    GArray *choices; /* of int32_t: the codes in the drop-down list */
};

G_DEFINE_FINAL_TYPE(EdSettingRow, ed_setting_row, ADW_TYPE_ACTION_ROW)

static int32_t shown_code(EdSettingRow *self)
{
    return self->code == LF_UNSET ? self->setting->reset : self->code;
}

static void pick(EdSettingRow *self, int32_t code)
{
    if (self->updating || code == self->code)
        return;
    self->code = code;
    g_signal_emit_by_name(self, "picked", code);
}

/* Steps: a spin button whose value is the setting's own. */

static gboolean on_spin_output(GtkSpinButton *spin, EdSettingRow *self)
{
    double value = gtk_spin_button_get_value(spin);
    int32_t code = self->updating ? shown_code(self) : lf_setting_nearest(self->setting, value);
    /* The spin button has moved a code outside the table to the table's end; that is no choice of the user's. */
    if (code == lf_setting_nearest(self->setting, lf_setting_value(self->setting, shown_code(self))))
        code = shown_code(self);
    gtk_editable_set_text(GTK_EDITABLE(spin), lf_setting_format(self->setting, code).text);
    return TRUE;
}

static int on_spin_input(GtkSpinButton *spin, double *value, EdSettingRow *self)
{
    const char *text = gtk_editable_get_text(GTK_EDITABLE(spin));
    g_autofree char *fault = NULL;
    int32_t code = 0;
    *value = gtk_spin_button_get_value(spin);
    if (g_str_equal(text, lf_setting_format(self->setting, shown_code(self)).text))
        return TRUE;
    if (lf_setting_parse(self->setting, text, &code, &fault))
        *value = lf_setting_value(self->setting, code);
    else
        ed_toast(GTK_WIDGET(self), "%s", fault);
    return TRUE;
}

static void on_spin_changed(GtkSpinButton *spin, EdSettingRow *self)
{
    pick(self, lf_setting_nearest(self->setting, gtk_spin_button_get_value(spin)));
}

/* Enter on a dimmed reset value makes it the project's own. */
static void on_spin_activated(EdSettingRow *self)
{
    if (self->code == LF_UNSET)
        on_spin_changed(GTK_SPIN_BUTTON(self->control), self);
}

static GtkWidget *spin_new(EdSettingRow *self)
{
    const LfSetting *setting = self->setting;
    double lowest = lf_setting_value(setting, lf_setting_nearest(setting, INT32_MIN));
    double highest = lf_setting_value(setting, lf_setting_nearest(setting, INT32_MAX));
    double step = fabs(setting->step);
    GtkWidget *spin = gtk_spin_button_new(gtk_adjustment_new(lowest, lowest, highest, step, 10 * step, 0), 0, 0);
    gtk_editable_set_width_chars(GTK_EDITABLE(spin), 8);
    ed_spin_ignore_wheel(GTK_SPIN_BUTTON(spin));
    g_signal_connect(spin, "output", G_CALLBACK(on_spin_output), self);
    g_signal_connect(spin, "input", G_CALLBACK(on_spin_input), self);
    g_signal_connect(spin, "value-changed", G_CALLBACK(on_spin_changed), self);
    g_signal_connect_object(gtk_editable_get_delegate(GTK_EDITABLE(spin)), "activate", G_CALLBACK(on_spin_activated),
                            self, G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    return spin;
}

/* Values and names: a drop-down list. */

static int compare_values(const void *a, const void *b, void *setting)
{
    double first = lf_setting_value(setting, *(const int32_t *)a),
           second = lf_setting_value(setting, *(const int32_t *)b);
    return (first > second) - (first < second);
}

static void on_list_changed(EdSettingRow *self)
{
    guint index = gtk_drop_down_get_selected(GTK_DROP_DOWN(self->control));
    if (index < self->choices->len)
        pick(self, g_array_index(self->choices, int32_t, index));
}

static GtkWidget *list_new(EdSettingRow *self)
{
    const LfSetting *setting = self->setting;
    for (size_t i = 0; i < setting->entry_count; i++)
        if (lf_setting_is_canonical(setting, setting->entries[i].code))
            g_array_append_val(self->choices, setting->entries[i].code);
    if (setting->kind == LF_TABLE_VALUES)
        g_array_sort_with_data(self->choices, compare_values, (void *)setting);
    GtkStringList *words = gtk_string_list_new(NULL);
    for (guint i = 0; i < self->choices->len; i++)
        gtk_string_list_append(words, lf_setting_format(setting, g_array_index(self->choices, int32_t, i)).text);
    GtkWidget *list = gtk_drop_down_new(G_LIST_MODEL(words), NULL);
    g_signal_connect_swapped(list, "notify::selected", G_CALLBACK(on_list_changed), self);
    return list;
}

/* A code that is not on offer gets a last item. So does LF_UNSET, or the reset value could never be picked. */
static void show_in_list(EdSettingRow *self)
{
    GtkDropDown *list = GTK_DROP_DOWN(self->control);
    GtkStringList *words = GTK_STRING_LIST(gtk_drop_down_get_model(list));
    guint count = self->choices->len, index = 0;
    while (index < count && g_array_index(self->choices, int32_t, index) != self->code)
        index++;
    if (index == count) {
        g_autofree char *word = g_strdup_printf(self->code == LF_UNSET ? "(%s)" : "%s",
                                                lf_setting_format(self->setting, shown_code(self)).text);
        if (g_strcmp0(word, gtk_string_list_get_string(words, count)) != 0)
            gtk_string_list_splice(words, count, g_list_model_get_n_items(G_LIST_MODEL(words)) - count,
                                   (const char *const[]){word, NULL});
    }
    gtk_drop_down_set_selected(list, index);
    if (index < count && gtk_string_list_get_string(words, count))
        gtk_string_list_remove(words, count);
}

/* States: a toggle for each. */

static void on_state_toggled(EdSettingRow *self)
{
    int32_t code = 0, bit = 1;
    for (GtkWidget *toggle = gtk_widget_get_first_child(self->control); toggle;
         toggle = gtk_widget_get_next_sibling(toggle), bit <<= 1)
        code |= gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(toggle)) ? bit : 0;
    pick(self, code);
}

static GtkWidget *toggles_new(EdSettingRow *self)
{
    GtkWidget *grid =
        g_object_new(GTK_TYPE_GRID, "row-spacing", 2, "column-spacing", 2, "column-homogeneous", TRUE, NULL);
    gtk_widget_add_css_class(grid, "state-toggles");
    for (int state = 0; state < (int)self->setting->width; state++) {
        g_autofree char *name = g_strdup_printf("State %d", state + 1);
        GtkWidget *toggle = gtk_toggle_button_new_with_label(lf_shortest(state + 1).text);
        ed_describe(toggle, name);
        g_signal_connect_swapped(toggle, "toggled", G_CALLBACK(on_state_toggled), self);
        gtk_grid_attach(GTK_GRID(grid), toggle, state % TOGGLES_PER_LINE, state / TOGGLES_PER_LINE, 1, 1);
    }
    return grid;
}

static void show_in_toggles(EdSettingRow *self)
{
    int32_t bits = shown_code(self);
    for (GtkWidget *toggle = gtk_widget_get_first_child(self->control); toggle;
         toggle = gtk_widget_get_next_sibling(toggle), bits >>= 1)
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(toggle), bits & 1);
}

/* Flags: a switch. */

static int32_t flag_code(const LfSetting *setting, bool on)
{
    return (g_strcmp0(lf_setting_word(setting, 1), "true") == 0) == on;
}

static void on_switched(EdSettingRow *self)
{
    pick(self, flag_code(self->setting, gtk_switch_get_active(GTK_SWITCH(self->control))));
}

static GtkWidget *control_new(EdSettingRow *self)
{
    if (lf_setting_is_flag(self->setting)) {
        GtkWidget *toggle = gtk_switch_new();
        g_signal_connect_swapped(toggle, "notify::active", G_CALLBACK(on_switched), self);
        return toggle;
    }
    switch (self->setting->kind) {
    case LF_TABLE_STEPS:
        return spin_new(self);
    case LF_TABLE_VALUES:
    case LF_TABLE_NAMES:
        return list_new(self);
    case LF_TABLE_STATES:
        return toggles_new(self);
    case LF_TABLE_SPARE:
        break;
    }
    return gtk_label_new(NULL);
}

static void show_code(EdSettingRow *self)
{
    const LfSetting *setting = self->setting;
    GtkWidget *control = self->control;
    int32_t code = shown_code(self);
    self->updating = true;
    if (GTK_IS_SWITCH(control))
        gtk_switch_set_active(GTK_SWITCH(control), code == flag_code(setting, true));
    else if (GTK_IS_SPIN_BUTTON(control))
        gtk_spin_button_set_value(GTK_SPIN_BUTTON(control), lf_setting_value(setting, code));
    else if (GTK_IS_DROP_DOWN(control))
        show_in_list(self);
    else if (GTK_IS_GRID(control))
        show_in_toggles(self);
    else
        gtk_label_set_text(GTK_LABEL(control), lf_setting_format(setting, code).text);
    self->updating = false;
    ed_set_css_class(control, "unset", self->code == LF_UNSET);
    ed_set_css_class(control, "error", !lf_setting_is_valid(setting, code));
    gtk_widget_set_visible(self->reset, self->optional && self->code != LF_UNSET);
}

static void on_reset(EdSettingRow *self)
{
    pick(self, LF_UNSET);
}

GtkWidget *ed_setting_row_new(const LfSetting *setting)
{
    EdSettingRow *self = g_object_new(ED_TYPE_SETTING_ROW, "use-markup", FALSE, "name", setting->name, NULL);
    g_autofree char *range = lf_setting_describe(setting);
    self->setting = setting;
    adw_preferences_row_set_title(ADW_PREFERENCES_ROW(self), setting->name);
    adw_action_row_set_subtitle(ADW_ACTION_ROW(self), setting->about ? setting->about : "");

    self->reset = g_object_new(GTK_TYPE_BUTTON, "icon-name", "edit-clear-symbolic", "has-frame", FALSE, "valign",
                               GTK_ALIGN_CENTER, NULL);
    ed_describe(self->reset, "Leave Out, for the Reset Value");
    g_signal_connect_swapped(self->reset, "clicked", G_CALLBACK(on_reset), self);
    adw_action_row_add_suffix(ADW_ACTION_ROW(self), self->reset);

    self->control = control_new(self);
    gtk_widget_set_name(self->control, "value");
    gtk_widget_set_valign(self->control, GTK_ALIGN_CENTER);
    gtk_widget_set_tooltip_text(self->control, range);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->control), GTK_ACCESSIBLE_PROPERTY_LABEL, setting->name, -1);
    adw_action_row_add_suffix(ADW_ACTION_ROW(self), self->control);
    show_code(self);
    return GTK_WIDGET(self);
}

const LfSetting *ed_setting_row_setting(EdSettingRow *self)
{
    return self->setting;
}

void ed_setting_row_set_code(EdSettingRow *self, int32_t code)
{
    if (code == self->code && code == self->shown)
        return;
    self->code = self->shown = code;
    show_code(self);
}

void ed_setting_row_set_optional(EdSettingRow *self, bool optional)
{
    self->optional = optional;
    gtk_widget_set_visible(self->reset, optional && self->code != LF_UNSET);
}

void ed_setting_row_focus(EdSettingRow *self)
{
    if (!gtk_widget_grab_focus(self->control))
        gtk_widget_child_focus(self->control, GTK_DIR_TAB_FORWARD);
}

static void ed_setting_row_finalize(GObject *object)
{
    g_array_unref(ED_SETTING_ROW(object)->choices);
    G_OBJECT_CLASS(ed_setting_row_parent_class)->finalize(object);
}

static void ed_setting_row_class_init(EdSettingRowClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = ed_setting_row_finalize;
    g_signal_new("picked", G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_INT);
}

static void ed_setting_row_init(EdSettingRow *self)
{
    self->code = self->shown = LF_UNSET;
    self->choices = g_array_new(FALSE, FALSE, sizeof(int32_t));
    gtk_widget_set_focusable(GTK_WIDGET(self), FALSE);
}
