/* A project of any kind: a chip, its model, and the document that the model was loaded from.
 *
 * To edit one, copy its model, change the copy and commit it:
 *
 *     g_autoptr(LfEpaper) changed = lf_project_copy_model(project);
 *     lf_epaper_find_waveform(changed, "cold")->luts[LF_LUT_WW].states[0].repeat = 2;
 *     lf_project_commit(project, changed, &error);
 */
#pragma once

#include <lutforge/project.h>

#include "otp/epaper.h"
#include "project/kind.h"

/* `chip` may be NULL. Otherwise the document must name it, which is how a project uses a description from a file. */
LfProject *lf_project_parse(GBytes *yaml, const char *path, const LfChip *chip, GError **error);
/* From the raw bytes of a whole image. The options "chip" and "mode" settle what those leave open. */
LfProject *lf_project_decode(GBytes *image, const char *path, const LfOptions *options, LfFindings *notes,
                             GError **error);
/* A project with no document yet. Takes the model. */
LfProject *lf_project_from_model(const LfChip *chip, void *model, const char *path);

const LfKindOps *lf_kind_ops(LfKind kind);

/* For messages. */
const char *lf_project_path(const LfProject *project);
/* NULL for an image or an import, until the first commit. */
const LfDocument *lf_project_document(const LfProject *project);
/* An LfEpaper, or the model of the chip's kind. It lasts until the next commit. */
const void *lf_project_model(const LfProject *project);
void *lf_project_copy_model(const LfProject *project);
/* NULL, with an error that says so, unless the chip is an e-paper chip. */
const LfEpaper *lf_project_epaper(const LfProject *project, GError **error);

/* Rewrites just the parts of the YAML in which `model` differs. The caller keeps `model`, which may be of another
 * chip of the same kind only through lf_project_commit_as(). On failure the project is as it was. */
bool lf_project_commit(LfProject *project, const void *model, GError **error);
bool lf_project_commit_as(LfProject *project, const LfChip *chip, const void *model, GError **error);
/* Gives the project another path, as after Save As. Files that it names by relative paths stay the same files. */
bool lf_project_move(LfProject *project, const char *path, GError **error);
/* The YAML as UTF-8. With lf_project_set_text(), a snapshot for undo. */
char *lf_project_text(const LfProject *project);
bool lf_project_set_text(LfProject *project, const char *text, GError **error);

/* Fits, commits, and returns the report. */
char *lf_project_fit(LfProject *project, const LfOptions *options, GError **error);
