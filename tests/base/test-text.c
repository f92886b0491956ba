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

Test(text, any_code_page_is_saved_again_byte_for_byte)
{
    uint8_t all[224];
    for (size_t i = 0; i < sizeof all; i++)
        all[i] = (uint8_t)(' ' + i);
    g_autoptr(GBytes) bytes = g_bytes_new(all, sizeof all);
    LfTextStyle style;
    g_autofree char *text = lf_text_decode(bytes, &style);
    g_autoptr(GBytes) again = lf_text_encode(text, &style);
    cr_assert(g_bytes_equal(again, bytes));

    /* iconv drops the five undefined codes. */
    g_autoptr(GRegex) private_use = g_regex_new("\\p{Co}", 0, 0, NULL);
    g_autofree char *defined = g_regex_replace_literal(private_use, text, -1, 0, "", 0, NULL);
    cr_assert_str_eq(defined,
                     test_run("iconv -c -f WINDOWS-1252 -t UTF-8 %s", test_write_bytes("all", all, sizeof all)).out);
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
