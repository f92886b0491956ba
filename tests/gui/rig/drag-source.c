/* Stands in for a file manager: a small window from which the file that is named can be dragged. */
#include <gtk/gtk.h>

#include "protocol.h"

static gboolean on_first_frame(G_GNUC_UNUSED GtkWidget *window, G_GNUC_UNUSED GdkFrameClock *clock,
                               G_GNUC_UNUSED void *data)
{
    gdk_display_sync(gdk_display_get_default());
    g_print("ready\n");
    return G_SOURCE_REMOVE;
}

int main(int argc, char **argv)
{
    if (argc != 2)
        return 2;
    gtk_init();
    GtkWidget *window = g_object_new(GTK_TYPE_WINDOW, "decorated", FALSE, "default-width", DRAG_SOURCE_SIZE,
                                     "default-height", DRAG_SOURCE_SIZE, NULL);
    GtkDragSource *source = gtk_drag_source_new();
    gtk_drag_source_set_content(source, gdk_content_provider_new_typed(G_TYPE_FILE, g_file_new_for_path(argv[1])));
    gtk_widget_add_controller(window, GTK_EVENT_CONTROLLER(source));
    gtk_widget_add_tick_callback(window, on_first_frame, NULL, NULL);
    gtk_window_present(GTK_WINDOW(window));
    g_main_loop_run(g_main_loop_new(NULL, FALSE));
    return 0;
}
