/* The document's file: opening, saving, and watching for changes by others. */
#include "base/file.h"
#include "document/private.h"
#include "format/open.h"

/* NULL if the file cannot be read. Content is compared, not times, so that our own saves and a `touch` stay quiet. */
static char *checksum_file(const char *path)
{
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return NULL;
    g_autoptr(GBytes) bytes = lf_file_read(path, LF_MAX_FILE_SIZE, NULL);
    return bytes ? g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, bytes) : NULL;
}

static void take_string(char **field, char *value)
{
    g_free(*field);
    *field = value;
}

static void on_file_event(EdDocument *self, G_GNUC_UNUSED GFile *file, G_GNUC_UNUSED GFile *other,
                          GFileMonitorEvent event)
{
    /* A plain "changed" is a write in progress; a hint follows when it is done. */
    if (event != G_FILE_MONITOR_EVENT_CHANGED)
        ed_document_check_disk(self);
}

void ed_document_stop_monitor(EdDocument *self)
{
    if (self->monitor)
        g_file_monitor_cancel(self->monitor);
    g_clear_object(&self->monitor);
}

/* Takes `checksum`. */
static void attach_file(EdDocument *self, const char *path, bool is_project, char *checksum)
{
    take_string(&self->path, g_canonicalize_filename(path, NULL));
    take_string(&self->name, g_filename_display_basename(self->path));
    take_string(&self->disk_checksum, checksum);
    self->path_is_project = is_project;
    self->disk_state = ED_DISK_SAME;

    /* Behind a link, it is the target that changes. */
    g_autofree char *target = realpath(self->path, NULL);
    g_autoptr(GFile) file = g_file_new_for_path(target ? target : self->path);
    ed_document_stop_monitor(self);
    self->monitor = g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);
    if (self->monitor)
        g_signal_connect_object(self->monitor, "changed", G_CALLBACK(on_file_event), self, G_CONNECT_SWAPPED);
}

EdDocument *ed_document_new_untitled(LfProject *project, const char *name, bool precious)
{
    EdDocument *self = ed_document_new(project);
    take_string(&self->name, g_utf8_make_valid(name, -1));
    self->saved_text = precious ? NULL : g_strdup(self->text);
    return self;
}

EdDocument *ed_document_open(const char *path, const LfOptions *options, LfFindings *notes, GError **error)
{
    /* Taken first, so that a write between the two reads counts as a change. */
    g_autofree char *checksum = checksum_file(path);
    LfProject *project = lf_project_open(path, options, notes, error);
    if (!project)
        return NULL;
    bool is_project = lf_project_document(project) != NULL;
    EdDocument *self = ed_document_new_untitled(project, lf_file_label(path), false);
    lf_options_free(self->options);
    self->options = lf_options_copy(options, lf_open_options);
    /* A pipe is no file to watch or to save to. */
    if (checksum)
        attach_file(self, path, is_project, g_steal_pointer(&checksum));
    if (!is_project)
        self->image_path = g_strdup(self->path);
    return self;
}

void ed_document_adopt(EdDocument *self, EdDocument *other)
{
    g_return_if_fail(ed_document_chip(self) == ed_document_chip(other));
    if (!other->path || g_strcmp0(self->path, other->path) != 0)
        self->selection = other->selection;
    lf_kind_ops(lf_chip_kind(ed_document_chip(other)))->free(g_steal_pointer(&other->model));
    ed_document_replace_project(self, g_steal_pointer(&other->project));
    /* Recovered work comes with one step, back to the saved file. */
    self->undo = other->undo;
    g_queue_init(&other->undo);

    LfOptions *options = self->options;
    self->options = other->options;
    other->options = options;
    take_string(&self->name, g_strdup(other->name));
    take_string(&self->image_path, g_strdup(other->image_path));
    take_string(&self->saved_text, g_strdup(other->saved_text));
    ed_document_stop_monitor(other);
    ed_document_stop_monitor(self);
    take_string(&self->path, NULL);
    self->path_is_project = false;
    self->disk_state = ED_DISK_SAME;
    if (other->path) {
        attach_file(self, other->path, other->path_is_project, g_strdup(other->disk_checksum));
        self->disk_state = other->disk_state;
    }
    g_signal_emit_by_name(self, "changed");
    g_signal_emit_by_name(self, "state-changed");
}

const char *ed_document_name(EdDocument *self)
{
    return self->name;
}

const char *ed_document_path(EdDocument *self)
{
    return self->path;
}

const LfOptions *ed_document_options(EdDocument *self)
{
    return self->options;
}

bool ed_document_has_project_file(EdDocument *self)
{
    return self->path_is_project;
}

bool ed_document_is_modified(EdDocument *self)
{
    return g_strcmp0(self->text, self->saved_text) != 0 || self->disk_state == ED_DISK_GONE;
}

static bool may_hold_yaml(EdDocument *self, const char *path, GError **error)
{
    g_autofree char *lower = g_ascii_strdown(path, -1);
    if (self->image_path && lf_file_same(path, self->image_path))
        return lf_fail(error, LF_ERROR_OUTPUT, path,
                       "this is the image that was opened; save the project under another name, or use Export to "
                       "write an image");
    if (g_str_has_suffix(lower, ".yaml") || g_str_has_suffix(lower, ".yml"))
        return true;
    if (self->path_is_project && g_str_equal(path, self->path))
        return true;
    return lf_fail(error, LF_ERROR_OUTPUT, path,
                   "a project is YAML; end the name with .yaml, or use Export to write an image or code");
}

/* In another folder, the paths of files that the project names are rewritten; the history has the old ones. */
static bool follow_move(EdDocument *self, const char *path, GError **error)
{
    if (!lf_project_move(self->project, path, error))
        return false;
    g_autofree char *text = lf_project_text(self->project);
    if (!g_str_equal(text, self->text)) {
        ed_document_restart_history(self);
        g_signal_emit_by_name(self, "changed");
    }
    return true;
}

bool ed_document_save(EdDocument *self, const char *path, GError **error)
{
    if (!may_hold_yaml(self, path, error) || !lf_project_save(self->project, path, error) ||
        !follow_move(self, path, error))
        return false;
    attach_file(self, path, true, checksum_file(path));
    take_string(&self->saved_text, g_strdup(self->text));
    g_signal_emit_by_name(self, "state-changed");
    return true;
}

EdDiskState ed_document_disk_state(EdDocument *self)
{
    return self->disk_state;
}

EdDiskState ed_document_check_disk(EdDocument *self)
{
    if (!self->path)
        return ED_DISK_SAME;
    g_autofree char *checksum = checksum_file(self->path);
    EdDiskState state = checksum ? ED_DISK_CHANGED : ED_DISK_GONE;
    if (g_strcmp0(checksum, self->disk_checksum) == 0)
        state = ED_DISK_SAME;
    if (state != self->disk_state) {
        self->disk_state = state;
        g_signal_emit_by_name(self, "state-changed");
    }
    return state;
}

void ed_document_ignore_disk(EdDocument *self)
{
    if (ed_document_check_disk(self) == ED_DISK_SAME)
        return;
    take_string(&self->disk_checksum, checksum_file(self->path));
    take_string(&self->saved_text, NULL);
    self->disk_state = ED_DISK_SAME;
    g_signal_emit_by_name(self, "state-changed");
}
