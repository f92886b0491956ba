/* Preloaded into the editor, to tell the harness where things are and what they say. All input comes through X. */
#include <adwaita.h>
#include <gdk/x11/gdkx.h>
#include <glib-unix.h>
#include <locale.h>
#include <math.h>
#include <stdbool.h>
#include <sys/socket.h>

#include "common/locator.h"
#include "find.h"
#include "protocol.h"

/* A window that draws no frame, as when it is just closing, must not hold an answer up for ever. */
#define FRAME_TIME_OUT_MS 1000

static int harness;
static char request[PROBE_MAX_MESSAGE];
static GdkFrameClock *awaited_clock;
static guint frame_timer;

static Window x_window(GtkNative *native)
{
    return gdk_x11_surface_get_xid(gtk_native_get_surface(native));
}

static bool scroll_to(GtkAdjustment *adjustment, double position, double size)
{
    double before = gtk_adjustment_get_value(adjustment), margin = MIN(size / 4, 12);
    if (position < margin || position > size - margin)
        gtk_adjustment_set_value(adjustment, before + position - size / 2);
    return gtk_adjustment_get_value(adjustment) != before;
}

static bool scroll_into_view(GtkWidget *widget, double x, double y)
{
    for (GtkWidget *outer = widget; !GTK_IS_NATIVE(outer) && (outer = gtk_widget_get_parent(outer));) {
        double outer_x, outer_y;
        if (!GTK_IS_SCROLLED_WINDOW(outer) ||
            !gtk_widget_translate_coordinates(widget, outer, x, y, &outer_x, &outer_y))
            continue;
        GtkScrolledWindow *scroller = GTK_SCROLLED_WINDOW(outer);
        if (scroll_to(gtk_scrolled_window_get_vadjustment(scroller), outer_y, gtk_widget_get_height(outer)) ||
            scroll_to(gtk_scrolled_window_get_hadjustment(scroller), outer_x, gtk_widget_get_width(outer)))
            return true;
    }
    return false;
}

/* Finds the widget, and the point that the target means in it. */
static GtkWidget *aim(const char *target, double *x, double *y)
{
    g_auto(GStrv) parts = g_strsplit(target, "@", 2);
    GtkWidget *widget = find_target(parts[0]);
    if (!widget || !gtk_widget_get_width(widget))
        return NULL;
    EdLocator locator = (EdLocator)g_object_get_data(G_OBJECT(widget), ED_LOCATOR_KEY);
    /* The middle of a spin button may be one of its buttons. */
    *x = GTK_IS_SPIN_BUTTON(widget) ? 12 : gtk_widget_get_width(widget) / 2.0;
    *y = gtk_widget_get_height(widget) / 2.0;
    return !parts[1] || (locator && locator(widget, parts[1], x, y)) ? widget : NULL;
}

static char *locate(const char *target)
{
    double x, y, shift_x, shift_y;
    GtkWidget *widget = aim(target, &x, &y);
    /* After a scroll, the harness asks again. */
    if (!widget || scroll_into_view(widget, x, y))
        return NULL;
    GtkNative *native = gtk_widget_get_native(widget);
    Display *display = gdk_x11_display_get_xdisplay(gtk_widget_get_display(widget));
    int root_x, root_y;
    Window child;
    gtk_widget_translate_coordinates(widget, GTK_WIDGET(native), x, y, &x, &y);
    gtk_native_get_surface_transform(native, &shift_x, &shift_y);
    XTranslateCoordinates(display, x_window(native), DefaultRootWindow(display), (int)lround(x + shift_x),
                          (int)lround(y + shift_y), &root_x, &root_y, &child);
    return g_strdup_printf("%d %d", root_x, root_y);
}

/* There is no window manager, so this does what one would: dialogs go to the middle, and the top one has the keys. */
static char *manage_windows(void)
{
    GtkWidget *top = find_top_window();
    if (!top)
        return NULL;
    GdkDisplay *display = gtk_widget_get_display(top);
    Display *x_display = gdk_x11_display_get_xdisplay(display);
    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(top));
    Window window = x_window(GTK_NATIVE(top)), focus;
    int revert;
    gdk_x11_display_error_trap_push(display);
    if (!GTK_IS_APPLICATION_WINDOW(top))
        XMoveWindow(x_display, window, MAX(0, SCREEN_WIDTH - gdk_surface_get_width(surface)) / 2,
                    MAX(0, SCREEN_HEIGHT - gdk_surface_get_height(surface)) / 2);
    XGetInputFocus(x_display, &focus, &revert);
    if (!gtk_window_is_active(GTK_WINDOW(top)) || focus == PointerRoot || focus == None)
        XSetInputFocus(x_display, window, RevertToPointerRoot, CurrentTime);
    gdk_x11_display_error_trap_pop_ignored(display);
    gdk_display_sync(display);
    return g_strdup("");
}

static void forget_clicks(GtkWidget *widget)
{
    if (!gtk_widget_get_mapped(widget))
        return;
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(widget);
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_GESTURE_CLICK(controller))
            gtk_event_controller_reset(GTK_EVENT_CONTROLLER(controller));
    }
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child; child = gtk_widget_get_next_sibling(child))
        forget_clicks(child);
}

static char *describe_oversize(void)
{
    GtkWidget *windows[] = {find_top_window(), find_main_window()};
    for (size_t i = 0; i < G_N_ELEMENTS(windows) && windows[i]; i++) {
        GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(windows[i]));
        int width = gdk_surface_get_width(surface), height = gdk_surface_get_height(surface);
        if (width > SCREEN_WIDTH || height > SCREEN_HEIGHT)
            return g_strdup_printf("%s is %d by %d", G_OBJECT_TYPE_NAME(windows[i]), width, height);
    }
    return g_strdup("");
}

static char *answer_about(const char *verb, const char *target)
{
    double x, y;
    GtkWidget *widget = strchr(target, '@') ? aim(target, &x, &y) : find_target(target);
    if (!widget)
        return NULL;
    if (g_str_equal(verb, "sensitive"))
        return g_strdup(gtk_widget_is_sensitive(widget) ? "yes" : "no");
    GString *text = g_string_new(NULL);
    find_append_text(widget, text);
    return g_string_free(text, FALSE);
}

static char *answer(const char *verb, const char *argument)
{
    if (g_str_equal(verb, "sync"))
        return manage_windows();
    if (g_str_equal(verb, "locate"))
        return locate(argument);
    if (g_str_equal(verb, "oversize"))
        return describe_oversize();
    if (g_str_equal(verb, "decimal-point"))
        return g_strdup(localeconv()->decimal_point);
    if (g_str_equal(verb, "drop-active"))
        return g_strdup(gtk_widget_get_state_flags(find_main_window()) & GTK_STATE_FLAG_DROP_ACTIVE ? "yes" : "");
    if (g_str_equal(verb, "title"))
        return find_main_window() ? g_strdup(gtk_window_get_title(GTK_WINDOW(find_main_window()))) : NULL;
    if (g_str_equal(verb, "style")) {
        g_action_group_change_action_state(G_ACTION_GROUP(g_application_get_default()), "style",
                                           g_variant_new_string(argument));
        return g_strdup("");
    }
    if (g_str_equal(verb, "forget-clicks")) {
        g_autoptr(GList) windows = gtk_window_list_toplevels();
        for (const GList *window = windows; window; window = window->next)
            forget_clicks(window->data);
        return g_strdup("");
    }
    return answer_about(verb, argument);
}

static gboolean reply(G_GNUC_UNUSED void *data)
{
    g_auto(GStrv) words = g_strsplit(request, " ", 2);
    g_autofree char *text = answer(words[0], words[1]);
    g_autofree char *message = text ? g_strconcat("+", text, NULL) : g_strdup("-");
    send(harness, message, MIN(strlen(message), PROBE_MAX_MESSAGE - 1), MSG_NOSIGNAL);
    return G_SOURCE_REMOVE;
}

static gboolean on_frame_done(void)
{
    g_signal_handlers_disconnect_by_data(awaited_clock, &awaited_clock);
    g_clear_object(&awaited_clock);
    g_clear_handle_id(&frame_timer, g_source_remove);
    g_idle_add(reply, NULL);
    return G_SOURCE_REMOVE;
}

static gboolean on_frame_time_out(G_GNUC_UNUSED void *data)
{
    return on_frame_done();
}

/* Positions are true only after the layout that the input has caused. */
static gboolean await_frame(G_GNUC_UNUSED void *data)
{
    GtkWidget *top = find_top_window();
    if (!top)
        return reply(NULL);
    awaited_clock = g_object_ref(gtk_widget_get_frame_clock(top));
    g_signal_connect(awaited_clock, "after-paint", G_CALLBACK(on_frame_done), &awaited_clock);
    frame_timer = g_timeout_add(FRAME_TIME_OUT_MS, on_frame_time_out, NULL);
    gdk_frame_clock_request_phase(awaited_clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    return G_SOURCE_REMOVE;
}

static gboolean on_request(int socket, G_GNUC_UNUSED GIOCondition condition, G_GNUC_UNUSED void *data)
{
    ssize_t size = recv(socket, request, sizeof request - 1, 0);
    if (size <= 0)
        return G_SOURCE_REMOVE;
    request[size] = '\0';
    /* Fetches the input that was sent before the request; events then run before anything idle. */
    if (gdk_display_get_default())
        gdk_display_sync(gdk_display_get_default());
    g_idle_add(await_frame, NULL);
    return G_SOURCE_CONTINUE;
}

__attribute__((constructor)) static void start_probe(void)
{
    const char *socket = g_getenv(PROBE_SOCKET_VARIABLE);
    if (!socket)
        return;
    harness = (int)strtol(socket, NULL, 10);
    g_unsetenv(PROBE_SOCKET_VARIABLE);
    g_unsetenv("LD_PRELOAD");
    g_unix_fd_add(harness, G_IO_IN | G_IO_HUP, on_request, NULL);
}
