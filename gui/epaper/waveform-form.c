#include "epaper/waveform-form.h"

#include "check/check.h"
#include "common/widgets.h"
#include "epaper/form.h"
#include "epaper/place.h"

#define RULE_KEY "ed-rule"

struct _EdWaveformForm {
    GtkBox parent;

    GtkListBox *header, *registers, *waivers;
    GtkWidget *register_group, *gray_row, *waiver_group;
    GtkDropDown *gray;
    GtkSwitch *border;
    EdDocument *document;
    bool updating;
};

G_DEFINE_FINAL_TYPE(EdWaveformForm, ed_waveform_form, GTK_TYPE_BOX)

static bool in_header(const LfEpaperChip *chip, LfMode mode, const LfSetting *setting)
{
    return lf_layout_find(&chip->modes[mode].header, setting->id) != NULL;
}

static void on_picked(GtkWidget *widget, int code, EdSettingRow *row)
{
    EdDocument *document = ED_WAVEFORM_FORM(widget)->document;
    g_autofree char *label = ed_form_step_label(row);
    if (!ed_document_waveform(document))
        return;
    ed_document_edit_waveform(document)->codes.of[ed_setting_row_setting(row)->id] = code;
    ed_document_commit(document, label);
}

/* What a range header stores in either mode; or what only registers take. */
static void fill_form(EdWaveformForm *self, GtkListBox *form, bool headers)
{
    const LfChip *chip = ed_document_chip(self->document);
    const LfEpaperChip *details = lf_epaper_chip(chip);
    for (size_t id = 0; id < details->setting_count; id++) {
        const LfSetting *setting = details->settings[id];
        if (setting && setting->kind != LF_TABLE_SPARE && lf_waveform_takes_setting(chip, LF_MODE_KWR, setting) &&
            headers == (in_header(details, LF_MODE_KW, setting) || in_header(details, LF_MODE_KWR, setting)))
            ed_setting_row_set_optional(ed_form_add(form, setting, on_picked, GTK_WIDGET(self)), true);
    }
}

static void on_waiver_switched(EdWaveformForm *self, G_GNUC_UNUSED GParamSpec *property, GtkSwitch *toggle)
{
    if (self->updating)
        return;
    lf_edit_waive(ed_document_edit_waveform(self->document), g_object_get_data(G_OBJECT(toggle), RULE_KEY),
                  gtk_switch_get_active(toggle));
    ed_document_commit(self->document, "Change Waiver");
}

static void fill_waivers(EdWaveformForm *self)
{
    for (const LfRule *const *rule = lf_check_ops(LF_KIND_EPAPER)->rules; *rule; rule++) {
        if ((*rule)->severity == LF_SEVERITY_ERROR)
            continue;
        AdwActionRow *row = ed_plain_row_new((*rule)->name, (*rule)->summary);
        GtkWidget *toggle = g_object_new(GTK_TYPE_SWITCH, "valign", GTK_ALIGN_CENTER, NULL);
        g_object_set_data(G_OBJECT(toggle), RULE_KEY, (void *)(*rule)->name);
        g_signal_connect_swapped(toggle, "notify::active", G_CALLBACK(on_waiver_switched), self);
        adw_action_row_add_suffix(row, toggle);
        adw_action_row_set_activatable_widget(row, toggle);
        gtk_list_box_append(self->waivers, GTK_WIDGET(row));
    }
}

static bool breaks_rule(EdWaveformForm *self, const LfWaveform *waveform, const char *rule)
{
    const LfFinding *finding;
    for (size_t i = 0; (finding = lf_findings_get(ed_document_findings(self->document), i)); i++)
        if (g_strcmp0(finding->rule, rule) == 0 && ed_place_is_in(finding, waveform))
            return true;
    return false;
}

/* Only rules that speak of this waveform, or would. */
static void show_waivers(EdWaveformForm *self, const LfWaveform *waveform)
{
    bool any = false;
    GtkListBoxRow *row;
    for (int i = 0; (row = gtk_list_box_get_row_at_index(self->waivers, i)); i++) {
        GtkWidget *toggle = adw_action_row_get_activatable_widget(ADW_ACTION_ROW(row));
        const char *rule = g_object_get_data(G_OBJECT(toggle), RULE_KEY);
        const bool waived = lf_waveform_waives(waveform, rule), shown = waived || breaks_rule(self, waveform, rule);
        gtk_switch_set_active(GTK_SWITCH(toggle), waived);
        gtk_widget_set_visible(GTK_WIDGET(row), shown);
        any |= shown;
    }
    gtk_widget_set_visible(self->waiver_group, any);
}

static void refresh(GtkWidget *widget)
{
    EdWaveformForm *self = ED_WAVEFORM_FORM(widget);
    const LfWaveform *waveform = ed_document_waveform(self->document);
    if (!waveform)
        return;
    const bool in_range = lf_epaper_uses_waveform(ed_document_model(self->document), waveform);
    /* Rows are made when first needed: there are dozens. */
    if (!ed_form_row(self->header, 0)) {
        fill_form(self, self->header, true);
        fill_waivers(self);
    }
    if (!in_range && !ed_form_row(self->registers, 0))
        fill_form(self, self->registers, false);

    EdSettingRow *row;
    for (int i = 0; (row = ed_form_row(self->header, i)); i++) {
        const LfSetting *setting = ed_setting_row_setting(row);
        gtk_widget_set_visible(GTK_WIDGET(row),
                               !in_range || in_header(lf_epaper_chip(waveform->chip), waveform->mode, setting));
        ed_setting_row_set_optional(row, !in_range);
    }
    ed_form_show(self->header, &waveform->codes);
    ed_form_show(self->registers, &waveform->codes);
    gtk_widget_set_visible(self->register_group, !in_range);
    gtk_widget_set_visible(self->gray_row, waveform->mode == LF_MODE_KW);
    self->updating = true;
    gtk_drop_down_set_selected(self->gray, waveform->gray);
    gtk_switch_set_active(self->border, waveform->has_border);
    show_waivers(self, waveform);
    self->updating = false;
}

static void on_gray_changed(EdWaveformForm *self)
{
    if (self->updating || !self->document)
        return;
    ed_document_edit_waveform(self->document)->gray = (LfGray)gtk_drop_down_get_selected(self->gray);
    ed_document_commit(self->document, "Change gray");
}

static void on_border_switched(EdWaveformForm *self)
{
    if (self->updating)
        return;
    ed_document_edit_waveform(self->document)->has_border = gtk_switch_get_active(self->border);
    ed_document_commit(self->document, "Change Border LUT");
}

void ed_waveform_form_set_document(EdWaveformForm *self, EdDocument *document)
{
    self->document = g_object_ref(document);
    ed_follow_document(GTK_WIDGET(self), document, refresh);
}

bool ed_waveform_form_focus(EdWaveformForm *self, const char *key)
{
    return ed_form_focus(self->header, key) || ed_form_focus(self->registers, key);
}

static void ed_waveform_form_finalize(GObject *object)
{
    g_clear_object(&ED_WAVEFORM_FORM(object)->document);
    G_OBJECT_CLASS(ed_waveform_form_parent_class)->finalize(object);
}

static void ed_waveform_form_class_init(EdWaveformFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = ed_waveform_form_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, ED_RESOURCE("epaper/waveform-form.ui"));
    gtk_widget_class_bind_template_child(widget_class, EdWaveformForm, header);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformForm, registers);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformForm, waivers);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformForm, register_group);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformForm, gray_row);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformForm, waiver_group);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformForm, gray);
    gtk_widget_class_bind_template_child(widget_class, EdWaveformForm, border);
    gtk_widget_class_bind_template_callback(widget_class, on_gray_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_border_switched);
}

static void ed_waveform_form_init(EdWaveformForm *self)
{
    g_autoptr(GtkStringList) answers = gtk_string_list_new(
        (const char *const[]){[LF_GRAY_UNSAID] = "automatic", [LF_GRAY_NO] = "no", [LF_GRAY_YES] = "yes", NULL});
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drop_down_set_model(self->gray, G_LIST_MODEL(answers));
}
