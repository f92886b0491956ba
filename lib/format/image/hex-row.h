/* The lines of a hex dump or a serial log that hold bytes. Which of them belong to the image is decided later. */
#pragma once

#include "format/image/reader.h"

#define LF_HEX_MAX_ROWS 200000

typedef struct {
    uint32_t line;
    uint32_t label;      /* a hash of the letters before the row, such as a logger's tag; 0 if there are none */
    const char *address; /* its digits, in the text; NULL if the row has none */
    uint32_t address_digits;
    uint32_t first, size;   /* of its bytes in LfHexRows.bytes */
    uint32_t group_digits;  /* of its first group of bytes */
    bool has_colon;         /* behind the address */
    bool has_prefix;        /* anything stands before the row */
    bool after_star;        /* a `*` line before it repeats the row before that */
    const char *lone_digit; /* the first byte written as one digit without 0x; or NULL */
    bool pads;              /* some byte has a leading zero */
} LfHexRow;

typedef struct {
    GArray *rows; /* of LfHexRow */
    GByteArray *bytes;
    size_t open_star; /* the line of a `*` that no row follows; or 0 */
} LfHexRows;

void lf_hex_rows_clear(LfHexRows *rows);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LfHexRows, lf_hex_rows_clear)

bool lf_hex_rows_scan(LfHexRows *rows, const LfImageReader *reader, const char *text, GError **error);
/* The row size that most of the bytes come in, among the rows with or without addresses. */
uint32_t lf_hex_rows_usual_size(const LfHexRows *rows, bool addressed);

static inline const LfHexRow *lf_hex_row(const LfHexRows *rows, size_t index)
{
    return &g_array_index(rows->rows, LfHexRow, index);
}

/* hex-addressed.c and hex-plain.c */
bool lf_hex_read_addressed(LfImageReader *reader, const LfHexRows *rows, GError **error);
bool lf_hex_read_plain(LfImageReader *reader, const LfHexRows *rows, GError **error);
