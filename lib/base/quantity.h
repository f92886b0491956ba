/* Numbers with units, read and written the same in every locale. Never print a double with %f or %g. */
#pragma once

#include <lutforge/error.h>

typedef enum {
    LF_UNIT_NONE,
    LF_UNIT_VOLT,
    LF_UNIT_HERTZ,
    LF_UNIT_CELSIUS,
    LF_UNIT_SECOND,
    LF_UNIT_MILLISECOND,
    LF_UNIT_MICROSECOND,
    LF_UNIT_NANOSECOND,
    LF_UNIT_OHM,
    LF_UNIT_AMPERE,
    LF_UNIT_PERCENT,
    LF_UNIT_FRAME,
    LF_UNIT_LINE,
    LF_UNIT_COUNT,
} LfUnit;

/* As projects write it: "V", "Hz", "C". Empty for LF_UNIT_NONE. */
const char *lf_unit_symbol(LfUnit unit);
/* The end of a JSON key: "_v", "_hz". */
const char *lf_unit_suffix(LfUnit unit);

/* Reads "15V", "15", "10 °C", "−1,5 V" or "1500 mV". A bare number is in `unit`; another dimension fails. */
bool lf_quantity_parse(const char *text, LfUnit unit, double *value);
/* Decimal, 0x hexadecimal or 0b binary. A leading zero does not make it octal. */
bool lf_integer_parse(const char *text, int64_t *value);
/* true, yes, on or 1, and their opposites, in any letter case. */
bool lf_flag_parse(const char *text, bool *value);

/* Returned by value, so that `lf_fixed(volts, 2).text` can be an argument. */
typedef struct {
    char text[48];
} LfNumber;

/* With exactly this many decimals; never "-0.0". */
LfNumber lf_fixed(double value, int decimals);
/* The same, with a "+" before a positive number. */
LfNumber lf_signed(double value, int decimals);
/* With up to six decimals and no trailing zeros. */
LfNumber lf_shortest(double value);
