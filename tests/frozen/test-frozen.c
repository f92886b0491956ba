/* What was saved in a released format opens in every later release. Add a folder for a new version; edit none. */
#include "support/support.h"

Test(frozen, version_1_builds_to_the_bytes_that_it_always_did)
{
    static const char *const files[][2] = {
        {"uc8179", "bin"}, {"gd8102", "bin"}, {"hx8227a", "csv"}, {"nt7603", "bin"}, {"j1880x", "bin"}};
    for (size_t i = 0; i < G_N_ELEMENTS(files); i++) {
        const char *stem = test_source_path(test_format("tests/frozen/1/%s", files[i][0])), *extension = files[i][1];
        test_run_ok("lutforge build '%s.yaml' -o out.%s && cmp out.%s '%s.%s'", stem, extension, extension, stem,
                    extension);
    }
}

Test(frozen, version_1_has_not_been_edited)
{
    cr_assert_str_eq(test_run_ok("cd '%s' && LC_ALL=C && cat * | sha256sum", test_source_path("tests/frozen/1")),
                     "787056f04e0ec68ac9850dcd9c3cb5c58586d515c55efe81dbd11d1074d6114f  -\n");
}
