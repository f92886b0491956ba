#include "base/table.h"
#include "session.h"

static CliExit run(const CliCall *call, GError **error)
{
    (void)call, (void)error;
    g_autoptr(GPtrArray) programmers = lf_programmers_find();
    g_autoptr(LfTable) table = lf_table_new("ll");
    for (size_t i = 0; i < programmers->len; i++) {
        const LfProgrammer *programmer = programmers->pdata[i];
        lf_table_row(table, "%s\t%s", programmer->programmer, programmer->description);
    }
    g_autoptr(GString) out = g_string_new(NULL);
    lf_programmers_describe(out);
    g_string_append(out, "\nFound here:\n");
    lf_table_append(table, "  ", out);
    cli_print(out->str);
    return CLI_DONE;
}

const CliCommand cli_list = {
    .name = "list",
    .summary = "show the kinds of programmer, and those that are attached",
    .run = run,
};
