#include "model/wave-options.h"

#include "base/error.h"
#include "wave/estimate.h"

bool lf_options_pick_one(const LfOptions *options)
{
    return lf_options_get(options, "waveform") || lf_options_get(options, "at");
}

bool lf_options_supplies(const LfOptions *options, LfWaveform *waveform, GError **error)
{
    for (LfSettingId id = LF_SETTING_FRAME_RATE; id <= LF_SETTING_VCOM_DC; id++) {
        const LfSetting *setting = lf_epaper_chip(waveform->chip)->settings[id];
        g_autofree char *name = g_strdelimit(g_strdup(setting->name), "_", '-');
        const char *text = lf_options_get(options, name);
        g_autofree char *fault = NULL;
        if (text && !lf_setting_parse(setting, text, &waveform->codes.of[id], &fault))
            return lf_fail(error, LF_ERROR_INPUT, NULL, "--%s: %s", name, fault);
    }
    return true;
}

bool lf_options_swing(const LfOptions *options, double *swing_s, GError **error)
{
    *swing_s = LF_DEFAULT_SWING_S;
    return lf_options_quantity(options, "swing", LF_UNIT_SECOND, LF_MIN_SWING_S, LF_MAX_SWING_S, swing_s, error);
}

const LfWaveform *lf_epaper_room_waveform(const LfEpaper *epaper)
{
    const LfBank *bank = lf_epaper_active_bank(epaper);
    const LfRange *range = bank ? lf_bank_select_range(bank, LF_ROOM_C) : NULL;
    return range ? range->waveform : NULL;
}

LfWaveform lf_epaper_waveform_in_use(const LfEpaper *epaper, const LfWaveform *waveform)
{
    LfWaveform copy = *waveform;
    for (const LfBank *bank = epaper->banks; bank < epaper->banks + LF_BANKS; bank++)
        for (size_t i = 0; bank->programmed && i < LF_MAX_RANGES; i++)
            if (bank->ranges[i].waveform == waveform) {
                copy.codes.of[LF_SETTING_DATA_POLARITY] = lf_bank_default_code(bank, LF_SETTING_DATA_POLARITY);
                return copy;
            }
    return copy;
}
