/* What can be done to the selected glyph as a whole. */
#include "font/font-page.h"

typedef enum { NEEDS_GLYPH = 1, NEEDS_SLOT = 2 } Needs;

typedef struct Action Action;
struct Action {
    const char *name;
    void (*run)(EdFontPage *self, const Action *action);
    Needs needs;
    unsigned key;
    GdkModifierType modifiers;
    int right, down;
};

static void shift(EdFontPage *self, const Action *action)
{
    const LfFont *font = ed_font_page_font(self);
    const unsigned width = font->chip->width, rows = lf_font_cell_rows(font, self->code);
    lf_glyph_shift(ed_font_page_edit_glyph(self), width, rows, action->right, action->down);
    ed_document_commit(self->document, "Shift glyph");
}

static void invert(EdFontPage *self, G_GNUC_UNUSED const Action *action)
{
    const LfFont *font = ed_font_page_font(self);
    const unsigned width = font->chip->width, rows = lf_font_cell_rows(font, self->code);
    lf_glyph_invert(ed_font_page_edit_glyph(self), width, rows);
    ed_document_commit(self->document, "Invert glyph");
}

static void remove_glyph(EdFontPage *self, G_GNUC_UNUSED const Action *action)
{
    *ed_font_page_edit_glyph(self) = (LfGlyph){0};
    ed_document_commit(self->document, "Remove glyph");
}

static void copy(EdFontPage *self, G_GNUC_UNUSED const Action *action)
{
    const LfFont *font = ed_font_page_font(self);
    g_autofree char *art = lf_glyph_art(&font->glyphs[self->code], font->chip->width);
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)), art);
    ed_toast(GTK_WIDGET(self), "Copied glyph %s", lf_font_label(font, self->code).text);
}

static void paste_arrived(GObject *clipboard, GAsyncResult *result, void *page)
{
    g_autoptr(EdFontPage) self = page;
    g_autofree char *art = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    g_autoptr(GError) error = NULL;
    if (!self->document || !gtk_widget_get_root(GTK_WIDGET(self)))
        return;
    if (lf_font_paste(ed_document_edit(self->document), self->code, art ? art : "", &error)) {
        ed_document_commit(self->document, "Paste glyph");
    } else {
        ed_document_cancel(self->document);
        ed_show_error(GTK_WIDGET(self), "Cannot Paste", error);
    }
}

static void paste(EdFontPage *self, G_GNUC_UNUSED const Action *action)
{
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(GTK_WIDGET(self)), NULL, paste_arrived, g_object_ref(self));
}

static const Action actions[] = {
    {"font.shift-left", shift, NEEDS_GLYPH | NEEDS_SLOT, GDK_KEY_Left, GDK_CONTROL_MASK, -1, 0},
    {"font.shift-right", shift, NEEDS_GLYPH | NEEDS_SLOT, GDK_KEY_Right, GDK_CONTROL_MASK, 1, 0},
    {"font.shift-up", shift, NEEDS_GLYPH | NEEDS_SLOT, GDK_KEY_Up, GDK_CONTROL_MASK, 0, -1},
    {"font.shift-down", shift, NEEDS_GLYPH | NEEDS_SLOT, GDK_KEY_Down, GDK_CONTROL_MASK, 0, 1},
    {"font.invert", invert, NEEDS_SLOT, GDK_KEY_i, GDK_ALT_MASK, 0, 0},
    {"font.copy", copy, NEEDS_GLYPH, GDK_KEY_c, GDK_CONTROL_MASK, 0, 0},
    {"font.paste", paste, NEEDS_SLOT, GDK_KEY_v, GDK_CONTROL_MASK, 0, 0},
    {"font.remove", remove_glyph, NEEDS_GLYPH, GDK_KEY_Delete, 0, 0, 0},
};

static void activate(GtkWidget *page, const char *name, G_GNUC_UNUSED GVariant *parameter)
{
    for (size_t i = 0; i < G_N_ELEMENTS(actions); i++) {
        if (g_str_equal(actions[i].name, name))
            actions[i].run(ED_FONT_PAGE(page), &actions[i]);
    }
}

void ed_font_actions_install(GtkWidgetClass *widget_class)
{
    for (size_t i = 0; i < G_N_ELEMENTS(actions); i++) {
        gtk_widget_class_install_action(widget_class, actions[i].name, NULL, activate);
        gtk_widget_class_add_binding_action(widget_class, actions[i].key, actions[i].modifiers, actions[i].name, NULL);
    }
}

void ed_font_actions_refresh(EdFontPage *self)
{
    const LfFont *font = ed_font_page_font(self);
    const unsigned met = (font->glyphs[self->code].height > 0 ? NEEDS_GLYPH : 0U) |
                         (lf_font_slot_rows(font, self->code) > 0 ? NEEDS_SLOT : 0U);
    for (size_t i = 0; i < G_N_ELEMENTS(actions); i++)
        gtk_widget_action_set_enabled(GTK_WIDGET(self), actions[i].name, (actions[i].needs & ~met) == 0);
}
