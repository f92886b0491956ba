#include <string.h>

#include "format/image/image.h"
#include "images.h"

#define SIZE 6144

TestSuite(open, .init = write_example_image);

static LfProject *open_as(const char *chip, const void *bytes, size_t size, LfFindings *notes)
{
    g_autoptr(LfOptions) options = lf_options_new();
    lf_options_set(options, "chip", chip);
    g_autoptr(GError) error = NULL;
    LfProject *project = lf_project_open(test_write_bytes("raw", bytes, size), options, notes, &error);
    assert_no_error(error);
    return project;
}

static void assert_builds(const LfProject *project, const void *bytes, size_t size)
{
    g_autoptr(GBytes) build = lf_project_build(project, NULL);
    cr_assert(g_bytes_get_size(build) == size && memcmp(g_bytes_get_data(build, NULL), bytes, size) == 0);
}

Test(open, a_project_is_told_by_its_content)
{
    test_write("project", test_example_yaml("uc8179"));
    assert_reads_as_image("cp project in");
    assert_reads_as_image("iconv -t UTF-16 project | gzip > in");
    assert_reads_as_image("cp project a && printf '#%6144s' . >> a && head -c 6144 a > in");
}

Test(open, an_assumed_code_page_is_noted)
{
    test_write("old.yaml", test_format("# for 10 \xb0\n%s", test_example_yaml("uc8179")));
    test_write("new.yaml", test_format("# for 10 °\n%s", test_example_yaml("uc8179")));
    assert_contains(test_run("lutforge check old.yaml").err, "old.yaml is not UTF-8");
    cr_assert_str_eq(test_run("lutforge check new.yaml").err, "");
}

Test(open, a_broken_project_gets_a_projects_errors)
{
    test_write("project", test_example_yaml("uc8179"));
    assert_contains(refusal_after("sed 's/vdh: /vhd: /' project > in"), "vhd");
    assert_contains(refusal_after("sed 's/^lutforge/lutfroge/' project | gzip > in"), "lutforge");
    assert_lacks(refusal_after("sed 's/^lutforge/lutfroge/' project > in"), "neither a project");
    assert_lacks(refusal_after("printf 'chip: uc8179\\nbanks: [\\n' > in"), "neither a project");
}

Test(open, with_the_chip_named_any_bytes_of_its_size_are_an_image)
{
    static const char *const patterns[] = {"0", "a5 ", ":10", "S1", "x[]={", "\x1f\x8b\x08", "\xff\xfe", " ", "text\n"};
    for (size_t i = 0; i < G_N_ELEMENTS(patterns); i++) {
        uint8_t bytes[SIZE];
        for (size_t at = 0; at < SIZE; at++)
            bytes[at] = (uint8_t)patterns[i][at % strlen(patterns[i])];
        g_autoptr(LfProject) project = open_as("uc8179", bytes, SIZE, NULL);
        assert_builds(project, bytes, SIZE);
    }
}

static void assert_failed_read(const uint8_t *bytes, const char *cause)
{
    test_write_bytes("dump", bytes, SIZE);
    assert_contains(refusal_after("cp dump in"), cause);
    assert_contains(refusal_after("xxd dump > in"), cause);

    g_autoptr(LfFindings) notes = lf_findings_new();
    g_autoptr(LfProject) project = open_as("uc8179", bytes, SIZE, notes);
    assert_builds(project, bytes, SIZE);
    cr_assert_eq(lf_findings_count_severity(notes, LF_SEVERITY_WARNING), 1);
    assert_contains(lf_finding_message(lf_findings_get(notes, 0)), cause);
}

Test(open, a_dead_read_line_is_recognised)
{
    uint8_t bytes[SIZE] = {0};
    assert_failed_read(bytes, "every byte is 00: the read line is not connected");
    assert_contains(refusal_after("head -c 3072 /dev/zero > in"), "every byte is 00");
    memset(bytes, 0xFF, SIZE);
    assert_failed_read(bytes, "the chip is blank, or the read line is not connected");
}

/* Moves the whole dump towards its end by `bits`, which may be negative. */
static void shift(const uint8_t *image, int bits, unsigned fill, uint8_t *shifted)
{
    memset(shifted, 0, SIZE);
    for (int to = 0; to < 8 * SIZE; to++) {
        int from = to - bits;
        unsigned bit = from < 0 || from >= 8 * SIZE ? fill : (unsigned)image[from / 8] >> (7 - from % 8) & 1;
        shifted[to / 8] |= (uint8_t)(bit << (7 - to % 8));
    }
}

static void assert_shifts_are_recognised(const uint8_t *image)
{
    static const struct {
        int bits;
        const char *cause;
    } shifts[] = {{8, "dummy byte"}, {-8, "first was discarded"}, {1, "right by one bit"}, {-1, "left by one bit"}};
    for (size_t i = 0; i < 2 * G_N_ELEMENTS(shifts); i++) {
        uint8_t shifted[SIZE];
        shift(image, shifts[i / 2].bits, i % 2, shifted);
        assert_failed_read(shifted, shifts[i / 2].cause);
    }
}

Test(open, shifts_of_a_build_are_recognised)
{
    assert_shifts_are_recognised((const uint8_t *)test_read("image.bin", NULL));
}

Test(open, shifts_of_the_real_dump_are_recognised)
{
    assert_shifts_are_recognised((const uint8_t *)test_read(test_shared_path(TEST_REAL_DUMP), NULL));
}

Test(open, shifts_are_recognised_where_bank_0_is_retired)
{
    test_run_ok("(printf '\\0'; head -c 3072 image.bin | tail -c +2; head -c 3072 image.bin) > retired.bin");
    assert_shifts_are_recognised((const uint8_t *)test_read("retired.bin", NULL));
}

Test(open, a_dummy_byte_before_a_whole_image_has_a_remedy_that_works)
{
    assert_contains(refusal_after("(printf '\\0'; cat image.bin) | xxd > in"), "dummy byte");
    assert_contains(refusal_after("(printf '\\0'; cat image.bin) > in"), "tail -c +2");
    assert_reads_as_image("tail -c +2 in > mended && mv mended in");
}

Test(open, dumps_of_words_are_recognised)
{
    assert_contains(refusal_after("dd conv=swab status=none < image.bin > in"), "swapped in pairs");
    assert_contains(refusal_after("xxd -e image.bin > in"), "reversed in fours");
}

Test(open, a_wrong_check_code_alone_is_no_failed_read)
{
    uint8_t image[SIZE];
    memcpy(image, test_read("image.bin", NULL), SIZE);
    for (unsigned code = 0; code <= UINT8_MAX; code++) {
        image[0] = (uint8_t)code;
        g_autofree char *advice = lf_image_failed_read(image, SIZE, NULL);
        cr_assert_null(advice, "check code %02X: %s", code, advice);
    }
}

Test(open, init_bytes_may_have_any_length_but_no_stray_line)
{
    static const char init[] = "\xe2\x40\xa0\x25\x81\x27\x2f\xaf";
    static const char *const files[] = {init, "e2 40 a0\n25 81 27 2f af\n",
                                        "0xE2, 0x40, // reset\n\n# contrast\n0xA0, 0x25, 0x81, 0x27, 0x2F, 0xAF",
                                        ":08000000E240A02581272FAF8B\n:00000001FF\n"};
    const LfChip *chip = lf_chip_find("j1880x", NULL);
    cr_assert_not_null(chip);
    for (size_t i = 0; i < G_N_ELEMENTS(files); i++) {
        g_autoptr(GBytes) file = g_bytes_new(files[i], strlen(files[i]));
        g_autoptr(GError) error = NULL;
        g_autoptr(GBytes) bytes = lf_image_parse(file, "init", chip, NULL, &error);
        assert_no_error(error);
        cr_assert(g_bytes_get_size(bytes) == 8 && memcmp(g_bytes_get_data(bytes, NULL), init, 8) == 0, "file %zu", i);
    }
    TestRun run = test_run("printf 'e2 40\\n8l 27\\naf\\n' | lutforge convert - --chip j1880x");
    cr_assert_eq(run.status, 2);
    assert_contains(run.err, "<stdin>:2: error");
}

Test(open, a_glyph_rom_is_not_taken_for_text_or_a_failed_read)
{
    test_run_ok("head -c 4096 /dev/zero > image.bin");
    assert_reads_as_image("cp image.bin in");
    test_run_ok("head -c 4096 /dev/zero | tr '\\0' '\\n' > image.bin");
    assert_reads_as_image("cp image.bin in");
    assert_reads_as_image("objcopy -I binary -O ihex image.bin in");
}
