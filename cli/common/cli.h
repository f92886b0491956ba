/* What both programs share: the command table, flags, help, and the way that errors and notes are shown. */
#pragma once

#include <lutforge/project.h>

#include "base/error.h"
#include "base/findings.h"
#include "format/open.h"

typedef enum {
    CLI_DONE = 0,
    CLI_FOUND = 1,            /* a finding or a difference */
    CLI_BAD_INPUT = 2,        /* usage, input or output */
    CLI_DEVICE_UNCHANGED = 3, /* the device failed or a burn was refused */
    CLI_DEVICE_CHANGED = 4,   /* a burn failed part-way */
} CliExit;

typedef struct {
    const char *const *arguments; /* ends with NULL */
    size_t argument_count;
    const LfOptions *options;
    LfFindings *notes; /* shown on standard error when the command returns */
} CliCall;

#define CLI_ANY_NUMBER SIZE_MAX

typedef struct CliCommand CliCommand;
struct CliCommand {
    const char *name;
    const char *usage; /* what follows the name: "PROJECT -o OUT" */
    const char *summary;
    const char *details;  /* paragraphs for --help; may be NULL */
    const char *examples; /* whole command lines, each ending with a newline */
    size_t min_arguments, max_arguments;
    const LfOptionSpec *options;
    LfMoreOptions more_options; /* from the library's tables; may be NULL */
    /* Adds to --help what only the library knows, such as the formats. May be NULL. */
    void (*more_help)(GString *out);
    /* A command that sets the error may return anything: the error's code decides the exit code. */
    CliExit (*run)(const CliCall *call, GError **error);
    /* In place of `run`: a table that ends with NULL. Its commands also take this command's options, on either side
     * of their name. */
    const CliCommand *const *commands;
};

/* `program` is a command with a table. */
int cli_main(const CliCommand *program, int argc, char **argv);

#define CLI_OPTION_OUTPUT(argument, help)                                                                              \
    {                                                                                                                  \
        "output", 'o', argument, help                                                                                  \
    }
#define CLI_OPTION_JSON                                                                                                \
    {                                                                                                                  \
        "json", 0, NULL, "write JSON"                                                                                  \
    }

/* Opens an argument as a project or an image. */
LfProject *cli_open(const CliCall *call, size_t argument, GError **error);
/* An option that must be given. */
const char *cli_need(const CliCall *call, const char *option, GError **error);
/* The path of -o, or "-" without one. Refuses a path that is also an input. */
const char *cli_output(const CliCall *call, GError **error);
/* Saves an edited project to -o, or else over the first argument, which must then be YAML. */
bool cli_save_edited(const CliCall *call, const LfProject *project, bool was_yaml, GError **error);

/* To standard output. A failure to write it ends the program with CLI_BAD_INPUT. */
void cli_print(const char *text);
/* To standard output, or to standard error if -o - has taken that. */
void cli_report(const CliCall *call, const char *text);
/* To standard error. */
void cli_message(const char *format, ...) G_GNUC_PRINTF(1, 2);
void cli_show_error(const GError *error);
void cli_show_findings(const LfFindings *findings, const char *path);
/* On a terminal, and not under NO_COLOR. */
bool cli_wants_colour(int descriptor);
