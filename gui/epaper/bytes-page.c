/* The image that the project builds. It follows the selection, and a byte that is picked here becomes the selection. */
#include <math.h>

#include "base/crc.h"
#include "common/canvas.h"
#include "common/widgets.h"
#include "epaper/byte-map.h"
#include "epaper/pages.h"
#include "epaper/place.h"

#define WHEEL_ROWS 3
#define TOUCHPAD_ROWS 0.1

#define ED_TYPE_BYTES_PAGE (ed_bytes_page_get_type())
G_DECLARE_FINAL_TYPE(EdBytesPage, ed_bytes_page, ED, BYTES_PAGE, GtkBox)

struct _EdBytesPage {
    GtkBox parent;

    GtkWidget *byte_map;
    GtkAdjustment *scroll;
    GtkLabel *byte_name, *byte_meaning, *checksum;
    EdDocument *document;
    EdByteMap map;
    bool picking; /* the selection follows the cursor, not the cursor the selection */
};

G_DEFINE_FINAL_TYPE(EdBytesPage, ed_bytes_page, GTK_TYPE_BOX)

static void place(EdBytesPage *self)
{
    ed_byte_map_place(&self->map, ed_canvas_area(self->byte_map));
    self->map.first_row = gtk_adjustment_get_value(self->scroll);
}

static void draw(G_GNUC_UNUSED GtkDrawingArea *area, cairo_t *cr, G_GNUC_UNUSED int width, G_GNUC_UNUSED int height,
                 void *data)
{
    EdBytesPage *self = data;
    place(self);
    ed_byte_map_draw(&self->map, cr, ed_theme());
}

static void scroll_to_cursor(EdBytesPage *self)
{
    place(self);
    const size_t cursor_row = self->map.cursor / self->map.columns;
    const double row = (double)cursor_row, rows = ed_byte_map_rows_in_view(&self->map);
    double first = self->map.first_row;
    if (row < first - 1 || row > first + rows)
        first = floor(row - rows / 2);
    first = fmax(fmin(first, row), row + 1 - rows);
    if (gtk_widget_get_height(self->byte_map))
        gtk_adjustment_configure(self->scroll, first, 0, ed_byte_map_row_count(&self->map), 1, rows - 1, rows);
    gtk_widget_queue_draw(self->byte_map);
}

static void show_cursor(EdBytesPage *self)
{
    const LfEpaper *epaper = ed_document_model(self->document);
    const LfOwner owner = lf_owner_at(epaper, self->map.cursor);
    g_autofree char *name = lf_owner_name(&owner);
    g_autofree char *title = g_strdup_printf("0x%04zx  %s", self->map.cursor, name);
    g_autofree char *meaning = lf_owner_meaning(&owner, epaper, g_bytes_get_data(self->map.image, NULL));
    ed_label_set(self->byte_name, title);
    ed_label_set(self->byte_meaning, meaning);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->byte_map), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, title, -1);
    scroll_to_cursor(self);
}

static void follow_selection(EdBytesPage *self)
{
    const LfEpaperChip *chip = lf_epaper_chip(ed_document_chip(self->document));
    const LfWaveform *waveform = ed_document_waveform(self->document);
    const LfEditSite site = ed_document_site(self->document);
    unsigned bank, range;
    if (!ed_document_range(self->document, &bank, &range))
        return;
    self->map.cursor = lf_epaper_chip_range_address(chip, bank, range);
    if (waveform && lf_waveform_plays_lut(waveform, site.lut))
        self->map.cursor +=
            chip->modes[waveform->mode].luts[site.lut].offset + site.state * lf_packing_state_size(chip->packing);
}

static void refresh(GtkWidget *widget)
{
    EdBytesPage *self = ED_BYTES_PAGE(widget);
    const LfEditSite site = ed_document_site(self->document);
    ed_byte_map_update(&self->map, ed_document_model(self->document), ed_document_waveform(self->document), site.lut,
                       site.state);
    g_autofree char *checksum = g_strdup_printf("%zu bytes · CRC-32 %s", self->map.size,
                                                lf_crc32(g_bytes_get_data(self->map.image, NULL), self->map.size).text);
    ed_label_set(self->checksum, checksum);
    if (!self->picking)
        follow_selection(self);
    show_cursor(self);
}

static void pick(EdBytesPage *self, size_t address)
{
    const LfOwner owner = lf_owner_at(ed_document_model(self->document), address);
    self->map.cursor = address;
    self->picking = true;
    if (owner.waveform)
        ed_document_select_range(self->document, owner.bank, (unsigned)owner.range);
    if (owner.waveform && owner.part == LF_PART_STATE)
        ed_document_select_site(self->document, (LfEditSite){.lut = owner.lut, .state = owner.state});
    self->picking = false;
    show_cursor(self);
}

static void on_pressed(EdBytesPage *self, G_GNUC_UNUSED int count, double x, double y)
{
    size_t address;
    gtk_widget_grab_focus(self->byte_map);
    place(self);
    if (ed_byte_map_hit(&self->map, x, y, &address))
        pick(self, address);
}

static gboolean on_key(EdBytesPage *self, guint key)
{
    const gint64 columns = (gint64)self->map.columns, size = (gint64)self->map.size;
    const gint64 page = (gint64)ed_byte_map_rows_in_view(&self->map) * columns;
    const struct {
        guint key;
        gint64 step;
    } moves[] = {
        {GDK_KEY_Left, -1},       {GDK_KEY_Right, 1},        {GDK_KEY_Up, -columns}, {GDK_KEY_Down, columns},
        {GDK_KEY_Page_Up, -page}, {GDK_KEY_Page_Down, page}, {GDK_KEY_Home, -size},  {GDK_KEY_End, size},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(moves); i++) {
        if (moves[i].key == key) {
            pick(self, (size_t)CLAMP((gint64)self->map.cursor + moves[i].step, 0, size - 1));
            return TRUE;
        }
    }
    return FALSE;
}

static gboolean on_scroll(EdBytesPage *self, G_GNUC_UNUSED double dx, double dy, GtkEventControllerScroll *controller)
{
    const bool wheel = gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL;
    gtk_adjustment_set_value(self->scroll,
                             gtk_adjustment_get_value(self->scroll) + dy * (wheel ? WHEEL_ROWS : TOUCHPAD_ROWS));
    return TRUE;
}

static void on_reveal(EdBytesPage *self, const LfFinding *finding)
{
    if (ed_place_of(finding).kind != ED_PLACE_BYTES)
        return;
    ed_show_page(GTK_WIDGET(self));
    gtk_widget_grab_focus(self->byte_map);
    pick(self, (size_t)finding->address);
}

/* An item is an address, such as "0x49", that is in view. */
static bool locate(GtkWidget *widget, const char *item, double *x, double *y)
{
    EdBytesPage *self = ED_BYTES_PAGE(gtk_widget_get_ancestor(widget, ED_TYPE_BYTES_PAGE));
    place(self);
    const LfRect cell = ed_byte_map_cell(&self->map, g_ascii_strtoull(item, NULL, 0));
    *x = cell.x + cell.width / 2;
    *y = cell.y + cell.height / 2;
    return lf_rect_contains(self->map.rows, *x, *y);
}

GtkWidget *ed_bytes_page_new(EdDocument *document)
{
    EdBytesPage *self = g_object_new(ED_TYPE_BYTES_PAGE, NULL);
    self->document = g_object_ref(document);
    ed_follow_document(GTK_WIDGET(self), document, refresh);
    g_signal_connect_object(document, "reveal", G_CALLBACK(on_reveal), self, G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}

static void ed_bytes_page_finalize(GObject *object)
{
    EdBytesPage *self = ED_BYTES_PAGE(object);
    g_clear_object(&self->document);
    ed_byte_map_clear(&self->map);
    G_OBJECT_CLASS(ed_bytes_page_parent_class)->finalize(object);
}

static void ed_bytes_page_class_init(EdBytesPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = ed_bytes_page_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, ED_RESOURCE("epaper/bytes-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, EdBytesPage, byte_map);
    gtk_widget_class_bind_template_child(widget_class, EdBytesPage, scroll);
    gtk_widget_class_bind_template_child(widget_class, EdBytesPage, byte_name);
    gtk_widget_class_bind_template_child(widget_class, EdBytesPage, byte_meaning);
    gtk_widget_class_bind_template_child(widget_class, EdBytesPage, checksum);
    gtk_widget_class_bind_template_callback(widget_class, scroll_to_cursor);
    gtk_widget_class_bind_template_callback(widget_class, on_pressed);
    gtk_widget_class_bind_template_callback(widget_class, on_key);
    gtk_widget_class_bind_template_callback(widget_class, on_scroll);
}

static void ed_bytes_page_init(EdBytesPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->byte_map), draw, self, NULL);
    g_signal_connect_object(self->scroll, "value-changed", G_CALLBACK(gtk_widget_queue_draw), self->byte_map,
                            G_CONNECT_SWAPPED);
    ed_canvas_follow_style(self->byte_map);
    ed_canvas_set_locator(self->byte_map, locate);
}
