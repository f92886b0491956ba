#pragma once

#include <lutforge/findings.h>

struct LfFinding {
    const char *rule; /* static, or NULL */
    LfSeverity severity;
    char *message;
    int32_t address; /* -1 if none */
    uint32_t line;   /* 0 if none */
    char *key_path;  /* the project key, as lf_document_line() takes it; may be NULL */
};

/* Adds a finding with no place; the caller may fill that in. Takes `message`. The pointer lasts until the next add. */
LfFinding *lf_findings_take(LfFindings *findings, const char *rule, LfSeverity severity, char *message);
/* Adds a note that belongs to no rule. `notes` may be NULL. */
void lf_note(LfFindings *notes, const char *format, ...) G_GNUC_PRINTF(2, 3);
void lf_warn(LfFindings *notes, const char *format, ...) G_GNUC_PRINTF(2, 3);
void lf_findings_clear(LfFindings *findings);

/* Appends "path:line: warning: message [rule]\n", or with the address in place of the line. `path` may be NULL. */
void lf_finding_append(const LfFinding *finding, const char *path, bool colour, GString *out);
