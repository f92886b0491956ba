#include "fixture.h"

#include <string.h>

#include "otp/image.h"

static bool ask(LfQuestion question, const char *text, void *data)
{
    Fixture *fixture = data;
    g_string_append_c(fixture->questions, question == LF_ASK_BURN ? 'B' : question == LF_ASK_VPP_ON ? '+' : '-');
    if (question != LF_ASK_BURN) {
        const bool on = question == LF_ASK_VPP_ON, obeys = on ? fixture->switches_on : fixture->switches_off;
        if (obeys)
            lf_sim_set_vpp(fixture->sim, on);
        return obeys;
    }
    g_free(fixture->plan);
    fixture->plan = g_strdup(text);
    if (fixture->on_consent)
        fixture->on_consent(fixture);
    return fixture->consents;
}

static void progress(const char *step, double fraction, void *data)
{
    Fixture *fixture = data;
    if (fixture->sim->vpp || !*step || fraction <= 0 || fraction > 1)
        cr_assert_fail("bad progress in '%s', or VPP is on", step);
    fixture->progress_calls++;
}

static bool cancelled(void *data)
{
    Fixture *fixture = data;
    return ++fixture->polls >= fixture->cancel_at_poll && fixture->cancel_at_poll > 0;
}

Fixture *fixture_new_on(LfSim *sim, LfTransport *transport)
{
    Fixture *fixture = g_new(Fixture, 1);
    *fixture = (Fixture){
        .sim = sim,
        .device = lf_device_new(lf_address_parse("sim:test", NULL), transport),
        .options = lf_options_new_shared(),
        .report = g_string_new(NULL),
        .questions = g_string_new(NULL),
        .consents = true,
        .switches_on = true,
        .switches_off = true,
    };
    lf_options_set(fixture->options, "backup", test_path("."));
    lf_device_set_callbacks(fixture->device, ask, progress, cancelled, fixture);
    return fixture;
}

Fixture *fixture_new(const char *chip, const uint8_t *content)
{
    LfSim *sim = lf_sim_new(lf_chip_find(chip, NULL));
    if (content)
        memcpy(sim->epaper.otp, content, OTP_SIZE);
    return fixture_new_on(sim, lf_sim_transport_new(sim));
}

void fixture_free(Fixture *fixture)
{
    if (fixture->sim->vpp || !lf_device_close(fixture->device, NULL) || fixture->sim->breaches->len)
        cr_assert_fail("VPP is %s; breaches: %s", fixture->sim->vpp ? "on" : "off", fixture->sim->breaches->str);
    lf_sim_free(fixture->sim);
    lf_options_free(fixture->options);
    g_string_free(fixture->report, true);
    g_string_free(fixture->questions, true);
    g_clear_error(&fixture->error);
    g_free(fixture->plan);
    g_free(fixture);
}

static int status_of(const Fixture *fixture, bool succeeded)
{
    if (succeeded != !fixture->error)
        cr_assert_fail("the result and the error disagree");
    return succeeded                                         ? 0
           : fixture->error->code == LF_ERROR_DEVICE_CHANGED ? 4
           : fixture->error->code == LF_ERROR_DEVICE         ? 3
                                                             : 2;
}

int fixture_burn(Fixture *fixture, const LfProject *project)
{
    g_clear_error(&fixture->error);
    return status_of(fixture,
                     lf_device_burn(fixture->device, project, fixture->options, fixture->report, &fixture->error));
}

int fixture_try(Fixture *fixture, const LfProject *project, LfFindings *notes)
{
    g_clear_error(&fixture->error);
    return status_of(
        fixture, lf_device_try(fixture->device, project, fixture->options, fixture->report, notes, &fixture->error));
}

void fixture_move_to_bank_1(Fixture *fixture)
{
    lf_options_set(fixture->options, "to-bank", "1");
    lf_options_set(fixture->options, "retire", "true");
}

static void (*spoil_data)(uint8_t *loaded);

static void write_and_spoil(LfSim *sim, bool is_data, const uint8_t *bytes, size_t size)
{
    lf_sim_epaper_model.write(sim, is_data, bytes, size);
    GByteArray *loaded = sim->epaper.data[0x10];
    if (spoil_data && loaded && loaded->len == OTP_SIZE)
        spoil_data(loaded->data);
}

void fixture_spoil_data(Fixture *fixture, void (*spoil)(uint8_t *loaded))
{
    static LfSimModel model;
    model = lf_sim_epaper_model;
    model.write = write_and_spoil;
    fixture->sim->model = &model;
    spoil_data = spoil;
}

void fixture_mend(Fixture *fixture)
{
    spoil_data = NULL;
    fixture->sim->fault = (LfFault){0};
    fixture->sim->dead = false;
    fixture->cancel_at_poll = 0;
}

Image image_blank(void)
{
    Image image;
    memset(image.bytes, 0xFF, OTP_SIZE);
    return image;
}

static Image image_from(const void *bytes, size_t size)
{
    Image image;
    cr_assert_eq(size, OTP_SIZE);
    memcpy(image.bytes, bytes, OTP_SIZE);
    return image;
}

Image image_of(const LfProject *project)
{
    g_autoptr(GBytes) built = lf_project_build(project, NULL);
    return image_from(g_bytes_get_data(built, NULL), g_bytes_get_size(built));
}

Image image_read(const char *path)
{
    if (!g_path_is_absolute(path) && !g_file_test(test_path(path), G_FILE_TEST_EXISTS))
        return image_blank();
    size_t size = 0;
    const char *bytes = test_read(path, &size);
    return image_from(bytes, size);
}

LfProject *project_of(const char *chip, const Image *image)
{
    const LfChip *found = lf_chip_find(chip, NULL);
    return lf_project_from_model(found, lf_epaper_decode(found, image->bytes, NULL), "image.bin");
}

LfProject *example_project(const char *chip)
{
    return test_project(test_example_yaml(chip));
}

LfProject *other_project(const char *chip)
{
    return test_project(test_replace(test_example_yaml(chip), "vcom_dc: -1.5 V", "vcom_dc: -1.65 V"));
}

const char *rig_command(const char *transport, const char *environment, const char *arguments)
{
    return test_format("%s '%s' '%s' %s lutforge-prog -p {programmer}%s%s", environment,
                       test_source_path("tests/device/rigs/rig.sh"), RIG_FOLDER, transport,
                       *arguments == ',' ? "" : " ", arguments);
}
