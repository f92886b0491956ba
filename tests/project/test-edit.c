#include "support/support.h"

typedef struct {
    const char *yaml;
    LfProject *project;
    LfEpaper *model;
    LfWaveform *room, *cold;
} Edit;

static Edit start(const char *yaml)
{
    Edit edit = {.yaml = yaml, .project = test_project(yaml)};
    edit.model = lf_project_copy_model(edit.project);
    edit.room = lf_epaper_find_waveform(edit.model, "room");
    edit.cold = lf_epaper_find_waveform(edit.model, "cold");
    return edit;
}

static Edit start_sample(void)
{
    return start(test_read(test_source_path("samples/uc8179.yaml"), NULL));
}

static void assert_saves_as(Edit *edit, const char *expected)
{
    g_autoptr(GError) error = NULL;
    lf_project_commit(edit->project, edit->model, &error);
    assert_no_error(error);
    g_autofree char *text = lf_project_text(edit->project);
    cr_assert_str_eq(text, expected, "it became:\n%s", text);
    lf_epaper_free(edit->model);
    lf_project_free(edit->project);
}

Test(edit, a_value_changes_in_place_and_a_merge_passes_it_on)
{
    Edit edit = start_sample();
    edit.room->codes.of[LF_SETTING_VCOM_DC] = edit.cold->codes.of[LF_SETTING_VCOM_DC] = 0x26;
    assert_saves_as(&edit, test_replace(edit.yaml, "vcom_dc: -1.5 V", "vcom_dc: -2 V"));
}

Test(edit, a_merge_is_overridden_where_only_its_source_changes)
{
    Edit edit = start_sample();
    edit.room->codes.of[LF_SETTING_VCOM_DC] = 0x26;
    const char *expected = test_replace(edit.yaml, "vcom_dc: -1.5 V", "vcom_dc: -2 V");
    assert_saves_as(&edit, test_replace(expected, "the keys below\n", "the keys below\n    vcom_dc: -1.5 V\n"));
}

Test(edit, an_alias_stays_while_it_is_still_right)
{
    Edit edit = start_sample();
    edit.cold->luts[LF_LUT_WW].states[1].repeat = edit.cold->luts[LF_LUT_KW].states[1].repeat = 3;
    assert_saves_as(&edit, test_replace(edit.yaml, "[vdl 12, vdh 12], repeat: 2", "[vdl 12, vdh 12], repeat: 3"));
}

Test(edit, an_alias_is_written_out_when_only_its_anchor_changes)
{
    Edit edit = start_sample();
    edit.cold->luts[LF_LUT_WW].states[1].repeat = 3;
    const char *expected = test_replace(edit.yaml, "[vdl 12, vdh 12], repeat: 2", "[vdl 12, vdh 12], repeat: 3");
    assert_saves_as(&edit, test_replace(expected, "kw: *cold_white\n",
                                        "kw:\n        - {phases: [vdh 40, gnd 4], repeat: 1}\n"
                                        "        - {phases: [vdl 12, vdh 12], repeat: 2}\n"
                                        "        - {phases: [vdl 40, gnd 4], repeat: 1}\n"));
}

Test(edit, a_rename_keeps_the_body_and_follows_into_ranges)
{
    Edit edit = start_sample();
    lf_waveform_set_name(edit.room, "yes: #1");
    const char *expected = test_replace(edit.yaml, "  room: &room", "  \"yes: #1\": &room");
    assert_saves_as(&edit, test_replace(expected, "{waveform: room}", "{waveform: \"yes: #1\"}"));
}

Test(edit, a_new_item_takes_the_style_of_its_list)
{
    Edit edit = start(test_example_yaml("uc8179"));
    edit.room->luts[LF_LUT_WW].states[1] = (LfState){{{LF_LEVEL_GND, 2}}, 1};
    LfBank *bank = &edit.model->banks[0];
    bank->ranges[2].waveform = bank->ranges[1].waveform;
    bank->boundaries[1] = 25;
    bank->boundaries[2] = LF_LAST_BOUNDARY;
    const char *expected = test_replace(edit.yaml, "ww:   [{phases: [vdh 25, vdl 25], repeat: 1}]",
                                        "ww:   [{phases: [vdh 25, vdl 25], repeat: 1}, {phases: [gnd 2], repeat: 1}]");
    assert_saves_as(&edit, test_replace(expected, "      - {waveform: room}",
                                        "      - {up_to: 25 C, waveform: room}\n      - {waveform: room}"));
}

Test(edit, the_last_range_keeps_its_comment_when_all_the_others_change)
{
    Edit edit = start_sample();
    LfBank *bank = &edit.model->banks[0];
    bank->ranges[2].waveform = edit.cold;
    bank->boundaries[1] = 25;
    bank->boundaries[2] = LF_LAST_BOUNDARY;
    assert_saves_as(&edit, test_replace(edit.yaml, "      - {waveform: room}",
                                        "      - {up_to: 25 C, waveform: room}\n      - {waveform: cold}"));
}

Test(edit, the_duration_that_decode_wrote_stays_true)
{
    Edit edit = start(test_replace(test_example_yaml("uc8179"), "  room:\n", "  room:  # 50 frames, 1.00 s\n"));
    edit.room->luts[LF_LUT_WW].states[0].repeat = 2;
    const char *expected = test_replace(edit.yaml, "# 50 frames, 1.00 s", "# 100 frames, 2.00 s");
    assert_saves_as(&edit, test_replace(expected, "[vdh 25, vdl 25], repeat: 1", "[vdh 25, vdl 25], repeat: 2"));
}

Test(edit, a_model_that_cannot_be_stored_leaves_the_project_as_it_was)
{
    Edit edit = start_sample();
    edit.cold->codes.of[LF_SETTING_VCOM_DC] = LF_UNSET;
    g_autoptr(GError) error = NULL;
    cr_assert_not(lf_project_commit(edit.project, edit.model, &error));
    assert_contains(error->message, "so it needs vcom_dc");
    edit.cold->codes.of[LF_SETTING_VCOM_DC] = edit.room->codes.of[LF_SETTING_VCOM_DC];
    assert_saves_as(&edit, edit.yaml);
}

Test(edit, a_file_is_saved_in_the_encoding_and_line_ends_that_it_had)
{
    const char *yaml = test_replace(test_example_yaml("uc8179"), "10 C", "10 °C");
    test_write("old", yaml);
    test_write("new", test_replace(yaml, "lut_version: 1", "lut_version: 0x000002"));
    test_run_ok("for f in old new; do sed 's/$/\\r/' $f | iconv -f UTF-8 -t UTF-16 >$f.yaml; done");
    g_autoptr(LfProject) project = lf_project_open(test_path("old.yaml"), NULL, NULL, NULL);
    cr_assert(lf_project_save(project, test_path("untouched.yaml"), NULL));
    g_autoptr(LfEpaper) model = lf_project_copy_model(project);
    model->banks[0].codes.of[LF_SETTING_LUT_VERSION] = 2;
    cr_assert(lf_project_commit(project, model, NULL) && lf_project_save(project, test_path("edited.yaml"), NULL));
    test_run_ok("cmp old.yaml untouched.yaml && cmp new.yaml edited.yaml");
}

Test(edit, tabs_stay_until_a_change_is_saved)
{
    const char *yaml = test_example_yaml("uc8179");
    test_write("old", yaml);
    test_run_ok("unexpand --first-only -t 2 old >old.yaml && ! cmp old old.yaml");
    g_autoptr(LfProject) project = lf_project_open(test_path("old.yaml"), NULL, NULL, NULL);
    cr_assert(lf_project_save(project, test_path("untouched.yaml"), NULL));
    test_run_ok("cmp old.yaml untouched.yaml");
    g_autoptr(LfEpaper) model = lf_project_copy_model(project);
    model->banks[0].codes.of[LF_SETTING_LUT_VERSION] = 2;
    cr_assert(lf_project_commit(project, model, NULL) && lf_project_save(project, test_path("edited.yaml"), NULL));
    cr_assert_str_eq(test_read("edited.yaml", NULL), test_replace(yaml, "lut_version: 1", "lut_version: 0x000002"));
}
