#include <jansson.h>

#include "findings.h"

static void write_files(void)
{
    const char *yaml = test_example_yaml("uc8179");
    test_write("good.yaml", yaml);
    test_write("uneven.yaml", test_replace(yaml, "[vdh 25, vdl 25]", "[vdh 40, vdl 10]"));
    uint8_t *image = image_of(yaml);
    test_write_bytes("good.bin", image, IMAGE_SIZE);
    image[0x145] = 0x7F;
    test_write_bytes("bad.bin", image, IMAGE_SIZE);
}

TestSuite(commands, .init = write_files);

Test(commands, check_fails_on_errors_and_when_strict_on_warnings)
{
    cr_assert_str_eq(test_run_ok("lutforge check --strict good.yaml good.bin"), "Checked 2 files: no findings.\n");
    assert_contains(test_run_ok("lutforge check uneven.yaml"), "Checked 1 file: 1 warning.");
    cr_assert_eq(test_run("lutforge check --strict uneven.yaml").status, 1);
    cr_assert_eq(test_run("lutforge check bad.bin").status, 1);
}

Test(commands, check_goes_through_folders_and_past_what_it_cannot_read)
{
    test_run_ok("mkdir -p lot/inner lot/.git && cp bad.bin lot/inner/10.bin && cp uneven.yaml lot/inner/9.yaml && "
                "head -c 99 good.bin > lot/cut.bin && cp lot/cut.bin lot/.git && echo hello > lot/README.md && "
                "ln -s .. lot/inner/up && mkfifo lot/pipe");
    TestRun run = test_run("lutforge check missing.bin lot good.bin");
    cr_assert_eq(run.status, 2);
    assert_contains(run.err, "missing.bin: error");
    assert_contains(run.err, "lot/cut.bin: error");
    assert_contains(run.out, "[dc-balance]\nlot/inner/10.bin:0x0145: error");
    assert_contains(run.out, "Checked 3 files: 1 error in 1 file, 1 warning. Could not read 2 files. Skipped 3 files");
}

Test(commands, check_refuses_an_empty_folder)
{
    cr_assert_eq(test_run("mkdir empty && lutforge check empty").status, 2);
}

Test(commands, check_writes_json_with_lines_and_addresses)
{
    TestRun run = test_run("lutforge check --json uneven.yaml bad.bin good.bin \"$(printf 'x\\377\"')\"");
    json_auto_t *report = json_loads(run.out, 0, NULL);
    const char *path, *rule, *severity, *unreadable;
    int line, address;
    cr_assert_eq(json_unpack(report, "{s[{ss s[{ss si}!]} {s[{ss si}!]} {s[!]} {s[{ss}!]}!]}", "files", "path", &path,
                             "findings", "rule", &rule, "line", &line, "findings", "severity", &severity, "address",
                             &address, "findings", "findings", "rule", &unreadable),
                 0, "%s", run.out);
    cr_assert_str_eq(path, "uneven.yaml");
    cr_assert_str_eq(rule, "dc-balance");
    cr_assert_str_eq(test_format("f:%d:", line), place_of(test_read("uneven.yaml", NULL), "vdh 40"));
    cr_assert_str_eq(severity, "error");
    cr_assert_eq(address, 0x145);
    cr_assert_str_eq(unreadable, "unreadable");
}

/* The pipe holds the run back until progress is due. */
Test(commands, check_shows_progress_only_on_a_terminal)
{
    test_write("slow.sh", "rm -f pipe; mkfifo pipe; (exec > pipe; sleep 0.6; cat good.bin) &\n"
                          "lutforge check pipe good.bin\n");
    assert_contains(test_run_ok("script -qec 'sh slow.sh' /dev/null"), "checked 1 of 2 files (50 %)");
    cr_assert_str_eq(test_run("sh slow.sh").err, "");
}

Test(commands, build_prints_the_findings_of_check)
{
    const char *finding = test_run_ok("lutforge check uneven.yaml | sed -n 1p");
    assert_contains(finding, "[dc-balance]");
    assert_contains(test_run("lutforge build uneven.yaml -o out.hex").err, finding);
}

Test(commands, diff_exits_with_1_for_a_difference)
{
    assert_contains(test_run_ok("lutforge diff good.yaml good.bin"), "No differences.");
    TestRun run = test_run("lutforge diff --json good.bin bad.bin");
    cr_assert_eq(run.status, 1);
    json_auto_t *report = json_loads(run.out, 0, NULL);
    const char *field, *before;
    int burnable, address;
    cr_assert_eq(json_unpack(report, "{s[{ss ss}!] sb s[{si}!]}", "differences", "field", &field, "before", &before,
                             "burnable", &burnable, "blocked", "address", &address),
                 0, "%s", run.out);
    cr_assert_str_eq(field, "bank 0 range 1 vcom_dc");
    cr_assert_str_eq(before, "-1.50 V");
    cr_assert(!burnable && address == 0x145);
}

Test(commands, decode_works_as_a_git_textconv)
{
    test_run_ok("git init -q . && echo '*.bin diff=lutforge' > .gitattributes && git add good.bin && "
                "git config diff.lutforge.textconv 'lutforge decode' && cp bad.bin good.bin");
    assert_contains(test_run_ok("git diff"), "-    vcom_dc: -1.5");
}

Test(commands, map_reads_a_project_like_its_image)
{
    assert_contains(test_run_ok("lutforge map good.yaml"), "# bank 0 range 1: waveform room, kw, for above 10 C");
    test_run_ok("lutforge map good.yaml | grep -v '^#' > a && lutforge map good.bin | grep -v '^#' | cmp - a");
}
