/* Runs each fuzz target on its corpus: the seeds, and every input that once broke it. A target aborts on a fault. */
#include "support/support.h"

typedef int (*Target)(const uint8_t *data, size_t size);

static void replay(Target target, const char *name)
{
    const char *folder = test_source_path(test_format("tests/fuzz/corpus/%s", name));
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    cr_assert_not_null(entries, "%s has no corpus", name);
    for (const char *entry; (entry = g_dir_read_name(entries));) {
        size_t size = 0;
        const char *content = test_read(test_format("%s/%s", folder, entry), &size);
        /* Without the NUL behind it, as libFuzzer gives it. */
        g_autofree uint8_t *exact = memcpy(g_malloc(MAX(size, 1)), content, size);
        cr_assert_eq(target(exact, size), 0, "%s", entry);
    }
}

#define REPLAY(identifier, name)                                                                                       \
    int fuzz_##identifier(const uint8_t *data, size_t size);                                                           \
    Test(replay, identifier)                                                                                           \
    {                                                                                                                  \
        replay(fuzz_##identifier, name);                                                                               \
    }

#include "targets.inc"
