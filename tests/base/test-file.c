#include "base/file.h"
#include "support/support.h"

Test(file, keeps_the_link_and_the_permissions)
{
    test_run_ok("echo old >real && chmod 640 real && ln -s real link");
    cr_assert(lf_file_write(test_path("link"), "new", 3, NULL));
    cr_assert_str_eq(test_run_ok("readlink link; stat -c %%a real; cat real"), "real\n640\nnew");
}

Test(file, refuses_endless_input)
{
    g_autoptr(GError) error = NULL;
    cr_assert_null(lf_file_read("/dev/zero", LF_MIB, &error));
    assert_contains(error->message, "larger than the limit");
}

Test(file, a_write_that_runs_out_of_room_leaves_the_old_file_and_no_draft)
{
    test_write("p.yaml", test_example_yaml("uc8179"));
    test_write("out.bin", "old");
    const TestRun run = test_run("ulimit -f 4; lutforge build p.yaml -o out.bin");
    cr_assert_eq(run.status, 2);
    assert_contains(run.err, "out.bin: error: cannot write it");
    cr_assert_str_eq(test_run_ok("cat out.bin; ls -A"), "oldout.bin\np.yaml\n");
}

Test(file, a_kill_at_any_step_of_a_save_leaves_the_old_file)
{
    static const char *const calls[] = {"write", "fsync", "rename,renameat,renameat2"};
    test_write("p.yaml", test_example_yaml("uc8179"));
    if (test_run("strace -o /dev/null true").status != 0)
        test_skip("strace cannot trace here");
    for (size_t i = 0; i < G_N_ELEMENTS(calls); i++) {
        test_write("out.yaml", "old");
        const TestRun run =
            test_run("strace -o /dev/null -e inject=%s:signal=KILL lutforge decode p.yaml -o out.yaml", calls[i]);
        cr_assert_eq(run.status, 128 + 9, "%s: %d %s", calls[i], run.status, run.err);
        cr_assert_str_eq(test_read("out.yaml", NULL), "old");
    }
}

Test(file, a_full_standard_output_is_an_error)
{
    const TestRun run = test_run("lutforge chips >/dev/full");
    cr_assert_eq(run.status, 2);
    assert_contains(run.err, "free some space");
}
