#include "support/support.h"

#define STATE "{phases: [vdh 1]}, "

Test(faults, each_names_its_place_and_its_remedy)
{
    static const char *const cases[][3] = {
        {"-1.6 V", "-1.52 V", "test.yaml:12:14: error: vcom_dc -1.52 V is not a step; use -1.50 V or -1.55 V"},
        {"50 Hz", "55 Hz", "test.yaml:7:17: error: frame_rate 55 Hz is not a step; use 50 Hz or 60 Hz"},
        {"vdl: -15 V", "vdl: 15 V", ":10:10: error: vdl 15 V is out of range; use -2.4 V to -15.0 V in steps of 0.2 V"},
        {"vdh: 15 V", "vdh: 15 Hz", ":9:10: error: vdh cannot be '15 Hz'"},
        {"hres: 800", "hres: 644", "hres 644 is not a step; use 640 or 648"},
        {"frame_rate", "framerate",
         ":7:5: error: unknown key 'framerate' in waveform 'cold'; did you mean 'frame_rate'?"},
        {"vdhr: 3 V", "vdh: 3 V", ":11:5: error: key 'vdh' is repeated; it is first on line 9"},
        {"vdhr: 3 V", "vdhr: 3 V\n    vdhr_raw: 3", "vdhr and vdhr_raw are both given"},
        {"vdhr: 3 V", "vdhr: 3 V\n    vcom_hv: true", "unknown key 'vcom_hv'"},
        {"vdhr: 3 V", "vdhr: 3 V\n    kwe_states: [1]", "which a kw range cannot store"},
        {"    vdhr: 3 V\n", "", ":5:3: error: a range uses waveform 'cold', so it needs vdhr; add it"},
        {"dc 60, dc 60", "dc 1, dc 2, dc 3, dc 4, dc 5", ":14:48: error: a state holds 4 phases, and this is a fifth"},
        {"ww:   [", "ww:   [" STATE STATE STATE STATE STATE STATE STATE, "ww has 8 states, but the chip holds 7"},
        {"dc 60", "vdh 60", "does not start with a level of the VCOM LUT; use dc, vcomh, vcoml or float"},
        {"dc 60", "dc 256", "longer than a phase's 255 frames"},
        {"dc 60", "dc: 60", "with no colon"},
        {"repeat: 1", "repeat: 256", "use a whole number from 0 to 255"},
        {"      kk: ", "      # kk: ", "waveform 'cold' has no kk LUT"},
        {"      kk: ", "      ww_raw: 40 09 00 00 00 01\n      kk: ", "these would play"},
        {"waveform: cold", "waveform: clod", ":39:33: error: there is no waveform 'clod'; did you mean 'cold'?"},
        {", waveform: cold", "", "this range has no 'waveform'"},
        {"up_to: 10 C, ", "", "only the last range can do without 'up_to'"},
        {"10 C", "127 C", "127 marks the last range"},
        {"10 C", "10,5 C", "inside braces, write decimals with a point"},
        {"lut_version: 1", "unused_ranges_raw: {1: cold}", "range 1 is in use"},
        {"lut_version: 1", "user: 00 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d", "more than the 13 bytes that fit"},
        {"banks:\n", "banks:\n  - bank: 0\n", "bank 0 is listed twice"},
        {"lutforge: 1", "lutforge: 2", ":1:11: error: format version 2 is newer than this lutforge"},
        {"chip: uc8179", "chip: uc8176", ":2:7: error: unknown chip 'uc8176'"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_contains(test_project_error(test_replace(test_example_yaml("uc8179"), cases[i][0], cases[i][1])),
                        cases[i][2]);
}

Test(faults, one_run_reports_them_all_in_the_files_order)
{
    const char *yaml = test_replace(test_example_yaml("uc8179"), "waveform: room", "waveform: rom");
    yaml = test_replace(test_replace(yaml, "vdh 25", "vhd 25"), "vgh: 20 V", "vgh: 21 V");
    g_auto(GStrv) lines = g_strsplit(test_project_error(yaml), "\n", -1);
    cr_assert_eq(g_strv_length(lines), 3);
    assert_contains(lines[0], "vgh 21 V");
    assert_contains(lines[1], "'vhd 25'");
    assert_contains(lines[2], "'rom'");
}

Test(faults, a_shared_value_is_one_fault)
{
    const char *yaml = test_read(test_source_path("samples/uc8179.yaml"), NULL);
    assert_lacks(test_project_error(test_replace(yaml, "vdh: 15 V", "vdh: 16 V")), "\n");
}
