/* The open project, with its history, findings and file. It knows no widgets.
 *
 * Pages show the working copy of the model, and redraw on "changed". To edit:
 *
 *     LfEpaper *epaper = ed_document_edit(document);
 *     epaper->banks[0].boundaries[0] = 12;
 *     ed_document_preview(document);                 // at each step of a drag
 *     ed_document_commit(document, "Move boundary"); // at its end: one step of undo
 *
 * Signals:
 *   changed (void)              the working copy, the findings or the selected waveform
 *   state-changed (void)        the name, the history, or how the file on disk compares
 *   failed (const GError *)     a commit was refused, or a draft cannot be written; the window shows it
 *   reveal (const LfFinding *)  the user asks to see a finding's place
 *
 * A document keeps its chip for life.
 */
#pragma once

#include <gio/gio.h>

#include "model/project.h"
#include "wave/edit.h"

#define ED_TYPE_DOCUMENT (ed_document_get_type())
G_DECLARE_FINAL_TYPE(EdDocument, ed_document, ED, DOCUMENT, GObject)

/* Takes the project. */
EdDocument *ed_document_new(LfProject *project);

const LfChip *ed_document_chip(EdDocument *self);
/* As of the last commit. For building, exporting and burning; a thread needs a copy of its own. */
const LfProject *ed_document_project(EdDocument *self);
/* The working copy. Keep no pointer into it: every commit, cancel, undo and redo replaces it. */
const void *ed_document_model(EdDocument *self);
/* Of the working copy. */
const LfFindings *ed_document_findings(EdDocument *self);

/* The working copy, to be changed. Follow with a preview, a commit or a cancel. */
void *ed_document_edit(EdDocument *self);
/* Shows the working copy's changes without making them a step. */
void ed_document_preview(EdDocument *self);
/* Whether there are previewed changes, as during a drag. */
bool ed_document_is_previewing(EdDocument *self);
/* Makes the changes one step, called `label` in "Undo: label"; none if nothing differs. If the library refuses them,
 * this cancels them, emits "failed" and returns false. */
bool ed_document_commit(EdDocument *self, const char *label);
/* Puts the working copy back as it was at the last commit. */
void ed_document_cancel(EdDocument *self);
/* Replaces the whole YAML as one step. */
bool ed_document_set_text(EdDocument *self, const char *text, const char *label, GError **error);

/* NULL if there is no such step. */
const char *ed_document_undo_label(EdDocument *self);
const char *ed_document_redo_label(EdDocument *self);
void ed_document_undo(EdDocument *self);
void ed_document_redo(EdDocument *self);

/* In the working copy. NULL if there is none, or the chip is not an e-paper chip. */
const LfWaveform *ed_document_waveform(EdDocument *self);
LfWaveform *ed_document_edit_waveform(EdDocument *self);
/* The range through which the waveform was selected, else the first that holds it; a blank range may be selected
 * too. False for a register-mode waveform. */
bool ed_document_range(EdDocument *self, unsigned *bank, unsigned *range);
bool ed_document_is_range_selected(EdDocument *self);
void ed_document_select_waveform(EdDocument *self, const char *name);
void ed_document_select_range(EdDocument *self, unsigned bank, unsigned range);
/* The selected phase, kept within what the waveform stores. In an empty LUT, the first phase of the first state. */
LfEditSite ed_document_site(EdDocument *self);
void ed_document_select_site(EdDocument *self, LfEditSite site);

void ed_document_reveal(EdDocument *self, const LfFinding *finding);

/* The file. */

/* Reads a project or an image. The options "chip" and "mode" are kept for reloading. */
EdDocument *ed_document_open(const char *path, const LfOptions *options, LfFindings *notes, GError **error);
/* Takes a project that has no file. With `precious`, it counts as unsaved work from the start. */
EdDocument *ed_document_new_untitled(LfProject *project, const char *name, bool precious);
/* Takes over the content and the file of `other`, which has the same chip, and forgets the history. */
void ed_document_adopt(EdDocument *self, EdDocument *other);

/* For titles: "panel.yaml". */
const char *ed_document_name(EdDocument *self);
/* The file that was opened or last saved, YAML or image; NULL if there is none. */
const char *ed_document_path(EdDocument *self);
/* What that file was opened with. Never NULL. */
const LfOptions *ed_document_options(EdDocument *self);
/* Whether that file is YAML, so that Save may write to it. */
bool ed_document_has_project_file(EdDocument *self);
bool ed_document_is_modified(EdDocument *self);
/* Atomic. Refuses to put YAML in place of the image that was opened. */
bool ed_document_save(EdDocument *self, const char *path, GError **error);

typedef enum { ED_DISK_SAME, ED_DISK_CHANGED, ED_DISK_GONE } EdDiskState;

/* As the file monitor last saw it. */
EdDiskState ed_document_disk_state(EdDocument *self);
/* Looks now. */
EdDiskState ed_document_check_disk(EdDocument *self);
/* The user keeps the editor's version: it counts as unsaved, and may be saved over the other. */
void ed_document_ignore_disk(EdDocument *self);
