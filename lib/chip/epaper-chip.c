#include "chip/epaper-chip.h"

#include <string.h>

const LfEpaperChip *lf_epaper_chip(const LfChip *chip)
{
    g_assert(chip->kind == LF_KIND_EPAPER);
    return chip->details;
}

size_t lf_packing_state_size(LfPacking packing)
{
    static const size_t sizes[] = {[LF_PACKING_LEVELS_FRAMES_REPEAT] = 6};
    return sizes[packing];
}

const LfSetting *lf_epaper_chip_setting(const LfEpaperChip *chip, const char *name)
{
    for (size_t id = 0; id < chip->setting_count; id++) {
        if (chip->settings[id] && strcmp(chip->settings[id]->name, name) == 0)
            return chip->settings[id];
    }
    return NULL;
}

const LfRegister *lf_epaper_chip_register(const LfEpaperChip *chip, uint8_t command)
{
    for (size_t i = 0; i < chip->register_count; i++) {
        if (chip->registers[i].command == command)
            return &chip->registers[i];
    }
    return NULL;
}

size_t lf_epaper_chip_image_size(const LfEpaperChip *chip)
{
    return LF_BANKS * chip->bank_size;
}

size_t lf_epaper_chip_range_address(const LfEpaperChip *chip, unsigned bank, unsigned range)
{
    return bank * chip->bank_size + chip->range_offset + range * chip->range_size;
}

const char *const lf_mode_names[] = {[LF_MODE_KWR] = "kwr", [LF_MODE_KW] = "kw", NULL};

const char *lf_mode_name(LfMode mode)
{
    return lf_mode_names[mode];
}

const char *lf_lut_name(LfMode mode, LfLutId lut)
{
    static const char *const names[LF_MODE_COUNT][LF_LUT_COUNT] = {
        [LF_MODE_KW] = {"vcom", "ww", "kw", "wk", "kk", "border"},
        [LF_MODE_KWR] = {"vcom", "ww", "red", "white", "black", "border"},
    };
    return names[mode][lut];
}
