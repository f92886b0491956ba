/* The format's three promises, as seeded properties. */
#include "otp/random-model.h"
#include "support/support.h"

static const LfChip *chip_for(int round)
{
    return lf_chip_find(round % 2 ? "gd8102" : "uc8179", NULL);
}

static GBytes *build_text(const char *yaml)
{
    g_autoptr(LfProject) project = test_project(yaml);
    return lf_project_build(project, NULL);
}

static char *decode_text(const LfChip *chip, GBytes *image, const LfMode *mode)
{
    g_autoptr(LfProject) project =
        lf_project_from_model(chip, lf_epaper_decode(chip, g_bytes_get_data(image, NULL), mode), "i");
    return lf_project_text(project);
}

static char *model_text(const LfEpaper *model)
{
    g_autoptr(LfProject) project = lf_project_from_model(model->chip, lf_epaper_copy(model), "m");
    return lf_project_text(project);
}

Test(promises, any_bytes_survive_decode_and_build)
{
    static const LfMode modes[] = {LF_MODE_KW, LF_MODE_KWR};
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < 120; round++) {
        g_autoptr(GBytes) image = random_image(random, chip_for(round));
        g_autofree char *yaml = decode_text(chip_for(round), image, round % 3 < 2 ? &modes[round % 3] : NULL);
        g_autoptr(GBytes) again = build_text(yaml);
        cr_assert(g_bytes_equal(image, again), "round %d", round);
    }
}

Test(promises, any_project_survives_build_decode_and_build)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int round = 0; round < 80; round++) {
        g_autoptr(LfEpaper) model = random_model(random, chip_for(round));
        g_autofree char *yaml = model_text(model);
        g_autoptr(GBytes) expected = lf_epaper_encode(model), image = build_text(yaml);
        g_autofree char *decoded = decode_text(model->chip, image, NULL);
        g_autoptr(GBytes) again = build_text(decoded);
        cr_assert(g_bytes_equal(image, expected) && g_bytes_equal(image, again), "round %d", round);
    }
}

/* Changes one random field of `model`, and marks in `allowed` the bits that it owns. */
static void change_one_field(GRand *random, LfEpaper *model, uint8_t *allowed)
{
    const LfEpaperChip *chip = lf_epaper_chip(model->chip);
    LfBank *bank = &model->banks[model->banks[0].programmed ? 0 : 1];
    LfWaveform *waveform = bank->ranges[0].waveform;
    const int choice = g_rand_int_range(random, 0, 3);
    const bool in_header = choice == 0 && waveform, in_defaults = choice == 1 && bank->has_defaults;
    const LfLayout *layout = in_header     ? &chip->modes[waveform->mode].header
                             : in_defaults ? &chip->defaults
                                           : &chip->bank;
    LfCodes *codes = in_header ? &waveform->codes : in_defaults ? &bank->defaults : &bank->codes;
    const LfField *field = &layout->fields[g_rand_int_range(random, 0, (int32_t)layout->field_count)];
    const int32_t old =
        codes->of[field->setting->id] == LF_UNSET ? field->setting->reset : codes->of[field->setting->id];
    do
        codes->of[field->setting->id] = random_code(random, field->setting);
    while (codes->of[field->setting->id] == old);

    for (unsigned i = 0; i < LF_BANKS * LF_MAX_RANGES; i++) {
        const unsigned owner = i / LF_MAX_RANGES, range = i % LF_MAX_RANGES;
        if (in_header ? model->banks[owner].ranges[range].waveform != waveform : owner != bank->index)
            continue;
        const size_t base = in_header ? lf_epaper_chip_range_address(chip, owner, range) : owner * chip->bank_size;
        for (size_t offset = 0; offset < lf_field_end(field); offset++)
            allowed[base + offset] |= lf_field_mask(field, offset);
    }
}

static LfEpaper *random_content(GRand *random, int round)
{
    if (round % 4 < 2)
        return random_model(random, chip_for(round));
    g_autoptr(GBytes) image = random_image(random, chip_for(round));
    LfEpaper *model = lf_epaper_decode(chip_for(round), g_bytes_get_data(image, NULL), NULL);
    model->banks[0].programmed = true;
    return model;
}

Test(promises, changing_one_field_changes_its_bits_and_no_others)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int round = 0; round < 80; round++) {
        g_autoptr(LfEpaper) model = random_content(random, round);
        g_autofree char *before_text = model_text(model);
        uint8_t allowed[6144] = {0};
        change_one_field(random, model, allowed);
        g_autofree char *after_text = model_text(model);
        g_autoptr(GBytes) before = build_text(before_text), after = build_text(after_text);
        cr_assert_not(g_bytes_equal(before, after), "round %d", round);
        const uint8_t *a = g_bytes_get_data(before, NULL), *b = g_bytes_get_data(after, NULL);
        for (size_t i = 0; i < sizeof allowed; i++) {
            if ((a[i] ^ b[i]) & ~allowed[i])
                cr_assert_fail("round %d changed address 0x%zx", round, i);
        }
    }
}

/* Puts a numbered comment above every line. */
static char *comment_every_line(const char *yaml)
{
    g_auto(GStrv) lines = g_strsplit(yaml, "\n", -1);
    GString *out = g_string_new(NULL);
    for (size_t i = 0; lines[i]; i++)
        g_string_append_printf(out, "# note %zu°\n%s\n", i, lines[i]);
    return g_string_free(out, false);
}

static size_t count_lines_lost(const char *before, const char *after, bool comments)
{
    g_auto(GStrv) lines = g_strsplit(before, "\n", -1);
    size_t lost = 0;
    for (char **line = lines; *line; line++) {
        if (!**line || (**line == '#') != comments)
            continue;
        /* In order: a line counts as kept only if it follows the last one kept. */
        g_autofree char *whole = g_strconcat(*line, "\n", NULL);
        const char *found = strstr(after, whole);
        if (found && found - after < 400)
            after = found + strlen(whole);
        else
            lost++;
    }
    return lost;
}

static void assert_commits(LfProject *project, const LfEpaper *model, int round)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *before = lf_project_text(project);
    cr_assert(lf_project_commit(project, model, &error), "round %d: %s\n%s", round, error->message, before);
    g_autofree char *text = lf_project_text(project);
    g_autoptr(GBytes) expected = lf_epaper_encode(model), built = build_text(text);
    cr_assert(g_bytes_equal(built, expected), "round %d", round);
}

Test(promises, an_edit_keeps_every_comment_and_every_other_line)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    for (int round = 0; round < 40; round++) {
        g_autoptr(LfEpaper) model = random_content(random, round);
        g_autofree char *plain = model_text(model), *before = comment_every_line(plain);
        g_autoptr(LfProject) project = test_project(before);
        change_one_field(random, model, (uint8_t[6144]){0});
        assert_commits(project, model, round);
        g_autofree char *after = lf_project_text(project);
        cr_assert_eq(count_lines_lost(before, after, true), 0, "round %d", round);
        /* The field's line, and the duration in the comment of its waveform. */
        cr_assert_leq(count_lines_lost(before, after, false), 2, "round %d", round);
    }
}

static void change_anything(GRand *random, LfEpaper *model)
{
    LfWaveform *waveform = model->waveforms->pdata[g_rand_int_range(random, 0, (int32_t)model->waveforms->len)];
    LfLut *lut = &waveform->luts[g_rand_int_range(random, LF_LUT_KW, LF_LUT_BORDER)];
    LfBank *bank = &model->banks[model->banks[1].programmed ? 1 : 0];
    const LfWaveform fresh = random_waveform(random, model->chip, "fresh");
    const unsigned count = lf_bank_range_count(bank);
    switch (g_rand_int_range(random, 0, 10)) {
    case 0:
        *lut = random_lut(random, (unsigned)g_rand_int_range(random, 0, 8));
        break;
    case 1:
        lut->states[0].repeat = (uint8_t)g_rand_int_range(random, 0, 3);
        break;
    case 2:
        lf_epaper_add_waveform(model, &fresh);
        break;
    case 3:
        lf_waveform_set_name(waveform, test_format("name %u", g_rand_int(random)));
        break;
    case 4:
        if (model->waveforms->len > 1)
            lf_epaper_remove_waveform(model, waveform);
        break;
    case 5: {
        const char *name = test_format("%s", waveform->name);
        *waveform = fresh;
        lf_waveform_set_name(waveform, name);
        break;
    }
    case 6:
        if (count < LF_MAX_RANGES - 1) {
            bank->boundaries[count - 1] = (int8_t)g_rand_int_range(random, -20, 100);
            bank->boundaries[count] = LF_LAST_BOUNDARY;
            bank->ranges[count].waveform = waveform;
        }
        break;
    case 7:
        waveform->codes.of[LF_SETTING_VCOM_END] ^= waveform->codes.of[LF_SETTING_VCOM_END] == LF_UNSET ? ~1 : 1;
        break;
    default:
        change_one_field(random, model, (uint8_t[6144]){0});
    }
}

Test(promises, any_run_of_edits_reaches_the_file_through_anchors_and_merges)
{
    static const char *const files[] = {"samples/uc8179.yaml", "samples/gd8102.yaml", "samples/uc8179-two-banks.yaml",
                                        "tests/support/example.yaml"};
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    for (int round = 0; round < 60; round++) {
        const char *yaml = test_read(test_source_path(files[round % 4]), NULL);
        g_autoptr(LfProject) project = test_project(test_format("# mine\n%s# the end\n", yaml));
        for (int step = 0; step < 4; step++) {
            g_autoptr(LfEpaper) model = lf_project_copy_model(project);
            for (int change = 0; change <= round % 3; change++)
                change_anything(random, model);
            assert_commits(project, model, round);
        }
        g_autofree char *text = lf_project_text(project);
        cr_assert(g_str_has_prefix(text, "# mine\n") && g_str_has_suffix(text, "# the end\n"), "round %d", round);
    }
}
