#include "device/refresh.h"

#include <math.h>

#include "base/findings.h"
#include "base/png-file.h"
#include "wave/estimate.h"
#include "wave/imbalance.h"

/* The bits of DDX. */
#define ONE_IS_WHITE 1
#define KW_IGNORES_OLD 2
#define KWR_ZERO_IS_RED 2

static bool parse_setting(LfWaveform *waveform, LfSettingId id, const char *option, const char *text, GError **error)
{
    g_autofree char *fault = NULL;
    return lf_setting_parse(lf_epaper_chip(waveform->chip)->settings[id], text, &waveform->codes.of[id], &fault) ||
           lf_fail(error, LF_ERROR_INPUT, option, "%s", fault);
}

static bool parse_size(LfWaveform *waveform, const char *text, GError **error)
{
    g_auto(GStrv) sides = g_strsplit_set(text, "xX", -1);
    if (g_strv_length(sides) != 2)
        return lf_fail(error, LF_ERROR_INPUT, "--size",
                       "cannot read '%s'; write the width and the height, as in 800x480", lf_excerpt(text).text);
    return parse_setting(waveform, LF_SETTING_HRES, "--size", g_strstrip(sides[0]), error) &&
           parse_setting(waveform, LF_SETTING_VRES, "--size", g_strstrip(sides[1]), error);
}

static bool check_codes(const LfWaveform *waveform, const char *path, GError **error)
{
    const LfEpaperChip *chip = lf_epaper_chip(waveform->chip);
    for (size_t id = 0; id < chip->setting_count; id++) {
        const LfSetting *setting = chip->settings[id];
        const int32_t code = waveform->codes.of[id];
        if (!setting || setting->kind == LF_TABLE_SPARE || code == LF_UNSET || lf_setting_is_valid(setting, code))
            continue;
        g_autofree char *range = lf_setting_describe(setting);
        return lf_fail(error, LF_ERROR_INPUT, path, "waveform %s would run with %s at %s; use %s", waveform->name,
                       setting->name, lf_setting_format(setting, code).text, range);
    }
    return true;
}

bool lf_refresh_pick(const LfEpaper *epaper, const LfOptions *options, const char *path, LfWaveform *waveform,
                     GError **error)
{
    const LfWaveform *picked = lf_epaper_pick_waveform(epaper, options, error);
    if (!picked)
        return false;
    *waveform = *picked;
    const char *vcom = lf_options_get(options, "vcom-dc"), *size = lf_options_get(options, "size");
    if ((vcom && !parse_setting(waveform, LF_SETTING_VCOM_DC, "--vcom-dc", vcom, error)) ||
        (size && !parse_size(waveform, size, error)))
        return false;
    if (waveform->codes.of[LF_SETTING_VCOM_DC] == LF_UNSET)
        return lf_fail(
            error, LF_ERROR_INPUT, path,
            "waveform %s has no vcom_dc, and a wrong VCOM harms a panel; give it in the file or with --vcom-dc "
            "(`lutforge-prog probe` shows the maker's, and `lutforge-prog vcom` measures it)",
            waveform->name);
    return check_codes(waveform, path, error);
}

const LfBank *lf_refresh_defaults_of(const LfEpaper *epaper)
{
    const LfBank *bank = lf_epaper_active_bank(epaper);
    return bank && lf_bank_defaults_apply(bank) ? bank : NULL;
}

static bool check_geometry(const LfWaveform *waveform, const char *path, GError **error)
{
    const LfEpaperChip *chip = lf_epaper_chip(waveform->chip);
    const double right =
        lf_waveform_value(waveform, LF_SETTING_SOURCE_START) + lf_waveform_value(waveform, LF_SETTING_HRES);
    const double bottom =
        lf_waveform_value(waveform, LF_SETTING_GATE_START) + lf_waveform_value(waveform, LF_SETTING_VRES);
    return (right <= chip->max_hres && bottom <= chip->max_vres) ||
           lf_fail(error, LF_ERROR_INPUT, path,
                   "the resolution and its start reach %s x %s, but the %s has %u x %u outputs; lower one of them",
                   lf_shortest(right).text, lf_shortest(bottom).text, waveform->chip->name, chip->max_hres,
                   chip->max_vres);
}

bool lf_refresh_complete(LfWaveform *waveform, const LfBank *bank, const char *path, LfFindings *notes, GError **error)
{
    const LfEpaperChip *chip = lf_epaper_chip(waveform->chip);
    int32_t *codes = waveform->codes.of;
    if (!bank && (codes[LF_SETTING_HRES] == LF_UNSET || codes[LF_SETTING_VRES] == LF_UNSET))
        return lf_fail(
            error, LF_ERROR_INPUT, path,
            "neither the file nor the chip gives the panel's resolution; give it with --size, as in 800x480");
    g_autofree char *missing = lf_waveform_missing_settings(waveform);
    if (missing)
        lf_note(notes, "waveform %s leaves out %s; the chip's reset values are used", waveform->name, missing);

    waveform->gray = lf_waveform_is_gray(waveform) ? LF_GRAY_YES : LF_GRAY_NO;
    const bool states_polarity = codes[LF_SETTING_DATA_POLARITY] != LF_UNSET;
    for (size_t id = 0; id < chip->setting_count; id++) {
        const LfSetting *setting = chip->settings[id];
        if (setting && codes[id] == LF_UNSET && lf_waveform_takes_setting(waveform->chip, waveform->mode, setting))
            codes[id] = bank ? lf_bank_default_code(bank, (LfSettingId)id) : setting->reset;
    }
    /* Four grays need both planes. */
    if (waveform->gray == LF_GRAY_YES && codes[LF_SETTING_DATA_POLARITY] & KW_IGNORES_OLD) {
        if (states_polarity)
            waveform->gray = LF_GRAY_NO;
        else
            codes[LF_SETTING_DATA_POLARITY] &= ONE_IS_WHITE;
    }
    /* With LUTs from registers, the border's comes from its register too, and that is not cleared by a reset. */
    if (!waveform->has_border)
        waveform->luts[LF_LUT_BORDER] =
            bank && !lf_lut_is_blank(&bank->border, chip->border_state_count) ? bank->border : (LfLut){0};
    waveform->has_border = true;
    return check_codes(waveform, path, error) && check_geometry(waveform, path, error);
}

LfPicture *lf_refresh_open_picture(const LfWaveform *waveform, const char *name, LfFindings *notes, GError **error)
{
    const unsigned width = (unsigned)lround(lf_waveform_value(waveform, LF_SETTING_HRES));
    const unsigned height = (unsigned)lround(lf_waveform_value(waveform, LF_SETTING_VRES));
    g_autoptr(LfPicture) picture = lf_picture_open(name, width, height, lf_estimate_inks(waveform), error);
    if (!picture || (picture->width == width && picture->height == height))
        return g_steal_pointer(&picture);
    if (picture->width > width || picture->height > height) {
        lf_fail(error, LF_ERROR_INPUT, name, "the picture is %u x %u, but the panel is %u x %u; turn, scale or crop it",
                picture->width, picture->height, width, height);
        return NULL;
    }
    lf_note(notes, "%s is %u x %u, so it fills only the top left of the %u x %u panel", name, picture->width,
            picture->height, width, height);
    LfPicture *whole = lf_picture_new(width, height);
    for (unsigned y = 0; y < picture->height; y++)
        for (unsigned x = 0; x < picture->width; x++)
            lf_picture_set(whole, x, y, lf_picture_get(picture, x, y));
    return whole;
}

typedef struct {
    bool first, second;
} PlaneBits;

/* The tables of DDX, under CDI in the datasheets. */
static PlaneBits bits_for(const LfWaveform *waveform, LfLutId lut)
{
    const int32_t polarity = lf_waveform_code(waveform, LF_SETTING_DATA_POLARITY);
    const bool white = polarity & ONE_IS_WHITE;
    if (waveform->mode == LF_MODE_KWR)
        return (PlaneBits){(lut != LF_LUT_BLACK) == white, (lut == LF_LUT_RED) != ((polarity & KWR_ZERO_IS_RED) != 0)};
    return (PlaneBits){(lut == LF_LUT_WW || lut == LF_LUT_WK) == white,
                       (lut == LF_LUT_WW || lut == LF_LUT_KW) == white};
}

GBytes *lf_refresh_planes(const LfWaveform *waveform, const LfPicture *old, const LfPicture *wanted)
{
    PlaneBits bits[LF_INK_COUNT][LF_INK_COUNT];
    for (LfInk from = 0; from < LF_INK_COUNT; from++)
        for (LfInk to = 0; to < LF_INK_COUNT; to++)
            bits[from][to] = bits_for(waveform, lf_estimate_lut(waveform, from, to));
    const LfInks inks = lf_estimate_inks(waveform);
    const size_t pixels = (size_t)wanted->width * wanted->height, size = (pixels + 7) / 8;
    uint8_t *planes = g_malloc0(2 * size);
    for (size_t i = 0; i < pixels; i++) {
        const PlaneBits pixel = bits[lf_pixel_ink(old->pixels[i], inks)][lf_pixel_ink(wanted->pixels[i], inks)];
        planes[i / 8] |= (uint8_t)(pixel.first << (7 - i % 8));
        planes[size + i / 8] |= (uint8_t)(pixel.second << (7 - i % 8));
    }
    return g_bytes_new_take(planes, 2 * size);
}
