/* Sorts the files of an e-paper import into captures, range blobs and driver sources. */
#include <string.h>

#include "base/text.h"
#include "format/capture/capture.h"
#include "format/image/project-text.h"
#include "format/kind.h"
#include "format/range.h"
#include "format/source/arrays.h"
#include "format/source/files.h"
#include "format/source/waveforms.h"
#include "format/writes/sets.h"

static const LfOptionSpec capture_options[] = {LF_CAPTURE_OPTIONS, {0}};
static const LfOptionSpec source_options[] = {LF_OPTION_DEFINE, {0}};

typedef struct {
    LfEpaper *epaper;
    const LfOptions *options;
    LfFindings *notes;
    GArray *sources;
    bool has_capture;
} Import;

static bool import_binary(const Import *import, const char *path, GBytes *bytes, GError **error)
{
    const LfChip *chip = import->epaper->chip;
    const LfEpaperChip *details = lf_epaper_chip(chip);
    size_t size = g_bytes_get_size(bytes);
    if (size == details->bank_size || size == lf_epaper_chip_image_size(details))
        return lf_fail(error, LF_ERROR_INPUT, path, "it is an OTP image; use `lutforge decode`");
    if (size != details->range_size)
        return lf_fail(error, LF_ERROR_INPUT, path,
                       "it is neither text nor a capture, and holds %zu bytes where a range of %s has %zu%s", size,
                       chip->name, details->range_size,
                       lf_is_solomon_size(size)
                           ? "; that is the size of a Solomon (SSD16xx) table, which this chip cannot run"
                           : "; import a driver's source, a capture or one range");
    g_autofree char *name = g_path_get_basename(path[0] == '<' ? "range" : path);
    name[strcspn(name + 1, ".") + 1] = 0;
    g_autofree char *valid_name = g_utf8_make_valid(name, -1);
    return lf_range_import(g_bytes_get_data(bytes, NULL), valid_name, path, import->options, import->epaper,
                           import->notes, error);
}

/* A short run of zeros and small numbers can pass for UTF-16, but that never has an odd size. */
static bool is_binary(GBytes *bytes)
{
    size_t size;
    const uint8_t *data = g_bytes_get_data(bytes, &size);
    return (size % 2 == 1 && size <= LF_MAX_RANGE_SIZE && memchr(data, 0, size)) || !lf_text_is_likely(bytes);
}

static bool add_file(Import *import, const char *path, GError **error)
{
    if (lf_capture_detect_file(path)) {
        import->has_capture = true;
        return lf_capture_import(path, import->options, import->epaper, import->notes, error);
    }
    g_autoptr(GBytes) bytes = NULL;
    if (g_str_equal(path, "-") ? !lf_capture_import_piped(import->options, import->epaper, &bytes, import->notes, error)
                               : !(bytes = lf_file_read(path, LF_MAX_FILE_SIZE, error)))
        return false;
    if (!bytes) {
        import->has_capture = true;
        return true;
    }
    size_t size;
    const uint8_t *data = g_bytes_get_data(bytes, &size);
    const char *label = lf_file_label(path);
    if (size > 0 && lf_capture_detect(data, MIN(size, LF_CAPTURE_HEAD_SIZE))) {
        import->has_capture = true;
        return lf_capture_import_bytes(bytes, label, import->options, import->epaper, import->notes, error);
    }
    if (size > 0 && is_binary(bytes))
        return import_binary(import, label, bytes, error);
    return lf_source_files_add(import->sources, path, bytes, error);
}

static bool import_sources(const Import *import, GError **error)
{
    const LfSourceText *sources = (const LfSourceText *)import->sources->data;
    if (import->sources->len == 0)
        return lf_options_refuse_unused(import->options, source_options, NULL, "captures and range blobs", error);
    if (lf_text_resembles_project(sources[0].text, sources[0].path) == LF_SURELY_PROJECT)
        return lf_fail(error, LF_ERROR_INPUT, sources[0].path,
                       "it is a project already; every other command takes it as it is");
    return lf_source_import_waveforms(sources, import->sources->len, import->options, import->epaper, import->notes,
                                      error);
}

static void *import_epaper(const LfChip *chip, const char *const *paths, const LfOptions *options, LfFindings *notes,
                           GError **error)
{
    g_autoptr(LfEpaper) epaper = lf_epaper_new(chip);
    g_autoptr(GArray) sources = lf_source_files_new();
    Import import = {epaper, options, notes, sources, false};
    for (; *paths; paths++)
        if (!add_file(&import, *paths, error))
            return NULL;
    if (!import.has_capture &&
        !lf_options_refuse_unused(options, capture_options, NULL, "files that are not captures", error))
        return NULL;
    return import_sources(&import, error) ? g_steal_pointer(&epaper) : NULL;
}

const LfImporter lf_epaper_importer = {
    .options =
        (const LfOptionSpec[]){
            LF_OPTION_DEFINE,
            {"mode", 0, "kw|kwr", "read e-paper LUTs in this mode, whatever the driver selects"},
            LF_CAPTURE_OPTIONS,
            {0},
        },
    .import = import_epaper,
};
