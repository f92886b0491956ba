/* Strings of standard resistors from AVDD to ground that make the references. */
#pragma once

#include "gamma/gamma.h"

typedef enum { LF_SERIES_E24, LF_SERIES_E96 } LfResistorSeries;

typedef struct {
    LfResistorSeries series;
    int ladders;      /* that hang on the string: 0 behind buffers, else one for each driver chip */
    double current_a; /* from AVDD into each string, roughly; 0 for a suitable one */
} LfDividerRules;

/* Resistor i lies above reference `first` + i, and the last below the last reference. */
typedef struct {
    size_t first, count; /* references */
    double ohms[LF_GAMMA_MAX_REFERENCES + 1];
    double current_a;
} LfResistorString;

/* One string, or one for each polarity where their voltages meet or overlap. */
typedef struct {
    size_t string_count;
    LfResistorString strings[LF_POLARITIES];
} LfDivider;

bool lf_divider_design(const LfGamma *gamma, LfDividerRules rules, LfDivider *divider, GError **error);
/* The project with the references that the divider really gives. `load` counts the ladders on it, at their nominal
 * resistance. */
LfGamma *lf_divider_result(const LfGamma *gamma, const LfDivider *divider, double load);
