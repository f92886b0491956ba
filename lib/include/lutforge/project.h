/* Projects: what one display controller holds, read from YAML or from an image.
 *
 * A project is not locked: use each from one thread at a time. Free returned strings with g_free() and bytes with
 * g_bytes_unref(). A path of "-" is standard input or output.
 */
#ifndef LUTFORGE_PROJECT_H
#define LUTFORGE_PROJECT_H

#include <lutforge/chip.h>
#include <lutforge/findings.h>
#include <lutforge/options.h>

G_BEGIN_DECLS

typedef struct LfProject LfProject;

/* A commented starting project that builds and checks clean. */
LF_API LfProject *lf_project_new(const LfChip *chip, GError **error);
/* Reads a project, or an image in any format, found by content. The options "chip" and "mode" settle what an image
 * leaves open. */
LF_API LfProject *lf_project_open(const char *path, const LfOptions *options, LfFindings *notes, GError **error);
LF_API void lf_project_free(LfProject *project);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfProject, lf_project_free)

LF_API const LfChip *lf_project_chip(const LfProject *project);

/* Writes the project as YAML, atomically. Comments, key order and anchors stay wherever nothing was changed. */
LF_API bool lf_project_save(const LfProject *project, const char *path, GError **error);
/* What the chip holds: an OTP image, a CG ROM, init bytes, or a gamma table as CSV. */
LF_API GBytes *lf_project_build(const LfProject *project, GError **error);
/* Builds and writes atomically, in the format of the option "to", or else of the path's extension. */
LF_API bool lf_project_write_image(const LfProject *project, const char *path, const LfOptions *options,
                                   GError **error);

/* A summary for people, and the same as JSON. The option "at" adds what a temperature selects. */
LF_API char *lf_project_info(const LfProject *project, const LfOptions *options, GError **error);
LF_API char *lf_project_info_json(const LfProject *project, const LfOptions *options, GError **error);

G_END_DECLS

#endif
