/* A project's single values as text, by their keys. */
#include "gamma/gamma.h"

bool lf_gamma_find_reference(const LfGamma *gamma, const char *key, size_t *reference)
{
    for (*reference = 0; *reference < lf_gamma_reference_count(gamma); ++*reference)
        if (g_str_equal(key, lf_gamma_key(*reference).text))
            return true;
    return false;
}

LfNumber lf_gamma_get_text(const LfGamma *gamma, const char *key)
{
    size_t reference;
    if (lf_gamma_find_reference(gamma, key, &reference))
        return lf_microvolts_format(gamma->references_uv[reference]);
    if (g_str_equal(key, "avdd"))
        return lf_microvolts_format(gamma->avdd_uv);
    if (g_str_equal(key, "target"))
        return lf_target_format(gamma->target);
    LfOptionalVolts volts = g_str_equal(key, "vcom") ? gamma->vcom : gamma->vcom_swing;
    return volts.given ? lf_microvolts_format(volts.uv) : (LfNumber){""};
}

static bool parse_volts(const char *key, const char *text, double min, int32_t *microvolts, GError **error)
{
    double volts = 0;
    if (!lf_quantity_parse(text, LF_UNIT_VOLT, &volts) || volts < min || volts > LF_GAMMA_MAX_VOLTS)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "%s cannot be '%s'; give a voltage from %s to %d V", key,
                       lf_excerpt(text).text, lf_shortest(min).text, LF_GAMMA_MAX_VOLTS);
    *microvolts = lf_microvolts(volts);
    return true;
}

static bool set_optional(const char *key, const char *text, double min, LfOptionalVolts *volts, GError **error)
{
    LfOptionalVolts parsed = {.given = *text != '\0'};
    if (parsed.given && !parse_volts(key, text, min, &parsed.uv, error))
        return false;
    *volts = parsed;
    return true;
}

bool lf_gamma_set_text(LfGamma *gamma, const char *key, const char *text, bool mirrored, GError **error)
{
    size_t reference;
    g_autofree char *trimmed = g_strstrip(g_strdup(text));
    g_autofree char *fault = NULL;
    if (lf_gamma_find_reference(gamma, key, &reference)) {
        int32_t *uv = &gamma->references_uv[reference], before_uv = *uv;
        if (!parse_volts(key, trimmed, 0, uv, error))
            return false;
        gamma->references_uv[lf_gamma_partner(gamma, reference)] -= mirrored ? *uv - before_uv : 0;
        return true;
    }
    if (g_str_equal(key, "avdd"))
        return parse_volts(key, trimmed, 1, &gamma->avdd_uv, error);
    if (g_str_equal(key, "target"))
        return lf_target_parse(trimmed, &gamma->target, &fault) || lf_fail(error, LF_ERROR_INPUT, NULL, "%s", fault);
    if (g_str_equal(key, "vcom"))
        return set_optional(key, trimmed, -LF_GAMMA_MAX_VOLTS, &gamma->vcom, error);
    return set_optional(key, trimmed, 0, &gamma->vcom_swing, error);
}
