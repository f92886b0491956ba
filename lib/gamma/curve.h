/* An LC curve: the light that a panel passes against the voltage across its liquid crystal. */
#pragma once

#include <lutforge/error.h>

#define LF_CURVE_MIN_POINTS 3
#define LF_CURVE_MAX_POINTS 10000
#define LF_CURVE_MAX_LIGHT 1e9

typedef struct {
    double volts;
    double light; /* in any unit that is proportional to luminance */
    size_t line;  /* where it was read, for messages */
} LfCurvePoint;

/* Immutable, and shared by reference. */
typedef struct {
    size_t count;
    LfCurvePoint *points; /* by rising voltage */
    double *slopes;
    double brightest;
    bool normally_white;
} LfCurve;

typedef struct {
    size_t line;   /* 0 if no one point is at fault */
    char *message; /* the cause and the remedy */
} LfCurveFault;

/* The points may come in any order. On failure, the caller frees the fault's message. */
LfCurve *lf_curve_new(const LfCurvePoint *points, size_t count, LfCurveFault *fault);
/* Both take NULL. */
LfCurve *lf_curve_ref(LfCurve *curve);
void lf_curve_unref(LfCurve *curve);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LfCurve, lf_curve_unref)

/* Passes through every point without overshoot. Past either end it keeps that end's value. */
double lf_curve_light(const LfCurve *curve, double volts);
double lf_curve_first_volts(const LfCurve *curve);
double lf_curve_last_volts(const LfCurve *curve);
/* "normally white" or "normally black". */
const char *lf_curve_mode(const LfCurve *curve);
