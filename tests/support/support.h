/* What tests share. Criterion runs each test in a process of its own, so each has its own scratch folder. */
#pragma once

#include <criterion/criterion.h>

#include "model/project.h"

/* The strings that these return last until the test ends. */
const char *test_format(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* In the checkout. */
const char *test_source_path(const char *relative);
/* In the reference data beside the checkout. Skips the test, saying so, if the file is not there. */
const char *test_shared_path(const char *relative);
/* In the scratch folder, which is removed afterwards. */
const char *test_path(const char *name);
/* Writes a scratch file and returns its path. */
const char *test_write(const char *name, const char *text);
const char *test_write_bytes(const char *name, const void *data, size_t size);
/* A relative path is in the scratch folder. `size` may be NULL. */
const char *test_read(const char *path, size_t *size);
/* `text` with the first `old` replaced; fails if there is none. */
const char *test_replace(const char *text, const char *old, const char *replacement);

/* Ends the test as skipped, and says why. */
void test_skip(const char *reason);

#define TEST_REAL_DUMP "otp/uc8179-hink-e0583a51.bin"

typedef struct {
    int status; /* 128 + the signal, if one ended it */
    const char *out;
    const char *err;
} TestRun;

/* Runs a shell command in the scratch folder, with the programs under test first on the PATH and no input. */
TestRun test_run(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* The same, but it must exit 0. Returns its output. */
const char *test_run_ok(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Loads YAML that must be sound, as "test.yaml". */
LfProject *test_project(const char *yaml);
/* Loads YAML that must be refused, and returns the message. */
const char *test_project_error(const char *yaml);
/* The two-range example of the project format, for "uc8179" or "gd8102". Its waveforms are "cold" and "room". */
const char *test_example_yaml(const char *chip);

void test_assert_contains(const char *file, int line, const char *text, const char *part, bool wanted);
#define assert_contains(text, part) test_assert_contains(__FILE__, __LINE__, text, part, true)
#define assert_lacks(text, part) test_assert_contains(__FILE__, __LINE__, text, part, false)
#define assert_no_error(error) cr_assert_null(error, "%s", (error) ? (error)->message : "")
