#include "format/image/image.h"
#include "images.h"

#define HEX "objcopy -I binary -O ihex image.bin a && "
#define SREC "srec_cat image.bin -binary -o a && "
#define LOG "xxd -g 1 image.bin | cut -c 5-57 > a && "

TestSuite(image_refusals, .init = write_example_image);

static void assert_refused(const char *command, const char *place, const char *cause)
{
    const char *message = refusal_after(command);
    assert_contains(message, place);
    assert_contains(message, cause);
}

Test(image_refusals, a_bad_checksum)
{
    assert_refused(HEX "sed '7s/^:1000600000/:1000600001/' a > in", "in:7: error", "bad checksum");
    assert_refused(SREC "sed '2s/A50A/A50B/' a > in", "in:2: error", "bad checksum");
}

Test(image_refusals, a_file_cut_before_its_end_record)
{
    assert_refused(HEX "sed '$d' a > in", "in:384: error", "end record");
    assert_refused(HEX "head -c 100 a > in", "in:3: error", "cut");
    assert_refused(SREC "head -n 97 a > in", "in:97: error", "cut");
    assert_refused("xxd -i image.bin | sed '258,$d' > in", "in:1: error", "never closed");
    assert_refused("hexdump -C image.bin | sed '$d' > in", "error", "no address follows this '*'");
    assert_refused("gzip -c image.bin > a && head -c 60 a > in", "in: error", "damaged gzip");
}

Test(image_refusals, a_damaged_record_does_not_become_a_gap)
{
    assert_refused(HEX "sed '1s/://' a > in", "in:1: error", "not an Intel HEX record");
    assert_refused(HEX "sed '9s/.*/garbled/' a > in", "in:9: error", "not an Intel HEX record");
    assert_refused(HEX "sed '9s/0/O/' a > in", "in:9: error", "not hexadecimal");
    assert_refused(SREC "sed 9d a > in", "in:193: error", "counts 192 data records, but there are 191");
    assert_refused(HEX "cat a a > in", "in:386: error", "follows the end record");
}

Test(image_refusals, two_values_for_one_address)
{
    assert_refused(HEX "sed '3a :0100010000FE' a > in", "in:4: error", "0x0001: 00 here and 0A on line 1");
    assert_refused(LOG "(cat a; sed '1s/a5/a4/' a) > in", "in:385: error", "two values for address 0x0000");
}

Test(image_refusals, a_row_missing_from_a_log)
{
    assert_refused(LOG "sed 11d a > in", "in:11: error", "0x00A0 to 0x00AF is missing");
    assert_refused(LOG "sed 1d a > in", "in:1: error", "0x0000 to 0x000F is missing");
    assert_refused(LOG "sed '11s/ 00/ 0?/' a > in", "in:12: error", "0x00A0 to 0x00AF is missing or garbled");
    assert_refused(LOG "sed '11s/ 00//' a > in", "in:11: error", "15 bytes where the others have 16");
    assert_refused(LOG "sed '$d' a > in", "in:383: error", "6128 bytes");
    assert_refused("hexdump -Cv image.bin | sed 384d > in", "in:384: error", "0x17F0 to 0x17FF is missing");
}

Test(image_refusals, a_character_lost_from_a_log)
{
    assert_refused(LOG "sed '5s/ 67/ 6/' a > in", "in:5: error", "one digit");
}

Test(image_refusals, damage_to_bytes_without_addresses)
{
    assert_refused("od -An -v -tx1 image.bin | sed '20s/ ..//' > in", "in:20: error", "15 bytes where most have 16");
    assert_refused("xxd -p image.bin | sed '20s/.//' > in", "in:20: error", "not a row of hex");
}

Test(image_refusals, an_address_beyond_the_chip)
{
    assert_refused("srec_cat image.bin -binary -offset 0x08000000 -o in -intel", "in:2: error", "0x8000000 is beyond");
    assert_refused("srec_cat image.bin -binary -offset 1 -o in", "error", "0x1800 is beyond");
    assert_refused("cat image.bin image.bin | xxd > in", "in:385: error", "0x1800 is beyond");
    assert_refused("srec_cat image.bin -binary -offset 0xC00 -o in -C-Array otp", "error", "0x1800 is beyond");
}

Test(image_refusals, a_size_that_fits_no_chip)
{
    assert_refused("head -c 5000 image.bin > in", "5000 bytes fits no chip", "6144");
    assert_refused("head -c 5000 image.bin | xxd -i -n otp > in", "in:1: error", "5000 bytes fits no chip");
    assert_refused("head -c 4096 image.bin > in", "4096 bytes", "read all 6144 bytes");
    assert_refused(": > in", "in: error", "empty");
}

Test(image_refusals, an_array_that_is_not_plain_bytes)
{
    assert_refused("srec_cat image.bin -binary -o in -C-Array otp -Output_Word", "in:4: error", "not a byte");
    assert_refused("xxd -i image.bin | sed '3s/0xa5/KEY/' > in", "in:3: error", "lutforge import");
    assert_refused("xxd -i image.bin | sed 's/\\[]/[6144]/; 5d' > in", "in:1: error", "6144 bytes but lists 6132");
    assert_refused("(xxd -i -n a image.bin; xxd -i -n b image.bin) > in", "error", "both a (line 1) and b");
}

Test(image_refusals, decimal_bytes_have_a_remedy_that_works)
{
    assert_refused("od -An -v -tu1 image.bin > in", "error", "in decimal");
    assert_reads_as_image("(echo '{'; od -An -v -tu1 image.bin | sed -E 's/[0-9]+/&,/g'; echo '}') > in");
}

Test(image_refusals, text_that_is_neither_project_nor_image)
{
    assert_refused("echo 'Dear customer, see lot 12' > in", "in: error", "neither a project");
}

Test(image_refusals, input_without_end)
{
    assert_refused("head -c 17000000 /dev/zero | gzip -1 > in", "in: error", "more than 16 MiB");
    assert_refused("seq 200001 | sed 's/.*/00/' > in", "in:200001: error", "more than 200000 lines");
    assert_refused("printf '00000000  00 00 00 00\\n*\\nffffffff\\n' > in", "in:3: error", "beyond the chip");
}

/* A serial line loses characters one at a time or in bursts. */
Test(image_refusals, lost_characters_never_give_other_bytes)
{
    static const char *const commands[] = {
        LOG "cat a", HEX "cat a", SREC "cat a", "xxd image.bin", "xxd -p image.bin", "od -An -v -tx1 image.bin",
    };
    g_autoptr(GBytes) image = lf_image_open(test_path("image.bin"), NULL, NULL, NULL);
    g_autoptr(GRand) random = g_rand_new_with_seed(8);
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        const char *text = test_run_ok("%s", commands[i]);
        for (int round = 0; round < 60; round++) {
            GString *damaged = g_string_new(text);
            int at = g_rand_int_range(random, 0, 2000), count = round % 2 ? 1 : g_rand_int_range(random, 2, 30);
            g_autoptr(GBytes) file = g_string_free_to_bytes(g_string_erase(damaged, at, count));
            g_autoptr(GBytes) read = lf_image_parse(file, "damaged", NULL, NULL, NULL);
            cr_expect(!read || g_bytes_equal(read, image), "%s, less %d at %d", commands[i], count, at);
        }
    }
}
