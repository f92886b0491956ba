/* Finding widgets by the targets that harness.h describes. */
#pragma once

#include <gtk/gtk.h>

/* The window that was opened last, and the application's window that was. NULL if there is none. */
GtkWidget *find_top_window(void);
GtkWidget *find_main_window(void);
/* NULL if nothing on show fits. */
GtkWidget *find_target(const char *target);
void find_append_text(GtkWidget *widget, GString *out);
