/* The device page: it gathers a request, holds the window while the job runs, and shows the outcome. */
#include "common/page.h"
#include "common/options-dialog.h"
#include "common/widgets.h"
#include "device/outcome.h"
#include "device/programmer-picker.h"
#include "device/question.h"

#define ED_TYPE_DEVICE_PAGE (ed_device_page_get_type())
G_DECLARE_FINAL_TYPE(EdDevicePage, ed_device_page, ED, DEVICE_PAGE, AdwBin)

struct _EdDevicePage {
    AdwBin parent;

    GtkWidget *controls;
    EdProgrammerPicker *picker;
    AdwActionRow *try_row;
    GtkDropDown *to_bank;
    GtkSwitch *retire, *force;
    EdOutcome *outcome;

    EdDocument *document;
    LfOptions *device_options, *try_options;
    EdJob *job;
    EdHold *hold;
    GCancellable *stop;
};

G_DEFINE_FINAL_TYPE(EdDevicePage, ed_device_page, ADW_TYPE_BIN)

static void remember_options(LfOptions **kept, const LfOptions *options, const LfOptionSpec *specs)
{
    lf_options_free(*kept);
    *kept = lf_options_copy(options, specs);
}

static void refresh(GtkWidget *widget)
{
    EdDevicePage *self = ED_DEVICE_PAGE(widget);
    const LfWaveform *waveform = ed_document_waveform(self->document);
    g_autofree char *text = waveform ? g_strdup_printf("Refresh with “%s”, from registers", waveform->name)
                                     : g_strdup("Select a waveform first");
    adw_action_row_set_subtitle(self->try_row, text);

    static const char *const starters[] = {"device.probe", "device.read", "device.verify", "device.burn"};
    for (size_t i = 0; i < G_N_ELEMENTS(starters); i++)
        gtk_widget_action_set_enabled(widget, starters[i], !self->job);
    gtk_widget_action_set_enabled(widget, "device.try", !self->job && waveform);
    gtk_widget_action_set_enabled(widget, "device.stop", self->job != NULL);
    gtk_widget_set_sensitive(self->controls, !self->job);
}

static void on_progress(void *page, const char *step, double fraction)
{
    ed_outcome_progress(ED_DEVICE_PAGE(page)->outcome, step, fraction);
}

static void on_ask(void *page, LfQuestion question, const char *text)
{
    EdDevicePage *self = page;
    ed_show_page(page);
    ed_outcome_progress(self->outcome, "waiting for your answer", 0);
    ed_question_show(page, self->job, question, text, self->stop);
}

static void print_failure(const EdJobResult *result)
{
    g_autofree char *notes = ed_notes_text(result->notes);
    g_printerr("%s\n%s", result->error->message, notes);
}

static void on_finish(void *page, EdJobResult *result)
{
    g_autoptr(EdDevicePage) self = page;
    /* After a signal the window goes too, so the state of the chip must be told elsewhere. */
    if (result->error && g_cancellable_is_cancelled(self->stop))
        print_failure(result);
    self->job = NULL;
    g_clear_object(&self->stop);
    g_clear_pointer(&self->hold, ed_release);
    refresh(page);
    ed_outcome_finish(self->outcome, result);
    /* The user may have gone on editing elsewhere, and must not miss how a burn ended. */
    if (result->error || result->kind == ED_JOB_BURN)
        ed_show_page(page);
    if (result->read)
        ed_open_project(page, g_steal_pointer(&result->read), "Read from the chip");
}

static void add_burn_options(EdDevicePage *self, LfOptions *options)
{
    static const char *const banks[] = {NULL, "0", "1"};
    const char *bank = banks[gtk_drop_down_get_selected(self->to_bank)];
    if (bank)
        lf_options_set(options, "to-bank", bank);
    if (gtk_switch_get_active(self->retire))
        lf_options_set(options, "retire", "true");
    if (gtk_switch_get_active(self->force))
        lf_options_set(options, "force", "true");
}

/* One place for all, since the project may have no folder yet. If it cannot be made, the burn says so and stops. */
static void add_backup_folder(LfOptions *options)
{
    g_autofree char *folder = g_build_filename(g_get_user_data_dir(), "lutforge", "backups", NULL);
    g_mkdir_with_parents(folder, 0700);
    lf_options_set(options, "backup", folder);
}

static LfOptions *gather_options(EdDevicePage *self, EdJobKind kind)
{
    LfOptions *options = lf_options_copy(kind == ED_JOB_TRY ? self->try_options : NULL, lf_try_options);
    if (kind == ED_JOB_TRY)
        lf_options_set(options, "waveform", ed_document_waveform(self->document)->name);
    if (kind == ED_JOB_VERIFY || kind == ED_JOB_BURN)
        add_burn_options(self, options);
    if (kind == ED_JOB_BURN)
        add_backup_folder(options);
    return options;
}

/* Offers the list if none is chosen. */
static char *need_programmer(EdDevicePage *self)
{
    g_autofree char *programmer = ed_programmer_picker_get(self->picker);
    if (!*programmer)
        ed_programmer_picker_offer(self->picker);
    return *programmer ? g_steal_pointer(&programmer) : NULL;
}

static void start(EdDevicePage *self, EdJobKind kind)
{
    static const EdJobListener listener = {on_progress, on_ask, on_finish};
    g_autofree char *programmer = self->job ? NULL : need_programmer(self);
    if (!programmer)
        return;
    self->stop = g_cancellable_new();
    g_signal_connect_object(self->stop, "cancelled", G_CALLBACK(ed_outcome_stopping), self->outcome, G_CONNECT_SWAPPED);
    self->hold = ed_hold(GTK_WIDGET(self), ed_job_activity(kind), self->stop);
    EdJobRequest request = {
        .kind = kind,
        .programmer = programmer,
        .project = ed_document_project(self->document),
        .device_options = lf_options_copy(self->device_options, lf_device_options),
        .options = gather_options(self, kind),
        .stop = self->stop,
    };
    self->job = ed_job_start(&request, &listener, g_object_ref(self));
    ed_outcome_start(self->outcome, kind);
    refresh(GTK_WIDGET(self));
}

static bool run_try(GtkWidget *widget, const LfOptions *options, G_GNUC_UNUSED void *data, G_GNUC_UNUSED GError **error)
{
    EdDevicePage *self = ED_DEVICE_PAGE(widget);
    remember_options(&self->try_options, options, lf_try_options);
    if (ed_document_waveform(self->document))
        start(self, ED_JOB_TRY);
    return true;
}

static void ask_and_try(EdDevicePage *self)
{
    g_autofree char *programmer = need_programmer(self);
    if (!programmer)
        return;
    EdOptionsDialog *dialog =
        ed_options_dialog_new(GTK_WIDGET(self), "Try the Waveform", "The panel refreshes once. The OTP stays as it is.",
                              "Try", run_try, NULL);
    ed_options_dialog_add(dialog, lf_try_options, self->try_options, (const char *const[]){"waveform", "at", NULL});
    gtk_window_present(GTK_WINDOW(dialog));
}

static bool keep_device_options(GtkWidget *widget, const LfOptions *options, G_GNUC_UNUSED void *data,
                                G_GNUC_UNUSED GError **error)
{
    remember_options(&ED_DEVICE_PAGE(widget)->device_options, options, lf_device_options);
    return true;
}

static void ask_for_device_options(EdDevicePage *self)
{
    EdOptionsDialog *dialog = ed_options_dialog_new(
        GTK_WIDGET(self), "Programmer Options", "Most panels need none of these.", "Apply", keep_device_options, NULL);
    ed_options_dialog_add(dialog, lf_device_options, self->device_options, NULL);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void stop(EdDevicePage *self)
{
    g_cancellable_cancel(self->stop);
}

static const struct {
    const char *name;
    void (*run)(EdDevicePage *self); /* NULL starts the job */
    EdJobKind kind;
} actions[] = {
    {"device.probe", .kind = ED_JOB_PROBE},
    {"device.read", .kind = ED_JOB_READ},
    {"device.verify", .kind = ED_JOB_VERIFY},
    {"device.burn", .kind = ED_JOB_BURN},
    {"device.try", .run = ask_and_try},
    {"device.options", .run = ask_for_device_options},
    {"device.stop", .run = stop},
};

static void activate(GtkWidget *widget, const char *name, G_GNUC_UNUSED GVariant *parameter)
{
    size_t i = 0;
    while (!g_str_equal(actions[i].name, name))
        i++;
    if (actions[i].run)
        actions[i].run(ED_DEVICE_PAGE(widget));
    else
        start(ED_DEVICE_PAGE(widget), actions[i].kind);
}

static void ed_device_page_finalize(GObject *object)
{
    EdDevicePage *self = ED_DEVICE_PAGE(object);
    g_clear_object(&self->document);
    lf_options_free(self->device_options);
    lf_options_free(self->try_options);
    G_OBJECT_CLASS(ed_device_page_parent_class)->finalize(object);
}

static void ed_device_page_class_init(EdDevicePageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = ed_device_page_finalize;
    g_type_ensure(ED_TYPE_PROGRAMMER_PICKER);
    g_type_ensure(ED_TYPE_OUTCOME);
    gtk_widget_class_set_template_from_resource(widget_class, ED_RESOURCE("device/page.ui"));
    gtk_widget_class_bind_template_child(widget_class, EdDevicePage, controls);
    gtk_widget_class_bind_template_child(widget_class, EdDevicePage, picker);
    gtk_widget_class_bind_template_child(widget_class, EdDevicePage, try_row);
    gtk_widget_class_bind_template_child(widget_class, EdDevicePage, to_bank);
    gtk_widget_class_bind_template_child(widget_class, EdDevicePage, retire);
    gtk_widget_class_bind_template_child(widget_class, EdDevicePage, force);
    gtk_widget_class_bind_template_child(widget_class, EdDevicePage, outcome);
    for (size_t i = 0; i < G_N_ELEMENTS(actions); i++)
        gtk_widget_class_install_action(widget_class, actions[i].name, NULL, activate);
}

static void ed_device_page_init(EdDevicePage *self)
{
    self->device_options = lf_options_new();
    self->try_options = lf_options_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *ed_device_page_new(EdDocument *document)
{
    EdDevicePage *self = g_object_new(ED_TYPE_DEVICE_PAGE, NULL);
    self->document = g_object_ref(document);
    ed_follow_document(GTK_WIDGET(self), document, refresh);
    return GTK_WIDGET(self);
}
