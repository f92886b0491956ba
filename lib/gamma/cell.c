#include "gamma/cell.h"

#include <math.h>
#include <string.h>

#define DIGITS "0123456789"
#define MAX_NUMBER_SIZE 64

static const struct {
    const char *text;
    LfCellUnit unit;
} units[] = {
    {"", LF_CELL_BARE},        {"v", LF_CELL_VOLTS},       {"vrms", LF_CELL_VOLTS}, {"volt", LF_CELL_VOLTS},
    {"volts", LF_CELL_VOLTS},  {"mv", LF_CELL_MILLIVOLTS}, {"%", LF_CELL_LIGHT},    {"cd/m2", LF_CELL_LIGHT},
    {"cd/m^2", LF_CELL_LIGHT}, {"nit", LF_CELL_LIGHT},     {"nits", LF_CELL_LIGHT}, {"lx", LF_CELL_LIGHT},
    {"lux", LF_CELL_LIGHT},
};

static bool is_blank(const char *character)
{
    gunichar value = g_utf8_get_char(character);
    return g_unichar_isspace(value) || g_unichar_type(value) == G_UNICODE_FORMAT;
}

static char *trim(char *text)
{
    while (*text && is_blank(text))
        text = g_utf8_next_char(text);
    char *end = text + strlen(text);
    while (end > text && is_blank(g_utf8_prev_char(end)))
        end = g_utf8_prev_char(end);
    *end = '\0';
    return text;
}

/* To lower-case ASCII, with a space for whatever groups digits and is never a decimal mark. */
static bool fold(const char *text, char *folded)
{
    size_t length = 0;
    for (; *text; text = g_utf8_next_char(text)) {
        gunichar character = g_utf8_get_char(text), plain[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
        bool raises_number =
            g_unichar_type(character) == G_UNICODE_OTHER_NUMBER && (!length || folded[length - 1] != 'm');
        if (!raises_number && g_unichar_fully_decompose(character, true, plain, G_N_ELEMENTS(plain)) == 1)
            character = plain[0];
        if (character == 0x2212 || character == 0x2013)
            character = '-';
        else if (character == '\'' || character == 0x2019)
            character = ' ';
        if (character >= 0x80 || length + 1 == MAX_NUMBER_SIZE)
            return false;
        folded[length++] = g_ascii_tolower((char)character);
    }
    folded[length] = '\0';
    return true;
}

/* Whether the whole part of a number is plain digits, or digits in threes. */
static bool is_well_grouped(const char *whole, size_t length)
{
    size_t lead = strspn(whole, DIGITS);
    if (lead >= length)
        return true;
    if (lead == 0 || lead > 3 || whole[0] == '0' || (length - lead) % 4 != 0)
        return false;
    for (size_t at = lead; at < length; at += 4)
        if (whole[at] != whole[lead] || strspn(whole + at + 1, DIGITS) < 3)
            return false;
    return true;
}

/* Copies the digits, with a point for the decimal mark. */
static bool read_digits(const char *text, size_t length, LfCell *cell, char *plain)
{
    size_t decimal_at = length;
    for (size_t i = 0; i < length; i++)
        if (text[i] == '.' || text[i] == ',')
            decimal_at = i;
    if (decimal_at < length) {
        cell->mark = text[decimal_at];
        if (memchr(text, cell->mark, decimal_at)) {
            cell->mark = cell->mark == '.' ? ',' : '.';
            decimal_at = length;
        } else if (decimal_at + 1 + strspn(text + decimal_at + 1, DIGITS) < length) {
            return false;
        }
    }
    cell->ambiguous = decimal_at >= 1 && decimal_at <= 3 && length == decimal_at + 4 && text[0] != '0';
    for (size_t i = 0; i < length; i++)
        if (i == decimal_at || g_ascii_isdigit(text[i]))
            *plain++ = i == decimal_at ? (char)'.' : text[i];
    *plain = '\0';
    return is_well_grouped(text, decimal_at);
}

static bool read_unit(const char *text, LfCell *cell)
{
    for (size_t i = 0; i < G_N_ELEMENTS(units); i++) {
        if (strcmp(text + strspn(text, " "), units[i].text) == 0) {
            cell->unit = units[i].unit;
            return true;
        }
    }
    return false;
}

static bool read_number(const char *text, LfCell *cell)
{
    text += strspn(text, " ");
    bool negative = *text == '-';
    text += negative || *text == '+';
    size_t length = strspn(text, DIGITS "., ");
    while (length > 0 && text[length - 1] == ' ')
        length--;
    char plain[MAX_NUMBER_SIZE], *end;
    if (length == 0 || !g_ascii_isdigit(text[length - 1]) || !read_digits(text, length, cell, plain))
        return false;

    size_t digit_count = strlen(plain);
    g_strlcat(plain, text + length, sizeof plain);
    if (g_str_has_prefix(plain, "0x"))
        return false;
    cell->value = (negative ? -1 : 1) * g_ascii_strtod(plain, &end);
    cell->ambiguous &= end == plain + digit_count;
    return isfinite(cell->value) && read_unit(end, cell);
}

LfCell lf_cell_read(char *text)
{
    char folded[MAX_NUMBER_SIZE];
    LfCell cell = {.text = trim(text), .kind = LF_CELL_NUMBER};
    if (fold(cell.text, folded) && read_number(folded, &cell))
        return cell;
    return (LfCell){.text = cell.text, .kind = *cell.text ? LF_CELL_TEXT : LF_CELL_EMPTY};
}
