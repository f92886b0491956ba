#include "device/outcome.h"

#include "common/page.h"
#include "common/widgets.h"

struct _EdOutcome {
    AdwBin parent;

    GtkStack *states;
    GtkImage *icon;
    GtkSpinner *spinner;
    GtkLabel *headline;
    GtkWidget *working, *report_frame;
    GtkProgressBar *progress;
    GtkTextView *report;
};

G_DEFINE_FINAL_TYPE(EdOutcome, ed_outcome, ADW_TYPE_BIN)

static const struct {
    const char *activity, *done, *failed;
} wordings[] = {
    [ED_JOB_PROBE] = {"The chip is being probed", "The chip answers", "Cannot probe the chip"},
    [ED_JOB_READ] = {"The chip is being read", "The chip is read", "Cannot read the chip"},
    [ED_JOB_VERIFY] = {"The chip is being verified", "The chip matches the project", "Cannot verify the chip"},
    [ED_JOB_TRY] = {"The panel is refreshing", "The waveform was shown; the OTP is as it was",
                    "Cannot try the waveform"},
    [ED_JOB_BURN] = {"A burn is under way", "The chip holds the project", "Not burnt: the chip is unchanged"},
};

const char *ed_job_activity(EdJobKind kind)
{
    return wordings[kind].activity;
}

static void show_headline(EdOutcome *self, const char *text, bool working)
{
    gtk_stack_set_visible_child_name(self->states, "job");
    gtk_label_set_text(self->headline, text);
    gtk_spinner_set_spinning(self->spinner, working);
    gtk_widget_set_visible(GTK_WIDGET(self->spinner), working);
    gtk_widget_set_visible(self->working, working);
    gtk_widget_set_visible(GTK_WIDGET(self->icon), !working);
}

static void append_paragraph(GtkTextBuffer *buffer, const char *text, const char *tag)
{
    g_autofree char *valid = g_strchomp(ed_without_flags(text ? text : ""));
    GtkTextIter end;
    gtk_text_buffer_get_end_iter(buffer, &end);
    if (*valid && !gtk_text_iter_is_start(&end))
        gtk_text_buffer_insert(buffer, &end, "\n\n", -1);
    gtk_text_buffer_insert_with_tags_by_name(buffer, &end, valid, -1, tag, NULL);
}

/* The plan comes last, as the record of what was burnt and of where the backup is. */
static void show_report(EdOutcome *self, const EdJobResult *result)
{
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(self->report);
    g_autofree char *fault = result->error ? ed_error_text(result->error) : g_strdup("");
    g_autofree char *notes = ed_notes_text(result->notes);
    gtk_text_buffer_set_text(buffer, "", 0);
    append_paragraph(buffer, fault, "fault");
    append_paragraph(buffer, result->report->str, NULL);
    append_paragraph(buffer, notes, NULL);
    append_paragraph(buffer, result->accepted_plan ? "The plan was:" : NULL, NULL);
    append_paragraph(buffer, result->accepted_plan, NULL);
    gtk_widget_set_visible(self->report_frame, gtk_text_buffer_get_char_count(buffer) > 0);
}

void ed_outcome_start(EdOutcome *self, EdJobKind kind)
{
    show_headline(self, wordings[kind].activity, true);
    gtk_widget_set_visible(self->report_frame, FALSE);
    ed_outcome_progress(self, "opening the programmer", 0);
}

void ed_outcome_progress(EdOutcome *self, const char *step, double fraction)
{
    g_autofree char *text = ed_capitalise(step, false);
    gtk_progress_bar_set_text(self->progress, text);
    gtk_progress_bar_set_fraction(self->progress, fraction);
}

void ed_outcome_stopping(EdOutcome *self)
{
    show_headline(self, "Stopping, and switching everything off", true);
}

void ed_outcome_finish(EdOutcome *self, const EdJobResult *result)
{
    bool differs = !result->error && result->kind == ED_JOB_VERIFY && !result->equal;
    const char *headline = result->error ? wordings[result->kind].failed : wordings[result->kind].done;
    if (differs)
        headline = "The chip differs from the project";
    else if (g_error_matches(result->error, LF_ERROR, LF_ERROR_DEVICE_CHANGED))
        headline = "The burn failed: the chip has changed, or may have";
    show_headline(self, headline, false);

    gtk_image_set_from_icon_name(self->icon, result->error ? "dialog-error-symbolic"
                                             : differs     ? "dialog-warning-symbolic"
                                                           : "emblem-ok-symbolic");
    const char *style = result->error ? "error" : differs ? "warning" : "success";
    gtk_widget_set_css_classes(GTK_WIDGET(self->icon), (const char *[]){style, NULL});
    show_report(self, result);
}

static void ed_outcome_class_init(EdOutcomeClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, ED_RESOURCE("device/outcome.ui"));
    gtk_widget_class_bind_template_child(widget_class, EdOutcome, states);
    gtk_widget_class_bind_template_child(widget_class, EdOutcome, icon);
    gtk_widget_class_bind_template_child(widget_class, EdOutcome, spinner);
    gtk_widget_class_bind_template_child(widget_class, EdOutcome, headline);
    gtk_widget_class_bind_template_child(widget_class, EdOutcome, working);
    gtk_widget_class_bind_template_child(widget_class, EdOutcome, report_frame);
    gtk_widget_class_bind_template_child(widget_class, EdOutcome, progress);
    gtk_widget_class_bind_template_child(widget_class, EdOutcome, report);
}

static void ed_outcome_init(EdOutcome *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_text_buffer_create_tag(gtk_text_view_get_buffer(self->report), "fault", "weight", PANGO_WEIGHT_BOLD, NULL);
}
