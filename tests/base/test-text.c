#include "base/text.h"
#include "support/support.h"

#define LINE "up_to: 10 °C # – µ €"

Test(text, reads_and_restores_what_iconv_writes)
{
    static const char *const commands[] = {
        "cat",
        "printf '\\xef\\xbb\\xbf'; cat",
        "sed 's/$/\\r/'",
        "tr '\\n' '\\r'",
        "iconv -f UTF-8 -t UTF-16",
        "iconv -f UTF-8 -t UTF-16LE",
        "iconv -f UTF-8 -t UTF-16BE",
        "iconv -f UTF-8 -t UTF-32",
        "sed 's/$/\\r/' | iconv -f UTF-8 -t WINDOWS-1252",
    };
    test_write("plain", LINE "\n" LINE "\n");
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        test_run_ok("(%s) <plain >saved", commands[i]);
        size_t size = 0;
        const char *saved = test_read("saved", &size);
        g_autoptr(GBytes) bytes = g_bytes_new(saved, size);
        LfTextStyle style;
        g_autofree char *text = lf_text_decode(bytes, &style);
        cr_assert_str_eq(text, LINE "\n" LINE "\n", "%s", commands[i]);
        cr_assert(lf_text_is_likely(bytes), "%s", commands[i]);
        g_autoptr(GBytes) again = lf_text_encode(text, &style);
        cr_assert(g_bytes_equal(again, bytes), "%s", commands[i]);
    }
}

Test(text, falls_back_on_utf8_where_the_code_page_lacks_a_character)
{
    g_autoptr(GBytes) bytes = lf_text_encode("冷", &(LfTextStyle){.encoding = LF_ENCODING_WINDOWS_1252});
    g_autofree char *text = lf_text_decode(bytes, NULL);
    cr_assert_str_eq(text, "冷");
}

Test(text, an_image_is_not_text)
{
    g_autoptr(LfProject) project = test_project(test_example_yaml("uc8179"));
    g_autoptr(GBytes) image = lf_project_build(project, NULL);
    cr_assert_not(lf_text_is_likely(image));
}
