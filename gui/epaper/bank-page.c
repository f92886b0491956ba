/* One bank: its ranges, versions, border LUT and command defaults. */
#include "common/widgets.h"
#include "epaper/commands.h"
#include "epaper/form.h"
#include "epaper/pages.h"
#include "epaper/place.h"
#include "epaper/range-bar.h"
#include "epaper/range-list.h"
#include "epaper/state-table.h"

#define ED_TYPE_BANK_PAGE (ed_bank_page_get_type())
G_DECLARE_FINAL_TYPE(EdBankPage, ed_bank_page, ED, BANK_PAGE, AdwBin)

struct _EdBankPage {
    AdwBin parent;

    GtkStack *content;
    EdRangeBar *range_bar;
    EdRangeList *range_list;
    EdStateTable *border_table;
    GtkLabel *ranges_title;
    GtkListBox *identity, *defaults;
    GtkSwitch *has_defaults;
    EdDocument *document;
};

G_DEFINE_FINAL_TYPE(EdBankPage, ed_bank_page, ADW_TYPE_BIN)

static void on_picked(GtkWidget *widget, int code, EdSettingRow *row)
{
    EdBankPage *self = ED_BANK_PAGE(widget);
    g_autofree char *label = ed_form_step_label(row);
    if (!ed_shown_bank(self->document))
        return;
    LfBank *bank = ed_edit_shown_bank(self->document);
    LfCodes *codes =
        gtk_widget_is_ancestor(GTK_WIDGET(row), GTK_WIDGET(self->defaults)) ? &bank->defaults : &bank->codes;
    codes->of[ed_setting_row_setting(row)->id] = code;
    ed_document_commit(self->document, label);
}

static void on_defaults_switched(EdBankPage *self)
{
    const bool wanted = gtk_switch_get_active(self->has_defaults);
    if (ed_shown_bank(self->document)->has_defaults == wanted)
        return;
    ed_edit_shown_bank(self->document)->has_defaults = wanted;
    ed_document_commit(self->document, wanted ? "Add Command Defaults" : "Remove Command Defaults");
}

static void refresh(GtkWidget *widget)
{
    EdBankPage *self = ED_BANK_PAGE(widget);
    const LfBank *bank = ed_shown_bank(self->document);
    gtk_stack_set_visible_child_name(self->content, bank ? "bank" : "empty");
    if (!bank)
        return;
    /* Rows are made when first needed: there are dozens. */
    if (!ed_form_row(self->identity, 0)) {
        ed_form_add_layout(self->identity, &lf_epaper_chip(bank->chip)->bank, on_picked, widget);
        ed_form_add_layout(self->defaults, &lf_epaper_chip(bank->chip)->defaults, on_picked, widget);
    }
    g_autofree char *title = g_strdup_printf("Ranges of Bank %u", bank->index);
    ed_label_set(self->ranges_title, title);
    ed_form_show(self->identity, &bank->codes);
    ed_form_show(self->defaults, &bank->defaults);
    gtk_switch_set_active(self->has_defaults, bank->has_defaults);
    gtk_widget_set_visible(GTK_WIDGET(self->defaults), bank->has_defaults);
}

static void on_reveal(EdBankPage *self, const LfFinding *finding)
{
    const EdPlace place = ed_place_of(finding);
    if (place.kind != ED_PLACE_BANK)
        return;
    ed_place_select(self->document, finding);
    ed_show_page(GTK_WIDGET(self));
    if (g_str_has_prefix(place.key, "border") && !ed_form_focus(self->defaults, place.key))
        gtk_widget_child_focus(GTK_WIDGET(self->border_table), GTK_DIR_TAB_FORWARD);
    else if (!ed_form_focus(self->defaults, place.key) && !ed_form_focus(self->identity, place.key))
        gtk_widget_grab_focus(GTK_WIDGET(self->range_bar));
}

GtkWidget *ed_bank_page_new(EdDocument *document)
{
    EdBankPage *self = g_object_new(ED_TYPE_BANK_PAGE, NULL);
    self->document = g_object_ref(document);
    ed_follow_document(GTK_WIDGET(self), document, refresh);
    g_signal_connect_object(document, "reveal", G_CALLBACK(on_reveal), self, G_CONNECT_SWAPPED);
    ed_range_bar_set_document(self->range_bar, document);
    ed_range_list_set_document(self->range_list, document);
    ed_state_table_set_document(self->border_table, document, true);
    ed_add_project_commands(GTK_WIDGET(self), document);
    return GTK_WIDGET(self);
}

static void ed_bank_page_finalize(GObject *object)
{
    g_clear_object(&ED_BANK_PAGE(object)->document);
    G_OBJECT_CLASS(ed_bank_page_parent_class)->finalize(object);
}

static void ed_bank_page_class_init(EdBankPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = ed_bank_page_finalize;
    g_type_ensure(ED_TYPE_RANGE_BAR);
    g_type_ensure(ED_TYPE_RANGE_LIST);
    g_type_ensure(ED_TYPE_STATE_TABLE);
    gtk_widget_class_set_template_from_resource(widget_class, ED_RESOURCE("epaper/bank-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, EdBankPage, content);
    gtk_widget_class_bind_template_child(widget_class, EdBankPage, range_bar);
    gtk_widget_class_bind_template_child(widget_class, EdBankPage, range_list);
    gtk_widget_class_bind_template_child(widget_class, EdBankPage, border_table);
    gtk_widget_class_bind_template_child(widget_class, EdBankPage, ranges_title);
    gtk_widget_class_bind_template_child(widget_class, EdBankPage, identity);
    gtk_widget_class_bind_template_child(widget_class, EdBankPage, defaults);
    gtk_widget_class_bind_template_child(widget_class, EdBankPage, has_defaults);
    gtk_widget_class_bind_template_callback(widget_class, on_defaults_switched);
}

static void ed_bank_page_init(EdBankPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
