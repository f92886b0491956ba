#include "common/canvas.h"

void ed_canvas_follow_style(GtkWidget *widget)
{
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark", G_CALLBACK(gtk_widget_queue_draw), widget,
                            G_CONNECT_SWAPPED);
}

bool ed_style_is_dark(void)
{
    return adw_style_manager_get_dark(adw_style_manager_get_default());
}

const LfTheme *ed_theme(void)
{
    return ed_style_is_dark() ? &lf_theme_dark : &lf_theme_light;
}

LfRect ed_canvas_area(GtkWidget *widget)
{
    return (LfRect){0, 0, gtk_widget_get_width(widget), gtk_widget_get_height(widget)};
}

void ed_canvas_set_locator(GtkWidget *widget, EdLocator locator)
{
    g_object_set_data(G_OBJECT(widget), ED_LOCATOR_KEY, (void *)locator);
}
