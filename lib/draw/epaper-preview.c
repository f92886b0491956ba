/* `preview` for e-paper: gathers the waveform and the pictures, and reports the figures. */
#include "base/png-file.h"
#include "base/table.h"
#include "draw/epaper-sheet.h"
#include "draw/kind.h"
#include "draw/picture.h"
#include "model/wave-options.h"
#include "wave/supplies.h"

#define DEFAULT_REFRESHES 20

static const LfWaveform *pick_waveform(const LfEpaper *epaper, const LfOptions *options, LfFindings *notes,
                                       GError **error)
{
    const LfWaveform *room = lf_epaper_room_waveform(epaper);
    if (!room || lf_options_pick_one(options) || epaper->waveforms->len == 1)
        return lf_epaper_pick_waveform(epaper, options, error);
    lf_note(notes, "this is %s, which plays at %d C; pick another with --waveform or --at", room->name, LF_ROOM_C);
    return room;
}

static unsigned panel_side(const LfEpaper *epaper, const LfWaveform *waveform, LfSettingId side)
{
    const LfBank *bank = lf_epaper_active_bank(epaper);
    int32_t code = bank && waveform->codes.of[side] == LF_UNSET ? lf_bank_default_code(bank, side)
                                                                : lf_waveform_code(waveform, side);
    const LfSetting *setting = lf_epaper_chip(epaper->chip)->settings[side];
    double pixels = lf_setting_value(setting, lf_setting_is_valid(setting, code) ? code : setting->reset);
    return (unsigned)CLAMP(pixels, 1, LF_PICTURE_MAX_SIDE);
}

/* A pattern takes the size of the other picture if that is a file, and else the panel's. */
static bool open_pictures(const LfEpaper *epaper, const LfWaveform *waveform, const LfOptions *options, LfPicture **old,
                          LfPicture **new, GError **error)
{
    const char *old_name = lf_options_get(options, "old"), *new_name = lf_options_get(options, "image");
    old_name = old_name ? old_name : "checker";
    new_name = new_name ? new_name : "card";
    LfInks inks = lf_estimate_inks(waveform);
    *new = lf_picture_open(new_name, panel_side(epaper, waveform, LF_SETTING_HRES),
                           panel_side(epaper, waveform, LF_SETTING_VRES), inks, error);
    *old = *new ? lf_picture_open(old_name, (*new)->width, (*new)->height, inks, error) : NULL;
    if (!*old)
        return false;
    if ((*old)->width == (*new)->width && (*old)->height == (*new)->height)
        return true;

    LfPicture *resized = lf_picture_new_pattern(new_name, (*old)->width, (*old)->height, inks);
    if (!resized)
        return lf_fail(error, LF_ERROR_INPUT, old_name,
                       "the old picture is %u x %u, but the new one is %u x %u; give both one size", (*old)->width,
                       (*old)->height, (*new)->width, (*new)->height);
    lf_picture_free(*new);
    *new = resized;
    return true;
}

static void append_report(const LfSheet *sheet, GString *report)
{
    g_autoptr(LfTable) table = lf_table_new("llrrr");
    lf_table_row(table, "transition\tLUT\tlightness\tafter %zu\tV·s after %zu", sheet->refreshes, sheet->refreshes);
    for (size_t i = 0; i < sheet->transition_count; i++) {
        LfShade last = sheet->drifts[i][sheet->refreshes - 1];
        lf_table_row(table, "%s\t%s\t%s\t%s\t%s", lf_transition_name(sheet->transitions[i]).text,
                     lf_lut_name(sheet->waveform->mode, sheet->transitions[i].lut),
                     lf_shade_describe(sheet->drifts[i][0]).text, lf_shade_describe(last).text,
                     lf_signed(last.charge_vs, 1).text);
    }
    g_string_append_printf(report, "%s: an estimate, not calibrated on a panel (0 is black, 1 is white)\n",
                           sheet->waveform->name);
    lf_table_append(table, "  ", report);
}

static cairo_surface_t *draw(const void *model, const LfOptions *options, GString *report, LfFindings *notes,
                             GError **error)
{
    g_autofree LfSheet *sheet = g_new0(LfSheet, 1);
    int refreshes = DEFAULT_REFRESHES;
    if (!lf_options_swing(options, &sheet->swing_s, error) ||
        !lf_options_integer(options, "refreshes", 2, LF_MAX_REFRESHES, &refreshes, error))
        return NULL;
    const LfWaveform *picked = pick_waveform(model, options, notes, error);
    if (!picked)
        return NULL;
    const LfWaveform in_use = lf_epaper_waveform_in_use(model, picked), *waveform = sheet->waveform = &in_use;
    g_autoptr(LfPicture) old = NULL;
    g_autoptr(LfPicture) new = NULL;
    if (!lf_waveform_check_supplies(waveform, notes, error) ||
        !open_pictures(model, waveform, options, &old, &new, error))
        return NULL;

    sheet->old = old;
    sheet->new = new;
    sheet->refreshes = (size_t)refreshes;
    sheet->transition_count = lf_estimate_transitions(waveform, sheet->transitions);
    for (size_t i = 0; i < sheet->transition_count; i++)
        lf_estimate_drift(waveform, sheet->transitions[i], sheet->swing_s, sheet->drifts[i], sheet->refreshes);
    append_report(sheet, report);
    if (!lf_options_switch(options, "bare"))
        return lf_sheet_draw(sheet, lf_theme_choose(options));

    g_autoptr(LfPicture) result = lf_estimate_picture(waveform, old, new, LF_ALL_FRAMES, sheet->swing_s);
    return lf_picture_to_surface(result);
}

const LfDrawing lf_epaper_preview = {
    (const LfOptionSpec[]){
        LF_OPTION_WAVEFORM,
        LF_OPTION_AT,
        {"old", 0, "PICTURE", "what an e-paper panel shows before (default checker)"},
        {"image", 0, "PICTURE", "what the display is sent (for e-paper, card by default)"},
        LF_OPTION_SWING,
        {"refreshes", 0, "N", "how often the drift repeats each transition (default 20)"},
        {"bare", 0, NULL, "only the final picture, pixel for pixel"},
        {0},
    },
    draw,
};
