/* Dumps whose rows have addresses. Every address must be there, so any other line can safely be passed over. */
#include "format/image/hex-row.h"

/* A row this short and out of sequence is chatter, such as "DC: 17". */
#define MAX_CHATTER_BYTES 2
/* hexdump without -C, and od -x, print addresses of this width and then little-endian words. */
#define WORD_DUMP_ADDRESS_DIGITS 7

static uint64_t row_address(const LfHexRow *row, unsigned radix)
{
    uint64_t address = 0;
    for (uint32_t i = 0; i < row->address_digits; i++)
        address = address * radix + (unsigned)g_ascii_xdigit_value(row->address[i]);
    return address;
}

/* od counts in octal, and many sketches in decimal. The radix is the one in which the rows join up. */
static unsigned find_radix(const LfHexRows *rows)
{
    static const unsigned radixes[] = {16, 10, 8};
    unsigned best = radixes[0];
    size_t most = 0;
    for (size_t r = 0; r < G_N_ELEMENTS(radixes); r++) {
        size_t joins = 0;
        uint64_t expected = 0;
        for (guint i = 0; i < rows->rows->len; i++) {
            const LfHexRow *row = lf_hex_row(rows, i);
            if (!row->address)
                continue;
            joins += row_address(row, radixes[r]) == expected ? 1 : 0;
            expected = row_address(row, radixes[r]) + row->size;
        }
        if (joins > most) {
            most = joins;
            best = radixes[r];
        }
    }
    return best;
}

static bool has_little_endian_words(const LfHexRow *row)
{
    return !row->has_colon && row->address_digits == WORD_DUMP_ADDRESS_DIGITS && row->group_digits == 4 &&
           row->size % 2 == 0;
}

static bool put_row(LfImageReader *reader, const LfHexRows *rows, const LfHexRow *row, uint64_t address, size_t line,
                    GError **error)
{
    size_t swap = has_little_endian_words(row) ? 1 : 0;
    for (size_t i = 0; i < row->size; i++)
        if (!lf_image_reader_put(reader, address + i, &rows->bytes->data[row->first + (i ^ swap)], 1, line, error))
            return false;
    return true;
}

static const LfHexRow *row_on_line(const LfHexRows *rows, size_t line)
{
    for (guint i = 0; i < rows->rows->len; i++)
        if (lf_hex_row(rows, i)->line == line)
            return lf_hex_row(rows, i);
    return NULL;
}

/* `stated_size` and `stated_line` are those of a last line that gives the size, or 0. */
static bool check_no_gaps(const LfImageReader *reader, const LfHexRows *rows, uint32_t usual_size, size_t stated_size,
                          size_t stated_line, GError **error)
{
    size_t size = MAX(reader->bytes->len, stated_size), from = 0;
    while (from < size && lf_image_reader_line(reader, from) > 0)
        from++;
    if (from == size)
        return true;
    size_t to = from;
    while (to < size && lf_image_reader_line(reader, to) == 0)
        to++;

    const LfHexRow *before = from > 0 ? row_on_line(rows, lf_image_reader_line(reader, from - 1)) : NULL;
    if (before && before->size < usual_size)
        return lf_fail_line(error, reader->path, before->line,
                            "this row has %u bytes where the others have %u, so 0x%04zX to 0x%04zX is missing; "
                            "capture the dump again, at a lower baud rate if characters get lost",
                            before->size, usual_size, from, to - 1);
    return lf_fail_line(error, reader->path, to < reader->bytes->len ? lf_image_reader_line(reader, to) : stated_line,
                        "the row for 0x%04zX to 0x%04zX is missing or garbled before this line; capture the dump "
                        "again, at a lower baud rate if lines get lost",
                        from, to - 1);
}

bool lf_hex_read_addressed(LfImageReader *reader, const LfHexRows *rows, GError **error)
{
    unsigned radix = find_radix(rows);
    uint32_t usual_size = lf_hex_rows_usual_size(rows, true);
    const LfHexRow *previous = NULL;
    uint64_t expected = 0;
    size_t stated_size = 0, stated_line = 0, repeated = 0;
    for (guint i = 0; i < rows->rows->len; i++) {
        const LfHexRow *row = lf_hex_row(rows, i);
        if (!row->address)
            continue;
        uint64_t address = row_address(row, radix);
        bool is_short = row->size > 0 && row->size < usual_size && row->size <= MAX_CHATTER_BYTES;
        if (is_short && (address != expected || !previous) && !row->after_star)
            continue;

        /* The bound on `repeated` keeps a file of many stars quick; what it leaves out shows as a gap. */
        for (; row->after_star && previous && expected < address && repeated < 16 * reader->limit;
             expected += previous->size, repeated += previous->size)
            if (!put_row(reader, rows, previous, expected, row->line, error))
                return false;
        if (row->size == 0) {
            stated_size = (size_t)MIN(address, (uint64_t)reader->limit);
            stated_line = row->line;
            continue;
        }
        if (!put_row(reader, rows, row, address, row->line, error))
            return false;
        previous = row;
        expected = address + row->size;
    }

    if (rows->open_star > 0)
        return lf_fail_line(error, reader->path, rows->open_star,
                            "the dump is cut: no address follows this '*', so its length is unknown; copy it to its "
                            "last line");
    if (previous && has_little_endian_words(previous))
        lf_note(reader->notes, "%s is read as little-endian words, as hexdump and od print them on a PC", reader->path);
    if (previous)
        lf_image_reader_doubt(reader, previous->line, "the dump stops here, so capture it to its end");
    return check_no_gaps(reader, rows, usual_size, stated_size, stated_line, error);
}
