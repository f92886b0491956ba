#include "gamma/curve.h"

#include <math.h>
#include <stdlib.h>

#include "base/quantity.h"
#include "chip/gamma-chip.h"

/* A meter's dark reading may fall this far below zero, as a share of the brightest. */
#define NOISE_FLOOR 0.01
/* Projects keep voltages to a microvolt. */
#define SAME_VOLTS 2e-6

G_GNUC_PRINTF(3, 4) static bool refuse(LfCurveFault *fault, size_t line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    *fault = (LfCurveFault){line, g_strdup_vprintf(format, arguments)};
    va_end(arguments);
    return false;
}

static int compare_points(const void *a, const void *b)
{
    const LfCurvePoint *first = a, *second = b;
    if (first->volts != second->volts)
        return first->volts < second->volts ? -1 : 1;
    return (first->line > second->line) - (first->line < second->line);
}

static bool check_point(const LfCurvePoint *point, double brightest, LfCurveFault *fault)
{
    if (point->volts < 0)
        return refuse(fault, point->line, "the voltage %s is negative; give one polarity, as the size of the voltage",
                      lf_shortest(point->volts).text);
    if (point->volts > LF_GAMMA_MAX_VOLTS)
        return refuse(fault, point->line, "%s V is no LC voltage; if it is in millivolts, mark it with mV",
                      lf_shortest(point->volts).text);
    if (point->light < -NOISE_FLOOR * brightest || point->light > LF_CURVE_MAX_LIGHT)
        return refuse(fault, point->line, "%s is no amount of light; give transmittance or luminance, not a logarithm",
                      lf_shortest(point->light).text);
    return true;
}

/* Drops a point that repeats the one before it. */
static bool check_points(LfCurve *curve, LfCurveFault *fault)
{
    size_t kept = 0;
    for (size_t i = 0; i < curve->count; i++) {
        const LfCurvePoint *point = &curve->points[i], *last = kept ? &curve->points[kept - 1] : NULL;
        if (!check_point(point, curve->brightest, fault))
            return false;
        if (!last || point->volts - last->volts >= SAME_VOLTS)
            curve->points[kept++] = *point;
        else if (point->light != last->light)
            return refuse(fault, point->line, "%s V has another reading on line %zu; keep one sweep, or their mean",
                          lf_shortest(point->volts).text, last->line);
    }
    curve->count = kept;
    if (kept < LF_CURVE_MIN_POINTS)
        return refuse(fault, 0, "the curve has too few voltages; give at least %d, from black to white",
                      LF_CURVE_MIN_POINTS);
    if (fabs(curve->points[0].light - curve->points[kept - 1].light) <= NOISE_FLOOR * curve->brightest)
        return refuse(fault, 0, "the curve is as bright at its end as at its start; measure it from black to white");
    return true;
}

static double width_of(const LfCurve *curve, size_t interval)
{
    return curve->points[interval + 1].volts - curve->points[interval].volts;
}

static double secant_of(const LfCurve *curve, size_t interval)
{
    return (curve->points[interval + 1].light - curve->points[interval].light) / width_of(curve, interval);
}

/* Weighted harmonic means of the secants, as in PCHIP, which keep each cubic between its two points. */
static void find_slopes(LfCurve *curve)
{
    size_t last = curve->count - 1;
    curve->slopes = g_new0(double, curve->count);
    curve->slopes[0] = secant_of(curve, 0);
    curve->slopes[last] = secant_of(curve, last - 1);
    for (size_t i = 1; i < last; i++) {
        double before = secant_of(curve, i - 1), after = secant_of(curve, i);
        double weight_before = width_of(curve, i - 1) + 2 * width_of(curve, i);
        double weight_after = 2 * width_of(curve, i - 1) + width_of(curve, i);
        if (before * after > 0)
            curve->slopes[i] = (weight_before + weight_after) / (weight_before / before + weight_after / after);
    }
}

LfCurve *lf_curve_new(const LfCurvePoint *points, size_t count, LfCurveFault *fault)
{
    if (count > LF_CURVE_MAX_POINTS) {
        refuse(fault, 0, "the curve has %zu points; thin it to %d or fewer", count, LF_CURVE_MAX_POINTS);
        return NULL;
    }
    g_autoptr(LfCurve) curve = g_atomic_rc_box_new0(LfCurve);
    curve->count = count;
    curve->points = g_memdup2(points, count * sizeof *points);
    if (count > 0)
        qsort(curve->points, count, sizeof *points, compare_points);
    for (size_t i = 0; i < count; i++)
        curve->brightest = fmax(curve->brightest, points[i].light);
    if (!check_points(curve, fault))
        return NULL;
    curve->normally_white = curve->points[0].light > curve->points[curve->count - 1].light;
    find_slopes(curve);
    return g_steal_pointer(&curve);
}

LfCurve *lf_curve_ref(LfCurve *curve)
{
    return curve ? g_atomic_rc_box_acquire(curve) : NULL;
}

static void clear_curve(void *data)
{
    LfCurve *curve = data;
    g_free(curve->points);
    g_free(curve->slopes);
}

void lf_curve_unref(LfCurve *curve)
{
    if (curve)
        g_atomic_rc_box_release_full(curve, clear_curve);
}

double lf_curve_light(const LfCurve *curve, double volts)
{
    size_t low = 0, high = curve->count - 1;
    if (volts <= curve->points[low].volts)
        return curve->points[low].light;
    if (volts >= curve->points[high].volts)
        return curve->points[high].light;
    while (high - low > 1) {
        size_t middle = (low + high) / 2;
        if (curve->points[middle].volts <= volts)
            low = middle;
        else
            high = middle;
    }
    double width = width_of(curve, low), t = (volts - curve->points[low].volts) / width;
    double rise = curve->points[high].light - curve->points[low].light;
    return curve->points[low].light + rise * t * t * (3 - 2 * t) +
           width * t * (1 - t) * ((1 - t) * curve->slopes[low] - t * curve->slopes[high]);
}

double lf_curve_first_volts(const LfCurve *curve)
{
    return curve->points[0].volts;
}

double lf_curve_last_volts(const LfCurve *curve)
{
    return curve->points[curve->count - 1].volts;
}

const char *lf_curve_mode(const LfCurve *curve)
{
    return curve->normally_white ? "normally white" : "normally black";
}
