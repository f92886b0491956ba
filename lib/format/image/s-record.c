/* Motorola S-records: "S", type, length, address, data, checksum. */
#include "format/image/format.h"
#include "format/image/records.h"

typedef enum { UNDEFINED, HEADER, DATA, COUNT, END } Role;

static const struct {
    Role role;
    size_t address_size;
} types[10] = {
    {HEADER, 2}, {DATA, 2}, {DATA, 3}, {DATA, 4}, {UNDEFINED, 0}, {COUNT, 2}, {COUNT, 3}, {END, 4}, {END, 3}, {END, 2},
};

static size_t mark_length(const char *at)
{
    return g_ascii_toupper(at[0]) == 'S' && g_ascii_isdigit(at[1]) ? 2 : 0;
}

static const LfRecordSyntax syntax = {"an S-record", mark_length, .uncounted = 1, .sum = 0xFF};

static bool recognises(const char *text)
{
    return lf_records_recognise(&syntax, text);
}

/* srec_cat ends with a count and objcopy with an end record. With neither, only the last address shows that the file
 * is whole. */
static bool check_whole(const LfRecordScan *scan, GError **error)
{
    const LfImageReader *reader = scan->reader;
    if (scan->may_end)
        return true;
    if (reader->bytes->len < reader->limit)
        return lf_fail_line(error, reader->path, scan->record_line,
                            "the file is cut: it stops here, before a count or end record (S5 to S9); get it again");
    lf_warn(reader->notes, "%s has no count or end record, but its data reaches the chip's last address", reader->path);
    return true;
}

static bool read_s_records(LfImageReader *reader, const char *text, GError **error)
{
    LfRecordScan scan = {.syntax = &syntax, .reader = reader, .line = {.next = text}};
    LfRecord record;
    uint32_t data_records = 0;
    reader->sparse = true;
    while (lf_records_next(&scan, &record, error)) {
        if (!record.mark)
            return check_whole(&scan, error);
        int type = g_ascii_digit_value(record.mark[1]);
        Role role = types[type].role;
        size_t address_size = types[type].address_size, line = scan.record_line;
        if (role == UNDEFINED || record.size < address_size + 2)
            return lf_fail_line(error, reader->path, line,
                                "there is no S%d record of %zu bytes; save the file as S19, S28 or S37", type,
                                record.size);

        uint32_t number = lf_record_number(&record, 1, address_size);
        if (role == COUNT && number != data_records)
            return lf_fail_line(error, reader->path, line,
                                "this record counts %u data records, but there are %u; a line is missing or doubled, "
                                "so get the file again",
                                number, data_records);
        if (role == DATA && !lf_image_reader_put(reader, number, record.bytes + 1 + address_size,
                                                 record.size - address_size - 2, line, error))
            return false;
        data_records = role == HEADER ? 0 : data_records + (role == DATA ? 1 : 0);
        scan.may_end = role == COUNT || role == END;
    }
    return false;
}

static void append_record(const char *mark, size_t number, const uint8_t *data, size_t size, GString *out)
{
    const uint8_t head[] = {(uint8_t)(number >> 8), (uint8_t)number};
    lf_record_append(&syntax, mark, head, sizeof head, data, size, out);
}

static void write_s_records(const uint8_t *bytes, size_t size, G_GNUC_UNUSED const char *stem, GString *out)
{
    static const uint8_t header[] = "lutforge";
    size_t count = 0;
    append_record("S0", 0, header, sizeof header - 1, out);
    for (size_t address = 0; address < size; address += LF_RECORD_DATA_SIZE, count++)
        append_record("S1", address, bytes + address, MIN(size - address, LF_RECORD_DATA_SIZE), out);
    append_record("S5", count, header, 0, out);
    append_record("S9", 0, header, 0, out);
}

const LfImageFormat lf_s_record_format = {
    .names = {"srec", "s19", "mot", "motorola"},
    .summary = "Motorola S-records",
    .recognises = recognises,
    .read = read_s_records,
    .write = write_s_records,
};
