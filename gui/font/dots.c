/* The dot editor. A stroke gives every dot that it crosses the opposite of its first dot's state. */
#include "common/canvas.h"
#include "font/font-page.h"

static void draw(GtkDrawingArea *area, cairo_t *cr, G_GNUC_UNUSED int width, G_GNUC_UNUSED int height, void *page)
{
    EdFontPage *self = page;
    lf_draw_dot_grid(cr, ed_font_page_font(self), self->code, ed_canvas_area(GTK_WIDGET(area)),
                     gtk_widget_is_focus(GTK_WIDGET(area)) ? &self->cursor : NULL, ed_theme());
}

static bool can_paint(EdFontPage *self)
{
    return lf_font_slot_rows(ed_font_page_font(self), self->code) > 0;
}

static bool cursor_is_dark(EdFontPage *self)
{
    const LfFont *font = ed_font_page_font(self);
    return lf_glyph_dot(&font->glyphs[self->code], font->chip->width, self->cursor.column, self->cursor.row);
}

static void announce_cursor(EdFontPage *self)
{
    g_autofree char *text = g_strdup_printf("Row %u, column %u, %s", self->cursor.row + 1, self->cursor.column + 1,
                                            cursor_is_dark(self) ? "dark" : "clear");
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->dots), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text, -1);
    gtk_widget_queue_draw(self->dots);
}

/* From the cursor to `end`, which becomes the cursor. */
static void paint_to(EdFontPage *self, LfDot end, bool dark)
{
    LfFont *font = ed_document_edit(self->document);
    lf_glyph_draw_line(&font->glyphs[self->code], font->chip->width, lf_font_cell_rows(font, self->code), self->cursor,
                       end, dark);
    self->cursor = end;
}

static bool dot_at(EdFontPage *self, double x, double y, LfDot *dot)
{
    return lf_dot_grid_dot_at(ed_font_page_font(self), self->code, ed_canvas_area(self->dots), x, y, dot);
}

static void stroke_begin(EdFontPage *self, double x, double y)
{
    gtk_widget_grab_focus(self->dots);
    self->painting = can_paint(self) && dot_at(self, x, y, &self->cursor);
    if (!self->painting)
        return;
    self->paints_dark = !cursor_is_dark(self);
    self->strayed = false;
    paint_to(self, self->cursor, self->paints_dark);
    ed_document_preview(self->document);
}

static void stroke_update(EdFontPage *self, double dx, double dy, GtkGestureDrag *drag)
{
    double x = 0, y = 0;
    LfDot dot;
    /* An undo in mid-stroke ends it. */
    self->painting = self->painting && ed_document_is_previewing(self->document);
    if (!self->painting || !gtk_gesture_drag_get_start_point(drag, &x, &y))
        return;
    const bool was_outside = self->strayed;
    self->strayed = !dot_at(self, x + dx, y + dy, &dot);
    if (self->strayed || (dot.column == self->cursor.column && dot.row == self->cursor.row))
        return;
    if (was_outside)
        self->cursor = dot;
    paint_to(self, dot, self->paints_dark);
    ed_document_preview(self->document);
}

static void stroke_end(EdFontPage *self)
{
    if (!self->painting || !self->document)
        return;
    self->painting = false;
    ed_document_commit(self->document, self->paints_dark ? "Paint dots" : "Erase dots");
    announce_cursor(self);
}

static gboolean key_pressed(EdFontPage *self, unsigned key, G_GNUC_UNUSED unsigned keycode, GdkModifierType state)
{
    const LfFont *font = ed_font_page_font(self);
    if (self->painting) {
        self->painting = key != GDK_KEY_Escape;
        if (!self->painting)
            ed_document_cancel(self->document);
        return GDK_EVENT_STOP;
    }
    if (key == GDK_KEY_Escape) {
        gtk_widget_grab_focus(self->chart);
    } else if ((key == GDK_KEY_space || key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) && can_paint(self)) {
        paint_to(self, self->cursor, !cursor_is_dark(self));
        ed_document_commit(self->document, "Toggle dot");
    } else if (!ed_font_step(&self->cursor, (LfDot){font->chip->width, lf_font_cell_rows(font, self->code)}, key,
                             state)) {
        return GDK_EVENT_PROPAGATE;
    }
    announce_cursor(self);
    return GDK_EVENT_STOP;
}

/* An item is "column,row", each one digit from 0. */
static bool locate(GtkWidget *dots, const char *item, double *x, double *y)
{
    EdFontPage *self = ED_FONT_PAGE(gtk_widget_get_ancestor(dots, ED_TYPE_FONT_PAGE));
    if (!g_ascii_isdigit(item[0]) || item[1] != ',' || !g_ascii_isdigit(item[2]))
        return false;
    const LfDot dot = {(unsigned)g_ascii_digit_value(item[0]), (unsigned)g_ascii_digit_value(item[2])};
    const LfRect cell = lf_dot_grid_cell(ed_font_page_font(self), self->code, ed_canvas_area(dots), dot);
    *x = cell.x + cell.width / 2;
    *y = cell.y + cell.height / 2;
    return true;
}

void ed_font_dots_attach(EdFontPage *self)
{
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->dots), draw, self, NULL);
    ed_canvas_follow_style(self->dots);
    ed_canvas_set_locator(self->dots, locate);

    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(stroke_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(stroke_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(stroke_end), self);
    gtk_widget_add_controller(self->dots, GTK_EVENT_CONTROLLER(drag));
    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(key_pressed), self);
    gtk_widget_add_controller(self->dots, keys);
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "notify::is-focus", G_CALLBACK(gtk_widget_queue_draw), self->dots);
    gtk_widget_add_controller(self->dots, focus);
}
