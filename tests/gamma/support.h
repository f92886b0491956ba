#pragma once

#include <jansson.h>

#include "gamma/tone.h"
#include "support/support.h"

#define HEAD "lutforge: 1\nchip: hx8227a\navdd: 5.0 V\n"
/* The example of the project format. */
#define EXAMPLE                                                                                                        \
    HEAD "references: {v0: 4.7 V, v1: 4.2 V, v2: 3.9 V, v3: 3.6 V, v4: 3.3 V, v5: 3.1 V, v6: 2.6 V,\n"                 \
         "             v7: 2.4 V, v8: 1.9 V, v9: 1.7 V, v10: 1.4 V, v11: 1.1 V, v12: 0.8 V, v13: 0.3 V}\n"

#define assert_near(value, expected, tolerance)                                                                        \
    cr_assert(ABS((value) - (expected)) <= (tolerance), "%s is %s, not %s", #value, lf_shortest(value).text,           \
              lf_shortest(expected).text)

const char *sample_yaml(void);
/* A copy of the model of sound YAML. */
LfGamma *gamma_of(const char *yaml);
/* The `lc` key of a curve on which the references of `yaml` give exactly this power law. */
const char *perfect_curve(const char *yaml, double exponent, bool normally_white);
/* The `lc` key of a smooth step about `middle_v`, from 0 V to `last_v`. */
const char *step_curve(double middle_v, double steepness, double last_v, bool normally_white);
json_t *info_json(const char *yaml);
double json_number(const json_t *object, const char *key);
/* The number in a column, from 0, of a CSV row. */
double field_of(const char *row, size_t column);
