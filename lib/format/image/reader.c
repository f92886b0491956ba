#include "format/image/reader.h"

#include <string.h>

#include "format/image/image.h"
#include "format/image/size.h"

#define EXCERPT_LENGTH 24

void lf_image_reader_init(LfImageReader *reader, const char *path, const LfChip *chip, LfFindings *notes)
{
    *reader = (LfImageReader){
        .path = path,
        .chip = chip,
        .notes = notes,
        .limit = lf_image_size_limit(chip),
        .any_length = chip && lf_image_size_of(chip) == 0,
        .bytes = g_byte_array_new(),
        .lines = g_array_new(FALSE, TRUE, sizeof(uint32_t)),
    };
}

void lf_image_reader_clear(LfImageReader *reader)
{
    g_clear_pointer(&reader->bytes, g_byte_array_unref);
    g_clear_pointer(&reader->lines, g_array_unref);
    g_clear_pointer(&reader->doubt, g_free);
}

uint32_t lf_image_reader_line(const LfImageReader *reader, size_t address)
{
    return address < reader->lines->len ? g_array_index(reader->lines, uint32_t, address) : 0;
}

static bool store(LfImageReader *reader, size_t address, const uint8_t *bytes, size_t size, size_t line, GError **error)
{
    size_t old_size = reader->bytes->len;
    if (address + size > old_size) {
        g_byte_array_set_size(reader->bytes, (guint)(address + size));
        g_array_set_size(reader->lines, (guint)(address + size));
        memset(reader->bytes->data + old_size, LF_BLANK_BYTE, address + size - old_size);
    }
    for (size_t i = 0; i < size; i++) {
        uint8_t *byte = &reader->bytes->data[address + i];
        uint32_t *given_on = &g_array_index(reader->lines, uint32_t, address + i);
        if (*given_on > 0 && *byte != bytes[i])
            return lf_fail_line(error, reader->path, line,
                                "two values for address 0x%04zX: %02X here and %02X on line %u; keep one dump in a "
                                "file, and read the chip again if two reads differ",
                                address + i, bytes[i], *byte, *given_on);
        *byte = bytes[i];
        *given_on = *given_on > 0 ? *given_on : (uint32_t)line;
    }
    return true;
}

bool lf_image_reader_put(LfImageReader *reader, uint64_t address, const uint8_t *bytes, size_t size, size_t line,
                         GError **error)
{
    if (size == 0)
        return true;
    if (address < reader->limit && size <= reader->limit - address)
        return store(reader, (size_t)address, bytes, size, line, error);
    /* A dummy byte pushes the last one over the end. */
    g_autofree char *failed_read = lf_image_failed_read(reader->bytes->data, reader->bytes->len, reader->chip);
    return lf_fail_line(
        error, reader->path, line, "address 0x%04" G_GINT64_MODIFIER "X is beyond the chip, whose last is 0x%04zX; %s",
        MAX(address, (uint64_t)reader->limit), reader->limit - 1,
        failed_read && lf_image_reader_line(reader, 0) > 0 ? failed_read
                                                           : "save the image alone, with addresses from 0");
}

bool lf_image_reader_append(LfImageReader *reader, const uint8_t *bytes, size_t size, size_t line, GError **error)
{
    size_t limit = MAX(reader->limit, LF_IMAGE_MAX_SIZE);
    if (reader->bytes->len + size > limit)
        return lf_fail_line(error, reader->path, line,
                            "more than %zu bytes of data, which fits no chip; keep one image in a file", limit);
    return store(reader, reader->bytes->len, bytes, size, line, error);
}

void lf_image_reader_doubt(LfImageReader *reader, size_t line, const char *format, ...)
{
    if (reader->doubt)
        return;
    va_list arguments;
    va_start(arguments, format);
    reader->doubt = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    reader->doubt_line = line;
}

/* DOS ends a text with Ctrl-Z. */
static bool is_padding(char character)
{
    return g_ascii_isspace(character) || character == '\x1a';
}

bool lf_line_next(LfLine *line)
{
    if (*line->next == '\0')
        return false;
    line->start = line->end = line->next;
    while (*line->end != '\n' && *line->end != '\0')
        line->end++;
    line->next = line->end + (*line->end == '\n');
    line->number++;
    while (line->start < line->end && is_padding(*line->start))
        line->start++;
    while (line->end > line->start && is_padding(line->end[-1]))
        line->end--;
    return true;
}

bool lf_line_is_comment(const LfLine *line, const char *at)
{
    if (at >= line->end || *at == '#' || *at == ';')
        return true;
    if (at[0] != '/')
        return false;
    return at[1] == '/' || (at[1] == '*' && g_strstr_len(at, line->end - at, "*/") == line->end - 2);
}

size_t lf_hex_run(const char *at)
{
    size_t length = 0;
    while (g_ascii_isxdigit(at[length]))
        length++;
    return length;
}

uint8_t lf_hex_pair(const char *at)
{
    return (uint8_t)(g_ascii_xdigit_value(at[0]) * 16 + g_ascii_xdigit_value(at[1]));
}

LfExcerpt lf_excerpt_between(const char *at, const char *end)
{
    const char *stop = at;
    for (unsigned i = 0; i < EXCERPT_LENGTH && stop < end; i++)
        stop = g_utf8_next_char(stop);
    g_autofree char *text = g_strdup_printf("%.*s%s", (int)(stop - at), at, stop < end ? "..." : "");
    return lf_excerpt(text);
}
