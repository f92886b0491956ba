#include "otp/info.h"

#include "base/table.h"
#include "otp/image.h"

#define WAVEFORM_COLUMNS "waveform\tmode\trate\tframes\ttime\tVGH\tVDH\tVDL\tVDHR\tVCOM"
#define WAVEFORM_ALIGNMENT "llrrrrrrrr"

/* A "*" marks a reset value that stands in for a setting left out. */
static char *format_waveform_cells(const LfWaveform *waveform)
{
    const LfEpaperChip *chip = lf_epaper_chip(waveform->chip);
    GString *cells = g_string_new(NULL);
    g_string_append_printf(cells, "%s\t%s", waveform->name, lf_mode_name(waveform->mode));
    for (int id = LF_SETTING_FRAME_RATE; id <= LF_SETTING_VCOM_DC; id++) {
        g_string_append_printf(cells, "\t%s%s", waveform->codes.of[id] == LF_UNSET ? "*" : "",
                               lf_setting_format(chip->settings[id], lf_waveform_code(waveform, (LfSettingId)id)).text);
        if (id == LF_SETTING_FRAME_RATE)
            g_string_append_printf(cells, "\t%u\t%s s", lf_waveform_frames(waveform),
                                   lf_fixed(lf_waveform_duration_s(waveform), 2).text);
    }
    return g_string_free(cells, false);
}

static char *format_span(const LfBank *bank, unsigned index)
{
    int from_c = 0, to_c = 0;
    if (!lf_bank_range_span(bank, index, &from_c, &to_c))
        return g_strdup("never");
    if (from_c == INT8_MIN)
        return to_c == INT8_MAX ? g_strdup("any") : g_strdup_printf("up to %d °C", to_c);
    return to_c == INT8_MAX ? g_strdup_printf("from %d °C", from_c) : g_strdup_printf("%d to %d °C", from_c, to_c);
}

static void append_ranges(const LfBank *bank, GString *out)
{
    g_autoptr(LfTable) table = lf_table_new("rl" WAVEFORM_ALIGNMENT);
    lf_table_row(table, "range\ttemperature\t" WAVEFORM_COLUMNS);
    for (unsigned i = 0; i < lf_epaper_chip(bank->chip)->range_count; i++) {
        const LfWaveform *waveform = bank->ranges[i].waveform;
        g_autofree char *span = format_span(bank, i);
        g_autofree char *cells = waveform ? format_waveform_cells(waveform) : g_strdup("(blank)");
        if (waveform || !g_str_equal(span, "never"))
            lf_table_row(table, "%u\t%s\t%s", i, span, cells);
    }
    g_string_append_c(out, '\n');
    lf_table_append(table, "  ", out);
}

static void append_parked(const LfBank *bank, GString *out)
{
    static const int usual_c[] = {90, 95, 110};
    bool any = false;
    for (unsigned i = 0; i < lf_bank_range_count(bank); i++) {
        int from_c = 0, to_c = 0;
        if (!bank->ranges[i].waveform || !lf_bank_range_is_parked(bank, i) ||
            !lf_bank_range_span(bank, i, &from_c, &to_c))
            continue;
        int forced_c = to_c;
        for (size_t usual = G_N_ELEMENTS(usual_c); usual-- > 0;) {
            if (usual_c[usual] >= from_c && usual_c[usual] <= to_c)
                forced_c = usual_c[usual];
        }
        if (!any)
            g_string_append_printf(
                out, "\n  Modes parked above %d °C, where vendors keep fast, gray and partial refreshes:\n",
                LF_PARKED_ABOVE_C);
        g_string_append_printf(out, "    range %u: send E0 02, then E5 %02X, to force %d °C\n", i, (unsigned)forced_c,
                               forced_c);
        any = true;
    }
}

static LfNumber format_default(const LfBank *bank, LfSettingId id)
{
    return lf_setting_format(lf_epaper_chip(bank->chip)->settings[id], lf_bank_default_code(bank, id));
}

static void append_defaults(const LfBank *bank, GString *out)
{
    if (!lf_bank_defaults_apply(bank)) {
        g_string_append(out, "  Defaults: off, so the driver sets the mode and the resolution\n");
        return;
    }
    g_string_append_printf(out, "  Defaults: %s mode, %s x %s, source start %s, gate start %s, LUTs from %s\n",
                           format_default(bank, LF_SETTING_MODE).text, format_default(bank, LF_SETTING_HRES).text,
                           format_default(bank, LF_SETTING_VRES).text,
                           format_default(bank, LF_SETTING_SOURCE_START).text,
                           format_default(bank, LF_SETTING_GATE_START).text,
                           lf_bank_default_code(bank, LF_SETTING_LUT_SOURCE) ? "registers" : "OTP");
}

static void append_other_content(const LfBank *bank, GString *out)
{
    const LfEpaperChip *chip = lf_epaper_chip(bank->chip);
    /* CDI: the border LUT is BDV 00 when DDX[0] is 0, and BDV 11 when it is 1. */
    const int32_t border_code = lf_bank_default_code(bank, LF_SETTING_DATA_POLARITY) & 1 ? 3 : 0;
    if (lf_lut_length(&bank->border) && !lf_lut_is_blank(&bank->border, chip->border_state_count))
        g_string_append_printf(out, "  Border LUT: %u frames, %s after reset\n", lf_lut_frames(&bank->border),
                               lf_bank_default_code(bank, LF_SETTING_BORDER_SELECT) == border_code ? "selected"
                                                                                                   : "not selected");
    const bool user = !lf_bytes_are_blank(bank->user, sizeof bank->user);
    const bool reserved = !lf_bytes_are_blank(bank->reserved, sizeof bank->reserved);
    if (user || reserved)
        g_string_append_printf(out, "  Data in the %s\n",
                               user && reserved ? "user area and the reserved area"
                               : user           ? "user area"
                                                : "reserved area");
}

static void append_bank(const LfEpaper *epaper, const LfBank *bank, GString *out)
{
    const LfEpaperChip *chip = lf_epaper_chip(bank->chip);
    const int32_t check_code = lf_bank_code(bank, LF_SETTING_CHECK_CODE);
    g_string_append_printf(out, "\nBank %u: ", bank->index);
    if (!bank->programmed) {
        g_string_append(out, "blank\n");
        return;
    }
    if (check_code == LF_CHECK_CODE)
        g_string_append(out, bank == lf_epaper_active_bank(epaper) ? "active" : "valid, but bank 0 wins");
    else
        g_string_append_printf(out, "%s (check code %02X)", check_code == LF_RETIRED_CODE ? "retired" : "not valid",
                               (unsigned)check_code);
    for (int id = LF_SETTING_LUT_VERSION; id <= LF_SETTING_PRODUCT_VERSION; id++) {
        const LfSetting *version = chip->settings[id];
        if (version && lf_bank_code(bank, (LfSettingId)id) != version->reset)
            g_string_append_printf(out, ", %s %s", version->name, lf_setting_format(version, bank->codes.of[id]).text);
    }
    g_string_append_c(out, '\n');
    append_defaults(bank, out);
    append_other_content(bank, out);
    append_ranges(bank, out);
    append_parked(bank, out);
}

static void append_register_waveforms(const LfEpaper *epaper, GString *out)
{
    g_autoptr(LfTable) table = lf_table_new(WAVEFORM_ALIGNMENT);
    lf_table_row(table, WAVEFORM_COLUMNS);
    bool any = false, any_missing = false;
    for (size_t i = 0; i < epaper->waveforms->len; i++) {
        const LfWaveform *waveform = epaper->waveforms->pdata[i];
        if (lf_epaper_uses_waveform(epaper, waveform))
            continue;
        g_autofree char *cells = format_waveform_cells(waveform), *missing = lf_waveform_missing_settings(waveform);
        lf_table_row(table, "%s", cells);
        any = true;
        any_missing |= missing != NULL;
    }
    if (!any)
        return;
    g_string_append(out, "\nRegister-mode waveforms, which no range uses\n");
    lf_table_append(table, "  ", out);
    if (any_missing)
        g_string_append(out, "  * not given: the figures use the chip's reset value\n");
}

static void append_impulses(const LfEpaper *epaper, GString *out)
{
    if (epaper->waveforms->len == 0)
        return;
    g_autoptr(LfTable) table = lf_table_new("lrrrrrrrr");
    for (size_t i = 0; i < epaper->waveforms->len; i++) {
        const LfWaveform *waveform = epaper->waveforms->pdata[i];
        g_autoptr(GString) cells = g_string_new(waveform->name);
        for (int id = LF_LUT_WW; id <= LF_LUT_KK; id++) {
            if (lf_waveform_plays_lut(waveform, (LfLutId)id))
                g_string_append_printf(cells, "\t %s\t%s", lf_lut_name(waveform->mode, (LfLutId)id),
                                       lf_signed(lf_waveform_net_vs(waveform, (LfLutId)id), 1).text);
        }
        lf_table_row(table, "%s", cells->str);
    }
    g_string_append(out, "\nNet impulse on a pixel, in V·s\n");
    lf_table_append(table, "  ", out);
}

static void append_selection(const LfEpaper *epaper, int celsius, GString *out)
{
    const LfBank *bank = lf_epaper_active_bank(epaper);
    g_string_append_printf(out, "\nAt %d °C the chip selects ", celsius);
    if (!bank) {
        g_string_append(out, "nothing: no bank is active, so it does not refresh.\n");
        return;
    }
    const LfRange *range = lf_bank_select_range(bank, celsius);
    g_string_append_printf(out, "bank %u, range %u", bank->index, lf_bank_select_index(bank, celsius));
    if (range)
        g_string_append_printf(out, ": %s, %u frames, %s s.\n", range->waveform->name,
                               lf_waveform_frames(range->waveform),
                               lf_fixed(lf_waveform_duration_s(range->waveform), 2).text);
    else
        g_string_append(out, ", which is blank.\n");
}

bool lf_epaper_info(const LfEpaper *epaper, const LfOptions *options, GString *out, GError **error)
{
    int celsius = 0;
    if (!lf_options_celsius(options, &celsius, error))
        return false;
    const bool any_bank = epaper->banks[0].programmed || epaper->banks[1].programmed;
    for (size_t i = 0; i < LF_BANKS && (any_bank || epaper->waveforms->len == 0); i++)
        append_bank(epaper, &epaper->banks[i], out);
    append_register_waveforms(epaper, out);
    append_impulses(epaper, out);
    if (lf_options_get(options, "at"))
        append_selection(epaper, celsius, out);
    return true;
}
