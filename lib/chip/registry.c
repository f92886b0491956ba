/* The chips that a process knows. This file defines public functions only, so that the draw and device libraries,
 * which carry their own copy of the core's internals, still share the one registry of liblutforge. */
#include <string.h>

#include "base/file.h"
#include "chip/chip.h"

/* Descriptions by their text. Each is parsed when first asked for, which keeps start-up short. */
static GHashTable *loaded;
static GMutex loaded_lock;

static const LfChip *load_once(const char *text, const char *path, GError **error)
{
    g_mutex_lock(&loaded_lock);
    if (!loaded)
        loaded = g_hash_table_new(g_str_hash, g_str_equal);
    LfChip *chip = g_hash_table_lookup(loaded, text);
    if (!chip && (chip = lf_chip_parse(text, path, error)))
        g_hash_table_insert(loaded, g_strdup(text), chip);
    g_mutex_unlock(&loaded_lock);
    return chip;
}

const LfChip *lf_chip_builtin(size_t index)
{
    /* Hashing a description's text at every call would show in a run over many images. */
    static const LfChip *known[64];
    const LfEmbeddedFile *file = index < G_N_ELEMENTS(known) ? lf_chip_builtin_file(index) : NULL;
    if (!file)
        return NULL;
    const LfChip *chip = g_atomic_pointer_get(&known[index]);
    if (!chip) {
        g_autoptr(GError) error = NULL;
        chip = load_once(file->text, file->path, &error);
        g_assert_no_error(error);
        g_atomic_pointer_set(&known[index], chip);
    }
    return chip;
}

const LfChip *lf_chip_find(const char *name, GError **error)
{
    if (strchr(name, '/') || g_str_has_suffix(name, ".yaml") || g_str_has_suffix(name, ".yml")) {
        g_autofree char *text = lf_file_read_text(name, error);
        return text ? load_once(text, name, error) : NULL;
    }
    g_autofree char *fault = NULL;
    const LfChip *chip = lf_chip_find_builtin(name, &fault);
    if (!chip)
        lf_fail(error, LF_ERROR_INPUT, NULL, "%s", fault);
    return chip;
}
