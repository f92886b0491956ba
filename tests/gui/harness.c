#include "rig/protocol.h"
#include "session.h"

#define DRAG_STEPS 4

void gui_xdotool(const char *arguments)
{
    g_auto(GStrv) argv = g_strsplit(test_format("xdotool %s", arguments), " ", -1);
    session_run((const char *const *)argv);
    session_sync();
}

GuiPoint gui_locate(const char *target)
{
    const char *answer;
    char *rest;
    /* A window that opened without input has yet to be placed. */
    gui_wait_for(target);
    session_sync();
    for (gint64 deadline = session_deadline(); !(answer = session_ask("locate", target));)
        session_pause(deadline, target);
    int x = (int)strtol(answer, &rest, 10);
    return (GuiPoint){x, (int)strtol(rest, NULL, 10)};
}

/* In two moves, as a hand would: after a popover has closed, GTK can lose the first. */
static void approach(GuiPoint point)
{
    gui_move((GuiPoint){point.x + 1, point.y});
}

/* A window that is still settling may move the target meanwhile. */
static GuiPoint approach_target(const char *target)
{
    GuiPoint point = gui_locate(target);
    for (gint64 deadline = session_deadline();; session_pause(deadline, test_format("%s to keep still", target))) {
        const GuiPoint before = point;
        approach(point);
        point = gui_locate(target);
        if (point.x == before.x && point.y == before.y)
            return point;
    }
}

static void use_button(GuiPoint point, const char *how)
{
    /* Or two clicks in one place would count as a double click. */
    session_ask("forget-clicks", "");
    gui_xdotool(test_format("mousemove %d %d %s", point.x, point.y, how));
}

void gui_click(const char *target)
{
    use_button(approach_target(target), "click --delay 0 1");
}

void gui_right_click(const char *target)
{
    use_button(approach_target(target), "click --delay 0 3");
}

void gui_move(GuiPoint point)
{
    gui_xdotool(test_format("mousemove %d %d", point.x, point.y));
}

void gui_press(GuiPoint point)
{
    approach(point);
    use_button(point, "mousedown 1");
}

void gui_release(void)
{
    gui_xdotool("mouseup 1");
}

static void drag(GuiPoint from, GuiPoint to)
{
    gui_press(from);
    for (int step = 1; step <= DRAG_STEPS; step++)
        gui_move(
            (GuiPoint){from.x + (to.x - from.x) * step / DRAG_STEPS, from.y + (to.y - from.y) * step / DRAG_STEPS});
    gui_release();
}

void gui_drag(const char *from, const char *to)
{
    GuiPoint start = gui_locate(from);
    drag(start, gui_locate(to));
}

void gui_drag_by(const char *from, int dx, int dy)
{
    GuiPoint start = gui_locate(from);
    drag(start, (GuiPoint){start.x + dx, start.y + dy});
}

void gui_keys(const char *keys)
{
    /* One at a time, since a key may open a window that is to get the next. */
    g_auto(GStrv) each = g_strsplit(keys, " ", -1);
    session_sync();
    for (char **key = each; *key; key++)
        gui_xdotool(test_format("key --delay 0 %s", *key));
}

void gui_type(const char *text)
{
    session_sync();
    session_run((const char *const[]){"xdotool", "type", "--delay", "1", "--", text, NULL});
    session_sync();
}

void gui_fill(const char *target, const char *text)
{
    gui_click(target);
    gui_keys("ctrl+a");
    if (*text)
        gui_type(text);
    gui_keys(*text ? "Return" : "BackSpace Return");
}

void gui_choose(const char *target, const char *item)
{
    gui_click(target);
    gui_click(test_format("GtkPopover > %s", item));
    gui_wait_gone("GtkPopover");
}

void gui_pick_file(const char *path)
{
    gui_wait_for("GtkFileChooserWidget");
    gui_keys(gui_shows("GtkFileChooserEntry") ? "ctrl+a" : "ctrl+l");
    gui_wait_for("GtkFileChooserEntry");
    gui_type(g_path_is_absolute(path) ? path : test_path(path));
    /* The dialog ignores Enter until it has looked at the folder. */
    for (gint64 deadline = session_deadline(), again = 0; gui_shows("GtkFileChooserWidget");) {
        if (gui_shows("GtkMessageDialog > Replace")) {
            gui_click("GtkMessageDialog > Replace");
        } else if (g_get_monotonic_time() > again) {
            gui_keys("Return");
            again = g_get_monotonic_time() + 3 * G_USEC_PER_SEC;
        }
        session_pause(deadline, "the file dialog to close");
    }
    session_sync();
}

void gui_drop_file(const char *path)
{
    const GuiPoint target = gui_locate("window");
    session_start_client((const char *const[]){GUI_DRAG_SOURCE, test_path(path), NULL});
    gui_press((GuiPoint){DRAG_SOURCE_SIZE / 2, DRAG_SOURCE_SIZE / 2});
    /* The two programs take a few moves to agree on the drop. */
    for (int step = 1; step <= DRAG_STEPS; step++)
        gui_move((GuiPoint){DRAG_SOURCE_SIZE / 2 + step * DRAG_SOURCE_SIZE / 10, DRAG_SOURCE_SIZE / 2});
    gint64 deadline = session_deadline();
    for (int step = 0; !*session_ask("drop-active", ""); step++) {
        gui_move((GuiPoint){target.x + step % 2, target.y});
        session_pause(deadline, "the window to accept the drag");
    }
    gui_move((GuiPoint){target.x, target.y + 1});
    gui_release();
}

void gui_save(void)
{
    gui_keys("ctrl+s");
    for (gint64 deadline = session_deadline(); g_str_has_prefix(gui_title(), "•");)
        session_pause(deadline, "the document to be saved");
}

bool gui_shows(const char *target)
{
    return session_ask("sensitive", target) != NULL;
}

static const char *ask_about(const char *verb, const char *target)
{
    const char *answer = session_ask(verb, target);
    cr_assert_not_null(answer, "'%s' is not on show; the window shows:\n%s", target, session_ask("text", "window"));
    return answer;
}

const char *gui_text(const char *target)
{
    return ask_about("text", target);
}

bool gui_is_sensitive(const char *target)
{
    return g_str_equal(ask_about("sensitive", target), "yes");
}

const char *gui_title(void)
{
    return ask_about("title", "window");
}

void gui_wait_for(const char *target)
{
    for (gint64 deadline = session_deadline(); !gui_shows(target);)
        session_pause(deadline, target);
}

void gui_wait_gone(const char *target)
{
    for (gint64 deadline = session_deadline(); gui_shows(target);)
        session_pause(deadline, test_format("%s to go", target));
}

void gui_wait_text(const char *target, const char *part)
{
    const char *text;
    for (gint64 deadline = session_deadline(); !(text = session_ask("text", target)) || !strstr(text, part);)
        session_pause(deadline, test_format("'%s' in %s", part, target));
}

void gui_wait_file(const char *path)
{
    const char *full = g_path_is_absolute(path) ? path : test_path(path);
    for (gint64 deadline = session_deadline(); !g_file_test(full, G_FILE_TEST_EXISTS);)
        session_pause(deadline, path);
}

void gui_screenshot(const char *name)
{
    static const char *const styles[] = {"dark", "light"};
    const char *folder = g_getenv("LUTFORGE_SCREENSHOTS");
    for (size_t i = 0; folder && i < G_N_ELEMENTS(styles); i++) {
        session_ask("style", styles[i]);
        session_sync();
        session_sync();
        session_run((const char *const[]){"import", "-silent", "-window", "root",
                                          test_format("%s/%s-%s.png", folder, name, styles[i]), NULL});
    }
    cr_assert_str_empty(session_ask("oversize", ""), "%s: %s", name, session_ask("oversize", ""));
}
