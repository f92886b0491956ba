#include "otp/spread.h"

#include <string.h>

#include "base/error.h"
#include "base/table.h"
#include "wave/supplies.h"
#include "wave/transform.h"

#define MAX_STEM_CHARACTERS 24

/* The ranges as they will be. A parked range keeps the model's own waveform; the others are made here. */
typedef struct {
    size_t made_count, count;
    LfWaveform made[LF_MAX_RANGES];
    LfWaveform *kept[LF_MAX_RANGES];
    int8_t up_to_c[LF_MAX_RANGES];
} Ranges;

/* A range stores only its header's settings and its own LUTs. */
static bool fit_for_range(LfWaveform *waveform, LfFindings *notes, GError **error)
{
    if (waveform->codes.of[LF_SETTING_VCOM_DC] == LF_UNSET)
        return lf_fail(error, LF_ERROR_INPUT, NULL,
                       "%s has no vcom_dc, and every range stores one; add the panel's own, from its label or from "
                       "`lutforge-prog vcom`, or give --vcom-dc",
                       waveform->name);
    lf_waveform_fill_supplies(waveform, notes);

    const LfEpaperChip *chip = lf_epaper_chip(waveform->chip);
    const char *dropped[LF_MAX_SETTINGS + 3] = {0};
    size_t count = 0;
    for (unsigned id = 0; id < chip->setting_count; id++) {
        if (!chip->settings[id] || lf_layout_find(&chip->modes[waveform->mode].header, id))
            continue;
        if (waveform->codes.of[id] != LF_UNSET && waveform->codes.of[id] != chip->settings[id]->reset)
            dropped[count++] = chip->settings[id]->name;
        waveform->codes.of[id] = LF_UNSET;
    }
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++)
        if (lf_waveform_has_lut(waveform, lut) && !lf_waveform_plays_lut(waveform, lut)) {
            dropped[count++] = lut == LF_LUT_BORDER ? "the border LUT" : "the ww LUT";
            waveform->luts[lut] = (LfLut){0};
        }
    waveform->has_border = waveform->has_kwr_ww = false;
    if (count > 0) {
        g_autofree char *list = lf_join_words(dropped, "and");
        lf_warn(notes, "a range has no place for %s of %s; set what the panel needs in the bank itself", list,
                waveform->name);
    }
    return true;
}

static char *name_stem(const char *name)
{
    return g_utf8_substring(name, 0, MIN(g_utf8_strlen(name, -1), MAX_STEM_CHARACTERS));
}

static void name_step(LfWaveform *waveform, const LfSpreadCurve *curve, size_t index)
{
    g_autofree char *stem = name_stem(waveform->name);
    bool is_last = index + 1 == curve->count;
    int celsius = is_last && index > 0 ? curve->steps[index - 1].up_to_c : curve->steps[index].up_to_c;
    g_autofree char *name = g_strdup_printf("%s_%s_%s%dc", stem, is_last && index > 0 ? "above" : "to",
                                            celsius < 0 ? "minus_" : "", abs(celsius));
    lf_waveform_set_name(waveform, name);
}

static bool is_spread_from(const LfWaveform *waveform, const char *source)
{
    g_autofree char *stem = name_stem(source);
    return g_str_has_prefix(waveform->name, stem) &&
           g_regex_match_simple("^_(to|above)_(minus_)?[0-9]+c(_[0-9]+)?$", waveform->name + strlen(stem), 0, 0);
}

static bool make_ranges(Ranges *ranges, const LfWaveform *source, const LfSpreadCurve *curve, LfFindings *notes,
                        GError **error)
{
    LfWaveform base = *source;
    if (lf_waveform_frames(source) == 0)
        return lf_fail(error, LF_ERROR_INPUT, NULL, "%s has no frames to scale; give it a state first", source->name);
    if (!fit_for_range(&base, notes, error))
        return false;
    for (size_t i = 0; i < curve->count; i++) {
        ranges->made[i] = base;
        ranges->up_to_c[i] = curve->steps[i].up_to_c;
        name_step(&ranges->made[i], curve, i);
        LfRetiming retiming = {.duration_s = lf_waveform_duration_s(&base) * curve->steps[i].factor};
        if (!lf_waveform_retime(&ranges->made[i], &retiming, notes, error))
            return false;
        if (i > 0 && curve->steps[i].factor > curve->steps[i - 1].factor * 1.05)
            lf_warn(notes, "the curve makes the waveform longer above %d C, but panels are slower when cold",
                    curve->steps[i - 1].up_to_c);
    }
    ranges->made_count = ranges->count = curve->count;
    return true;
}

static bool keep_parked(Ranges *ranges, const LfBank *bank, GError **error)
{
    for (unsigned index = 0; bank->programmed && index < lf_bank_range_count(bank); index++) {
        int from_c, to_c;
        if (!lf_bank_range_span(bank, index, &from_c, &to_c) || !lf_bank_range_is_parked(bank, index) ||
            !bank->ranges[index].waveform)
            continue;
        if (ranges->count == LF_MAX_RANGES || (ranges->count > 1 && ranges->up_to_c[ranges->count - 2] >= from_c - 1))
            return lf_fail(error, LF_ERROR_INPUT, NULL,
                           "the curve leaves no room for range %u of bank %u, a mode parked above %d C; use fewer or "
                           "colder steps, or remove that range",
                           index, bank->index, from_c - 1);
        ranges->up_to_c[ranges->count - 1] = (int8_t)(from_c - 1);
        ranges->kept[ranges->count] = bank->ranges[index].waveform;
        ranges->up_to_c[ranges->count++] = LF_LAST_BOUNDARY;
    }
    return true;
}

static bool is_kept(const Ranges *ranges, const LfWaveform *waveform)
{
    for (size_t i = ranges->made_count; i < ranges->count; i++)
        if (ranges->kept[i] == waveform)
            return true;
    return false;
}

/* What an earlier spread of the same waveform made is replaced. Anything else is the user's, and stays. */
static void clear_bank(LfEpaper *epaper, LfBank *bank, const Ranges *ranges, const char *source, LfFindings *notes)
{
    const char *unused[LF_MAX_RANGES + 1] = {0};
    size_t unused_count = 0, replaced_count = 0;
    for (size_t i = 0; i < LF_MAX_RANGES; i++) {
        LfWaveform *old = g_steal_pointer(&bank->ranges[i].waveform);
        if (!old || lf_epaper_uses_waveform(epaper, old) || is_kept(ranges, old) || g_str_equal(old->name, source))
            continue;
        if (is_spread_from(old, source)) {
            lf_epaper_remove_waveform(epaper, old);
            replaced_count++;
        } else {
            unused[unused_count++] = old->name;
        }
    }
    memset(bank->boundaries, LF_BLANK_BYTE, sizeof bank->boundaries);
    if (replaced_count > 0)
        lf_note(notes, "replaced the %zu waveforms of an earlier spread of %s", replaced_count, source);
    if (unused_count > 0) {
        g_autofree char *list = lf_join_words(unused, "and");
        lf_note(notes, "still in the project, but no longer in any range: %s", list);
    }
}

static char *report_bank(const LfBank *bank, const LfSpreadCurve *curve)
{
    g_autoptr(LfTable) table = lf_table_new("rrrrrl");
    lf_table_row(table, "range\tup to\tfactor\tframes\tduration\twaveform");
    for (unsigned i = 0, count = lf_bank_range_count(bank); i < count; i++) {
        const LfWaveform *waveform = bank->ranges[i].waveform;
        g_autofree char *bound = i + 1 < count ? g_strdup_printf("%d C", bank->boundaries[i]) : g_strdup("above");
        lf_table_row(table, "%u\t%s\t%s\t%u\t%s s\t%s", i, bound,
                     i < curve->count ? lf_fixed(curve->steps[i].factor, 2).text : "parked",
                     lf_waveform_frames(waveform), lf_fixed(lf_waveform_duration_s(waveform), 2).text, waveform->name);
    }
    GString *out = g_string_new(NULL);
    g_string_append_printf(out, "bank %u:\n", bank->index);
    lf_table_append(table, "  ", out);
    return g_string_free(out, false);
}

char *lf_epaper_spread(LfEpaper *epaper, const LfWaveform *source, unsigned bank_index, const LfSpreadCurve *curve,
                       LfFindings *notes, GError **error)
{
    LfBank *bank = &epaper->banks[bank_index];
    g_autofree Ranges *ranges = g_new0(Ranges, 1);
    if (!make_ranges(ranges, source, curve, notes, error) || !keep_parked(ranges, bank, error))
        return NULL;

    clear_bank(epaper, bank, ranges, source->name, notes);
    lf_note(notes, "the ranges hold copies of %s; after changing it, spread it again", source->name);
    bank->programmed = true;
    for (size_t i = 0; i < ranges->count; i++) {
        bank->ranges[i].waveform =
            i < ranges->made_count ? lf_epaper_add_waveform(epaper, &ranges->made[i]) : ranges->kept[i];
        if (i < G_N_ELEMENTS(bank->boundaries))
            bank->boundaries[i] = ranges->up_to_c[i];
    }
    if (lf_bank_default_code(bank, LF_SETTING_MODE) != (int32_t)source->mode)
        lf_warn(
            notes,
            "%s is a %s waveform, but bank %u starts the chip in the other mode; give the bank `defaults: {mode: %s}`, "
            "unless your driver sets the mode",
            source->name, lf_mode_name(source->mode), bank_index, lf_mode_name(source->mode));
    return report_bank(bank, curve);
}
