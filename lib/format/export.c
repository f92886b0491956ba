#include "format/export.h"

#include <string.h>

#include "base/file.h"
#include "base/table.h"

static const LfExporter *const *const exporters[LF_KIND_COUNT] = {
    [LF_KIND_EPAPER] = lf_epaper_exporters,
    [LF_KIND_GAMMA] = lf_gamma_exporters,
    [LF_KIND_FONT] = lf_font_exporters,
    [LF_KIND_STN] = lf_stn_exporters,
};

const LfExporter *lf_exporter(LfKind kind, size_t index)
{
    for (size_t i = 0; exporters[kind][i]; i++)
        if (i == index)
            return exporters[kind][i];
    return NULL;
}

const LfOptionSpec *lf_export_options(size_t index)
{
    const LfExporter *exporter;
    for (LfKind kind = 0; kind < LF_KIND_COUNT; kind++)
        for (size_t i = 0; (exporter = lf_exporter(kind, i)); i++)
            if (exporter->options && index-- == 0)
                return exporter->options;
    return NULL;
}

void lf_export_append_formats(GString *out)
{
    for (LfKind kind = 0; kind < LF_KIND_COUNT; kind++) {
        g_autoptr(GPtrArray) names = g_ptr_array_new();
        const LfChip *chip;
        for (size_t i = 0; (chip = lf_chip_builtin_of_kind(kind, i)); i++)
            g_ptr_array_add(names, chip->name);
        g_ptr_array_add(names, NULL);
        g_autofree char *chips = lf_join_words((const char *const *)names->pdata, "and");
        g_string_append_printf(out, "\nFormats for %s:\n", chips);

        g_autoptr(LfTable) table = lf_table_new("lll");
        const LfExporter *exporter;
        for (size_t i = 0; (exporter = lf_exporter(kind, i)); i++)
            lf_table_row(table, "%s\t%s\t%s", exporter->name, exporter->extension ? exporter->extension : "",
                         exporter->summary);
        lf_table_append(table, "  ", out);
    }
}

/* People write both bb_epaper and bb-epaper. */
static bool is_same_name(const char *a, const char *b)
{
    g_autofree char *plain_a = g_strdelimit(g_strdup(a), "_", '-');
    g_autofree char *plain_b = g_strdelimit(g_strdup(b), "_", '-');
    return g_ascii_strcasecmp(plain_a, plain_b) == 0;
}

static bool has_extension(const char *path, const char *extension)
{
    if (!path || !extension || strlen(path) < strlen(extension))
        return false;
    return g_ascii_strcasecmp(path + strlen(path) - strlen(extension), extension) == 0;
}

static const LfExporter *pick_exporter(const LfChip *chip, const char *path, const char *wanted, GError **error)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    const LfExporter *exporter;
    for (size_t i = 0; (exporter = lf_exporter(chip->kind, i)); i++) {
        if (wanted ? is_same_name(wanted, exporter->name) : has_extension(path, exporter->extension))
            return exporter;
        g_ptr_array_add(names, (char *)exporter->name);
    }
    g_ptr_array_add(names, NULL);
    const char *const *choices = (const char *const *)names->pdata;

    if (!choices[0]) {
        lf_fail(error, LF_ERROR_INPUT, NULL, "%s has no export formats; `lutforge build` writes what it holds",
                chip->name);
    } else if (wanted) {
        g_autofree char *remedy = lf_suggest(wanted, choices);
        lf_fail(error, LF_ERROR_INPUT, NULL, "'%s' is not an export format of %s; %s", lf_excerpt(wanted).text,
                chip->name, remedy);
    } else {
        g_autofree char *list = lf_join_words(choices, "or");
        lf_fail(error, LF_ERROR_INPUT, NULL, "the output's name does not tell the format; give --to with %s", list);
    }
    return NULL;
}

GBytes *lf_project_export_bytes(const LfProject *project, const char *path, const LfOptions *options, LfFindings *notes,
                                GError **error)
{
    const LfChip *chip = lf_project_chip(project);
    const LfExporter *exporter = pick_exporter(chip, path, lf_options_get(options, "to"), error);
    if (!exporter)
        return NULL;

    g_autofree char *subject = g_strdup_printf("the format %s of %s", exporter->name, chip->name);
    const LfOptionSpec *offered;
    for (size_t i = 0; (offered = lf_export_options(i)); i++)
        if (!lf_options_refuse_unused(options, offered, exporter->options, subject, error))
            return NULL;

    g_autoptr(GString) out = g_string_new(NULL);
    if (!exporter->write(lf_project_model(project), options, out, notes, error))
        return NULL;
    return g_string_free_to_bytes(g_steal_pointer(&out));
}

bool lf_project_export(const LfProject *project, const char *path, const LfOptions *options, LfFindings *notes,
                       GError **error)
{
    static const LfOptionSpec own[] = {{.name = "to", .argument = "FORMAT"}, {0}};
    if (!lf_options_refuse_unknown(options, own, lf_export_options, error))
        return false;
    g_autoptr(GBytes) bytes = lf_project_export_bytes(project, path, options, notes, error);
    return bytes && lf_file_write_bytes(path, bytes, error);
}
