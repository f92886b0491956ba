#include "otp/random-model.h"

#include <string.h>

static unsigned below(GRand *random, size_t limit)
{
    return (unsigned)g_rand_int_range(random, 0, (int32_t)limit);
}

int32_t random_code(GRand *random, const LfSetting *setting)
{
    return (int32_t)below(random, (size_t)1 << setting->width);
}

LfLut random_lut(GRand *random, unsigned state_count)
{
    LfLut lut = {0};
    for (unsigned i = 0; i < state_count; i++) {
        for (unsigned phase = 0, count = 1 + below(random, LF_PHASES); phase < count; phase++)
            lut.states[i].phases[phase] =
                (LfPhase){(uint8_t)below(random, LF_LEVEL_COUNT), (uint8_t)(1 + below(random, 255))};
        lut.states[i].repeat = (uint8_t)(1 + below(random, 255));
    }
    return lut;
}

static void fill_codes(GRand *random, const LfLayout *layout, LfCodes *codes)
{
    for (size_t i = 0; i < layout->field_count; i++) {
        const LfSetting *setting = layout->fields[i].setting;
        if (lf_range_needs_setting(setting) || g_rand_boolean(random))
            codes->of[setting->id] = random_code(random, setting);
    }
}

LfWaveform random_waveform(GRand *random, const LfChip *chip, const char *name)
{
    LfWaveform waveform;
    lf_waveform_init(&waveform, chip, g_rand_boolean(random) ? LF_MODE_KW : LF_MODE_KWR, name);
    fill_codes(random, &lf_epaper_chip(chip)->modes[waveform.mode].header, &waveform.codes);
    for (int id = 0; id < LF_LUT_COUNT; id++) {
        if (lf_waveform_plays_lut(&waveform, (LfLutId)id))
            waveform.luts[id] = random_lut(random, below(random, lf_waveform_capacity(&waveform, (LfLutId)id) + 1));
    }
    return waveform;
}

LfEpaper *random_model(GRand *random, const LfChip *chip)
{
    static const char *const names[] = {"cold", "warm room", "no", "1", "é: #[x]", "\"quoted\""};
    const LfEpaperChip *details = lf_epaper_chip(chip);
    LfEpaper *model = lf_epaper_new(chip);
    for (size_t i = 0, count = 1 + below(random, 4); i < count; i++) {
        const LfWaveform waveform = random_waveform(random, chip, names[below(random, G_N_ELEMENTS(names))]);
        lf_epaper_add_waveform(model, &waveform);
    }
    for (size_t index = 0; index < LF_BANKS; index++) {
        LfBank *bank = &model->banks[index];
        if (!(bank->programmed = index == 0 || g_rand_boolean(random)))
            continue;
        fill_codes(random, &details->bank, &bank->codes);
        if ((bank->has_defaults = below(random, 4) > 0))
            fill_codes(random, &details->defaults, &bank->defaults);
        bank->border = random_lut(random, below(random, details->border_state_count + 1));
        for (unsigned i = 0, count = 1 + below(random, LF_MAX_RANGES); i < count; i++) {
            bank->ranges[i].waveform = model->waveforms->pdata[below(random, model->waveforms->len)];
            if (i + 1 < LF_MAX_RANGES)
                bank->boundaries[i] = (int8_t)(i + 1 == count ? LF_LAST_BOUNDARY : (int)below(random, 255) - 128);
        }
    }
    return model;
}

GBytes *random_image(GRand *random, const LfChip *chip)
{
    static const uint8_t telling[] = {0x00, 0xFF, LF_CHECK_CODE, LF_LAST_BOUNDARY, 0x01};
    const size_t size = lf_epaper_chip_image_size(lf_epaper_chip(chip)), longest_run = (size_t)1 << below(random, 13);
    const bool pure_noise = below(random, 5) == 0;
    uint8_t *bytes = g_malloc(size);
    for (size_t at = 0; at < size;) {
        const unsigned style = pure_noise ? 0 : below(random, 4);
        for (size_t run = 1 + below(random, longest_run); run > 0 && at < size; run--)
            bytes[at++] = style == 0 ? (uint8_t)below(random, 256)
                                     : telling[style == 3 ? below(random, sizeof telling) : style - 1];
    }
    return g_bytes_new_take(bytes, size);
}
