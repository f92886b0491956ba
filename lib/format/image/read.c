/* Telling what a file holds from its content, and bringing an image to its chip's size. */
#include <string.h>

#include "base/file.h"
#include "base/text.h"
#include "format/image/format.h"
#include "format/image/gzip.h"
#include "format/image/image.h"
#include "format/image/project-text.h"
#include "format/image/size.h"
#include "stn/sequence.h"

/* Text with fewer hex bytes than this is not taken for a damaged dump. */
#define MIN_DUMP_SIZE 16
/* A project has raw bytes in it too, but fewer than this. */
#define MIN_LOG_SIZE 1024
/* Room for init bytes with comments, but not for a bank. */
#define MAX_INIT_FILE_SIZE 2048

void lf_content_clear(LfContent *content)
{
    g_clear_pointer(&content->yaml, g_bytes_unref);
    g_clear_pointer(&content->image, g_bytes_unref);
}

static GBytes *pad(GBytes *bytes, size_t size)
{
    size_t given = g_bytes_get_size(bytes);
    uint8_t *padded = g_malloc(size);
    memcpy(padded, g_bytes_get_data(bytes, NULL), given);
    memset(padded + given, LF_BLANK_BYTE, size - given);
    return g_bytes_new_take(padded, size);
}

static bool starts_with_check_code(GBytes *bytes)
{
    return g_bytes_get_size(bytes) > 0 && *(const uint8_t *)g_bytes_get_data(bytes, NULL) == LF_CHECK_CODE;
}

/* Sketches written for smaller controllers read 4 KiB, which is a CG ROM's size. No row of a glyph is A5. */
static bool is_cut_otp(GBytes *bytes)
{
    size_t size = g_bytes_get_size(bytes);
    const LfChip *font = size < lf_image_size_limit(NULL) ? lf_chip_builtin_of_kind(LF_KIND_FONT, 0) : NULL;
    return font && size == lf_image_size_of(font) && starts_with_check_code(bytes);
}

/* `reader` is NULL for raw bytes. */
static GBytes *fit_to_chip(GBytes *bytes, const char *path, const LfChip *chip, const LfImageReader *reader,
                           LfFindings *notes, GError **error)
{
    size_t size = g_bytes_get_size(bytes);
    if (!chip && is_cut_otp(bytes)) {
        lf_fail(error, LF_ERROR_INPUT, path,
                "%zu bytes is the size of a CG ROM, but they start with an OTP's check code; read all %zu bytes of "
                "the OTP, or give --chip if this is a ROM",
                size, lf_image_size_limit(NULL));
        return NULL;
    }
    if (lf_image_size_is_whole(size, chip))
        return g_bytes_ref(bytes);
    if (lf_image_size_is_bank(size, chip)) {
        lf_note(notes, "%s holds a single bank of %zu bytes; it is taken as bank 0, with bank 1 blank", path, size);
        return pad(bytes, LF_BANKS * size);
    }
    if (lf_image_size_fits(size, chip))
        return g_bytes_ref(bytes);

    g_autofree char *sizes = lf_image_size_describe(chip);
    g_autofree char *failed_read = lf_image_failed_read(g_bytes_get_data(bytes, NULL), size, chip);
    bool has_doubt = !failed_read && reader && reader->doubt;
    const char *advice = has_doubt ? reader->doubt : "check that the file is the whole image and nothing more";
    if (lf_image_size_is_range(size, chip))
        advice = "it may be a single range, which 'lutforge import' reads";
    g_autofree char *place = has_doubt ? g_strdup_printf("%s:%zu", path, reader->doubt_line) : g_strdup(path);
    lf_fail(error, LF_ERROR_INPUT, place, "a size of %zu bytes %s: %s; %s", size,
            chip ? "does not fit the chip" : "fits no chip", sizes, failed_read ? failed_read : advice);
    return NULL;
}

static GBytes *fill_gaps(const LfImageReader *reader, GBytes *bytes, GError **error)
{
    size_t size = reader->bytes->len, given = 0;
    for (size_t address = 0; address < size; address++)
        given += lf_image_reader_line(reader, address) > 0 ? 1 : 0;
    if (given == size && lf_image_size_fits(size, reader->chip) && (reader->chip || !is_cut_otp(bytes)))
        return g_bytes_ref(bytes);
    if (reader->any_length) {
        lf_fail(error, LF_ERROR_INPUT, reader->path,
                "the addresses leave gaps, and FF there would be a command; save the bytes from address 0 on");
        return NULL;
    }
    lf_note(reader->notes, "%s gives %zu of %zu bytes; the gaps are taken as blank (FF)", reader->path, given,
            reader->limit);
    return pad(bytes, reader->limit);
}

static GBytes *image_of_text(LfImageReader *reader, const char *text, GError **error)
{
    const LfImageFormat *format = lf_image_format_of_text(text);
    if (!format->read(reader, text, error))
        return NULL;
    size_t size = reader->bytes->len;
    if (size == 0 && format != &lf_hex_text_format) {
        lf_fail(error, LF_ERROR_INPUT, reader->path, "the file holds no data; save the image again");
        return NULL;
    }
    if (size < (reader->any_length ? 1 : MIN_DUMP_SIZE) && format == &lf_hex_text_format) {
        lf_fail(error, LF_ERROR_INPUT, reader->path,
                "this is neither a project, which starts with 'lutforge: 1', nor an image (binary, Intel HEX, "
                "S-records, a C array or hex text)%s",
                size > 0 ? "; for init bytes, give --chip" : "");
        return NULL;
    }

    g_autoptr(GBytes) given = g_bytes_new(reader->bytes->data, size);
    g_autoptr(GBytes) bytes = reader->sparse ? fill_gaps(reader, given, error) : g_bytes_ref(given);
    return bytes ? fit_to_chip(bytes, reader->path, reader->chip, reader, reader->notes, error) : NULL;
}

static bool parse_text(GBytes *file, const char *path, const LfChip *chip, LfContent *content, LfFindings *notes,
                       GError **error)
{
    g_autofree char *text = lf_text_decode(file, NULL);
    LfResemblance resemblance = lf_text_resembles_project(text, path);
    if (resemblance != LF_SURELY_PROJECT) {
        g_auto(LfImageReader) reader;
        lf_image_reader_init(&reader, path, chip, notes);
        g_autoptr(GError) fault = NULL;
        content->image = image_of_text(&reader, text, &fault);
        if (content->image)
            return true;
        if (resemblance == LF_NO_PROJECT || reader.bytes->len >= MIN_LOG_SIZE) {
            g_propagate_error(error, g_steal_pointer(&fault));
            return false;
        }
    }
    content->yaml = g_bytes_ref(file);
    return true;
}

/* Raw bytes can pass for text: a few init bytes, or glyph rows that look like UTF-16. */
static bool is_raw_after_all(GBytes *file, const LfChip *chip)
{
    size_t size;
    const uint8_t *bytes = g_bytes_get_data(file, &size);
    size_t in_words = 0;
    for (size_t i = 0; i < size; i++)
        in_words += g_ascii_isalnum(bytes[i]) || bytes[i] == ' ' ? 1 : 0;
    g_autofree char *text = lf_text_decode(file, NULL);
    size_t wide = size / MAX((size_t)g_utf8_strlen(text, -1), 1);
    return lf_image_size_fits(size, chip) && 2 * in_words * wide < size;
}

static bool parse_unpacked(GBytes *file, const char *path, const LfChip *chip, LfContent *content, LfFindings *notes,
                           GError **error);

/* Init bytes have no size to go by, so without --chip they must look the part. */
static bool parse_init_bytes(GBytes *file, const char *path, LfContent *content)
{
    const LfChip *chip;
    for (size_t i = 0; g_bytes_get_size(file) <= MAX_INIT_FILE_SIZE && (chip = lf_chip_builtin_of_kind(LF_KIND_STN, i));
         i++) {
        if (parse_unpacked(file, path, chip, content, NULL, NULL) && content->image &&
            !starts_with_check_code(content->image) && lf_stn_is_init_sequence(lf_stn_chip(chip), content->image))
            return true;
        lf_content_clear(content);
    }
    return false;
}

static bool parse_unpacked(GBytes *file, const char *path, const LfChip *chip, LfContent *content, LfFindings *notes,
                           GError **error)
{
    size_t size = g_bytes_get_size(file);
    if (size == 0)
        return lf_fail(error, LF_ERROR_INPUT, path, "the file is empty; give a project or an image");

    if (!chip && parse_init_bytes(file, path, content))
        return true;

    if (lf_text_is_likely(file)) {
        /* With the chip named, any bytes of its size are an image, even those that spell text. */
        bool may_be_raw = chip && lf_image_size_is_whole(size, chip);
        g_autoptr(GError) fault = NULL;
        g_autoptr(LfFindings) doubtful_notes = may_be_raw ? lf_findings_new() : NULL;
        if (parse_text(file, path, chip, content, may_be_raw ? doubtful_notes : notes, &fault)) {
            const uint8_t *image = content->image ? g_bytes_get_data(content->image, NULL) : NULL;
            if (!may_be_raw || !image || image[0] == LF_CHECK_CODE || image[size / LF_BANKS] == LF_CHECK_CODE)
                return true;
            lf_content_clear(content);
        }
        if (!is_raw_after_all(file, chip)) {
            if (!may_be_raw) {
                g_propagate_error(error, g_steal_pointer(&fault));
                return false;
            }
            lf_warn(notes,
                    "%s looks like text, but is read as raw bytes since it has the chip's size; leave out --chip "
                    "to read it as text",
                    path);
        }
    }
    content->image = fit_to_chip(file, path, chip, NULL, notes, error);
    return content->image != NULL;
}

bool lf_content_parse(GBytes *file, const char *path, const LfChip *chip, LfContent *content, LfFindings *notes,
                      GError **error)
{
    *content = (LfContent){0};
    if (!lf_gzip_is(file))
        return parse_unpacked(file, path, chip, content, notes, error);

    bool may_be_raw = chip && lf_image_size_is_whole(g_bytes_get_size(file), chip);
    g_autoptr(GBytes) unpacked = lf_gzip_unpack(file, LF_MAX_FILE_SIZE, path, may_be_raw ? NULL : error);
    if (!unpacked && !may_be_raw)
        return false;
    return parse_unpacked(unpacked ? unpacked : file, path, chip, content, notes, error);
}

GBytes *lf_image_parse(GBytes *file, const char *path, const LfChip *chip, LfFindings *notes, GError **error)
{
    g_auto(LfContent) content = {0};
    if (lf_content_parse(file, path, chip, &content, notes, error) && content.yaml)
        lf_fail(error, LF_ERROR_INPUT, path, "this is a project, where an image is needed; run 'lutforge build' on it");
    return g_steal_pointer(&content.image);
}
