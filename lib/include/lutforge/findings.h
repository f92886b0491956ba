/* Findings: what a check, a reader or a transform has to say without failing.
 *
 * A parameter named `notes` takes such a list, or NULL to drop what would be added.
 */
#ifndef LUTFORGE_FINDINGS_H
#define LUTFORGE_FINDINGS_H

#include <lutforge/error.h>

G_BEGIN_DECLS

typedef enum { LF_SEVERITY_NOTE, LF_SEVERITY_WARNING, LF_SEVERITY_ERROR } LfSeverity;

typedef struct LfFinding LfFinding;
typedef struct LfFindings LfFindings;

LF_API LfFindings *lf_findings_new(void);
LF_API void lf_findings_free(LfFindings *findings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfFindings, lf_findings_free)

LF_API size_t lf_findings_count(const LfFindings *findings);
LF_API size_t lf_findings_count_severity(const LfFindings *findings, LfSeverity severity);
/* The list owns the finding and its strings. NULL past the end. */
LF_API const LfFinding *lf_findings_get(const LfFindings *findings, size_t index);

/* The rule's name, such as "dc-balance"; NULL for a note that no rule made. */
LF_API const char *lf_finding_rule(const LfFinding *finding);
LF_API LfSeverity lf_finding_severity(const LfFinding *finding);
LF_API const char *lf_finding_message(const LfFinding *finding);
/* The address in the image, or -1. */
LF_API int32_t lf_finding_address(const LfFinding *finding);
/* The line in the project, from 1; or 0. */
LF_API uint32_t lf_finding_line(const LfFinding *finding);

/* "note", "warning" or "error". */
LF_API const char *lf_severity_name(LfSeverity severity);

G_END_DECLS

#endif
