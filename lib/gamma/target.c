#include "gamma/target.h"

#include <math.h>

#include "base/error.h"

#define DEFAULT_EXPONENT 2.2

bool lf_target_parse(const char *text, LfTarget *target, char **fault)
{
    double exponent = 0;
    if (g_ascii_strcasecmp(text, "srgb") == 0) {
        *target = (LfTarget){.kind = LF_TARGET_SRGB};
        return true;
    }
    if (lf_quantity_parse(text, LF_UNIT_NONE, &exponent) && exponent >= LF_MIN_EXPONENT &&
        exponent <= LF_MAX_EXPONENT) {
        *target = (LfTarget){LF_TARGET_POWER, exponent};
        return true;
    }
    *fault = g_strdup_printf("target cannot be '%s'; give a gamma value from %s to %s, or srgb", lf_excerpt(text).text,
                             lf_shortest(LF_MIN_EXPONENT).text, lf_shortest(LF_MAX_EXPONENT).text);
    return false;
}

bool lf_target_from_options(const LfOptions *options, LfTarget *target, GError **error)
{
    const char *text = lf_options_get(options, "target");
    g_autofree char *fault = NULL;
    return !text || lf_target_parse(text, target, &fault) || lf_fail(error, LF_ERROR_INPUT, NULL, "--%s", fault);
}

double lf_target_exponent(LfTarget target)
{
    return target.kind == LF_TARGET_POWER ? target.exponent : DEFAULT_EXPONENT;
}

LfNumber lf_target_format(LfTarget target)
{
    return target.kind == LF_TARGET_SRGB ? (LfNumber){"srgb"} : lf_shortest(lf_target_exponent(target));
}

LfNumber lf_target_name(LfTarget target)
{
    LfNumber name = {"sRGB"};
    if (target.kind != LF_TARGET_SRGB)
        g_snprintf(name.text, sizeof name.text, "gamma %s", lf_target_format(target).text);
    return name;
}

double lf_target_luminance(LfTarget target, double level)
{
    if (target.kind != LF_TARGET_SRGB)
        return pow(level, lf_target_exponent(target));
    /* IEC 61966-2-1. */
    return level <= 0.04045 ? level / 12.92 : pow((level + 0.055) / 1.055, 2.4);
}
