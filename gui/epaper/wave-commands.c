/* The commands on the selected waveform's states and phases. */
#include "common/widgets.h"
#include "epaper/commands.h"
#include "wave/clip-text.h"

static LfEditSite site_of(const EdCall *call)
{
    g_autoptr(GVariant) all_luts = g_action_group_get_action_state(call->actions, "all-luts");
    LfEditSite site = ed_document_site(call->document);
    site.all_luts = g_variant_get_boolean(all_luts);
    return site;
}

static LfWaveform *edited(const EdCall *call)
{
    return ed_document_edit_waveform(call->document);
}

static LfState *edited_state(const EdCall *call)
{
    const LfEditSite site = site_of(call);
    return &edited(call)->luts[site.lut].states[site.state];
}

static bool has_state(EdDocument *document)
{
    const LfWaveform *waveform = ed_document_waveform(document);
    return waveform && lf_lut_stored_length(&waveform->luts[ed_document_site(document).lut]) > 0;
}

static bool select_phase(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    ed_document_select_site(call->document,
                            lf_edit_next_phase(ed_document_waveform(call->document), site_of(call), call->number > 0));
    return true;
}

static bool select_lut(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    ed_document_select_site(call->document,
                            lf_edit_next_lut(ed_document_waveform(call->document), site_of(call), call->number > 0));
    return true;
}

static bool add_frames(const EdCall *call, LfEditSite site)
{
    lf_edit_frames(edited(call), site, edited_state(call)->phases[site.phase].frames + call->number);
    return ed_document_commit(call->document, "Change Frames");
}

static bool frames(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    return add_frames(call, site_of(call));
}

static bool frames_other_way(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    LfEditSite site = site_of(call);
    site.all_luts = !site.all_luts;
    return add_frames(call, site);
}

static bool set_level(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    edited_state(call)->phases[site_of(call).phase].level = (uint8_t)CLAMP(call->number, 0, LF_LEVEL_COUNT - 1);
    return ed_document_commit(call->document, "Change Level");
}

static bool step_level(const EdCall *call, GError **error)
{
    const LfEditSite site = site_of(call);
    EdCall step = *call;
    step.number =
        (int)lf_edit_next_level(edited(call), site.lut, edited_state(call)->phases[site.phase].level, call->number > 0);
    return set_level(&step, error);
}

static bool split_phase(const EdCall *call, GError **error)
{
    LfEditSite site = site_of(call);
    const int second = lf_edit_split_phase(edited(call), site, error);
    if (second < 0)
        return false;
    site.phase = (unsigned)second;
    ed_document_select_site(call->document, site);
    return ed_document_commit(call->document, "Split Phase");
}

static bool remove_phase(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    lf_edit_remove_phase(edited(call), site_of(call));
    return ed_document_commit(call->document, "Remove Phase");
}

static bool insert_after(const EdCall *call, const LfClip *clip, const char *label, GError **error)
{
    LfEditSite site = site_of(call);
    site.state = MIN(site.state + 1, lf_lut_length(&edited(call)->luts[site.lut]));
    site.phase = 0;
    if (!lf_edit_insert(edited(call), site, clip, error))
        return false;
    ed_document_select_site(call->document, site);
    return ed_document_commit(call->document, label);
}

static bool add_state(const EdCall *call, GError **error)
{
    const LfClip clip = lf_clip_new_pause(edited(call), site_of(call));
    return insert_after(call, &clip, "Add State", error);
}

static bool duplicate_state(const EdCall *call, GError **error)
{
    const LfClip clip = lf_clip_copy(edited(call), site_of(call));
    return insert_after(call, &clip, "Duplicate State", error);
}

static bool remove_state(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    lf_edit_remove_state(edited(call), site_of(call));
    return ed_document_commit(call->document, "Remove State");
}

static bool move_state(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    LfEditSite site = site_of(call);
    const int to = (int)site.state + call->number;
    if (to >= 0 && lf_edit_move_state(edited(call), site, (unsigned)to)) {
        site.state = (unsigned)to;
        ed_document_select_site(call->document, site);
    }
    return ed_document_commit(call->document, "Move State");
}

static bool repeat(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    lf_edit_repeat(edited(call), site_of(call), edited_state(call)->repeat + call->number);
    return ed_document_commit(call->document, "Change Repeat");
}

static bool copy(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    const LfWaveform *waveform = ed_document_waveform(call->document);
    const LfClip clip = lf_clip_copy(waveform, site_of(call));
    g_autofree char *text = lf_clip_to_text(&clip, waveform->mode);
    gdk_clipboard_set_text(gtk_widget_get_clipboard(call->widget), text);
    return true;
}

static bool cut(const EdCall *call, GError **error)
{
    return copy(call, error) && remove_state(call, error);
}

static void on_clipboard_text(GObject *clipboard, GAsyncResult *result, void *data)
{
    g_autofree EdCall *call = data;
    g_autoptr(GtkWidget) widget = call->widget;
    G_GNUC_UNUSED g_autoptr(GObject) actions = G_OBJECT(call->actions); /* which keep the document */
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    g_autoptr(GError) error = NULL;
    LfClip clip;
    if (!gtk_widget_get_mapped(widget) || !ed_has_waveform(call->document) || ed_document_is_previewing(call->document))
        return;
    if (lf_clip_from_text(&clip, text ? text : "", ed_document_waveform(call->document), &error) &&
        insert_after(call, &clip, "Paste", &error))
        return;
    ed_document_cancel(call->document);
    if (error)
        ed_toast_error(widget, error);
}

static bool paste(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    g_object_ref(call->widget);
    g_object_ref(call->actions);
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(call->widget), NULL, on_clipboard_text,
                                  g_memdup2(call, sizeof *call));
    return true;
}

GActionMap *ed_add_wave_commands(GtkWidget *widget, EdDocument *document)
{
    static const EdCommand commands[] = {
        {"select-phase", true, ed_has_waveform, select_phase},
        {"select-lut", true, ed_has_waveform, select_lut},
        {"frames", true, has_state, frames},
        {"frames-other-way", true, has_state, frames_other_way},
        {"level", true, has_state, set_level},
        {"step-level", true, has_state, step_level},
        {"split-phase", false, has_state, split_phase},
        {"remove-phase", false, has_state, remove_phase},
        {"add-state", false, ed_has_waveform, add_state},
        {"duplicate-state", false, has_state, duplicate_state},
        {"remove-state", false, has_state, remove_state},
        {"move-state", true, has_state, move_state},
        {"repeat", true, has_state, repeat},
        {"cut", false, has_state, cut},
        {"copy", false, has_state, copy},
        {"paste", false, ed_has_waveform, paste},
        {0},
    };
    GActionMap *actions = ed_add_commands(widget, "wave", document, commands);
    g_autoptr(GSimpleAction) all_luts = g_simple_action_new_stateful("all-luts", NULL, g_variant_new_boolean(TRUE));
    g_action_map_add_action(actions, G_ACTION(all_luts));
    return actions;
}
