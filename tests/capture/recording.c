#include "recording.h"

#include "base/text.h"
#include "format/capture/capture.h"

#define KW_LUT_SIZE 42

static const char *const example_luts[] = {"00 1e 05 1e 05 01", "10 1e 05 1e 05 01", "5a 1e 05 1e 05 01",
                                           "84 1e 05 1e 05 01", "20 1e 05 1e 05 01"};

Recording *record(void)
{
    static Recording recording;
    g_clear_pointer(&recording.samples, g_byte_array_unref);
    recording = (Recording){.samples = g_byte_array_new(), .levels = PIN_CS | PIN_RST};
    record_pin(&recording, PIN_CS, true);
    return &recording;
}

void record_pin(Recording *recording, uint8_t pin, bool high)
{
    recording->levels = (uint8_t)(high ? recording->levels | pin : recording->levels & ~pin);
    uint8_t sample = (uint8_t)(recording->holds_cs ? recording->levels & ~PIN_CS : recording->levels);
    g_byte_array_append(recording->samples, &sample, 1);
}

void record_bits(Recording *recording, unsigned bits, unsigned count)
{
    record_pin(recording, PIN_CS, false);
    while (count-- > 0) {
        recording->levels &= (uint8_t)~PIN_CLK;
        record_pin(recording, PIN_SDA, bits >> count & 1);
        record_pin(recording, PIN_CLK, true);
    }
    record_pin(recording, PIN_CLK, recording->idles_high);
    record_pin(recording, PIN_CS, true);
}

static void record_word(Recording *recording, bool is_data, uint8_t byte)
{
    if (recording->three_wire) {
        record_bits(recording, (unsigned)is_data << 8 | byte, 9);
        return;
    }
    record_pin(recording, PIN_DC, is_data);
    record_bits(recording, byte, 8);
}

void record_write(Recording *recording, uint8_t command, const uint8_t *data, size_t size)
{
    record_word(recording, false, command);
    for (size_t i = 0; i < size; i++)
        record_word(recording, true, data[i]);
}

void record_hex(Recording *recording, uint8_t command, const char *hex, size_t size)
{
    g_auto(GStrv) words = g_strsplit(hex, " ", -1);
    uint8_t data[LF_MAX_LUT_SIZE] = {0};
    for (size_t i = 0; words[i]; i++)
        data[i] = (uint8_t)g_ascii_strtoull(words[i], NULL, 16);
    record_write(recording, command, data, MAX(size, g_strv_length(words)));
}

void record_reset(Recording *recording)
{
    record_pin(recording, PIN_RST, false);
    record_pin(recording, PIN_RST, true);
}

void record_settings(Recording *recording)
{
    record_hex(recording, 0x01, "07 17 3f 26 03", 0);
    record_hex(recording, 0x00, "3f", 0);
    record_hex(recording, 0x30, "06", 0);
    record_hex(recording, 0x82, "26", 0);
}

void record_luts(Recording *recording)
{
    for (size_t lut = 0; lut < G_N_ELEMENTS(example_luts); lut++)
        record_hex(recording, (uint8_t)(0x20 + lut), example_luts[lut], KW_LUT_SIZE);
}

void record_example(Recording *recording)
{
    record_settings(recording);
    record_luts(recording);
    record_hex(recording, 0x13, "20 21 a2 00 ff", 0);
    record_hex(recording, 0x12, "", 0);
}

const char *vcd_text(const Recording *recording, const char *names)
{
    g_auto(GStrv) pins = g_strsplit(names, " ", -1);
    g_autoptr(GString) text = g_string_new("$timescale 1 us $end\n$scope module bus $end\n");
    for (int pin = 0; pin < PIN_COUNT; pin++)
        if (!g_str_equal(pins[pin], "-"))
            g_string_append_printf(text, "$var wire 1 %c %s $end\n", '!' + pin, pins[pin]);
    g_string_append(text, "$upscope $end\n$enddefinitions $end\n");
    const uint8_t *samples = recording->samples->data;
    for (unsigned i = 0; i < recording->samples->len; i++) {
        g_string_append_printf(text, "#%u\n", i);
        for (int pin = 0; pin < PIN_COUNT; pin++)
            if ((i == 0 || (samples[i] ^ samples[i - 1]) >> pin & 1) && pins[pin][0] != '-')
                g_string_append_len(text, (const char[]){samples[i] >> pin & 1 ? '1' : '0', (char)('!' + pin), '\n'},
                                    3);
    }
    return test_format("%s#%u\n", text->str, recording->samples->len);
}

const char *csv_text(const Recording *recording, const char *names)
{
    g_auto(GStrv) pins = g_strsplit(names, " ", -1);
    g_autoptr(GString) text = g_string_new("Time [s]");
    for (int pin = 0; pin < PIN_COUNT; pin++)
        if (pins[pin][0] != '-')
            g_string_append_printf(text, ",%s", g_strdelimit(pins[pin], "~", ' '));
    for (unsigned i = 0; i < recording->samples->len; i++) {
        g_string_append_printf(text, "\n0.%06u000", i);
        for (int pin = 0; pin < PIN_COUNT; pin++)
            if (pins[pin][0] != '-')
                g_string_append(text, recording->samples->data[i] >> pin & 1 ? ",1" : ",0");
    }
    return test_format("%s\n", text->str);
}

const char *save_vcd(const Recording *recording)
{
    return test_write("bus.vcd", vcd_text(recording, USUAL_NAMES));
}

Imported import_as(const char *chip, const char *path, const char *flags)
{
    static LfEpaper *epaper;
    g_clear_pointer(&epaper, lf_epaper_free);
    epaper = lf_epaper_new(lf_chip_find(chip, NULL));

    g_autoptr(LfOptions) options = lf_options_new();
    g_auto(GStrv) words = g_strsplit_set(flags, " =", -1);
    for (size_t i = 0; words[i] && words[i + 1]; i += 2)
        lf_options_set(options, words[i], words[i + 1]);

    g_autoptr(LfFindings) notes = lf_findings_new();
    g_autoptr(GError) error = NULL;
    cr_assert(lf_capture_detect_file(path), "%s is not taken for a capture", path);
    bool ok = lf_capture_import(path, options, epaper, notes, &error);
    cr_assert_eq(ok, error == NULL);

    g_autoptr(GString) said = g_string_new(NULL);
    for (size_t i = 0; i < lf_findings_count(notes); i++)
        lf_finding_append(lf_findings_get(notes, i), NULL, false, said);
    return (Imported){ok ? epaper : NULL, test_format("%s%s", said->str, ok ? "" : error->message)};
}

Imported import(const char *path, const char *flags)
{
    return import_as("uc8179", path, flags);
}

const char *refusal(const char *path, const char *flags)
{
    Imported imported = import(path, flags);
    cr_assert_null(imported.epaper, "it was read:\n%s", imported.said);
    return imported.said;
}

const char *lut_hex(const LfWaveform *waveform, LfLutId lut, size_t size)
{
    uint8_t bytes[LF_MAX_LUT_SIZE];
    size_t packed = lf_waveform_pack_lut(waveform, lut, bytes);
    g_autoptr(GString) hex = g_string_new(NULL);
    lf_text_append_hex(hex, bytes, MIN(size, packed), " ");
    return test_format("%s", hex->str);
}

void assert_example(Imported imported)
{
    cr_assert_not_null(imported.epaper, "%s", imported.said);
    cr_assert_eq(imported.epaper->waveforms->len, 1, "%s", imported.said);
    const LfWaveform *waveform = imported.epaper->waveforms->pdata[0];
    for (LfLutId lut = 0; lut < G_N_ELEMENTS(example_luts); lut++) {
        cr_assert_str_eq(lut_hex(waveform, lut, 6), example_luts[lut]);
        cr_assert_eq(lf_lut_stored_length(&waveform->luts[lut]), 1);
    }
    cr_assert_eq(waveform->mode, LF_MODE_KW);
    cr_assert_float_eq(lf_waveform_value(waveform, LF_SETTING_VDH), 15.0, 1e-9);
    cr_assert_float_eq(lf_waveform_value(waveform, LF_SETTING_VDL), -10.0, 1e-9);
    cr_assert_float_eq(lf_waveform_value(waveform, LF_SETTING_VCOM_DC), -2.0, 1e-9);
    cr_assert_eq(waveform->codes.of[LF_SETTING_FRAME_RATE], 6);
}
