/* Loading an LC curve, and fitting the references to it. */
#include "common/options-dialog.h"
#include "common/widgets.h"
#include "gamma/curve-sheet.h"
#include "gamma/fit.h"
#include "gamma/gamma-page.h"

static bool load_curve(GtkWidget *page, const LfOptions *options, void *path, GError **error)
{
    EdDocument *document = ED_GAMMA_PAGE(page)->document;
    g_autoptr(LfFindings) notes = lf_findings_new();
    g_autoptr(LfCurve) curve = lf_curve_read(path, lf_options_get(options, "columns"), notes, error);
    if (!curve)
        return false;
    lf_gamma_set_curve(ed_document_edit(document), curve);
    if (ed_document_commit(document, "Load LC curve")) {
        g_autofree char *title = g_strdup_printf("Loaded %zu points, %s", curve->count, lf_curve_mode(curve));
        ed_toast_outcome(page, title, NULL, notes);
    }
    return true;
}

static void ask_for_columns(GtkWidget *page, const char *path, const char *columns)
{
    static const LfOptionSpec specs[] = {LF_OPTION_COLUMNS, {0}};
    g_autofree char *description = g_strdup_printf("There are numbers in columns %s. Name two, such as A,C.", columns);
    char *kept_path = g_strdup(path);
    EdOptionsDialog *dialog =
        ed_options_dialog_new(page, "Choose the Columns", description, "Load", load_curve, kept_path);
    g_object_set_data_full(G_OBJECT(dialog), "path", kept_path, g_free);
    ed_options_dialog_add(dialog, specs, NULL, NULL);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_curve_picked(GtkWidget *page, const char *const *paths, G_GNUC_UNUSED void *data)
{
    g_autoptr(GError) error = NULL;
    if (load_curve(page, NULL, (void *)paths[0], &error))
        return;
    g_autoptr(LfSheet) sheet = lf_sheet_read(paths[0], NULL);
    g_autofree char *columns = sheet ? lf_curve_doubtful_columns(sheet) : NULL;
    if (columns)
        ask_for_columns(page, paths[0], columns);
    else
        ed_show_error(page, "Cannot Load the Curve", error);
}

static bool fit(GtkWidget *page, const LfOptions *options, G_GNUC_UNUSED void *data, GError **error)
{
    EdDocument *document = ED_GAMMA_PAGE(page)->document;
    g_autoptr(GString) report = g_string_new(NULL);
    if (!lf_gamma_fit(ed_document_edit(document), options, report, error)) {
        ed_document_cancel(document);
        return false;
    }
    if (ed_document_commit(document, "Fit references"))
        ed_toast_outcome(page, "References fitted", report->str, NULL);
    return true;
}

static void activate(GtkWidget *page, const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    static const EdFileRequest request = {
        .title = "Load an LC Curve", .filter_name = "Spreadsheets as Text", .patterns = "*.csv *.tsv *.txt *.dat"};
    EdGammaPage *self = ED_GAMMA_PAGE(page);
    g_autoptr(GError) error = NULL;
    if (ed_document_is_previewing(self->document))
        return;
    /* This commits a value that is still being typed. */
    gtk_widget_grab_focus(self->voltages);
    if (g_str_equal(action, "gamma.load-curve")) {
        ed_pick_file(page, &request, on_curve_picked, NULL);
    } else if (g_str_equal(action, "gamma.fit-with")) {
        EdOptionsDialog *dialog =
            ed_options_dialog_new(page, "Fit the References",
                                  "Finds the references with the least error over all gray levels.", "Fit", fit, NULL);
        ed_options_dialog_add(dialog, lf_gamma_fit_options, NULL, NULL);
        gtk_window_present(GTK_WINDOW(dialog));
    } else if (!fit(page, NULL, NULL, &error)) {
        ed_show_error(page, "Cannot Fit the References", error);
    }
}

void ed_gamma_actions_install(GtkWidgetClass *widget_class)
{
    gtk_widget_class_install_action(widget_class, "gamma.load-curve", NULL, activate);
    gtk_widget_class_install_action(widget_class, "gamma.fit", NULL, activate);
    gtk_widget_class_install_action(widget_class, "gamma.fit-with", NULL, activate);
}
