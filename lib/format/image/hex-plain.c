/* Bytes without addresses. Only the total shows that a row is lost, so the reader notes where that may have been. */
#include "format/image/hex-row.h"
#include "format/image/size.h"

/* No chatter has this many bytes in a row. */
#define LONG_ROW 8

/* The label that more than half of the bytes have, by Boyer and Moore's vote. */
static uint32_t usual_label(const LfHexRows *rows)
{
    uint32_t label = 0;
    int64_t lead = 0;
    for (guint i = 0; i < rows->rows->len; i++) {
        const LfHexRow *row = lf_hex_row(rows, i);
        lead += row->label == label ? (int64_t)row->size : -(int64_t)row->size;
        if (lead < 0) {
            label = row->label;
            lead = -lead;
        }
    }
    return label;
}

static bool is_data(const LfHexRow *row, uint32_t label)
{
    return !row->address && (row->label == label || row->size >= LONG_ROW);
}

/* A log's banner and footer can hold a number on a line of its own. Returns the bytes between them. */
static size_t trim_chatter(const LfHexRows *rows, uint32_t label, uint32_t usual_size, guint *first, guint *end)
{
    uint32_t long_size = MIN(usual_size, LONG_ROW);
    while (!is_data(lf_hex_row(rows, *first), label) || lf_hex_row(rows, *first)->size < long_size)
        if (++*first == *end)
            return 0;
    while (!is_data(lf_hex_row(rows, *end - 1), label) || lf_hex_row(rows, *end - 1)->size < long_size)
        --*end;
    if (*end < rows->rows->len && lf_hex_row(rows, *end)->line == lf_hex_row(rows, *end - 1)->line + 1)
        ++*end;
    size_t size = 0;
    for (guint i = *first; i < *end; i++)
        size += is_data(lf_hex_row(rows, i), label) ? lf_hex_row(rows, i)->size : 0;
    return size;
}

bool lf_hex_read_plain(LfImageReader *reader, const LfHexRows *rows, GError **error)
{

    uint32_t usual_size = lf_hex_rows_usual_size(rows, false), label = usual_label(rows);
    guint first = 0, end = rows->rows->len;
    if (reader->any_length || !lf_image_size_fits(trim_chatter(rows, label, usual_size, &first, &end), reader->chip)) {
        first = 0;
        end = rows->rows->len;
    }

    const LfHexRow *previous = NULL;
    size_t gap_line = 0;
    for (guint i = 0; i < rows->rows->len; i++) {
        const LfHexRow *row = lf_hex_row(rows, i);
        if (!is_data(row, label))
            continue;
        if (i < first || i >= end) {
            if (i + 1 == first || i == end)
                lf_note(reader->notes, "%s: line %u looks like hex, but is taken for a message beside the dump",
                        reader->path, row->line);
            continue;
        }
        if (previous && previous->size != usual_size)
            lf_image_reader_doubt(reader, previous->line, "this row has %u bytes where most have %u, so check it",
                                  previous->size, usual_size);
        if (previous && row->line > previous->line + 1 && gap_line == 0)
            gap_line = previous->line + 1;
        if (!lf_image_reader_append(reader, rows->bytes->data + row->first, row->size, row->line, error))
            return false;
        previous = row;
    }
    if (gap_line > 0)
        lf_image_reader_doubt(reader, gap_line, "this line is not a row of hex bytes, so check it");
    if (previous)
        lf_image_reader_doubt(reader, previous->line,
                              "the bytes end here; a row may be missing or doubled, so dump them again with addresses");
    return true;
}
