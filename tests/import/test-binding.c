/* Which array goes to which register, and which settings go with a set. */
#include "imported.h"

Test(binding, unsent_arrays_are_bound_by_name_with_their_voltage_frame)
{
    Imported imported =
        import_text("a.c", "uint8_t Voltage_Frame_fast[] = {6, 0x3f, 0x3f, 3, 0x1c, 7, 0x17};\n" NAMED_ARRAYS("_fast"));
    const LfWaveform *waveform = imported_waveform(imported, 0, 1);
    assert_shared_luts(waveform);
    cr_assert_str_eq(waveform->name, "fast");
    cr_assert_float_eq(lf_waveform_value(waveform, LF_SETTING_VCOM_DC), -1.5, 1e-6);
    assert_contains(imported.messages, "bound to registers by their names");
    assert_contains(imported.messages, "kw is assumed");
}

Test(binding, the_call_wins_over_the_name_and_one_array_may_serve_two_registers)
{
    const char *calls = test_replace(test_replace(SEND_ARRAYS, "0x23, lut_wb", "0x23, lut_bb"), "0x24, lut_bb, 6);",
                                     "0x24, lut_wb, 6); send(0x25, lut_ww, 6);");
    Imported imported = import_text("a.c", test_format(NAMED_ARRAYS("") "void f() { %s }", calls));
    const LfWaveform *waveform = imported_waveform(imported, 0, 1);
    cr_assert_str_eq(first_state(waveform, LF_LUT_WK), "090b0c000002");
    cr_assert_str_eq(first_state(waveform, LF_LUT_BORDER), "060b0c000002");
    assert_contains(imported.messages, "lut_bb is sent to register 0x23, so it is the wk LUT");
}

Test(binding, a_command_byte_inside_the_array_binds_it)
{
    Imported imported = import_text(
        "a.c", "uint8_t lut_a[] = {0x20, " STATE(0x00) "}, lut_e[] = {0x21, " STATE(
                   0x06) "};\n"
                         "uint8_t lut_i[] = {0x22, " STATE(0x60) "}, lut_o[] = {0x23, " STATE(
                             0x90) "}, lut_u[] = {0x24, " STATE(0x09) "};\n"
                                                                      "void f() { cmd_data(lut_a, 7); cmd_data(lut_e, "
                                                                      "7); cmd_data(lut_i, 7); cmd_data(lut_o, 7); "
                                                                      "cmd_data(lut_u, 7); }");
    assert_shared_luts(imported_waveform(imported, 0, 1));
}

Test(binding, unsent_arrays_with_their_commands_inside_need_no_telling_names)
{
    Imported imported =
        import_text("a.py", "a = [0x20, " STATE(0x00) "]\ne = [0x21, " STATE(0x06) "]\ni = [0x22, " STATE(
                                0x60) "]\n"
                                      "o = [0x23, " STATE(0x90) "]\nu = [0x24, " STATE(0x09) "]\n");
    assert_shared_luts(imported_waveform(imported, 0, 1));
}

Test(binding, a_function_that_sends_luts_is_believed_for_settings_too)
{
    Imported imported = import_text("a.c", NAMED_ARRAYS("") "void f() { send(0x82, 0x1c);" SEND_ARRAYS "}");
    cr_assert_eq(imported_waveform(imported, 0, 1)->codes.of[LF_SETTING_VCOM_DC], 0x1c);
}

Test(binding, each_mode_keeps_its_own_settings)
{
    Imported imported = import_text(
        "a.c", NAMED_ARRAYS("") "uint8_t other[] = {" STATE(
                   0x66) "};\n"
                         "void f(int mode) { command(0x82, mode == FAST ? 0x08 : 0x1c); const uint8_t *kw = lut_bw;\n"
                         "switch (mode) { case FAST: kw = other; break; default: break; }\n"
                         "send(0x20, lut_vcom); send(0x21, lut_ww); send(0x22, kw); send(0x23, lut_wb); send(0x24, "
                         "lut_bb); }");
    assert_shared_luts(imported_waveform(imported, 0, 2));
    cr_assert_eq(imported_waveform(imported, 0, 2)->codes.of[LF_SETTING_VCOM_DC], 0x1c);
    cr_assert_str_eq(first_state(imported_waveform(imported, 1, 2), LF_LUT_KW), "660b0c000002");
    cr_assert_eq(imported_waveform(imported, 1, 2)->codes.of[LF_SETTING_VCOM_DC], 0x08);
}

Test(binding, a_setting_that_a_condition_decides_is_left_out_until_it_is_defined)
{
    const char *paths[] = {
        test_write("a.c", NAMED_ARRAYS("") "void f() { command(0x30, COLD ? 4 : 6);" SEND_ARRAYS "}"), NULL};
    Imported open = import_files(paths, NULL, NULL);
    cr_assert_eq(imported_waveform(open, 0, 1)->codes.of[LF_SETTING_FRAME_RATE], LF_UNSET);
    assert_contains(open.messages, "a condition decides frame_rate");
    cr_assert_eq(imported_waveform(import_files(paths, "define", "COLD=1"), 0, 1)->codes.of[LF_SETTING_FRAME_RATE], 4);
}

Test(binding, psr_selects_kwr_which_keeps_a_ww_lut)
{
    const LfWaveform *waveform =
        imported_waveform(import_text("a.c", NAMED_ARRAYS("") "void f() { command(0, 0x2f);" SEND_ARRAYS "}"), 0, 1);
    cr_assert_eq(waveform->mode, LF_MODE_KWR);
    cr_assert(waveform->has_kwr_ww);
    assert_shared_luts(waveform);
}

Test(binding, only_bytes_past_the_lut_that_are_not_zero_get_a_warning)
{
    const char *text =
        test_replace(NAMED_ARRAYS("") "void f() { command(0, 0x3f);" SEND_ARRAYS "}", "lut_vcom[]", "lut_vcom[44]");
    text = test_replace(text, "lut_vcom, 6", "lut_vcom, 44");
    assert_lacks(import_text("a.c", text).messages, "warning");
    Imported imported = import_text("b.c", test_replace(text, "0, 0, 2}", "0, 0, 2, [43] = 1}"));
    assert_shared_luts(imported_waveform(imported, 0, 1));
    assert_contains(imported.messages, "sent as 44 bytes, but the chip uses 42");
}

Test(binding, of_two_dialects_that_fit_a_stream_the_sounder_is_taken)
{
    /* With the length first, these bytes would be a PSR of 2f, then one write of 17 bytes. */
    Imported imported = import_text(
        "a.c",
        NAMED_ARRAYS("") "uint8_t setup[] = {1, 5, 3, 0, 0x2f, 0x2f, 18, 6, 3, 1, 1, 1, 4, 0,\n"
                         "0, 1, 0x3f, 0x30, 1, 6, 0x82, 1, 8, 2, 0, 0xfe}; void f() { run_list(setup);" SEND_ARRAYS
                         "}");
    cr_assert_eq(imported_waveform(imported, 0, 1)->mode, LF_MODE_KW);
}

Test(binding, another_chips_settings_are_left_out)
{
    Imported imported = import_text(
        "a.c", NAMED_ARRAYS("") "void f() { command(0, 0xbf); command(1, 3, 0, 0x2b, 0x2b);" SEND_ARRAYS "}");
    cr_assert_eq(imported_waveform(imported, 0, 1)->codes.of[LF_SETTING_VDH], LF_UNSET);
    assert_contains(imported.messages, "UC8151");
}
