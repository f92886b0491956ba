#include "check/report.h"

#include "base/json.h"

#define JSON_OPENING "{\"files\": ["

static json_t *json_of_finding(const LfFinding *finding)
{
    json_t *object = json_pack("{ss? ss so}", "rule", finding->rule, "severity", lf_severity_name(finding->severity),
                               "message", lf_json_string(finding->message));
    if (finding->line > 0)
        json_object_set_new(object, "line", json_integer(finding->line));
    else if (finding->address >= 0)
        json_object_set_new(object, "address", json_integer(finding->address));
    return object;
}

/* Takes `findings`. */
static void append_json_file(const LfReport *report, const char *path, json_t *findings, GString *out)
{
    json_auto_t *file = json_pack("{so so}", "path", lf_json_string(path), "findings", findings);
    g_string_append(out, report->files == 0 ? JSON_OPENING "\n" : ",\n");
    lf_json_append(out, file, 0);
}

void lf_report_add_file(LfReport *report, const char *path, const LfFindings *findings, GString *out)
{
    json_t *list = report->json ? json_array() : NULL;
    for (size_t i = 0; i < lf_findings_count(findings); i++) {
        const LfFinding *finding = lf_findings_get(findings, i);
        report->findings[finding->severity]++;
        if (list)
            json_array_append_new(list, json_of_finding(finding));
        else
            lf_finding_append(finding, path, report->colour, out);
    }
    if (list)
        append_json_file(report, path, list, out);
    report->files++;
    report->files_with_errors += lf_findings_count_severity(findings, LF_SEVERITY_ERROR) > 0 ? 1 : 0;
}

void lf_report_add_unreadable(LfReport *report, const char *path, const GError *error, GString *out)
{
    /* As a finding, so that a script that looks only at those does not take the file for sound. */
    LfFinding finding = {.rule = "unreadable", .severity = LF_SEVERITY_ERROR, .message = error->message, .address = -1};
    if (report->json)
        append_json_file(report, path, json_pack("[o]", json_of_finding(&finding)), out);
    report->files++;
    report->unreadable++;
}

static void append_count(GString *out, const char *separator, size_t count, const char *noun)
{
    g_string_append_printf(out, "%s%zu %s%s", separator, count, noun, count == 1 ? "" : "s");
}

static void append_summary(const LfReport *report, GString *out)
{
    size_t checked = report->files - report->unreadable;
    append_count(out, "Checked ", checked, "file");
    const char *separator = ": ";
    for (LfSeverity severity = LF_SEVERITY_ERROR + 1; severity-- > 0;) {
        if (report->findings[severity] == 0)
            continue;
        append_count(out, separator, report->findings[severity], lf_severity_name(severity));
        if (severity == LF_SEVERITY_ERROR && checked > 1)
            append_count(out, " in ", report->files_with_errors, "file");
        separator = ", ";
    }
    g_string_append(out, *separator == ':' && checked > 0 ? ": no findings." : ".");
    if (report->unreadable > 0) {
        append_count(out, " Could not read ", report->unreadable, "file");
        g_string_append_c(out, '.');
    }
    if (report->skipped > 0) {
        append_count(out, " Skipped ", report->skipped, "file");
        g_string_append(out, " of other kinds.");
    }
    g_string_append_c(out, '\n');
}

void lf_report_finish(const LfReport *report, GString *out)
{
    if (report->json)
        g_string_append(out, report->files == 0 ? JSON_OPENING "]}\n" : "\n]}\n");
    else
        append_summary(report, out);
}

bool lf_report_fails(const LfReport *report, bool strict)
{
    return report->findings[LF_SEVERITY_ERROR] > 0 || (strict && report->findings[LF_SEVERITY_WARNING] > 0);
}
