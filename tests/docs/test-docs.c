/* The manual against the product. Blocks marked `sh` are run; `console` and `shell` need hardware or a checkout. */
#include "support/support.h"

static GStrv list_pages(void)
{
    return g_strsplit(test_run_ok("cd '%s' && printf '%%s ' README.md docs/*.md | head -c -1", test_source_path(".")),
                      " ", -1);
}

/* The first group of each match. */
static GPtrArray *find_all(const char *pattern, const char *page)
{
    GPtrArray *found = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_DOTALL | G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(regex, test_read(test_source_path(page), NULL), 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL))
        g_ptr_array_add(found, g_match_info_fetch(match, 1));
    return found;
}

Test(docs, the_commands_that_they_show_work)
{
    g_auto(GStrv) pages = list_pages();
    size_t count = 0;
    for (size_t page = 0; pages[page]; page++) {
        g_autoptr(GPtrArray) blocks = find_all("^```sh\n(.*?)^```$", pages[page]);
        test_run_ok("mkdir %zu && cp -r '%s' %zu", page, test_source_path("samples"), page);
        for (size_t i = 0; i < blocks->len; i++, count++) {
            const TestRun run = test_run("cd %zu; set -e +o pipefail\n%s", page, (const char *)blocks->pdata[i]);
            cr_expect_eq(run.status, 0, "%s:\n%s%s", pages[page], (const char *)blocks->pdata[i], run.err);
        }
    }
    cr_assert_geq(count, 10);
}

Test(docs, the_whole_projects_that_they_show_build)
{
    g_auto(GStrv) pages = list_pages();
    size_t count = 0;
    for (char **page = pages; *page; page++) {
        g_autoptr(GPtrArray) blocks = find_all("^```yaml\n(lutforge: 1.*?)^```$", *page);
        for (size_t i = 0; i < blocks->len; i++, count++)
            lf_project_free(test_project(blocks->pdata[i]));
    }
    cr_assert_geq(count, 1);
}

Test(docs, links_lead_somewhere_and_the_readme_lists_every_page)
{
    g_auto(GStrv) pages = list_pages();
    for (char **page = pages; *page; page++) {
        g_autofree char *folder = g_path_get_dirname(test_source_path(*page));
        g_autoptr(GPtrArray) links = find_all("\\]\\((?!https?:)([^)#\\s]+)[^)\\s]*\\)", *page);
        for (size_t i = 0; i < links->len; i++)
            cr_expect(g_file_test(test_format("%s/%s", folder, (const char *)links->pdata[i]), G_FILE_TEST_EXISTS),
                      "%s links to %s", *page, (const char *)links->pdata[i]);
        if (page != pages)
            assert_contains(test_read(test_source_path("README.md"), NULL), test_format("(%s)", *page));
    }
}
