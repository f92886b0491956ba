#include "format/source/arrays.h"
#include "support/support.h"

Test(arrays, rows_are_padded_to_their_declared_size)
{
    g_autoptr(GPtrArray) arrays =
        lf_source_arrays_of_text("byte g[2][3] PROGMEM = {{B101, 0b11}, {'A'}};", "a.ino", NULL, NULL);
    cr_assert_eq(arrays->len, 1);
    const LfSourceArray *array = arrays->pdata[0];
    static const int64_t expected[] = {5, 3, 0, 65, 0, 0};
    cr_assert_eq(array->count, 6);
    cr_assert_arr_eq(array->values, expected, sizeof expected);
    cr_assert_eq(array->row_count, 2);
    cr_assert_eq(array->rows[1].start, 3);
}

Test(arrays, one_inside_a_function_is_listed_and_one_that_fails_says_why)
{
    g_autoptr(GPtrArray) arrays =
        lf_source_arrays_of_text("int a[] = {X};\nvoid f() { int b[] = {1 + 2 * 3}; }", "a.c", NULL, NULL);
    cr_assert_eq(arrays->len, 2);
    assert_contains(((LfSourceArray *)arrays->pdata[0])->fault, "-D X=VALUE");
    cr_assert_str_eq(((LfSourceArray *)arrays->pdata[1])->place, "a.c:2");
    cr_assert_eq(((LfSourceArray *)arrays->pdata[1])->values[0], 7);
}
