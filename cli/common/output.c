/* What commands share in reading their input and showing their results. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "common/cli.h"

bool cli_wants_colour(int descriptor)
{
    const char *no_colour = g_getenv("NO_COLOR");
    return (!no_colour || !*no_colour) && g_strcmp0(g_getenv("TERM"), "dumb") != 0 && isatty(descriptor);
}

void cli_message(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(stderr, format, arguments);
    va_end(arguments);
}

void cli_show_error(const GError *error)
{
    g_auto(GStrv) lines = g_strsplit(error->message, "\n", -1);
    for (char **line = lines; *line; line++) {
        g_autoptr(GString) text = g_string_new(*line);
        if (line == lines && !strstr(*line, "error: "))
            g_string_prepend(text, "error: ");
        if (g_str_has_prefix(text->str, "error: "))
            g_string_prepend(g_string_prepend(text, ": "), g_get_prgname());
        if (cli_wants_colour(STDERR_FILENO))
            g_string_replace(text, "error:", "\033[1;31merror:\033[0m", 1);
        cli_message("%s\n", text->str);
    }
}

void cli_show_findings(const LfFindings *findings, const char *path)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t i = 0; i < lf_findings_count(findings); i++)
        lf_finding_append(lf_findings_get(findings, i), path, cli_wants_colour(STDERR_FILENO), text);
    cli_message("%s", text->str);
}

void cli_print(const char *text)
{
    g_autoptr(GError) error = NULL;
    if (!lf_file_write("-", text, strlen(text), &error)) {
        cli_show_error(error);
        exit(CLI_BAD_INPUT);
    }
}

void cli_report(const CliCall *call, const char *text)
{
    if (g_strcmp0(lf_options_get(call->options, "output"), "-") == 0 || g_strcmp0(call->arguments[0], "-") == 0)
        cli_message("%s", text);
    else
        cli_print(text);
}

LfProject *cli_open(const CliCall *call, size_t argument, GError **error)
{
    return lf_project_open(call->arguments[argument], call->options, call->notes, error);
}

const char *cli_need(const CliCall *call, const char *option, GError **error)
{
    const char *value = lf_options_get(call->options, option);
    if (!value)
        lf_fail(error, LF_ERROR_INPUT, NULL, "%s%s is missing; --help shows how to give it",
                strcmp(option, "output") == 0 ? "-o or --" : "--", option);
    return value;
}

const char *cli_output(const CliCall *call, GError **error)
{
    const char *path = lf_options_get(call->options, "output");
    for (size_t i = 0; path && i < call->argument_count; i++) {
        if (lf_file_same(path, call->arguments[i])) {
            lf_fail(error, LF_ERROR_OUTPUT, path, "it is also the input, which would be lost; give -o another name");
            return NULL;
        }
    }
    return path ? path : "-";
}

bool cli_save_edited(const CliCall *call, const LfProject *project, bool was_yaml, GError **error)
{
    const char *input = call->arguments[0], *path = lf_options_get(call->options, "output");
    if (!path)
        path = input;
    if ((!was_yaml || g_str_has_suffix(input, ".gz")) && lf_file_same(path, input))
        return lf_fail(error, LF_ERROR_OUTPUT, input,
                       "it is not plain YAML, so it is not overwritten; give -o PROJECT.yaml");
    return lf_project_save(project, path, error);
}
