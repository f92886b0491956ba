/* Traces, as sigrok-cli decodes them. */
#include "fixture.h"

#define PROG "lutforge-prog -p sim:chip.bin --trace t.vcd"

typedef struct {
    GString *commands;   /* "A0 10 A1 " */
    GPtrArray *payloads; /* a GByteArray for each */
} Decoded;

static void decoded_clear(Decoded *decoded)
{
    g_string_free(decoded->commands, true);
    g_ptr_array_unref(decoded->payloads);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Decoded, decoded_clear)

/* DC stands in for MISO, so each byte comes with 00 for a command or FF for data. */
static Decoded decode(void)
{
    size_t count = 0, same_count = 0;
    test_run_ok("for wire in mosi miso; do sigrok-cli -I vcd -i t.vcd -P spi:clk=CLK:mosi=SDA:miso=DC:cs=CS "
                "-B spi=$wire >$wire.bin || exit; done");
    const uint8_t *bytes = (const uint8_t *)test_read("mosi.bin", &count);
    const char *is_data = test_read("miso.bin", &same_count);
    cr_assert_eq(count, same_count);
    Decoded decoded = {g_string_new(NULL), g_ptr_array_new_with_free_func((GDestroyNotify)g_byte_array_unref)};
    for (size_t i = 0; i < count; i++) {
        if (is_data[i]) {
            g_byte_array_append(decoded.payloads->pdata[decoded.payloads->len - 1], bytes + i, 1);
            continue;
        }
        g_string_append_printf(decoded.commands, "%02X ", bytes[i]);
        g_ptr_array_add(decoded.payloads, g_byte_array_new());
    }
    return decoded;
}

/* A quick reading of the VCD: the commands, and "+" and "-" where VPP changes. */
static const char *commands_and_vpp(void)
{
    return test_run_ok("awk '/^[01]/ { v = substr($0, 1, 1); w = substr($0, 2); level[w] = v\n"
                       "  if (w == \"v\" && (v || on)) { on = v + 0; printf on ? \"+ \" : \"- \" }\n"
                       "  if (w == \"k\" && v == 1) { byte = byte * 2 + level[\"s\"]\n"
                       "    if (++bits == 8) { if (level[\"d\"] == 0) printf \"%%02X \", byte; byte = bits = 0 } } }' "
                       "t.vcd | sed 's/^- //'");
}

#define READ "71 70 A2 71 A2 71 "
#define PASS "A0 10 A1 A2 71 A2 71 "

Test(trace, of_a_burn_decodes_to_the_datasheets_sequence)
{
    test_write("panel.yaml", test_example_yaml("uc8179"));
    test_run_ok(PROG " burn panel.yaml --yes");
    g_auto(Decoded) decoded = decode();
    cr_assert_str_eq(decoded.commands->str, READ READ PASS PASS);
    const GByteArray *body = decoded.payloads->pdata[13], *code = decoded.payloads->pdata[20];
    const GByteArray *read_back = decoded.payloads->pdata[24];
    g_autoptr(LfProject) project = example_project("uc8179");
    Image image = image_of(project), code_alone = image_blank();
    code_alone.bytes[0] = 0xA5;
    cr_assert(body->len == OTP_SIZE && code->len == OTP_SIZE && read_back->len == OTP_SIZE);
    cr_assert_arr_eq(read_back->data, image.bytes, OTP_SIZE);
    cr_assert_arr_eq(code->data, code_alone.bytes, OTP_SIZE);
    image.bytes[0] = 0xFF;
    cr_assert_arr_eq(body->data, image.bytes, OTP_SIZE);
    cr_assert_str_eq(commands_and_vpp(), READ READ "A0 10 + A1 - A2 71 A2 71 A0 10 + A1 - A2 71 A2 71 ");
}

Test(trace, shows_that_nothing_but_a_confirmed_burn_programs)
{
    static const char *const commands[] = {
        "probe",
        "read -o back.bin",
        "verify panel.yaml",
        "plan panel.yaml --force",
        "burn panel.yaml",
        "vcom",
        "try panel.yaml --at 20 --size 64x48",
    };
    test_write("panel.yaml", test_example_yaml("uc8179"));
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        test_run("rm -f t.vcd; " PROG " %s", commands[i]);
        const char *sent = commands_and_vpp();
        assert_contains(sent, "71 70 ");
        cr_assert(!strstr(sent, "A0") && !strstr(sent, "A1") && !strchr(sent, '+'), "%s: %s", commands[i], sent);
    }
}

Test(trace, is_written_after_a_failure_and_on_a_real_transport)
{
    test_write("panel.yaml", test_example_yaml("uc8179"));
    const char *command =
        rig_command("spi", "RIG_CHIP=sim:chip.bin,fault=cut:5", "--trace t.vcd burn panel.yaml --yes");
    cr_assert_eq(test_run("%s", command).status, 4);
    assert_contains(commands_and_vpp(), "A0 10 + A1 71 - A2 71 ");
}

Test(trace, of_an_lcd_holds_the_bytes_that_build_writes)
{
    const char *sample = test_source_path("samples/j1880x.yaml");
    test_run_ok(PROG " try '%s' && lutforge build '%s' -o init.bin", sample, sample);
    g_auto(Decoded) decoded = decode();
    const char *init = test_run_ok("xxd -u -p -c1 init.bin | tr '\\n' ' '");
    cr_assert_gt(strlen(init), 30);
    assert_contains(decoded.commands->str, test_format("%sB0 ", init));
}
