#include "wave/supplies.h"

#include "base/error.h"

static const LfSetting *setting_of(const LfWaveform *waveform, LfSettingId id)
{
    return lf_epaper_chip(waveform->chip)->settings[id];
}

void lf_waveform_copy_supplies(LfWaveform *waveform, const LfWaveform *from)
{
    static const LfSettingId supplies[] = {LF_SETTING_FRAME_RATE, LF_SETTING_VGH,     LF_SETTING_VDH,    LF_SETTING_VDL,
                                           LF_SETTING_VDHR,       LF_SETTING_VCOM_DC, LF_SETTING_VCOM_HV};
    for (size_t i = 0; i < G_N_ELEMENTS(supplies); i++)
        if (from->codes.of[supplies[i]] != LF_UNSET)
            waveform->codes.of[supplies[i]] = from->codes.of[supplies[i]];
}

/* "frame_rate 50 Hz, vdh 14.0 V" for those left out; NULL if none is. */
static char *list_resets(const LfWaveform *waveform, const LfSettingId *ids, size_t count)
{
    g_autoptr(GString) list = g_string_new(NULL);
    for (size_t i = 0; i < count; i++) {
        const LfSetting *setting = setting_of(waveform, ids[i]);
        if (waveform->codes.of[ids[i]] == LF_UNSET)
            g_string_append_printf(list, "%s%s %s", list->len ? ", " : "", setting->name,
                                   lf_setting_format(setting, setting->reset).text);
    }
    return list->len ? g_strdup(list->str) : NULL;
}

void lf_waveform_fill_supplies(LfWaveform *waveform, LfFindings *notes)
{
    static const LfSettingId ids[] = {LF_SETTING_FRAME_RATE, LF_SETTING_VGH, LF_SETTING_VDH, LF_SETTING_VDL,
                                      LF_SETTING_VDHR};
    g_autofree char *resets = list_resets(waveform, ids, G_N_ELEMENTS(ids));
    if (resets)
        lf_note(notes, "%s gets the chip's reset values: %s", waveform->name, resets);
    for (size_t i = 0; i < G_N_ELEMENTS(ids); i++)
        waveform->codes.of[ids[i]] = lf_waveform_code(waveform, ids[i]);
}

bool lf_waveform_check_supplies(const LfWaveform *waveform, LfFindings *notes, GError **error)
{
    static const LfSettingId ids[] = {LF_SETTING_FRAME_RATE, LF_SETTING_VDH, LF_SETTING_VDL};
    for (size_t i = 0; i < G_N_ELEMENTS(ids); i++) {
        const LfSetting *setting = setting_of(waveform, ids[i]);
        int32_t code = lf_waveform_code(waveform, ids[i]);
        if (!lf_setting_is_valid(setting, code))
            return lf_fail(error, LF_ERROR_INPUT, NULL,
                           "%s: %s is %s, which has no meaning on %s; give it a value first", waveform->name,
                           setting->name, lf_setting_format(setting, code).text, waveform->chip->name);
    }
    g_autofree char *resets = list_resets(waveform, ids, G_N_ELEMENTS(ids));
    if (resets)
        lf_note(notes, "%s leaves settings out, so this counts with the chip's reset values: %s", waveform->name,
                resets);
    return true;
}

char *lf_waveform_describe_supplies(const LfWaveform *waveform)
{
    static const struct {
        LfSettingId id;
        const char *label;
    } shown[] = {{LF_SETTING_FRAME_RATE, ""},
                 {LF_SETTING_VDH, ", VDH "},
                 {LF_SETTING_VDL, ", VDL "},
                 {LF_SETTING_VDHR, ", VDHR "},
                 {LF_SETTING_VCOM_DC, ", VCOM "}};
    GString *out = g_string_new(NULL);
    bool any_reset = false;
    for (size_t i = 0; i < G_N_ELEMENTS(shown); i++) {
        bool is_reset = waveform->codes.of[shown[i].id] == LF_UNSET;
        g_string_append_printf(
            out, "%s%s%s", shown[i].label,
            lf_setting_format(setting_of(waveform, shown[i].id), lf_waveform_code(waveform, shown[i].id)).text,
            is_reset ? "*" : "");
        any_reset |= is_reset;
    }
    return g_string_free(g_string_append(out, any_reset ? "  (* reset value)" : ""), false);
}
