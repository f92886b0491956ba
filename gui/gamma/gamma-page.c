#include "gamma/gamma-page.h"

#include <string.h>

#include "common/canvas.h"
#include "common/widgets.h"
#include "gamma/tone.h"

G_DEFINE_FINAL_TYPE(EdGammaPage, ed_gamma_page, ADW_TYPE_BIN)

const LfGamma *ed_gamma_page_model(EdGammaPage *self)
{
    return ed_document_model(self->document);
}

bool ed_gamma_page_is_mirrored(EdGammaPage *self)
{
    return gtk_check_button_get_active(self->mirror);
}

static void refresh_summary(EdGammaPage *self)
{
    const LfGamma *gamma = ed_gamma_page_model(self);
    g_autoptr(GString) text = g_string_new(NULL);
    if (gamma->curve) {
        LfTone tone;
        lf_tone_solve(gamma, &tone);
        g_string_printf(text, "Effective gamma %s · Contrast %s · ", lf_fixed(tone.effective_gamma, 2).text,
                        lf_tone_contrast(&tone).text);
    }
    g_string_append_printf(text, "VCOM offset %s mV", lf_fixed(1000 * lf_ladder_vcom(gamma).offset_v, 1).text);
    ed_label_set(self->summary, text->str);
}

static void refresh_readout(EdGammaPage *self)
{
    const LfGamma *gamma = ed_gamma_page_model(self);
    double amperes = lf_ladder_current_a(gamma, self->selected);
    g_autofree char *text = g_strdup_printf("V%zu: %s at code %d, %s %s µA", self->selected,
                                            lf_microvolts_format(gamma->references_uv[self->selected]).text,
                                            lf_gamma_code_of(gamma, self->selected), amperes < 0 ? "sinks" : "sources",
                                            lf_fixed(1e6 * ABS(amperes), 1).text);
    ed_label_set(self->readout, text);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->voltages), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text, -1);
    gtk_widget_queue_draw(self->voltages);
}

static void refresh(EdGammaPage *self)
{
    bool has_curve = ed_gamma_page_model(self)->curve != NULL;
    gtk_stack_set_visible_child_name(self->tone_stack, has_curve ? "charts" : "empty");
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "gamma.fit", has_curve);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "gamma.fit-with", has_curve);
    ed_gamma_form_refresh(self);
    refresh_summary(self);
    refresh_readout(self);
    gtk_widget_queue_draw(self->tone);
    gtk_widget_queue_draw(self->error);
    gtk_widget_queue_draw(self->ramps);
}

void ed_gamma_page_select(EdGammaPage *self, size_t reference)
{
    self->selected = reference;
    refresh_readout(self);
}

static void reveal(EdGammaPage *self, const LfFinding *finding)
{
    const char *path = finding->key_path ? finding->key_path : "", *step = strrchr(path, LF_STEP[0]);
    ed_show_page(GTK_WIDGET(self));
    gtk_widget_grab_focus(self->voltages);
    ed_gamma_form_focus(self, step ? step + 1 : path);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, G_GNUC_UNUSED int width, G_GNUC_UNUSED int height, void *page)
{
    EdGammaPage *self = page;
    const LfGamma *gamma = ed_gamma_page_model(self);
    GtkWidget *widget = GTK_WIDGET(area);
    if (widget == self->voltages)
        lf_draw_gamma_voltages(cr, ed_theme(), gamma, ed_canvas_area(widget), self->selected);
    else if (widget == self->ramps)
        lf_draw_gamma_ramps(cr, ed_theme(), gamma, ed_canvas_area(widget), 1);
    else if (gamma->curve)
        (widget == self->tone ? lf_draw_gamma_tone : lf_draw_gamma_error)(cr, ed_theme(), gamma,
                                                                          ed_canvas_area(widget));
}

static void dispose(GObject *object)
{
    EdGammaPage *self = ED_GAMMA_PAGE(object);
    if (self->document)
        g_signal_handlers_disconnect_by_data(self->document, self);
    g_clear_object(&self->document);
    g_clear_pointer(&self->entries, g_ptr_array_unref);
    G_OBJECT_CLASS(ed_gamma_page_parent_class)->dispose(object);
}

static void ed_gamma_page_class_init(EdGammaPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = dispose;
    gtk_widget_class_set_template_from_resource(widget_class, ED_RESOURCE("gamma/gamma-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, EdGammaPage, voltages);
    gtk_widget_class_bind_template_child(widget_class, EdGammaPage, tone);
    gtk_widget_class_bind_template_child(widget_class, EdGammaPage, error);
    gtk_widget_class_bind_template_child(widget_class, EdGammaPage, ramps);
    gtk_widget_class_bind_template_child(widget_class, EdGammaPage, tone_stack);
    gtk_widget_class_bind_template_child(widget_class, EdGammaPage, references);
    gtk_widget_class_bind_template_child(widget_class, EdGammaPage, panel);
    gtk_widget_class_bind_template_child(widget_class, EdGammaPage, mirror);
    gtk_widget_class_bind_template_child(widget_class, EdGammaPage, summary);
    gtk_widget_class_bind_template_child(widget_class, EdGammaPage, readout);
    ed_gamma_handles_install(widget_class);
    ed_gamma_actions_install(widget_class);
}

static void ed_gamma_page_init(EdGammaPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->entries = g_ptr_array_new();
    GtkWidget *canvases[] = {self->voltages, self->tone, self->error, self->ramps};
    for (size_t i = 0; i < G_N_ELEMENTS(canvases); i++) {
        gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(canvases[i]), draw, self, NULL);
        ed_canvas_follow_style(canvases[i]);
    }
}

GtkWidget *ed_gamma_page_new(EdDocument *document)
{
    EdGammaPage *self = g_object_new(ED_TYPE_GAMMA_PAGE, NULL);
    self->document = g_object_ref(document);
    self->selected = lf_gamma_tap_count(ed_gamma_page_model(self)) / 2;
    ed_gamma_handles_attach(self);
    ed_gamma_form_attach(self);
    g_signal_connect_object(document, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "reveal", G_CALLBACK(reveal), self, G_CONNECT_SWAPPED);
    refresh(self);
    return GTK_WIDGET(self);
}
