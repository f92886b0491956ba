#include "epaper/form.h"

EdSettingRow *ed_form_add(GtkListBox *form, const LfSetting *setting, EdPicked picked, GtkWidget *owner)
{
    GtkWidget *row = ed_setting_row_new(setting);
    g_signal_connect_swapped(row, "picked", G_CALLBACK(picked), owner);
    gtk_list_box_append(form, row);
    return ED_SETTING_ROW(row);
}

void ed_form_add_layout(GtkListBox *form, const LfLayout *layout, EdPicked picked, GtkWidget *owner)
{
    for (size_t i = 0; i < layout->field_count; i++)
        if (layout->fields[i].setting->kind != LF_TABLE_SPARE)
            ed_setting_row_set_optional(ed_form_add(form, layout->fields[i].setting, picked, owner), true);
}

EdSettingRow *ed_form_row(GtkListBox *form, int index)
{
    return (EdSettingRow *)gtk_list_box_get_row_at_index(form, index);
}

void ed_form_show(GtkListBox *form, const LfCodes *codes)
{
    EdSettingRow *row;
    for (int i = 0; (row = ed_form_row(form, i)); i++)
        ed_setting_row_set_code(row, codes->of[ed_setting_row_setting(row)->id]);
}

/* A viewport scrolls to the focus only once the row has its place, which takes a frame after a page comes on show. */
static gboolean focus_when_placed(GtkWidget *row, G_GNUC_UNUSED GdkFrameClock *clock, G_GNUC_UNUSED void *data)
{
    if (gtk_widget_get_mapped(row) && !gtk_widget_get_height(row))
        return G_SOURCE_CONTINUE;
    ed_setting_row_focus(ED_SETTING_ROW(row));
    return G_SOURCE_REMOVE;
}

bool ed_form_focus(GtkListBox *form, const char *key)
{
    EdSettingRow *row;
    for (int i = 0; (row = ed_form_row(form, i)); i++) {
        const LfSetting *setting = ed_setting_row_setting(row);
        if (gtk_widget_is_visible(GTK_WIDGET(row)) &&
            (g_str_equal(setting->name, key) || g_str_equal(setting->raw_name, key))) {
            gtk_widget_add_tick_callback(GTK_WIDGET(row), focus_when_placed, NULL, NULL);
            return true;
        }
    }
    return false;
}

char *ed_form_step_label(EdSettingRow *row)
{
    return g_strconcat("Change ", ed_setting_row_setting(row)->name, NULL);
}
