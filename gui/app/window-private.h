/* What the files of the window share. */
#pragma once

#include "app/error-page.h"
#include "app/findings-bar.h"
#include "app/window.h"
#include "common/widgets.h"
#include "document/drafts.h"

struct _EdWindow {
    AdwApplicationWindow parent;

    GtkLabel *name_label, *place_label, *disk_label;
    GtkWidget *switcher, *undo_button, *redo_button, *document_buttons, *history_buttons;
    GMenu *recent_menu, *new_menu;
    AdwToastOverlay *toasts;
    GtkInfoBar *disk_bar;
    GtkStack *views; /* "start", "error" or "document" */
    EdErrorPage *error_page;
    AdwBin *sidebar;
    AdwViewStack *pages;
    EdFindingsBar *findings_bar;

    EdDocument *document;
    EdDraft *draft;
    EdDocument *next_document; /* waits for the answer about unsaved changes; NULL if the window is to close */
    AdwToast *toast;
    GSList *holds;
    bool terminating;
};

/* window.c */
/* Takes the document, and asks nothing. */
void ed_window_install(EdWindow *self, EdDocument *document);
void ed_window_show_view(EdWindow *self, const char *name);
void ed_window_focus_page(EdWindow *self);
/* If something holds the window, says so and returns true. */
bool ed_window_refuse_if_held(EdWindow *self);
/* Drops the draft too. */
void ed_window_destroy(EdWindow *self);

/* window-actions.c */
void ed_window_add_actions(EdWindow *self);
void ed_window_update_actions(EdWindow *self);
/* Makes a number that is still being typed part of the document. */
void ed_window_finish_typing(EdWindow *self);

/* window-open.c */
void ed_window_pick_and_open(EdWindow *self);
void ed_window_open_sample(EdWindow *self, const char *path);
void ed_window_reload(EdWindow *self);
void ed_window_accept_drops(EdWindow *self);

/* window-save.c */
void ed_window_save(EdWindow *self);
void ed_window_save_as(EdWindow *self);
/* Asks about unsaved changes, then installs `next`, which it takes; or closes the window if that is NULL. */
void ed_window_leave(EdWindow *self, EdDocument *next);
/* The document's name with another extension, such as ".yaml". */
char *ed_window_suggest_name(EdWindow *self, const char *extension);

/* window-import.c and window-export.c */
void ed_window_import(EdWindow *self);
void ed_window_import_files(EdWindow *self, const char *const *paths);
void ed_window_export(EdWindow *self);

/* window-shortcuts.c */
void ed_window_show_shortcuts(EdWindow *self);
