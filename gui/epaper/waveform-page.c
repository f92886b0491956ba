/* The canvas, with its table, settings and estimate beside it. */
#include "common/widgets.h"
#include "epaper/commands.h"
#include "epaper/pages.h"
#include "epaper/place.h"
#include "epaper/preview.h"
#include "epaper/range-bar.h"
#include "epaper/state-table.h"
#include "epaper/wave-canvas.h"
#include "epaper/waveform-form.h"
#include "epaper/wording.h"
#include "wave/timeline.h"

#define KEY_ZOOM 1.6
#define KEY_PAN_WIDTHS 0.5

#define ED_TYPE_WAVEFORM_PAGE (ed_waveform_page_get_type())
G_DECLARE_FINAL_TYPE(EdWaveformPage, ed_waveform_page, ED, WAVEFORM_PAGE, GtkBox)

struct _EdWaveformPage {
    GtkBox parent;

    EdRangeBar *range_bar;
    EdWaveCanvas *canvas;
    EdStateTable *table;
    EdPreview *preview;
    EdWaveformForm *form;
    GtkStack *content, *details;
    GtkWidget *side_pane;
    AdwStatusPage *empty;
    GtkLabel *waveform_name, *summary, *site_label;
    GtkBox *lut_buttons;
    GtkDropDown *compare;

    EdDocument *document;
    GtkStringList *compare_names; /* the first stands for none */
    bool updating;
};

G_DEFINE_FINAL_TYPE(EdWaveformPage, ed_waveform_page, GTK_TYPE_BOX)

static void on_compare_changed(EdWaveformPage *self)
{
    const guint index = gtk_drop_down_get_selected(self->compare);
    ed_wave_canvas_set_overlay(self->canvas, index > 0 ? gtk_string_list_get_string(self->compare_names, index) : NULL);
}

static void show_compare_names(EdWaveformPage *self)
{
    const guint index = gtk_drop_down_get_selected(self->compare);
    g_autofree char *chosen = g_strdup(index > 0 ? gtk_string_list_get_string(self->compare_names, index) : NULL);
    g_auto(GStrv) names = ed_waveform_names(self->document);
    if (!ed_string_list_update(self->compare_names, 1, (const char *const *)names))
        return;
    guint found = 0;
    for (guint i = 0; names[i]; i++)
        found = g_strcmp0(names[i], chosen) == 0 ? i + 1 : found;
    gtk_drop_down_set_selected(self->compare, found);
    on_compare_changed(self);
}

static void on_lut_toggled(EdWaveformPage *self, GtkToggleButton *button)
{
    LfEditSite site = ed_document_site(self->document);
    site.lut = 0;
    for (GtkWidget *before = GTK_WIDGET(button); (before = gtk_widget_get_prev_sibling(before));)
        site.lut++;
    if (!self->updating && gtk_toggle_button_get_active(button))
        ed_document_select_site(self->document, site);
}

static void show_lut_buttons(EdWaveformPage *self, const LfWaveform *waveform)
{
    GtkWidget *button = gtk_widget_get_first_child(GTK_WIDGET(self->lut_buttons));
    self->updating = true;
    for (LfLutId lut = 0; button; lut++, button = gtk_widget_get_next_sibling(button)) {
        if (g_strcmp0(gtk_button_get_label(GTK_BUTTON(button)), lf_lut_name(waveform->mode, lut)) != 0)
            gtk_button_set_label(GTK_BUTTON(button), lf_lut_name(waveform->mode, lut));
        gtk_widget_set_visible(button, lf_waveform_has_lut(waveform, lut));
        if (lut == ed_document_site(self->document).lut)
            gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(button), TRUE);
    }
    self->updating = false;
}

static void refresh(GtkWidget *widget)
{
    EdWaveformPage *self = ED_WAVEFORM_PAGE(widget);
    const LfWaveform *waveform = ed_document_waveform(self->document);
    gtk_stack_set_visible_child_name(self->content, waveform ? "canvas" : "empty");
    gtk_widget_set_visible(self->side_pane, waveform != NULL);
    if (!waveform) {
        adw_status_page_set_title(self->empty,
                                  ed_shown_range(self->document) >= 0 ? "This Range Is Blank" : "No Waveform Yet");
        return;
    }
    const LfEditSite site = ed_document_site(self->document);
    g_autofree char *summary =
        g_strdup_printf("%s · %u frames at %s Hz", ed_word_duration(waveform).text, lf_waveform_frames(waveform),
                        lf_shortest(lf_waveform_rate_hz(waveform)).text);
    g_autofree char *phase = ed_word_site(waveform, site);
    ed_label_set(self->waveform_name, waveform->name);
    ed_label_set(self->summary, summary);
    ed_label_set(self->site_label, phase);
    show_lut_buttons(self, waveform);
    show_compare_names(self);
}

static void on_reveal(EdWaveformPage *self, const LfFinding *finding)
{
    const EdPlace place = ed_place_of(finding);
    if (place.kind != ED_PLACE_WAVEFORM)
        return;
    ed_place_select(self->document, finding);
    ed_show_page(GTK_WIDGET(self));
    const bool is_setting = *place.key && !g_str_equal(place.key, "luts");
    gtk_stack_set_visible_child_name(self->details, is_setting ? "settings" : "states");
    if (!is_setting || !ed_waveform_form_focus(self->form, place.key))
        gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
}

static void on_scrubbed(EdWaveformPage *self, double frame)
{
    ed_wave_canvas_set_playhead(self->canvas, frame);
}

static void on_all_luts_changed(EdWaveformPage *self, G_GNUC_UNUSED const char *action, GVariant *state)
{
    ed_wave_canvas_set_all_luts(self->canvas, g_variant_get_boolean(state));
}

static bool zoom(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    ed_wave_canvas_zoom(ED_WAVEFORM_PAGE(call->widget)->canvas, call->number > 0 ? KEY_ZOOM : -call->number / KEY_ZOOM);
    return true;
}

static bool pan(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    ed_wave_canvas_pan(ED_WAVEFORM_PAGE(call->widget)->canvas, call->number * KEY_PAN_WIDTHS);
    return true;
}

static bool type(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    EdWaveformPage *self = ED_WAVEFORM_PAGE(call->widget);
    gtk_stack_set_visible_child_name(self->details, "states");
    ed_state_table_start_typing(self->table);
    return true;
}

static bool play(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    EdWaveformPage *self = ED_WAVEFORM_PAGE(call->widget);
    gtk_stack_set_visible_child_name(self->details, "states");
    ed_preview_toggle_play(self->preview);
    return true;
}

static bool focus_canvas(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    gtk_widget_grab_focus(GTK_WIDGET(ED_WAVEFORM_PAGE(call->widget)->canvas));
    return true;
}

GtkWidget *ed_waveform_page_new(EdDocument *document)
{
    static const EdCommand view_commands[] = {
        {"zoom", true, ed_has_waveform, zoom},
        {"pan", true, ed_has_waveform, pan},
        {"type", false, ed_has_waveform, type},
        {"play", false, ed_has_waveform, play},
        {"focus-canvas", false, ed_has_waveform, focus_canvas},
        {0},
    };
    EdWaveformPage *self = g_object_new(ED_TYPE_WAVEFORM_PAGE, NULL);
    GtkWidget *widget = GTK_WIDGET(self);
    self->document = g_object_ref(document);
    ed_follow_document(widget, document, refresh);
    g_signal_connect_object(document, "reveal", G_CALLBACK(on_reveal), self, G_CONNECT_SWAPPED);
    ed_range_bar_set_document(self->range_bar, document);
    ed_wave_canvas_set_document(self->canvas, document);
    ed_state_table_set_document(self->table, document, false);
    ed_preview_set_document(self->preview, document);
    ed_waveform_form_set_document(self->form, document);

    ed_add_commands(widget, "view", document, view_commands);
    ed_add_project_commands(widget, document);
    ed_add_verb_commands(widget, document);
    g_signal_connect_swapped(ed_add_wave_commands(widget, document), "action-state-changed::all-luts",
                             G_CALLBACK(on_all_luts_changed), self);
    ed_wave_canvas_set_all_luts(self->canvas, true);
    return widget;
}

static gboolean ed_waveform_page_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(ED_WAVEFORM_PAGE(widget)->canvas));
}

static void ed_waveform_page_finalize(GObject *object)
{
    g_clear_object(&ED_WAVEFORM_PAGE(object)->document);
    G_OBJECT_CLASS(ed_waveform_page_parent_class)->finalize(object);
}

static void ed_waveform_page_class_init(EdWaveformPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = ed_waveform_page_finalize;
    widget_class->grab_focus = ed_waveform_page_grab_focus;
    g_type_ensure(ED_TYPE_RANGE_BAR);
    g_type_ensure(ED_TYPE_WAVE_CANVAS);
    g_type_ensure(ED_TYPE_STATE_TABLE);
    g_type_ensure(ED_TYPE_PREVIEW);
    g_type_ensure(ED_TYPE_WAVEFORM_FORM);
    gtk_widget_class_set_template_from_resource(widget_class, ED_RESOURCE("epaper/waveform-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, EdWaveformPage, range_bar);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformPage, canvas);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformPage, table);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformPage, preview);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformPage, form);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformPage, content);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformPage, details);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformPage, side_pane);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformPage, empty);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformPage, waveform_name);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformPage, summary);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformPage, site_label);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformPage, lut_buttons);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformPage, compare);
    gtk_widget_class_bind_template_callback(widget_class, on_scrubbed);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "view.focus-canvas", NULL);
}

static void ed_waveform_page_init(EdWaveformPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    GtkWidget *first = NULL;
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++) {
        GtkWidget *button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "group", first, "hexpand", TRUE, NULL);
        g_signal_connect_swapped(button, "toggled", G_CALLBACK(on_lut_toggled), self);
        gtk_box_append(self->lut_buttons, button);
        first = first ? first : button;
    }
    g_autoptr(GtkStringList) names = gtk_string_list_new((const char *const[]){"Compare…", NULL});
    self->compare_names = names;
    ed_drop_down_set_names(self->compare, names);
    g_signal_connect_swapped(self->compare, "notify::selected", G_CALLBACK(on_compare_changed), self);
}
