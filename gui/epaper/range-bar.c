#include "epaper/range-bar.h"

#include "common/canvas.h"
#include "common/widgets.h"
#include "draw/temperature-bar.h"
#include "epaper/commands.h"
#include "epaper/wording.h"
#include "otp/edit.h"

struct _EdRangeBar {
    GtkDrawingArea parent;

    EdDocument *document;
    LfTemperatureBar bar;
    int dragged; /* a boundary, or -1 */
    double start_x;
};

G_DEFINE_FINAL_TYPE(EdRangeBar, ed_range_bar, GTK_TYPE_DRAWING_AREA)

static bool place(EdRangeBar *self)
{
    self->bar.bank = ed_shown_bank(self->document);
    self->bar.selected_range = ed_shown_range(self->document);
    if (self->bar.bank)
        lf_temperature_bar_place(&self->bar, ed_canvas_area(GTK_WIDGET(self)));
    return self->bar.bank != NULL;
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, G_GNUC_UNUSED void *data)
{
    EdRangeBar *self = ED_RANGE_BAR(area);
    if (place(self))
        lf_temperature_bar_draw(&self->bar, cr, ed_theme());
    else
        lf_draw_text(cr, width / 2.0, height / 2.0, &(LfLettering){ed_theme()->faint_text, .align = LF_ALIGN_CENTRE},
                     "Both banks are blank: these waveforms are for a driver to load into registers.");
}

static void refresh(GtkWidget *widget)
{
    EdRangeBar *self = ED_RANGE_BAR(widget);
    gtk_widget_queue_draw(widget);
    if (ed_document_is_previewing(self->document) || !place(self) || self->bar.selected_range < 0)
        return;
    g_autofree char *description = ed_word_range(self->bar.bank, (unsigned)self->bar.selected_range);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, description, -1);
}

static void on_motion(EdRangeBar *self, double x, double y)
{
    bool on_boundary = self->dragged >= 0 || (place(self) && lf_temperature_bar_hit_boundary(&self->bar, x, y) >= 0);
    ed_set_cursor(GTK_WIDGET(self), on_boundary ? "col-resize" : "default");
}

static void on_drag_begin(EdRangeBar *self, double x, double y)
{
    gtk_widget_grab_focus(GTK_WIDGET(self));
    if (!place(self))
        return;
    self->dragged = lf_temperature_bar_hit_boundary(&self->bar, x, y);
    const int range = lf_temperature_bar_hit_range(&self->bar, x, y);
    if (self->dragged >= 0) {
        /* The axis stays put while the boundary moves. */
        self->bar.from_c = self->bar.shown_from_c;
        self->bar.to_c = self->bar.shown_to_c;
        self->start_x = lf_temperature_bar_x(&self->bar, self->bar.bank->boundaries[self->dragged]);
    } else if (range >= 0) {
        ed_document_select_range(self->document, self->bar.bank->index, (unsigned)range);
    }
}

static void on_drag_update(EdRangeBar *self, double dx)
{
    if (self->dragged < 0 || !place(self) || (dx == 0 && !ed_document_is_previewing(self->document)))
        return;
    const unsigned boundary = (unsigned)self->dragged;
    const int8_t celsius = lf_temperature_bar_drag_celsius(&self->bar, boundary, self->start_x + dx);
    if (celsius == self->bar.bank->boundaries[boundary])
        return;
    lf_bank_move_boundary(ed_edit_shown_bank(self->document), boundary, celsius);
    ed_document_preview(self->document);
}

static void finish_drag(EdRangeBar *self, bool keep)
{
    const bool moved = self->dragged >= 0 && ed_document_is_previewing(self->document);
    self->dragged = -1;
    self->bar.from_c = self->bar.to_c = 0;
    if (moved && keep)
        ed_document_commit(self->document, "Move Boundary");
    else if (moved)
        ed_document_cancel(self->document);
}

static void on_drag_end(EdRangeBar *self)
{
    finish_drag(self, true);
}

static void on_drag_cancel(EdRangeBar *self)
{
    finish_drag(self, false);
}

static gboolean on_key(EdRangeBar *self, guint key)
{
    const bool dragging = self->dragged >= 0;
    if (dragging && key == GDK_KEY_Escape)
        finish_drag(self, false);
    return dragging;
}

/* An item is a temperature, such as "25". */
static bool locate(GtkWidget *widget, const char *item, double *x, double *y)
{
    EdRangeBar *self = ED_RANGE_BAR(widget);
    if (!place(self))
        return false;
    *x = lf_temperature_bar_x(&self->bar, g_ascii_strtod(item, NULL));
    *y = self->bar.bar.y + self->bar.bar.height / 2;
    return true;
}

void ed_range_bar_set_document(EdRangeBar *self, EdDocument *document)
{
    self->document = g_object_ref(document);
    ed_follow_document(GTK_WIDGET(self), document, refresh);
}

static void ed_range_bar_finalize(GObject *object)
{
    g_clear_object(&ED_RANGE_BAR(object)->document);
    G_OBJECT_CLASS(ed_range_bar_parent_class)->finalize(object);
}

static void ed_range_bar_class_init(EdRangeBarClass *klass)
{
    static const EdBinding bindings[] = {
        {"Left", "project.select-range(-1)"},
        {"Right", "project.select-range(1)"},
        {"<Shift>Left", "project.move-boundary(-1)"},
        {"<Shift>Right", "project.move-boundary(1)"},
        {"Insert", "project.split-range"},
        {"Delete", "project.remove-range"},
        {0},
    };
    G_OBJECT_CLASS(klass)->finalize = ed_range_bar_finalize;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "canvas");
    ed_add_bindings(GTK_WIDGET_CLASS(klass), bindings);
}

static void ed_range_bar_init(EdRangeBar *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    self->dragged = -1;
    gtk_widget_set_focusable(widget, TRUE);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
    ed_canvas_follow_style(widget);
    ed_canvas_set_locator(widget, locate);
    GtkGesture *drag = ed_listen(widget, gtk_gesture_drag_new(), "drag-begin", G_CALLBACK(on_drag_begin));
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(drag, "cancel", G_CALLBACK(on_drag_cancel), self);
    ed_listen(widget, gtk_event_controller_motion_new(), "motion", G_CALLBACK(on_motion));
    ed_listen(widget, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(on_key));
}
