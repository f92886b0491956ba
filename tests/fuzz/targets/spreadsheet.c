/* An LC curve from CSV. What is read must survive being written into a project. */
#include "gamma/curve-sheet.h"
#include "gamma/gamma.h"
#include "model/project.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    g_autoptr(LfFindings) notes = lf_findings_new();
    g_autoptr(LfSheet) sheet = lf_sheet_parse(bytes, "fuzz.csv", NULL);
    g_autoptr(LfCurve) curve = sheet ? lf_curve_from_sheet(sheet, size % 4 ? NULL : "A,3", notes, NULL) : NULL;
    if (!curve)
        return 0;

    LfGamma *gamma = lf_gamma_new(lf_chip_find("hx8227a", NULL), 0);
    g_autoptr(LfProject) project = lf_project_from_model(gamma->chip, gamma, "fuzz.yaml");
    lf_gamma_set_curve(gamma, curve);
    g_autofree char *info = lf_project_info_json(project, NULL, NULL);
    g_autofree char *text = lf_project_text(project);
    g_assert_true(info && lf_project_set_text(project, text, NULL));
    return 0;
}
