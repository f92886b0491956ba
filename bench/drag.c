/* Drags an edge on the canvas of the editor's own window, through the canvas's gesture, one step a frame. Prints the
 * median and the 95th percentile, in milliseconds of this thread's CPU time, from the pointer's move to the end of the
 * frame: the edit, the check, every widget's update, layout and painting. */
#include <time.h>

#include "app/application.h"
#include "common/locator.h"
#include "common/page.h"
#include "epaper/wave-canvas.h"

#define WARM_UP_STEPS 10
#define STEPS 200
#define POLL_MS 200
#define START_TIME_OUT_S 60

typedef struct {
    double x, y;
} Point;

static GtkWidget *canvas;
static GObject *gesture;
static gint64 deadline;
static Point edge;
static double frame_width, times_ms[STEPS], started_ms;
static int step = -WARM_UP_STEPS, changes;

static double cpu_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static GtkWidget *find_canvas(GtkWidget *widget)
{
    GtkWidget *found = ED_IS_WAVE_CANVAS(widget) ? widget : NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = find_canvas(child);
    return found;
}

static Point locate(const char *detail)
{
    const EdLocator locator = (EdLocator)g_object_get_data(G_OBJECT(canvas), ED_LOCATOR_KEY);
    g_autofree char *item = g_strconcat("red.1.1.", detail, NULL);
    Point point;
    if (!locator(canvas, item, &point.x, &point.y))
        exit(EXIT_FAILURE);
    return point;
}

static int compare_times(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void move_pointer(G_GNUC_UNUSED void *data)
{
    started_ms = cpu_ms();
    g_signal_emit_by_name(gesture, "drag-update", frame_width * (1 + (step + WARM_UP_STEPS) % 20), 0.0);
}

static void on_changed(void)
{
    changes += step >= 0;
}

static void on_painted(void)
{
    if (started_ms == 0)
        return;
    if (step >= 0)
        times_ms[step] = cpu_ms() - started_ms;
    started_ms = 0;
    if (++step < STEPS) {
        g_idle_add_once(move_pointer, NULL);
        return;
    }
    qsort(times_ms, STEPS, sizeof *times_ms, compare_times);
    g_print("%s %s\n", lf_fixed(times_ms[STEPS / 2], 2).text, lf_fixed(times_ms[STEPS * 95 / 100], 2).text);
    /* A step that changed nothing would have measured nothing. */
    exit(changes == STEPS ? EXIT_SUCCESS : EXIT_FAILURE);
}

static GObject *find_gesture(void)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(canvas);
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_GESTURE_DRAG(controller))
            return controller;
    }
    return NULL;
}

/* Waits for the window, presses a real button on the canvas, then takes hold of the edge. No pointer could: in the
 * longest waveform a phase is far narrower than a pixel. */
static gboolean start_drag(void *application)
{
    static bool pressed;
    GtkWidget *window = GTK_WIDGET(gtk_application_get_active_window(application));
    canvas = find_canvas(window);
    if (!canvas || g_get_monotonic_time() > deadline)
        exit(EXIT_FAILURE);
    gesture = find_gesture();
    if (!pressed && gtk_widget_get_width(canvas)) {
        double x, y;
        gtk_widget_translate_coordinates(canvas, window, gtk_widget_get_width(canvas) / 2.0, 10, &x, &y);
        g_autofree char *command = g_strdup_printf("xdotool mousemove %d %d mousedown 1", (int)x, (int)y);
        pressed = g_spawn_command_line_sync(command, NULL, NULL, NULL, NULL);
    }
    if (!gtk_gesture_is_active(GTK_GESTURE(gesture)))
        return G_SOURCE_CONTINUE;
    edge = locate("end");
    frame_width = locate("+1").x - edge.x;
    g_signal_emit_by_name(gesture, "drag-begin", edge.x, edge.y);
    g_signal_connect(ed_document_of(canvas), "changed", on_changed, NULL);
    g_signal_connect(gtk_widget_get_frame_clock(canvas), "after-paint", on_painted, NULL);
    move_pointer(NULL);
    return G_SOURCE_REMOVE;
}

int main(int argc, char **argv)
{
    g_autoptr(EdApplication) application = ed_application_new();
    deadline = g_get_monotonic_time() + (gint64)START_TIME_OUT_S * G_USEC_PER_SEC;
    g_timeout_add(POLL_MS, start_drag, application);
    return g_application_run(G_APPLICATION(application), argc, argv);
}
