/* Each fixture holds the same waveform in another form. */
#include <math.h>
#include <string.h>

#include "imported.h"

static const char *fixture(const char *name)
{
    return test_source_path(test_format("tests/import/fixtures/%s", name));
}

/* PWR's 3A and 35, and VDCS's 1C, by the datasheet's tables. */
static const char *assert_form(const char *name, const char *header)
{
    Imported imported =
        import_files((const char *[]){fixture(name), header ? fixture(header) : NULL, NULL}, NULL, NULL);
    const LfWaveform *waveform = imported_waveform(imported, 0, 1);
    assert_shared_luts(waveform);
    cr_assert_eq(waveform->mode, LF_MODE_KW);
    cr_assert_float_eq(lf_waveform_value(waveform, LF_SETTING_VDH), 14.0, 1e-6, "%s", imported.messages);
    cr_assert_float_eq(lf_waveform_value(waveform, LF_SETTING_VDL), -13.0, 1e-6);
    cr_assert_float_eq(lf_waveform_value(waveform, LF_SETTING_VCOM_DC), -1.5, 1e-6);
    cr_assert_eq(waveform->codes.of[LF_SETTING_FRAME_RATE], LF_UNSET);
    assert_contains(imported.messages, "left out: frame_rate and vdhr");
    assert_lacks(imported.messages, "warning");
    return imported.messages;
}

Test(forms, class_arrays_take_macros_enums_and_constants_from_a_header)
{
    const char *notes = assert_form("class-arrays.cpp", "class-arrays.h");
    assert_contains(notes, "quick: found a kw waveform of 46 frames, sent by Panel::loadQuick()");
    assert_contains(notes, "#if takes SLOW_PANEL as undefined");
}

Test(forms, the_dc_pin_tells_commands_from_data_and_error_exits_do_not_count)
{
    assert_form("dc-pin.c", NULL);
}

Test(forms, macros_that_nothing_expands_are_followed)
{
    assert_form("macros-only.h", NULL);
}

Test(forms, a_table_of_structs_has_its_commands_beside_the_data)
{
    assert_form("struct-table.c", NULL);
}

Test(forms, rows_of_an_array_start_with_their_commands)
{
    assert_form("rows.c", NULL);
}

Test(forms, a_stream_may_put_the_length_first)
{
    assert_form("length-stream.c", NULL);
}

Test(forms, a_stream_of_luts_is_paired_with_its_stream_of_settings)
{
    assert_contains(assert_form("count-stream.h", NULL), "quick_init_code is assumed to be sent first");
}

Test(forms, a_start_sequence_may_have_delays)
{
    assert_form("start-sequence.py", NULL);
}

Test(forms, python_builds_its_lists_and_sets_up_in_another_method)
{
    assert_contains(assert_form("driver.py", NULL), "init() is assumed to run first");
}

Test(forms, rust_is_followed_through_enums_and_matches)
{
    assert_form("driver.rs", NULL);
}

Test(forms, a_devicetree_profile_is_a_waveform)
{
    assert_contains(assert_form("profile.overlay", NULL), "partial: found");
}

Test(forms, the_language_is_found_without_an_extension)
{
    static const char *const names[] = {"dc-pin.c", "driver.py", "driver.rs", "profile.overlay", "start-sequence.py"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        assert_shared_luts(imported_waveform(import_text("pasted.txt", test_read(fixture(names[i]), NULL)), 0, 1));
}

Test(forms, utf16_with_crlf_reads_like_a_clean_file)
{
    g_auto(GStrv) lines = g_strsplit(test_read(fixture("macros-only.h"), NULL), "\n", -1);
    g_autofree char *text = g_strjoinv("\r\n", lines);
    gsize size;
    g_autofree char *wide = g_convert(text, -1, "UTF-16", "UTF-8", NULL, &size, NULL);
    const char *paths[] = {test_write_bytes("wide.h", wide, size), NULL};
    assert_shared_luts(imported_waveform(import_files(paths, NULL, NULL), 0, 1));
}

Test(forms, a_shift_jis_comment_does_not_swallow_the_next_line)
{
    assert_shared_luts(imported_waveform(import_text("a.c", "// \x95\x5c\n" NAMED_ARRAYS("")), 0, 1));
}

/* The header is 50 Hz, 20 V, 15 V, -15 V, 3 V and -1.6 V, by the datasheet's "LUT format in OTP". */
static void fill_range(uint8_t *range)
{
    static const uint8_t header[] = {0x67, 0xbf, 0x3f, 0x03, 0x00, 0x1e}, levels[] = {0x00, 0x06, 0x60, 0x90, 0x09};
    memset(range, 0, 216);
    memset(range + 216, 0xff, 31);
    memcpy(range, header, sizeof header);
    for (size_t i = 0; i < sizeof levels; i++)
        memcpy(range + 6 + 42 * i, (const uint8_t[]){levels[i], 11, 12, 0, 0, 2}, 6);
}

Test(forms, a_range_is_read_from_a_file_and_from_an_array)
{
    uint8_t range[247];
    fill_range(range);
    g_autoptr(GString) source = g_string_new("const unsigned char fresh[] = {");
    for (size_t i = 0; i < sizeof range; i++)
        g_string_append_printf(source, "%u,", range[i]);
    const char *paths[] = {test_write_bytes("cold.bin", range, sizeof range),
                           test_write("fresh.c", g_string_append(source, "};")->str), NULL};
    Imported imported = import_files(paths, NULL, NULL);
    for (unsigned i = 0; i < 2; i++) {
        const LfWaveform *waveform = imported_waveform(imported, i, 2);
        cr_assert_str_eq(waveform->name, i ? "fresh" : "cold");
        assert_shared_luts(waveform);
        cr_assert_float_eq(lf_waveform_value(waveform, LF_SETTING_VCOM_DC), -1.6, 1e-6);
    }
}
