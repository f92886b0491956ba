#include <math.h>
#include <string.h>

#include "base/error.h"
#include "otp/spread.h"

#define MIN_FACTOR 0.05
#define MAX_FACTOR 50.0
#define EXAMPLE "\"5:2, 15:1.4, 30:1, 0.8\""

LfSpreadCurve lf_spread_curve_default(void)
{
    return (LfSpreadCurve){7, {{0, 2.5}, {5, 2}, {10, 1.7}, {15, 1.4}, {20, 1.2}, {30, 1}, {LF_LAST_BOUNDARY, 0.9}}};
}

static bool refuse_step(GError **error, const char *step, const char *cause)
{
    return lf_fail(error, LF_ERROR_INPUT, NULL, "--curve: '%s' %s; write it like " EXAMPLE, lf_excerpt(step).text,
                   cause);
}

static bool parse_step(LfSpreadCurve *curve, const char *text, bool is_last, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(text, ":", 2);
    guint part_count = g_strv_length(parts);
    if (is_last && part_count != 1)
        return refuse_step(error, text, "is last, but the curve must end with a lone factor for everything warmer");
    if (!is_last && part_count != 2)
        return refuse_step(error, text, "is not a temperature, a colon and a factor");

    double celsius = LF_LAST_BOUNDARY, factor;
    if (!is_last && (!lf_quantity_parse(g_strstrip(parts[0]), LF_UNIT_CELSIUS, &celsius) || celsius != round(celsius) ||
                     celsius < INT8_MIN || celsius >= LF_LAST_BOUNDARY))
        return refuse_step(error, text, "needs whole degrees from -128 to 126");
    if (!lf_quantity_parse(g_strstrip(parts[part_count - 1]), LF_UNIT_NONE, &factor) || factor < MIN_FACTOR ||
        factor > MAX_FACTOR)
        return refuse_step(error, text, "needs a factor from 0.05 to 50");
    if (curve->count > 0 && celsius <= curve->steps[curve->count - 1].up_to_c)
        return refuse_step(error, text, "is not warmer than the step before it");
    curve->steps[curve->count++] = (LfSpreadStep){(int8_t)celsius, factor};
    return true;
}

bool lf_spread_curve_parse(LfSpreadCurve *curve, const char *text, GError **error)
{
    /* Semicolons part the steps for those who write a decimal comma. */
    g_auto(GStrv) steps = g_strsplit(text, strchr(text, ';') ? ";" : ",", LF_MAX_RANGES + 1);
    guint count = g_strv_length(steps);
    if (count == 0 || count > LF_MAX_RANGES)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "--curve takes 1 to %d steps, one a range, such as " EXAMPLE,
                       LF_MAX_RANGES);
    LfSpreadCurve parsed = {0};
    for (guint i = 0; i < count; i++)
        if (!parse_step(&parsed, g_strstrip(steps[i]), i + 1 == count, error))
            return false;
    *curve = parsed;
    return true;
}

char *lf_spread_curve_format(const LfSpreadCurve *curve)
{
    GString *out = g_string_new(NULL);
    for (size_t i = 0; i < curve->count; i++) {
        LfNumber factor = lf_shortest(round(curve->steps[i].factor * 1000) / 1000);
        if (i + 1 < curve->count)
            g_string_append_printf(out, "%d:%s, ", curve->steps[i].up_to_c, factor.text);
        else
            g_string_append(out, factor.text);
    }
    return g_string_free(out, false);
}

bool lf_spread_curve_from(LfSpreadCurve *curve, const LfEpaper *vendor, int reference_c, const char *path,
                          GError **error)
{
    const LfBank *bank = lf_epaper_active_bank(vendor);
    const LfRange *reference = bank ? lf_bank_select_range(bank, reference_c) : NULL;
    if (!reference || lf_waveform_frames(reference->waveform) == 0)
        return lf_fail(error, LF_ERROR_INPUT, path,
                       "no waveform plays at %d C here, so it gives no curve; use another image, or --curve",
                       reference_c);

    LfSpreadCurve taken = {0};
    for (unsigned index = 0; index < lf_bank_range_count(bank); index++) {
        int from_c, to_c;
        if (!lf_bank_range_span(bank, index, &from_c, &to_c) || lf_bank_range_is_parked(bank, index))
            continue;
        const LfWaveform *waveform = bank->ranges[index].waveform;
        double factor = waveform ? lf_waveform_duration_s(waveform) / lf_waveform_duration_s(reference->waveform) : 0;
        if (!(factor >= MIN_FACTOR && factor <= MAX_FACTOR))
            return lf_fail(
                error, LF_ERROR_INPUT, path,
                "range %u is blank, or too unlike the one at %d C to give a curve; use another image, or --curve",
                index, reference_c);
        taken.steps[taken.count++] = (LfSpreadStep){(int8_t)to_c, factor};
    }
    g_assert(taken.count > 0); /* the coldest range is never parked */
    taken.steps[taken.count - 1].up_to_c = LF_LAST_BOUNDARY;
    *curve = taken;
    return true;
}
