#include "waves.h"

#include <math.h>

#include "wave/registers.h"

#define STATE_SIZE 6
static const char level_letters[] = "0HLR";

void wave_set(LfWaveform *waveform, LfSettingId setting, const char *value)
{
    g_autofree char *fault = NULL;
    cr_assert(lf_setting_parse(lf_epaper_chip(waveform->chip)->settings[setting], value, &waveform->codes.of[setting],
                               &fault),
              "%s", fault);
}

static LfWaveform empty_wave(const char *chip, LfMode mode)
{
    LfWaveform waveform;
    lf_waveform_init(&waveform, lf_chip_find(chip, NULL), mode, "test");
    static const char *const values[] = {"50", "20", "15", "-15", "3", "-1.5"};
    for (LfSettingId id = LF_SETTING_FRAME_RATE; id <= LF_SETTING_VCOM_DC; id++)
        wave_set(&waveform, id, values[id - LF_SETTING_FRAME_RATE]);
    return waveform;
}

static void parse_lut(LfLut *lut, const char *text)
{
    g_auto(GStrv) words = g_strsplit(text, " ", -1);
    LfState *state = lut->states;
    unsigned phase = 0;
    for (char **word = words; *word; word++) {
        uint8_t number = (uint8_t)g_ascii_strtoull(*word + 1, NULL, 10);
        if (**word == '|') {
            state++;
            phase = 0;
        } else if (**word == 'x') {
            state->repeat = number;
        } else {
            state->phases[phase++] = (LfPhase){(uint8_t)strcspn(level_letters, (char[]){**word, 0}), number};
            state->repeat = 1;
        }
    }
}

LfWaveform wave_of(const char *vcom, const char *ww, const char *kw, const char *wk, const char *kk)
{
    LfWaveform waveform = empty_wave("uc8179", LF_MODE_KW);
    const char *texts[] = {vcom, ww, kw, wk, kk};
    for (size_t lut = 0; lut < G_N_ELEMENTS(texts); lut++)
        parse_lut(&waveform.luts[lut], texts[lut]);
    return waveform;
}

const char *wave_text(const LfWaveform *waveform, LfLutId lut)
{
    g_autoptr(GString) out = g_string_new(NULL);
    for (unsigned index = 0; index < lf_lut_length(&waveform->luts[lut]); index++) {
        const LfState *state = &waveform->luts[lut].states[index];
        g_string_append(out, index ? "| " : "");
        for (unsigned phase = 0; phase < LF_PHASES; phase++)
            if (state->phases[phase].frames)
                g_string_append_printf(out, "%c%u ", level_letters[state->phases[phase].level],
                                       state->phases[phase].frames);
        if (state->repeat > 1)
            g_string_append_printf(out, "x%u ", state->repeat);
    }
    return test_format("%s", g_strchomp(out->str));
}

static size_t parse_hex(const json_t *hex, uint8_t *bytes)
{
    const char *text = json_string_value(hex);
    size_t size = MIN(strlen(text) / 2, LF_MAX_LUT_SIZE);
    for (size_t i = 0; i < size; i++)
        bytes[i] = (uint8_t)(g_ascii_xdigit_value(text[2 * i]) * 16 + g_ascii_xdigit_value(text[2 * i + 1]));
    return size;
}

static const char *text_of(const json_t *object, const char *key)
{
    return json_string_value(json_object_get(object, key));
}

LfWaveform wave_reference(const char *name)
{
    json_t *set = json_load_file(test_shared_path(test_format("waveforms/%s.json", name)), 0, NULL);
    LfWaveform waveform;
    lf_waveform_init(&waveform, lf_chip_find(text_of(set, "chip"), NULL),
                     g_str_equal(text_of(set, "mode"), "kw") ? LF_MODE_KW : LF_MODE_KWR, name);
    waveform.gray = strstr(text_of(set, "purpose"), "gray") ? LF_GRAY_YES : LF_GRAY_NO;

    const char *key;
    json_t *value;
    uint8_t bytes[LF_MAX_LUT_SIZE];
    LfCodes codes;
    lf_codes_clear(&codes);
    json_object_foreach(json_object_get(set, "registers"), key, value) lf_registers_decode(
        waveform.chip, (uint8_t)g_ascii_strtoull(key, NULL, 16), bytes, parse_hex(value, bytes), &codes);
    lf_waveform_adopt_settings(&waveform, &codes);
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++) {
        value = json_object_get(json_object_get(set, "luts"), test_format("0x2%d", lut));
        if (!value)
            continue;
        lf_lut_unpack(&waveform.luts[lut], LF_PACKING_LEVELS_FRAMES_REPEAT, bytes, parse_hex(value, bytes));
        waveform.has_border |= lut == LF_LUT_BORDER;
        waveform.has_kwr_ww |= lut == LF_LUT_WW && waveform.mode == LF_MODE_KWR;
    }
    json_decref(set);
    return waveform;
}

GStrv wave_reference_names(void)
{
    const char *path = test_shared_path("waveforms");
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    GPtrArray *names = g_ptr_array_new();
    for (const char *name; (name = g_dir_read_name(folder));)
        if (g_str_has_suffix(name, ".json"))
            g_ptr_array_add(names, g_strndup(name, strlen(name) - strlen(".json")));
    cr_assert_gt(names->len, 0);
    g_ptr_array_add(names, NULL);
    return (GStrv)g_ptr_array_free(names, false);
}

static void randomise_timing(GRand *random, LfLut *lut)
{
    for (int index = g_rand_int_range(random, 1, 5); index-- > 0;) {
        lut->states[index].repeat = (uint8_t)(g_rand_boolean(random) ? 1 : g_rand_int_range(random, 2, 9));
        int longest = g_rand_int_range(random, 0, 8) ? 40 : LF_MAX_FRAMES;
        for (int phase = g_rand_int_range(random, 1, LF_PHASES + 1); phase-- > 0;)
            lut->states[index].phases[phase].frames = (uint8_t)g_rand_int_range(random, 1, longest + 1);
    }
}

LfWaveform wave_random(GRand *random, bool in_step)
{
    LfWaveform waveform = empty_wave(g_rand_boolean(random) ? "uc8179" : "gd8102",
                                     g_rand_int_range(random, 0, 3) ? LF_MODE_KW : LF_MODE_KWR);
    waveform.gray = waveform.mode == LF_MODE_KW && g_rand_int_range(random, 0, 4) == 0 ? LF_GRAY_YES : LF_GRAY_NO;
    if (g_rand_boolean(random))
        for (LfSettingId rail = LF_SETTING_VDH; rail <= LF_SETTING_VDHR; rail++)
            waveform.codes.of[rail] =
                g_rand_int_range(random, rail == LF_SETTING_VDHR ? 0 : 0x20, rail == LF_SETTING_VDHR ? 0x18 : 0x40);

    LfLut shared = {0};
    randomise_timing(random, &shared);
    bool drives_vcom = g_rand_int_range(random, 0, 4) == 0;
    for (LfLutId id = 0; id < LF_LUT_COUNT; id++) {
        LfLut *lut = &waveform.luts[id];
        if (!lf_waveform_plays_lut(&waveform, id))
            continue;
        if (in_step)
            *lut = shared;
        else
            randomise_timing(random, lut);
        for (unsigned i = 0; (id != LF_LUT_VCOM || drives_vcom) && i < lf_lut_length(lut) * LF_PHASES; i++)
            lut->states[i / LF_PHASES].phases[i % LF_PHASES].level =
                (uint8_t)g_rand_int_range(random, 0, LF_LEVEL_COUNT);
    }
    return waveform;
}

/* As the datasheet's "LUT format": a byte of four level codes, four counts of frames, and the repeats. */
GByteArray *wave_unroll(const LfWaveform *waveform, LfLutId lut)
{
    uint8_t bytes[LF_MAX_LUT_SIZE];
    size_t size = lf_waveform_pack_lut(waveform, lut, bytes);
    GByteArray *frames = g_byte_array_new();
    for (const uint8_t *state = bytes; state < bytes + size && state[5]; state += STATE_SIZE)
        for (unsigned i = 0; i < state[5] * 4U; i++) {
            guint start = frames->len, count = state[1 + i % 4];
            if (count > 0)
                memset(g_byte_array_set_size(frames, start + count)->data + start, state[0] >> (6 - 2 * (i % 4)) & 3,
                       count);
        }
    return frames;
}

static double own_charge(const LfWaveform *waveform, LfLutId lut)
{
    const double volts[] = {0, lf_waveform_value(waveform, LF_SETTING_VDH), lf_waveform_value(waveform, LF_SETTING_VDL),
                            lut == LF_LUT_VCOM ? 0 : lf_waveform_value(waveform, LF_SETTING_VDHR)};
    g_autoptr(GByteArray) frames = wave_unroll(waveform, lut);
    double charge = 0;
    for (guint i = 0; i < frames->len; i++)
        charge += volts[frames->data[i]];
    return charge;
}

double wave_charge(const LfWaveform *waveform, LfLutId lut)
{
    return own_charge(waveform, lut) - own_charge(waveform, LF_LUT_VCOM);
}

double wave_imbalance(const LfWaveform *waveform)
{
    double kw = wave_charge(waveform, LF_LUT_KW), wk = wave_charge(waveform, LF_LUT_WK);
    bool is_kw = waveform->mode == LF_MODE_KW,
         ignores_old = is_kw && lf_waveform_code(waveform, LF_SETTING_DATA_POLARITY) >= 2;
    bool has_pair = is_kw && waveform->gray != LF_GRAY_YES && !ignores_old;
    double worst = has_pair ? fabs(kw + wk) : fmax(fabs(kw), fabs(wk));
    if (!ignores_old) {
        worst = fmax(worst, fabs(wave_charge(waveform, LF_LUT_KK)));
        worst = fmax(worst, is_kw ? fabs(wave_charge(waveform, LF_LUT_WW)) : 0);
    }
    return worst / fmax(lf_waveform_value(waveform, LF_SETTING_VDH), -lf_waveform_value(waveform, LF_SETTING_VDL));
}

void assert_encodes(const LfWaveform *waveform)
{
    LfEpaper *epaper = lf_epaper_new(waveform->chip);
    lf_epaper_add_waveform(epaper, waveform);
    g_autoptr(LfProject) written = lf_project_from_model(waveform->chip, epaper, "test.yaml");
    g_autofree char *text = lf_project_text(written);
    g_autoptr(LfProject) read = test_project(text);
    const LfWaveform *again = lf_project_waveform(read, waveform->name);
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++) {
        cr_assert_leq(lf_lut_stored_length(&waveform->luts[lut]), lf_waveform_capacity(waveform, lut));
        cr_assert_arr_eq(&again->luts[lut], &waveform->luts[lut], sizeof(LfLut), "%s", text);
    }
}
