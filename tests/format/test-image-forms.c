/* Each form is written by the program that people use for it. */
#include "images.h"

static const char *const forms[] = {
    "cp image.bin in",
    "gzip -c image.bin > in",
    "(head -c 1000 image.bin | gzip; tail -c +1001 image.bin | gzip) > in",

    "srec_cat image.bin -binary -o in -intel",
    "srec_cat image.bin -binary -o in -intel -obs=255 -address-length=2",
    "srec_cat image.bin -binary -o in -intel -obs=1 -address-length=3 -execution-start-address=0",
    "srec_cat image.bin -binary -unfill 0xff -o in -intel",
    "objcopy -I binary -O ihex image.bin in",
    "objcopy -I binary -O ihex image.bin a && tr A-F a-f < a | gzip > in",
    "objcopy -I binary -O ihex image.bin a && (echo booting; sed 's/^/[10:02:03] /' a; echo done) > in",
    "objcopy -I binary -O ihex image.bin a && (cat a; printf '\\032') > in",

    "srec_cat image.bin -binary -o in",
    "srec_cat image.bin -binary -o in -address-length=3 -execution-start-address=0",
    "srec_cat image.bin -binary -o in -address-length=4 -obs=250",
    "srec_cat image.bin -binary -o in -disable=data-count -disable=header",
    "srec_cat image.bin -binary -unfill 0xff -o - | tr A-Z a-z > in",
    "objcopy -I binary -O srec image.bin in",
    "objcopy -I binary -O srec --srec-forceS3 --srec-len 7 image.bin in",

    "xxd -i image.bin > in",
    "xxd -i < image.bin > in",
    "srec_cat image.bin -binary -o in -C-Array otp",
    "srec_cat image.bin -binary -o in -C-Array otp -decimal-style",
    "srec_cat image.bin -binary -unfill 0xff -o in -C-Array otp -C_COMpressed",
    "(echo 'byte id[] = {1, 2}; /* { */ byte otp[6144] PROGMEM = { // 0'; xxd -i < image.bin; echo ',};') > in",

    "xxd image.bin > in",
    "xxd -a -u image.bin > in",
    "xxd -g 1 -c 32 image.bin > in",
    "xxd -g 4 -c 13 image.bin > in",
    "xxd -d image.bin > in",
    "xxd image.bin | tr -s ' ' > in",
    "xxd -p image.bin > in",
    "xxd -p image.bin | tr -d '\\n' > in",
    "hexdump -C image.bin > in",
    "hexdump -Cv image.bin > in",
    "hexdump image.bin > in",
    "od -Ax -tx1z image.bin > in",
    "od -tx1 image.bin > in",
    "od -An -v -tx1 image.bin > in",
    "srec_cat image.bin -binary -o in -hex_dump",

    "hexdump -v -e '1/1 \"%X \"' image.bin > in",
    "hexdump -v -e '1/1 \"0x%x, \"' image.bin | fold -s -w 70 > in",
    "hexdump -v -e '1/1 \"%X\\n\"' image.bin > in",
    "hexdump -v -e '1/1 \"%02X;\"' image.bin | fold -w 48 > in",
    "xxd -p -c 16 image.bin | sed 's/../&:/g; s/:$//' > in",
    "hexdump -v -e '\"OTP[%_ad] = \" 1/1 \"0x%X\\n\"' image.bin > in",
    "hexdump -v -e '\"0x%04_ax\\t\" 8/1 \"%X \" \"\\n\"' image.bin > in",

    "(printf 'rst:0x1 (POWERON)\\n\\377\\376\\200x\\nDC: 17\\nchip: UC8179\\n6144\\n'; cat rows; echo DONE) > in",
    "sed 's/^/12:34:56.789 -> /; s/$/\\r/' rows > in",
    "sed 's/^/2026-01-02 03:04:05 /' rows | tr '\\n' '\\r' > in",
    "sed 's/^/[12:34:56][D][otp:042]: /' rows | iconv -t UTF-16 > in",
    "sed 's/^/[   12.000123] /' rows | iconv -t UTF-16BE | gzip > in",
    "sed '100a wifi: connected' rows > in",
    "(tail -n 50 rows; echo reset; cat rows) > in",
    "(echo 'I (1) boot: 3'; od -An -v -tx1 image.bin | sed 's/^/\\x1b[0;32mI (312) otp:/; s/$/\\x1b[0m/') > in",
    "(printf 'BUSY = 1\\n6144\\n\\n'; od -An -v -tx1 image.bin; printf '\\n42\\n') | sed 's/^/09:00:00.001 -> /' > in",
    "(printf 'OTP data: '; hexdump -v -e '1/1 \"%02X \"' image.bin) > in",
};

static void assert_every_form_reads(void)
{
    test_run_ok("od -Ax -tx1 -v image.bin | sed '$d' | sed 's/^00//; s/ /: /' > rows");
    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++)
        assert_reads_as_image(forms[i]);
}

static void copy_real_dump(void)
{
    test_run_ok("cat '%s' > image.bin", test_shared_path(TEST_REAL_DUMP));
}

Test(image_forms, a_build_gives_the_same_bytes_from_each)
{
    write_example_image();
    assert_every_form_reads();
}

Test(image_forms, the_real_dump_gives_the_same_bytes_from_each)
{
    copy_real_dump();
    assert_every_form_reads();
}

Test(image_forms, the_real_serial_log_gives_the_real_dump)
{
    copy_real_dump();
    assert_reads_as_image(test_format("cat '%s' > in", test_shared_path("otp/uc8179-hink-e0583a51-serial-log.txt")));
}

Test(image_forms, an_ascii_column_that_looks_like_data_is_not_read)
{
    static const char *const texts[] = {"0123456789abcdef", " 12 34 ab cd ef ", ":00000001FF     ", "S9030000FC      ",
                                        "|a5| #00 // *  ;", "x[] = {1, 2, 3};", "lutforge: 1     ", "00000010: ff ff "};
    g_autoptr(GString) image = g_string_new(NULL);
    for (size_t row = 0; image->len < 6144; row++)
        g_string_append(image, texts[row % G_N_ELEMENTS(texts)]);
    test_write("image.bin", image->str);
    assert_reads_as_image("xxd image.bin > in");
    assert_reads_as_image("xxd -g 1 image.bin | sed 's/ *$//' > in");
    assert_reads_as_image("hexdump -C image.bin > in");
    assert_reads_as_image("od -Ax -tx1z image.bin > in");
    assert_reads_as_image("srec_cat image.bin -binary -o in -hex_dump");
}

Test(image_forms, other_programs_read_what_we_write)
{
    write_example_image();
    test_write("dump.c", "#include <stdio.h>\n#include \"2 int.h\"\n"
                         "int main(void) { return !fwrite(lf_2_int_image, sizeof lf_2_int_image, 1, stdout); }\n");
    test_run_ok("lutforge convert image.bin -o a.hex && srec_cat a.hex -intel -o - -binary | cmp - image.bin");
    test_run_ok("objcopy -I ihex -O binary a.hex a.bin && cmp a.bin image.bin");
    test_run_ok("lutforge convert image.bin -o a.SREC && srec_cat a.SREC -o - -binary 2>&1 | cmp - image.bin");
    test_run_ok("lutforge convert image.bin -o a.txt.gz && zcat a.txt.gz | xxd -r | cmp - image.bin");
    test_run_ok("lutforge convert a.hex -o '2 int.h' && cc -Wall -Werror dump.c && ./a.out | cmp - image.bin");
}

Test(image_forms, we_read_what_we_write)
{
    write_example_image();
    static const char *const formats[] = {"bin", "hex", "srec", "h", "txt", "hex.gz"};
    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++)
        assert_reads_as_image(test_format("lutforge convert - --to %s -o - < image.bin > in", formats[i]));
}

Test(image_forms, a_single_bank_is_accepted_with_a_note)
{
    write_example_image();
    TestRun run =
        test_run("head -c 3072 image.bin | xxd > in && lutforge convert in -o out.bin && cmp out.bin image.bin");
    cr_assert_eq(run.status, 0, "%s", run.err);
    assert_contains(run.err, "note: in holds a single bank");
}

Test(image_forms, gaps_are_filled_with_a_note)
{
    TestRun run = test_run("printf ':01000100A559\\n:00000001FF\\n' | lutforge convert - --to txt");
    assert_contains(run.out, "00000000: ff a5 ff");
    assert_contains(run.out, "000017f0: ff");
    assert_contains(run.err, "gives 1 of 6144 bytes");
}

Test(image_forms, an_unknown_extension_is_refused_and_the_file_kept)
{
    write_example_image();
    test_write("out.pdf", "mine");
    TestRun run = test_run("lutforge convert image.bin -o out.pdf");
    cr_assert_eq(run.status, 2);
    assert_contains(run.err, "bin, hex, srec, h or txt");
    cr_assert_str_eq(test_read("out.pdf", NULL), "mine");
}

Test(image_forms, the_lcd_chips_builds_survive_each_format)
{
    static const char *const chips[] = {"nt7603", "j1880x"};
    for (size_t i = 0; i < G_N_ELEMENTS(chips); i++)
        test_run_ok("lutforge new --chip %1$s -o %1$s.yaml && lutforge build %1$s.yaml -o a.bin && "
                    "for to in hex srec h txt bin.gz; do lutforge build %1$s.yaml -o b.$to && "
                    "lutforge convert b.$to -o c.bin && cmp a.bin c.bin || exit 1; done",
                    chips[i]);
}

Test(image_forms, a_gamma_table_is_written_as_it_is)
{
    test_run_ok("lutforge new --chip hx8227a -o p.yaml && lutforge build p.yaml -o table.csv.gz");
    assert_contains(test_run_ok("zcat table.csv.gz"), "code,positive_v,negative_v\n");
    cr_assert_eq(test_run("lutforge build p.yaml --to hex -o table.hex").status, 2);
}
