#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

/* Gives the point, in the widget's coordinates, of something drawn on it and named by `item`. False if there is no
 * such item. Tests aim the pointer with it, as "widget@item". */
typedef bool (*EdLocator)(GtkWidget *widget, const char *item, double *x, double *y);
#define ED_LOCATOR_KEY "ed-locator"
