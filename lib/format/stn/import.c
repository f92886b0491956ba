/* An STN controller's set-up from its init sequence: hex text, an image, or an array in a driver's source. */
#include "format/stn/import.h"

#include <string.h>

#include "base/file.h"
#include "base/text.h"
#include "format/image/image.h"
#include "format/kind.h"
#include "format/source/arrays.h"
#include "stn/sequence.h"

#define MAX_NAMES_LISTED 12

/* Signed types hold bytes too. */
static GBytes *bytes_of(const LfSourceArray *array, GError **error)
{
    if (array->fault) {
        lf_fail(error, LF_ERROR_INPUT, array->place, "%s: %s", lf_excerpt(array->name).text, array->fault);
        return NULL;
    }
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    for (size_t i = 0; i < array->count; i++) {
        if (array->values[i] < INT8_MIN || array->values[i] > UINT8_MAX) {
            lf_fail(error, LF_ERROR_INPUT, array->place,
                    "%s holds %" G_GINT64_FORMAT ", which is no byte; leave only the command bytes in it",
                    lf_excerpt(array->name).text, array->values[i]);
            return NULL;
        }
        g_byte_array_append(bytes, &(uint8_t){(uint8_t)array->values[i]}, 1);
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}

static char *list_names(const GPtrArray *arrays)
{
    GString *names = g_string_new(NULL);
    for (size_t i = 0; i < MIN(arrays->len, MAX_NAMES_LISTED); i++)
        g_string_append_printf(names, "%s%s", i ? ", " : "",
                               lf_excerpt(((const LfSourceArray *)arrays->pdata[i])->name).text);
    g_string_append(names, arrays->len > MAX_NAMES_LISTED ? ", ..." : "");
    return g_string_free(names, false);
}

/* One that cannot be evaluated has only its name to go by. */
static bool is_candidate(const LfChip *chip, const LfSourceArray *array, const char *wanted)
{
    if (wanted)
        return g_str_equal(array->name, wanted);
    if (array->fault)
        return g_regex_match_simple("init", array->name, G_REGEX_CASELESS, 0);
    g_autoptr(GBytes) bytes = bytes_of(array, NULL);
    return bytes && lf_stn_is_init_sequence(lf_stn_chip(chip), bytes);
}

static const LfSourceArray *choose_array(const LfChip *chip, const GPtrArray *arrays, const char *wanted,
                                         const char *path, GError **error)
{
    if (!wanted && arrays->len == 1)
        return arrays->pdata[0];
    g_autoptr(GPtrArray) candidates = g_ptr_array_new();
    for (size_t i = 0; i < arrays->len; i++)
        if (is_candidate(chip, arrays->pdata[i], wanted))
            g_ptr_array_add(candidates, arrays->pdata[i]);
    if (candidates->len == 1)
        return candidates->pdata[0];

    g_autofree char *names = list_names(candidates->len ? candidates : arrays);
    if (arrays->len == 0)
        lf_fail(error, LF_ERROR_INPUT, path, "there is no array here; list the init bytes in one, or as hex text");
    else if (wanted && candidates->len)
        lf_fail(error, LF_ERROR_INPUT, path, "%u arrays are called %s; rename all but one", candidates->len,
                lf_excerpt(wanted).text);
    else if (wanted)
        lf_fail(error, LF_ERROR_INPUT, path, "there is no array %s; give one of %s", lf_excerpt(wanted).text, names);
    else
        lf_fail(error, LF_ERROR_INPUT, path, "%s an init sequence; give --array with one of %s",
                candidates->len ? "more than one array looks like" : "no array looks like", names);
    return NULL;
}

/* A project's own bytes are what it builds, so the source is dropped. */
static LfStn *decode(const LfChip *chip, GBytes *bytes, const char *place, const LfOptions *options, LfFindings *notes,
                     GError **error)
{
    g_autoptr(LfStn) decoded = bytes ? lf_stn_decode(chip, bytes, place, options, notes, error) : NULL;
    return decoded ? lf_stn_copy(decoded) : NULL;
}

static LfStn *import_array(const LfChip *chip, const GPtrArray *arrays, const char *path, const LfOptions *options,
                           LfFindings *notes, GError **error)
{
    const LfSourceArray *array = choose_array(chip, arrays, lf_options_get(options, "array"), path, error);
    g_autoptr(GBytes) bytes = array ? bytes_of(array, error) : NULL;
    if (!bytes)
        return NULL;
    lf_note(notes, "%s: read %zu bytes from %s", array->place, array->count, lf_excerpt(array->name).text);
    return decode(chip, bytes, array->place, options, notes, error);
}

LfStn *lf_stn_import_bytes(const LfChip *chip, GBytes *file, const char *path, const LfOptions *options,
                           LfFindings *notes, GError **error)
{
    g_autofree char *text = lf_text_is_likely(file) ? lf_text_decode(file, NULL) : NULL;
    if (text && (lf_options_get(options, "array") || (strchr(text, '=') && strpbrk(text, "{[(")))) {
        g_autoptr(GPtrArray) arrays = lf_source_arrays_of_text(text, path, options, error);
        if (!arrays)
            return NULL;
        if (arrays->len > 0 || lf_options_get(options, "array"))
            return import_array(chip, arrays, path, options, notes, error);
    }
    g_autoptr(GBytes) bytes = lf_image_parse(file, path, chip, notes, error);
    return decode(chip, bytes, path, options, notes, error);
}

static void *import(const LfChip *chip, const char *const *paths, const LfOptions *options, LfFindings *notes,
                    GError **error)
{
    if (paths[1]) {
        g_autoptr(GPtrArray) arrays = lf_source_arrays(paths, options, error);
        return arrays ? import_array(chip, arrays, NULL, options, notes, error) : NULL;
    }
    g_autoptr(GBytes) file = lf_file_read(paths[0], LF_MAX_FILE_SIZE, error);
    return file ? lf_stn_import_bytes(chip, file, lf_file_label(paths[0]), options, notes, error) : NULL;
}

const LfImporter lf_stn_importer = {
    .options =
        (const LfOptionSpec[]){
            {"duty", 0, "1/N", "the duty that the module's pins select (default 1/65)"},
            {"array", 0, "NAME", "the array to read, where a source has several"},
            LF_OPTION_DEFINE,
            {0},
        },
    .import = import,
};
