#include "epaper/range-list.h"

#include "common/widgets.h"
#include "epaper/commands.h"
#include "epaper/wording.h"
#include "otp/edit.h"

typedef enum { COLUMN_NUMBER, COLUMN_SPAN, COLUMN_BOUND, COLUMN_WAVEFORM, COLUMN_COUNT } Column;

struct _EdRangeList {
    GtkGrid parent;

    EdDocument *document;
    GtkStringList *names; /* the first stands for a blank range */
    GtkWidget *cells[LF_MAX_RANGES][COLUMN_COUNT];
    bool updating;
};

G_DEFINE_FINAL_TYPE(EdRangeList, ed_range_list, GTK_TYPE_GRID)

static unsigned range_of(EdRangeList *self, GtkWidget *cell)
{
    int row;
    gtk_grid_query_child(GTK_GRID(self), cell, NULL, &row, NULL, NULL);
    return (unsigned)row - 1;
}

static void on_bound_changed(EdRangeList *self, GtkSpinButton *spin)
{
    if (self->updating)
        return;
    const int wanted = gtk_spin_button_get_value_as_int(spin);
    const int bound =
        lf_bank_move_boundary(ed_edit_shown_bank(self->document), range_of(self, GTK_WIDGET(spin)), wanted);
    if (bound != wanted)
        ed_toast(GTK_WIDGET(self), "A boundary stays between its neighbours: %d °C is as far as this one goes", bound);
    ed_document_commit(self->document, "Move Boundary");
}

static void on_waveform_changed(EdRangeList *self, G_GNUC_UNUSED GParamSpec *property, GtkDropDown *list)
{
    if (self->updating)
        return;
    g_autoptr(GError) error = NULL;
    const LfEpaper *epaper = ed_document_edit(self->document);
    const guint index = gtk_drop_down_get_selected(list);
    LfWaveform *waveform = index > 0 && index <= epaper->waveforms->len ? epaper->waveforms->pdata[index - 1] : NULL;
    if (lf_bank_assign(ed_edit_shown_bank(self->document), range_of(self, GTK_WIDGET(list)), waveform, &error)) {
        ed_document_commit(self->document, "Assign Waveform");
        return;
    }
    ed_toast_error(GTK_WIDGET(self), error);
    ed_document_cancel(self->document);
}

static void add_row(EdRangeList *self, unsigned range)
{
    GtkWidget **cells = self->cells[range];
    g_autofree char *bound_name = g_strdup_printf("Upper bound of range %u", range);
    g_autofree char *waveform_name = g_strdup_printf("Waveform of range %u", range);
    cells[COLUMN_NUMBER] = gtk_label_new(lf_shortest(range).text);
    cells[COLUMN_SPAN] = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, NULL);
    cells[COLUMN_BOUND] = gtk_spin_button_new_with_range(INT8_MIN, LF_LAST_BOUNDARY - 1, 1);
    cells[COLUMN_WAVEFORM] = g_object_new(GTK_TYPE_DROP_DOWN, "hexpand", TRUE, NULL);
    gtk_editable_set_width_chars(GTK_EDITABLE(cells[COLUMN_BOUND]), 4);
    ed_spin_ignore_wheel(GTK_SPIN_BUTTON(cells[COLUMN_BOUND]));
    ed_drop_down_set_names(GTK_DROP_DOWN(cells[COLUMN_WAVEFORM]), self->names);
    ed_describe(cells[COLUMN_BOUND], bound_name);
    ed_describe(cells[COLUMN_WAVEFORM], waveform_name);
    g_signal_connect_swapped(cells[COLUMN_BOUND], "value-changed", G_CALLBACK(on_bound_changed), self);
    g_signal_connect_swapped(cells[COLUMN_WAVEFORM], "notify::selected", G_CALLBACK(on_waveform_changed), self);
    for (int column = 0; column < COLUMN_COUNT; column++)
        gtk_grid_attach(GTK_GRID(self), cells[column], column, (int)range + 1, 1, 1);
}

static void show_range(EdRangeList *self, const LfBank *bank, unsigned range)
{
    const LfEpaper *epaper = ed_document_model(self->document);
    const LfWaveform *waveform = bank->ranges[range].waveform;
    const unsigned count = lf_bank_range_count(bank);
    const bool shown = range < count || waveform, has_bound = range + 1 < count;
    GtkWidget **cells = self->cells[range];
    if (!cells[0] && shown)
        add_row(self, range);
    for (int column = 0; cells[0] && column < COLUMN_COUNT; column++)
        gtk_widget_set_visible(cells[column], column == COLUMN_BOUND ? has_bound : shown);
    if (!shown)
        return;
    g_autofree char *span = ed_word_range(bank, range);
    guint index = 0;
    ed_label_set(GTK_LABEL(cells[COLUMN_SPAN]), span);
    ed_set_css_class(cells[COLUMN_NUMBER], "accent", ed_shown_range(self->document) == (int)range);
    ed_set_css_class(cells[COLUMN_SPAN], "accent", ed_shown_range(self->document) == (int)range);
    if (has_bound)
        gtk_spin_button_set_value(GTK_SPIN_BUTTON(cells[COLUMN_BOUND]), bank->boundaries[range]);
    gtk_drop_down_set_selected(GTK_DROP_DOWN(cells[COLUMN_WAVEFORM]),
                               g_ptr_array_find(epaper->waveforms, waveform, &index) ? index + 1 : 0);
}

static void refresh(GtkWidget *widget)
{
    EdRangeList *self = ED_RANGE_LIST(widget);
    const LfBank *bank = ed_shown_bank(self->document);
    g_auto(GStrv) names = ed_waveform_names(self->document);
    self->updating = true;
    ed_string_list_update(self->names, 1, (const char *const *)names);
    for (unsigned range = 0; bank && range < LF_MAX_RANGES; range++)
        show_range(self, bank, range);
    self->updating = false;
}

void ed_range_list_set_document(EdRangeList *self, EdDocument *document)
{
    self->document = g_object_ref(document);
    ed_follow_document(GTK_WIDGET(self), document, refresh);
}

static void ed_range_list_dispose(GObject *object)
{
    ED_RANGE_LIST(object)->updating = true;
    G_OBJECT_CLASS(ed_range_list_parent_class)->dispose(object);
}

static void ed_range_list_finalize(GObject *object)
{
    EdRangeList *self = ED_RANGE_LIST(object);
    g_clear_object(&self->document);
    g_object_unref(self->names);
    G_OBJECT_CLASS(ed_range_list_parent_class)->finalize(object);
}

static void ed_range_list_class_init(EdRangeListClass *klass)
{
    G_OBJECT_CLASS(klass)->dispose = ed_range_list_dispose;
    G_OBJECT_CLASS(klass)->finalize = ed_range_list_finalize;
}

static void ed_range_list_init(EdRangeList *self)
{
    static const char *const titles[COLUMN_COUNT] = {"", "serves", "up to, in °C", "waveform"};
    self->names = gtk_string_list_new((const char *const[]){"(blank)", NULL});
    for (int column = 0; column < COLUMN_COUNT; column++) {
        GtkWidget *title = g_object_new(GTK_TYPE_LABEL, "label", titles[column], "xalign", 0.0, NULL);
        gtk_widget_set_css_classes(title, (const char *[]){"dim-label", "caption", NULL});
        gtk_grid_attach(GTK_GRID(self), title, column, 0, 1, 1);
    }
}
