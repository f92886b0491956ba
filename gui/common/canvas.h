/* What widgets that draw with cairo share. */
#pragma once

#include <adwaita.h>

/* Redraws the widget whenever the style turns light or dark. */
void ed_canvas_follow_style(GtkWidget *widget);
bool ed_style_is_dark(void);

/* Gives the point, in the widget's coordinates, of something drawn on it and named by `item`. False if there is no
 * such item. Tests aim the pointer with it, as "widget@item". */
typedef bool (*EdLocator)(GtkWidget *widget, const char *item, double *x, double *y);
#define ED_LOCATOR_KEY "ed-locator"
void ed_canvas_set_locator(GtkWidget *widget, EdLocator locator);
