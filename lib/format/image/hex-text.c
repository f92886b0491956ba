/* Hex as text: xxd, hexdump, od, plain bytes, and serial logs of any of them. */
#include <string.h>

#include "base/text.h"
#include "format/image/format.h"
#include "format/image/hex-row.h"

#define BYTES_A_ROW 16
/* Where rows with leading zeros outnumber those with a lone digit by this much, that digit has lost its partner. */
#define PADDED_MAJORITY 10
#define MIN_DECIMAL_BLANKS 64

static bool recognises(G_GNUC_UNUSED const char *text)
{
    return true;
}

/* Drops a terminal's colour codes, and makes the no-break spaces of a web page plain. */
static char *without_markup(const char *text)
{
    char *plain = g_malloc(strlen(text) + 1), *out = plain;
    for (const char *at = text; *at;) {
        if (at[0] == '\x1b' && at[1] == '[') {
            for (at += 2; g_ascii_isdigit(*at) || *at == ';';)
                at++;
            at += g_ascii_isalpha(*at) ? 1 : 0;
        } else if (at[0] == '\xc2' && at[1] == '\xa0') {
            *out++ = ' ';
            at += 2;
        } else {
            *out++ = *at++;
        }
    }
    *out = '\0';
    return plain;
}

/* A serial line that drops one character leaves a row of the right length with a wrong byte in it. */
static bool refuse_lost_digit(const LfImageReader *reader, const LfHexRows *rows, bool addressed, GError **error)
{
    uint32_t usual_size = lf_hex_rows_usual_size(rows, addressed);
    const LfHexRow *suspect = NULL;
    size_t padded = 0, unpadded = 0;
    for (guint i = 0; i < rows->rows->len; i++) {
        const LfHexRow *row = lf_hex_row(rows, i);
        if (row->size != usual_size || (row->address != NULL) != addressed || (usual_size == 1 && row->label != 0))
            continue;
        padded += row->pads ? 1 : 0;
        unpadded += row->lone_digit ? 1 : 0;
        if (row->lone_digit && !suspect)
            suspect = row;
    }
    if (!suspect || padded < PADDED_MAJORITY * unpadded)
        return true;
    return lf_fail_line(error, reader->path, suspect->line,
                        "'%c' has one digit where the other bytes have two, so a character may be lost; capture the "
                        "dump again, or write 0%c if that is the byte",
                        *suspect->lone_digit, *suspect->lone_digit);
}

/* Where any length will do, nothing can be passed over as chatter. */
static bool refuse_other_lines(const LfImageReader *reader, const LfHexRows *rows, bool addressed, const char *text,
                               GError **error)
{
    guint next = 0;
    for (LfLine line = {.next = text}; lf_line_next(&line);) {
        const LfHexRow *row = next < rows->rows->len ? lf_hex_row(rows, next) : NULL;
        bool is_row = row && row->line == line.number;
        next += is_row ? 1 : 0;
        bool is_sound = is_row ? !row->has_prefix && (row->address != NULL) == addressed
                               : lf_line_is_comment(&line, line.start) || (addressed && *line.start == '*');
        if (!is_sound)
            return lf_fail_line(error, reader->path, line.number,
                                "'%s' is not a row of hex bytes; write them as 'e2 40' or '0xE2, 0x40', and start a "
                                "comment with #",
                                lf_excerpt_between(line.start, line.end).text);
    }
    return true;
}

/* Printing a byte without a format gives decimal, in which blank OTP is unmistakable. */
static bool refuse_decimal(const LfImageReader *reader, const char *text, GError **error)
{
    size_t line = 1, blanks = 0;
    for (const char *at = text; *at; at++) {
        line += *at == '\n' ? 1 : 0;
        bool starts_word = at == text || strchr(" \t\n,;[", at[-1]);
        if (*at == '2' && starts_word && strncmp(at, "255", 3) == 0 && strchr(" \t\n,;]", at[3]) &&
            ++blanks == MIN_DECIMAL_BLANKS)
            return lf_fail_line(error, reader->path, line,
                                "the bytes are in decimal (255); print them in hex, or put the list between { and } "
                                "with commas, to be read as a C array");
    }
    return true;
}

static bool read_hex_text(LfImageReader *reader, const char *marked_text, GError **error)
{
    g_autofree char *text = without_markup(marked_text);
    g_auto(LfHexRows) rows = {0};
    if (!refuse_decimal(reader, text, error) || !lf_hex_rows_scan(&rows, reader, text, error))
        return false;
    if (rows.rows->len == 0)
        return true;

    size_t addressed_size = 0;
    for (guint i = 0; i < rows.rows->len; i++)
        addressed_size += lf_hex_row(&rows, i)->address ? lf_hex_row(&rows, i)->size : 0;
    bool addressed = 2 * addressed_size > rows.bytes->len;
    if (reader->any_length && !refuse_other_lines(reader, &rows, addressed, text, error))
        return false;
    return refuse_lost_digit(reader, &rows, addressed, error) &&
           (addressed ? lf_hex_read_addressed(reader, &rows, error) : lf_hex_read_plain(reader, &rows, error));
}

static void write_hex_text(const uint8_t *bytes, size_t size, G_GNUC_UNUSED const char *stem, GString *out)
{
    for (size_t address = 0; address < size; address += BYTES_A_ROW) {
        g_string_append_printf(out, "%08zx: ", address);
        lf_text_append_hex(out, bytes + address, MIN(size - address, BYTES_A_ROW), " ");
        g_string_append_c(out, '\n');
    }
}

const LfImageFormat lf_hex_text_format = {
    .names = {"txt", "text"},
    .summary = "hex text with addresses, which xxd -r reads",
    .recognises = recognises,
    .read = read_hex_text,
    .write = write_hex_text,
};
