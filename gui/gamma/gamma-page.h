/* What the files of the gamma page share. */
#pragma once

#include "common/page.h"
#include "draw/gamma/charts.h"

#define ED_TYPE_GAMMA_PAGE (ed_gamma_page_get_type())
G_DECLARE_FINAL_TYPE(EdGammaPage, ed_gamma_page, ED, GAMMA_PAGE, AdwBin)

struct _EdGammaPage {
    AdwBin parent;

    EdDocument *document;
    size_t selected; /* reference */
    bool dragging;
    double drag_start_v, volts_a_pixel;

    GtkWidget *voltages, *tone, *error, *ramps;
    GtkStack *tone_stack;
    GtkGrid *references, *panel;
    GtkCheckButton *mirror;
    GtkLabel *summary, *readout;
    GPtrArray *entries; /* each named after its project key */
};

const LfGamma *ed_gamma_page_model(EdGammaPage *self);
bool ed_gamma_page_is_mirrored(EdGammaPage *self);
void ed_gamma_page_select(EdGammaPage *self, size_t reference);

/* The voltage chart, with its pointer and keys. */
void ed_gamma_handles_attach(EdGammaPage *self);
void ed_gamma_handles_install(GtkWidgetClass *widget_class);

/* The entries for exact values. */
void ed_gamma_form_attach(EdGammaPage *self);
void ed_gamma_form_refresh(EdGammaPage *self);
/* Focuses the entry of a key, if it has one. */
void ed_gamma_form_focus(EdGammaPage *self, const char *key);

/* Loading a curve, and fitting. */
void ed_gamma_actions_install(GtkWidgetClass *widget_class);
