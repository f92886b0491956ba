#include "chip/chip.h"

#include <string.h>

#include "base/table.h"
#include "base/yaml-tabs.h"
#include "chip/setting.h"

#define DESCRIPTION_VERSION 1
#define BUILTIN_FOLDER "schemas/chips/"

static const char *const kind_keys[] = {"epaper", "gamma", "font", "stn", NULL};
static const LfChipReader *const readers[LF_KIND_COUNT] = {
    [LF_KIND_EPAPER] = &lf_epaper_chip_reader,
    [LF_KIND_GAMMA] = &lf_gamma_chip_reader,
    [LF_KIND_FONT] = &lf_font_chip_reader,
    [LF_KIND_STN] = &lf_stn_chip_reader,
};

void lf_chip_free(LfChip *chip)
{
    if (!chip)
        return;
    if (chip->details)
        readers[chip->kind]->free(chip->details);
    g_free(chip->name);
    g_strfreev(chip->aliases);
    g_free(chip->title);
    g_free(chip);
}

static char *load_name(LfLoader *loader, const LfNode *node)
{
    const char *name = "";
    if (lf_loader_text(loader, node, "a chip's name", &name) && lf_setting_check_word(loader, node, name) &&
        strchr(name, '/'))
        lf_loader_fail(loader, node, "a chip's name cannot have a slash, which marks a path; remove it");
    return g_strdup(name);
}

LfChip *lf_chip_parse(const char *text, const char *path, GError **error)
{
    static const char what[] = "a chip description";
    g_autoptr(LfYaml) yaml = lf_yaml_parse_tabbed(text, path, NULL, error);
    if (!yaml)
        return NULL;
    const LfNode *root = lf_yaml_root(yaml);
    g_autoptr(LfLoader) loader = lf_loader_new(path);
    g_autoptr(LfChip) chip = g_new0(LfChip, 1);
    int version = 0, kind = 0;
    if (lf_loader_keys(loader, root, what, NULL) &&
        lf_loader_integer(loader, lf_loader_need(loader, root, what, "lutforge_chip"), "lutforge_chip", 1,
                          DESCRIPTION_VERSION, &version) &&
        lf_loader_choice(loader, lf_loader_need(loader, root, what, "kind"), "kind", kind_keys, &kind)) {
        const char *title = "";
        lf_loader_text(loader, lf_loader_need(loader, root, what, "title"), "title", &title);
        chip->title = g_strdelimit(g_strdup(title), "\t\r\n", ' ');
        chip->name = load_name(loader, lf_loader_need(loader, root, what, "name"));
        const LfNode *aliases = lf_node_get(root, "aliases");
        const size_t alias_count = lf_loader_list(loader, aliases, "aliases") ? aliases->count : 0;
        chip->aliases = g_new0(char *, alias_count + 1);
        for (size_t i = 0; i < alias_count; i++)
            chip->aliases[i] = load_name(loader, aliases->values[i]);
        chip->kind = (LfKind)kind;
        chip->details = readers[kind]->read(loader, root);
    }
    return lf_loader_finish(loader, error) ? g_steal_pointer(&chip) : NULL;
}

const LfEmbeddedFile *lf_chip_builtin_file(size_t index)
{
    for (const LfEmbeddedFile *file = lf_embedded_files; file->path; file++) {
        if (g_str_has_prefix(file->path, BUILTIN_FOLDER) && index-- == 0)
            return file;
    }
    return NULL;
}

const LfChip *lf_chip_builtin_of_kind(LfKind kind, size_t index)
{
    const LfChip *chip = NULL;
    for (size_t i = 0; (chip = lf_chip_builtin(i)); i++) {
        if (chip->kind == kind && index-- == 0)
            break;
    }
    return chip;
}

bool lf_chip_is_called(const LfChip *chip, const char *name)
{
    g_autofree char *lower = g_ascii_strdown(name, -1);
    return strcmp(lower, chip->name) == 0 || g_strv_contains((const char *const *)chip->aliases, lower);
}

const LfChip *lf_chip_find_builtin(const char *name, char **fault)
{
    /* "HX8227-A" is how the datasheet writes hx8227a. */
    g_autoptr(GString) plain = g_string_ascii_down(g_string_new(name));
    g_string_replace(plain, "-", "", 0);
    g_autofree char *path = g_strconcat(BUILTIN_FOLDER, plain->str, ".yaml", NULL);
    for (size_t i = 0; lf_chip_builtin_file(i); i++) {
        if (strcmp(lf_chip_builtin_file(i)->path, path) == 0)
            return lf_chip_builtin(i);
    }
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    const LfChip *chip = NULL;
    for (size_t i = 0; (chip = lf_chip_builtin(i)); i++) {
        if (lf_chip_is_called(chip, plain->str))
            return chip;
        g_ptr_array_add(names, chip->name);
    }
    g_ptr_array_add(names, NULL);
    /* No "did you mean": a chip one digit away is another chip. */
    g_autofree char *list = lf_join_words((const char *const *)names->pdata, "or");
    *fault = g_strdup_printf("unknown chip '%s'; use %s, or give its description with --chip FILE.yaml",
                             lf_excerpt(name).text, list);
    return NULL;
}

const char *lf_chip_name(const LfChip *chip)
{
    return chip->name;
}

LfKind lf_chip_kind(const LfChip *chip)
{
    return chip->kind;
}

char *lf_chip_describe(const LfChip *chip)
{
    GString *out = g_string_new(NULL);
    g_string_append_printf(out, "%s: %s\n", chip->name, chip->title);
    if (chip->aliases[0]) {
        g_autofree char *aliases = lf_join_words((const char *const *)chip->aliases, "and");
        g_string_append_printf(out, "Also called %s.\n", aliases);
    }
    g_string_append_c(out, '\n');
    readers[chip->kind]->describe(chip, out);
    return g_string_free(out, false);
}

char *lf_chip_describe_all(void)
{
    g_autoptr(LfTable) table = lf_table_new("llll");
    lf_table_row(table, "chip\taliases\tkind\twhat it is");
    for (int kind = 0; kind < LF_KIND_COUNT; kind++) {
        const LfChip *chip = NULL;
        for (size_t i = 0; (chip = lf_chip_builtin_of_kind((LfKind)kind, i)); i++) {
            g_autofree char *aliases = g_strjoinv(", ", chip->aliases);
            lf_table_row(table, "%s\t%s\t%s\t%s", chip->name, aliases, readers[kind]->kind_name, chip->title);
        }
    }
    GString *out = g_string_new(NULL);
    lf_table_append(table, "", out);
    return g_string_free(out, false);
}
