#include "wave/registers.h"

#include <string.h>

GArray *lf_waveform_writes(const LfWaveform *waveform)
{
    static const char *const lut_registers[LF_MODE_COUNT][LF_LUT_COUNT] = {
        [LF_MODE_KW] = {"LUTC", "LUTWW", "LUTKW", "LUTWK", "LUTKK", "LUTBD"},
        [LF_MODE_KWR] = {"LUTC", "LUTWW", "LUTR", "LUTW", "LUTK", "LUTBD"},
    };
    const LfEpaperChip *chip = lf_epaper_chip(waveform->chip);
    LfCodes codes = waveform->codes;
    codes.of[LF_SETTING_MODE] = (int32_t)waveform->mode;
    codes.of[LF_SETTING_LUT_SOURCE] = 1;

    GArray *writes = g_array_new(false, false, sizeof(LfWrite));
    for (size_t i = 0; i < chip->register_count; i++) {
        const LfRegister *reg = &chip->registers[i];
        LfWrite write = {.command = reg->command, .name = reg->name};
        for (size_t field = 0; field < reg->layout.field_count; field++) {
            if (codes.of[reg->layout.fields[field].setting->id] != LF_UNSET)
                write.size = MAX(write.size, lf_field_end(&reg->layout.fields[field]));
        }
        memcpy(write.data, reg->fixed, reg->size);
        lf_layout_encode(&reg->layout, &codes, write.data);
        if (write.size)
            g_array_append_val(writes, write);
    }
    for (int lut = 0; lut < LF_LUT_COUNT; lut++) {
        if (!lf_waveform_has_lut(waveform, (LfLutId)lut))
            continue;
        LfWrite write = {.command = (uint8_t)(chip->first_lut_command + lut),
                         .name = lut_registers[waveform->mode][lut]};
        write.size = lf_waveform_pack_lut(waveform, (LfLutId)lut, write.data);
        g_array_append_val(writes, write);
    }
    return writes;
}

bool lf_registers_decode(const LfChip *chip, uint8_t command, const uint8_t *data, size_t size, LfCodes *codes)
{
    const LfRegister *reg = lf_epaper_chip_register(lf_epaper_chip(chip), command);
    for (size_t i = 0; reg && i < reg->layout.field_count; i++) {
        const LfField *field = &reg->layout.fields[i];
        if (lf_field_end(field) <= size)
            codes->of[field->setting->id] = lf_field_get(field, data);
    }
    return reg != NULL;
}

void lf_waveform_adopt_settings(LfWaveform *waveform, const LfCodes *codes)
{
    const LfEpaperChip *chip = lf_epaper_chip(waveform->chip);
    for (size_t id = 0; id < chip->setting_count; id++) {
        if (chip->settings[id] && codes->of[id] != LF_UNSET &&
            lf_waveform_takes_setting(waveform->chip, waveform->mode, chip->settings[id]))
            waveform->codes.of[id] = codes->of[id];
    }
}
