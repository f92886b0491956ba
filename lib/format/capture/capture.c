#include "format/capture/capture.h"

#include <errno.h>
#include <string.h>

#include "format/capture/formats.h"
#include "format/capture/piped.h"

#define SALEAE_MAGIC "<SALEAE>"
/* Enough for LF_CAPTURE_HEAD_SIZE characters in any encoding. */
#define PIPED_HEAD_SIZE (4 * LF_CAPTURE_HEAD_SIZE + 4)

typedef struct {
    bool (*detect)(const char *head);
    bool (*read)(LfLines *lines, LfSpi *spi, GError **error);
} TextFormat;

static const TextFormat text_formats[] = {
    {lf_vcd_detect, lf_vcd_read},
    {lf_logic_csv_detect, lf_logic_csv_read},
};

typedef FILE OpenFile;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OpenFile, fclose)

typedef enum { CONTAINER_TEXT, CONTAINER_ZIP, CONTAINER_SALEAE } Container;

static Container find_container(FILE *file)
{
    uint8_t magic[sizeof SALEAE_MAGIC - 1] = {0};
    size_t size = fread(magic, 1, sizeof magic, file);
    rewind(file);
    if (memcmp(magic, SALEAE_MAGIC, sizeof magic) == 0)
        return CONTAINER_SALEAE;
    return lf_session_detect(magic, size) ? CONTAINER_ZIP : CONTAINER_TEXT;
}

static const TextFormat *find_text_format(LfLines *lines)
{
    g_autofree char *head = lf_lines_peek(lines, LF_CAPTURE_HEAD_SIZE);
    for (size_t i = 0; i < G_N_ELEMENTS(text_formats); i++)
        if (text_formats[i].detect(head))
            return &text_formats[i];
    return NULL;
}

static FILE *open_memory(const void *data, size_t size)
{
    return fmemopen((void *)(size ? data : ""), size, "rb");
}

static bool detect(FILE *file)
{
    if (find_container(file) != CONTAINER_TEXT)
        return true;
    g_autoptr(LfLines) lines = lf_lines_new(file, "");
    return find_text_format(lines) != NULL;
}

bool lf_capture_detect(const uint8_t *head, size_t size)
{
    g_autoptr(OpenFile) file = open_memory(head, size);
    return file && detect(file);
}

bool lf_capture_detect_file(const char *path)
{
    bool is_regular = strcmp(path, "-") != 0 && g_file_test(path, G_FILE_TEST_IS_REGULAR);
    g_autoptr(OpenFile) file = is_regular ? fopen(path, "rbe") : NULL;
    return file && detect(file);
}

static bool read_text(FILE *file, const char *path, LfSpi *spi, GError **error)
{
    g_autoptr(LfLines) lines = lf_lines_new(file, path);
    const TextFormat *format = find_text_format(lines);
    if (format)
        return format->read(lines, spi, error);
    return lf_lines_finish(lines, error) &&
           lf_fail(error, LF_ERROR_INPUT, path,
                   "it is not a capture; give VCD, a sigrok session or CSV of logic levels");
}

static bool read_levels(FILE *file, const char *path, LfSpi *spi, GError **error)
{
    Container container = find_container(file);
    if (container == CONTAINER_ZIP)
        return lf_session_read(file, spi, error);
    if (container == CONTAINER_SALEAE)
        return lf_fail(error, LF_ERROR_INPUT, path,
                       "this is Saleae's binary export of one channel; export the raw digital channels as CSV instead");
    return read_text(file, path, spi, error);
}

static bool import(FILE *file, const char *path, const LfOptions *options, LfEpaper *epaper, LfFindings *notes,
                   GError **error)
{
    if (!file)
        return lf_fail(error, LF_ERROR_INPUT, path, "cannot read it: %s", g_strerror(errno));
    g_autoptr(LfSpi) spi = lf_spi_new(epaper->chip, path, options);
    return read_levels(file, path, spi, error) && lf_spi_finish(spi, epaper, notes, error);
}

bool lf_capture_import(const char *path, const LfOptions *options, LfEpaper *epaper, LfFindings *notes, GError **error)
{
    g_autoptr(OpenFile) file = fopen(path, "rbe");
    return import(file, path, options, epaper, notes, error);
}

bool lf_capture_import_bytes(GBytes *bytes, const char *path, const LfOptions *options, LfEpaper *epaper,
                             LfFindings *notes, GError **error)
{
    g_autoptr(OpenFile) file = open_memory(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    return import(file, path, options, epaper, notes, error);
}

static GBytes *read_rest(GBytes *head, GError **error)
{
    g_autoptr(GBytes) rest = lf_file_read("-", LF_MAX_FILE_SIZE, error);
    if (!rest)
        return NULL;
    GByteArray *all = g_bytes_unref_to_array(g_bytes_ref(head));
    g_byte_array_append(all, g_bytes_get_data(rest, NULL), (guint)g_bytes_get_size(rest));
    return g_byte_array_free_to_bytes(all);
}

bool lf_capture_import_piped(const LfOptions *options, LfEpaper *epaper, GBytes **other, LfFindings *notes,
                             GError **error)
{
    const char *path = lf_file_label("-");
    g_autoptr(GBytes) head = lf_piped_read_head(PIPED_HEAD_SIZE);
    g_autoptr(OpenFile) start = open_memory(g_bytes_get_data(head, NULL), g_bytes_get_size(head));
    /* A zip archive has its directory at the end, so only text can be streamed. */
    if (!start || find_container(start) != CONTAINER_TEXT || !detect(start))
        return (*other = read_rest(head, error)) != NULL;

    *other = NULL;
    LfPiped piped = {.head = head};
    g_autoptr(OpenFile) file = lf_piped_open(&piped);
    g_autoptr(LfSpi) spi = lf_spi_new(epaper->chip, path, options);
    if (read_text(file, path, spi, error))
        return lf_spi_finish(spi, epaper, notes, error);
    if (!piped.too_long)
        return false;
    g_clear_error(error);
    return lf_fail(error, LF_ERROR_INPUT, path, "a capture from a pipe may have %zu MiB; save it to a file first",
                   LF_PIPED_MAX_SIZE / LF_MIB);
}
