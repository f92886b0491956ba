#include "imported.h"

static const char *refusal(const char *arguments)
{
    test_write("a.c", NAMED_ARRAYS(""));
    TestRun run = test_run("lutforge import %s", arguments);
    cr_assert_eq(run.status, 2, "%s", run.err);
    return run.err;
}

Test(command, standard_input_becomes_a_project_that_loads)
{
    test_write("a.c", test_replace(NAMED_ARRAYS("_x"), "0x60, 11", "0x60, T"));
    g_autoptr(LfProject) project = test_project(test_run_ok("lutforge import - -D T=11 --chip uc8179 <a.c"));
    assert_shared_luts(lf_project_waveform(project, "x"));
}

Test(command, a_flag_that_does_not_apply_is_refused)
{
    assert_contains(refusal("a.c --chip uc8179 --clk D0"), "--clk does not apply");
    assert_contains(refusal("a.c --chip nt7603 --mode kw"), "--mode does not apply to nt7603");
}

Test(command, waveforms_without_a_bank_are_not_written_as_an_image)
{
    assert_contains(refusal("a.c --chip uc8179 -o a.bin"), "no bank");
    cr_assert_not(g_file_test(test_path("a.bin"), G_FILE_TEST_EXISTS));
}

Test(command, the_source_is_not_overwritten)
{
    assert_contains(refusal("a.c --chip uc8179 -o a.c"), "also the input");
    cr_assert_str_eq(test_read("a.c", NULL), NAMED_ARRAYS(""));
}
