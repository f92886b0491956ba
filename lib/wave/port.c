#include "wave/port.h"

#include <math.h>
#include <string.h>

#include "base/error.h"
#include "wave/draft.h"

static bool is_number(const LfSetting *setting)
{
    return setting->kind == LF_TABLE_STEPS || setting->kind == LF_TABLE_VALUES;
}

/* LF_UNSET if `to` has no code with the same meaning. */
static int32_t same_code(const LfSetting *from, int32_t code, const LfSetting *to)
{
    if (!lf_setting_is_valid(from, code) || is_number(from) != is_number(to))
        return LF_UNSET;
    if (from->kind == LF_TABLE_STATES)
        return code >> to->width ? LF_UNSET : code;
    if (is_number(from)) {
        int32_t nearest = lf_setting_nearest(to, lf_setting_value(from, code));
        return fabs(lf_setting_value(to, nearest) - lf_setting_value(from, code)) < 1e-6 ? nearest : LF_UNSET;
    }
    g_autofree char *fault = NULL;
    int32_t parsed;
    return lf_setting_parse(to, lf_setting_format(from, code).text, &parsed, &fault) ? parsed : LF_UNSET;
}

LfCodes lf_codes_port(const LfCodes *codes, const LfChip *from, const LfChip *to, const char *owner, LfFindings *notes)
{
    LfCodes ported;
    lf_codes_clear(&ported);
    const LfEpaperChip *source = lf_epaper_chip(from);
    for (size_t id = 0; id < source->setting_count; id++) {
        const LfSetting *setting = source->settings[id];
        int32_t code = codes->of[id];
        if (!setting || code == LF_UNSET || setting->kind == LF_TABLE_SPARE)
            continue;
        const LfSetting *target = lf_epaper_chip_setting(lf_epaper_chip(to), setting->name);
        int32_t same = target ? same_code(setting, code, target) : LF_UNSET;
        bool has_nearest = target && lf_setting_is_valid(setting, code) && is_number(setting) && is_number(target) &&
                           target->unit == setting->unit &&
                           (target->unit == LF_UNIT_VOLT || target->unit == LF_UNIT_HERTZ);
        if (same != LF_UNSET) {
            ported.of[target->id] = same;
        } else if (has_nearest) {
            ported.of[target->id] = lf_setting_nearest(target, lf_setting_value(setting, code));
            lf_warn(notes, "%s: %s has no %s of %s, so it becomes %s", owner, to->name, setting->name,
                    lf_setting_format(setting, code).text, lf_setting_format(target, ported.of[target->id]).text);
        } else if (code != setting->reset || (target && !setting->hex)) { /* a blank version loses nothing */
            lf_warn(notes, "%s: %s cannot store %s: %s, so it is left out", owner, to->name, setting->name,
                    lf_setting_format(setting, code).text);
        }
    }
    return ported;
}

bool lf_waveform_port(LfWaveform *waveform, const LfChip *chip, LfFindings *notes, GError **error)
{
    if (chip == waveform->chip)
        return true;
    if (chip->kind != LF_KIND_EPAPER)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "%s has no waveforms; name an e-paper chip", chip->name);

    const LfEpaperChip *source = lf_epaper_chip(waveform->chip), *target = lf_epaper_chip(chip);
    int32_t vcom = waveform->codes.of[LF_SETTING_VCOM_DC];
    if (vcom != LF_UNSET &&
        same_code(source->settings[LF_SETTING_VCOM_DC], vcom, target->settings[LF_SETTING_VCOM_DC]) == LF_UNSET)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "%s: %s has no vcom_dc of %s; set the new panel's own VCOM first",
                       waveform->name, chip->name, lf_setting_format(source->settings[LF_SETTING_VCOM_DC], vcom).text);

    /* The chips reset to different rails, so what the LUTs relied on in silence has to be said. */
    LfCodes codes = waveform->codes;
    static const LfSettingId relied_on[] = {LF_SETTING_FRAME_RATE, LF_SETTING_VDH, LF_SETTING_VDL, LF_SETTING_VDHR};
    for (size_t i = 0; i < G_N_ELEMENTS(relied_on); i++) {
        const LfSetting *from = source->settings[relied_on[i]], *to = target->settings[relied_on[i]];
        if (lf_setting_value(from, from->reset) != lf_setting_value(to, to->reset))
            codes.of[from->id] = lf_waveform_code(waveform, relied_on[i]);
    }

    LfWaveform ported = *waveform;
    ported.chip = chip;
    ported.codes = lf_codes_port(&codes, waveform->chip, chip, waveform->name, notes);
    for (size_t id = 0; id < target->setting_count; id++)
        if (target->settings[id] && !lf_waveform_takes_setting(chip, ported.mode, target->settings[id]))
            ported.codes.of[id] = LF_UNSET;
    memset(ported.tail, LF_BLANK_BYTE, sizeof ported.tail);

    LfDraft draft;
    lf_draft_read(&draft, waveform, notes);
    if (!lf_draft_store(&draft, &ported, "remove a state", notes, error))
        return false;
    *waveform = ported;
    return true;
}
