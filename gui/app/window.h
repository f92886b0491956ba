/* The main window. It has at most one document. */
#pragma once

#include "common/page.h"

#define ED_TYPE_WINDOW (ed_window_get_type())
G_DECLARE_FINAL_TYPE(EdWindow, ed_window, ED, WINDOW, AdwApplicationWindow)

EdWindow *ed_window_new(GtkApplication *application);
void ed_window_set_accelerators(GtkApplication *application);

/* These ask about unsaved changes, and show their own errors. */
void ed_window_open(EdWindow *self, const char *path, const LfOptions *options);
void ed_window_open_file(EdWindow *self, GFile *file, const LfOptions *options);
void ed_window_new_project(EdWindow *self, const char *chip_name);
void ed_window_close(EdWindow *self);

/* Asks about each draft that a crash has left. */
void ed_window_offer_drafts(EdWindow *self);
/* Closes without asking, as soon as nothing holds the window. Unsaved work stays as a draft. */
void ed_window_terminate(EdWindow *self);
