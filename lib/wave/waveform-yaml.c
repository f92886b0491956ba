#include "wave/waveform-yaml.h"

#include <string.h>

#include "base/text.h"

#define KEY_INDENT 4

void lf_setting_add_keys(const LfSetting *setting, GPtrArray *keys)
{
    if (setting->kind != LF_TABLE_SPARE)
        g_ptr_array_add(keys, setting->name);
    g_ptr_array_add(keys, setting->raw_name);
}

void lf_setting_write(const LfSetting *setting, int32_t code, int indent, GString *out)
{
    g_string_append_printf(out, "%*s", indent, "");
    lf_setting_append_yaml(setting, code, out);
    g_string_append_c(out, '\n');
}

void lf_area_write(const char *key, const uint8_t *bytes, size_t size, int indent, GString *out)
{
    while (size > 0 && bytes[size - 1] == LF_BLANK_BYTE)
        size--;
    if (size == 0)
        return;
    g_string_append_printf(out, "%*s%s: \"", indent, "", key);
    lf_text_append_hex(out, bytes, size, " ");
    g_string_append(out, "\"\n");
}

typedef enum { NOT_TAKEN, AT_TOP, UNDER_REGISTERS } Place;

/* What describes the waveform stands at its top; the panel's wiring and timing go under `registers`. */
static Place place_of(const LfWaveform *waveform, size_t id)
{
    const LfEpaperChip *chip = lf_epaper_chip(waveform->chip);
    if (!chip->settings[id] || !lf_waveform_takes_setting(waveform->chip, waveform->mode, chip->settings[id]))
        return NOT_TAKEN;
    for (size_t mode = 0; mode < LF_MODE_COUNT; mode++) {
        if (lf_layout_find(&chip->modes[mode].header, (unsigned)id))
            return AT_TOP;
    }
    return id == LF_SETTING_DATA_POLARITY ? AT_TOP : UNDER_REGISTERS;
}

/* Takes `keys`, the map's other keys. */
static bool load_settings(LfWaveform *waveform, LfLoader *loader, const LfNode *node, const char *what, Place place,
                          GPtrArray *keys)
{
    const LfEpaperChip *chip = lf_epaper_chip(waveform->chip);
    for (size_t id = 0; id < chip->setting_count; id++) {
        if (place_of(waveform, id) != place)
            continue;
        lf_setting_add_keys(chip->settings[id], keys);
        /* A faulty value still counts as given, so that it is not reported missing as well. */
        if (!lf_setting_load(chip->settings[id], loader, node, &waveform->codes.of[id]) &&
            (lf_node_get(node, chip->settings[id]->name) || lf_node_get(node, chip->settings[id]->raw_name)))
            waveform->codes.of[id] = chip->settings[id]->reset;
    }
    g_ptr_array_add(keys, NULL);
    const bool is_map = lf_loader_keys(loader, node, what, (const char *const *)keys->pdata);
    g_ptr_array_unref(keys);
    return is_map;
}

static void load_luts(LfWaveform *waveform, LfLoader *loader, const LfNode *node)
{
    g_autoptr(GPtrArray) keys = g_ptr_array_new_with_free_func(g_free);
    for (size_t i = 0; i < 2 * LF_LUT_COUNT; i++)
        g_ptr_array_add(keys, g_strconcat(lf_lut_name(waveform->mode, (LfLutId)(i % LF_LUT_COUNT)),
                                          i < LF_LUT_COUNT ? "" : "_raw", NULL));
    g_ptr_array_add(keys, NULL);
    const char *what = waveform->mode == LF_MODE_KW ? "the luts of a kw waveform" : "the luts of a kwr waveform";
    if (!lf_loader_keys(loader, node, what, (const char *const *)keys->pdata))
        return;
    for (int index = 0; index < LF_LUT_COUNT; index++) {
        const LfLutId id = (LfLutId)index;
        const char *name = lf_lut_name(waveform->mode, id);
        const bool given = lf_lut_load(&waveform->luts[id], loader, node, name, id,
                                       lf_epaper_chip(waveform->chip)->packing, lf_waveform_capacity(waveform, id));
        if (!lf_waveform_plays_lut(waveform, id))
            *(id == LF_LUT_BORDER ? &waveform->has_border : &waveform->has_kwr_ww) = given;
        else if (!given)
            lf_loader_fail(loader, node, "waveform '%s' has no %s LUT; add it, or write '%s: []' to drive nothing",
                           waveform->name, name, name);
    }
}

static void load_waivers(LfWaveform *waveform, LfLoader *loader, const LfNode *node)
{
    if (!node)
        return;
    const bool several = node->type == LF_NODE_LIST;
    for (size_t i = 0; i < (several ? node->count : 1); i++) {
        const LfNode *item = several ? node->values[i] : node;
        const char *rule = NULL;
        if (!lf_loader_text(loader, item, "a rule in waive", &rule))
            continue;
        if (waveform->waiver_count == LF_MAX_WAIVERS)
            lf_loader_fail(loader, item, "waive lists more than %d rules; remove some", LF_MAX_WAIVERS);
        else if (strlen(rule) >= LF_MAX_RULE_NAME_SIZE || rule[strspn(rule, G_CSET_a_2_z G_CSET_DIGITS "-_")])
            lf_loader_fail(loader, item, "'%s' is not a rule's name; use one that `lutforge check` shows in brackets",
                           lf_excerpt(rule).text);
        else
            g_strlcpy(waveform->waivers[waveform->waiver_count++], rule, LF_MAX_RULE_NAME_SIZE);
    }
}

/* Where `mode` is faulty, the LUTs' names tell which one the other messages should assume. */
static LfMode load_mode(LfLoader *loader, const LfNode *node, const char *what)
{
    int mode = lf_node_get(lf_node_get(node, "luts"), lf_lut_name(LF_MODE_KWR, LF_LUT_RED)) ? LF_MODE_KWR : LF_MODE_KW;
    lf_loader_choice(loader, lf_loader_need(loader, node, what, "mode"), "mode", lf_mode_names, &mode);
    return (LfMode)mode;
}

void lf_waveform_load(LfWaveform *waveform, LfLoader *loader, const LfChip *chip, const char *name, const LfNode *node)
{
    static const char *const own_keys[] = {"mode", "luts", "gray", "waive", "registers"};
    g_autofree char *what = g_strdup_printf("waveform '%s'", lf_excerpt(name).text);
    lf_waveform_init(waveform, chip, load_mode(loader, node, what), name);
    const LfArea tail = lf_epaper_chip(chip)->modes[waveform->mode].tail;

    GPtrArray *keys = g_ptr_array_new();
    for (size_t i = 0; i < G_N_ELEMENTS(own_keys); i++)
        g_ptr_array_add(keys, (void *)own_keys[i]);
    if (tail.size) {
        g_ptr_array_add(keys, "tail_raw");
        lf_loader_bytes(loader, lf_node_get(node, "tail_raw"), "tail_raw", waveform->tail, tail.size, NULL);
    }
    if (!load_settings(waveform, loader, node, what, AT_TOP, keys))
        return;
    load_settings(waveform, loader, lf_node_get(node, "registers"), "registers", UNDER_REGISTERS, g_ptr_array_new());
    load_luts(waveform, loader, lf_loader_need(loader, node, what, "luts"));
    load_waivers(waveform, loader, lf_node_get(node, "waive"));
    bool gray = false;
    if (lf_loader_flag(loader, lf_node_get(node, "gray"), "gray", &gray))
        waveform->gray = gray ? LF_GRAY_YES : LF_GRAY_NO;
}

static void write_settings(const LfWaveform *waveform, Place place, bool in_range, int indent, GString *out)
{
    const LfEpaperChip *chip = lf_epaper_chip(waveform->chip);
    for (size_t id = 0; id < chip->setting_count; id++) {
        const int32_t code = waveform->codes.of[id];
        if (code == LF_UNSET || place_of(waveform, id) != place)
            continue;
        const LfSetting *setting = chip->settings[id];
        const bool has_default =
            setting->kind == LF_TABLE_SPARE || (in_range && !lf_range_needs_setting(setting) &&
                                                lf_layout_find(&chip->modes[waveform->mode].header, setting->id));
        if (!has_default || code != setting->reset)
            lf_setting_write(setting, code, indent, out);
    }
}

static void write_heading(const LfWaveform *waveform, GString *out)
{
    g_string_append(out, "  ");
    lf_text_append_yaml(out, waveform->name);
    g_string_append_printf(out, ":  # %u frames, %s s", lf_waveform_frames(waveform),
                           lf_fixed(lf_waveform_duration_s(waveform), 2).text);
    if (waveform->codes.of[LF_SETTING_FRAME_RATE] == LF_UNSET)
        g_string_append_printf(out, " at the chip's default of %s Hz",
                               lf_shortest(lf_waveform_value(waveform, LF_SETTING_FRAME_RATE)).text);
    g_string_append_printf(out, "\n    mode: %s\n", lf_mode_name(waveform->mode));
    if (waveform->gray != LF_GRAY_UNSAID)
        g_string_append_printf(out, "    gray: %s\n", waveform->gray == LF_GRAY_YES ? "true" : "false");
    for (size_t i = 0; i < waveform->waiver_count; i++) {
        g_string_append(out, i ? ", " : "    waive: [");
        lf_text_append_yaml(out, waveform->waivers[i]);
        g_string_append(out, i + 1 == waveform->waiver_count ? "]\n" : "");
    }
}

void lf_waveform_write(const LfWaveform *waveform, bool in_range, GString *out)
{
    const LfEpaperChip *chip = lf_epaper_chip(waveform->chip);
    write_heading(waveform, out);
    write_settings(waveform, AT_TOP, in_range, KEY_INDENT, out);
    g_autoptr(GString) registers = g_string_new(NULL);
    write_settings(waveform, UNDER_REGISTERS, in_range, KEY_INDENT + 2, registers);
    if (registers->len)
        g_string_append_printf(out, "    registers:\n%s", registers->str);
    g_string_append(out, "    luts:\n");
    for (int index = 0; index < LF_LUT_COUNT; index++) {
        const LfLutId id = (LfLutId)index;
        if (lf_waveform_has_lut(waveform, id))
            lf_lut_write(&waveform->luts[id], lf_lut_name(waveform->mode, id), id, chip->packing,
                         lf_waveform_capacity(waveform, id), KEY_INDENT + 2, out);
    }
    lf_area_write("tail_raw", waveform->tail, chip->modes[waveform->mode].tail.size, KEY_INDENT, out);
}
