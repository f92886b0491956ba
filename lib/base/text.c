#include "base/text.h"

#include <string.h>

#define REPLACEMENT 0xFFFDu
#define SNIFFED_BYTES 512

typedef struct {
    const char *charset;
    const char *bom;
    size_t bom_size;
    size_t unit_size;
    bool big_endian;
} Encoding;

static const Encoding encodings[] = {
    [LF_ENCODING_UTF8] = {"UTF-8", "\xEF\xBB\xBF", 3, 1, false},
    [LF_ENCODING_UTF16LE] = {"UTF-16LE", "\xFF\xFE", 2, 2, false},
    [LF_ENCODING_UTF16BE] = {"UTF-16BE", "\xFE\xFF", 2, 2, true},
    [LF_ENCODING_UTF32LE] = {"UTF-32LE", "\xFF\xFE\0\0", 4, 4, false},
    [LF_ENCODING_UTF32BE] = {"UTF-32BE", "\0\0\xFE\xFF", 4, 4, true},
    [LF_ENCODING_WINDOWS_1252] = {"WINDOWS-1252", "", 0, 1, false},
};

static uint32_t read_unit(const uint8_t *bytes, const Encoding *encoding)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding->unit_size; i++)
        unit = unit << 8 | bytes[encoding->big_endian ? i : encoding->unit_size - 1 - i];
    return unit;
}

static bool is_plain_ascii(uint32_t unit)
{
    return (unit >= ' ' && unit <= '~') || unit == '\n' || unit == '\r' || unit == '\t';
}

/* Whether at least `percent` of the code units are ordinary ASCII. */
static bool is_mostly_ascii(const uint8_t *data, size_t size, const Encoding *encoding, size_t percent)
{
    size_t allowed = size / encoding->unit_size * (100 - percent) / 100;
    for (size_t i = 0; i + encoding->unit_size <= size; i += encoding->unit_size) {
        uint32_t unit = encoding->unit_size == 1 ? data[i] : read_unit(data + i, encoding);
        if (!is_plain_ascii(unit) && allowed-- == 0)
            return false;
    }
    return true;
}

/* Tells the wide encodings from the rest, which it calls UTF-8. */
static LfTextStyle sniff(const uint8_t *data, size_t size)
{
    /* UTF-32LE's mark begins with UTF-16LE's, so the longer ones go first. */
    for (int i = LF_ENCODING_UTF32BE; i >= LF_ENCODING_UTF8; i--) {
        if (size >= encodings[i].bom_size && memcmp(data, encodings[i].bom, encodings[i].bom_size) == 0)
            return (LfTextStyle){.encoding = (LfEncoding)i, .bom = true};
    }
    for (int i = LF_ENCODING_UTF16LE; i <= LF_ENCODING_UTF16BE; i++) {
        if (size >= 2 && is_mostly_ascii(data, MIN(size, SNIFFED_BYTES), &encodings[i], 60))
            return (LfTextStyle){.encoding = (LfEncoding)i};
    }
    return (LfTextStyle){.encoding = LF_ENCODING_UTF8};
}

/* Serial logs hold stray bytes, so this goes on where iconv would stop. */
static void decode_wide(const uint8_t *data, size_t size, const Encoding *encoding, GString *out)
{
    for (size_t i = 0; i + encoding->unit_size <= size; i += encoding->unit_size) {
        gunichar character = read_unit(data + i, encoding);
        if (encoding->unit_size == 2 && character >> 10 == 0x36 && i + 4 <= size) {
            uint32_t low = read_unit(data + i + 2, encoding);
            if (low >> 10 == 0x37) {
                character = 0x10000 + ((character & 0x3FF) << 10 | (low & 0x3FF));
                i += 2;
            }
        }
        g_string_append_unichar(out, character && g_unichar_validate(character) ? character : REPLACEMENT);
    }
}

/* Windows-1252 is Latin-1 but for the codes 80 to 9F. Its five undefined ones get private characters, so that comments
 * in any other code page are saved again byte for byte. */
static gunichar windows_1252_character(uint8_t byte)
{
    static const uint16_t special[32] = {0x20AC, 0xF781, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021,
                                         0x02C6, 0x2030, 0x0160, 0x2039, 0x0152, 0xF78D, 0x017D, 0xF78F,
                                         0xF790, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                                         0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xF79D, 0x017E, 0x0178};
    return byte >= 0x80 && byte < 0xA0 ? special[byte - 0x80] : byte ? byte : REPLACEMENT;
}

/* NULL if the code page lacks a character. */
static char *encode_windows_1252(const char *text, size_t *size)
{
    GString *out = g_string_new(NULL);
    for (; *text; text = g_utf8_next_char(text)) {
        const gunichar character = g_utf8_get_char(text);
        unsigned byte = character <= UINT8_MAX ? character : 0x80;
        while (byte <= UINT8_MAX && windows_1252_character((uint8_t)byte) != character)
            byte++;
        if (byte > UINT8_MAX)
            return g_string_free(out, true);
        g_string_append_c(out, (char)byte);
    }
    *size = out->len;
    return g_string_free(out, false);
}

/* Returns the first line end that was not LF. A CR before CRLF, which text-mode output adds, ends no further line. */
static const char *unify_line_ends(char *text)
{
    char *out = strchr(text, '\r');
    if (!out)
        return NULL;
    const char *newline = out[strspn(out, "\r")] == '\n' ? "\r\n" : "\r";
    for (const char *in = out; *in; in++) {
        if (*in != '\r')
            *out++ = *in;
        else if (in[1] != '\n' && (in[1] != '\r' || in[2] != '\n'))
            *out++ = '\n';
    }
    *out = '\0';
    return newline;
}

char *lf_text_decode(GBytes *bytes, LfTextStyle *style)
{
    size_t size = 0;
    const uint8_t *data = g_bytes_get_data(bytes, &size);
    LfTextStyle found = sniff(data, size);
    const Encoding *encoding = &encodings[found.encoding];
    const size_t skipped = found.bom ? encoding->bom_size : 0;

    GString *out = g_string_sized_new(size);
    if (size == skipped) {
        /* Nothing to decode, and `data` may be NULL. */
    } else if (encoding->unit_size > 1) {
        decode_wide(data + skipped, size - skipped, encoding, out);
    } else if (g_utf8_validate_len((const char *)data, size, NULL)) {
        g_string_append_len(out, (const char *)data + skipped, (gssize)(size - skipped));
    } else {
        found = (LfTextStyle){.encoding = LF_ENCODING_WINDOWS_1252};
        for (size_t i = skipped; i < size; i++)
            g_string_append_unichar(out, windows_1252_character(data[i]));
    }
    /* DOS editors end a file with Ctrl-Z. */
    if (out->len > 0 && out->str[out->len - 1] == '\x1A')
        g_string_truncate(out, out->len - 1);

    char *text = g_string_free(out, false);
    found.newline = unify_line_ends(text);
    if (style)
        *style = found;
    return text;
}

GBytes *lf_text_encode(const char *text, const LfTextStyle *style)
{
    GString *utf8 = g_string_new(style->bom ? encodings[LF_ENCODING_UTF8].bom : "");
    for (; *text; text++) {
        if (*text == '\n' && style->newline)
            g_string_append(utf8, style->newline);
        else
            g_string_append_c(utf8, *text);
    }
    size_t size = 0;
    char *converted = NULL;
    if (style->encoding == LF_ENCODING_WINDOWS_1252)
        converted = encode_windows_1252(utf8->str, &size);
    else if (style->encoding != LF_ENCODING_UTF8)
        converted =
            g_convert(utf8->str, (gssize)utf8->len, encodings[style->encoding].charset, "UTF-8", NULL, &size, NULL);
    if (!converted)
        return g_string_free_to_bytes(utf8);
    g_string_free(utf8, true);
    return g_bytes_new_take(converted, size);
}

bool lf_text_is_likely(GBytes *bytes)
{
    size_t size = 0;
    const uint8_t *data = g_bytes_get_data(bytes, &size);
    if (size == 0)
        return true;
    const Encoding *encoding = &encodings[sniff(data, size).encoding];
    if (encoding->unit_size > 1)
        return is_mostly_ascii(data, size, encoding, 30);
    /* Comments in other scripts leave little ASCII; random bytes are 38 % ASCII, and never valid UTF-8. */
    return is_mostly_ascii(data, size, encoding, g_utf8_validate_len((const char *)data, size, NULL) ? 10 : 70);
}

void lf_text_append_hex(GString *out, const uint8_t *bytes, size_t size, const char *separator)
{
    static const char digits[] = "0123456789abcdef";
    for (size_t i = 0; i < size; i++) {
        if (i > 0)
            g_string_append(out, separator);
        g_string_append_c(out, digits[bytes[i] >> 4]);
        g_string_append_c(out, digits[bytes[i] & 15]);
    }
}

static bool is_safe_unquoted(const char *text)
{
    /* Other YAML readers, such as a text editor's schema check, take these for booleans or null. */
    static const char *const reserved[] = {"true", "false", "yes", "no", "on", "off", "null", "y", "n"};
    for (size_t i = 0; i < G_N_ELEMENTS(reserved); i++) {
        if (g_ascii_strcasecmp(text, reserved[i]) == 0)
            return false;
    }
    return g_ascii_isalpha(*text) && text[strspn(text, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_-./")] == '\0';
}

void lf_text_append_yaml(GString *out, const char *text)
{
    if (is_safe_unquoted(text)) {
        g_string_append(out, text);
        return;
    }
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_string_append_c(out, '"');
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        if (character == '"' || character == '\\')
            g_string_append_printf(out, "\\%c", (char)character);
        else if (character == ' ' || (g_unichar_isprint(character) && !g_unichar_isspace(character)))
            g_string_append_unichar(out, character);
        else
            g_string_append_printf(out, character > 0xFFFF ? "\\U%08X" : "\\u%04X", character);
    }
    g_string_append_c(out, '"');
}
