#include <string.h>

#include "format/capture/capture.h"
#include "recording.h"

static Recording *example(void)
{
    Recording *recording = record();
    record_example(recording);
    return recording;
}

/* Runs a command that makes the file "out" from the example as bus.vcd and bus.csv. */
static const char *converted(const char *command)
{
    test_write("bus.csv", csv_text(example(), USUAL_NAMES));
    save_vcd(example());
    test_run_ok("%s", command);
    return test_path("out");
}

#define TO_SESSION "sigrok-cli -I vcd -i bus.vcd -o bus.sr && "

Test(sigrok, its_session_is_read)
{
    Imported imported = import(converted(TO_SESSION "mv bus.sr out"), "");
    assert_example(imported);
    /* The first LUT's command ends with the 260th sample, at 1 MHz. */
    assert_contains(imported.said, "out at 0.000258 s");
}

Test(sigrok, its_vcd_is_read)
{
    assert_example(import(converted(TO_SESSION "sigrok-cli -i bus.sr -O vcd -o out"), ""));
    assert_example(import(converted("sigrok-cli -I vcd -i bus.vcd -O vcd >out"), ""));
}

Test(sigrok, its_csv_is_read_with_any_labels)
{
    converted(TO_SESSION "true");
    const char *const outputs[] = {"csv", "csv:label=off", "csv:time=true", "csv:time=true:label=channel:dedup=true"};
    for (size_t i = 0; i < G_N_ELEMENTS(outputs); i++) {
        test_run_ok("sigrok-cli -i bus.sr -O %s >out", outputs[i]);
        assert_example(import(test_path("out"), ""));
    }
    test_run_ok("sigrok-cli -i bus.sr -O csv:header=false >out");
    assert_example(import(test_path("out"), "clk=0 sda=1 dc=2 cs=3"));
}

Test(sigrok, a_session_of_sixteen_channels_in_many_chunks_is_read)
{
    const Recording *recording = example();
    g_autoptr(GByteArray) wide = g_byte_array_new();
    for (unsigned i = 0; i < recording->samples->len; i++)
        g_byte_array_append(wide, (const uint8_t[]){(uint8_t)i, recording->samples->data[i]}, 2);
    test_write_bytes("samples", wide->data, wide->len);
    test_run_ok("sigrok-cli -I binary:numchannels=16:samplerate=1000000 -i samples -o one.sr");
    /* Chunks that split a sample, stored in the order 1, 10, 11, 2. */
    test_run_ok("python3 -c \"import zipfile as z; a = z.ZipFile('one.sr'); b = z.ZipFile('many.sr', 'w')\n"
                "b.writestr('metadata', a.read('metadata')); d = open('samples', 'rb').read()\n"
                "for n in sorted(range(len(d) // 501 + 1), key=lambda n: str(n + 1)):\n"
                "    b.writestr(f'logic-1-{n + 1}', d[n * 501:n * 501 + 501])\nb.close()\"");
    assert_example(import(test_path("one.sr"), "clk=8 sda=9 dc=10 cs=11"));
    assert_example(import(test_path("many.sr"), "clk=8 sda=9 dc=10 cs=11"));
}

Test(sigrok, its_decoder_sees_the_same_random_luts)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(8179);
    for (unsigned word_size = 8; word_size <= 9; word_size++) {
        Recording *recording = record();
        recording->three_wire = word_size == 9;
        record_settings(recording);
        for (uint8_t command = 0x20; command <= 0x24; command++) {
            uint8_t lut[42];
            for (size_t i = 0; i < sizeof lut; i++)
                lut[i] = (uint8_t)g_rand_int_range(random, 1, 256);
            record_write(recording, command, lut, sizeof lut);
        }
        Imported imported = import(save_vcd(recording), "");
        cr_assert_not_null(imported.epaper, "%s", imported.said);
        const char *decoded = test_run_ok("sigrok-cli -I vcd -i bus.vcd -P spi:clk=CLK:mosi=SDA:cs=CS:wordsize=%u "
                                          "-A spi=mosi-data | sed 's/.*\\(..\\)$/\\1/' | tr 'A-F\\n' 'a-f '",
                                          word_size);
        for (LfLutId lut = 0; lut < LF_LUT_BORDER; lut++)
            assert_contains(decoded,
                            test_format("2%d %s ", lut, lut_hex(imported.epaper->waveforms->pdata[0], lut, 42)));
    }
}

Test(session, damage_is_refused)
{
    size_t size;
    const char *whole = test_read(converted(TO_SESSION "mv bus.sr out"), &size);
    assert_contains(refusal(test_write_bytes("cut.sr", whole, size - 40), ""), "the archive is cut short");

    g_autofree char *flipped = g_memdup2(whole, size);
    char *chunk = memmem(flipped, size, "logic-1-1", strlen("logic-1-1"));
    chunk[30] ^= 0x10;
    assert_contains(refusal(test_write_bytes("flipped.sr", flipped, size), ""), "fail their checksum");
}

Test(session, a_missing_chunk_is_refused)
{
    const char *path = converted(TO_SESSION "python3 -c \"import zipfile as z; a = z.ZipFile('bus.sr', 'a')\n"
                                            "a.writestr('logic-1-999', 'x'); a.close()\" && mv bus.sr out");
    assert_contains(refusal(path, ""), "a chunk of its samples is missing");
}

Test(session, declared_sizes_past_the_limit_are_refused_before_unpacking)
{
    const char *path = converted(TO_SESSION "python3 -c \"import zipfile as z; a = z.ZipFile('bus.sr', 'a')\n"
                                            "a.writestr('logic-1-2', 'x'); a.filelist[-1].file_size = 5 << 30\n"
                                            "a.close()\" && mv bus.sr out");
    assert_contains(refusal(path, ""), "more than 4 GiB");
}

Test(session, another_zip_archive_is_refused_by_name)
{
    assert_contains(refusal(converted("python3 -m zipfile -c out bus.vcd"), ""), "not a sigrok session");
}

Test(csv, saleaes_raw_exports_are_read)
{
    const char *path = test_write("digital.csv", csv_text(example(), "Channel~0 Channel~1 Channel~2 Channel~3 -"));
    assert_example(import(path, "clk=0 sda=1 dc=2 cs=3"));
    /* Logic 1 puts a space behind each comma. */
    assert_example(import(converted("sed 's/,/, /g; s/Time \\[s]/Time[s]/' bus.csv >out"), ""));
}

Test(csv, saleaes_decoded_exports_are_refused_by_name)
{
    assert_contains(refusal(test_write("a.csv", "Time [s],Packet ID,MOSI,MISO\n0.1,0,0x20,0x00\n"), ""),
                    "decoded SPI export, which lacks the DC line");
    assert_contains(refusal(test_write("b.csv", "name,type,start_time,duration,\"mosi\",\"miso\"\n"
                                                "\"SPI\",\"result\",0.1,0.00001,0x20,0x00\n"),
                            ""),
                    "decoded SPI export, which lacks the DC line");
}

Test(csv, is_read_as_a_spreadsheet_saves_it)
{
    assert_example(import(converted("tr ',.' ';,' <bus.csv >out"), ""));
    assert_example(import(converted("tr ',' '\\t' <bus.csv >out"), ""));
    assert_example(
        import(converted("(echo 'Panel 3,,,'; echo; sed 's/[^,]*/\"&\"/g; s/$/,/' bus.csv; echo ,,,) >out"), ""));
}

Test(csv, may_have_a_column_of_notes_and_a_row_of_units)
{
    assert_example(import(converted("sed '1s/$/,Notes\\ns,-,-,-,-,-/; 2,$s/$/,/; 3s/$/start/' bus.csv >out"), ""));
}

Test(csv, sigroks_channel_names_survive_a_spreadsheet)
{
    assert_example(
        import(converted(TO_SESSION "sigrok-cli -i bus.sr -O csv | sed 's/[^,]*/\"&\"/g; s/,/;/g' >out"), ""));
}

Test(csv, a_bad_row_is_refused_with_its_line)
{
    assert_contains(refusal(converted("sed '900s/,[01]$/,3.3/' bus.csv >out"), ""),
                    "out:900: error: '3.3' in column 6 is not a logic level");
    assert_contains(refusal(converted("sed '9s/,[01]$//' bus.csv >out"), ""),
                    "out:9: error: the row has 5 cells, not 6");
}

Test(text, is_read_in_any_encoding_and_with_any_line_ends)
{
    converted("true");
    const char *const filters[] = {"sed 's/$/\\r/'",
                                   "tr '\\n' '\\r'",
                                   "iconv -t UTF-16",
                                   "iconv -t UTF-16BE",
                                   "iconv -t UTF-32",
                                   "sed '1s/^/\xEF\xBB\xBF/'",
                                   "gzip"};
    for (size_t i = 0; i < G_N_ELEMENTS(filters); i++) {
        test_run_ok("%s <bus.vcd >v; %s <bus.csv >c", filters[i], filters[i]);
        assert_example(import(test_path("v"), ""));
        assert_example(import(test_path("c"), ""));
    }
}

Test(text, may_stop_inside_its_last_line)
{
    assert_example(import(converted("head -c -3 bus.vcd >out"), ""));
    assert_example(import(converted("head -c -5 bus.csv >out"), ""));
}

Test(text, damaged_gzip_is_refused)
{
    assert_contains(
        refusal(converted("printf '%.0s$comment x $end\\n' {1..9000} | cat bus.vcd - | gzip | head -c -9 >out"), ""),
        "gzip data is damaged or cut short");
}

Test(text, an_endless_line_is_refused)
{
    assert_contains(refusal(converted("(cat bus.vcd; head -c 1500000 /dev/zero) >out"), ""), "longer than 1 MiB");
}

Test(vcd, a_simulators_dump_is_read)
{
    const char *text = vcd_text(example(), USUAL_NAMES);
    text = test_replace(text, "$upscope $end\n",
                        "$var reg 8 ab counter [7:0] $end\n$var real 1 cd volts $end\n$scope module panel $end\n"
                        "$var\n wire 1 ! CLK\n$end\n$upscope $end\n$upscope $end\n");
    text = test_replace(text, "#0\n",
                        "$dumpvars\nx!\nz\"\nx#\nx$\nbxxxxxxxx ab\nr3.3 cd\n$end\n$comment 1! #9 $end\n#0\n");
    test_write("scalar.vcd", text);
    test_run_ok("sed 's/^\\([01]\\)#$/b\\1 #/' scalar.vcd >vector.vcd");
    assert_example(import(test_path("vector.vcd"), ""));
}

Test(vcd, faults_are_refused_with_their_line)
{
    assert_contains(refusal(converted("sed 's/^#500$/#5/' bus.vcd >out"), ""),
                    "'#5' is earlier than the time before it");
    assert_contains(refusal(converted("sed '40s/.*/oops/' bus.vcd >out"), ""),
                    "out:40: error: 'oops' is not a value change");
    assert_contains(refusal(converted("head -n 4 bus.vcd >out"), ""), "ends before $enddefinitions");
}

Test(vcd, limits_on_signals_and_scopes_hold)
{
    assert_contains(refusal(converted("printf '%.0s$scope module a $end\\n' {1..65} >out"), ""),
                    "nested more than 64 deep");
    assert_contains(refusal(converted("printf '%.0s$var wire 1 ! a $end\\n' {1..4097} >out"), ""),
                    "more than 4096 signals");
}

Test(detect, other_files_are_not_captures)
{
    const char *const others[] = {
        "",
        test_example_yaml("uc8179"),
        "const uint8_t lut[] = {\n0,1,0,0,0,1,\n0,1,1,0,0,1,\n};\n",
        "// a table\n0,1,0,0,0,1,\n0,30,5,30,5,1,\n",
        "lut = [\n    0, 1, 0, 0, 0, 1,\n]\n",
        "time.sleep(1)\nlut = [\n0,1,0,0,0,1,\n]\n",
        "code,positive_v,negative_v\n0,2.6,2.4\n1,2.62,2.38\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(others); i++)
        cr_assert_not(lf_capture_detect((const uint8_t *)others[i], strlen(others[i])), "%s", others[i]);
}

Test(command, imports_a_capture_from_a_file_or_a_pipe)
{
    converted(TO_SESSION "true");
    assert_contains(test_run_ok("lutforge import bus.csv --chip uc8179 -o a.yaml && cat a.yaml"), "vcom_dc: -2");
    assert_contains(test_run_ok("cat bus.sr | lutforge import - --chip uc8179 -o -"), "vcom_dc: -2");
    TestRun run = test_run("lutforge import bus.vcd --chip uc8179 --dc none -o b.yaml");
    cr_assert_eq(run.status, 2);
    assert_contains(run.err, "no DC line");
    cr_assert_not(g_file_test(test_path("b.yaml"), G_FILE_TEST_EXISTS));
}

Test(command, streams_a_piped_capture_past_the_limit_of_other_files)
{
    converted("true");
    const char *padding = "head -c 17000000 /dev/zero | tr '\\0' ' ' | fold -w 1000";
    assert_contains(test_run_ok("(cat bus.vcd; %s) | lutforge import - --chip uc8179 -o -", padding), "vcom_dc: -2");
}
