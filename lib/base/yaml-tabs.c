#include "base/yaml-tabs.h"

#include <string.h>

static const size_t usual_widths[] = {2, 4, 8};

/* NULL if no tab indents a line. */
static char *expand_indentation(const char *text, size_t width)
{
    GString *out = g_string_new(NULL);
    bool has_tab = false;
    for (const char *at = text; *at;) {
        const size_t line_start = out->len;
        /* Past the limit, the parser refuses the text whatever follows. */
        for (; (*at == ' ' || *at == '\t') && out->len <= LF_YAML_MAX_SIZE; at++) {
            has_tab |= *at == '\t';
            do
                g_string_append_c(out, ' ');
            while (*at == '\t' && (out->len - line_start) % width != 0);
        }
        size_t rest = strcspn(at, "\n");
        rest += at[rest] == '\n';
        g_string_append_len(out, at, (gssize)rest);
        at += rest;
    }
    return g_string_free(out, !has_tab);
}

static bool same_tree(const LfNode *a, const LfNode *b)
{
    if (a->type != b->type || a->written_count != b->written_count || strcmp(a->text, b->text) != 0)
        return false;
    for (size_t i = 0; i < a->written_count; i++) {
        if (!same_tree(a->written[i], b->written[i]))
            return false;
    }
    return true;
}

static LfYaml *parse_at_any_width(const char *text, const char *path, char **spaced)
{
    g_autoptr(LfYaml) agreed = NULL;
    g_autofree char *agreed_text = NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(usual_widths); i++) {
        g_autofree char *expanded = expand_indentation(text, usual_widths[i]);
        if (!expanded)
            return NULL;
        g_autoptr(LfYaml) yaml = lf_yaml_parse(expanded, path, NULL);
        if (yaml && agreed && !same_tree(lf_yaml_root(yaml), lf_yaml_root(agreed)))
            return NULL;
        if (yaml && !agreed) {
            agreed = g_steal_pointer(&yaml);
            agreed_text = g_steal_pointer(&expanded);
        }
    }
    if (agreed && spaced)
        *spaced = g_steal_pointer(&agreed_text);
    return g_steal_pointer(&agreed);
}

LfYaml *lf_yaml_parse_tabbed(const char *text, const char *path, char **spaced, GError **error)
{
    g_autoptr(GError) failure = NULL;
    LfYaml *yaml = lf_yaml_parse(text, path, &failure);
    if (!yaml && !(yaml = parse_at_any_width(text, path, spaced)))
        g_propagate_error(error, g_steal_pointer(&failure));
    return yaml;
}
