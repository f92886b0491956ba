/* The report on many files, written a file at a time so that memory stays flat. */
#pragma once

#include "base/findings.h"

typedef struct {
    bool json;
    bool colour;
    size_t skipped; /* files in folders that were not read */

    size_t files, unreadable, files_with_errors;
    size_t findings[LF_SEVERITY_ERROR + 1];
} LfReport;

/* Each appends the next part of the report to `out`. */
void lf_report_add_file(LfReport *report, const char *path, const LfFindings *findings, GString *out);
/* Only JSON says anything here: in text, the error belongs on standard error. */
void lf_report_add_unreadable(LfReport *report, const char *path, const GError *error, GString *out);
void lf_report_finish(const LfReport *report, GString *out);

/* Whether there was an error or, if `strict`, a warning. */
bool lf_report_fails(const LfReport *report, bool strict);
