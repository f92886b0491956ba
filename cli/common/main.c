/* From argv to a command. GOption is no help here: it has no sub-commands, and converts values by the locale. */
#include <getopt.h>
#include <signal.h>
#include <string.h>

#include "common/help.h"

/* getopt_long() returns this plus the index of an option that has no letter. */
#define FIRST_LONG_OPTION 256

static const LfOptionSpec help_option = {"help", 'h', NULL, "show this help"};
static const LfOptionSpec version_option = {"version", 0, NULL, "show the version"};

typedef struct {
    const CliCommand *command;
    GString *name;
    GPtrArray *specs;
    LfOptions *options;
} Invocation;

static void enter(Invocation *invocation, const CliCommand *command)
{
    invocation->command = command;
    g_string_append_printf(invocation->name, "%s%s", invocation->name->len ? " " : "", command->name);
    g_ptr_array_remove(invocation->specs, (void *)&help_option);
    g_ptr_array_remove(invocation->specs, (void *)&version_option);
    lf_option_specs_add(invocation->specs, command->options, command->more_options);
    g_ptr_array_add(invocation->specs, (void *)&help_option);
}

static bool fail_unknown_option(const Invocation *invocation, const char *given, GError **error)
{
    g_autofree const char **names = lf_option_specs_names(invocation->specs);
    g_autofree char *word = g_strndup(given + strspn(given, "-"), strcspn(given + strspn(given, "-"), "="));
    const char *nearest = g_str_has_prefix(given, "--") ? lf_nearest_word(word, names) : NULL;
    if (nearest)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "unknown option '%s'; did you mean --%s?", lf_excerpt(given).text,
                       nearest);
    return lf_fail(error, LF_ERROR_INPUT, NULL, "unknown option '%s'; see `%s --help`", lf_excerpt(given).text,
                   invocation->name->str);
}

/* Reads options from argv[1] on. A command with a table stops at its first word; the others read to the end. Leaves
 * optind at the first word that is no option. */
static bool read_options(Invocation *invocation, int argc, char **argv, GError **error)
{
    const GPtrArray *specs = invocation->specs;
    g_autofree struct option *table = g_new0(struct option, specs->len + 1);
    g_autoptr(GString) letters = g_string_new(invocation->command->commands ? "+:" : ":");
    for (size_t i = 0; i < specs->len; i++) {
        const LfOptionSpec *spec = specs->pdata[i];
        table[i] = (struct option){spec->name, spec->argument ? required_argument : no_argument, NULL,
                                   spec->letter ? spec->letter : FIRST_LONG_OPTION + (int)i};
        if (spec->letter)
            g_string_append_printf(letters, "%c%s", spec->letter, spec->argument ? ":" : "");
    }
    optind = 0;
    for (int found = 0, index = -1; (found = getopt_long(argc, argv, letters->str, table, &index)) != -1; index = -1) {
        if (found == ':')
            return lf_fail(error, LF_ERROR_INPUT, NULL, "%s needs a value; see `%s --help`", argv[optind - 1],
                           invocation->name->str);
        if (found == '?') {
            const char letter[] = {'-', (char)optopt, '\0'};
            return fail_unknown_option(invocation, optopt > 0 && optopt < 128 ? letter : argv[optind - 1], error);
        }
        /* An abbreviation would stop working the day that a similar option is added. */
        const char *word = argv[optind - (index >= 0 && optarg == argv[optind - 1] ? 2 : 1)];
        if (index >= 0 && table[index].name && strcspn(word + 2, "=") != strlen(table[index].name))
            return fail_unknown_option(invocation, word, error);
        for (size_t i = 0; i < specs->len; i++) {
            if (table[i].val == found)
                lf_options_set(invocation->options, table[i].name, optarg ? optarg : "true");
        }
    }
    return true;
}

static const CliCommand *find_command(const Invocation *invocation, const char *name, GError **error)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (const CliCommand *const *row = invocation->command->commands; *row; row++) {
        if (strcmp((*row)->name, name) == 0)
            return *row;
        g_ptr_array_add(names, (void *)(*row)->name);
    }
    g_ptr_array_add(names, NULL);
    g_autofree char *remedy = lf_suggest(name, (const char *const *)names->pdata);
    lf_fail(error, LF_ERROR_INPUT, NULL, "unknown command '%s'; %s", lf_excerpt(name).text, remedy);
    return NULL;
}

static CliExit run(const Invocation *invocation, int count, char **arguments, GError **error)
{
    const CliCommand *command = invocation->command;
    if ((size_t)count < command->min_arguments || (size_t)count > command->max_arguments) {
        lf_fail(error, LF_ERROR_INPUT, NULL, "too %s arguments; use `%s %s`",
                (size_t)count < command->min_arguments ? "few" : "many", invocation->name->str,
                command->usage ? command->usage : "");
        return CLI_BAD_INPUT;
    }
    g_autoptr(LfFindings) notes = lf_findings_new();
    const CliCall call = {(const char *const *)arguments, (size_t)count, invocation->options, notes};
    const CliExit status = command->run(&call, error);
    cli_show_findings(notes, NULL);
    return status;
}

static CliExit dispatch(Invocation *invocation, int argc, char **argv, GError **error)
{
    if (!read_options(invocation, argc, argv, error))
        return CLI_BAD_INPUT;
    argc -= optind;
    argv += optind;
    if (lf_options_switch(invocation->options, version_option.name)) {
        g_autofree char *version = g_strdup_printf("%s %s\n", g_get_prgname(), LUTFORGE_VERSION);
        cli_print(version);
        return CLI_DONE;
    }
    if (invocation->command->commands && argc > 0 && strcmp(argv[0], help_option.name) == 0) {
        lf_options_set(invocation->options, help_option.name, "true");
        return dispatch(invocation, argc, argv, error);
    }
    if (invocation->command->commands && argc > 0) {
        const CliCommand *command = find_command(invocation, argv[0], error);
        if (!command)
            return CLI_BAD_INPUT;
        enter(invocation, command);
        return dispatch(invocation, argc, argv, error);
    }
    const bool asked = lf_options_switch(invocation->options, help_option.name);
    if (!asked && !invocation->command->commands)
        return run(invocation, argc, argv, error);
    g_autofree char *help = cli_help(invocation->command, invocation->name->str, invocation->specs);
    if (asked)
        cli_print(help);
    else
        cli_message("%s", help);
    return asked ? CLI_DONE : CLI_BAD_INPUT;
}

int cli_main(const CliCommand *program, int argc, char **argv)
{
    g_set_prgname(program->name);
    /* A file-size limit is then a failed write like any other, and the draft gets removed. */
    (void)signal(SIGXFSZ, SIG_IGN);
    g_autoptr(GString) name = g_string_new(NULL);
    g_autoptr(GPtrArray) specs = g_ptr_array_new();
    g_autoptr(LfOptions) options = lf_options_new_shared();
    Invocation invocation = {.name = name, .specs = specs, .options = options};
    enter(&invocation, program);
    g_ptr_array_add(specs, (void *)&version_option);

    g_autoptr(GError) error = NULL;
    const CliExit status = dispatch(&invocation, argc, argv, &error);
    if (!error)
        return (int)status;
    cli_show_error(error);
    return g_error_matches(error, LF_ERROR, LF_ERROR_DEVICE_CHANGED) ? CLI_DEVICE_CHANGED
           : g_error_matches(error, LF_ERROR, LF_ERROR_DEVICE)       ? CLI_DEVICE_UNCHANGED
                                                                     : CLI_BAD_INPUT;
}
