#include <locale.h>
#include <lutforge/check.h>
#include <lutforge/draw.h>
#include <lutforge/export.h>

#include "support/support.h"

static void make_comma_locale(void)
{
    test_run_ok("mkdir locales && localedef -i de_DE -f UTF-8 locales/de_DE.UTF-8");
    cr_assert(g_setenv("LOCPATH", test_path("locales"), true));
}

static void append_taken(GString *out, char *text)
{
    g_string_append(out, text ? text : "");
    g_free(text);
}

/* All that the library says of each chip's starting project. */
static char *everything(void)
{
    GString *out = g_string_new(NULL);
    for (size_t i = 0; lf_chip_builtin(i); i++) {
        g_autoptr(LfProject) project = lf_project_new(lf_chip_builtin(i), NULL);
        cr_assert_not_null(project);
        g_autoptr(LfProject) bare = lf_project_from_model(lf_chip_builtin(i), lf_project_copy_model(project), "p");
        g_autoptr(LfOptions) options = lf_options_new();
        if (lf_project_epaper(project, NULL))
            lf_options_set(options, "waveform", "room");
        append_taken(out, lf_chip_describe(lf_chip_builtin(i)));
        append_taken(out, lf_project_text(bare));
        append_taken(out, lf_project_info(project, NULL, NULL));
        append_taken(out, lf_project_info_json(project, NULL, NULL));
        append_taken(out, lf_project_map(project, NULL));
        append_taken(out, lf_project_plot(project, test_path("plot.png"), options, NULL, NULL));
        lf_options_set(options, "to", "c");
        cr_assert(lf_project_export(project, test_path("out.h"), options, NULL, NULL));
        g_string_append(out, test_run_ok("cat out.h; cksum plot.png"));
    }
    return g_string_free(out, false);
}

/* The programs never set a locale, but the editor and other users of the library do. */
Test(locale, the_library_says_the_same_under_a_decimal_comma)
{
    make_comma_locale();
    g_autofree char *plain = everything();
    cr_assert_not_null(setlocale(LC_ALL, "de_DE.UTF-8"));
    cr_assert_str_eq(test_format("%.1f", 1.5), "1,5");
    g_autofree char *german = everything();
    cr_assert(g_str_equal(plain, german), "%s",
              test_run("diff %s %s", test_write("a", plain), test_write("b", german)).out);

    const char *job =
        "rm -f chip.bin; lutforge new --chip uc8179 | lutforge wave retime - --waveform room --duration 0.9s | "
        "tee p.yaml | lutforge info - && lutforge-prog -p sim:chip.bin plan p.yaml";
    cr_assert_str_eq(test_run_ok("export LC_ALL=de_DE.UTF-8; %s", job), test_run_ok("export LC_ALL=C; %s", job));
}
