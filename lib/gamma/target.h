/* The tone curve to aim for. */
#pragma once

#include "base/options.h"

#define LF_MIN_EXPONENT 1.0
#define LF_MAX_EXPONENT 4.0
#define LF_OPTION_TARGET                                                                                               \
    {                                                                                                                  \
        "target", 0, "GAMMA", "the tone curve to aim for: a gamma value, or srgb"                                      \
    }

typedef enum { LF_TARGET_UNSET, LF_TARGET_POWER, LF_TARGET_SRGB } LfTargetKind;

typedef struct {
    LfTargetKind kind; /* unset means a power of 2.2 */
    double exponent;
} LfTarget;

/* Reads "2.2" or "srgb". On failure, *fault gets the cause and the remedy, without a place. */
bool lf_target_parse(const char *text, LfTarget *target, char **fault);
/* The option "target", if it is given. */
bool lf_target_from_options(const LfOptions *options, LfTarget *target, GError **error);
double lf_target_exponent(LfTarget target);
/* As a project writes it: "2.2" or "srgb". */
LfNumber lf_target_format(LfTarget target);
/* For people: "gamma 2.2" or "sRGB". */
LfNumber lf_target_name(LfTarget target);
/* From 0 to 1, for a gray level from 0 to 1. */
double lf_target_luminance(LfTarget target, double level);
