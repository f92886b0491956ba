/* The code chart, where a glyph is picked. */
#include "common/canvas.h"
#include "font/font-page.h"

#define SIDE 16

bool ed_font_step(LfDot *position, LfDot size, unsigned key, GdkModifierType state)
{
    if (state & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return false;
    if (key == GDK_KEY_Left)
        position->column -= position->column > 0;
    else if (key == GDK_KEY_Right)
        position->column += position->column + 1 < size.column;
    else if (key == GDK_KEY_Up)
        position->row -= position->row > 0;
    else if (key == GDK_KEY_Down)
        position->row += position->row + 1 < size.row;
    else
        return false;
    return true;
}

static void draw(GtkDrawingArea *area, cairo_t *cr, G_GNUC_UNUSED int width, G_GNUC_UNUSED int height, void *page)
{
    EdFontPage *self = page;
    lf_draw_font_chart(cr, ed_font_page_font(self), ed_canvas_area(GTK_WIDGET(area)), (int)self->code, ed_theme());
}

static void pressed(EdFontPage *self, G_GNUC_UNUSED int presses, double x, double y)
{
    gtk_widget_grab_focus(self->chart);
    const int code = lf_font_chart_code_at(ed_canvas_area(self->chart), x, y);
    if (code >= 0)
        ed_font_page_select(self, (unsigned)code);
}

static gboolean key_pressed(EdFontPage *self, unsigned key, G_GNUC_UNUSED unsigned keycode, GdkModifierType state)
{
    LfDot cell = {self->code / SIDE, self->code % SIDE};
    const int typed = lf_font_find(ed_font_page_font(self), gdk_keyval_to_unicode(key));
    if (ed_font_step(&cell, (LfDot){SIDE, SIDE}, key, state))
        ed_font_page_select(self, cell.column * SIDE + cell.row);
    else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
        gtk_widget_grab_focus(self->dots);
    else if (typed >= 0 && !(state & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
        ed_font_page_select(self, (unsigned)typed);
    else
        return GDK_EVENT_PROPAGATE;
    return GDK_EVENT_STOP;
}

/* An item is a code: "0x41". */
static bool locate(GtkWidget *chart, const char *item, double *x, double *y)
{
    int64_t code = 0;
    if (!lf_integer_parse(item, &code) || code < 0 || code >= LF_FONT_CODES)
        return false;
    const LfRect cell = lf_font_chart_cell(ed_canvas_area(chart), (unsigned)code);
    *x = cell.x + cell.width / 2;
    *y = cell.y + cell.height / 2;
    return true;
}

void ed_font_chart_attach(EdFontPage *self)
{
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->chart), draw, self, NULL);
    ed_canvas_follow_style(self->chart);
    ed_canvas_set_locator(self->chart, locate);

    GtkGesture *click = gtk_gesture_click_new();
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(pressed), self);
    gtk_widget_add_controller(self->chart, GTK_EVENT_CONTROLLER(click));
    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(key_pressed), self);
    gtk_widget_add_controller(self->chart, keys);
}
