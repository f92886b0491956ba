#include "device/programmer-picker.h"

#include "common/page.h"
#include "common/widgets.h"
#include "device/extras.h"

struct _EdProgrammerPicker {
    AdwBin parent;

    GtkEditable *programmer;
    GtkPopover *popover;
    GtkMenuButton *programmers;
    GtkListBox *found;
};

G_DEFINE_FINAL_TYPE(EdProgrammerPicker, ed_programmer_picker, ADW_TYPE_BIN)

char *ed_programmer_picker_get(EdProgrammerPicker *self)
{
    return g_strstrip(g_strdup(gtk_editable_get_text(self->programmer)));
}

void ed_programmer_picker_offer(EdProgrammerPicker *self)
{
    gtk_menu_button_popup(self->programmers);
}

static void find(GTask *task, G_GNUC_UNUSED void *self, G_GNUC_UNUSED void *data, G_GNUC_UNUSED GCancellable *stop)
{
    g_task_return_pointer(task, lf_programmers_find(), (GDestroyNotify)g_ptr_array_unref);
}

static void on_found(GObject *object, GAsyncResult *result, G_GNUC_UNUSED void *data)
{
    EdProgrammerPicker *self = ED_PROGRAMMER_PICKER(object);
    g_autoptr(GPtrArray) programmers = g_task_propagate_pointer(G_TASK(result), NULL);
    if (!gtk_widget_get_root(GTK_WIDGET(self)))
        return;
    ed_list_clear(self->found);
    for (guint i = 0; i < programmers->len; i++) {
        const LfProgrammer *programmer = programmers->pdata[i];
        GtkWidget *row = GTK_WIDGET(ed_plain_row_new(programmer->programmer, programmer->description));
        gtk_list_box_row_set_activatable(GTK_LIST_BOX_ROW(row), TRUE);
        gtk_list_box_append(self->found, row);
    }
    gtk_widget_child_focus(GTK_WIDGET(self->found), GTK_DIR_TAB_FORWARD);
}

/* Each time, since an adapter may have been plugged in meanwhile; on a thread, since USB may be slow to answer. */
static void on_list_shown(EdProgrammerPicker *self)
{
    g_autoptr(GTask) task = g_task_new(self, NULL, on_found, NULL);
    ed_list_clear(self->found);
    g_task_run_in_thread(task, find);
}

static void on_picked(EdProgrammerPicker *self, AdwPreferencesRow *row)
{
    gtk_editable_set_text(self->programmer, adw_preferences_row_get_title(row));
    gtk_popover_popdown(self->popover);
}

static void ed_programmer_picker_class_init(EdProgrammerPickerClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, ED_RESOURCE("device/programmer-picker.ui"));
    gtk_widget_class_bind_template_child(widget_class, EdProgrammerPicker, programmer);
    gtk_widget_class_bind_template_child(widget_class, EdProgrammerPicker, popover);
    gtk_widget_class_bind_template_child(widget_class, EdProgrammerPicker, programmers);
    gtk_widget_class_bind_template_child(widget_class, EdProgrammerPicker, found);
    gtk_widget_class_bind_template_callback(widget_class, on_list_shown);
    gtk_widget_class_bind_template_callback(widget_class, on_picked);
}

static void ed_programmer_picker_init(EdProgrammerPicker *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
