/* New, Retime, Balance and Spread: the library's verbs, with dialogs made from their options. */
#include "common/options-dialog.h"
#include "common/widgets.h"
#include "epaper/commands.h"
#include "epaper/wording.h"
#include "model/wave-verbs.h"
#include "otp/spread.h"

/* The sidebar picks the waveform. */
static const char *const picking_options[] = {"waveform", "at", NULL};

typedef struct {
    const LfWaveVerb *verb;
    const char *label, *button, *done, *description;
} Verb;

static const Verb new_verb = {&lf_wave_new, "New Waveform", "Create", "Created",
                              "A balanced starting point. Voltages that you leave out come from the project."};
static const Verb retime_verb = {&lf_wave_retime, "Retime", "Retime", "Retimed",
                                 "Stretches or shrinks the waveform, and keeps its balance."};
static const Verb balance_verb = {&lf_wave_balance, "Balance", NULL, "Balanced", NULL};
static const Verb spread_verb = {&lf_wave_spread, "Spread", "Spread", "Spread",
                                 "Replaces the bank’s ranges with copies of the waveform, longer when cold."};

/* A document keeps its chip, so the moved project becomes a new one. */
static bool open_for_other_chip(GtkWidget *widget, EdDocument *document, const LfEpaper *moved, GError **error)
{
    g_autofree char *text = lf_project_text(ed_document_project(document));
    g_autoptr(GBytes) yaml = g_bytes_new(text, strlen(text));
    g_autoptr(LfProject) project =
        lf_project_parse(yaml, ed_document_name(document), ed_document_chip(document), error);
    if (!project || !lf_project_commit_as(project, moved->chip, moved, error))
        return false;
    g_autofree char *name = g_strdup_printf("%s-%s", lf_chip_name(moved->chip), ed_document_name(document));
    ed_document_cancel(document);
    ed_open_project(widget, g_steal_pointer(&project), name);
    return true;
}

static bool take_curve(const char *path, LfOptions *options, GError **error)
{
    g_autoptr(LfProject) vendor = lf_project_open(path, NULL, NULL, error);
    const LfEpaper *epaper = vendor ? lf_project_epaper(vendor, error) : NULL;
    LfSpreadCurve curve;
    if (!epaper || !lf_spread_curve_from(&curve, epaper, LF_SPREAD_REFERENCE_C, path, error))
        return false;
    g_autofree char *text = lf_spread_curve_format(&curve);
    lf_options_set(options, "curve", text);
    return true;
}

static void announce(GtkWidget *window, const Verb *verb, EdDocument *document, bool changed, const char *report,
                     const LfFindings *notes)
{
    const LfWaveform *waveform = ed_document_waveform(document);
    g_autofree char *title =
        !changed ? g_strdup("Nothing to change")
        : waveform && verb != &spread_verb
            ? g_strdup_printf("%s “%s”: %s", verb->done, waveform->name, ed_word_duration(waveform).text)
            : g_strdup(verb->done);
    ed_toast_outcome(window, title, report, notes);
}

static bool run_verb(GtkWidget *widget, const LfOptions *given, void *data, GError **error)
{
    const Verb *verb = data;
    GtkWidget *window = GTK_WIDGET(ed_main_window(widget));
    g_autoptr(EdDocument) document = g_object_ref(ed_document_of(widget));
    g_autoptr(LfFindings) notes = lf_findings_new();
    g_autoptr(LfOptions) options = lf_options_copy(given, verb->verb->options);
    if (verb != &new_verb && !lf_options_switch(options, "all"))
        lf_options_set(options, "waveform", ed_document_waveform(document)->name);
    if (lf_options_get(given, "like") && lf_options_get(given, "curve"))
        return lf_fail(error, LF_ERROR_INPUT, NULL, "--like and --curve both give the curve; fill in one of them");
    if (lf_options_get(given, "like") && !take_curve(lf_options_get(given, "like"), options, error))
        return false;

    LfEpaper *epaper = ed_document_edit(document);
    const guint count = epaper->waveforms->len;
    g_autofree char *report = verb->verb->apply(epaper, options, notes, error);
    const bool moved = epaper->chip != ed_document_chip(document);
    if (!report || (moved && !open_for_other_chip(window, document, epaper, error))) {
        ed_document_cancel(document);
        return false;
    }
    if (moved) {
        ed_toast_outcome(window, "Moved to the other chip", report, notes);
        return true;
    }
    if (verb == &new_verb && epaper->waveforms->len > count)
        ed_document_select_waveform(document, lf_waveform_name(epaper->waveforms->pdata[count]));
    g_autofree char *before = lf_project_text(ed_document_project(document));
    if (ed_document_commit(document, verb->label)) {
        g_autofree char *after = lf_project_text(ed_document_project(document));
        announce(window, verb, document, !g_str_equal(before, after), report, notes);
    }
    return true;
}

static bool ask(const EdCall *call, const Verb *verb)
{
    static const LfOptionSpec like[] = {{"like", 0, "IMAGE", "take the curve from a panel maker's image"}, {0}};
    const LfWaveform *waveform = verb == &new_verb ? NULL : ed_document_waveform(call->document);
    g_autofree char *description = waveform ? g_strdup_printf("“%s” takes %s. %s", waveform->name,
                                                              ed_word_duration(waveform).text, verb->description)
                                            : g_strdup(verb->description);
    EdOptionsDialog *dialog =
        ed_options_dialog_new(call->widget, verb->label, description, verb->button, run_verb, (void *)verb);
    ed_options_dialog_add(dialog, verb->verb->options, NULL, waveform ? picking_options : NULL);
    ed_options_dialog_add(dialog, verb == &spread_verb ? like : NULL, NULL, NULL);
    gtk_window_present(GTK_WINDOW(dialog));
    return true;
}

static bool create(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    return ask(call, &new_verb);
}

static bool retime(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    return ask(call, &retime_verb);
}

static bool spread(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    return ask(call, &spread_verb);
}

static bool balance(const EdCall *call, G_GNUC_UNUSED GError **error)
{
    g_autoptr(GError) refusal = NULL;
    if (!run_verb(call->widget, NULL, (void *)&balance_verb, &refusal))
        ed_show_error(call->widget, "Cannot Balance the Waveform", refusal);
    return true;
}

void ed_add_verb_commands(GtkWidget *widget, EdDocument *document)
{
    static const EdCommand commands[] = {
        {"new", false, NULL, create},
        {"retime", false, ed_has_waveform, retime},
        {"balance", false, ed_has_waveform, balance},
        {"spread", false, ed_has_waveform, spread},
        {0},
    };
    ed_add_commands(widget, "verb", document, commands);
}
