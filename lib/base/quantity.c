#include "base/quantity.h"

#include <math.h>
#include <string.h>

#define MAX_QUANTITY_SIZE 64

typedef struct {
    const char *symbol;
    const char *suffix;
    LfUnit base;
    double scale; /* in the base unit */
} Unit;

static const Unit units[LF_UNIT_COUNT] = {
    [LF_UNIT_NONE] = {"", "", LF_UNIT_NONE, 1},
    [LF_UNIT_VOLT] = {"V", "_v", LF_UNIT_VOLT, 1},
    [LF_UNIT_HERTZ] = {"Hz", "_hz", LF_UNIT_HERTZ, 1},
    [LF_UNIT_CELSIUS] = {"C", "_c", LF_UNIT_CELSIUS, 1},
    [LF_UNIT_SECOND] = {"s", "_s", LF_UNIT_SECOND, 1},
    [LF_UNIT_MILLISECOND] = {"ms", "_ms", LF_UNIT_SECOND, 1e-3},
    [LF_UNIT_MICROSECOND] = {"us", "_us", LF_UNIT_SECOND, 1e-6},
    [LF_UNIT_NANOSECOND] = {"ns", "_ns", LF_UNIT_SECOND, 1e-9},
    [LF_UNIT_OHM] = {"ohm", "_ohm", LF_UNIT_OHM, 1},
    [LF_UNIT_AMPERE] = {"A", "_a", LF_UNIT_AMPERE, 1},
    [LF_UNIT_PERCENT] = {"%", "_percent", LF_UNIT_PERCENT, 1},
    [LF_UNIT_FRAME] = {"frames", "_frames", LF_UNIT_FRAME, 1},
    [LF_UNIT_LINE] = {"lines", "_lines", LF_UNIT_LINE, 1},
};

/* In lower case, without spaces, and after normalise(). */
static const struct {
    const char *words;
    LfUnit base;
    double scale;
} spellings[] = {
    {" px pixel pixels ", LF_UNIT_NONE, 1},
    {" v volt volts ", LF_UNIT_VOLT, 1},
    {" mv ", LF_UNIT_VOLT, 1e-3},
    {" hz hertz fps ", LF_UNIT_HERTZ, 1},
    {" khz ", LF_UNIT_HERTZ, 1e3},
    {" mhz ", LF_UNIT_HERTZ, 1e6},
    {" c °c ° degc deg celsius ", LF_UNIT_CELSIUS, 1},
    {" s sec second seconds ", LF_UNIT_SECOND, 1},
    {" ms ", LF_UNIT_SECOND, 1e-3},
    {" us ", LF_UNIT_SECOND, 1e-6},
    {" ns ", LF_UNIT_SECOND, 1e-9},
    {" ohm ohms ω r ", LF_UNIT_OHM, 1},
    {" k kohm kω ", LF_UNIT_OHM, 1e3},
    {" a ", LF_UNIT_AMPERE, 1},
    {" ma ", LF_UNIT_AMPERE, 1e-3},
    {" ua ", LF_UNIT_AMPERE, 1e-6},
    {" % ", LF_UNIT_PERCENT, 1},
    {" frame frames ", LF_UNIT_FRAME, 1},
    {" line lines hsync ", LF_UNIT_LINE, 1},
};

const char *lf_unit_symbol(LfUnit unit)
{
    return units[unit].symbol;
}

const char *lf_unit_suffix(LfUnit unit)
{
    return units[unit].suffix;
}

/* Folds the signs, spaces and symbols that word processors and keyboards of other countries produce. */
static char *fold_unicode(const char *text)
{
    GString *out = g_string_new(NULL);
    for (; *text; text = g_utf8_next_char(text)) {
        gunichar character = g_utf8_get_char(text);
        if (character == 0x2212 || (character >= 0x2010 && character <= 0x2014))
            g_string_append_c(out, '-');
        else if (g_unichar_isspace(character))
            g_string_append_c(out, ' ');
        else if (character == 0xB5 || character == 0x3BC)
            g_string_append_c(out, 'u');
        else if (character == 0xBA)
            g_string_append(out, "°");
        else if (character == 0x2103)
            g_string_append(out, "°c");
        else
            g_string_append_unichar(out, g_unichar_tolower(character));
    }
    return g_string_free(out, false);
}

/* Room for the text after folding, which can make a character longer. */
typedef char Folded[2 * MAX_QUANTITY_SIZE];

/* In lower case, with plain signs and spaces, and trimmed. False if it is too long to be a number, or not UTF-8. */
static bool normalise(const char *text, Folded clean)
{
    if (strnlen(text, MAX_QUANTITY_SIZE) == MAX_QUANTITY_SIZE)
        return false;
    g_autofree char *folded = NULL;
    if (!g_str_is_ascii(text)) {
        if (!g_utf8_validate(text, -1, NULL))
            return false;
        text = folded = fold_unicode(text);
    }
    while (g_ascii_isspace(*text))
        text++;
    size_t length = 0;
    for (; text[length]; length++)
        clean[length] = (char)(g_ascii_isspace(text[length]) ? ' ' : g_ascii_tolower(text[length]));
    while (length > 0 && clean[length - 1] == ' ')
        length--;
    clean[length] = '\0';
    return true;
}

static bool find_scale(const char *written, LfUnit unit, double *scale)
{
    *scale = 1;
    if (!*written)
        return true;
    g_autoptr(GString) word = g_string_new(written);
    g_string_replace(word, " ", "", 0);
    g_string_append_c(g_string_prepend_c(word, ' '), ' ');
    for (size_t i = 0; i < G_N_ELEMENTS(spellings); i++) {
        if (spellings[i].base == units[unit].base && strstr(spellings[i].words, word->str)) {
            *scale = spellings[i].scale / units[unit].scale;
            return true;
        }
    }
    return false;
}

bool lf_quantity_parse(const char *text, LfUnit unit, double *value)
{
    Folded clean;
    if (!normalise(text, clean))
        return false;
    char *comma = strchr(clean, ',');
    bool may_group_thousands = comma && strspn(comma + 1, "0123456789") == 3;
    if (comma)
        *comma = '.';

    char *end = NULL;
    double number = g_ascii_strtod(clean, &end), scale = 1;
    if (end == clean || !isfinite(number) || strstr(clean, "0x") || !find_scale(end, unit, &scale))
        return false;
    /* "1,500 V" can only be one and a half, but "1,500 mV" or "4,700 ohm" could be either. */
    bool counts_in_thousands = scale * units[unit].scale < 1 || unit == LF_UNIT_OHM || unit == LF_UNIT_HERTZ;
    if ((may_group_thousands && counts_in_thousands) || !isfinite(number * scale))
        return false;
    *value = number * scale;
    return true;
}

bool lf_integer_parse(const char *text, int64_t *value)
{
    Folded clean;
    if (!normalise(text, clean))
        return false;
    const char *digits = clean + (*clean == '-' || *clean == '+');
    unsigned base = g_str_has_prefix(digits, "0x") ? 16 : g_str_has_prefix(digits, "0b") ? 2 : 10;
    guint64 magnitude = 0;
    if (!g_ascii_string_to_unsigned(base == 10 ? digits : digits + 2, base, 0, INT64_MAX, &magnitude, NULL))
        return false;
    *value = *clean == '-' ? -(int64_t)magnitude : (int64_t)magnitude;
    return true;
}

bool lf_flag_parse(const char *text, bool *value)
{
    static const char *const words[] = {"false", "true", "no", "yes", "off", "on", "0", "1"};
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++) {
        if (g_ascii_strcasecmp(text, words[i]) == 0) {
            *value = i % 2;
            return true;
        }
    }
    return false;
}

LfNumber lf_fixed(double value, int decimals)
{
    LfNumber number;
    const char format[] = {'%', '.', (char)('0' + CLAMP(decimals, 0, 9)), fabs(value) < 1e24 ? 'f' : 'e', '\0'};
    g_ascii_formatd(number.text, sizeof number.text, format, value);
    size_t length = strlen(number.text);
    if (number.text[0] == '-' && strspn(number.text, "-0.") == length)
        memmove(number.text, number.text + 1, length);
    return number;
}

LfNumber lf_signed(double value, int decimals)
{
    LfNumber number = lf_fixed(value, decimals);
    size_t length = strlen(number.text);
    if (value > 0 && strspn(number.text, "0.") < length) {
        memmove(number.text + 1, number.text, length + 1);
        number.text[0] = '+';
    }
    return number;
}

LfNumber lf_shortest(double value)
{
    LfNumber number = lf_fixed(value, 6);
    if (strchr(number.text, 'e') || !strchr(number.text, '.'))
        return number;
    char *last = number.text + strlen(number.text) - 1;
    while (*last == '0')
        *last-- = '\0';
    if (*last == '.')
        *last = '\0';
    return number;
}
