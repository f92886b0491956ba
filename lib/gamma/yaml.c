#include "base/text.h"
#include "chip/figure.h"
#include "gamma/curve-sheet.h"
#include "gamma/gamma.h"

#define PROJECT "the project"

static bool load_volts(LfLoader *loader, const LfNode *node, const char *what, double min, int32_t *microvolts)
{
    double volts = 0;
    if (!lf_figure_load(loader, node, what, LF_UNIT_VOLT, min, LF_GAMMA_MAX_VOLTS, &volts))
        return false;
    *microvolts = lf_microvolts(volts);
    return true;
}

static void load_references(LfGamma *gamma, LfLoader *loader, const LfNode *map)
{
    LfNumber names[LF_GAMMA_MAX_REFERENCES];
    const char *keys[LF_GAMMA_MAX_REFERENCES + 1] = {NULL};
    for (size_t i = 0; i < lf_gamma_reference_count(gamma); i++) {
        names[i] = lf_gamma_key(i);
        keys[i] = names[i].text;
    }
    if (!lf_loader_keys(loader, map, "references", keys))
        return;
    for (size_t i = 0; keys[i]; i++)
        load_volts(loader, lf_loader_need(loader, map, "references", keys[i]), keys[i], -LF_GAMMA_MAX_VOLTS,
                   &gamma->references_uv[i]);
}

static bool load_point(LfLoader *loader, const LfNode *node, LfCurvePoint *point)
{
    const char *text = NULL;
    point->line = node->line;
    if (node->type != LF_NODE_LIST || node->count != 2)
        return lf_loader_fail(loader, node,
                              "a point of lc is a voltage and its light; write [1.5 V, 87.2], with decimal points");
    if (!lf_loader_quantity(loader, node->values[0], "the voltage", LF_UNIT_VOLT, &point->volts) ||
        !lf_loader_text(loader, node->values[1], "the light", &text))
        return false;
    g_autofree char *copy = g_strdup(text);
    LfCell cell = lf_cell_read(copy);
    point->light = cell.value;
    if (cell.kind == LF_CELL_NUMBER && !(cell.ambiguous && cell.mark == ','))
        return true;
    return lf_loader_fail(loader, node->values[1], "the light cannot be '%s'; give a number, such as 87.2",
                          lf_excerpt(text).text);
}

static void load_points(LfGamma *gamma, LfLoader *loader, const LfNode *list)
{
    g_autofree LfCurvePoint *points = g_new0(LfCurvePoint, list->count);
    bool sound = true;
    for (size_t i = 0; i < list->count; i++)
        sound &= load_point(loader, list->values[i], &points[i]);
    if (!sound)
        return;
    LfCurveFault fault = {0};
    gamma->curve = lf_curve_new(points, list->count, &fault);
    if (gamma->curve)
        return;
    const LfNode *place = list;
    for (size_t i = list->count; i-- > 0;)
        if (list->values[i]->line == fault.line)
            place = list->values[i];
    lf_loader_fail(loader, place, "%s", fault.message);
    g_free(fault.message);
}

static void load_file(LfGamma *gamma, LfLoader *loader, const LfNode *node, const char *file)
{
    g_autofree char *folder = g_path_get_dirname(lf_loader_path(loader));
    g_autofree char *path = g_path_is_absolute(file) ? g_strdup(file) : g_build_filename(folder, file, NULL);
    g_autoptr(GError) error = NULL;
    gamma->curve_file = g_strdup(file);
    /* A pipe or a device could keep the project from ever loading. */
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        lf_loader_fail(loader, node, "there is no file '%s'; give the path of lc from the project's folder",
                       lf_excerpt(path).text);
        return;
    }
    gamma->curve = lf_curve_read(path, gamma->curve_columns, NULL, &error);
    if (!gamma->curve)
        lf_loader_fail(loader, node, "cannot read the LC curve:\n%s", error->message);
}

static void load_curve(LfGamma *gamma, LfLoader *loader, const LfNode *root)
{
    const LfNode *node = lf_node_get(root, "lc"), *columns = lf_node_get(root, "lc_columns");
    const char *text = NULL;
    if (columns && (!node || node->type != LF_NODE_SCALAR))
        lf_loader_fail(loader, columns, "lc_columns applies only when lc names a file; remove it");
    else if (lf_loader_text(loader, columns, "lc_columns", &text))
        gamma->curve_columns = g_strdup(text);

    if (node && node->type == LF_NODE_MAP)
        lf_loader_fail(loader, node, "lc cannot be a map; name a CSV file, or list points such as [1.5 V, 87.2]");
    else if (node && node->type == LF_NODE_LIST)
        load_points(gamma, loader, node);
    else if (lf_loader_text(loader, node, "lc", &text))
        load_file(gamma, loader, node, text);
}

static void load_target(LfGamma *gamma, LfLoader *loader, const LfNode *node)
{
    const char *text = NULL;
    g_autofree char *fault = NULL;
    if (lf_loader_text(loader, node, "target", &text) && !lf_target_parse(text, &gamma->target, &fault))
        lf_loader_fail(loader, node, "%s", fault);
}

LfGamma *lf_gamma_load(LfLoader *loader, const LfChip *chip, const LfNode *root)
{
    static const char *const keys[] = {LF_PROJECT_KEYS, "avdd", "references", "vcom", "vcom_swing",
                                       "target",        "lc",   "lc_columns", NULL};
    LfGamma *gamma = lf_gamma_new(chip, 0);
    if (!lf_loader_keys(loader, root, PROJECT, keys))
        return gamma;
    load_volts(loader, lf_loader_need(loader, root, PROJECT, "avdd"), "avdd", 1, &gamma->avdd_uv);
    load_references(gamma, loader, lf_loader_need(loader, root, PROJECT, "references"));
    gamma->vcom.given = load_volts(loader, lf_node_get(root, "vcom"), "vcom", -LF_GAMMA_MAX_VOLTS, &gamma->vcom.uv);
    gamma->vcom_swing.given =
        load_volts(loader, lf_node_get(root, "vcom_swing"), "vcom_swing", 0, &gamma->vcom_swing.uv);
    load_target(gamma, loader, lf_node_get(root, "target"));
    load_curve(gamma, loader, root);
    return gamma;
}

static void write_volts(GString *out, const char *indent, const char *key, int32_t microvolts)
{
    g_string_append_printf(out, "%s%s: %s\n", indent, key, lf_microvolts_format(microvolts).text);
}

static void write_text(GString *out, const char *key, const char *text)
{
    if (!text)
        return;
    g_string_append_printf(out, "%s: ", key);
    lf_text_append_yaml(out, text);
    g_string_append_c(out, '\n');
}

static void write_points(const LfCurve *curve, GString *out)
{
    g_string_append(out, "lc:\n");
    for (size_t i = 0; i < curve->count; i++)
        g_string_append_printf(out, "  - [%s V, %s]\n", lf_shortest(curve->points[i].volts).text,
                               lf_shortest(curve->points[i].light).text);
}

void lf_gamma_write(const LfGamma *gamma, GString *out)
{
    write_volts(out, "", "avdd", gamma->avdd_uv);
    if (gamma->vcom.given)
        write_volts(out, "", "vcom", gamma->vcom.uv);
    if (gamma->vcom_swing.given)
        write_volts(out, "", "vcom_swing", gamma->vcom_swing.uv);
    g_string_append(out, "references:\n");
    for (size_t i = 0; i < lf_gamma_reference_count(gamma); i++)
        write_volts(out, "  ", lf_gamma_key(i).text, gamma->references_uv[i]);
    if (gamma->target.kind != LF_TARGET_UNSET)
        g_string_append_printf(out, "target: %s\n", lf_target_format(gamma->target).text);
    write_text(out, "lc", gamma->curve_file);
    write_text(out, "lc_columns", gamma->curve_columns);
    if (gamma->curve && !gamma->curve_file)
        write_points(gamma->curve, out);
}
