/* Import: the files, then the chip and its options. A capture may be large, so it is read in a thread. */
#include "app/window-private.h"
#include "common/options-dialog.h"
#include "format/import.h"

#define PATHS_KEY "ed-import-paths"

typedef struct {
    const LfChip *chip;
    GStrv paths;
    LfOptions *options;
    LfFindings *notes;
    EdHold *hold;
} Import;

static void ask_options(EdWindow *self, const LfOptions *values, const GError *error);

static void import_free(void *data)
{
    Import *import = data;
    g_strfreev(import->paths);
    lf_options_free(import->options);
    lf_findings_free(import->notes);
    g_free(import);
}

static void import_in_thread(GTask *task, G_GNUC_UNUSED void *window, void *data, G_GNUC_UNUSED GCancellable *stop)
{
    const Import *import = data;
    GError *error = NULL;
    LfProject *project =
        lf_project_import(import->chip, (const char *const *)import->paths, import->options, import->notes, &error);
    if (project)
        g_task_return_pointer(task, project, (GDestroyNotify)lf_project_free);
    else
        g_task_return_error(task, error);
}

static void on_imported(GObject *window, GAsyncResult *result, void *data)
{
    Import *import = data;
    GtkWidget *widget = GTK_WIDGET(window);
    g_autoptr(GError) error = NULL;
    LfProject *project = g_task_propagate_pointer(G_TASK(result), &error);
    ed_release(import->hold);
    gtk_widget_set_cursor(widget, NULL);
    if (!project) {
        lf_options_set(import->options, "chip", lf_chip_name(import->chip));
        ask_options(ED_WINDOW(window), import->options, error);
        return;
    }
    g_autofree char *name = g_filename_display_basename(import->paths[0]);
    ed_open_project(widget, project, name);
    ed_show_notes(widget, "What the Import Found and Assumed", import->notes);
}

static bool start_import(GtkWidget *window, const LfOptions *options, G_GNUC_UNUSED void *data, GError **error)
{
    const LfChip *chip = lf_chip_find(lf_options_get(options, "chip"), error);
    if (!chip)
        return false;
    Import *import = g_new(Import, 1);
    *import = (Import){chip, g_strdupv(g_object_get_data(G_OBJECT(window), PATHS_KEY)),
                       lf_options_copy(options, lf_importer(chip->kind)->options), lf_findings_new(),
                       ed_hold(window, "An import is under way", NULL)};
    gtk_widget_set_cursor_from_name(window, "progress");
    g_autoptr(GTask) task = g_task_new(window, NULL, on_imported, import);
    g_task_set_task_data(task, import, import_free);
    g_task_run_in_thread(task, import_in_thread);
    return true;
}

static void ask_options(EdWindow *self, const LfOptions *values, const GError *error)
{
    GStrv paths = g_object_get_data(G_OBJECT(self), PATHS_KEY);
    g_autofree char *name = g_filename_display_basename(paths[0]);
    g_autofree char *description = g_strdup_printf("A new project from “%s”%s. Only the chip must be given.", name,
                                                   paths[1] ? " and the other files" : "");
    EdOptionsDialog *dialog =
        ed_options_dialog_new(GTK_WIDGET(self), "Import", description, "Import", start_import, NULL);
    const LfChip *chip;
    for (LfKind kind = 0; kind < LF_KIND_COUNT; kind++)
        for (size_t i = 0; (chip = lf_chip_builtin_of_kind(kind, i)); i++)
            ed_options_dialog_add_variant(dialog, "chip", chip->name, chip->title, lf_importer(kind)->options, values,
                                          NULL);
    if (error)
        ed_options_dialog_show_error(dialog, error);
    gtk_window_present(GTK_WINDOW(dialog));
}

void ed_window_import_files(EdWindow *self, const char *const *paths)
{
    g_autoptr(LfOptions) values = lf_options_new();
    if (self->document)
        lf_options_set(values, "chip", lf_chip_name(ed_document_chip(self->document)));
    g_object_set_data_full(G_OBJECT(self), PATHS_KEY, g_strdupv((GStrv)paths), (GDestroyNotify)g_strfreev);
    ask_options(self, values, NULL);
}

static void on_picked(GtkWidget *window, const char *const *paths, G_GNUC_UNUSED void *data)
{
    ed_window_import_files(ED_WINDOW(window), paths);
}

void ed_window_import(EdWindow *self)
{
    EdFileRequest request = {.title = "Import a Driver, a Capture or a Font", .several = true};
    if (!ed_window_refuse_if_held(self))
        ed_pick_file(GTK_WIDGET(self), &request, on_picked, NULL);
}
