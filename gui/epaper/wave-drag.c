/* What the pointer does on the waveform canvas. */
#include <math.h>

#include "common/widgets.h"
#include "epaper/wave-canvas-private.h"
#include "wave/timeline.h"

/* Less movement than this is a click. */
#define DRAG_THRESHOLD 4.0
#define WHEEL_ZOOM 1.25
#define WHEEL_PAN_WIDTHS 0.1

static bool hit_test(EdWaveCanvas *self, double x, double y, LfWaveHit *hit)
{
    return ed_wave_canvas_place(self) && lf_wave_chart_hit(&self->chart, x, y, hit);
}

static EdDragKind kind_of(const LfWaveHit *hit)
{
    if (hit->place.state < 0)
        return ED_DRAG_PAN;
    if (hit->place.phase < 0)
        return ED_DRAG_STATE;
    return hit->on_edge ? ED_DRAG_EDGE : ED_DRAG_UNDECIDED;
}

/* Behind a LUT's end, its last phase. */
static LfEditSite site_of(const LfWaveHit *hit)
{
    if (hit->place.state < 0)
        return (LfEditSite){hit->place.lut, LF_MAX_STATES - 1, LF_PHASES - 1, false};
    return (LfEditSite){hit->place.lut, (unsigned)hit->place.state, (unsigned)MAX(hit->place.phase, 0), false};
}

static void show_cursor(EdWaveCanvas *self, EdDragKind kind)
{
    static const char *const cursors[] = {
        [ED_DRAG_NONE] = "default",    [ED_DRAG_UNDECIDED] = "ns-resize", [ED_DRAG_EDGE] = "col-resize",
        [ED_DRAG_LEVEL] = "ns-resize", [ED_DRAG_STATE] = "grab",          [ED_DRAG_PAN] = "default",
    };
    ed_set_cursor(GTK_WIDGET(self), cursors[kind]);
}

static void on_motion(EdWaveCanvas *self, double x, double y)
{
    LfWaveHit hit;
    self->pointer_x = x;
    if (self->drag.kind == ED_DRAG_NONE)
        show_cursor(self, hit_test(self, x, y, &hit) ? kind_of(&hit) : ED_DRAG_NONE);
}

static void on_drag_begin(EdWaveCanvas *self, double x, double y, GtkGestureSingle *gesture)
{
    EdDrag *drag = &self->drag;
    gtk_widget_grab_focus(GTK_WIDGET(self));
    if (gtk_gesture_single_get_current_button(gesture) == GDK_BUTTON_SECONDARY || !ed_wave_canvas_place(self))
        return;
    *drag = (EdDrag){ED_DRAG_PAN, .start = *self->chart.waveform, .view = self->chart, .x = x, .y = y, .value = -1};
    if (gtk_gesture_single_get_current_button(gesture) != GDK_BUTTON_PRIMARY ||
        !lf_wave_chart_hit(&self->chart, x, y, &drag->hit))
        return;
    drag->kind = kind_of(&drag->hit);
    drag->site = site_of(&drag->hit);
    bool shifted = gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture)) & GDK_SHIFT_MASK;
    drag->site.all_luts = self->all_luts != shifted;
    ed_document_select_site(self->document, drag->site);
    if (drag->kind == ED_DRAG_EDGE) {
        /* The scale stays put while the waveform grows. */
        self->chart.first_frame = self->chart.shown_first;
        self->chart.span_frames = self->chart.shown_span;
    }
}

/* The state whose place the dragged one would take. */
static int state_under(EdWaveCanvas *self, double x)
{
    const LfLut *lut = &self->drag.start.luts[self->drag.site.lut];
    const double frame = lf_wave_chart_frame(&self->drag.view, x);
    unsigned state = 0;
    while (state + 1 < lf_lut_length(lut) && frame >= lf_lut_state_start(lut, state + 1))
        state++;
    return (int)state;
}

static void apply_drag(EdWaveCanvas *self, int value)
{
    EdDrag *drag = &self->drag;
    LfEditSite site = drag->site;
    if (value == drag->value)
        return;
    drag->value = value;
    LfWaveform *waveform = ed_document_edit_waveform(self->document);
    *waveform = drag->start;
    if (drag->kind == ED_DRAG_EDGE) {
        lf_edit_frames(waveform, site, value);
    } else if (drag->kind == ED_DRAG_LEVEL) {
        waveform->luts[site.lut].states[site.state].phases[site.phase].level = (uint8_t)value;
    } else if (lf_edit_move_state(waveform, site, (unsigned)value)) {
        site.state = (unsigned)value;
        ed_document_select_site(self->document, site);
    }
    ed_document_preview(self->document);
}

static void on_drag_update(EdWaveCanvas *self, double dx, double dy)
{
    EdDrag *drag = &self->drag;
    if (drag->kind == ED_DRAG_NONE || !ed_wave_canvas_place(self))
        return;
    if (drag->kind == ED_DRAG_UNDECIDED && hypot(dx, dy) >= DRAG_THRESHOLD)
        drag->kind = fabs(dy) > fabs(dx) ? ED_DRAG_LEVEL : ED_DRAG_PAN;

    if (drag->kind == ED_DRAG_EDGE) {
        /* From the edge itself, not from where it was taken hold of, so that a click changes nothing. */
        double x = lf_wave_chart_x(&self->chart, drag->hit.end_frame) + dx;
        apply_drag(self, lf_wave_chart_drag_frames(&self->chart, &drag->hit, x));
    } else if (drag->kind == ED_DRAG_LEVEL) {
        apply_drag(self, (int)lf_wave_chart_level(&self->chart, drag->site.lut, drag->y + dy));
    } else if (drag->kind == ED_DRAG_STATE && (drag->value >= 0 || fabs(dx) >= DRAG_THRESHOLD)) {
        apply_drag(self, state_under(self, drag->x + dx));
    } else if (drag->kind == ED_DRAG_PAN && drag->view.span_frames > 0) {
        self->chart.first_frame = drag->view.first_frame;
        ed_wave_canvas_place(self);
        ed_wave_canvas_pan(self, -dx / self->chart.plot.width);
    }
}

static void finish_drag(EdWaveCanvas *self, bool keep)
{
    const EdDragKind kind = self->drag.kind;
    self->drag.kind = ED_DRAG_NONE;
    if (kind == ED_DRAG_EDGE)
        self->chart.span_frames = self->drag.view.span_frames;
    if (kind == ED_DRAG_NONE || !ed_document_is_previewing(self->document))
        return;
    if (!keep)
        ed_document_cancel(self->document);
    else
        ed_document_commit(self->document, kind == ED_DRAG_EDGE    ? "Change Frames"
                                           : kind == ED_DRAG_LEVEL ? "Change Level"
                                                                   : "Move State");
}

static void on_drag_end(EdWaveCanvas *self)
{
    finish_drag(self, true);
}

static void on_drag_cancel(EdWaveCanvas *self)
{
    finish_drag(self, false);
}

static void open_menu(EdWaveCanvas *self, double x, double y)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(ED_RESOURCE("epaper/wave-menu.ui"));
    GMenu *levels = G_MENU(gtk_builder_get_object(builder, "levels"));
    const char *const *names = lf_level_names(ed_document_site(self->document).lut);
    for (int level = 0; names[level]; level++) {
        g_autofree char *action = g_strdup_printf("wave.level(%d)", level);
        g_menu_append(levels, names[level], action);
    }
    ed_popup_menu(GTK_WIDGET(self), G_MENU_MODEL(gtk_builder_get_object(builder, "menu")), x, y);
}

static void on_right_click(EdWaveCanvas *self, G_GNUC_UNUSED int count, double x, double y)
{
    LfWaveHit hit;
    if (self->drag.kind != ED_DRAG_NONE || !hit_test(self, x, y, &hit))
        return;
    ed_document_select_site(self->document, site_of(&hit));
    open_menu(self, x, y);
}

/* During a drag, keys do nothing but cancel it. */
static gboolean on_key(EdWaveCanvas *self, guint key, G_GNUC_UNUSED guint code, GdkModifierType modifiers)
{
    if (self->drag.kind != ED_DRAG_NONE) {
        if (key == GDK_KEY_Escape)
            finish_drag(self, false);
        return TRUE;
    }
    if ((key != GDK_KEY_Menu && (key != GDK_KEY_F10 || !(modifiers & GDK_SHIFT_MASK))) || !ed_wave_canvas_place(self))
        return FALSE;
    const LfRect phase = lf_wave_chart_bounds(&self->chart, self->selection), plot = self->chart.plot;
    open_menu(self, CLAMP(phase.x, plot.x, plot.x + plot.width), MAX(phase.y + phase.height, plot.y));
    return TRUE;
}

static gboolean on_scroll(EdWaveCanvas *self, double dx, double dy, GtkEventControllerScroll *controller)
{
    if (self->drag.kind != ED_DRAG_NONE || !ed_wave_canvas_place(self))
        return TRUE;
    /* A touchpad counts in pixels, and a wheel in clicks. */
    const double clicks = gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL ? 1 : 0.05;
    if (fabs(dx) > fabs(dy) ||
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(controller)) & GDK_SHIFT_MASK)
        ed_wave_canvas_pan(self, (dx + dy) * clicks * WHEEL_PAN_WIDTHS);
    else
        lf_wave_chart_zoom(&self->chart, pow(WHEEL_ZOOM, -dy * clicks), self->pointer_x);
    gtk_widget_queue_draw(GTK_WIDGET(self));
    return TRUE;
}

void ed_wave_canvas_add_gestures(EdWaveCanvas *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    GtkGesture *drag = ed_listen(widget, gtk_gesture_drag_new(), "drag-begin", G_CALLBACK(on_drag_begin));
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(drag, "cancel", G_CALLBACK(on_drag_cancel), self);
    GtkGestureSingle *click = ed_listen(widget, gtk_gesture_click_new(), "released", G_CALLBACK(on_right_click));
    gtk_gesture_single_set_button(click, GDK_BUTTON_SECONDARY);
    ed_listen(widget, gtk_event_controller_motion_new(), "motion", G_CALLBACK(on_motion));
    ed_listen(widget, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES), "scroll",
              G_CALLBACK(on_scroll));
    GtkEventController *keys = ed_listen(widget, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(on_key));
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
}
