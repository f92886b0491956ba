/* Drives the real editor on an X server of its own, with pointer and keyboard. GTK criticals end it.
 *
 *     TestSuite(font, .fini = gui_stop);
 *
 *     Test(font, painting_a_dot_changes_the_glyph)
 *     {
 *         gui_start(test_write("font.yaml", yaml), NULL);
 *         gui_click("dots@2,3");
 *         gui_save();
 *         assert_contains(test_read("font.yaml", NULL), "..#..");
 *     }
 *
 * A target names a widget that is on show, in the topmost window that has one: by its widget name, its id in a .ui
 * file, its action, its tooltip, or the text of a label. "outer > inner" looks inside another, and "widget@item" asks
 * the widget's EdLocator (gui/common/locator.h). Functions wait for their target, scroll it into view, and return once
 * the editor has handled the input. LUTFORGE_GUI_PATIENCE, in seconds, shortens the waits.
 */
#pragma once

#include "support/support.h"

typedef struct {
    int x, y;
} GuiPoint;

/* Starts the editor in the scratch folder with these arguments, which end with NULL. The screen is 1280 by 720. */
void gui_start(const char *argument, ...);
/* For the next gui_start(). GUI_PRELOAD names a library to load into the editor. */
void gui_setenv(const char *name, const char *value);
/* For the next gui_start(): a line of GTK's settings.ini. */
void gui_add_gtk_setting(const char *line);
/* Ends the editor and the X server. */
void gui_stop(void);
void gui_signal(int signal_number);
/* Waits for the editor to end. Returns its exit code, or 128 + the signal. gui_start() may follow. */
int gui_wait_exit(void);

GuiPoint gui_locate(const char *target);
void gui_click(const char *target);
void gui_right_click(const char *target);
void gui_drag(const char *from, const char *to);
void gui_drag_by(const char *from, int dx, int dy);
/* The parts of a drag, to look at what happens during one. */
void gui_move(GuiPoint point);
void gui_press(GuiPoint point);
void gui_release(void);
/* As xdotool names them, with spaces between: "ctrl+z Return". */
void gui_keys(const char *keys);
void gui_type(const char *text);
/* Any other input, such as "keydown shift" or "click 4". */
void gui_xdotool(const char *arguments);
/* Clicks an entry, replaces its text and presses Enter. */
void gui_fill(const char *target, const char *text);
/* Opens a drop-down list and picks an item. */
void gui_choose(const char *target, const char *item);
/* Answers the file dialog that is opening. A relative path is in the scratch folder. */
void gui_pick_file(const char *path);
/* Drags the file from another program's window. */
void gui_drop_file(const char *path);
/* Ctrl+S on a document that has a project file. */
void gui_save(void);

/* These two do not wait. */
bool gui_shows(const char *target);
/* The text of every label and entry in the target, one a line. */
const char *gui_text(const char *target);
bool gui_is_sensitive(const char *target);
/* Of the main window. */
const char *gui_title(void);

void gui_wait_for(const char *target);
void gui_wait_gone(const char *target);
/* The target "window" is the topmost window. */
void gui_wait_text(const char *target, const char *part);
void gui_wait_file(const char *path);

/* Writes NAME-light.png and NAME-dark.png into the folder $LUTFORGE_SCREENSHOTS, if that is set. Either way it fails
 * if a window is larger than the screen. */
void gui_screenshot(const char *name);
