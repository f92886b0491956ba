#include "fonts.h"

#include "base/text.h"

const uint8_t *built_rom(const char *project)
{
    test_run_ok("lutforge build %s -o built.bin", project);
    size_t size = 0;
    const char *rom = test_read("built.bin", &size);
    cr_assert_eq(size, ROM_SIZE);
    return (const uint8_t *)rom;
}

const char *slot_hex(const uint8_t *rom, unsigned code)
{
    g_autoptr(GString) hex = g_string_new(NULL);
    lf_text_append_hex(hex, rom + (size_t)code * STRIDE, STRIDE, " ");
    return test_format("%s", hex->str);
}

const uint8_t *sample_rom(void)
{
    test_run_ok("lutforge new --chip nt7603 -o sample.yaml");
    return built_rom("sample.yaml");
}

const uint8_t *imported_rom(const char *arguments, const char **messages)
{
    const TestRun run = test_run("rm -f imported.yaml; lutforge import %s --chip nt7603 -o imported.yaml", arguments);
    cr_assert_eq(run.status, 0, "%s", run.err);
    if (messages)
        *messages = run.err;
    return built_rom("imported.yaml");
}

const char *refusal(const char *command)
{
    const TestRun run = test_run("%s", command);
    cr_assert_eq(run.status, 2, "%s: %s", command, run.err);
    return run.err;
}

unsigned read_bdf(const char *path, int ascent, uint8_t rom[static ROM_SIZE])
{
    g_auto(GStrv) lines = g_strsplit(test_read(path, NULL), "\n", -1);
    long code = 0, height = 0, left = 0, bottom = 0;
    unsigned count = 0;
    for (char **line = lines; *line; line++) {
        char *field = strchr(*line, ' ');
        if (g_str_has_prefix(*line, "ENCODING ")) {
            code = strtol(field, NULL, 10);
        } else if (g_str_has_prefix(*line, "BBX ")) {
            cr_assert_leq(strtol(field, &field, 10), 8);
            height = strtol(field, &field, 10);
            left = strtol(field, &field, 10);
            bottom = strtol(field, &field, 10);
        } else if (g_str_equal(*line, "BITMAP") && code >= 0 && code < 256) {
            const long top = ascent - bottom - height;
            for (long row = MAX(0, -top); row < height; row++)
                rom[code * STRIDE + top + row] = (uint8_t)(strtol(line[1 + row], NULL, 16) >> (3 + left));
            count++;
        }
    }
    return count;
}
