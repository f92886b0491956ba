/* Judging a project: what is wrong with it, how it differs from another, and what each of its bytes means.
 *
 * Free returned strings with g_free().
 */
#ifndef LUTFORGE_CHECK_H
#define LUTFORGE_CHECK_H

#include <lutforge/project.h>

G_BEGIN_DECLS

/* Runs every rule of the chip's kind; never NULL. A finding has a line if the project was read from YAML, and
 * otherwise an address where there is one. Free the list with lf_findings_free(). */
LF_API LfFindings *lf_project_check(const LfProject *project);

/* The differences by field and in units, for people and as JSON. For OTP images they end by saying whether `b` can be
 * burnt over `a`. `differ` may be NULL. Fails if the chips are of different kinds. */
LF_API char *lf_project_diff(const LfProject *a, const LfProject *b, bool *differ, GError **error);
LF_API char *lf_project_diff_json(const LfProject *a, const LfProject *b, bool *differ, GError **error);

/* Every byte of the build with its address, field and meaning. Fails if the build is not binary. */
LF_API char *lf_project_map(const LfProject *project, GError **error);

G_END_DECLS

#endif
