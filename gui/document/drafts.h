/* Drafts: unsaved work kept in $XDG_STATE_HOME/lutforge/drafts, to outlive a crash.
 *
 * A draft is the key file ID.draft, whose keys docs/editor.md lists. Its editor holds a lock on ID.lock, which the
 * system releases however the process ends; a draft that can be locked is an orphan.
 */
#pragma once

#include "document/document.h"

typedef struct EdDraft EdDraft;

/* Keeps a draft for as long as the document has unsaved changes. */
EdDraft *ed_draft_keep(EdDocument *document);
/* Writes now what would be written in a moment. False if that failed. */
bool ed_draft_flush(EdDraft *draft);

/* An array of EdDraft, the newest first, locked against other editors. */
GPtrArray *ed_draft_find_orphans(void);
/* Of an orphan. */
const char *ed_draft_name(const EdDraft *draft);
GDateTime *ed_draft_time(const EdDraft *draft);
/* The unsaved work as a document. If its file is still there, the work is one step of undo away from it. */
EdDocument *ed_draft_recover(const EdDraft *draft, GError **error);

/* Deletes the draft's file, and frees it. */
void ed_draft_discard(EdDraft *draft);
/* Leaves the file for the next start. */
void ed_draft_free(EdDraft *draft);
