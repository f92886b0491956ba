/* Small things that many widgets need. */
#pragma once

#include <adwaita.h>

#include "document/document.h"

/* Calls `refresh` when the document changes, but only while the widget is on show, and when it comes on show. So hidden
 * pages cost nothing during a drag. */
typedef void (*EdRefresh)(GtkWidget *widget);
void ed_follow_document(GtkWidget *widget, EdDocument *document, EdRefresh refresh);

/* The application's window that the widget is in, or that its dialog belongs to. NULL if there is none. */
GtkWindow *ed_main_window(GtkWidget *widget);

/* Leaves a label alone if it already has this text, which saves a new layout. */
void ed_label_set(GtkLabel *label, const char *text);
void ed_set_css_class(GtkWidget *widget, const char *name, bool wanted);
/* The tooltip, and the name that a screen reader speaks. */
void ed_describe(GtkWidget *widget, const char *text);
/* A row whose title and subtitle, which may be NULL, are plain text. */
AdwActionRow *ed_plain_row_new(const char *title, const char *subtitle);
void ed_list_clear(GtkListBox *list);
/* Makes the list's items from `first` on these strings. False if they were already. */
bool ed_string_list_update(GtkStringList *list, guint first, const char *const *strings);
/* For users' names, which may be too long to show whole. */
void ed_drop_down_set_names(GtkDropDown *drop_down, GtkStringList *names);
/* Keeps the wheel from changing a spin button that the pointer passes while a form scrolls. */
void ed_spin_ignore_wheel(GtkSpinButton *spin);
/* Adds an event controller to the widget, and returns it. The handler takes the widget first, and the controller last.
 */
void *ed_listen(GtkWidget *widget, void *controller, const char *signal, GCallback handler);
/* By its CSS name. */
void ed_set_cursor(GtkWidget *widget, const char *name);

/* Keys such as "<Shift>Left" or "plus|KP_Add", and an action such as "wave.frames(-1)". A list ends with {0}. */
typedef struct {
    const char *keys, *action;
} EdBinding;

GtkShortcut *ed_shortcut_new(const EdBinding *binding);
/* They apply while a widget of the class has the focus. */
void ed_add_bindings(GtkWidgetClass *widget_class, const EdBinding *bindings);
/* A context menu at a point of the widget. */
void ed_popup_menu(GtkWidget *widget, GMenuModel *menu, double x, double y);

/* With its first letter in upper case, and spaces for "-" and "_" if `is_name`. */
char *ed_capitalise(const char *text, bool is_name);
/* The library names options as flags, and here they are fields: --chip becomes “chip”. */
char *ed_without_flags(const char *text);
/* One paragraph a note. */
char *ed_notes_text(const LfFindings *notes);
/* The message for a dialog, where an "error: " at its start would only repeat the heading. */
char *ed_error_text(const GError *error);
/* "~/panels" for a folder in the home folder. */
char *ed_display_folder(const char *path);
