#include "epaper/state-table.h"

#include "common/widgets.h"
#include "epaper/commands.h"
#include "wave/clip-text.h"

/* The phases, then the repeat count. */
#define COLUMNS (LF_PHASES + 1)
#define CELL_KEY "ed-cell"

struct _EdStateTable {
    GtkGrid parent;

    EdDocument *document;
    bool bank_border;
    GtkWidget *numbers[LF_MAX_STATES];
    GtkWidget *cells[LF_MAX_STATES][COLUMNS];
};

G_DEFINE_FINAL_TYPE(EdStateTable, ed_state_table, GTK_TYPE_GRID)

/* A copy of what the table shows. A bank's border LUT comes in a waveform, so that the same edits apply to it. */
static bool get_subject(EdStateTable *self, LfWaveform *waveform, LfLutId *lut)
{
    const LfWaveform *selected = ed_document_waveform(self->document);
    const LfBank *bank = ed_shown_bank(self->document);
    if (self->bank_border && bank) {
        lf_waveform_init(waveform, bank->chip, LF_MODE_KW, "");
        waveform->has_border = true;
        waveform->luts[LF_LUT_BORDER] = bank->border;
        *lut = LF_LUT_BORDER;
    } else if (!self->bank_border && selected) {
        *waveform = *selected;
        *lut = ed_document_site(self->document).lut;
    }
    return self->bank_border ? bank != NULL : selected != NULL;
}

static char *cell_text(const LfWaveform *waveform, LfEditSite cell)
{
    const LfLut *lut = &waveform->luts[cell.lut];
    if (cell.phase == LF_PHASES)
        return cell.state < lf_lut_stored_length(lut) ? g_strdup_printf("%u", lut->states[cell.state].repeat)
                                                      : g_strdup("");
    const LfPhase phase = lut->states[cell.state].phases[cell.phase];
    return phase.frames || phase.level ? g_strdup_printf("%s %u", lf_level_names(cell.lut)[phase.level], phase.frames)
                                       : g_strdup("");
}

static LfEditSite cell_of(GtkWidget *entry, LfLutId lut)
{
    const unsigned index = GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(entry), CELL_KEY));
    return (LfEditSite){lut, index / COLUMNS, index % COLUMNS, false};
}

static void refresh(GtkWidget *widget)
{
    EdStateTable *self = ED_STATE_TABLE(widget);
    LfWaveform waveform;
    LfLutId id;
    if (!get_subject(self, &waveform, &id))
        return;
    const LfEditSite site = ed_document_site(self->document);
    const unsigned stored = lf_lut_stored_length(&waveform.luts[id]), length = lf_lut_length(&waveform.luts[id]);
    /* One empty row takes a new state. */
    const unsigned rows = MIN(stored + 1, lf_waveform_capacity(&waveform, id));
    for (unsigned state = 0; state < LF_MAX_STATES; state++) {
        gtk_widget_set_visible(self->numbers[state], state < rows);
        for (unsigned column = 0; column < COLUMNS; column++) {
            GtkWidget *entry = self->cells[state][column];
            g_autofree char *text = cell_text(&waveform, (LfEditSite){id, state, column, false});
            if (!g_str_equal(gtk_editable_get_text(GTK_EDITABLE(entry)), text))
                gtk_editable_set_text(GTK_EDITABLE(entry), text);
            gtk_widget_set_visible(entry, state < rows);
            ed_set_css_class(entry, "unset", state >= length);
            ed_set_css_class(entry, "current", !self->bank_border && state == site.state && column == site.phase);
        }
    }
}

static bool edit_cell(LfWaveform *waveform, LfEditSite cell, const char *text, GError **error)
{
    LfState *state = &waveform->luts[cell.lut].states[cell.state];
    if (cell.phase == LF_PHASES)
        return lf_repeat_parse(text, &state->repeat, error);
    LfPhase phase = state->phases[cell.phase];
    if (!lf_phase_parse(text, cell.lut, &phase, error))
        return false;
    lf_edit_set_phase(waveform, cell, phase);
    return true;
}

static void apply(EdStateTable *self, GtkWidget *entry)
{
    LfWaveform waveform;
    LfLutId lut;
    g_autoptr(GError) error = NULL;
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)) || !get_subject(self, &waveform, &lut))
        return;
    const LfEditSite cell = cell_of(entry, lut);
    const char *typed = gtk_editable_get_text(GTK_EDITABLE(entry));
    g_autofree char *shown = cell_text(&waveform, cell);
    if (g_str_equal(typed, shown))
        return;
    if (!edit_cell(&waveform, cell, typed, &error)) {
        ed_toast_error(entry, error);
        refresh(GTK_WIDGET(self));
        return;
    }
    if (self->bank_border)
        ed_edit_shown_bank(self->document)->border = waveform.luts[lut];
    else
        *ed_document_edit_waveform(self->document) = waveform;
    ed_document_commit(self->document, cell.phase == LF_PHASES ? "Change Repeat" : "Change Phase");
}

static void on_leave(EdStateTable *self, GtkEventController *focus)
{
    apply(self, gtk_event_controller_get_widget(focus));
}

static void on_enter(EdStateTable *self, GtkEventController *focus)
{
    const LfEditSite site = ed_document_site(self->document);
    const LfEditSite cell = cell_of(gtk_event_controller_get_widget(focus), site.lut);
    if (!self->bank_border && (cell.state != site.state || cell.phase != site.phase))
        ed_document_select_site(self->document, cell);
}

static GtkWidget *caption_new(const char *text)
{
    GtkWidget *label = gtk_label_new(text);
    gtk_widget_add_css_class(label, "dim-label");
    return label;
}

static GtkWidget *cell_new(EdStateTable *self, unsigned state, unsigned column)
{
    const bool is_repeat = column == LF_PHASES;
    g_autofree char *name =
        is_repeat ? g_strdup_printf("%u.repeat", state + 1) : g_strdup_printf("%u.%u", state + 1, column + 1);
    g_autofree char *label = is_repeat ? g_strdup_printf("State %u, repeat", state + 1)
                                       : g_strdup_printf("State %u, phase %u", state + 1, column + 1);
    GtkWidget *entry =
        g_object_new(GTK_TYPE_ENTRY, "name", name, "width-chars", is_repeat ? 3 : 7, "max-width-chars",
                     is_repeat ? 3 : 7, "hexpand", !is_repeat, "xalign", 0.5, "enable-undo", FALSE, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
    g_object_set_data(G_OBJECT(entry), CELL_KEY, GUINT_TO_POINTER(state * COLUMNS + column));
    g_signal_connect_swapped(entry, "activate", G_CALLBACK(apply), self);
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_object(focus, "enter", G_CALLBACK(on_enter), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(focus, "leave", G_CALLBACK(on_leave), self, G_CONNECT_SWAPPED);
    gtk_widget_add_controller(entry, focus);
    return entry;
}

void ed_state_table_set_document(EdStateTable *self, EdDocument *document, bool bank_border)
{
    self->document = g_object_ref(document);
    self->bank_border = bank_border;
    ed_follow_document(GTK_WIDGET(self), document, refresh);
}

void ed_state_table_start_typing(EdStateTable *self)
{
    const LfEditSite site = ed_document_site(self->document);
    gtk_widget_grab_focus(self->cells[site.state][site.phase]);
}

static void ed_state_table_finalize(GObject *object)
{
    g_clear_object(&ED_STATE_TABLE(object)->document);
    G_OBJECT_CLASS(ed_state_table_parent_class)->finalize(object);
}

static void ed_state_table_class_init(EdStateTableClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = ed_state_table_finalize;
}

static void ed_state_table_init(EdStateTable *self)
{
    GtkGrid *grid = GTK_GRID(self);
    gtk_widget_add_css_class(GTK_WIDGET(self), "state-table");
    gtk_grid_set_row_spacing(grid, 2);
    gtk_grid_set_column_spacing(grid, 2);
    for (int column = 0; column < COLUMNS; column++) {
        g_autofree char *title = column < LF_PHASES ? g_strdup_printf("phase %d", column + 1) : g_strdup("repeat");
        gtk_grid_attach(grid, caption_new(title), column + 1, 0, 1, 1);
    }
    for (unsigned state = 0; state < LF_MAX_STATES; state++) {
        self->numbers[state] = caption_new(lf_shortest(state + 1).text);
        gtk_widget_set_margin_end(self->numbers[state], 2);
        gtk_grid_attach(grid, self->numbers[state], 0, (int)state + 1, 1, 1);
        for (unsigned column = 0; column < COLUMNS; column++) {
            self->cells[state][column] = cell_new(self, state, column);
            gtk_grid_attach(grid, self->cells[state][column], (int)column + 1, (int)state + 1, 1, 1);
        }
    }
}
