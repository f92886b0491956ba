#include "support.h"

#include <math.h>

const char *sample_yaml(void)
{
    return test_read(test_source_path("samples/hx8227a.yaml"), NULL);
}

LfGamma *gamma_of(const char *yaml)
{
    g_autoptr(LfProject) project = test_project(yaml);
    return lf_project_copy_model(project);
}

const char *perfect_curve(const char *yaml, double exponent, bool normally_white)
{
    g_autoptr(LfGamma) gamma = gamma_of(yaml);
    LfLadder ladder;
    lf_ladder_solve(gamma, &ladder);
    g_autoptr(GString) text = g_string_new("lc:\n");
    for (int code = 0; code < 256; code++) {
        double volts = (ladder.volts[0][code] - ladder.volts[1][code] + lf_volts(gamma->vcom_swing.uv)) / 2;
        double light = 2 + 998 * pow((normally_white ? 255 - code : code) / 255.0, exponent);
        g_string_append_printf(text, "  - [%s, %s]\n", lf_shortest(volts).text, lf_shortest(light).text);
    }
    return test_format("%s", text->str);
}

const char *step_curve(double middle_v, double steepness, double last_v, bool normally_white)
{
    g_autoptr(GString) text = g_string_new("lc:\n");
    for (int i = 0; i <= 40; i++) {
        double volts = last_v * i / 40, share = 1 / (1 + pow(volts / middle_v, steepness));
        g_string_append_printf(text, "  - [%s, %s]\n", lf_shortest(volts).text,
                               lf_shortest(0.2 + 99.8 * (normally_white ? share : 1 - share)).text);
    }
    return test_format("%s", text->str);
}

json_t *info_json(const char *yaml)
{
    g_autoptr(LfProject) project = test_project(yaml);
    g_autofree char *text = lf_project_info_json(project, NULL, NULL);
    json_t *json = json_loads(text, 0, NULL);
    cr_assert_not_null(json);
    return json;
}

double json_number(const json_t *object, const char *key)
{
    cr_assert(json_is_number(json_object_get(object, key)), "%s is no number", key);
    return json_number_value(json_object_get(object, key));
}

double field_of(const char *row, size_t column)
{
    g_auto(GStrv) fields = g_strsplit(row, ",", -1);
    cr_assert_lt(column, g_strv_length(fields));
    return g_ascii_strtod(fields[column], NULL);
}
