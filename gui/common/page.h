/* What a page is, and what the window does for it.
 *
 * A page is any widget made from a document. It holds a reference to the document, and connects to its signals with
 * g_signal_connect_object(). app/pages.c lists the pages of each kind of chip. Below gui/, the build picks up every
 * .c, .ui and .css file: gui/font/page.ui becomes the resource ED_RESOURCE("font/page.ui"). A folder's shortcuts.ui
 * holds GtkShortcutsGroup objects for the shortcuts window.
 *
 * Here `widget` is the page or anything in it. Text is never taken as markup.
 */
#pragma once

#include <adwaita.h>

#include "document/document.h"

#define ED_APPLICATION_ID "io.github.lutforge.Editor"
#define ED_RESOURCE(path) "/io/github/lutforge/Editor/" path

GtkWidget *ed_gamma_page_new(EdDocument *document);
GtkWidget *ed_stn_page_new(EdDocument *document);
GtkWidget *ed_font_page_new(EdDocument *document);
GtkWidget *ed_device_page_new(EdDocument *document);

/* The document of the window; NULL if it has none. */
EdDocument *ed_document_of(GtkWidget *widget);
/* Brings the page to the front, as an answer to the document's "reveal". */
void ed_show_page(GtkWidget *widget);

/* One short line. */
void ed_toast(GtkWidget *widget, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* The end of a verb: a toast with `title`, whose button shows the report and the notes. Warnings are shown at once.
 * `report` and `notes` may be NULL. */
void ed_toast_outcome(GtkWidget *widget, const char *title, const char *report, const LfFindings *notes);
/* Dialogs that must be dismissed. Headings are like "Cannot Load the Curve". */
void ed_show_error(GtkWidget *widget, const char *heading, const GError *error);
/* `report` is preformatted text, shown in a fixed-width font. */
void ed_show_report(GtkWidget *widget, const char *heading, const char *report);
/* Shows nothing if there are no notes. */
void ed_show_notes(GtkWidget *widget, const char *heading, const LfFindings *notes);

typedef struct {
    const char *title;
    const char *save_as;     /* a name to suggest makes it a save dialog; NULL picks an existing file */
    bool several;            /* of existing files */
    const char *filter_name; /* may be NULL; "All Files" is always offered */
    const char *patterns;    /* "*.csv *.txt" */
} EdFileRequest;

/* `paths` ends with NULL. Not called if the user cancels, or the widget has left its window. */
typedef void (*EdFilesPicked)(GtkWidget *widget, const char *const *paths, void *data);
void ed_pick_file(GtkWidget *widget, const EdFileRequest *request, EdFilesPicked picked, void *data);

/* Takes the project, such as an image read from a chip, and makes it the window's unsaved document, after asking
 * about unsaved changes. Pages stay if the chip is the same; otherwise they are destroyed. Release any hold first. */
void ed_open_project(GtkWidget *widget, LfProject *project, const char *name);

/* While a hold lasts, the window does not close and keeps its document; whoever tries is shown `reason`, such as
 * "A burn is under way". On SIGINT, SIGTERM or SIGHUP, `stop` is cancelled, if given, and the program ends once the
 * hold is released. Both are called on the main thread. */
typedef struct EdHold EdHold;
EdHold *ed_hold(GtkWidget *widget, const char *reason, GCancellable *stop);
void ed_release(EdHold *hold);
