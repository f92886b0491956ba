#include "base/findings.h"

struct LfFindings {
    GArray *items;
};

static void clear_finding(void *item)
{
    LfFinding *finding = item;
    g_free(finding->message);
    g_free(finding->key_path);
}

LfFindings *lf_findings_new(void)
{
    LfFindings *findings = g_new(LfFindings, 1);
    findings->items = g_array_new(false, false, sizeof(LfFinding));
    g_array_set_clear_func(findings->items, clear_finding);
    return findings;
}

void lf_findings_free(LfFindings *findings)
{
    if (!findings)
        return;
    g_array_unref(findings->items);
    g_free(findings);
}

void lf_findings_clear(LfFindings *findings)
{
    g_array_set_size(findings->items, 0);
}

size_t lf_findings_count(const LfFindings *findings)
{
    return findings->items->len;
}

const LfFinding *lf_findings_get(const LfFindings *findings, size_t index)
{
    return index < findings->items->len ? &g_array_index(findings->items, LfFinding, index) : NULL;
}

size_t lf_findings_count_severity(const LfFindings *findings, LfSeverity severity)
{
    size_t count = 0;
    for (size_t i = 0; i < findings->items->len; i++)
        count += g_array_index(findings->items, LfFinding, i).severity == severity;
    return count;
}

LfFinding *lf_findings_take(LfFindings *findings, const char *rule, LfSeverity severity, char *message)
{
    LfFinding finding = {.rule = rule, .severity = severity, .message = message, .address = -1};
    g_array_append_val(findings->items, finding);
    return &g_array_index(findings->items, LfFinding, findings->items->len - 1);
}

void lf_note(LfFindings *notes, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (notes)
        lf_findings_take(notes, NULL, LF_SEVERITY_NOTE, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

void lf_warn(LfFindings *notes, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (notes)
        lf_findings_take(notes, NULL, LF_SEVERITY_WARNING, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

const char *lf_finding_rule(const LfFinding *finding)
{
    return finding->rule;
}

LfSeverity lf_finding_severity(const LfFinding *finding)
{
    return finding->severity;
}

const char *lf_finding_message(const LfFinding *finding)
{
    return finding->message;
}

int32_t lf_finding_address(const LfFinding *finding)
{
    return finding->address;
}

uint32_t lf_finding_line(const LfFinding *finding)
{
    return finding->line;
}

const char *lf_severity_name(LfSeverity severity)
{
    return severity == LF_SEVERITY_ERROR ? "error" : severity == LF_SEVERITY_WARNING ? "warning" : "note";
}

void lf_finding_append(const LfFinding *finding, const char *path, bool colour, GString *out)
{
    static const char *const colours[] = {
        [LF_SEVERITY_NOTE] = "\033[1;36m", [LF_SEVERITY_WARNING] = "\033[1;35m", [LF_SEVERITY_ERROR] = "\033[1;31m"};
    if (path) {
        char place[16] = "";
        if (finding->line)
            g_snprintf(place, sizeof place, ":%u", finding->line);
        else if (finding->address >= 0)
            g_snprintf(place, sizeof place, ":0x%04x", (unsigned)finding->address);
        g_string_append(g_string_append(g_string_append(out, path), place), ": ");
    }
    g_string_append(out, colour ? colours[finding->severity] : "");
    g_string_append(out, lf_severity_name(finding->severity));
    g_string_append(out, colour ? ":\033[0m " : ": ");
    g_string_append(out, finding->message);
    if (finding->rule)
        g_string_append_c(g_string_append(g_string_append(out, " ["), finding->rule), ']');
    g_string_append_c(out, '\n');
}
