#include <string.h>

#include "base/text.h"
#include "wave/waveform-yaml.h"

static void load_phase(LfPhase *phase, LfLoader *loader, const LfNode *node, LfLutId id)
{
    const char *const *levels = lf_level_names(id);
    if (node->type != LF_NODE_SCALAR) {
        lf_loader_fail(loader, node, "a phase is a level and its frames, with no colon; write '%s 30'", levels[1]);
        return;
    }
    const size_t length = strspn(node->text, G_CSET_a_2_z G_CSET_A_2_Z);
    g_autofree char *word = g_ascii_strdown(node->text, (gssize)length);
    uint8_t level = 0;
    while (levels[level] && strcmp(levels[level], word) != 0)
        level++;
    double frames = 0;
    if (!levels[level]) {
        g_autofree char *list = lf_join_words(levels, "or");
        lf_loader_fail(loader, node, "'%s' does not start with a level of %s LUT; use %s", lf_excerpt(node->text).text,
                       id == LF_LUT_VCOM ? "the VCOM" : "a source", list);
    } else if (!lf_quantity_parse(node->text + length, LF_UNIT_FRAME, &frames) || frames < 0 ||
               (frames <= LF_MAX_FRAMES && frames != (uint8_t)frames)) {
        lf_loader_fail(loader, node, "'%s' has no whole number of frames; write '%s 30'", lf_excerpt(node->text).text,
                       word);
    } else if (frames > LF_MAX_FRAMES) {
        lf_loader_fail(loader, node, "'%s' is longer than a phase's %d frames; split it in two, or repeat the state",
                       lf_excerpt(node->text).text, LF_MAX_FRAMES);
    } else {
        *phase = (LfPhase){level, (uint8_t)frames};
    }
}

static void load_state(LfState *state, LfLoader *loader, const LfNode *node, LfLutId id)
{
    if (!lf_loader_keys(loader, node, "a state", (const char *[]){"phases", "repeat", NULL}))
        return;
    int repeat = 1;
    lf_loader_integer(loader, lf_node_get(node, "repeat"), "repeat", 0, LF_MAX_REPEAT, &repeat);
    state->repeat = (uint8_t)repeat;
    const LfNode *phases = lf_loader_need(loader, node, "this state", "phases");
    if (!lf_loader_list(loader, phases, "phases"))
        return;
    for (size_t i = 0; i < MIN(phases->count, LF_PHASES); i++)
        load_phase(&state->phases[i], loader, phases->values[i], id);
    if (phases->count > LF_PHASES)
        lf_loader_fail(loader, phases->values[LF_PHASES],
                       "a state holds %d phases, and this is a fifth; start another state", LF_PHASES);
}

/* The raw bytes follow the listed states, and must not add to what plays. */
static void load_raw_states(LfLut *lut, LfLoader *loader, const LfNode *node, const char *key, LfPacking packing,
                            size_t listed, unsigned capacity)
{
    uint8_t bytes[LF_MAX_LUT_SIZE];
    size_t size = 0;
    if (!lf_loader_bytes(loader, node, key, bytes, (capacity - listed) * lf_packing_state_size(packing), &size))
        return;
    LfLut behind;
    lf_lut_unpack(&behind, packing, bytes, size);
    memcpy(lut->states + listed, behind.states, (capacity - listed) * sizeof(LfState));
    if (lf_lut_length(lut) > listed)
        lf_loader_fail(loader, node, "%s is for bytes behind the LUT's end, but these would play; list them as states",
                       key);
}

bool lf_lut_load(LfLut *lut, LfLoader *loader, const LfNode *map, const char *name, LfLutId id, LfPacking packing,
                 unsigned capacity)
{
    g_autofree char *raw_key = g_strconcat(name, "_raw", NULL);
    const LfNode *states = lf_node_get(map, name), *raw = lf_node_get(map, raw_key);
    size_t listed = 0;
    if (states && g_ascii_strcasecmp(states->text, "blank") == 0) {
        uint8_t blank[LF_MAX_LUT_SIZE];
        listed = capacity;
        lf_lut_unpack(lut, packing, memset(blank, LF_BLANK_BYTE, sizeof blank),
                      capacity * lf_packing_state_size(packing));
    } else if (states && lf_loader_list(loader, states, name)) {
        listed = MIN(states->count, capacity);
        for (size_t i = 0; i < listed; i++)
            load_state(&lut->states[i], loader, states->values[i], id);
        if (states->count > capacity)
            lf_loader_fail(loader, states->values[capacity],
                           "%s has %zu states, but the chip holds %u here; merge some, or use repeat", name,
                           states->count, capacity);
    }
    load_raw_states(lut, loader, raw, raw_key, packing, listed, capacity);
    return states || raw;
}

void lf_lut_write(const LfLut *lut, const char *name, LfLutId id, LfPacking packing, unsigned capacity, int indent,
                  GString *out)
{
    const unsigned length = lf_lut_length(lut);
    const bool blank = lf_lut_is_blank(lut, capacity);
    g_string_append_printf(out, "%*s%s:%s\n", indent, "", name, blank ? " blank" : length ? "" : " []");
    for (unsigned i = 0; i < length && !blank; i++) {
        g_string_append_printf(out, "%*s  - {phases: [", indent, "");
        lf_state_append_phases(&lut->states[i], id, out);
        g_string_append_printf(out, "], repeat: %u}\n", lut->states[i].repeat);
    }
    if (lf_lut_stored_length(lut) == length)
        return;
    uint8_t bytes[LF_MAX_LUT_SIZE];
    const size_t start = length * lf_packing_state_size(packing);
    const size_t end = lf_lut_pack(lut, packing, lf_lut_stored_length(lut), bytes);
    g_string_append_printf(out, "%*s%s_raw: \"", indent, "", name);
    lf_text_append_hex(out, bytes + start, end - start, " ");
    g_string_append(out, "\"\n");
}
