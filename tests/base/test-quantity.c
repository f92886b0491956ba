#include "base/quantity.h"
#include "support/support.h"

Test(quantity, reads_units_as_people_type_them)
{
    static const struct {
        const char *text;
        LfUnit unit;
        double value;
    } cases[] = {
        {"15V", LF_UNIT_VOLT, 15},
        {"15", LF_UNIT_VOLT, 15},
        {" +15 v ", LF_UNIT_VOLT, 15},
        {"−1,5 V", LF_UNIT_VOLT, -1.5},
        {"–1.5\u00a0V", LF_UNIT_VOLT, -1.5},
        {"-1500 mV", LF_UNIT_VOLT, -1.5},
        {"1,500 V", LF_UNIT_VOLT, 1.5},
        {"10 °C", LF_UNIT_CELSIUS, 10},
        {"10℃", LF_UNIT_CELSIUS, 10},
        {"-5 deg C", LF_UNIT_CELSIUS, -5},
        {"50HZ", LF_UNIT_HERTZ, 50},
        {"400 ms", LF_UNIT_SECOND, 0.4},
        {"270 ns", LF_UNIT_MICROSECOND, 0.27},
        {"6,58 µs", LF_UNIT_MICROSECOND, 6.58},
        {"4.7 kΩ", LF_UNIT_OHM, 4700},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        double value = 0;
        cr_assert(lf_quantity_parse(cases[i].text, cases[i].unit, &value), "%s", cases[i].text);
        cr_assert_float_eq(value, cases[i].value, 1e-9, "%s", cases[i].text);
    }
}

Test(quantity, refuses_other_dimensions_and_what_is_ambiguous)
{
    static const char *const texts[] = {"15 Hz", "",     "V",     "nan",      "inf V",
                                        "1e999", "0x10", "1.5.2", "1,500 mV", "15 V!"};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        cr_assert_not(lf_quantity_parse(texts[i], LF_UNIT_VOLT, &(double){0}), "%s", texts[i]);
    cr_assert_not(lf_quantity_parse("50 °F", LF_UNIT_CELSIUS, &(double){0}));
}

Test(quantity, a_leading_zero_is_not_octal)
{
    int64_t value = 0;
    cr_assert(lf_integer_parse("010", &value) && value == 10);
    cr_assert(lf_integer_parse("-0X1f", &value) && value == -31);
    cr_assert(lf_integer_parse("0b101", &value) && value == 5);
    cr_assert_not(lf_integer_parse("1.5", &value));
    cr_assert_not(lf_integer_parse("99999999999999999999", &value));
}

Test(quantity, never_writes_a_signed_zero)
{
    cr_assert(g_str_equal(lf_fixed(-0.001, 2).text, "0.00"));
    cr_assert(g_str_equal(lf_signed(0.001, 1).text, "0.0"));
    cr_assert(g_str_equal(lf_signed(10.2, 1).text, "+10.2"));
    cr_assert(g_str_equal(lf_shortest(-1.50).text, "-1.5"));
    cr_assert(g_str_equal(lf_shortest(800).text, "800"));
}
