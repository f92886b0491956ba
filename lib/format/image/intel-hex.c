/* Intel HEX: ":", length, 16-bit offset, type, data, checksum. */
#include "format/image/format.h"
#include "format/image/records.h"

enum { DATA, END, SEGMENT_BASE, SEGMENT_START, LINEAR_BASE, LINEAR_START };
enum { OFFSET_AT = 1, TYPE_AT = 3, DATA_AT = 4 };

static size_t mark_length(const char *at)
{
    return *at == ':' ? 1 : 0;
}

static const LfRecordSyntax syntax = {"an Intel HEX record", mark_length, .uncounted = 5, .sum = 0x00};

static bool recognises(const char *text)
{
    return lf_records_recognise(&syntax, text);
}

static bool read_intel_hex(LfImageReader *reader, const char *text, GError **error)
{
    LfRecordScan scan = {.syntax = &syntax, .reader = reader, .line = {.next = text}};
    LfRecord record;
    uint64_t base = 0;
    reader->sparse = true;
    for (;;) {
        if (!lf_records_next(&scan, &record, error))
            return false;
        if (!record.mark)
            break;
        size_t line = scan.record_line, size = record.bytes[0];
        uint8_t type = record.bytes[TYPE_AT];
        if (scan.may_end && type != END)
            return lf_fail_line(error, reader->path, line,
                                "a record follows the end record; if two files were joined, remove the first one's "
                                ":00000001FF");
        if (type == DATA) {
            uint64_t address = base + lf_record_number(&record, OFFSET_AT, 2);
            if (!lf_image_reader_put(reader, address, record.bytes + DATA_AT, size, line, error))
                return false;
        } else if (type == END && size == 0) {
            scan.may_end = true;
        } else if ((type == SEGMENT_BASE || type == LINEAR_BASE) && size == 2) {
            base = (uint64_t)lf_record_number(&record, DATA_AT, 2) << (type == LINEAR_BASE ? 16 : 4);
        } else if (type != SEGMENT_START && type != LINEAR_START) {
            return lf_fail_line(error, reader->path, line,
                                "Intel HEX has no record of type %02X with %zu bytes of data; save the file as plain "
                                "Intel HEX",
                                type, size);
        }
    }
    if (!scan.may_end)
        return lf_fail_line(error, reader->path, scan.record_line,
                            "the file is cut: it stops here, before its end record (:00000001FF); get it again");
    return true;
}

static void write_intel_hex(const uint8_t *bytes, size_t size, G_GNUC_UNUSED const char *stem, GString *out)
{
    for (size_t address = 0; address < size; address += LF_RECORD_DATA_SIZE) {
        const uint8_t head[] = {(uint8_t)(address >> 8), (uint8_t)address, DATA};
        lf_record_append(&syntax, ":", head, sizeof head, bytes + address, MIN(size - address, LF_RECORD_DATA_SIZE),
                         out);
    }
    g_string_append(out, ":00000001FF\n");
}

const LfImageFormat lf_intel_hex_format = {
    .names = {"hex", "ihex", "ihx", "intel"},
    .summary = "Intel HEX",
    .recognises = recognises,
    .read = read_intel_hex,
    .write = write_intel_hex,
};
