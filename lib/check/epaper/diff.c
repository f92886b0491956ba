/* E-paper differences, by field. The two chips may differ, so settings are matched by name and shown in units. */
#include <string.h>

#include "base/text.h"
#include "check/epaper/epaper.h"
#include "check/epaper/rule.h"
#include "check/owner.h"
#include "otp/image.h"

typedef struct {
    GPtrArray *differences;
    const LfEpaperChip *a, *b;
} Diff;

static void add(const Diff *diff, const char *place, const char *field, const char *before, const char *after)
{
    LfDifference difference = {g_strjoin(" ", place, field, NULL), g_strdup(before), g_strdup(after), NULL};
    g_ptr_array_add(diff->differences, g_memdup2(&difference, sizeof difference));
}

static void add_if_changed(const Diff *diff, const char *place, const char *field, const char *before,
                           const char *after)
{
    if (strcmp(before, after) != 0)
        add(diff, place, field, before, after);
}

static LfNumber show_code(const LfSetting *setting, int32_t code)
{
    return !setting || code == LF_UNSET ? (LfNumber){"not given"} : lf_setting_format(setting, code);
}

/* The second chip may lack the setting. */
static void diff_code(const Diff *diff, const char *place, const LfSetting *setting_a, int32_t a,
                      const LfSetting *setting_b, int32_t b)
{
    if (setting_a == setting_b && a == b)
        return;
    const char *name = setting_a->name;
    LfNumber before = show_code(setting_a, a), after = show_code(setting_b, b);
    if (strcmp(before.text, after.text) != 0) {
        add(diff, place, name, before.text, after.text);
    } else if (setting_a == setting_b) {
        g_autofree char *code_a = g_strdup_printf("%s (code 0x%02X)", before.text, (unsigned)a);
        g_autofree char *code_b = g_strdup_printf("%s (code 0x%02X)", after.text, (unsigned)b);
        add(diff, place, name, code_a, code_b);
    }
}

static int32_t stored_code(const LfSetting *setting, const LfCodes *codes)
{
    return codes->of[setting->id] == LF_UNSET ? setting->reset : codes->of[setting->id];
}

/* Settings that only one side stores are a matter of the chip or the mode, which is reported already. */
static void diff_layout(const Diff *diff, const char *place, const LfLayout *layout_a, const LfCodes *a,
                        const LfLayout *layout_b, const LfCodes *b)
{
    for (size_t i = 0; i < layout_a->field_count; i++) {
        const LfSetting *setting_a = layout_a->fields[i].setting;
        for (size_t j = 0; j < layout_b->field_count; j++) {
            const LfSetting *setting_b = layout_b->fields[j].setting;
            if (strcmp(setting_a->name, setting_b->name) == 0)
                diff_code(diff, place, setting_a, stored_code(setting_a, a), setting_b, stored_code(setting_b, b));
        }
    }
}

static void diff_bytes(const Diff *diff, const char *place, const char *area, const uint8_t *a, const uint8_t *b,
                       size_t size)
{
    for (size_t first = 0; first < size; first++) {
        if (a[first] == b[first])
            continue;
        size_t end = first + 1;
        while (end < size && a[end] != b[end])
            end++;
        g_autoptr(GString) before = g_string_new(NULL);
        g_autoptr(GString) after = g_string_new(NULL);
        lf_text_append_hex(before, a + first, end - first, " ");
        lf_text_append_hex(after, b + first, end - first, " ");
        g_autofree char *field = end - first > 1 ? g_strdup_printf("%s bytes %zu to %zu", area, first, end - 1)
                                                 : g_strdup_printf("%s byte %zu", area, first);
        add(diff, place, field, before->str, after->str);
        first = end;
    }
}

static bool is_unused(const LfState *state)
{
    return memcmp(state, &(LfState){0}, sizeof *state) == 0;
}

static char *show_state(const LfState *state, LfLutId lut)
{
    GString *out = g_string_new(is_unused(state) ? "none" : NULL);
    if (!is_unused(state))
        lf_state_append_summary(state, lut, out);
    return g_string_free(out, FALSE);
}

static void diff_state(const Diff *diff, const char *place, LfLutId lut, const LfState *a, const LfState *b)
{
    if (is_unused(a) || is_unused(b)) {
        g_autofree char *before = show_state(a, lut);
        g_autofree char *after = show_state(b, lut);
        add(diff, place, NULL, before, after);
        return;
    }
    const char *const *levels = lf_level_names(lut);
    for (unsigned i = 0; i < LF_PHASES; i++) {
        g_autofree char *phase = g_strdup_printf("phase %u", i + 1);
        g_autofree char *before = g_strdup_printf("%s %u", levels[a->phases[i].level], a->phases[i].frames);
        g_autofree char *after = g_strdup_printf("%s %u", levels[b->phases[i].level], b->phases[i].frames);
        add_if_changed(diff, place, phase, before, after);
    }
    add_if_changed(diff, place, "repeat", lf_shortest(a->repeat).text, lf_shortest(b->repeat).text);
}

static void diff_lut(const Diff *diff, const char *place, LfMode mode, LfLutId lut, const LfLut *a, const LfLut *b)
{
    for (unsigned i = 0; i < LF_MAX_STATES; i++) {
        if (memcmp(&a->states[i], &b->states[i], sizeof(LfState)) == 0)
            continue;
        g_autofree char *state = g_strdup_printf("%s %s state %u", place, lf_lut_name(mode, lut), i + 1);
        diff_state(diff, state, lut, &a->states[i], &b->states[i]);
    }
}

static char *show_waveform(const LfWaveform *waveform, const char *absent)
{
    if (!waveform)
        return g_strdup(absent);
    return g_strdup_printf("%s, %u frames at %s Hz", lf_mode_name(waveform->mode), lf_waveform_frames(waveform),
                           lf_shortest(lf_waveform_value(waveform, LF_SETTING_FRAME_RATE)).text);
}

/* LUTs of different modes have nothing to be matched with. Returns whether both waveforms are there. */
static bool diff_outline(const Diff *diff, const char *place, const LfWaveform *a, const LfWaveform *b,
                         const char *absent)
{
    if (!a || !b || a->mode != b->mode) {
        g_autofree char *before = show_waveform(a, absent);
        g_autofree char *after = show_waveform(b, absent);
        add_if_changed(diff, place, a && b ? "mode" : NULL, before, after);
    }
    return a && b;
}

static void encode_range(const LfWaveform *waveform, uint8_t bytes[LF_MAX_RANGE_SIZE])
{
    memset(bytes, LF_BLANK_BYTE, LF_MAX_RANGE_SIZE);
    if (waveform)
        lf_range_encode(waveform, bytes);
}

static void diff_range(const Diff *diff, const char *place, const LfWaveform *a, const LfWaveform *b)
{
    /* An image does not record a range's mode, so equal bytes are equal whatever mode each side was read in. */
    uint8_t bytes_a[LF_MAX_RANGE_SIZE], bytes_b[LF_MAX_RANGE_SIZE];
    encode_range(a, bytes_a);
    encode_range(b, bytes_b);
    if ((diff->a == diff->b && memcmp(bytes_a, bytes_b, sizeof bytes_a) == 0) ||
        !diff_outline(diff, place, a, b, "blank"))
        return;

    const LfRangeLayout *layout = &diff->a->modes[a->mode];
    diff_layout(diff, place, &layout->header, &a->codes, &diff->b->modes[b->mode].header, &b->codes);
    if (a->mode != b->mode)
        return;
    for (LfLutId lut = 0; lut < LF_LUT_COUNT; lut++)
        if (lf_waveform_plays_lut(a, lut))
            diff_lut(diff, place, a->mode, lut, &a->luts[lut], &b->luts[lut]);
    diff_bytes(diff, place, "tail", a->tail, b->tail, MIN(layout->tail.size, diff->b->modes[b->mode].tail.size));
}

static char *show_boundary(const LfBank *bank, unsigned index)
{
    int boundary = (int)bank->boundaries[index];
    if (index >= lf_bank_range_count(bank))
        return (uint8_t)boundary == LF_BLANK_BYTE ? g_strdup("blank") : g_strdup_printf("%d C (unused)", boundary);
    return boundary == LF_LAST_BOUNDARY ? g_strdup("no limit") : g_strdup_printf("%d C", boundary);
}

static void append_defaults(const LfBank *bank, GString *out)
{
    const LfEpaperChip *chip = lf_epaper_chip(bank->chip);
    if (!lf_bank_defaults_apply(bank)) {
        g_string_append(out, bank->has_defaults ? "present but off" : "none");
        return;
    }
    g_string_append(out, "on");
    for (size_t i = 0; i < chip->defaults.field_count; i++) {
        const LfSetting *setting = chip->defaults.fields[i].setting;
        int32_t code = stored_code(setting, &bank->defaults);
        if (code != setting->reset)
            g_string_append_printf(out, ", %s %s", setting->name, lf_setting_format(setting, code).text);
    }
}

static void diff_defaults(const Diff *diff, const char *place, const LfBank *a, const LfBank *b)
{
    g_autofree char *defaults = g_strconcat(place, " defaults", NULL);
    if (a->has_defaults && b->has_defaults) {
        diff_layout(diff, defaults, &diff->a->defaults, &a->defaults, &diff->b->defaults, &b->defaults);
        return;
    }
    g_autoptr(GString) before = g_string_new(NULL);
    g_autoptr(GString) after = g_string_new(NULL);
    append_defaults(a, before);
    append_defaults(b, after);
    add_if_changed(diff, defaults, NULL, before->str, after->str);
}

static char *show_bank(const LfBank *bank)
{
    if (!bank->programmed)
        return g_strdup("blank");
    GString *out = g_string_new(NULL);
    g_string_printf(out, "check code %02X, ", (unsigned)lf_bank_code(bank, LF_SETTING_CHECK_CODE));
    uint16_t ranges = lf_bank_programmed_ranges(bank);
    lf_append_ranges(ranges, out);
    g_string_append(out, ranges ? "" : "no ranges");
    return g_string_free(out, FALSE);
}

static void diff_bank(const Diff *diff, const LfBank *a, const LfBank *b)
{
    g_autofree char *place = g_strdup_printf("bank %u", a->index);
    if (!a->programmed || !b->programmed) {
        g_autofree char *before = show_bank(a);
        g_autofree char *after = show_bank(b);
        add_if_changed(diff, place, NULL, before, after);
        return;
    }
    diff_layout(diff, place, &diff->a->bank, &a->codes, &diff->b->bank, &b->codes);
    diff_defaults(diff, place, a, b);
    diff_lut(diff, place, LF_MODE_KW, LF_LUT_BORDER, &a->border, &b->border);
    for (unsigned i = 0; i < LF_MAX_RANGES; i++) {
        g_autofree char *range = g_strdup_printf("%s range %u", place, i);
        if (i < G_N_ELEMENTS(a->boundaries) && a->boundaries[i] != b->boundaries[i]) {
            g_autofree char *before = show_boundary(a, i);
            g_autofree char *after = show_boundary(b, i);
            add(diff, range, "up_to", before, after);
        }
        diff_range(diff, range, a->ranges[i].waveform, b->ranges[i].waveform);
    }
    unsigned index = a->index;
    diff_bytes(diff, place, "user", a->user, b->user, MIN(diff->a->user[index].size, diff->b->user[index].size));
    diff_bytes(diff, place, "reserved", a->reserved, b->reserved,
               MIN(diff->a->reserved[index].size, diff->b->reserved[index].size));
}

void lf_epaper_diff(const void *model_a, const void *model_b, GPtrArray *differences)
{
    const LfEpaper *a = model_a, *b = model_b;
    Diff diff = {differences, lf_epaper_chip(a->chip), lf_epaper_chip(b->chip)};
    for (unsigned i = 0; i < LF_BANKS; i++)
        diff_bank(&diff, &a->banks[i], &b->banks[i]);
}

/* `in_ranges` skips what a range stores, which the banks have shown. */
static void diff_waveform(const Diff *diff, const char *place, const LfWaveform *a, const LfWaveform *b, bool in_ranges)
{
    if (!in_ranges && !diff_outline(diff, place, a, b, "none"))
        return;
    for (unsigned id = 0; id < diff->a->setting_count; id++) {
        const LfSetting *setting = diff->a->settings[id];
        if (!setting || id == LF_SETTING_MODE || (in_ranges && lf_range_stores_setting(diff->a, a->mode, id)))
            continue;
        const LfSetting *other = diff->a == diff->b ? setting : lf_epaper_chip_setting(diff->b, setting->name);
        diff_code(diff, place, setting, a->codes.of[id], other, other ? b->codes.of[other->id] : LF_UNSET);
    }
    for (LfLutId lut = 0; lut < LF_LUT_COUNT && a->mode == b->mode; lut++)
        if (!in_ranges || !lf_waveform_plays_lut(a, lut))
            diff_lut(diff, place, a->mode, lut, &a->luts[lut], &b->luts[lut]);
}

void lf_epaper_diff_unstored(const LfEpaper *a, const LfEpaper *b, GPtrArray *differences)
{
    Diff diff = {differences, lf_epaper_chip(a->chip), lf_epaper_chip(b->chip)};
    for (guint i = 0; i < a->waveforms->len + b->waveforms->len; i++) {
        bool from_a = i < a->waveforms->len;
        const LfWaveform *named = from_a ? a->waveforms->pdata[i] : b->waveforms->pdata[i - a->waveforms->len];
        const LfWaveform *in_a = from_a ? named : lf_epaper_find_waveform(a, named->name);
        const LfWaveform *in_b = from_a ? lf_epaper_find_waveform(b, named->name) : named;
        bool in_ranges = (!in_a || lf_epaper_uses_waveform(a, in_a)) && (!in_b || lf_epaper_uses_waveform(b, in_b));
        if ((!from_a && in_a) || (in_ranges && (!in_a || !in_b)))
            continue;
        g_autofree char *place = g_strconcat("waveform ", named->name, NULL);
        diff_waveform(&diff, place, in_a, in_b, in_ranges);
    }
}
