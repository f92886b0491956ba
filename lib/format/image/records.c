#include "format/image/records.h"

#include <string.h>

/* In a record without data. */
#define MIN_DIGITS 8
#define MAX_PREFIX_DIGITS 30

/* A terminal may have put a timestamp before the record. Behind a row of bytes, it is only an ASCII column. */
static const char *find_mark(const LfRecordSyntax *syntax, const LfLine *line)
{
    if (syntax->mark_length(line->start) > 0)
        return line->start;
    size_t digits = 0;
    for (const char *at = line->start + 1; at < line->end && digits < MAX_PREFIX_DIGITS; at++) {
        size_t length = strchr(" \t]>", at[-1]) ? syntax->mark_length(at) : 0;
        if (length > 0 && lf_hex_run(at + length) >= MIN_DIGITS)
            return at;
        digits += g_ascii_isxdigit(*at) ? 1 : 0;
    }
    return NULL;
}

bool lf_records_recognise(const LfRecordSyntax *syntax, const char *text)
{
    for (LfLine line = {.next = text}; lf_line_next(&line);) {
        const char *mark = lf_line_is_comment(&line, line.start) ? NULL : find_mark(syntax, &line);
        if (!mark)
            continue;
        const char *digits = mark + syntax->mark_length(mark);
        size_t count = lf_hex_run(digits);
        /* A boot message can look like a record, but hardly like one of the right length. */
        if (count >= MIN_DIGITS && (mark == line.start || count / 2 == lf_hex_pair(digits) + syntax->uncounted))
            return true;
    }
    return false;
}

/* Skipping a damaged record as chatter would turn its bytes into a gap. */
static bool resembles_record(const LfLine *line)
{
    size_t digits = 0;
    for (const char *at = line->start; at < line->end; at++)
        digits += g_ascii_isxdigit(*at) ? 1 : 0;
    return digits > MIN_DIGITS && digits + 3 >= (size_t)(line->end - line->start);
}

static bool parse_record(const LfRecordScan *scan, LfRecord *record, GError **error)
{
    const LfLine *line = &scan->line;
    const char *path = scan->reader->path;
    const char *digits = record->mark + scan->syntax->mark_length(record->mark);
    size_t count = lf_hex_run(digits);
    const char *rest = digits + count + strspn(digits + count, " \t");
    if (!lf_line_is_comment(line, rest))
        return lf_fail_line(error, path, line->number,
                            "'%s' in this record is not hexadecimal; the file is damaged, so get it again",
                            lf_excerpt_between(rest, line->end).text);

    record->size = (count >= 2 ? lf_hex_pair(digits) : 0U) + scan->syntax->uncounted;
    if (count != 2 * record->size)
        return lf_fail_line(error, path, line->number,
                            "the record has %zu hex digits where its length byte calls for %zu; the file is cut or "
                            "damaged, so get it again",
                            count, 2 * record->size);

    uint8_t sum = 0;
    for (size_t i = 0; i < record->size; i++) {
        record->bytes[i] = lf_hex_pair(digits + 2 * i);
        sum += record->bytes[i];
    }
    uint8_t checksum = record->bytes[record->size - 1];
    if (sum != scan->syntax->sum)
        return lf_fail_line(error, path, line->number,
                            "bad checksum: the record says %02X, but its bytes give %02X; the file was damaged or "
                            "edited by hand, so get it again",
                            checksum, (uint8_t)(checksum + scan->syntax->sum - sum));
    return true;
}

bool lf_records_next(LfRecordScan *scan, LfRecord *record, GError **error)
{
    LfLine *line = &scan->line;
    record->mark = NULL;
    while (lf_line_next(line)) {
        if (lf_line_is_comment(line, line->start))
            continue;
        record->mark = find_mark(scan->syntax, line);
        if (record->mark) {
            scan->record_line = line->number;
            return parse_record(scan, record, error);
        }
        bool among_records = scan->record_line > 0 && !scan->may_end;
        if (among_records || resembles_record(line))
            return lf_fail_line(error, scan->reader->path, line->number,
                                "'%s' is not %s; remove the line if it holds no data, or get the file again",
                                lf_excerpt_between(line->start, line->end).text, scan->syntax->name);
    }
    return true;
}

uint32_t lf_record_number(const LfRecord *record, size_t offset, size_t size)
{
    uint32_t number = 0;
    for (size_t i = 0; i < size; i++)
        number = number << 8 | record->bytes[offset + i];
    return number;
}

static void append_byte(uint8_t byte, GString *out)
{
    static const char digits[] = "0123456789ABCDEF";
    g_string_append_c(out, digits[byte >> 4]);
    g_string_append_c(out, digits[byte & 0xF]);
}

void lf_record_append(const LfRecordSyntax *syntax, const char *mark, const uint8_t *head, size_t head_size,
                      const uint8_t *data, size_t size, GString *out)
{
    uint8_t sum = (uint8_t)(head_size + size + 2 - syntax->uncounted);
    g_string_append(out, mark);
    append_byte(sum, out);
    for (size_t i = 0; i < head_size + size; i++) {
        uint8_t byte = i < head_size ? head[i] : data[i - head_size];
        append_byte(byte, out);
        sum += byte;
    }
    append_byte((uint8_t)(syntax->sum - sum), out);
    g_string_append_c(out, '\n');
}
