#include "epaper/commands.h"

#include "common/widgets.h"

#define CONTEXT_KEY "ed-context"

typedef struct {
    GtkWidget *widget;
    EdDocument *document;
    const EdCommand *commands;
} Context;

static void context_free(void *data)
{
    Context *context = data;
    g_object_unref(context->document);
    g_free(context);
}

void ed_toast_error(GtkWidget *widget, const GError *error)
{
    g_autofree char *text = ed_error_text(error);
    ed_toast(widget, "%s", text);
}

static void on_activate(GAction *action, GVariant *parameter, GActionGroup *actions)
{
    const Context *context = g_object_get_data(G_OBJECT(actions), CONTEXT_KEY);
    const EdCommand *command = context->commands;
    g_autoptr(GError) error = NULL;
    if (ed_document_is_previewing(context->document))
        return;
    while (!g_str_equal(command->name, g_action_get_name(action)))
        command++;
    const EdCall call = {context->widget, context->document, actions, parameter ? g_variant_get_int32(parameter) : 0};
    if (command->run(&call, &error) || !error)
        return;
    ed_document_cancel(context->document);
    ed_toast_error(context->widget, error);
}

static void update_availability(GActionMap *actions)
{
    const Context *context = g_object_get_data(G_OBJECT(actions), CONTEXT_KEY);
    for (const EdCommand *command = context->commands; command->name; command++)
        g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(actions, command->name)),
                                    !command->is_available || command->is_available(context->document));
}

GActionMap *ed_add_commands(GtkWidget *widget, const char *prefix, EdDocument *document, const EdCommand *commands)
{
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
    GActionMap *actions = G_ACTION_MAP(group);
    Context *context = g_new(Context, 1);
    *context = (Context){widget, g_object_ref(document), commands};
    g_object_set_data_full(G_OBJECT(group), CONTEXT_KEY, context, context_free);
    for (; commands->name; commands++) {
        g_autoptr(GSimpleAction) action =
            g_simple_action_new(commands->name, commands->takes_number ? G_VARIANT_TYPE_INT32 : NULL);
        g_signal_connect(action, "activate", G_CALLBACK(on_activate), group);
        g_action_map_add_action(actions, G_ACTION(action));
    }
    update_availability(actions);
    g_signal_connect_object(document, "changed", G_CALLBACK(update_availability), group, G_CONNECT_SWAPPED);
    gtk_widget_insert_action_group(widget, prefix, G_ACTION_GROUP(group));
    return actions;
}

bool ed_has_waveform(EdDocument *document)
{
    return ed_document_waveform(document) != NULL;
}

const LfBank *ed_shown_bank(EdDocument *document)
{
    const LfEpaper *epaper = ed_document_model(document);
    const LfBank *active = lf_epaper_active_bank(epaper);
    unsigned bank = active ? active->index : !epaper->banks[0].programmed, range;
    ed_document_range(document, &bank, &range);
    return epaper->banks[bank].programmed ? &epaper->banks[bank] : NULL;
}

LfBank *ed_edit_shown_bank(EdDocument *document)
{
    LfEpaper *epaper = ed_document_edit(document);
    return &epaper->banks[ed_shown_bank(document)->index];
}

int ed_shown_range(EdDocument *document)
{
    unsigned bank, range;
    return ed_document_range(document, &bank, &range) ? (int)range : -1;
}

GStrv ed_waveform_names(EdDocument *document)
{
    const LfEpaper *epaper = ed_document_model(document);
    GStrv names = g_new0(char *, epaper->waveforms->len + 1);
    for (guint i = 0; i < epaper->waveforms->len; i++)
        names[i] = g_strdup(lf_waveform_name(epaper->waveforms->pdata[i]));
    return names;
}
