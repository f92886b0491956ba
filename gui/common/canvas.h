/* What widgets that draw with cairo share. */
#pragma once

#include <adwaita.h>

#include "common/locator.h"
#include "draw/canvas.h"

/* Redraws the widget whenever the style turns light or dark. */
void ed_canvas_follow_style(GtkWidget *widget);
bool ed_style_is_dark(void);
const LfTheme *ed_theme(void);
LfRect ed_canvas_area(GtkWidget *widget);

void ed_canvas_set_locator(GtkWidget *widget, EdLocator locator);
