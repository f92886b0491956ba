#include "format/export/code.h"

#include <string.h>

char *lf_code_identifier(const char *name, const char *fallback)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    g_autofree char *ascii = g_str_to_ascii(valid, "C");
    GString *out = g_string_new(NULL);
    bool gap = false;
    for (const char *c = ascii; *c; c++) {
        if (!g_ascii_isalnum(*c)) {
            gap = true;
            continue;
        }
        if (out->len == 0 && g_ascii_isdigit(*c))
            g_string_append_printf(out, "%s_", fallback);
        else if (out->len > 0 && gap)
            g_string_append_c(out, '_');
        g_string_append_c(out, g_ascii_tolower(*c));
        gap = false;
    }
    if (out->len == 0)
        g_string_append(out, fallback);
    return g_string_free(out, false);
}

static bool is_safe_in_comment(gunichar c, const GString *before)
{
    GUnicodeType type = g_unichar_type(c);
    if (!g_unichar_isprint(c) || type == G_UNICODE_LINE_SEPARATOR || type == G_UNICODE_PARAGRAPH_SEPARATOR || c == '\\')
        return false;
    /* Two question marks start a trigraph. */
    if ((c == '/' && g_str_has_suffix(before->str, "*")) || (c == '*' && g_str_has_suffix(before->str, "/")) ||
        (c == '?' && g_str_has_suffix(before->str, "?")))
        return false;
    /* Python reads "coding: name" in a comment as the file's encoding. */
    return !((c == ':' || c == '=') && g_str_has_suffix(before->str, "coding"));
}

char *lf_code_comment(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *out = g_string_new(NULL);
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        g_string_append_unichar(out, is_safe_in_comment(c, out) ? c : '_');
    }
    return g_string_free(out, false);
}

void lf_code_append_bytes(GString *out, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        g_string_append_printf(out, i ? " 0x%02X," : "0x%02X,", bytes[i]);
}
