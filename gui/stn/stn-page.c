/* An STN controller's settings, with the voltages, the glass and the init bytes that follow from them. */
#include "base/text.h"
#include "common/canvas.h"
#include "common/options-dialog.h"
#include "common/page.h"
#include "common/setting-row.h"
#include "common/widgets.h"
#include "draw/stn/charts.h"
#include "stn/sequence.h"
#include "stn/voltage.h"

#define ED_TYPE_STN_PAGE (ed_stn_page_get_type())
G_DECLARE_FINAL_TYPE(EdStnPage, ed_stn_page, ED, STN_PAGE, AdwBin)

struct _EdStnPage {
    AdwBin parent;

    EdDocument *document;
    bool refreshing;
    LfStnFrame card;

    GtkListBox *settings;
    GtkDropDown *duty, *bias;
    GtkWidget *rows[LF_MAX_SETTINGS]; /* by setting; the bias has its drop-down list */
    GtkWidget *volumes, *temperatures, *glass;
    GtkLabel *summary, *bytes;
};

G_DEFINE_FINAL_TYPE(EdStnPage, ed_stn_page, ADW_TYPE_BIN)

static const LfStn *model_of(EdStnPage *self)
{
    return ed_document_model(self->document);
}

static void refresh_drive(EdStnPage *self)
{
    const LfStn *stn = model_of(self);
    GtkStringList *biases = GTK_STRING_LIST(gtk_drop_down_get_model(self->bias));
    self->refreshing = true;
    for (int32_t code = 0; code < LF_STN_BIAS_CODES; code++) {
        LfNumber name = lf_stn_format(stn, LF_STN_BIAS, code);
        const char *shown = gtk_string_list_get_string(biases, (guint)code);
        if (g_strcmp0(shown, name.text) != 0)
            gtk_string_list_splice(biases, (guint)code, shown != NULL, (const char *const[]){name.text, NULL});
    }
    gtk_drop_down_set_selected(self->duty, (guint)stn->duty);
    gtk_drop_down_set_selected(self->bias, (guint)lf_stn_code(stn, LF_STN_BIAS));
    self->refreshing = false;
}

static void refresh_texts(EdStnPage *self)
{
    const LfStn *stn = model_of(self);
    int celsius = lf_stn_chip(stn->chip)->nominal_c;
    LfStnDrive drive = lf_stn_drive(stn, lf_stn_vlcd(stn, celsius));
    g_autofree char *summary = g_strdup_printf("VLCD %s V at %d °C · Bias %s V · RMS on %s V, off %s V",
                                               lf_fixed(drive.vlcd_v, 2).text, celsius, lf_fixed(drive.bias_v, 3).text,
                                               lf_fixed(drive.on_rms_v, 3).text, lf_fixed(drive.off_rms_v, 3).text);
    ed_label_set(self->summary, summary);
    g_autofree char *listing = lf_stn_list_commands(stn);
    ed_label_set(self->bytes, g_strchomp(listing));
}

static void refresh(EdStnPage *self)
{
    const LfStn *stn = model_of(self);
    for (unsigned id = 0; id < lf_stn_chip(stn->chip)->setting_count; id++)
        if (id != LF_STN_BIAS)
            ed_setting_row_set_code(ED_SETTING_ROW(self->rows[id]),
                                    lf_stn_is_always_sent(stn, id) ? lf_stn_code(stn, id) : stn->codes.of[id]);
    refresh_drive(self);
    refresh_texts(self);
    lf_stn_frame_open(&self->card, stn, NULL, NULL);
    gtk_widget_queue_draw(self->volumes);
    gtk_widget_queue_draw(self->temperatures);
    gtk_widget_queue_draw(self->glass);
}

static void commit_setting(EdStnPage *self, int code, EdSettingRow *row)
{
    const LfSetting *setting = ed_setting_row_setting(row);
    if (!self->document)
        return;
    LfStn *stn = ed_document_edit(self->document);
    g_autofree char *label = g_strconcat("Set ", setting->name, NULL);
    stn->codes.of[setting->id] = code;
    ed_document_commit(self->document, label);
}

static void commit_drive(EdStnPage *self, G_GNUC_UNUSED GParamSpec *property, GtkDropDown *list)
{
    if (self->refreshing || !self->document)
        return;
    LfStn *stn = ed_document_edit(self->document);
    stn->duty = gtk_drop_down_get_selected(self->duty);
    stn->codes.of[LF_STN_BIAS] = (int32_t)gtk_drop_down_get_selected(self->bias);
    ed_document_commit(self->document, list == self->duty ? "Set duty" : "Set bias");
}

static void reveal(EdStnPage *self, const LfFinding *finding)
{
    const LfStnChip *chip = lf_stn_chip(model_of(self)->chip);
    ed_show_page(GTK_WIDGET(self));
    for (unsigned id = 0; id < chip->setting_count; id++)
        if (g_strcmp0(finding->key_path, chip->settings[id]->name) == 0)
            gtk_widget_child_focus(self->rows[id], GTK_DIR_TAB_FORWARD);
}

static bool fit(GtkWidget *page, const LfOptions *options, G_GNUC_UNUSED void *data, GError **error)
{
    EdDocument *document = ED_STN_PAGE(page)->document;
    g_autoptr(GString) report = g_string_new(NULL);
    if (!lf_stn_fit(ed_document_edit(document), options, report, error)) {
        ed_document_cancel(document);
        return false;
    }
    if (ed_document_commit(document, "Fit VLCD"))
        ed_toast_outcome(page, "Ratio and volume set", report->str, NULL);
    return true;
}

static void ask_for_vlcd(GtkWidget *page, G_GNUC_UNUSED const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    EdOptionsDialog *dialog = ed_options_dialog_new(
        page, "Fit VLCD", "Picks the nearest ratio and volume that leave room to trim and are safe when cold.", "Fit",
        fit, NULL);
    ed_options_dialog_add(dialog, lf_stn_fit_options, NULL, NULL);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void copy_bytes(GtkWidget *page, G_GNUC_UNUSED const char *action, G_GNUC_UNUSED GVariant *parameter)
{
    g_autoptr(GBytes) bytes = lf_stn_build(model_of(ED_STN_PAGE(page)));
    g_autoptr(GString) text = g_string_new("0x");
    lf_text_append_hex(text, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), ", 0x");
    gdk_clipboard_set_text(gtk_widget_get_clipboard(page), text->str);
    ed_toast(page, "Copied %zu bytes", g_bytes_get_size(bytes));
}

static void draw(GtkDrawingArea *area, cairo_t *cr, G_GNUC_UNUSED int width, G_GNUC_UNUSED int height, void *page)
{
    EdStnPage *self = page;
    const LfStn *stn = model_of(self);
    GtkWidget *widget = GTK_WIDGET(area);
    if (widget == self->volumes)
        lf_draw_stn_volumes(cr, ed_theme(), stn, ed_canvas_area(widget));
    else if (widget == self->temperatures)
        lf_draw_stn_temperatures(cr, ed_theme(), stn, ed_canvas_area(widget));
    else
        lf_draw_stn_glass(cr, stn, &self->card, lf_stn_vlcd(stn, lf_stn_chip(stn->chip)->nominal_c),
                          ed_canvas_area(widget));
}

static void dispose(GObject *object)
{
    EdStnPage *self = ED_STN_PAGE(object);
    if (self->document)
        g_signal_handlers_disconnect_by_data(self->document, self);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(ed_stn_page_parent_class)->dispose(object);
}

static void ed_stn_page_class_init(EdStnPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = dispose;
    gtk_widget_class_set_template_from_resource(widget_class, ED_RESOURCE("stn/stn-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, EdStnPage, settings);
    gtk_widget_class_bind_template_child(widget_class, EdStnPage, duty);
    gtk_widget_class_bind_template_child(widget_class, EdStnPage, bias);
    gtk_widget_class_bind_template_child(widget_class, EdStnPage, volumes);
    gtk_widget_class_bind_template_child(widget_class, EdStnPage, temperatures);
    gtk_widget_class_bind_template_child(widget_class, EdStnPage, glass);
    gtk_widget_class_bind_template_child(widget_class, EdStnPage, summary);
    gtk_widget_class_bind_template_child(widget_class, EdStnPage, bytes);
    gtk_widget_class_install_action(widget_class, "stn.fit", NULL, ask_for_vlcd);
    gtk_widget_class_install_action(widget_class, "stn.copy", NULL, copy_bytes);
}

static void ed_stn_page_init(EdStnPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    GtkWidget *canvases[] = {self->volumes, self->temperatures, self->glass};
    for (size_t i = 0; i < G_N_ELEMENTS(canvases); i++) {
        gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(canvases[i]), draw, self, NULL);
        ed_canvas_follow_style(canvases[i]);
    }
}

static void add_rows(EdStnPage *self)
{
    const LfStn *stn = model_of(self);
    const LfStnChip *chip = lf_stn_chip(stn->chip);
    for (size_t i = 0; i < chip->duty_count; i++)
        gtk_string_list_append(GTK_STRING_LIST(gtk_drop_down_get_model(self->duty)),
                               lf_stn_fraction(chip->duties[i].lines).text);
    g_signal_connect_object(self->duty, "notify::selected", G_CALLBACK(commit_drive), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->bias, "notify::selected", G_CALLBACK(commit_drive), self, G_CONNECT_SWAPPED);
    self->rows[LF_STN_BIAS] = GTK_WIDGET(self->bias);
    for (unsigned id = 0; id < chip->setting_count; id++) {
        if (id == LF_STN_BIAS)
            continue;
        self->rows[id] = ed_setting_row_new(chip->settings[id]);
        ed_setting_row_set_optional(ED_SETTING_ROW(self->rows[id]), !lf_stn_is_always_sent(stn, id));
        g_signal_connect_object(self->rows[id], "picked", G_CALLBACK(commit_setting), self, G_CONNECT_SWAPPED);
        gtk_list_box_append(self->settings, self->rows[id]);
    }
}

GtkWidget *ed_stn_page_new(EdDocument *document)
{
    EdStnPage *self = g_object_new(ED_TYPE_STN_PAGE, NULL);
    self->document = g_object_ref(document);
    add_rows(self);
    g_signal_connect_object(document, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "reveal", G_CALLBACK(reveal), self, G_CONNECT_SWAPPED);
    refresh(self);
    return GTK_WIDGET(self);
}
