/* Export: one dialog for images, code and plots, then the file. */
#include "app/window-private.h"
#include "base/file.h"
#include "common/options-dialog.h"
#include "draw/draw.h"
#include "format/export.h"
#include "format/image/format.h"

#define PENDING_KEY "ed-export"

typedef enum { WRITE_IMAGE, WRITE_EXPORT, WRITE_PLOT, WRITE_PREVIEW } Writer;

typedef struct {
    char *label;
    Writer writer;
    const char *to; /* the option; NULL where the file's extension decides */
    const char *extension, *summary;
    const LfOptionSpec *options;
} Format;

typedef struct {
    GArray *formats;
    const Format *format;
    LfOptions *options;
} Export;

static void format_clear(void *format)
{
    g_free(((Format *)format)->label);
}

static void export_free(void *data)
{
    Export *export = data;
    g_array_unref(export->formats);
    lf_options_free(export->options);
    g_free(export);
}

static void add_format(GArray *formats, const char *group, const char *name, Format format)
{
    format.label = name ? g_strdup_printf("%s: %s", group, name) : g_strdup(group);
    g_array_append_val(formats, format);
}

static void add_image_format(GArray *formats, const LfImageFormat *image)
{
    add_format(formats, "image", image->names[0],
               (Format){NULL, WRITE_IMAGE, image->names[0], image->names[0], image->summary, NULL});
}

/* Raw bytes are last in the library's table, and first in people's minds. */
static void add_image_formats(GArray *formats)
{
    add_image_format(formats, &lf_binary_format);
    for (const LfImageFormat *const *image = lf_image_formats; *image; image++)
        if (*image != &lf_binary_format)
            add_image_format(formats, *image);
}

static GArray *list_formats(LfKind kind)
{
    const LfDrawing *plot = lf_plot_drawing(kind), *preview = lf_preview_drawing(kind);
    GArray *formats = g_array_new(FALSE, FALSE, sizeof(Format));
    g_array_set_clear_func(formats, format_clear);
    if (lf_kind_ops(kind)->builds_text)
        add_format(formats, "table", "csv",
                   (Format){NULL, WRITE_IMAGE, NULL, "csv", "the voltage of every code", NULL});
    else
        add_image_formats(formats);
    const LfExporter *exporter;
    for (size_t i = 0; (exporter = lf_exporter(kind, i)); i++)
        add_format(formats, exporter->name, NULL,
                   (Format){NULL, WRITE_EXPORT, exporter->name, exporter->extension ? exporter->extension + 1 : "txt",
                            exporter->summary, exporter->options});
    if (plot)
        add_format(formats, "plot", NULL,
                   (Format){NULL, WRITE_PLOT, NULL, "svg", "a drawing; name it .svg, .png or .pdf", plot->options});
    if (preview)
        add_format(
            formats, "preview", NULL,
            (Format){NULL, WRITE_PREVIEW, NULL, "png", "an estimate of what the display would show", preview->options});
    return formats;
}

static bool write_file(const Export *export, const LfProject *project, const char *path, char **report,
                       LfFindings *notes, GError **error)
{
    switch (export->format->writer) {
    case WRITE_IMAGE:
        return lf_project_write_image(project, path, export->options, error);
    case WRITE_EXPORT:
        return lf_project_export(project, path, export->options, notes, error);
    case WRITE_PLOT:
        return (*report = lf_project_plot(project, path, export->options, notes, error)) != NULL;
    case WRITE_PREVIEW:
        return (*report = lf_project_preview(project, path, export->options, notes, error)) != NULL;
    }
    return false;
}

/* A name such as panel.hex, given for a raw image, would mislead every later reader. */
static bool check_name(const Export *export, EdDocument *document, const char *path, GError **error)
{
    g_autofree char *name = g_path_get_basename(path);
    if (g_str_has_suffix(name, ".gz"))
        *strrchr(name, '.') = '\0';
    const char *dot = strrchr(name, '.'), *to = export->format->to;
    const LfImageFormat *named = dot ? lf_image_format_find(dot + 1) : NULL;
    if (ed_document_has_project_file(document) && lf_file_same(path, ed_document_path(document)))
        return lf_fail(error, LF_ERROR_OUTPUT, path, "this is the project's own file; choose another name");
    if (export->format->writer == WRITE_IMAGE && to && named && named != lf_image_format_find(to))
        return lf_fail(error, LF_ERROR_OUTPUT, path, "the name says %s, but the format is %s; end it with .%s",
                       named->names[0], to, to);
    return true;
}

static void on_picked(GtkWidget *window, const char *const *paths, void *data)
{
    const Export *export = data;
    EdDocument *document = ED_WINDOW(window)->document;
    g_autoptr(LfFindings) notes = lf_findings_new();
    g_autoptr(GError) error = NULL;
    g_autofree char *report = NULL;
    if (!check_name(export, document, paths[0], &error) ||
        !write_file(export, ed_document_project(document), paths[0], &report, notes, &error)) {
        ed_show_error(window, "Cannot Export", error);
        return;
    }
    /* The opened image has changed, but not by another program. */
    if (ed_document_path(document) && lf_file_same(paths[0], ed_document_path(document)))
        ed_document_ignore_disk(document);
    size_t errors = lf_findings_count_severity(ed_document_findings(document), LF_SEVERITY_ERROR);
    if (errors && export->format->writer == WRITE_IMAGE)
        lf_warn(notes, "the check finds %zu error%s in this image; mend that before it is burnt", errors,
                errors == 1 ? "" : "s");
    g_autofree char *name = g_filename_display_basename(paths[0]);
    g_autofree char *title = g_strdup_printf("Exported %s", name);
    ed_toast_outcome(window, title, report, notes);
}

static bool on_chosen(GtkWidget *window, const LfOptions *options, void *data, GError **error)
{
    Export *export = data;
    EdWindow *self = ED_WINDOW(window);
    for (guint i = 0; i < export->formats->len; i++)
        if (g_str_equal(g_array_index(export->formats, Format, i).label, lf_options_get(options, "format")))
            export->format = &g_array_index(export->formats, Format, i);
    const Format *format = export->format;
    lf_options_free(export->options);
    export->options = lf_options_copy(options, format->options);
    if (format->to)
        lf_options_set(export->options, "to", format->to);
    /* A fault in the options shows here, while they can still be mended. */
    if (format->writer == WRITE_EXPORT) {
        g_autoptr(GBytes) trial =
            lf_project_export_bytes(ed_document_project(self->document), NULL, export->options, NULL, error);
        if (!trial)
            return false;
    }
    /* Never offer the name of the image that was opened. */
    g_autofree char *ending = g_strconcat(".", format->extension, NULL);
    g_autofree char *full_ending =
        g_strconcat(g_str_has_suffix(ed_document_name(self->document), ending) ? "-edited" : "", ending, NULL);
    g_autofree char *name = ed_window_suggest_name(self, full_ending);
    ed_pick_file(window, &(EdFileRequest){.title = "Export", .save_as = name}, on_picked, export);
    return true;
}

void ed_window_export(EdWindow *self)
{
    ed_window_finish_typing(self);
    const Export *last = g_object_get_data(G_OBJECT(self), PENDING_KEY);
    const LfWaveform *waveform = ed_document_waveform(self->document);
    g_autoptr(LfOptions) values = lf_options_new();
    if (last && last->format)
        lf_options_set(values, "format", last->format->label);
    if (waveform)
        lf_options_set(values, "waveform", waveform->name);

    Export *export = g_new0(Export, 1);
    export->formats = list_formats(lf_chip_kind(ed_document_chip(self->document)));
    g_object_set_data_full(G_OBJECT(self), PENDING_KEY, export, export_free);
    EdOptionsDialog *dialog =
        ed_options_dialog_new(GTK_WIDGET(self), "Export", NULL, "Choose File…", on_chosen, export);
    /* The sidebar already picks a waveform by temperature. */
    const char *const *skipped = waveform ? (const char *const[]){"at", NULL} : NULL;
    for (guint i = 0; i < export->formats->len; i++) {
        const Format *format = &g_array_index(export->formats, Format, i);
        ed_options_dialog_add_variant(dialog, "format", format->label, format->summary, format->options, values,
                                      skipped);
    }
    gtk_window_present(GTK_WINDOW(dialog));
}
