#include "find.h"

#include <stdbool.h>

typedef bool (*Match)(GtkWidget *widget, const char *word);

static GtkWidget *nth_window(guint from_top)
{
    GListModel *windows = gtk_window_get_toplevels();
    for (guint i = g_list_model_get_n_items(windows); i-- > 0;) {
        g_autoptr(GtkWidget) window = g_list_model_get_item(windows, i);
        if (gtk_widget_get_mapped(window) && from_top-- == 0)
            return window;
    }
    return NULL;
}

GtkWidget *find_top_window(void)
{
    return nth_window(0);
}

GtkWidget *find_main_window(void)
{
    GtkWidget *window;
    for (guint i = 0; (window = nth_window(i)) && !GTK_IS_APPLICATION_WINDOW(window);)
        i++;
    return window;
}

static bool is_on_show(GtkWidget *widget)
{
    return gtk_widget_get_mapped(widget) && !g_str_equal(G_OBJECT_TYPE_NAME(widget), "GtkTooltipWindow");
}

static bool has_name(GtkWidget *widget, const char *word)
{
    return g_str_equal(gtk_widget_get_name(widget), word) ||
           g_strcmp0(gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget)), word) == 0 ||
           (GTK_IS_ACTIONABLE(widget) && g_strcmp0(gtk_actionable_get_action_name(GTK_ACTIONABLE(widget)), word) == 0);
}

static bool has_text(GtkWidget *widget, const char *word)
{
    return g_strcmp0(gtk_widget_get_tooltip_text(widget), word) == 0 ||
           (GTK_IS_LABEL(widget) && g_str_equal(gtk_label_get_text(GTK_LABEL(widget)), word));
}

static bool is_popover(GtkWidget *widget, G_GNUC_UNUSED const char *word)
{
    return GTK_IS_POPOVER(widget);
}

static GtkWidget *search(GtkWidget *widget, Match match, const char *word)
{
    if (!is_on_show(widget))
        return NULL;
    GtkWidget *found = match(widget, word) ? widget : NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = search(child, match, word);
    return found;
}

static GtkWidget *follow_steps(GtkWidget *widget, char **steps)
{
    for (; widget && *steps; steps++) {
        GtkWidget *named = search(widget, has_name, *steps);
        widget = named ? named : search(widget, has_text, *steps);
    }
    return widget;
}

GtkWidget *find_target(const char *target)
{
    if (g_str_equal(target, "window"))
        return find_top_window();
    g_auto(GStrv) steps = g_strsplit(target, " > ", -1);
    GtkWidget *window, *found = NULL;
    for (guint i = 0; !found && (window = nth_window(i)); i++) {
        found = follow_steps(search(window, is_popover, NULL), steps);
        if (!found)
            found = follow_steps(window, steps);
    }
    return found;
}

void find_append_text(GtkWidget *widget, GString *out)
{
    if (!is_on_show(widget))
        return;
    if (GTK_IS_LABEL(widget)) {
        g_string_append_printf(out, "%s\n", gtk_label_get_text(GTK_LABEL(widget)));
    } else if (GTK_IS_TEXT(widget)) {
        g_string_append_printf(out, "%s\n", gtk_editable_get_text(GTK_EDITABLE(widget)));
    } else if (GTK_IS_TEXT_VIEW(widget)) {
        g_autofree char *text = NULL;
        g_object_get(gtk_text_view_get_buffer(GTK_TEXT_VIEW(widget)), "text", &text, NULL);
        g_string_append_printf(out, "%s\n", text);
    }
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child; child = gtk_widget_get_next_sibling(child))
        find_append_text(child, out);
}
