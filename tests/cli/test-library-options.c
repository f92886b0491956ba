/* The options of the public API, where no parser of flags has checked them first. */
#include <lutforge/device.h>
#include <lutforge/draw.h>
#include <lutforge/export.h>
#include <lutforge/import.h>

#include "support/support.h"

typedef struct {
    LfProject *project;
    LfDevice *device;
    const LfOptions *options;
    GError **error;
} Call;

static bool take_project(LfProject *project)
{
    const bool made = project != NULL;
    lf_project_free(project);
    return made;
}

static bool take_text(char *text)
{
    const bool made = text != NULL;
    g_free(text);
    return made;
}

static bool open_project(Call call)
{
    return take_project(
        lf_project_open(test_write("p.yaml", test_example_yaml("uc8179")), call.options, NULL, call.error));
}

static bool write_image(Call call)
{
    return lf_project_write_image(call.project, test_path("out.bin"), call.options, call.error);
}

static bool info(Call call)
{
    return take_text(lf_project_info(call.project, call.options, call.error));
}

static bool info_json(Call call)
{
    return take_text(lf_project_info_json(call.project, call.options, call.error));
}

static bool export_code(Call call)
{
    return lf_project_export(call.project, test_path("out.h"), call.options, NULL, call.error);
}

static bool import_bytes(Call call)
{
    const char *const paths[] = {test_write("init.txt", "a2 a0 c8 23 81 27 2f af\n"), NULL};
    return take_project(lf_project_import(lf_chip_find("j1880x", NULL), paths, call.options, NULL, call.error));
}

static bool plot(Call call)
{
    return take_text(lf_project_plot(call.project, test_path("out.pdf"), call.options, NULL, call.error));
}

static bool preview(Call call)
{
    return take_text(lf_project_preview(call.project, test_path("out.png"), call.options, NULL, call.error));
}

static bool open_device(Call call)
{
    LfDevice *device = lf_device_open(test_format("sim:%s", test_path("other.bin")), call.options, call.error);
    return device && lf_device_close(device, call.error);
}

static bool verify(Call call)
{
    bool equal = false;
    return lf_device_verify(call.device, call.project, call.options, &equal, NULL, call.error);
}

static bool plan(Call call)
{
    return lf_device_plan(call.device, call.project, call.options, NULL, call.error);
}

static bool try_waveform(Call call)
{
    return lf_device_try(call.device, call.project, call.options, NULL, NULL, call.error);
}

Test(options, every_public_verb_takes_its_own_and_refuses_any_other)
{
    static const struct {
        bool (*run)(Call call);
        const char *name, *value;
    } verbs[] = {
        {open_project, "mode", "kw"},
        {write_image, "to", "hex"},
        {info, "at", "25"},
        {info_json, "at", "25"},
        {export_code, "waveform", "cold"},
        {import_bytes, "duty", "1/65"},
        {plot, "theme", "dark"},
        {preview, "at", "25"},
        {open_device, "timeout", "5"},
        {verify, "force", "false"},
        {plan, "to-bank", "1"},
        {try_waveform, "waveform", "cold"},
    };
    g_autoptr(LfProject) project = test_project(test_example_yaml("uc8179"));
    LfDevice *device = lf_device_open(test_format("sim:%s", test_path("chip.bin")), NULL, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(verbs); i++) {
        g_autoptr(LfOptions) options = lf_options_new();
        g_autoptr(GError) error = NULL;
        const Call call = {project, device, options, &error};
        lf_options_set(options, verbs[i].name, verbs[i].value);
        const bool done = verbs[i].run(call);
        cr_assert(done, "verb %zu: %s", i, error ? error->message : "");

        lf_options_set(options, "colour", "red");
        cr_assert_not(verbs[i].run(call), "verb %zu", i);
        cr_assert(g_error_matches(error, LF_ERROR, LF_ERROR_INPUT));
        assert_contains(error->message, "unknown option 'colour'");
    }
    cr_assert(lf_device_close(device, NULL));
}
