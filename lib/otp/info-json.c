#include <math.h>

#include "base/text.h"
#include "otp/info.h"

/* Sums of volts leave traces such as 1e-15, and -0. */
static json_t *rounded(double value)
{
    return json_real(round(value * 1e9) / 1e9 + 0.0);
}

static json_t *lut_json(const LfLut *lut, LfPacking packing, unsigned capacity)
{
    uint8_t bytes[LF_MAX_LUT_SIZE];
    g_autoptr(GString) hex = g_string_new(NULL);
    lf_text_append_hex(hex, bytes, lf_lut_pack(lut, packing, capacity, bytes), "");
    return json_pack("{s:s, s:I}", "hex", hex->str, "frames", (json_int_t)lf_lut_frames(lut));
}

static json_t *waveform_json(const LfWaveform *waveform)
{
    const LfEpaperChip *chip = lf_epaper_chip(waveform->chip);
    json_t *out = json_pack("{s:s, s:s}", "name", waveform->name, "mode", lf_mode_name(waveform->mode));
    json_t *assumed = json_object(), *luts = json_object();
    for (size_t id = 0; id < chip->setting_count; id++) {
        const LfSetting *setting = chip->settings[id];
        if (!setting || setting->kind == LF_TABLE_SPARE)
            continue;
        const int32_t code = waveform->codes.of[id];
        if (code != LF_UNSET || lf_range_needs_setting(setting))
            lf_setting_add_json(setting, code, out);
        else if (lf_layout_find(&chip->modes[waveform->mode].header, setting->id))
            lf_setting_add_json(setting, setting->reset, out);
        if (code == LF_UNSET && lf_range_needs_setting(setting))
            lf_setting_add_json(setting, setting->reset, assumed);
    }
    for (int index = 0; index < LF_LUT_COUNT; index++) {
        const LfLutId id = (LfLutId)index;
        if (!lf_waveform_has_lut(waveform, id))
            continue;
        json_t *lut = lut_json(&waveform->luts[id], chip->packing, lf_waveform_capacity(waveform, id));
        json_object_set_new(lut, "net_vs", rounded(lf_waveform_net_vs(waveform, id)));
        json_object_set_new(luts, lf_lut_name(waveform->mode, id), lut);
    }
    json_object_set_new(out, "assumed", assumed);
    json_object_set_new(out, "frames", json_integer(lf_waveform_frames(waveform)));
    json_object_set_new(out, "duration_s", rounded(lf_waveform_duration_s(waveform)));
    json_object_set_new(out, "luts", luts);
    return out;
}

static json_t *add_fields(const LfLayout *layout, const LfCodes *codes, json_t *out)
{
    for (size_t i = 0; i < layout->field_count; i++) {
        const LfSetting *setting = layout->fields[i].setting;
        if (setting->kind != LF_TABLE_SPARE)
            lf_setting_add_json(setting, codes->of[setting->id] == LF_UNSET ? setting->reset : codes->of[setting->id],
                                out);
    }
    return out;
}

static json_t *bank_json(const LfBank *bank)
{
    const LfEpaperChip *chip = lf_epaper_chip(bank->chip);
    json_t *ranges = json_array();
    for (unsigned i = 0; i < chip->range_count; i++) {
        int from_c = 0, to_c = 0;
        if (bank->ranges[i].waveform)
            json_array_append_new(
                ranges,
                json_pack("{s:i, s:o, s:b, s:b, s:o}", "index", (int)i, "up_to_c",
                          i + 1 < lf_bank_range_count(bank) ? json_integer(bank->boundaries[i]) : json_null(),
                          "selectable", lf_bank_range_span(bank, i, &from_c, &to_c), "parked",
                          lf_bank_range_is_parked(bank, i), "waveform", waveform_json(bank->ranges[i].waveform)));
    }
    json_t *out = add_fields(&chip->bank, &bank->codes, json_pack("{s:i}", "bank", (int)bank->index));
    json_object_set_new(out, "defaults",
                        bank->has_defaults ? add_fields(&chip->defaults, &bank->defaults, json_object()) : json_null());
    json_object_set_new(out, "border", lut_json(&bank->border, chip->packing, chip->border_state_count));
    json_object_set_new(out, "ranges", ranges);
    return out;
}

bool lf_epaper_info_json(const LfEpaper *epaper, const LfOptions *options, json_t *out, GError **error)
{
    int celsius = 0;
    if (!lf_options_celsius(options, &celsius, error))
        return false;
    const LfBank *active = lf_epaper_active_bank(epaper);
    json_object_set_new(out, "active_bank", active ? json_integer(active->index) : json_null());
    if (lf_options_get(options, "at"))
        json_object_set_new(out, "selected",
                            active ? json_pack("{s:i, s:i}", "bank", (int)active->index, "index",
                                               (int)lf_bank_select_index(active, celsius))
                                   : json_null());
    json_t *banks = json_array(), *waveforms = json_object();
    for (size_t i = 0; i < LF_BANKS; i++) {
        if (epaper->banks[i].programmed)
            json_array_append_new(banks, bank_json(&epaper->banks[i]));
    }
    for (size_t i = 0; i < epaper->waveforms->len; i++)
        json_object_set_new(waveforms, lf_waveform_name(epaper->waveforms->pdata[i]),
                            waveform_json(epaper->waveforms->pdata[i]));
    json_object_set_new(out, "banks", banks);
    json_object_set_new(out, "waveforms", waveforms);
    return true;
}
