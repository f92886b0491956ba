#include "support/support.h"

static void write_example(void)
{
    test_write("p.yaml", test_example_yaml("uc8179"));
}

static const char *plotted_text(const char *arguments)
{
    return test_run_ok("lutforge plot %s -o out.pdf && pdftotext -layout out.pdf -", arguments);
}

static void assert_refused(const char *arguments, const char *cause)
{
    test_write("out.png", "as it was");
    TestRun run = test_run("lutforge %s", arguments);
    cr_assert_eq(run.status, 2, "%s", arguments);
    assert_contains(run.err, cause);
    cr_assert_str_eq(test_read("out.png", NULL), "as it was");
}

Test(plot, writes_each_format_so_that_other_programs_read_it, .init = write_example)
{
    test_run_ok("lutforge plot p.yaml -o a.SVG && xmllint --noout a.SVG");
    assert_lacks(test_read("a.SVG", NULL), "<image");
    cr_assert_str_eq(test_run_ok("lutforge plot p.yaml --at 5 --to png -o - | identify -format '%%m %%w' -"),
                     "PNG 1880");
    assert_contains(test_run_ok("lutforge plot p.yaml -o a.pdf && pdfinfo a.pdf"), "705 x");
    assert_lacks(test_run_ok("pdfimages -list a.pdf"), " image ");
}

Test(plot, labels_every_waveform_with_its_ranges_and_time, .init = write_example)
{
    const char *text = plotted_text("p.yaml");
    assert_contains(text, "up to 10 °C");
    assert_contains(text, "above 10 °C");
    assert_contains(text, "2.40 s at 50 Hz");
    assert_contains(text, "time (ms)");
}

Test(plot, sets_a_chinese_name_in_a_face_that_has_it, .init = write_example)
{
    if (!*test_run("fc-list 'WenQuanYi Micro Hei'").out)
        test_skip("fonts-wqy-microhei is not installed");
    const char *other_faces = "pdffonts out.pdf | tail -n +3 | grep -v DejaVu";
    plotted_text("p.yaml");
    cr_assert_str_empty(test_run("%s", other_faces).out);

    test_run_ok("sed -i 's/cold/低温/' p.yaml");
    assert_contains(plotted_text("p.yaml"), "低温");
    cr_assert_str_not_empty(test_run("%s", other_faces).out);
}

Test(plot, a_temperature_or_a_name_picks_one_waveform, .init = write_example)
{
    assert_lacks(plotted_text("p.yaml --at 10"), "1.00 s at");
    assert_lacks(plotted_text("p.yaml --waveform room"), "2.40 s at");
    assert_contains(plotted_text("p.yaml --at 11"), "1.00 s at");
}

Test(plot, a_name_stays_text)
{
    const char *name = "'<a&b> \"%s\"'";
    test_write("p.yaml", test_replace(test_replace(test_example_yaml("uc8179"), "cold:", test_format("%s:", name)),
                                      "waveform: cold", test_format("waveform: %s", name)));
    test_run_ok("lutforge plot p.yaml -o a.svg && xmllint --noout a.svg");
    assert_contains(plotted_text("p.yaml"), "<a&b> \"%s\"");
}

Test(plot, shows_the_impulses_of_a_real_dump)
{
    const char *text = plotted_text(test_format("'%s' --at 0", test_shared_path(TEST_REAL_DUMP)));
    assert_contains(text, "-12.00 V·s");
    assert_contains(text, "+10.20 V·s");
    assert_contains(text, "parked");
}

Test(plot, draws_an_image_of_random_bytes)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    uint8_t image[6144];
    for (size_t i = 0; i < sizeof image; i++)
        image[i] = (uint8_t)g_rand_int(random);
    test_write_bytes("r.bin", image, sizeof image);
    assert_contains(plotted_text("r.bin --chip gd8102"), "check code is not valid");
}

Test(plot, refuses_bad_requests_and_keeps_the_old_output, .init = write_example)
{
    assert_refused("plot p.yaml -o out.jpg", ".svg, .png or .pdf");
    assert_refused("plot p.yaml --waveform warm -o out.png", "cold or room");
    assert_refused("plot p.yaml --theme pink -o out.png", "light or dark");
    assert_refused("plot p.yaml -o missing/out.png", "missing/out.png");
    assert_refused("plot p.yaml", "-o");
    test_run_ok("lutforge new --chip nt7603 -o font.yaml");
    assert_refused("plot font.yaml --waveform room -o out.png", "--waveform does not apply");
}

Test(preview, is_labelled_as_an_estimate, .init = write_example)
{
    TestRun run = test_run("lutforge preview p.yaml -o a.pdf");
    assert_contains(run.err, "this is room, which plays at 25 C");
    assert_contains(run.out, "an estimate");
    assert_contains(test_run_ok("pdftotext a.pdf -"), "Not calibrated on a panel");
}

Test(preview, a_sound_waveform_shows_the_new_picture, .init = write_example)
{
    test_run_ok(
        "convert -size 64x40 pattern:hexagons new.png && lutforge preview p.yaml --image new.png --bare -o a.png");
    cr_assert_str_eq(test_run("compare -metric AE new.png a.png null:").err, "0");
}

/* 25 frames at 50 Hz are a quarter of a swing of 2 s. */
Test(preview, a_slow_panel_shows_less, .init = write_example)
{
    test_run_ok("lutforge preview p.yaml --old black --image white --swing 2s --bare -o a.png");
    cr_assert_str_eq(test_run_ok("convert a.png -format '%%w %%h %%[fx:round(mean*100)]' info:"), "800 480 25");
}

Test(preview, a_pattern_takes_the_size_of_the_other_picture, .init = write_example)
{
    test_run_ok("convert -size 30x50 xc:black old.png && lutforge preview p.yaml --old old.png --bare -o a.png");
    cr_assert_str_eq(test_run_ok("identify -format '%%wx%%h' a.png"), "30x50");
}

Test(preview, refuses_bad_requests_and_keeps_the_old_output, .init = write_example)
{
    test_run_ok("convert -size 30x50 xc:black a.png && convert -size 50x30 xc:black b.png");
    assert_refused("preview p.yaml --old a.png --image b.png -o out.png", "30 x 50, but the new one is 50 x 30");
    assert_refused("preview p.yaml --image out.png -o out.png", "overwrite");
    assert_refused("preview p.yaml --image p.yaml -o out.png", "not a PNG");
    assert_refused("preview p.yaml --swing 0 -o out.png", "--swing");
}
