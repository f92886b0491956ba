/* schemas/project.schema.json against the loader, judged by an independent validator. */
#include "support/support.h"

/* As YAML's core schema types it, which is what a text editor's check sees. */
static json_t *to_json(const LfNode *node)
{
    if (node->type == LF_NODE_SCALAR) {
        int64_t whole = 0;
        char *end = NULL;
        const double number = g_ascii_strtod(node->text, &end);
        if (!node->plain)
            return json_string(node->text);
        if (lf_node_is_null(node))
            return json_null();
        if (g_str_equal(node->text, "true") || g_str_equal(node->text, "false"))
            return json_boolean(*node->text == 't');
        return lf_integer_parse(node->text, &whole) ? json_integer(whole)
               : *end                               ? json_string(node->text)
                                                    : json_real(number);
    }
    json_t *json = node->type == LF_NODE_MAP ? json_object() : json_array();
    for (size_t i = 0; i < node->count; i++) {
        if (node->type == LF_NODE_MAP)
            json_object_set_new(json, node->keys[i]->text, to_json(node->values[i]));
        else
            json_array_append_new(json, to_json(node->values[i]));
    }
    return json;
}

static const char *save_as_json(const char *yaml)
{
    static int count;
    g_autoptr(LfYaml) tree = lf_yaml_parse(yaml, "test.yaml", NULL);
    json_auto_t *json = to_json(lf_yaml_root(tree));
    const char *name = test_format("%d.json", count++);
    cr_assert_eq(json_dump_file(json, test_path(name), 0), 0);
    return name;
}

static TestRun validate_all(void)
{
    return test_run(
        "/usr/bin/python3 -W ignore -m jsonschema --error-format '{file_name} ' $(printf -- '-i %%s ' *.json) '%s'",
        test_source_path("schemas/project.schema.json"));
}

static void accept(const char *yaml)
{
    lf_project_free(test_project(yaml));
    save_as_json(yaml);
}

static void assert_all_valid(void)
{
    const TestRun run = validate_all();
    cr_assert_eq(run.status, 0, "%s", run.err);
}

Test(schema, takes_every_sample)
{
    g_auto(GStrv) paths = g_strsplit(test_run_ok("printf '%%s\\n' '%s'/*.yaml", test_source_path("samples")), "\n", -1);
    for (char **path = paths; **path; path++)
        accept(test_read(*path, NULL));
    accept(test_example_yaml("gd8102"));
    accept(test_replace(test_replace(test_example_yaml("uc8179"), "uc8179", "GD7965"), "-1.6 V", "−1,6v"));
    assert_all_valid();
}

Test(schema, takes_what_decode_writes_for_noise)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    uint8_t noise[6144];
    for (size_t i = 0; i < sizeof noise; i++)
        noise[i] = i % 3072 == 4 ? 0x7F : g_rand_boolean(random) ? 0 : (uint8_t)g_rand_int(random);
    test_write_bytes("otp.bin", noise, sizeof noise);
    test_write_bytes("rom.bin", noise, 4096);
    static const char *const arguments[] = {"otp.bin --chip uc8179 --mode kw", "otp.bin --chip uc8179 --mode kwr",
                                            "otp.bin --chip gd8102 --mode kw", "otp.bin --chip gd8102 --mode kwr",
                                            "rom.bin --chip nt7603"};
    for (size_t i = 0; i < G_N_ELEMENTS(arguments); i++)
        accept(test_run_ok("lutforge decode %s", arguments[i]));
    assert_all_valid();
}

static void set_all(const LfLayout *layout, double place, LfCodes *codes)
{
    for (size_t i = 0; i < layout->field_count; i++) {
        const LfSetting *setting = layout->fields[i].setting;
        codes->of[setting->id] = (int32_t)(place * ((1 << setting->width) - 1));
    }
}

Test(schema, takes_every_setting_across_its_codes)
{
    const LfChip *chip = NULL;
    for (size_t index = 0; (chip = lf_chip_builtin_of_kind(LF_KIND_EPAPER, index)); index++) {
        const LfEpaperChip *details = lf_epaper_chip(chip);
        for (int step = 0; step <= 15; step++) {
            LfEpaper *model = lf_epaper_new(chip);
            LfBank *bank = &model->banks[0];
            bank->programmed = bank->has_defaults = true;
            set_all(&details->bank, step / 15.0, &bank->codes);
            set_all(&details->defaults, step / 15.0, &bank->defaults);
            LfWaveform waveform;
            lf_waveform_init(&waveform, chip, (LfMode)(step % 2), "w");
            waveform.has_border = true;
            for (size_t i = 0; i < details->register_count; i++)
                set_all(&details->registers[i].layout, step / 15.0, &waveform.codes);
            lf_epaper_add_waveform(model, &waveform);
            g_autoptr(LfProject) project = lf_project_from_model(chip, model, "p");
            g_autofree char *yaml = lf_project_text(project);
            accept(yaml);
        }
    }
    assert_all_valid();
}

#define STATE "{phases: [vdh 1]}, "

Test(schema, refuses_what_the_loader_refuses)
{
    static const char *const cases[][3] = {
        {"uc8179", "lutforge: 1", "lutforge: 2"},
        {"uc8179", "banks:", "bank:"},
        {"uc8179", "vgh:", "vhg:"},
        {"uc8179", "vdh: 15 V", "vdh: 15 Hz"},
        {"uc8179", "vdh: 15 V", "vdh: 16"},
        {"uc8179", "vdh: 15 V", "vcom_hv: true\n    vdh: 15 V"},
        {"uc8179", "mode: kw ", "mode: kwr "},
        {"uc8179", "[dc 20, dc 2]", "[dc 1, dc 2, dc 3, dc 4, dc 5]"},
        {"uc8179", "[dc 20, dc 2]", "[vdh 20]"},
        {"uc8179", "[vdh 20, gnd 2]", "[vdh 256]"},
        {"uc8179", "kw: *room_white", "kw: [" STATE STATE STATE STATE STATE STATE STATE STATE "]"},
        {"uc8179", "repeat: 2", "repeat: 256"},
        {"uc8179", "hres: 800", "power_off_delay: 1"},
        {"uc8179", "bank: 0", "bank: 2"},
        {"uc8179", "{waveform: room}", "{}"},
        {"gd8102", "hres: 240", "hres: 800"},
        {"gd8102", "lut_version", "product_version"},
        {"hx8227a", "\navdd:", "\navd:"},
        {"nt7603", "\nrom: 240", "\nrom: 200"},
        {"j1880x", "\nvolume:", "\nvolum:"},
    };
    const char *names[G_N_ELEMENTS(cases)];
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const char *sample = test_read(test_source_path(test_format("samples/%s.yaml", cases[i][0])), NULL);
        const char *yaml = test_replace(sample, cases[i][1], cases[i][2]);
        test_project_error(yaml);
        names[i] = save_as_json(yaml);
    }
    const char *refused = test_format(" %s", validate_all().err);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        cr_expect_not_null(strstr(refused, test_format(" %s ", names[i])), "the schema takes '%s'", cases[i][2]);
}
