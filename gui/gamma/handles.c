/* Moving the references on the voltage chart, by pointer and by keyboard. */
#include "common/canvas.h"
#include "common/widgets.h"
#include "gamma/gamma-page.h"

/* A pixel is about 10 mV, so Shift slows a drag to about 1 mV a pixel. */
#define FINE_DRAG 0.1

static EdGammaPage *page_of(GtkWidget *widget)
{
    return ED_GAMMA_PAGE(gtk_widget_get_ancestor(widget, ED_TYPE_GAMMA_PAGE));
}

static size_t handle_at(EdGammaPage *self, double x, double y)
{
    return lf_gamma_handle_at(ed_gamma_page_model(self), ed_canvas_area(self->voltages), (LfPoint){x, y});
}

static double selected_volts(EdGammaPage *self)
{
    return lf_volts(ed_gamma_page_model(self)->references_uv[self->selected]);
}

static void move_to(EdGammaPage *self, double volts)
{
    lf_gamma_move(ed_document_edit(self->document), self->selected, volts, ed_gamma_page_is_mirrored(self));
}

static void commit_move(EdGammaPage *self)
{
    g_autofree char *label = g_strdup_printf("Move V%zu", self->selected);
    ed_document_commit(self->document, label);
}

static void begin_drag(GtkWidget *chart, double x, double y)
{
    EdGammaPage *self = page_of(chart);
    gtk_widget_grab_focus(chart);
    size_t reference = handle_at(self, x, y);
    if (reference == LF_NO_REFERENCE)
        return;
    ed_gamma_page_select(self, reference);
    LfChart axes = lf_gamma_voltage_chart(ed_gamma_page_model(self), ed_canvas_area(chart));
    self->dragging = true;
    self->drag_start_v = selected_volts(self);
    self->volts_a_pixel = (axes.y.max - axes.y.min) / axes.plot.height;
}

static void update_drag(GtkWidget *chart, G_GNUC_UNUSED double dx, double dy, GtkEventController *drag)
{
    EdGammaPage *self = page_of(chart);
    if (!self->dragging || (dy == 0 && !ed_document_is_previewing(self->document)))
        return;
    bool fine = gtk_event_controller_get_current_event_state(drag) & GDK_SHIFT_MASK;
    move_to(self, self->drag_start_v - dy * self->volts_a_pixel * (fine ? FINE_DRAG : 1));
    ed_document_preview(self->document);
}

static void end_drag(GtkWidget *chart)
{
    EdGammaPage *self = page_of(chart);
    if (!self || !self->document || !self->dragging)
        return;
    self->dragging = false;
    if (ed_document_is_previewing(self->document))
        commit_move(self);
}

static void cancel_drag(GtkWidget *chart)
{
    EdGammaPage *self = page_of(chart);
    if (!self || !self->document || !self->dragging)
        return;
    self->dragging = false;
    ed_document_cancel(self->document);
}

static void hover(GtkWidget *chart, double x, double y)
{
    EdGammaPage *self = page_of(chart);
    ed_set_cursor(chart, self->dragging || handle_at(self, x, y) != LF_NO_REFERENCE ? "ns-resize" : "default");
}

static void nudge(GtkWidget *page, G_GNUC_UNUSED const char *action, GVariant *millivolts)
{
    EdGammaPage *self = ED_GAMMA_PAGE(page);
    if (self->dragging)
        return;
    move_to(self, selected_volts(self) + g_variant_get_int32(millivolts) / 1000.0);
    commit_move(self);
}

/* To the next tap on this side, or with 0 to the other polarity. */
static void select_next(GtkWidget *page, G_GNUC_UNUSED const char *action, GVariant *side)
{
    EdGammaPage *self = ED_GAMMA_PAGE(page);
    const LfGamma *gamma = ed_gamma_page_model(self);
    int step = g_variant_get_int32(side), tap = (int)lf_gamma_tap_of(gamma, self->selected) + step;
    if (self->dragging || tap < 0 || tap >= (int)lf_gamma_tap_count(gamma))
        return;
    ed_gamma_page_select(self, step
                                   ? lf_gamma_reference(gamma, lf_gamma_polarity_of(gamma, self->selected), (size_t)tap)
                                   : lf_gamma_partner(gamma, self->selected));
}

static void abandon(GtkWidget *page, G_GNUC_UNUSED const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    cancel_drag(ED_GAMMA_PAGE(page)->voltages);
}

static bool locate(GtkWidget *chart, const char *key, double *x, double *y)
{
    const LfGamma *gamma = ed_gamma_page_model(page_of(chart));
    size_t reference = 0;
    if (!lf_gamma_find_reference(gamma, key, &reference))
        return false;
    LfPoint at = lf_gamma_handle(gamma, ed_canvas_area(chart), reference);
    *x = at.x;
    *y = at.y;
    return true;
}

void ed_gamma_handles_install(GtkWidgetClass *widget_class)
{
    gtk_widget_class_install_action(widget_class, "gamma.nudge", "i", nudge);
    gtk_widget_class_install_action(widget_class, "gamma.select", "i", select_next);
    gtk_widget_class_install_action(widget_class, "gamma.abandon", NULL, abandon);
}

void ed_gamma_handles_attach(EdGammaPage *self)
{
    static const EdBinding bindings[] = {
        {"Up|KP_Up", "gamma.nudge(10)"},      {"Down|KP_Down", "gamma.nudge(-10)"},  {"<Shift>Up", "gamma.nudge(1)"},
        {"<Shift>Down", "gamma.nudge(-1)"},   {"Page_Up", "gamma.nudge(100)"},       {"Page_Down", "gamma.nudge(-100)"},
        {"Left|KP_Left", "gamma.select(-1)"}, {"Right|KP_Right", "gamma.select(1)"}, {"space", "gamma.select(0)"},
        {"Escape", "gamma.abandon"},
    };
    GtkEventController *keys = gtk_shortcut_controller_new();
    for (size_t i = 0; i < G_N_ELEMENTS(bindings); i++)
        gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(keys), ed_shortcut_new(&bindings[i]));
    gtk_widget_add_controller(self->voltages, keys);

    GtkGesture *drag = ed_listen(self->voltages, gtk_gesture_drag_new(), "drag-begin", G_CALLBACK(begin_drag));
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(update_drag), self->voltages);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(end_drag), self->voltages);
    g_signal_connect_swapped(drag, "cancel", G_CALLBACK(cancel_drag), self->voltages);
    ed_listen(self->voltages, gtk_event_controller_motion_new(), "motion", G_CALLBACK(hover));
    g_signal_connect_after(self->voltages, "map", G_CALLBACK(gtk_widget_grab_focus), NULL);
    ed_canvas_set_locator(self->voltages, locate);
}
