#include "support/support.h"

#include <ftw.h>
#include <stdio.h>
#include <sys/wait.h>

/* Whatever is handed out stays reachable from here, so LeakSanitizer reports only the product's leaks. */
static GPtrArray *kept;
static char *scratch;

static const char *keep(char *text)
{
    if (!kept)
        kept = g_ptr_array_new();
    g_ptr_array_add(kept, text);
    return text;
}

const char *test_format(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return keep(text);
}

const char *test_source_path(const char *relative)
{
    return keep(g_build_filename(TEST_SOURCE_DIR, relative, NULL));
}

void test_skip(const char *reason)
{
    /* Criterion says nothing of a skip, and fails the run on a cr_log_warn(). */
    (void)fprintf(stderr, "[SKIP] %s::%s: %s\n", criterion_current_suite->name, criterion_current_test->name, reason);
    cr_skip_test();
}

const char *test_shared_path(const char *relative)
{
    const char *path = keep(g_build_filename(TEST_SOURCE_DIR, "..", "shared", "data", relative, NULL));
    if (!g_file_test(path, G_FILE_TEST_EXISTS))
        test_skip(test_format("the reference file %s is not there", relative));
    return path;
}

static int remove_entry(const char *path, G_GNUC_UNUSED const struct stat *status, G_GNUC_UNUSED int type,
                        G_GNUC_UNUSED struct FTW *walk)
{
    (void)remove(path);
    return 0;
}

static void remove_scratch(void)
{
    nftw(scratch, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

const char *test_path(const char *name)
{
    if (!scratch) {
        scratch = g_dir_make_tmp("lutforge-test-XXXXXX", NULL);
        cr_assert_not_null(scratch);
        cr_assert_eq(atexit(remove_scratch), 0);
    }
    return g_path_is_absolute(name) ? name : keep(g_build_filename(scratch, name, NULL));
}

const char *test_write_bytes(const char *name, const void *data, size_t size)
{
    const char *path = test_path(name);
    cr_assert(g_file_set_contents_full(path, data, (gssize)size, G_FILE_SET_CONTENTS_CONSISTENT, 0644, NULL), "%s",
              path);
    return path;
}

const char *test_write(const char *name, const char *text)
{
    return test_write_bytes(name, text, strlen(text));
}

const char *test_read(const char *path, size_t *size)
{
    char *content = NULL;
    cr_assert(g_file_get_contents(test_path(path), &content, size, NULL), "cannot read %s", path);
    return keep(content);
}

const char *test_replace(const char *text, const char *old, const char *replacement)
{
    GString *result = g_string_new(text);
    cr_assert_eq(g_string_replace(result, old, replacement, 1), 1, "'%s' is not in:\n%s", old, text);
    return keep(g_string_free(result, false));
}

static TestRun run_shell(const char *command)
{
    const char *argv[] = {"bash", "-o", "pipefail", "-c", command, NULL};
    g_auto(GStrv) environment =
        g_environ_setenv(g_get_environ(), "PATH", test_format("%s:%s", TEST_PROGRAM_DIR, g_getenv("PATH")), true);
    /* A Criterion program started from a test would take itself for that test's worker. */
    environment = g_environ_unsetenv(environment, "BXFI_MAP");
    char *out = NULL, *err = NULL;
    int status = 0;
    cr_assert(g_spawn_sync(test_path("."), (char **)argv, environment, G_SPAWN_SEARCH_PATH, NULL, NULL, &out, &err,
                           &status, NULL));
    cr_assert(!strstr(err, "Sanitizer") && !strstr(err, "runtime error:"), "%s\n%s", command, err);
    return (TestRun){WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), keep(out), keep(err)};
}

TestRun test_run(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *command = keep(g_strdup_vprintf(format, arguments));
    va_end(arguments);
    return run_shell(command);
}

const char *test_run_ok(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *command = keep(g_strdup_vprintf(format, arguments));
    va_end(arguments);
    const TestRun run = run_shell(command);
    cr_assert_eq(run.status, 0, "exit %d: %s\n%s%s", run.status, command, run.err, run.out);
    return run.out;
}

static LfProject *parse(const char *yaml, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(yaml, strlen(yaml));
    return lf_project_parse(bytes, "test.yaml", NULL, error);
}

LfProject *test_project(const char *yaml)
{
    g_autoptr(GError) error = NULL;
    LfProject *project = parse(yaml, &error);
    cr_assert_not_null(project, "%s\nin:\n%s", error ? error->message : "", yaml);
    return project;
}

const char *test_project_error(const char *yaml)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(LfProject) project = parse(yaml, &error);
    cr_assert_null(project, "this was accepted:\n%s", yaml);
    return keep(g_strdup(error->message));
}

const char *test_example_yaml(const char *chip)
{
    const char *yaml = test_read(test_source_path("tests/support/example.yaml"), NULL);
    if (strcmp(chip, "uc8179") == 0)
        return yaml;
    return test_replace(test_replace(yaml, "uc8179", chip), "hres: 800, vres: 480", "hres: 240, vres: 416");
}

void test_assert_contains(const char *file, int line, const char *text, const char *part, bool wanted)
{
    cr_assert(text && (strstr(text, part) != NULL) == wanted, "%s:%d: '%s' %s in:\n%s", file, line, part,
              wanted ? "is not" : "is", text ? text : "(null)");
}
