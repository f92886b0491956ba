#include "lut-text.h"
#include "wave/clip-text.h"

#define assert_lut(lut, text) cr_assert_str_eq(test_lut_text(&waveform, lut), text)

static LfWaveform waveform;

/* The LUTs last 60 frames each, but are cut up differently. */
static void load(void)
{
    g_autoptr(LfProject) project =
        test_project("lutforge: 1\nchip: uc8179\nwaveforms:\n  w:\n"
                     "    mode: kw\n    vdh: 15 V\n    vdl: -15 V\n    vdhr: 3 V\n    xon_states: [2]\n"
                     "    luts:\n"
                     "      vcom: [{phases: [dc 60]}]\n"
                     "      ww: [{phases: [vdh 10, vdl 10]}, {phases: [vdh 5, vdl 5], repeat: 4}]\n"
                     "      kw: [{phases: [vdh 10, vdl 10]}, {phases: [gnd 3, vdl 7], repeat: 4}]\n"
                     "      wk: [{phases: [vdl 4, vdh 16]}, {phases: [vdh 20], repeat: 2}]\n"
                     "      kk: []\n"
                     "      border: [{phases: [vdh 60]}]\n");
    waveform = *lf_project_waveform(project, "w");
}

TestSuite(states, .init = load);

static LfEditSite one(LfLutId lut, unsigned state, unsigned phase)
{
    return (LfEditSite){lut, state, phase, false};
}

static LfEditSite all(LfLutId lut, unsigned state, unsigned phase)
{
    return (LfEditSite){lut, state, phase, true};
}

static void assert_site(LfEditSite site, LfLutId lut, unsigned state, unsigned phase)
{
    cr_assert(site.lut == lut && site.state == state && site.phase == phase, "%d.%u.%u", site.lut, site.state,
              site.phase);
}

Test(states, an_edge_in_one_lut_leaves_the_others)
{
    cr_assert_eq(lf_edit_frames(&waveform, one(LF_LUT_WW, 0, 1), 14), 14);
    assert_lut(LF_LUT_WW, "vdh 10, vdl 14 x1; vdh 5, vdl 5 x4");
    assert_lut(LF_LUT_VCOM, "dc 60 x1");
}

Test(states, an_edge_in_all_luts_adds_the_same_time_to_each)
{
    /* One frame more in a state that plays four times is four frames. */
    lf_edit_frames(&waveform, all(LF_LUT_WW, 1, 0), 6);
    assert_lut(LF_LUT_VCOM, "dc 64 x1");
    assert_lut(LF_LUT_KW, "vdh 10, vdl 10 x1; gnd 3, vdl 8 x4");
    assert_lut(LF_LUT_WK, "vdl 4, vdh 16 x1; vdh 22 x2");
    assert_lut(LF_LUT_KK, "");
    assert_lut(LF_LUT_BORDER, "vdh 60 x1");
}

Test(states, an_edge_stops_where_any_phase_would_vanish_or_overflow)
{
    const LfWaveform start = waveform;
    cr_assert_eq(lf_edit_frames(&waveform, all(LF_LUT_WK, 0, 1), -100), 7);
    assert_lut(LF_LUT_WW, "vdh 10, vdl 1 x1; vdh 5, vdl 5 x4");
    waveform = start;
    cr_assert_eq(lf_edit_frames(&waveform, all(LF_LUT_WW, 0, 0), 1000), 205);
    assert_lut(LF_LUT_VCOM, "dc 255 x1");
}

Test(states, the_border_is_edited_alone)
{
    lf_edit_frames(&waveform, all(LF_LUT_BORDER, 0, 0), 50);
    assert_lut(LF_LUT_BORDER, "vdh 50 x1");
    assert_lut(LF_LUT_VCOM, "dc 60 x1");
}

Test(states, a_repeat_stays_within_what_plays)
{
    lf_edit_repeat(&waveform, all(LF_LUT_WW, 1, 0), 0);
    assert_lut(LF_LUT_KW, "vdh 10, vdl 10 x1; gnd 3, vdl 7 x1");
    assert_lut(LF_LUT_WK, "vdl 4, vdh 16 x1; vdh 20 x1");
    assert_lut(LF_LUT_VCOM, "dc 60 x1");
    lf_edit_repeat(&waveform, one(LF_LUT_VCOM, 0, 0), 300);
    assert_lut(LF_LUT_VCOM, "dc 60 x255");
}

Test(states, levels_step_in_the_order_of_their_volts)
{
    cr_assert_eq(lf_edit_next_level(&waveform, LF_LUT_KW, LF_LEVEL_GND, true), LF_LEVEL_VDHR);
    cr_assert_eq(lf_edit_next_level(&waveform, LF_LUT_KW, LF_LEVEL_VDHR, true), LF_LEVEL_VDH);
    cr_assert_eq(lf_edit_next_level(&waveform, LF_LUT_KW, LF_LEVEL_VDL, false), LF_LEVEL_VDL);
    cr_assert_eq(lf_edit_next_level(&waveform, LF_LUT_VCOM, LF_LEVEL_VCOML, true), LF_LEVEL_DC);
}

Test(states, a_split_keeps_the_time_until_the_state_is_full)
{
    g_autoptr(GError) error = NULL;
    cr_assert_eq(lf_edit_split_phase(&waveform, one(LF_LUT_KW, 1, 1), NULL), 2);
    cr_assert_eq(lf_edit_split_phase(&waveform, one(LF_LUT_KW, 1, 0), NULL), 1);
    cr_assert_eq(lf_edit_split_phase(&waveform, one(LF_LUT_KW, 1, 2), &error), -1);
    assert_contains(error->message, "state 2 already has 4 phases");
    assert_lut(LF_LUT_KW, "vdh 10, vdl 10 x1; gnd 2, gnd 1, vdl 4, vdl 3 x4");
}

Test(states, a_state_goes_with_its_last_phase)
{
    lf_edit_remove_phase(&waveform, one(LF_LUT_WW, 0, 0));
    assert_lut(LF_LUT_WW, "vdl 10 x1; vdh 5, vdl 5 x4");
    lf_edit_remove_phase(&waveform, one(LF_LUT_WW, 0, 0));
    assert_lut(LF_LUT_WW, "vdh 5, vdl 5 x4");
    lf_edit_set_phase(&waveform, one(LF_LUT_WK, 1, 0), (LfPhase){0});
    assert_lut(LF_LUT_WK, "vdl 4, vdh 16 x1");
}

Test(states, a_typed_phase_starts_a_state_that_plays)
{
    lf_edit_set_phase(&waveform, one(LF_LUT_KK, 0, 0), (LfPhase){LF_LEVEL_VDH, 9});
    assert_lut(LF_LUT_KK, "vdh 9 x1");
}

Test(states, xon_follows_its_state)
{
    const int32_t *xon = &waveform.codes.of[LF_SETTING_XON_STATES];
    const LfClip pause = lf_clip_new_pause(&waveform, all(LF_LUT_WW, 0, 0));
    cr_assert(lf_edit_insert(&waveform, all(LF_LUT_WW, 0, 0), &pause, NULL));
    assert_lut(LF_LUT_VCOM, "dc 10 x1; dc 60 x1");
    cr_assert_eq(*xon, 0x4);
    cr_assert(lf_edit_move_state(&waveform, all(LF_LUT_WW, 2, 0), 0));
    assert_lut(LF_LUT_WK, "vdh 20 x2; gnd 10 x1; vdl 4, vdh 16 x1");
    cr_assert_eq(*xon, 0x1);
    lf_edit_remove_state(&waveform, all(LF_LUT_WW, 0, 0));
    cr_assert_eq(*xon, 0);
}

Test(states, a_state_cannot_move_behind_the_end)
{
    cr_assert_not(lf_edit_move_state(&waveform, one(LF_LUT_WW, 1, 0), 2));
    assert_lut(LF_LUT_WW, "vdh 10, vdl 10 x1; vdh 5, vdl 5 x4");
}

Test(states, an_insert_that_one_lut_has_no_room_for_changes_none)
{
    g_autoptr(GError) error = NULL;
    const LfClip clip = lf_clip_copy(&waveform, one(LF_LUT_WK, 0, 0));
    for (int state = 2; state < 7; state++)
        cr_assert(lf_edit_insert(&waveform, one(LF_LUT_WK, 0, 0), &clip, NULL));
    cr_assert_not(lf_edit_insert(&waveform, all(LF_LUT_WW, 0, 0), &clip, &error));
    assert_contains(error->message, "wk has room for 7 states and holds 7");
    assert_lut(LF_LUT_VCOM, "dc 60 x1");
}

Test(states, data_behind_another_luts_end_stays_behind_it)
{
    waveform.luts[LF_LUT_VCOM].states[2] = (LfState){{{LF_LEVEL_VCOMH, 9}}, 1};
    lf_edit_remove_state(&waveform, all(LF_LUT_WW, 1, 0));
    cr_assert_eq(lf_lut_frames(&waveform.luts[LF_LUT_VCOM]), 60);
    cr_assert_eq(lf_lut_stored_length(&waveform.luts[LF_LUT_VCOM]), 3);
}

Test(states, the_selection_walks_over_what_plays)
{
    assert_site(lf_edit_next_phase(&waveform, one(LF_LUT_WW, 0, 1), true), LF_LUT_WW, 1, 0);
    assert_site(lf_edit_next_phase(&waveform, one(LF_LUT_WW, 1, 1), true), LF_LUT_WW, 1, 1);
    assert_site(lf_edit_next_lut(&waveform, one(LF_LUT_KW, 0, 1), true), LF_LUT_WK, 0, 1);
    assert_site(lf_edit_next_lut(&waveform, one(LF_LUT_WK, 1, 0), true), LF_LUT_KK, 0, 0);
    assert_site(lf_edit_nearest_site(&waveform, one(LF_LUT_WK, 9, 3)), LF_LUT_WK, 1, 0);
}

Test(states, a_copied_state_is_the_projects_notation_and_reads_back)
{
    LfClip clip = lf_clip_copy(&waveform, one(LF_LUT_KW, 1, 0));
    g_autofree char *text = lf_clip_to_text(&clip, waveform.mode);
    cr_assert_str_eq(text, "kw:\n  - {phases: [gnd 3, vdl 7], repeat: 4}\n");
    cr_assert(lf_clip_from_text(&clip, text, &waveform, NULL));
    cr_assert(lf_edit_insert(&waveform, one(LF_LUT_KK, 5, 0), &clip, NULL));
    assert_lut(LF_LUT_KK, "gnd 3, vdl 7 x4");
}

Test(states, other_text_on_the_clipboard_is_refused_with_a_reason)
{
    static const char *const cases[][2] = {
        {"", "holds no states"},
        {"dear [all", "holds no states"},
        {"red: []\nwhite: []", "a kw waveform has no LUT 'red'"},
        {"kw: [{phases: [up 3]}]", "clipboard:1:16: error: 'up 3'"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        LfClip clip;
        cr_assert_not(lf_clip_from_text(&clip, cases[i][0], &waveform, &error));
        assert_contains(error->message, cases[i][1]);
    }
}

Test(states, a_typed_phase_may_give_the_level_or_the_frames_alone)
{
    LfPhase phase = {LF_LEVEL_VDH, 5};
    cr_assert(lf_phase_parse(" 12 ", LF_LUT_KW, &phase, NULL) && phase.level == LF_LEVEL_VDH && phase.frames == 12);
    cr_assert(lf_phase_parse("VDL", LF_LUT_KW, &phase, NULL) && phase.level == LF_LEVEL_VDL && phase.frames == 12);
    cr_assert_not(lf_phase_parse("vdl 3", LF_LUT_VCOM, &phase, NULL));
    cr_assert_not(lf_phase_parse("vdl 2,5", LF_LUT_KW, &phase, NULL));
    cr_assert_not(lf_phase_parse("256", LF_LUT_KW, &phase, NULL));
    cr_assert(lf_phase_parse("", LF_LUT_KW, &phase, NULL) && phase.level == LF_LEVEL_GND && phase.frames == 0);
}

Test(states, a_waiver_is_added_once_and_removed)
{
    lf_edit_waive(&waveform, "lut-length", true);
    lf_edit_waive(&waveform, "dc-balance", true);
    lf_edit_waive(&waveform, "dc-balance", true);
    lf_edit_waive(&waveform, "lut-length", false);
    cr_assert_eq(waveform.waiver_count, 1);
    cr_assert(lf_waveform_waives(&waveform, "dc-balance"));
}
