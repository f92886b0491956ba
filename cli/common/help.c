#include "common/help.h"

#include <string.h>

#define WIDTH 100
#define TERM_WIDTH 26

/* A term, and its explanation folded beside it. */
static void append_entry(const char *term, const char *explanation, size_t term_width, GString *out)
{
    const int indent = (int)term_width + 4;
    if (strlen(term) > term_width)
        g_string_append_printf(out, "  %s\n%*s", term, indent - 1, "");
    else
        g_string_append_printf(out, "  %-*s ", (int)term_width, term);
    g_auto(GStrv) words = g_strsplit(explanation, " ", -1);
    long column = indent;
    for (char **word = words; *word; word++) {
        const long length = g_utf8_strlen(*word, -1);
        if (column + length > WIDTH && word != words) {
            g_string_append_printf(out, "\n%*s", indent - 1, "");
            column = indent;
        }
        g_string_append_printf(out, " %s", *word);
        column += length + 1;
    }
    g_string_append_c(out, '\n');
}

static void append_options(const GPtrArray *options, GString *out)
{
    g_string_append(out, "\nOptions:\n");
    for (size_t i = 0; i < options->len; i++) {
        const LfOptionSpec *spec = options->pdata[i];
        const char letter[] = {'-', spec->letter, ',', '\0'};
        g_autofree char *term = g_strdup_printf("%-3s --%s%s%s", spec->letter ? letter : "", spec->name,
                                                spec->argument ? " " : "", spec->argument ? spec->argument : "");
        append_entry(term, spec->help, TERM_WIDTH, out);
    }
}

char *cli_help(const CliCommand *command, const char *name, const GPtrArray *options)
{
    GString *out = g_string_new(NULL);
    g_string_append_printf(out, "Usage: %s %s\n\n%c%s.\n", name, command->usage ? command->usage : "",
                           g_ascii_toupper(*command->summary), command->summary + 1);
    if (command->details)
        g_string_append_printf(out, "\n%s%s", command->details, g_str_has_suffix(command->details, "\n") ? "" : "\n");
    if (command->commands) {
        g_string_append(out, "\nCommands:\n");
        for (const CliCommand *const *row = command->commands; *row; row++)
            append_entry((*row)->name, (*row)->summary, 8, out);
    }
    append_options(options, out);
    if (command->more_help)
        command->more_help(out);
    if (command->examples) {
        g_string_append(out, "\nExamples:\n");
        g_auto(GStrv) lines = g_strsplit(command->examples, "\n", -1);
        for (char **line = lines; *line && **line; line++)
            g_string_append_printf(out, "  %s\n", *line);
    }
    if (command->commands)
        g_string_append_printf(out, "\n`%s COMMAND --help` tells more about each.\n", name);
    return g_string_free(out, false);
}
