#include "findings.h"

#include <string.h>

uint8_t *image_of(const char *yaml)
{
    g_autoptr(LfProject) project = test_project(yaml);
    uint8_t *image = (uint8_t *)test_format("%*s", IMAGE_SIZE, "");
    g_autoptr(GBytes) build = lf_project_build(project, NULL);
    memcpy(image, g_bytes_get_data(build, NULL), IMAGE_SIZE);
    return image;
}

LfProject *project_of_image(const char *chip, const uint8_t *image)
{
    g_autoptr(LfOptions) options = lf_options_new();
    lf_options_set(options, "chip", chip);
    g_autoptr(GBytes) bytes = g_bytes_new(image, IMAGE_SIZE);
    LfProject *project = lf_project_decode(bytes, "image", options, NULL, NULL);
    cr_assert_not_null(project);
    return project;
}

static const char *findings_of(const LfProject *project)
{
    g_autoptr(LfFindings) findings = lf_project_check(project);
    g_autoptr(GString) out = g_string_new(NULL);
    for (size_t i = 0; i < lf_findings_count(findings); i++)
        lf_finding_append(lf_findings_get(findings, i), "f", false, out);
    return test_format("%s", out->str);
}

const char *findings_of_yaml(const char *yaml)
{
    g_autoptr(LfProject) project = test_project(yaml);
    return findings_of(project);
}

const char *findings_of_image(const char *chip, const uint8_t *image)
{
    g_autoptr(LfProject) project = project_of_image(chip, image);
    return findings_of(project);
}

const char *place_of(const char *yaml, const char *part)
{
    const char *found = strstr(yaml, part);
    cr_assert_not_null(found, "no %s", part);
    unsigned line = 1;
    for (const char *at = yaml; at < found; at++)
        line += *at == '\n' ? 1 : 0;
    return test_format("f:%u:", line);
}
