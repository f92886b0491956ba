#include "font/character.h"

#include <string.h>

#include "base/quantity.h"

#define LAST_CODE_POINT 0x10ffff

bool lf_is_printable_ascii(uint32_t code)
{
    return code >= ' ' && code <= '~';
}

bool lf_character_parse(const char *text, gunichar *character)
{
    if (!g_utf8_validate(text, -1, NULL))
        return false;
    if (g_ascii_strncasecmp(text, "U+", 2) == 0) {
        guint64 point = 0;
        if (!g_ascii_string_to_unsigned(text + 2, 16, 1, LAST_CODE_POINT, &point, NULL) ||
            !g_unichar_validate((gunichar)point))
            return false;
        *character = (gunichar)point;
        return true;
    }
    if (g_utf8_strlen(text, -1) == 1) {
        *character = g_utf8_get_char(text);
        return true;
    }
    /* Some systems save "é" as a letter and an accent. */
    const char *second = *text ? g_utf8_next_char(text) : text;
    return g_utf8_strlen(second, -1) == 1 &&
           g_unichar_compose(g_utf8_get_char(text), g_utf8_get_char(second), character);
}

static bool is_visible(gunichar character)
{
    return character == ' ' ||
           (g_unichar_isgraph(character) && !g_unichar_isspace(character) && !g_unichar_iszerowidth(character));
}

LfCharacterText lf_character_text(gunichar character)
{
    LfCharacterText result = {0};
    if (is_visible(character))
        g_unichar_to_utf8(character, result.text);
    else
        g_snprintf(result.text, sizeof result.text, "U+%04X", character);
    return result;
}

LfCharacterText lf_character_quoted(gunichar character)
{
    LfCharacterText result;
    g_snprintf(result.text, sizeof result.text, is_visible(character) ? "'%s'" : "%s",
               lf_character_text(character).text);
    return result;
}

static bool parse_end(const char *text, uint32_t *value, bool *is_code)
{
    *is_code = !lf_character_parse(text, value);
    if (!*is_code)
        return true;
    int64_t number = 0;
    if (!lf_integer_parse(text, &number) || number < 0 || number > LAST_CODE_POINT)
        return false;
    *value = (uint32_t)number;
    return true;
}

bool lf_character_range_parse(const char *text, LfCharacterRange *range)
{
    if (parse_end(text, &range->first, &range->codes)) {
        range->last = range->first;
        return true;
    }
    const char *dash = *text ? strchr(text + 1, '-') : NULL;
    if (!dash)
        return false;
    g_autofree char *first = g_strndup(text, (size_t)(dash - text));
    g_autofree char *last = g_strdup(dash + 1);
    bool last_is_code = false;
    return parse_end(g_strstrip(first), &range->first, &range->codes) &&
           parse_end(g_strstrip(last), &range->last, &last_is_code) && range->codes == last_is_code &&
           range->first <= range->last;
}

void lf_append_runs(GString *out, const uint32_t *numbers, size_t count, bool unicode)
{
    for (size_t i = 0; i < count; i++) {
        const bool follows = i > 0 && numbers[i] == numbers[i - 1] + 1;
        if (follows && i + 1 < count && numbers[i + 1] == numbers[i] + 1)
            continue;
        if (i > 0)
            g_string_append(out, follows ? "-" : ", ");
        g_string_append_printf(out, unicode ? "U+%04X" : "0x%02x", numbers[i]);
    }
}
