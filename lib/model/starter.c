/* A new project is the chip's sample. */
#include <string.h>

#include "base/embedded.h"
#include "model/project.h"

/* The sample of `model_chip`, made out to `chip`. NULL if it does not suit that chip. */
static LfProject *adapt_sample(const LfChip *model_chip, const LfChip *chip)
{
    g_autofree char *path = g_strdup_printf("samples/%s.yaml", model_chip->name);
    g_autofree char *old_line = g_strconcat("\nchip: ", model_chip->name, NULL);
    g_autofree char *new_line = g_strconcat("\nchip: ", chip->name, NULL);
    for (const LfEmbeddedFile *file = lf_embedded_files; file->path; file++) {
        if (strcmp(file->path, path) != 0)
            continue;
        GString *text = g_string_new(file->text);
        g_string_replace(text, old_line, new_line, 1);
        g_autoptr(GBytes) bytes = g_string_free_to_bytes(text);
        return lf_project_parse(bytes, "untitled.yaml", chip, NULL);
    }
    return NULL;
}

LfProject *lf_project_new(const LfChip *chip, GError **error)
{
    LfProject *project = adapt_sample(chip, chip);
    /* A chip from a file borrows the first sample that its tables can hold. */
    const LfChip *relative = NULL;
    for (size_t i = 0; !project && (relative = lf_chip_builtin_of_kind(chip->kind, i)); i++)
        project = adapt_sample(relative, chip);
    if (!project)
        lf_fail(error, LF_ERROR_INPUT, NULL,
                "no sample fits the tables of %s; start from a built-in chip's, and adapt it", chip->name);
    return project;
}
