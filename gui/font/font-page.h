/* The font page, shared by the files that drive its parts. */
#pragma once

#include "common/page.h"
#include "draw/font-chart.h"

#define ED_TYPE_FONT_PAGE (ed_font_page_get_type())
G_DECLARE_FINAL_TYPE(EdFontPage, ed_font_page, ED, FONT_PAGE, AdwBin)

struct _EdFontPage {
    AdwBin parent;
    EdDocument *document;
    unsigned code; /* selected */
    LfDot cursor;  /* the keyboard's, and the last that a stroke reached */
    bool painting, paints_dark;
    bool strayed;    /* the stroke has left the grid */
    bool refreshing; /* so that showing a value is not taken for an edit */
    LfScreen screen;

    GtkWidget *chart, *dots, *glass;
    GtkLabel *heading, *slot, *remark;
    GtkEditable *character, *message;
    GtkDropDown *rom;
};

const LfFont *ed_font_page_font(EdFontPage *self);
void ed_font_page_select(EdFontPage *self, unsigned code);
/* The selected glyph in the working copy, to be changed. */
LfGlyph *ed_font_page_edit_glyph(EdFontPage *self);

/* Moves within a grid for an arrow key without Ctrl or Alt, and stops at its edges. False for any other key. */
bool ed_font_step(LfDot *position, LfDot size, unsigned key, GdkModifierType state);

void ed_font_chart_attach(EdFontPage *self);
void ed_font_dots_attach(EdFontPage *self);
void ed_font_actions_install(GtkWidgetClass *widget_class);
void ed_font_actions_refresh(EdFontPage *self);
