#include <string.h>

#include "format/source/syntax/token.h"

static bool is_integer_suffix(const char *text)
{
    static const char *const rust[] = {"u8", "u16", "u32", "u64", "usize", "i8", "i16", "i32", "i64", "isize", NULL};
    return text[strspn(text, "uUlLzZ")] == 0 || g_strv_contains(rust, text);
}

bool lf_literal_integer(const char *text, LfLanguage language, int64_t *value)
{
    int base = 10;
    if (text[0] == '0' && text[1] && strchr("xXbBoO", text[1])) {
        char letter = g_ascii_tolower(text[1]);
        base = letter == 'x' ? 16 : letter == 'b' ? 2 : 8;
        text += 2;
    } else if (text[0] == '0' && language != LF_LANGUAGE_RUST) {
        base = 8;
    }

    bool has_digits = false;
    for (*value = 0;; text++) {
        int digit = g_ascii_xdigit_value(*text);
        if (*text == '_' || *text == '\'')
            continue;
        if (digit < 0 || digit >= base)
            return has_digits && is_integer_suffix(text);
        if (__builtin_mul_overflow(*value, base, value) || __builtin_add_overflow(*value, digit, value))
            return false;
        has_digits = true;
    }
}

/* `at` is behind the backslash. */
static const char *read_escape(const char *at, GString *bytes, bool *numeric)
{
    static const char letters[] = "abfnrtv", codes[] = "\a\b\f\n\r\t\v";
    bool is_hex = *at == 'x' && g_ascii_isxdigit(at[1]);
    if (is_hex || (*at >= '0' && *at <= '7')) {
        int base = is_hex ? 16 : 8, value = 0;
        at += is_hex;
        for (int left = is_hex ? 2 : 3; left > 0 && g_ascii_isxdigit(*at) && g_ascii_xdigit_value(*at) < base; left--)
            value = value * base + g_ascii_xdigit_value(*at++);
        g_string_append_c(bytes, (char)value);
        *numeric = true;
        return at;
    }
    const char *letter = strchr(letters, *at);
    if (letter)
        g_string_append_c(bytes, codes[letter - letters]);
    else if (*at != '\n')
        g_string_append_c(bytes, *at);
    return at + 1;
}

const char *lf_literal_string(const char *quote, LfLanguage language, bool raw, GString *bytes, bool *numeric)
{
    size_t quote_length = language == LF_LANGUAGE_PYTHON && quote[1] == *quote && quote[2] == *quote ? 3 : 1;
    bool spans_lines = quote_length == 3 || language == LF_LANGUAGE_RUST;
    const char *at = quote + quote_length;
    while (*at && (*at != '\n' || spans_lines)) {
        if (strncmp(at, quote, quote_length) == 0)
            return at + quote_length;
        if (*at != '\\' || !at[1]) {
            g_string_append_c(bytes, *at++);
        } else if (raw) {
            g_string_append_len(bytes, at, 2);
            at += 2;
        } else {
            bool skips_indent = at[1] == '\n' && language == LF_LANGUAGE_RUST;
            at = read_escape(at + 1, bytes, numeric);
            at += skips_indent ? strspn(at, " \t\n") : 0;
        }
    }
    return at;
}
