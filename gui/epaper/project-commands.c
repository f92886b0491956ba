/* The commands on waveforms, ranges and banks. */
#include "common/options-dialog.h"
#include "epaper/commands.h"
#include "epaper/wording.h"
#include "otp/edit.h"

static bool has_bank(EdDocument *document)
{
    return ed_shown_bank(document) != NULL;
}

static bool has_range(EdDocument *document)
{
    return has_bank(document) && ed_shown_range(document) >= 0;
}

static bool can_assign(EdDocument *document)
{
    const LfEpaper *epaper = ed_document_model(document);
    return has_bank(document) && epaper->waveforms->len > 0;
}

static bool duplicate_waveform(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    LfEpaper *epaper = ed_document_edit(call->document);
    ed_document_select_waveform(call->document,
                                lf_epaper_add_waveform(epaper, ed_document_waveform(call->document))->name);
    return ed_document_commit(call->document, "Duplicate Waveform");
}

static bool apply_name(G_GNUC_UNUSED GtkWidget *widget, const LfOptions *options, void *document, GError **error)
{
    const char *name = lf_options_get(options, "name");
    LfWaveform *waveform = ed_document_edit_waveform(document);
    if (!lf_epaper_rename_waveform(ed_document_edit(document), waveform, name ? name : "", error)) {
        ed_document_cancel(document);
        return false;
    }
    if (!ed_document_is_range_selected(document))
        ed_document_select_waveform(document, waveform->name);
    ed_document_commit(document, "Rename Waveform");
    return true;
}

static bool rename_waveform(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    static const LfOptionSpec specs[] = {{"name", 0, "NAME", "ranges that use the waveform keep it"}, {0}};
    g_autoptr(LfOptions) values = lf_options_new();
    lf_options_set(values, "name", ed_document_waveform(call->document)->name);
    EdOptionsDialog *dialog =
        ed_options_dialog_new(call->widget, "Rename Waveform", NULL, "Rename", apply_name, call->document);
    ed_options_dialog_add(dialog, specs, values, NULL);
    gtk_window_present(GTK_WINDOW(dialog));
    return true;
}

static bool delete_waveform(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    LfEpaper *epaper = ed_document_edit(call->document);
    LfWaveform *waveform = ed_document_edit_waveform(call->document);
    const unsigned uses = lf_epaper_count_uses(epaper, waveform);
    g_autofree char *name = g_strdup(waveform->name);
    lf_epaper_remove_waveform(epaper, waveform);
    if (!ed_document_commit(call->document, "Delete Waveform"))
        return false;
    if (uses)
        ed_toast(call->widget, "Deleted “%s”; %u range%s now blank", name, uses, uses == 1 ? " is" : "s are");
    return true;
}

static char *range_choice(const LfBank *bank, unsigned range)
{
    g_autofree char *temperatures = ed_word_range(bank, range);
    return g_strdup_printf("bank %u, range %u: %s", bank->index, range, temperatures);
}

static bool apply_assignment(G_GNUC_UNUSED GtkWidget *widget, const LfOptions *options, void *document, GError **error)
{
    LfEpaper *epaper = ed_document_edit(document);
    LfWaveform *waveform = lf_epaper_find_waveform(epaper, lf_options_get(options, "waveform"));
    for (unsigned i = 0; i < LF_BANKS * LF_MAX_RANGES; i++) {
        LfBank *bank = &epaper->banks[i / LF_MAX_RANGES];
        g_autofree char *choice = range_choice(bank, i % LF_MAX_RANGES);
        if (!g_str_equal(choice, lf_options_get(options, "range")))
            continue;
        if (!lf_bank_assign(bank, i % LF_MAX_RANGES, waveform, error)) {
            ed_document_cancel(document);
            return false;
        }
        ed_document_select_range(document, bank->index, i % LF_MAX_RANGES);
    }
    ed_document_commit(document, "Assign Waveform");
    return true;
}

static bool assign(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    const LfEpaper *epaper = ed_document_model(call->document);
    const LfWaveform *waveform = ed_document_waveform(call->document);
    g_autoptr(GPtrArray) ranges = g_ptr_array_new_null_terminated(LF_MAX_RANGES, g_free, TRUE);
    for (const LfBank *bank = epaper->banks; bank < epaper->banks + LF_BANKS; bank++)
        for (unsigned range = 0; bank->programmed && range < lf_bank_range_count(bank); range++)
            g_ptr_array_add(ranges, range_choice(bank, range));
    g_autofree char *shown =
        range_choice(ed_shown_bank(call->document), (unsigned)MAX(ed_shown_range(call->document), 0));
    g_auto(GStrv) names = ed_waveform_names(call->document);

    EdOptionsDialog *dialog =
        ed_options_dialog_new(call->widget, "Assign a Waveform", NULL, "Assign", apply_assignment, call->document);
    ed_options_dialog_add_choice(dialog, "waveform", "what is to play", (const char *const *)names,
                                 waveform ? waveform->name : NULL);
    ed_options_dialog_add_choice(dialog, "range", "at which temperatures", (const char *const *)ranges->pdata, shown);
    gtk_window_present(GTK_WINDOW(dialog));
    return true;
}

static bool select_range(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    const LfBank *bank = ed_shown_bank(call->document);
    const int range = CLAMP(ed_shown_range(call->document) + call->number, 0, (int)lf_bank_range_count(bank) - 1);
    ed_document_select_range(call->document, bank->index, (unsigned)range);
    return true;
}

static bool move_boundary(const EdCall *call, GError **error)
{
    LfBank *bank = ed_edit_shown_bank(call->document);
    const unsigned range = (unsigned)ed_shown_range(call->document);
    if (range + 1 >= lf_bank_range_count(bank))
        return lf_fail(error, LF_ERROR_INPUT, NULL, "the last range has no upper boundary; select the one before it");
    lf_bank_move_boundary(bank, range, bank->boundaries[range] + call->number);
    return ed_document_commit(call->document, "Move Boundary");
}

static bool split_range(const EdCall *call, GError **error)
{
    LfBank *bank = ed_edit_shown_bank(call->document);
    const unsigned range = (unsigned)ed_shown_range(call->document);
    if (!lf_bank_split_range(bank, range, error))
        return false;
    ed_document_select_range(call->document, bank->index, range + 1);
    return ed_document_commit(call->document, "Split Range");
}

static bool remove_range(const EdCall *call, GError **error)
{
    LfBank *bank = ed_edit_shown_bank(call->document);
    const unsigned range = (unsigned)ed_shown_range(call->document);
    if (!lf_bank_remove_range(bank, range, error))
        return false;
    ed_document_select_range(call->document, bank->index, MIN(range, lf_bank_range_count(bank) - 1));
    return ed_document_commit(call->document, "Remove Range");
}

static bool add_bank(const EdCall *call, GError **error)
{
    LfEpaper *epaper = ed_document_edit(call->document);
    LfBank *bank = &epaper->banks[call->number != 0];
    if (!lf_epaper_program_bank(epaper, bank->index, ed_document_edit_waveform(call->document), error))
        return false;
    ed_document_select_range(call->document, bank->index, 0);
    return ed_document_commit(call->document, "Add Bank");
}

static bool remove_bank(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    LfBank *bank = ed_edit_shown_bank(call->document);
    lf_bank_init(bank, bank->chip, bank->index);
    return ed_document_commit(call->document, "Remove Bank");
}

/* Whichever of the two the user selected. */
static bool delete_selection(const EdCall *call, GError **error)
{
    return ed_document_is_range_selected(call->document) ? remove_range(call, error) : delete_waveform(call, error);
}

static bool has_selection(EdDocument *document)
{
    return ed_document_is_range_selected(document) ? has_range(document) : ed_has_waveform(document);
}

void ed_add_project_commands(GtkWidget *widget, EdDocument *document)
{
    static const EdCommand commands[] = {
        {"duplicate", false, ed_has_waveform, duplicate_waveform},
        {"rename", false, ed_has_waveform, rename_waveform},
        {"delete", false, ed_has_waveform, delete_waveform},
        {"delete-selection", false, has_selection, delete_selection},
        {"assign", false, can_assign, assign},
        {"select-range", true, has_bank, select_range},
        {"move-boundary", true, has_range, move_boundary},
        {"split-range", false, has_range, split_range},
        {"remove-range", false, has_range, remove_range},
        {"add-bank", true, ed_has_waveform, add_bank},
        {"remove-bank", false, has_bank, remove_bank},
        {0},
    };
    ed_add_commands(widget, "project", document, commands);
}
