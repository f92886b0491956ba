#include "font/font-page.h"

#include "common/canvas.h"
#include "common/widgets.h"
#include "font/character.h"

G_DEFINE_FINAL_TYPE(EdFontPage, ed_font_page, ADW_TYPE_BIN)

const LfFont *ed_font_page_font(EdFontPage *self)
{
    return ed_document_model(self->document);
}

LfGlyph *ed_font_page_edit_glyph(EdFontPage *self)
{
    LfFont *font = ed_document_edit(self->document);
    return &font->glyphs[self->code];
}

static void refresh_glass(EdFontPage *self)
{
    g_autoptr(LfFindings) notes = lf_findings_new();
    const char *text = gtk_editable_get_text(self->message);
    lf_screen_lay_out(&self->screen, ed_font_page_font(self), *text ? text : NULL, notes, NULL);
    const LfFinding *first = lf_findings_get(notes, 0);
    ed_label_set(self->remark, first ? lf_finding_message(first) : "");
    gtk_widget_queue_draw(self->glass);
}

static void refresh_character(EdFontPage *self)
{
    const LfFont *font = ed_font_page_font(self);
    const gunichar character = font->glyphs[self->code].character;
    gtk_editable_set_text(self->character, character ? lf_character_text(character).text : "");
    gtk_entry_set_placeholder_text(GTK_ENTRY(self->character),
                                   lf_is_printable_ascii(self->code) ? lf_character_text(self->code).text : "None");
    gtk_widget_set_sensitive(GTK_WIDGET(self->character), lf_font_slot_rows(font, self->code) > 0);
}

static void refresh(EdFontPage *self)
{
    const LfFont *font = ed_font_page_font(self);
    g_autofree char *heading = g_strdup_printf("Glyph %s", lf_font_label(font, self->code).text);
    g_autofree char *slot = lf_font_describe_slot(font, self->code);
    ed_label_set(self->heading, heading);
    ed_label_set(self->slot, slot);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->chart), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, heading, -1);
    self->cursor.row = MIN(self->cursor.row, lf_font_cell_rows(font, self->code) - 1);

    self->refreshing = true;
    gtk_drop_down_set_selected(self->rom, (unsigned)(font->rom - font->chip->roms));
    self->refreshing = false;
    refresh_character(self);
    refresh_glass(self);
    ed_font_actions_refresh(self);
    gtk_widget_queue_draw(self->chart);
    gtk_widget_queue_draw(self->dots);
}

static void commit_character(EdFontPage *self)
{
    if (!self->document)
        return;
    g_autoptr(GError) error = NULL;
    if (lf_font_set_character(ed_document_edit(self->document), self->code, gtk_editable_get_text(self->character),
                              &error)) {
        ed_document_commit(self->document, "Name character");
    } else {
        ed_document_cancel(self->document);
        ed_toast(GTK_WIDGET(self), "Give one character, or a code point such as U+00B0");
    }
    refresh_character(self);
}

void ed_font_page_select(EdFontPage *self, unsigned code)
{
    self->code = code;
    refresh(self);
}

static void commit_rom(EdFontPage *self)
{
    if (self->refreshing)
        return;
    LfFont *font = ed_document_edit(self->document);
    font->rom = &font->chip->roms[gtk_drop_down_get_selected(self->rom)];
    ed_document_commit(self->document, "Change type of ROM");
}

static void reveal(EdFontPage *self, const LfFinding *finding)
{
    if (lf_finding_address(finding) < 0)
        return;
    ed_font_page_select(self, (unsigned)lf_finding_address(finding) / ed_font_page_font(self)->chip->rows_per_code);
    ed_show_page(GTK_WIDGET(self));
    gtk_widget_grab_focus(self->dots);
}

static void draw_glass(GtkDrawingArea *area, cairo_t *cr, G_GNUC_UNUSED int width, G_GNUC_UNUSED int height, void *page)
{
    EdFontPage *self = page;
    lf_draw_font_screen(cr, ed_font_page_font(self), &self->screen, ed_canvas_area(GTK_WIDGET(area)));
}

static void dispose(GObject *object)
{
    EdFontPage *self = ED_FONT_PAGE(object);
    if (self->document)
        g_signal_handlers_disconnect_by_data(self->document, self);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(ed_font_page_parent_class)->dispose(object);
}

static void ed_font_page_class_init(EdFontPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = dispose;
    gtk_widget_class_set_template_from_resource(widget_class, ED_RESOURCE("font/font-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, EdFontPage, chart);
    gtk_widget_class_bind_template_child(widget_class, EdFontPage, dots);
    gtk_widget_class_bind_template_child(widget_class, EdFontPage, glass);
    gtk_widget_class_bind_template_child(widget_class, EdFontPage, heading);
    gtk_widget_class_bind_template_child(widget_class, EdFontPage, slot);
    gtk_widget_class_bind_template_child(widget_class, EdFontPage, remark);
    gtk_widget_class_bind_template_child(widget_class, EdFontPage, character);
    gtk_widget_class_bind_template_child(widget_class, EdFontPage, message);
    gtk_widget_class_bind_template_child(widget_class, EdFontPage, rom);
    gtk_widget_class_bind_template_callback(widget_class, commit_character);
    gtk_widget_class_bind_template_callback(widget_class, refresh_glass);
    ed_font_actions_install(widget_class);
}

static void ed_font_page_init(EdFontPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

static void list_roms(EdFontPage *self, const LfFontChip *chip)
{
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    for (size_t i = 0; i < chip->rom_count; i++)
        gtk_string_list_take(names, g_strdup_printf("%u characters", chip->roms[i].size));
    gtk_drop_down_set_model(self->rom, G_LIST_MODEL(names));
    g_signal_connect_object(self->rom, "notify::selected", G_CALLBACK(commit_rom), self, G_CONNECT_SWAPPED);
}

GtkWidget *ed_font_page_new(EdDocument *document)
{
    EdFontPage *self = g_object_new(ED_TYPE_FONT_PAGE, NULL);
    self->document = g_object_ref(document);
    const LfFont *font = ed_font_page_font(self);
    list_roms(self, font->chip);
    ed_font_chart_attach(self);
    ed_font_dots_attach(self);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->glass), draw_glass, self, NULL);
    g_signal_connect_object(document, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "reveal", G_CALLBACK(reveal), self, G_CONNECT_SWAPPED);

    /* A font without letters opens on its own first glyphs. */
    const int capital = lf_font_find(font, 'A');
    if (capital >= 0)
        gtk_editable_set_text(self->message, "The quick brown\\nfox jumps 12:45");
    ed_font_page_select(self, (unsigned)MAX(capital, 0));
    return GTK_WIDGET(self);
}
