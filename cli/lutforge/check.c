#include <stdio.h>
#include <unistd.h>

#include "base/file.h"
#include "base/table.h"
#include "check/check.h"
#include "check/report.h"
#include "common/cli.h"
#include "format/walk.h"

#define FIRST_PROGRESS_US 500000
#define NEXT_PROGRESS_US 100000
#define OUTPUT_CHUNK 32768

/* Output is held back to be written in chunks, between which a terminal shows progress. */
typedef struct {
    GString *pending;
    bool on_terminal;
    bool progress_shown;
    gint64 next_progress_us;
} Screen;

static void flush(Screen *screen)
{
    if (screen->progress_shown)
        (void)fputs("\r\033[K", stderr);
    screen->progress_shown = false;
    cli_print(screen->pending->str);
    (void)fflush(stdout);
    g_string_truncate(screen->pending, 0);
}

static void update(Screen *screen, size_t done, size_t total)
{
    bool progress_due = screen->on_terminal && g_get_monotonic_time() >= screen->next_progress_us;
    if (progress_due || screen->pending->len >= OUTPUT_CHUNK)
        flush(screen);
    if (!progress_due)
        return;
    (void)fprintf(stderr, "checked %zu of %zu files (%zu %%)", done, total, 100 * done / total);
    screen->progress_shown = true;
    screen->next_progress_us = g_get_monotonic_time() + NEXT_PROGRESS_US;
}

static void check_file(const CliCall *call, const char *path, LfReport *report, Screen *screen)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(LfProject) project = lf_project_open(path, call->options, call->notes, &error);
    if (!project || lf_findings_count(call->notes) > 0) {
        /* JSON is in the middle of a line here, and has to stay whole where both streams go to one terminal. */
        if (!report->json || screen->progress_shown)
            flush(screen);
        cli_show_findings(call->notes, NULL);
        lf_findings_clear(call->notes);
    }
    if (!project) {
        cli_show_error(error);
        lf_report_add_unreadable(report, lf_file_label(path), error, screen->pending);
        return;
    }
    g_autoptr(LfFindings) findings = lf_project_check(project);
    lf_report_add_file(report, lf_file_label(path), findings, screen->pending);
}

static CliExit run(const CliCall *call, GError **error)
{
    const char *chip = lf_options_get(call->options, "chip");
    if (chip && !lf_chip_find(chip, error))
        return CLI_BAD_INPUT;
    LfReport report = {.json = lf_options_switch(call->options, "json"), .colour = cli_wants_colour(STDOUT_FILENO)};
    g_autoptr(GPtrArray) paths = lf_walk(call->arguments, &report.skipped);
    if (paths->len == 0) {
        lf_fail(error, LF_ERROR_INPUT, call->arguments[0], "the folder holds no projects or images; check the path");
        return CLI_BAD_INPUT;
    }

    g_autoptr(GString) pending = g_string_new(NULL);
    Screen screen = {
        .pending = pending,
        .on_terminal = isatty(STDERR_FILENO) && !(report.json && isatty(STDOUT_FILENO)),
        .next_progress_us = g_get_monotonic_time() + FIRST_PROGRESS_US,
    };
    for (guint i = 0; i < paths->len; i++) {
        check_file(call, paths->pdata[i], &report, &screen);
        update(&screen, i + 1, paths->len);
    }
    lf_report_finish(&report, pending);
    flush(&screen);

    if (report.unreadable > 0)
        return CLI_BAD_INPUT;
    return lf_report_fails(&report, lf_options_switch(call->options, "strict")) ? CLI_FOUND : CLI_DONE;
}

static void list_rules(GString *out)
{
    g_autoptr(LfTable) table = lf_table_new("lll");
    for (LfKind kind = 0; kind < LF_KIND_COUNT; kind++) {
        const LfCheckOps *ops = lf_check_ops(kind);
        for (const LfRule *const *rule = ops ? ops->rules : NULL; rule && *rule; rule++)
            lf_table_row(table, "%s\t%s\t%s", (*rule)->name, lf_severity_name((*rule)->severity), (*rule)->summary);
    }
    g_string_append(out, "Rules:\n");
    lf_table_append(table, "  ", out);
}

const CliCommand cli_check = {
    .name = "check",
    .usage = "FILE|FOLDER...",
    .summary = "find what is wrong with projects and images",
    .details = "Subfolders are searched too. Exits with 1 if there is an error, and with 2 if a file cannot be\n"
               "read. To accept a finding, put 'waive: [RULE]' in that waveform of the project.",
    .examples = "lutforge check panel.hex\n"
                "lutforge check --strict --json lots/\n",
    .min_arguments = 1,
    .max_arguments = CLI_ANY_NUMBER,
    .options =
        (const LfOptionSpec[]){
            {"strict", 0, NULL, "exit with 1 for a warning too"},
            CLI_OPTION_JSON,
            LF_OPTION_CHIP,
            LF_OPTION_MODE,
            {0},
        },
    .more_help = list_rules,
    .run = run,
};
