/* The working copy, its findings and the history. */
#include "check/check.h"
#include "document/private.h"

#define MAX_STEPS 1000

/* One step of history. On either stack, `text` is the project on the far side of the step. */
typedef struct {
    char *text;
    char *label;
    EdSelection before, after;
} Step;

G_DEFINE_FINAL_TYPE(EdDocument, ed_document, G_TYPE_OBJECT)

static void step_free(void *data)
{
    Step *step = data;
    g_free(step->text);
    g_free(step->label);
    g_free(step);
}

static void free_model(EdDocument *self)
{
    if (self->model)
        lf_kind_ops(lf_chip_kind(ed_document_chip(self)))->free(g_steal_pointer(&self->model));
}

static void check_model(EdDocument *self)
{
    lf_findings_clear(self->findings);
    lf_check_model(ed_document_chip(self), self->model, self->findings);
}

static void reset_working_copy(EdDocument *self)
{
    free_model(self);
    self->model = lf_project_copy_model(self->project);
    self->editing = self->previewing = false;
    g_free(self->text);
    self->text = lf_project_text(self->project);
    ed_document_mend_selection(self);
    check_model(self);
}

static void announce_project(EdDocument *self)
{
    reset_working_copy(self);
    g_signal_emit_by_name(self, "changed");
    g_signal_emit_by_name(self, "state-changed");
}

/* Call after the project has changed, while self->text is still the old text. */
static void record_step(EdDocument *self, const char *label)
{
    g_autofree char *text = lf_project_text(self->project);
    if (g_str_equal(text, self->text))
        return;
    Step *step = g_new(Step, 1);
    *step = (Step){g_strdup(self->text), g_strdup(label), self->selection_before_edit, self->selection};
    g_queue_push_head(&self->undo, step);
    if (self->undo.length > MAX_STEPS)
        step_free(g_queue_pop_tail(&self->undo));
    g_queue_clear_full(&self->redo, step_free);
}

static void travel(EdDocument *self, GQueue *from, GQueue *to)
{
    Step *step = g_queue_peek_head(from);
    g_autoptr(GError) error = NULL;
    if (!step || self->previewing)
        return;
    if (!lf_project_set_text(self->project, step->text, &error)) {
        g_signal_emit_by_name(self, "failed", error);
        return;
    }
    g_free(step->text);
    step->text = g_steal_pointer(&self->text);
    self->selection = from == &self->undo ? step->before : step->after;
    g_queue_push_head(to, g_queue_pop_head(from));
    announce_project(self);
}

void ed_document_replace_project(EdDocument *self, LfProject *project)
{
    free_model(self);
    g_clear_pointer(&self->project, lf_project_free);
    self->project = project;
    ed_document_restart_history(self);
}

void ed_document_restart_history(EdDocument *self)
{
    g_queue_clear_full(&self->undo, step_free);
    g_queue_clear_full(&self->redo, step_free);
    reset_working_copy(self);
}

EdDocument *ed_document_new(LfProject *project)
{
    EdDocument *self = g_object_new(ED_TYPE_DOCUMENT, NULL);
    ed_document_replace_project(self, project);
    return self;
}

const LfChip *ed_document_chip(EdDocument *self)
{
    return lf_project_chip(self->project);
}

const LfProject *ed_document_project(EdDocument *self)
{
    return self->project;
}

const void *ed_document_model(EdDocument *self)
{
    return self->model;
}

const LfFindings *ed_document_findings(EdDocument *self)
{
    return self->findings;
}

void *ed_document_edit(EdDocument *self)
{
    if (!self->editing)
        self->selection_before_edit = self->selection;
    self->editing = true;
    return self->model;
}

void ed_document_preview(EdDocument *self)
{
    self->previewing = true;
    check_model(self);
    g_signal_emit_by_name(self, "changed");
}

bool ed_document_is_previewing(EdDocument *self)
{
    return self->previewing;
}

bool ed_document_commit(EdDocument *self, const char *label)
{
    g_autoptr(GError) error = NULL;
    if (!lf_project_commit(self->project, ed_document_edit(self), &error)) {
        ed_document_cancel(self);
        g_signal_emit_by_name(self, "failed", error);
        return false;
    }
    record_step(self, label);
    announce_project(self);
    return true;
}

void ed_document_cancel(EdDocument *self)
{
    if (!self->editing)
        return;
    self->selection = self->selection_before_edit;
    announce_project(self);
}

bool ed_document_set_text(EdDocument *self, const char *text, const char *label, GError **error)
{
    /* Pages are made for one chip, and this fails if the text names another. */
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    g_autoptr(LfProject) trial = lf_project_parse(bytes, lf_project_path(self->project), ed_document_chip(self), error);
    if (!trial || !lf_project_set_text(self->project, text, error))
        return false;
    ed_document_edit(self);
    record_step(self, label);
    announce_project(self);
    return true;
}

static const char *top_label(GQueue *steps)
{
    const Step *step = g_queue_peek_head(steps);
    return step ? step->label : NULL;
}

const char *ed_document_undo_label(EdDocument *self)
{
    return top_label(&self->undo);
}

const char *ed_document_redo_label(EdDocument *self)
{
    return top_label(&self->redo);
}

void ed_document_undo(EdDocument *self)
{
    travel(self, &self->undo, &self->redo);
}

void ed_document_redo(EdDocument *self)
{
    travel(self, &self->redo, &self->undo);
}

void ed_document_reveal(EdDocument *self, const LfFinding *finding)
{
    /* A handler may edit, which replaces the findings. */
    g_autofree char *message = g_strdup(finding->message);
    g_autofree char *key_path = g_strdup(finding->key_path);
    LfFinding copy = *finding;
    copy.message = message;
    copy.key_path = key_path;
    g_signal_emit_by_name(self, "reveal", &copy);
}

static void ed_document_finalize(GObject *object)
{
    EdDocument *self = ED_DOCUMENT(object);
    ed_document_stop_monitor(self);
    free_model(self);
    g_clear_pointer(&self->project, lf_project_free);
    g_queue_clear_full(&self->undo, step_free);
    g_queue_clear_full(&self->redo, step_free);
    lf_findings_free(self->findings);
    lf_options_free(self->options);
    g_free(self->text);
    g_free(self->name);
    g_free(self->path);
    g_free(self->image_path);
    g_free(self->saved_text);
    g_free(self->disk_checksum);
    G_OBJECT_CLASS(ed_document_parent_class)->finalize(object);
}

static void ed_document_class_init(EdDocumentClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = ed_document_finalize;
    GType type = G_TYPE_FROM_CLASS(klass);
    g_signal_new("changed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("state-changed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("failed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
    g_signal_new("reveal", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void ed_document_init(EdDocument *self)
{
    self->findings = lf_findings_new();
    self->options = lf_options_new();
    self->name = g_strdup("Untitled");
    self->selection.site.lut = LF_LUT_KW;
}
