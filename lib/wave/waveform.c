#include "wave/waveform.h"

#include <string.h>

void lf_waveform_init(LfWaveform *waveform, const LfChip *chip, LfMode mode, const char *name)
{
    *waveform = (LfWaveform){.chip = chip, .mode = mode};
    lf_waveform_set_name(waveform, name);
    lf_codes_clear(&waveform->codes);
    memset(waveform->tail, LF_BLANK_BYTE, sizeof waveform->tail);
}

void lf_waveform_set_name(LfWaveform *waveform, const char *name)
{
    char copy[LF_MAX_NAME_SIZE] = "";
    const char *valid_end = NULL;
    g_utf8_validate_len(name, strnlen(name, sizeof copy - 1), &valid_end);
    for (size_t i = 0; name + i < valid_end; i++)
        copy[i] = g_ascii_iscntrl(name[i]) ? ' ' : name[i];
    memcpy(waveform->name, copy, sizeof copy);
}

const char *lf_waveform_name(const LfWaveform *waveform)
{
    return waveform->name;
}

bool lf_waveform_plays_lut(const LfWaveform *waveform, LfLutId lut)
{
    return lut != LF_LUT_BORDER && (lut != LF_LUT_WW || waveform->mode == LF_MODE_KW);
}

bool lf_waveform_has_lut(const LfWaveform *waveform, LfLutId lut)
{
    return lf_waveform_plays_lut(waveform, lut) || (lut == LF_LUT_BORDER ? waveform->has_border : waveform->has_kwr_ww);
}

unsigned lf_waveform_capacity(const LfWaveform *waveform, LfLutId lut)
{
    const LfEpaperChip *chip = lf_epaper_chip(waveform->chip);
    if (lut == LF_LUT_BORDER)
        return chip->border_state_count;
    return chip->modes[lut == LF_LUT_WW ? LF_MODE_KW : waveform->mode].state_count;
}

size_t lf_waveform_pack_lut(const LfWaveform *waveform, LfLutId lut, uint8_t *bytes)
{
    return lf_lut_pack(&waveform->luts[lut], lf_epaper_chip(waveform->chip)->packing,
                       lf_waveform_capacity(waveform, lut), bytes);
}

int32_t lf_waveform_code(const LfWaveform *waveform, LfSettingId setting)
{
    if (setting == LF_SETTING_MODE)
        return (int32_t)waveform->mode;
    if (waveform->codes.of[setting] != LF_UNSET)
        return waveform->codes.of[setting];
    const LfSetting *table = lf_epaper_chip(waveform->chip)->settings[setting];
    return table ? table->reset : 0;
}

double lf_waveform_value(const LfWaveform *waveform, LfSettingId setting)
{
    const LfSetting *table = lf_epaper_chip(waveform->chip)->settings[setting];
    return table ? lf_setting_value(table, lf_waveform_code(waveform, setting)) : 0;
}

bool lf_waveform_takes_setting(const LfChip *chip, LfMode mode, const LfSetting *setting)
{
    const LfEpaperChip *details = lf_epaper_chip(chip);
    if (setting->id == LF_SETTING_MODE || setting->id == LF_SETTING_LUT_SOURCE)
        return false;
    for (size_t i = 0; i < details->register_count; i++) {
        if (lf_layout_find(&details->registers[i].layout, setting->id))
            return true;
    }
    return lf_layout_find(&details->modes[mode].header, setting->id) != NULL;
}

bool lf_range_needs_setting(const LfSetting *setting)
{
    return setting->id >= LF_SETTING_FRAME_RATE && setting->id <= LF_SETTING_VCOM_DC;
}

char *lf_waveform_missing_settings(const LfWaveform *waveform)
{
    const LfEpaperChip *chip = lf_epaper_chip(waveform->chip);
    const char *names[LF_SETTING_KNOWN_COUNT + 1] = {0};
    size_t count = 0;
    for (size_t id = 0; id < LF_SETTING_KNOWN_COUNT; id++) {
        if (chip->settings[id] && lf_range_needs_setting(chip->settings[id]) && waveform->codes.of[id] == LF_UNSET)
            names[count++] = chip->settings[id]->name;
    }
    return count ? lf_join_words(names, "and") : NULL;
}

bool lf_waveform_waives(const LfWaveform *waveform, const char *rule)
{
    for (size_t i = 0; i < waveform->waiver_count; i++) {
        if (strcmp(waveform->waivers[i], rule) == 0)
            return true;
    }
    return false;
}

uint32_t lf_waveform_frames(const LfWaveform *waveform)
{
    uint32_t longest = 0;
    for (int lut = 0; lut < LF_LUT_COUNT; lut++) {
        const uint32_t frames = lf_waveform_plays_lut(waveform, (LfLutId)lut) ? lf_lut_frames(&waveform->luts[lut]) : 0;
        longest = MAX(longest, frames);
    }
    return longest;
}

double lf_waveform_duration_s(const LfWaveform *waveform)
{
    return lf_waveform_frames(waveform) / lf_waveform_value(waveform, LF_SETTING_FRAME_RATE);
}

double lf_waveform_level_v(const LfWaveform *waveform, LfLutId lut, LfLevel level)
{
    if (level == LF_LEVEL_GND || (lut == LF_LUT_VCOM && level == LF_LEVEL_FLOAT))
        return 0;
    if (lut == LF_LUT_VCOM && lf_waveform_code(waveform, LF_SETTING_VCOM_HV))
        return (level == LF_LEVEL_VCOMH ? 1 : -1) * lf_waveform_value(waveform, LF_SETTING_VGH);
    return lf_waveform_value(waveform, level == LF_LEVEL_VDH   ? LF_SETTING_VDH
                                       : level == LF_LEVEL_VDL ? LF_SETTING_VDL
                                                               : LF_SETTING_VDHR);
}

double lf_waveform_impulse_vs(const LfWaveform *waveform, LfLutId lut)
{
    uint32_t frames[LF_LEVEL_COUNT] = {0};
    for (unsigned i = 0, length = lf_lut_length(&waveform->luts[lut]); i < length; i++) {
        const LfState *state = &waveform->luts[lut].states[i];
        for (size_t phase = 0; phase < LF_PHASES; phase++)
            frames[state->phases[phase].level] += (uint32_t)state->phases[phase].frames * state->repeat;
    }
    double volt_frames = 0;
    for (int level = LF_LEVEL_VDH; level < LF_LEVEL_COUNT; level++) {
        if (frames[level])
            volt_frames += frames[level] * lf_waveform_level_v(waveform, lut, (LfLevel)level);
    }
    return volt_frames / lf_waveform_value(waveform, LF_SETTING_FRAME_RATE);
}

double lf_waveform_net_vs(const LfWaveform *waveform, LfLutId lut)
{
    return lf_waveform_impulse_vs(waveform, lut) - lf_waveform_impulse_vs(waveform, LF_LUT_VCOM);
}
