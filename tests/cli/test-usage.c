#include "support/support.h"

Test(usage, every_command_has_help_with_examples)
{
    static const char *const commands[] = {"new",         "build", "decode",  "convert", "check",  "info",
                                           "diff",        "map",   "plot",    "import",  "export", "wave",
                                           "wave retime", "fit",   "preview", "chips"};
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        const char *help = test_run_ok("lutforge %s --help", commands[i]);
        assert_contains(help, test_format("Usage: lutforge %s ", commands[i]));
        assert_contains(help, test_format("Examples:\n  lutforge %s", commands[i]));
    }
    cr_assert_str_eq(test_run_ok("lutforge help info"), test_run_ok("lutforge info -h"));
    cr_assert(g_regex_match_simple("^lutforge \\d+\\.\\d+\\.\\d+$", test_run_ok("lutforge --version"), 0, 0));
}

Test(usage, slips_exit_2_with_a_suggestion)
{
    static const char *const cases[][2] = {
        {"", "Commands:"},
        {"biuld", "did you mean 'build'?"},
        {"info x --jsno", "did you mean --json?"},
        {"info x --jso", "did you mean --json?"},
        {"info x -q", "unknown option '-q'"},
        {"info x --at", "--at needs a value"},
        {"info", "too few arguments; use `lutforge info FILE"},
        {"decode a b", "too many arguments"},
        {"new", "--chip is missing"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const TestRun run = test_run("lutforge %s", cases[i][0]);
        cr_assert(run.status == 2 && !*run.out, "%s", cases[i][0]);
        assert_contains(run.err, cases[i][1]);
    }
}

Test(usage, chips_lists_them_and_shows_a_map)
{
    assert_contains(test_run_ok("lutforge chips"), "gd7965, il0326");
    assert_contains(test_run_ok("lutforge chips gd8102 | tr -s ' '"), "0x18.1:0 0x19 vres 512");
}
