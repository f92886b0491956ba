#include "format/capture/lines.h"

#include <errno.h>
#include <string.h>
#include <zlib.h>

#include "base/error.h"
#include "base/text.h"

#define BLOCK_SIZE ((size_t)64 << 10)
#define ENCODING_SAMPLE_SIZE 1024
#define GZIP_WINDOW_BITS (MAX_WBITS + 16)
/* A block of UTF-16 grows by at most half as UTF-8. */
#define TEXT_CAPACITY (LF_LINES_MAX_LENGTH + 2 * BLOCK_SIZE)

struct LfLines {
    FILE *file;
    const char *path;
    GError *fault;

    bool zipped, inside_member;
    z_stream zip;
    size_t unzipped;
    uint8_t packed[BLOCK_SIZE];

    bool started, ended;
    size_t unit_size;
    bool big_endian, after_cr;
    uint8_t block[BLOCK_SIZE];

    char *text;
    size_t start, end, number;
    bool unfinished;
};

LfLines *lf_lines_new(FILE *file, const char *path)
{
    LfLines *lines = g_new0(LfLines, 1);
    lines->file = file;
    lines->path = path;
    lines->text = g_malloc(TEXT_CAPACITY);
    lines->zip.next_in = lines->packed;
    lines->zip.avail_in = (uInt)fread(lines->packed, 1, 2, file);
    lines->zipped =
        lines->packed[0] == 0x1F && lines->packed[1] == 0x8B && inflateInit2(&lines->zip, GZIP_WINDOW_BITS) == Z_OK;
    return lines;
}

void lf_lines_free(LfLines *lines)
{
    if (lines->zipped)
        inflateEnd(&lines->zip);
    g_clear_error(&lines->fault);
    g_free(lines->text);
    g_free(lines);
}

static size_t read_plain(LfLines *lines)
{
    size_t peeked = lines->zip.avail_in;
    memcpy(lines->block, lines->packed, peeked);
    lines->zip.avail_in = 0;
    return peeked + fread(lines->block + peeked, 1, BLOCK_SIZE - peeked, lines->file);
}

static size_t read_zipped(LfLines *lines)
{
    z_stream *zip = &lines->zip;
    zip->next_out = lines->block;
    zip->avail_out = BLOCK_SIZE;
    int status = Z_OK;
    while (zip->avail_out > 0 && status == Z_OK) {
        if (zip->avail_in == 0) {
            zip->next_in = lines->packed;
            zip->avail_in = (uInt)fread(lines->packed, 1, BLOCK_SIZE, lines->file);
        }
        if (zip->avail_in == 0 && !lines->inside_member)
            break;
        status = inflate(zip, Z_NO_FLUSH);
        lines->inside_member = status != Z_STREAM_END;
        if (status == Z_STREAM_END)
            status = inflateReset(zip);
    }
    size_t size = BLOCK_SIZE - zip->avail_out;
    lines->unzipped += size;
    if (status != Z_OK)
        lf_fail(&lines->fault, LF_ERROR_INPUT, lines->path,
                "the gzip data is damaged or cut short; copy the file again");
    else if (lines->unzipped > LF_LINES_MAX_UNZIPPED)
        lf_fail(&lines->fault, LF_ERROR_INPUT, lines->path, "it unpacks to more than %zu MiB; gunzip it first",
                LF_LINES_MAX_UNZIPPED / LF_MIB);
    return size;
}

/* Returns the size of the byte-order mark. */
static size_t learn_encoding(LfLines *lines, size_t size)
{
    g_autoptr(GBytes) sample = g_bytes_new_static(lines->block, MIN(size, ENCODING_SAMPLE_SIZE));
    LfTextStyle style = {0};
    g_free(lf_text_decode(sample, &style));
    bool is_16 = style.encoding == LF_ENCODING_UTF16LE || style.encoding == LF_ENCODING_UTF16BE;
    bool is_32 = style.encoding == LF_ENCODING_UTF32LE || style.encoding == LF_ENCODING_UTF32BE;
    lines->unit_size = is_32 ? 4 : is_16 ? 2 : 1;
    lines->big_endian = style.encoding == LF_ENCODING_UTF16BE || style.encoding == LF_ENCODING_UTF32BE;
    if (lines->unit_size > 1)
        return style.bom ? lines->unit_size : 0;
    return size >= 3 && memcmp(lines->block, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
}

static size_t narrow(const LfLines *lines, const uint8_t *bytes, size_t size, char *out)
{
    size_t length = 0, width = lines->unit_size;
    for (size_t at = 0; at + width <= size; at += width) {
        gunichar c = 0;
        for (size_t i = 0; i < width; i++)
            c = c << 8 | bytes[at + (lines->big_endian ? i : width - 1 - i)];
        length += (size_t)g_unichar_to_utf8(g_unichar_validate(c) ? c : '?', out + length);
    }
    return length;
}

/* Makes every line end LF. A NUL would hide the rest of its line, so it becomes a character that readers refuse. */
static size_t tidy(LfLines *lines, char *text, size_t size)
{
    if (!lines->after_cr && !memchr(text, '\r', size) && !memchr(text, '\0', size))
        return size;
    size_t length = 0;
    for (size_t i = 0; i < size; i++) {
        char c = text[i];
        if (c != '\n' || !lines->after_cr)
            text[length++] = (char)(c == '\r' ? '\n' : c == '\0' ? '\x7F' : c);
        lines->after_cr = c == '\r';
    }
    return length;
}

static void fill(LfLines *lines)
{
    memmove(lines->text, lines->text + lines->start, lines->end - lines->start);
    lines->end -= lines->start;
    lines->start = 0;

    size_t size = lines->zipped ? read_zipped(lines) : read_plain(lines);
    if (!lines->fault && ferror(lines->file))
        lf_fail(&lines->fault, LF_ERROR_INPUT, lines->path, "cannot read it: %s", g_strerror(errno));
    lines->ended = size < BLOCK_SIZE || lines->fault;

    size_t skip = lines->started ? 0 : learn_encoding(lines, size);
    lines->started = true;
    char *out = lines->text + lines->end;
    size -= skip;
    if (lines->unit_size == 1)
        memcpy(out, lines->block + skip, size);
    else
        size = narrow(lines, lines->block + skip, size, out);
    lines->end += tidy(lines, out, size);
}

char *lf_lines_peek(LfLines *lines, size_t size)
{
    if (!lines->started)
        fill(lines);
    return g_strndup(lines->text + lines->start, MIN(size, lines->end - lines->start));
}

char *lf_lines_next(LfLines *lines)
{
    while (!lines->fault) {
        char *line = lines->text + lines->start;
        size_t left = lines->end - lines->start;
        char *newline = memchr(line, '\n', left);
        if (newline || (lines->ended && left > 0)) {
            size_t length = newline ? (size_t)(newline - line) : left;
            line[length] = '\0';
            lines->start += MIN(length + 1, left);
            lines->unfinished = !newline;
            lines->number++;
            return line;
        }
        if (lines->ended)
            break;
        if (left > LF_LINES_MAX_LENGTH)
            lf_fail_line(&lines->fault, lines->path, lines->number + 1,
                         "the line is longer than %zu MiB; the file is damaged, or is not a capture",
                         LF_LINES_MAX_LENGTH / LF_MIB);
        else
            fill(lines);
    }
    return NULL;
}

size_t lf_lines_number(const LfLines *lines)
{
    return lines->number;
}

bool lf_lines_is_unfinished(const LfLines *lines)
{
    return lines->unfinished;
}

bool lf_lines_finish(LfLines *lines, GError **error)
{
    if (!lines->fault)
        return true;
    g_propagate_error(error, g_steal_pointer(&lines->fault));
    return false;
}
