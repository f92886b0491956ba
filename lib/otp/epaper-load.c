#include <math.h>
#include <string.h>

#include "otp/epaper-yaml.h"
#include "project/document.h"
#include "wave/waveform-yaml.h"

typedef struct {
    LfLoader *loader;
    LfEpaper *epaper;
    const LfEpaperChip *chip;
    const LfNode *waveforms;
} Reader;

static void load_waveforms(Reader *reader)
{
    const LfNode *node = reader->waveforms;
    if (!node || lf_node_is_null(node) || !lf_loader_keys(reader->loader, node, "waveforms", NULL))
        return;
    for (size_t i = 0; i < MIN(node->count, LF_MAX_WAVEFORMS); i++) {
        const LfNode *key = node->keys[i];
        LfWaveform *waveform = g_new(LfWaveform, 1);
        lf_waveform_load(waveform, reader->loader, reader->epaper->chip, key->text, node->values[i]);
        g_ptr_array_add(reader->epaper->waveforms, waveform);
        if (!*key->text || strcmp(waveform->name, key->text) != 0)
            lf_loader_fail(reader->loader, key, "a waveform's name takes 1 to %d bytes on one line; rename it",
                           LF_MAX_NAME_SIZE - 1);
    }
    if (node->count > LF_MAX_WAVEFORMS)
        lf_loader_fail(reader->loader, node->keys[LF_MAX_WAVEFORMS], "a project holds up to %d waveforms; split it",
                       LF_MAX_WAVEFORMS);
}

static void check_storable(Reader *reader, const LfWaveform *waveform)
{
    const LfNode *key = lf_node_key(reader->waveforms, waveform->name),
                 *node = lf_node_get(reader->waveforms, waveform->name);
    if (!key || node->type != LF_NODE_MAP)
        return;
    g_autofree char *missing = lf_waveform_missing_settings(waveform);
    if (missing)
        lf_loader_fail(reader->loader, key, "a range uses waveform '%s', so it needs %s; add %s", waveform->name,
                       missing, strchr(missing, ' ') ? "them" : "it");
    if (waveform->codes.of[LF_SETTING_KWE_STATES] > 0 &&
        !lf_layout_find(&reader->chip->modes[waveform->mode].header, LF_SETTING_KWE_STATES))
        lf_loader_fail(reader->loader, key, "waveform '%s' has kwe_states, which a %s range cannot store; remove them",
                       waveform->name, lf_mode_name(waveform->mode));
}

static LfWaveform *load_reference(Reader *reader, const LfNode *node)
{
    const char *name = NULL;
    if (!lf_loader_text(reader->loader, node, "waveform", &name))
        return NULL;
    LfWaveform *waveform = lf_epaper_find_waveform(reader->epaper, name);
    if (waveform) {
        check_storable(reader, waveform);
        return waveform;
    }
    g_autofree const char **names = lf_epaper_waveform_names(reader->epaper);
    g_autofree char *remedy = names[0] ? lf_suggest(name, names) : g_strdup("define it under 'waveforms'");
    lf_loader_fail(reader->loader, node, "there is no waveform '%s'; %s", lf_excerpt(name).text, remedy);
    return NULL;
}

static void load_boundary(Reader *reader, const LfNode *node, bool is_last, int8_t *boundary)
{
    const int highest = is_last ? LF_LAST_BOUNDARY : LF_LAST_BOUNDARY - 1;
    double celsius = 0;
    if (!lf_loader_quantity(reader->loader, node, "up_to", LF_UNIT_CELSIUS, &celsius))
        return;
    if (celsius < INT8_MIN || celsius > highest)
        lf_loader_fail(reader->loader, node,
                       "up_to %s C is out of range; use %d C to %d C, since %d marks the last range",
                       lf_shortest(celsius).text, INT8_MIN, LF_LAST_BOUNDARY - 1, LF_LAST_BOUNDARY);
    else if (celsius != floor(celsius))
        lf_loader_fail(reader->loader, node, "up_to %s C is not a step; use %s C or %s C", lf_shortest(celsius).text,
                       lf_shortest(floor(celsius)).text, lf_shortest(ceil(celsius)).text);
    else
        *boundary = (int8_t)celsius;
}

static void load_range(Reader *reader, LfBank *bank, size_t index, const LfNode *node, bool is_last)
{
    if (!lf_loader_keys(reader->loader, node, "a range", (const char *[]){"up_to", "waveform", "blank", NULL}))
        return;
    bool blank = false;
    lf_loader_flag(reader->loader, lf_node_get(node, "blank"), "blank", &blank);
    if (!blank)
        bank->ranges[index].waveform =
            load_reference(reader, lf_loader_need(reader->loader, node, "this range", "waveform"));
    else if (lf_node_get(node, "waveform"))
        lf_loader_fail(reader->loader, node, "this range is blank, yet has a waveform; remove one of the two keys");

    const LfNode *up_to = lf_node_get(node, "up_to");
    int8_t boundary = LF_LAST_BOUNDARY;
    if (!up_to && !is_last)
        lf_loader_fail(reader->loader, node,
                       "only the last range can do without 'up_to'; give its highest temperature");
    load_boundary(reader, up_to, is_last, &boundary);
    const size_t boundary_count = reader->chip->boundaries.size;
    if (index < boundary_count)
        bank->boundaries[index] = boundary;
    else if (boundary != LF_LAST_BOUNDARY)
        lf_loader_fail(reader->loader, up_to,
                       "range %zu has no boundary: it takes every temperature above; remove up_to", index);
    /* A last range that stops short leaves a blank one above it, which `check` reports. */
    if (is_last && boundary != LF_LAST_BOUNDARY && index + 1 < boundary_count)
        bank->boundaries[index + 1] = LF_LAST_BOUNDARY;
}

static void load_ranges(Reader *reader, LfBank *bank, const LfNode *list)
{
    if (!lf_loader_list(reader->loader, list, "ranges"))
        return;
    const size_t capacity = reader->chip->range_count;
    for (size_t i = 0; i < MIN(list->count, capacity); i++)
        load_range(reader, bank, i, list->values[i], i + 1 == list->count || i + 1 == capacity);
    if (list->count > capacity)
        lf_loader_fail(reader->loader, list->values[capacity],
                       "a bank holds %zu ranges, and this is one more; merge some", capacity);
}

/* Reads the index of an entry behind the end mark. */
static bool load_unused_index(Reader *reader, const LfNode *key, const char *what, size_t used, size_t count,
                              int *index)
{
    return lf_loader_integer(reader->loader, key, "an index", 0, (int)count - 1, index) &&
           ((size_t)*index >= used ||
            lf_loader_fail(reader->loader, key, "range %d is in use, so it cannot be in %s; remove it here", *index,
                           what));
}

static void load_unused(Reader *reader, LfBank *bank, const LfNode *node)
{
    const size_t used = lf_bank_range_count(bank);
    const LfNode *boundaries = lf_node_get(node, "unused_boundaries_raw"),
                 *ranges = lf_node_get(node, "unused_ranges_raw");
    int index = 0, byte = 0;
    if (lf_loader_keys(reader->loader, boundaries, "unused_boundaries_raw", NULL)) {
        for (size_t i = 0; i < boundaries->count; i++) {
            if (load_unused_index(reader, boundaries->keys[i], "unused_boundaries_raw", used,
                                  reader->chip->boundaries.size, &index) &&
                lf_loader_integer(reader->loader, boundaries->values[i], "a byte", 0, UINT8_MAX, &byte))
                bank->boundaries[index] = (int8_t)byte;
        }
    }
    if (lf_loader_keys(reader->loader, ranges, "unused_ranges_raw", NULL)) {
        for (size_t i = 0; i < ranges->count; i++) {
            if (load_unused_index(reader, ranges->keys[i], "unused_ranges_raw", used, reader->chip->range_count,
                                  &index))
                bank->ranges[index].waveform = load_reference(reader, ranges->values[i]);
        }
    }
}

/* `other_keys` ends with NULL. */
static bool load_fields(Reader *reader, const LfLayout *layout, const LfNode *node, const char *what,
                        const char *const *other_keys, LfCodes *codes)
{
    g_autoptr(GPtrArray) keys = g_ptr_array_new();
    for (; *other_keys; other_keys++)
        g_ptr_array_add(keys, (void *)*other_keys);
    for (size_t i = 0; i < layout->field_count; i++) {
        const LfSetting *setting = layout->fields[i].setting;
        lf_setting_add_keys(setting, keys);
        lf_setting_load(setting, reader->loader, node, &codes->of[setting->id]);
    }
    g_ptr_array_add(keys, NULL);
    return lf_loader_keys(reader->loader, node, what, (const char *const *)keys->pdata);
}

static void load_area(Reader *reader, const LfNode *map, const char *key, LfArea area, uint8_t *bytes)
{
    const LfNode *node = lf_node_get(map, key);
    if (node && !area.size)
        lf_loader_fail(reader->loader, lf_node_key(map, key), "this bank of %s has no area for '%s'; remove it",
                       reader->epaper->chip->name, key);
    else
        lf_loader_bytes(reader->loader, node, key, bytes, area.size, NULL);
}

static void load_bank(Reader *reader, const LfNode *node)
{
    static const char *const keys[] = {"bank",
                                       "defaults",
                                       "ranges",
                                       "border",
                                       "user",
                                       "border_raw",
                                       "reserved_raw",
                                       "unused_boundaries_raw",
                                       "unused_ranges_raw",
                                       NULL};
    int index = 0;
    const LfNode *number = lf_loader_need(reader->loader, node, "this bank", "bank");
    const bool placed =
        lf_loader_integer(reader->loader, number, "bank", 0, LF_BANKS - 1, &index) &&
        (!reader->epaper->banks[index].programmed ||
         lf_loader_fail(reader->loader, number, "bank %d is listed twice; remove or renumber one", index));
    LfBank bank;
    lf_bank_init(&bank, reader->epaper->chip, (unsigned)index);
    bank.programmed = true;
    if (!load_fields(reader, &reader->chip->bank, node, "a bank", keys, &bank.codes))
        return;
    bank.has_defaults = load_fields(reader, &reader->chip->defaults, lf_node_get(node, "defaults"), "defaults",
                                    (const char *[]){NULL}, &bank.defaults);
    lf_lut_load(&bank.border, reader->loader, node, "border", LF_LUT_BORDER, reader->chip->packing,
                reader->chip->border_state_count);
    load_ranges(reader, &bank, lf_node_get(node, "ranges"));
    load_unused(reader, &bank, node);
    load_area(reader, node, "user", reader->chip->user[index], bank.user);
    load_area(reader, node, "reserved_raw", reader->chip->reserved[index], bank.reserved);
    if (placed) {
        reader->epaper->bank_1_first |= index == 0 && reader->epaper->banks[1].programmed;
        reader->epaper->banks[index] = bank;
    }
}

LfEpaper *lf_epaper_load(LfLoader *loader, const LfChip *chip, const LfNode *root)
{
    Reader reader = {loader, lf_epaper_new(chip), lf_epaper_chip(chip), lf_node_get(root, "waveforms")};
    lf_loader_keys(loader, root, "an e-paper project", (const char *[]){LF_PROJECT_KEYS, "waveforms", "banks", NULL});
    load_waveforms(&reader);
    const LfNode *banks = lf_node_get(root, "banks");
    if (banks && !lf_node_is_null(banks) && lf_loader_list(loader, banks, "banks")) {
        for (size_t i = 0; i < banks->count; i++)
            load_bank(&reader, banks->values[i]);
    }
    return reader.epaper;
}
