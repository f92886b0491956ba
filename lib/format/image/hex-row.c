#include "format/image/hex-row.h"

#include <string.h>

/* A timestamp and a logger's tag are no longer than this, in characters and in words. */
#define MAX_PREFIX_LENGTH 160
#define MAX_PREFIX_WORDS 12
#define MAX_ADDRESS_DIGITS 16
#define MAX_COLUMN_BYTES 256
/* Fewer bytes joined by colons or dashes are a time or a date. */
#define MIN_JOINED_BYTES 4

void lf_hex_rows_clear(LfHexRows *rows)
{
    g_clear_pointer(&rows->rows, g_array_unref);
    g_clear_pointer(&rows->bytes, g_byte_array_unref);
}

static const char *skip_0x(const char *at)
{
    return at[0] == '0' && g_ascii_tolower(at[1]) == 'x' ? at + 2 : at;
}

static const char *skip_any(const char *at, const char *characters)
{
    while (*at && strchr(characters, *at))
        at++;
    return at;
}

/* "0010:", "[0x10] =", or a number wider than the bytes behind it. Returns where the bytes start. */
static const char *parse_address(const LfLine *line, const char *start, LfHexRow *row)
{
    bool bracketed = *start == '[';
    const char *digits = skip_0x(bracketed ? skip_any(start + 1, " ") : start);
    size_t count = lf_hex_run(digits);
    const char *after = digits + count;
    if (count == 0 || count > MAX_ADDRESS_DIGITS || (bracketed && *after++ != ']'))
        return start;
    if (*after == 'h' && after[1] == ':')
        after++;

    const char *mark = skip_any(after, " \t");
    bool marked =
        mark < line->end && strchr(":=|", *mark) && (count != 2 || mark > after || !g_ascii_isxdigit(mark[1]));
    const char *bytes = marked ? mark + 1 : after;
    const char *next = skip_0x(skip_any(bytes, " \t,;"));
    size_t next_count = lf_hex_run(next);
    /* "a505 0a" alone is the end of a dump in groups of two bytes. */
    bool wider = count >= 3 && next_count > 0 && next_count < count && (next_count <= 2 || count > 5) &&
                 (count != 4 || digits > start || next + next_count < line->end);
    if (!marked && !bracketed && !wider)
        return start;
    row->address = digits;
    row->address_digits = (uint32_t)count;
    row->has_colon = marked;
    return bytes;
}

/* Whether the rest of the line shows the row's bytes as characters, which can themselves look like hex. */
static bool is_ascii_column(const LfLine *line, const char *at, const uint8_t *bytes, size_t size)
{
    size_t length = (size_t)(line->end - at);
    if (size > MAX_COLUMN_BYTES || length > size)
        return false;
    while (size > 0 && bytes[size - 1] == ' ')
        size--;
    for (; size > 0 && *bytes == ' '; size--)
        bytes++;
    if (length != size)
        return false;
    for (size_t i = 0; i < size; i++)
        if (at[i] != (g_ascii_isprint(bytes[i]) ? (char)bytes[i] : '.'))
            return false;
    return true;
}

/* Behind an address, anything set off from the bytes may follow: the next row's address shows what is lost. */
static bool may_follow_addressed(const char *at)
{
    return *at == '|' || *at == '>' || (g_ascii_isspace(at[-1]) && g_ascii_isspace(at[-2])) || at[-1] == '\t';
}

static void append_group(GByteArray *bytes, LfHexRow *row, const char *digits, size_t count, bool has_0x)
{
    if (count == 1) {
        g_byte_array_append(bytes, &(uint8_t){(uint8_t)g_ascii_xdigit_value(*digits)}, 1);
        if (!has_0x && !row->lone_digit)
            row->lone_digit = digits;
    }
    for (size_t i = 0; i + 1 < count; i += 2)
        g_byte_array_append(bytes, &(uint8_t){lf_hex_pair(digits + i)}, 1);
    row->pads = row->pads || (count >= 2 && *digits == '0');
    row->size = bytes->len - row->first;
    row->group_digits = row->group_digits > 0 ? row->group_digits : (uint32_t)count;
}

static bool is_group(const LfHexRow *row, size_t count, bool has_0x)
{
    if (count <= 2)
        return count == 2 || (count == 1 && row->group_digits <= 2);
    /* 0x1234 is a word, whose byte order nothing tells. */
    return !has_0x && count % 2 == 0 && (row->group_digits == 0 || count <= row->group_digits);
}

/* Whether the row's bytes end at `at`, with something behind them that does not make the line chatter. */
static bool ends_row(const LfLine *line, const char *at, const LfHexRow *row)
{
    return row->size > 0 && (lf_line_is_comment(line, at) || (row->address && may_follow_addressed(at)));
}

static bool parse_bytes(const LfLine *line, const char *at, GByteArray *bytes, LfHexRow *row)
{
    /* Without an address, the bytes may be a list as a script or a spreadsheet writes it. */
    const char *punctuation = row->address ? ",;-" : ",;-\"'[]()";
    char joint = 0; /* the colon of a5:05:0a */
    for (at = skip_any(at, row->address ? " \t,;" : " \t,\"'[("); at < line->end; at = skip_any(at, " \t")) {
        if (row->address && row->size > 0 && is_ascii_column(line, at, bytes->data + row->first, row->size))
            return true;
        if (row->size > 0 && !row->address && strchr(",\"'[]()", *at)) {
            at++;
            continue;
        }
        const char *digits = skip_0x(at);
        size_t count = lf_hex_run(digits);
        const char *after = digits + count;
        if (row->size == 0 && count == 2 && (*after == ':' || *after == '-'))
            joint = *after;
        bool ends = after >= line->end ||
                    (joint ? *after == joint : g_ascii_isspace(*after) || strchr(punctuation, *after) != NULL);
        if (!ends || !is_group(row, count, digits > at))
            return !joint && ends_row(line, at, row);
        append_group(bytes, row, digits, count, digits > at);
        if (after >= line->end)
            break;
        at = after + 1;
    }
    return row->size >= (joint ? MIN_JOINED_BYTES : 1);
}

static uint32_t hash_letters(const char *start, const char *end)
{
    uint32_t hash = 0;
    for (const char *at = start; at < end; at++)
        if (g_ascii_isalpha(*at))
            hash = hash * 33 + (uint8_t)*at;
    return hash;
}

static bool starts_word(const LfLine *line, const char *at)
{
    return at == line->start || *at == '[' || (!g_ascii_isspace(*at) && strchr(" \t]>", at[-1]));
}

/* Tries each word of the line in turn as the row's start, so that no logger's prefix needs to be known. */
static bool parse_line(const LfLine *line, GByteArray *bytes, LfHexRow *row)
{
    uint32_t first = bytes->len;
    unsigned words = 0;
    for (const char *at = line->start; at < line->end && at - line->start < MAX_PREFIX_LENGTH; at++) {
        if (!starts_word(line, at))
            continue;
        if (words++ == MAX_PREFIX_WORDS || lf_line_is_comment(line, at))
            break;
        *row = (LfHexRow){.line = (uint32_t)line->number, .first = first, .has_prefix = at > line->start};
        if (parse_bytes(line, parse_address(line, at, row), bytes, row)) {
            row->label = hash_letters(line->start, at);
            return true;
        }
        g_byte_array_set_size(bytes, first);
    }
    return false;
}

/* hexdump and od end with the size, alone on a line and as wide as the addresses above it. */
static bool parse_last_address(const LfHexRows *rows, const LfLine *line, LfHexRow *row)
{
    const LfHexRow *above = rows->rows->len > 0 ? lf_hex_row(rows, rows->rows->len - 1) : NULL;
    size_t length = (size_t)(line->end - line->start);
    if (!above || !above->address || above->has_colon || length != above->address_digits ||
        lf_hex_run(line->start) != length)
        return false;
    *row = (LfHexRow){.line = (uint32_t)line->number, .address = line->start, .address_digits = (uint32_t)length};
    return true;
}

bool lf_hex_rows_scan(LfHexRows *rows, const LfImageReader *reader, const char *text, GError **error)
{
    *rows = (LfHexRows){.rows = g_array_new(FALSE, FALSE, sizeof(LfHexRow)), .bytes = g_byte_array_new()};
    for (LfLine line = {.next = text}; lf_line_next(&line);) {
        LfHexRow row;
        if (line.end - line.start == 1 && *line.start == '*' && rows->rows->len > 0) {
            rows->open_star = line.number;
        } else if (parse_last_address(rows, &line, &row) || parse_line(&line, rows->bytes, &row)) {
            if (rows->rows->len == LF_HEX_MAX_ROWS)
                return lf_fail_line(error, reader->path, line.number,
                                    "more than %d lines of hex; cut the log down to one dump", LF_HEX_MAX_ROWS);
            row.after_star = rows->open_star > 0;
            rows->open_star = 0;
            g_array_append_val(rows->rows, row);
        }
    }
    return true;
}

uint32_t lf_hex_rows_usual_size(const LfHexRows *rows, bool addressed)
{
    g_autoptr(GHashTable) totals = g_hash_table_new(NULL, NULL);
    uint32_t usual = 0, most = 0;
    for (guint i = 0; i < rows->rows->len; i++) {
        const LfHexRow *row = lf_hex_row(rows, i);
        if ((row->address != NULL) != addressed)
            continue;
        uint32_t total = GPOINTER_TO_UINT(g_hash_table_lookup(totals, GUINT_TO_POINTER(row->size))) + row->size;
        g_hash_table_insert(totals, GUINT_TO_POINTER(row->size), GUINT_TO_POINTER(total));
        if (total > most) {
            most = total;
            usual = row->size;
        }
    }
    return usual;
}
