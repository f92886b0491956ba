#include "check/check.h"

#include "check/epaper/epaper.h"

static const LfCheckOps *const ops_by_kind[LF_KIND_COUNT] = {
    [LF_KIND_EPAPER] = &lf_epaper_check_ops,
    [LF_KIND_GAMMA] = &lf_gamma_check_ops,
    [LF_KIND_FONT] = &lf_font_check_ops,
    [LF_KIND_STN] = &lf_stn_check_ops,
};

const LfCheckOps *lf_check_ops(LfKind kind)
{
    return ops_by_kind[kind];
}

void lf_check_model(const LfChip *chip, const void *model, LfFindings *findings)
{
    lf_check_ops(chip->kind)->check(model, findings);
}

LfFindings *lf_project_check(const LfProject *project)
{
    const LfChip *chip = lf_project_chip(project);
    const LfDocument *document = lf_project_document(project);
    LfFindings *findings = lf_findings_new();
    if (chip->kind == LF_KIND_EPAPER && !document)
        lf_epaper_check_grouped(lf_project_model(project), findings);
    else
        lf_check_model(chip, lf_project_model(project), findings);

    for (size_t i = 0; document && i < lf_findings_count(findings); i++) {
        LfFinding *finding = (LfFinding *)lf_findings_get(findings, i);
        finding->line = MAX(lf_document_line(document, finding->key_path ? finding->key_path : ""), 1);
    }
    return findings;
}

char *lf_project_map(const LfProject *project, GError **error)
{
    const LfChip *chip = lf_project_chip(project);
    const LfCheckOps *ops = lf_check_ops(chip->kind);
    if (!ops->map) {
        lf_fail(error, LF_ERROR_INPUT, lf_project_path(project),
                "%s has no bytes to map; 'lutforge build' writes its table", chip->name);
        return NULL;
    }
    g_autoptr(GString) out = g_string_new(NULL);
    if (!ops->map(lf_project_model(project), out, error))
        return NULL;
    return g_string_free(g_steal_pointer(&out), FALSE);
}
