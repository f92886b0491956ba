/* What Intel HEX and S-records share: one record a line, as a mark and then hex bytes that end in a checksum. */
#pragma once

#include "format/image/reader.h"

#define LF_RECORD_MAX_SIZE 260
#define LF_RECORD_DATA_SIZE 16 /* as written: the size that every programmer's software takes */

typedef struct {
    const char *name;
    size_t (*mark_length)(const char *at); /* 0 if no record starts here */
    size_t uncounted;                      /* the bytes of a record that its length byte leaves out */
    uint8_t sum;                           /* of all of them, the checksum included */
} LfRecordSyntax;

typedef struct {
    const char *mark; /* NULL once the text has ended */
    size_t size;
    uint8_t bytes[LF_RECORD_MAX_SIZE];
} LfRecord;

typedef struct {
    const LfRecordSyntax *syntax;
    const LfImageReader *reader;
    LfLine line;
    size_t record_line; /* of the last record read; 0 before the first */
    bool may_end;       /* the format sets this once what follows may be a log's chatter */
} LfRecordScan;

bool lf_records_recognise(const LfRecordSyntax *syntax, const char *text);
/* The next record, its length and checksum verified. */
bool lf_records_next(LfRecordScan *scan, LfRecord *record, GError **error);
/* `size` bytes from `offset`, the most significant first. */
uint32_t lf_record_number(const LfRecord *record, size_t offset, size_t size);
/* Appends a line: the mark, the length, `head`, `data` and the checksum. */
void lf_record_append(const LfRecordSyntax *syntax, const char *mark, const uint8_t *head, size_t head_size,
                      const uint8_t *data, size_t size, GString *out);
