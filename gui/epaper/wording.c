#include "epaper/wording.h"

#include "wave/timeline.h"

char *ed_word_range(const LfBank *bank, unsigned range)
{
    int from_c, to_c;
    if (!lf_bank_range_span(bank, range, &from_c, &to_c))
        return g_strdup("never used");
    if (to_c == INT8_MAX)
        return from_c == INT8_MIN ? g_strdup("always") : g_strdup_printf("above %d °C", from_c - 1);
    return from_c == INT8_MIN ? g_strdup_printf("up to %d °C", to_c) : g_strdup_printf("%d to %d °C", from_c, to_c);
}

const char *ed_word_bank(const LfEpaper *epaper, const LfBank *bank)
{
    if (!bank->programmed)
        return "blank";
    if (bank == lf_epaper_active_bank(epaper))
        return "active";
    const int32_t code = lf_bank_code(bank, LF_SETTING_CHECK_CODE);
    return code == LF_CHECK_CODE ? "shadowed" : code == LF_RETIRED_CODE ? "retired" : "not valid";
}

LfNumber ed_word_duration(const LfWaveform *waveform)
{
    LfNumber duration = lf_fixed(lf_waveform_duration_s(waveform), 2);
    g_strlcat(duration.text, " s", sizeof duration.text);
    return duration;
}

char *ed_word_site(const LfWaveform *waveform, LfEditSite site)
{
    const char *lut = lf_lut_name(waveform->mode, site.lut);
    const LfPhase phase = waveform->luts[site.lut].states[site.state].phases[site.phase];
    if (!lf_lut_length(&waveform->luts[site.lut]))
        return g_strdup_printf("%s is empty", lut);
    return g_strdup_printf("%s, state %u, phase %u: %s, %s V for %u frame%s, %s ms", lut, site.state + 1,
                           site.phase + 1, lf_level_names(site.lut)[phase.level],
                           lf_signed(lf_waveform_level_v(waveform, site.lut, phase.level), 1).text, phase.frames,
                           phase.frames == 1 ? "" : "s",
                           lf_fixed(phase.frames * 1000 / lf_waveform_rate_hz(waveform), 0).text);
}
