#include "otp/epaper.h"

#include <string.h>

LfEpaper *lf_epaper_new(const LfChip *chip)
{
    LfEpaper *epaper = g_new(LfEpaper, 1);
    epaper->chip = chip;
    epaper->waveforms = g_ptr_array_new_with_free_func(g_free);
    epaper->bank_1_first = false;
    for (unsigned i = 0; i < LF_BANKS; i++)
        lf_bank_init(&epaper->banks[i], chip, i);
    return epaper;
}

void lf_epaper_free(LfEpaper *epaper)
{
    if (!epaper)
        return;
    g_ptr_array_unref(epaper->waveforms);
    g_free(epaper);
}

static void replace_in_ranges(LfEpaper *epaper, const LfWaveform *old, LfWaveform *replacement)
{
    for (size_t bank = 0; bank < LF_BANKS; bank++) {
        for (size_t i = 0; i < LF_MAX_RANGES; i++) {
            if (epaper->banks[bank].ranges[i].waveform == old)
                epaper->banks[bank].ranges[i].waveform = replacement;
        }
    }
}

LfEpaper *lf_epaper_copy(const LfEpaper *epaper)
{
    LfEpaper *copy = g_memdup2(epaper, sizeof *epaper);
    copy->waveforms = g_ptr_array_new_with_free_func(g_free);
    for (size_t i = 0; i < epaper->waveforms->len; i++) {
        LfWaveform *waveform = g_memdup2(epaper->waveforms->pdata[i], sizeof *waveform);
        g_ptr_array_add(copy->waveforms, waveform);
        replace_in_ranges(copy, epaper->waveforms->pdata[i], waveform);
    }
    return copy;
}

LfWaveform *lf_epaper_find_waveform(const LfEpaper *epaper, const char *name)
{
    for (size_t i = 0; i < epaper->waveforms->len; i++) {
        LfWaveform *waveform = epaper->waveforms->pdata[i];
        if (strcmp(waveform->name, name) == 0)
            return waveform;
    }
    return NULL;
}

LfWaveform *lf_epaper_add_waveform(LfEpaper *epaper, const LfWaveform *waveform)
{
    enum { NUMBER_ROOM = 12 };
    LfWaveform *copy = g_memdup2(waveform, sizeof *waveform);
    for (unsigned number = 2; lf_epaper_find_waveform(epaper, copy->name); number++) {
        const char *stem_end = NULL;
        g_utf8_validate_len(waveform->name, strnlen(waveform->name, LF_MAX_NAME_SIZE - NUMBER_ROOM), &stem_end);
        g_snprintf(copy->name, sizeof copy->name, "%.*s_%u", (int)(stem_end - waveform->name), waveform->name, number);
    }
    g_ptr_array_add(epaper->waveforms, copy);
    return copy;
}

void lf_epaper_remove_waveform(LfEpaper *epaper, LfWaveform *waveform)
{
    replace_in_ranges(epaper, waveform, NULL);
    g_ptr_array_remove(epaper->waveforms, waveform);
}

bool lf_epaper_uses_waveform(const LfEpaper *epaper, const LfWaveform *waveform)
{
    for (size_t bank = 0; bank < LF_BANKS; bank++) {
        for (size_t i = 0; epaper->banks[bank].programmed && i < LF_MAX_RANGES; i++) {
            if (epaper->banks[bank].ranges[i].waveform == waveform)
                return true;
        }
    }
    return false;
}

const char **lf_epaper_waveform_names(const LfEpaper *epaper)
{
    const char **names = g_new0(const char *, epaper->waveforms->len + 1);
    for (size_t i = 0; i < epaper->waveforms->len; i++)
        names[i] = lf_waveform_name(epaper->waveforms->pdata[i]);
    return names;
}

const LfBank *lf_epaper_active_bank(const LfEpaper *epaper)
{
    for (size_t i = 0; i < LF_BANKS; i++) {
        if (epaper->banks[i].programmed && lf_bank_code(&epaper->banks[i], LF_SETTING_CHECK_CODE) == LF_CHECK_CODE)
            return &epaper->banks[i];
    }
    return NULL;
}

static LfWaveform *pick_by_temperature(const LfEpaper *epaper, const LfOptions *options, GError **error)
{
    int celsius = 0;
    if (!lf_options_celsius(options, &celsius, error))
        return NULL;
    const LfBank *bank = lf_epaper_active_bank(epaper);
    const LfRange *range = bank ? lf_bank_select_range(bank, celsius) : NULL;
    if (!range)
        lf_fail(error, LF_ERROR_INPUT, NULL, "--at %d selects nothing, since %s; use --waveform", celsius,
                bank ? "that range is blank" : "no bank is active");
    return range ? range->waveform : NULL;
}

LfWaveform *lf_epaper_pick_waveform(const LfEpaper *epaper, const LfOptions *options, GError **error)
{
    const char *name = lf_options_get(options, "waveform");
    if (lf_options_get(options, "at")) {
        if (!name)
            return pick_by_temperature(epaper, options, error);
        lf_fail(error, LF_ERROR_INPUT, NULL, "--waveform and --at both pick a waveform; give one of them");
        return NULL;
    }
    if (!name && epaper->waveforms->len == 1)
        return epaper->waveforms->pdata[0];
    LfWaveform *waveform = name ? lf_epaper_find_waveform(epaper, name) : NULL;
    if (waveform)
        return waveform;

    g_autofree const char **names = lf_epaper_waveform_names(epaper);
    g_autofree char *list = lf_join_words(names, "or");
    if (!names[0])
        lf_fail(error, LF_ERROR_INPUT, NULL, "there is no waveform; `lutforge wave new` makes one");
    else if (name)
        lf_fail(error, LF_ERROR_INPUT, NULL, "there is no waveform '%s'; use %s", lf_excerpt(name).text, list);
    else
        lf_fail(error, LF_ERROR_INPUT, NULL, "there are %u waveforms; pick one with %s--waveform %s",
                epaper->waveforms->len, lf_epaper_active_bank(epaper) ? "--at TEMP, or with " : "", list);
    return NULL;
}
