#include "document/drafts.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#include "base/file.h"
#include "document/private.h"

#define GROUP "draft"
#define VERSION 1
#define SUFFIX ".draft"
/* Keeps a held-down key from waiting on the disk at every repeat. */
#define WRITE_DELAY_MS 300

struct EdDraft {
    char *path, *lock_path;
    int lock; /* -1 until the first write */

    EdDocument *document; /* NULL for an orphan */
    gulong handler;
    guint timer;
    bool complained;

    GKeyFile *keys; /* of an orphan */
    char *name;
    gint64 modified;
};

static char *drafts_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "lutforge", "drafts", NULL);
}

static EdDraft *draft_new(const char *id)
{
    g_autofree char *folder = drafts_folder();
    EdDraft *draft = g_new0(EdDraft, 1);
    draft->path = g_strconcat(folder, "/", id, SUFFIX, NULL);
    draft->lock_path = g_strconcat(folder, "/", id, ".lock", NULL);
    draft->lock = -1;
    return draft;
}

static bool take_lock(EdDraft *draft, GError **error)
{
    if (draft->lock >= 0)
        return true;
    g_autofree char *folder = drafts_folder();
    int lock = g_mkdir_with_parents(folder, 0700) ? -1 : open(draft->lock_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    if (lock >= 0 && flock(lock, LOCK_EX | LOCK_NB) == 0) {
        draft->lock = lock;
        return true;
    }
    lf_fail(error, LF_ERROR_OUTPUT, folder,
            "cannot keep a draft here: %s; save often, as a crash would lose your changes", g_strerror(errno));
    if (lock >= 0)
        close(lock);
    return false;
}

static void remove_files(EdDraft *draft)
{
    if (draft->lock < 0)
        return;
    g_unlink(draft->path);
    g_unlink(draft->lock_path);
    close(draft->lock);
    draft->lock = -1;
}

static bool write_draft(EdDraft *draft, GError **error)
{
    EdDocument *document = draft->document;
    g_autoptr(GKeyFile) keys = g_key_file_new();
    g_key_file_set_integer(keys, GROUP, "version", VERSION);
    g_key_file_set_string(keys, GROUP, "name", document->name);
    /* As a URI, since a path need not be UTF-8. */
    g_autofree char *uri = document->path ? g_filename_to_uri(document->path, NULL, NULL) : NULL;
    if (uri)
        g_key_file_set_string(keys, GROUP, "file", uri);
    if (uri && document->disk_checksum)
        g_key_file_set_string(keys, GROUP, "sha256", document->disk_checksum);
    const char *chip = lf_options_get(document->options, "chip");
    g_key_file_set_string(keys, GROUP, "chip", chip ? chip : lf_chip_name(ed_document_chip(document)));
    g_key_file_set_string(keys, GROUP, "text", document->text);
    gsize size;
    g_autofree char *data = g_key_file_to_data(keys, &size, NULL);
    return take_lock(draft, error) && lf_file_write(draft->path, data, size, error);
}

bool ed_draft_flush(EdDraft *draft)
{
    g_clear_handle_id(&draft->timer, g_source_remove);
    g_autoptr(GError) error = NULL;
    if (!ed_document_is_modified(draft->document) || write_draft(draft, &error))
        return true;
    if (!draft->complained)
        g_signal_emit_by_name(draft->document, "failed", error);
    draft->complained = true;
    return false;
}

static void on_timer(void *data)
{
    EdDraft *draft = data;
    draft->timer = 0;
    ed_draft_flush(draft);
}

static void on_state_changed(EdDraft *draft)
{
    if (!ed_document_is_modified(draft->document))
        remove_files(draft);
    else if (!draft->timer)
        draft->timer = g_timeout_add_once(WRITE_DELAY_MS, on_timer, draft);
}

EdDraft *ed_draft_keep(EdDocument *document)
{
    g_autofree char *id = g_uuid_string_random();
    EdDraft *draft = draft_new(id);
    draft->document = g_object_ref(document);
    draft->handler = g_signal_connect_swapped(document, "state-changed", G_CALLBACK(on_state_changed), draft);
    on_state_changed(draft);
    return draft;
}

/* A draft of a later version is left alone, for the editor that wrote it. */
static bool load_orphan(EdDraft *draft)
{
    GStatBuf status;
    draft->keys = g_key_file_new();
    if (!take_lock(draft, NULL) || g_stat(draft->path, &status) != 0 ||
        !g_key_file_load_from_file(draft->keys, draft->path, G_KEY_FILE_NONE, NULL))
        return false;
    draft->modified = status.st_mtime;
    draft->name = g_key_file_get_string(draft->keys, GROUP, "name", NULL);
    return draft->name && g_key_file_get_integer(draft->keys, GROUP, "version", NULL) == VERSION;
}

static int newest_first(const void *a, const void *b)
{
    gint64 first = (*(EdDraft *const *)a)->modified, second = (*(EdDraft *const *)b)->modified;
    return (first < second) - (first > second);
}

GPtrArray *ed_draft_find_orphans(void)
{
    GPtrArray *orphans = g_ptr_array_new();
    g_autofree char *folder = drafts_folder();
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *file; listing && (file = g_dir_read_name(listing));) {
        if (!g_str_has_suffix(file, SUFFIX))
            continue;
        g_autofree char *id = g_strndup(file, strlen(file) - strlen(SUFFIX));
        EdDraft *draft = draft_new(id);
        if (load_orphan(draft))
            g_ptr_array_add(orphans, draft);
        else
            ed_draft_free(draft);
    }
    g_ptr_array_sort(orphans, newest_first);
    return orphans;
}

const char *ed_draft_name(const EdDraft *draft)
{
    return draft->name;
}

GDateTime *ed_draft_time(const EdDraft *draft)
{
    return g_date_time_new_from_unix_local(draft->modified);
}

/* NULL if the file has gone or no longer fits the draft. */
static EdDocument *recover_onto_file(const EdDraft *draft, const LfOptions *options, const char *text)
{
    g_autofree char *uri = g_key_file_get_string(draft->keys, GROUP, "file", NULL);
    g_autofree char *path = uri ? g_filename_from_uri(uri, NULL, NULL) : NULL;
    g_autoptr(EdDocument) document = path ? ed_document_open(path, options, NULL, NULL) : NULL;
    if (!document || !ed_document_set_text(document, text, "Recover unsaved work", NULL))
        return NULL;
    /* If the file was changed in the meantime, Save must ask before it overwrites that. */
    g_free(document->disk_checksum);
    document->disk_checksum = g_key_file_get_string(draft->keys, GROUP, "sha256", NULL);
    ed_document_check_disk(document);
    return g_steal_pointer(&document);
}

EdDocument *ed_draft_recover(const EdDraft *draft, GError **error)
{
    g_autofree char *chip_name = g_key_file_get_string(draft->keys, GROUP, "chip", NULL);
    g_autofree char *text = g_key_file_get_string(draft->keys, GROUP, "text", NULL);
    if (!chip_name || !text) {
        lf_fail(error, LF_ERROR_INPUT, draft->path, "the draft has no chip or no text; discard it");
        return NULL;
    }
    const LfChip *chip = lf_chip_find(chip_name, error);
    if (!chip)
        return NULL;
    /* A built-in chip is named only where needed, so that a reload may still find another in the file. */
    g_autoptr(LfOptions) options = lf_options_new();
    EdDocument *document = lf_chip_is_called(chip, chip_name) ? recover_onto_file(draft, options, text) : NULL;
    lf_options_set(options, "chip", chip_name);
    if (document || (document = recover_onto_file(draft, options, text)))
        return document;

    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    LfProject *project = lf_project_parse(bytes, draft->path, chip, error);
    if (!project)
        return NULL;
    document = ed_document_new_untitled(project, draft->name, true);
    lf_options_set(document->options, "chip", chip_name);
    return document;
}

void ed_draft_discard(EdDraft *draft)
{
    remove_files(draft);
    ed_draft_free(draft);
}

void ed_draft_free(EdDraft *draft)
{
    g_clear_handle_id(&draft->timer, g_source_remove);
    if (draft->document)
        g_signal_handler_disconnect(draft->document, draft->handler);
    if (draft->lock >= 0)
        close(draft->lock);
    g_clear_object(&draft->document);
    g_clear_pointer(&draft->keys, g_key_file_unref);
    g_free(draft->path);
    g_free(draft->lock_path);
    g_free(draft->name);
    g_free(draft);
}
