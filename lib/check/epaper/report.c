/* Giving a finding both of its places: the address in the image, and the key in the project. */
#include "check/epaper/rule.h"

static void report(const LfRuleRun *run, const LfBank *bank, size_t offset, const char *key, const char *format,
                   va_list arguments) G_GNUC_PRINTF(5, 0);

static void report(const LfRuleRun *run, const LfBank *bank, size_t offset, const char *key, const char *format,
                   va_list arguments)
{
    const char bank_name[] = {'b', 'a', 'n', 'k', ' ', (char)('0' + bank->index), ' ', '\0'};
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    LfFinding *finding =
        lf_findings_take(run->findings, run->rule->name, run->rule->severity, g_strconcat(bank_name, text, NULL));
    finding->address = (int32_t)(bank->index * run->chip->bank_size + offset);

    const LfBank *other = &run->epaper->banks[1 - bank->index];
    bool second = other->programmed && (bank->index == 1) != run->epaper->bank_1_first;
    finding->key_path =
        bank->programmed ? g_strjoin(LF_STEP, "banks", second ? "1" : "0", key, NULL) : g_strdup("banks");
}

void lf_report_in_bank(const LfRuleRun *run, const LfBank *bank, size_t offset, const char *key, const char *format,
                       ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(run, bank, offset, key, format, arguments);
    va_end(arguments);
}

void lf_report_in_range(const LfRuleRun *run, const LfBank *bank, size_t offset, unsigned range, const char *format,
                        ...)
{
    g_autofree char *key = g_strdup_printf("ranges" LF_STEP "%u", range);
    va_list arguments;
    va_start(arguments, format);
    report(run, bank, offset, key, format, arguments);
    va_end(arguments);
}

/* A code outside the table is written under the raw key. */
static const char *key_of(const LfSetting *setting, int32_t code)
{
    return code == LF_UNSET || lf_setting_is_canonical(setting, code) ? setting->name : setting->raw_name;
}

void lf_report_in_defaults(const LfRuleRun *run, const LfBank *bank, unsigned setting, const char *format, ...)
{
    const LfField *field = lf_layout_find(&run->chip->defaults, setting);
    g_autofree char *key =
        g_strconcat("defaults" LF_STEP, key_of(run->chip->settings[setting], bank->defaults.of[setting]), NULL);
    va_list arguments;
    va_start(arguments, format);
    report(run, bank, field ? field->spans[0].offset : run->chip->defaults_area.offset, key, format, arguments);
    va_end(arguments);
}

static size_t offset_in_range(const LfSubject *subject, LfSpot spot)
{
    const LfRangeLayout *layout = &subject->chip->modes[subject->waveform->mode];
    if (spot.setting) {
        const LfField *field = lf_layout_find(&layout->header, spot.setting->id);
        return field ? field->spans[0].offset : 0;
    }
    if (spot.lut < 0)
        return 0;
    return layout->luts[spot.lut].offset + (size_t)MAX(spot.state, 0) * lf_packing_state_size(subject->chip->packing);
}

static bool stands_under_registers(const LfEpaperChip *chip, unsigned setting)
{
    return setting != LF_SETTING_DATA_POLARITY && !lf_range_stores_setting(chip, LF_MODE_KW, setting) &&
           !lf_range_stores_setting(chip, LF_MODE_KWR, setting);
}

static char *key_path_of(const LfSubject *subject, LfSpot spot)
{
    const LfWaveform *waveform = subject->waveform;
    GString *path = g_string_new("waveforms" LF_STEP);
    g_string_append(path, waveform->name);
    if (spot.setting) {
        g_string_append(path, stands_under_registers(subject->chip, spot.setting->id) ? LF_STEP "registers" : "");
        g_string_append_printf(path, LF_STEP "%s", key_of(spot.setting, waveform->codes.of[spot.setting->id]));
    } else if (spot.lut >= 0) {
        g_string_append(path, LF_STEP "luts" LF_STEP);
        g_string_append(path, lf_lut_name(waveform->mode, (LfLutId)spot.lut));
        if (spot.state >= 0)
            g_string_append_printf(path, LF_STEP "%d", spot.state);
    }
    return g_string_free(path, FALSE);
}

void lf_report_in_waveform(const LfRuleRun *run, const LfSubject *subject, LfSpot spot, char *message)
{
    LfFinding *finding = lf_findings_take(run->findings, run->rule->name, run->rule->severity, message);
    if (subject->bank)
        finding->address =
            (int32_t)(lf_epaper_chip_range_address(run->chip, subject->bank->index, lf_first_range(subject->ranges)) +
                      offset_in_range(subject, spot));

    finding->key_path = key_path_of(subject, spot);
}

uint16_t lf_bank_selected_ranges(const LfBank *bank)
{
    uint16_t ranges = 0;
    int from_c, to_c;
    for (unsigned i = 0, count = lf_bank_range_count(bank); i < count; i++)
        if (lf_bank_range_span(bank, i, &from_c, &to_c))
            ranges |= (uint16_t)(1U << i);
    return ranges;
}

uint16_t lf_bank_programmed_ranges(const LfBank *bank)
{
    uint16_t ranges = 0;
    for (unsigned i = 0; i < LF_MAX_RANGES; i++)
        if (bank->ranges[i].waveform)
            ranges |= (uint16_t)(1U << i);
    return ranges;
}

unsigned lf_first_range(uint16_t ranges)
{
    return (unsigned)g_bit_nth_lsf(ranges, -1);
}

void lf_append_ranges(uint16_t ranges, GString *out)
{
    const char *separator = (ranges & (ranges - 1)) ? "ranges " : "range ";
    for (unsigned first = 0; first < LF_MAX_RANGES; first++) {
        if (!(ranges >> first & 1))
            continue;
        unsigned last = first;
        while (ranges >> (last + 1) & 1)
            last++;
        if (last > first + 1) {
            g_string_append_printf(out, "%s%u to %u", separator, first, last);
            first = last;
        } else {
            g_string_append_printf(out, "%s%u", separator, first);
        }
        separator = ", ";
    }
}

bool lf_range_stores_setting(const LfEpaperChip *chip, LfMode mode, unsigned setting)
{
    return lf_layout_find(&chip->modes[mode].header, setting) != NULL;
}
